//! Finds the example positions for the variants' techniques. Run it after adding one:
//!
//! ```text
//! ./dev bench variant-lessons 12 > examples.new
//! mv examples.new shared/inner/src/explain/variant_examples.txt
//! ```

use shared::explain::{Path, Repertoire};
use shared::generate::{Generator, Request, Variant, full_grid};
use shared::grid::{Cell, CellSet, Grid, Shape};
use shared::puzzle::{Clue, Kind, Position, Puzzle, RulesBuilder};
use shared::random::Rng;
use shared::rate::Level;
use shared::solve::{minimise, solve};
use shared::techniques::Technique;
use std::collections::BTreeMap;

const EXAMPLES_EACH: usize = 5;
const SHAPE: Shape = Shape::NINE;

fn main() {
    let count = std::env::args().nth(1).and_then(|count| count.parse().ok());
    let seeds = 0..count.expect("the argument is the number of puzzles of each kind");
    let puzzles: Vec<Puzzle> = seeds.flat_map(assortment).collect();
    // For each technique and puzzle, the clearest position and how hard it is to read.
    let mut finds = BTreeMap::<Technique, BTreeMap<usize, (usize, Position)>>::new();
    for (index, puzzle) in puzzles.iter().enumerate() {
        let mut position = Position::new(puzzle);
        let path = Path::new(&position, Repertoire::UpTo(Technique::Skyscraper));
        for step in path.into_iter().flatten() {
            let filled = SHAPE.cell_count() - position.empty_cells().len();
            let words = words::english().paragraph(step.messages()).split_whitespace().count();
            let clutter = words + step.remove.len() + 2 * filled.saturating_sub(40);
            let is_typical = step.pattern.cells.len() > 1 || step.technique <= Technique::Outie;
            if step.technique.typical_rating().is_none() && is_typical && step.lines.is_empty() {
                let best = finds.entry(step.technique).or_default().entry(index);
                let best = best.or_insert_with(|| (clutter, position.clone()));
                if clutter < best.0 {
                    *best = (clutter, position.clone());
                }
            }
            step.apply(&mut position);
        }
    }
    // The rarest techniques choose first, and the others reuse their puzzles, to keep the file small.
    let mut finds = Vec::from_iter(finds);
    finds.sort_by_key(|(_, positions)| positions.len());
    let mut lines = BTreeMap::<usize, Vec<String>>::new();
    for (technique, positions) in finds {
        eprintln!("{technique} is used in {} puzzles", positions.len());
        let mut positions = Vec::from_iter(positions);
        positions.sort_by_key(|(index, (clutter, _))| (!lines.contains_key(index), *clutter));
        for (index, (_, position)) in positions.iter().take(EXAMPLES_EACH) {
            lines.entry(*index).or_default().push(format!("{technique} {}", stored(position)));
        }
    }
    for (index, lines) in lines {
        println!("{}\n{}", puzzles[index].code(), lines.join("\n"));
    }
}

fn stored(position: &Position) -> String {
    let figures = |cell| {
        let filled = if position.empty_cells().contains(cell) { 0 } else { 1 << 9 };
        let number = u32::from(position.options().get(cell).bits()) | filled;
        [number / 32, number % 32].map(|figure| char::from_digit(figure, 32))
    };
    SHAPE.cells().iter().flat_map(figures).flatten().collect()
}

fn assortment(seed: u64) -> Vec<Puzzle> {
    use {Level::*, Variant::*};
    let generated = |(variant, level)| {
        let request = Request { variant: Some(variant), level: Some(level), ..Request::default() };
        let generator = Generator::new(&request, seed).ok()?;
        let mut search = generator.search(0);
        (0..).find_map(|_| generator.step(&mut search))
    };
    let kinds = [(Killer, Hard), (Killer, Expert), (Jigsaw, Hard), (Windoku, Hard)];
    let rng = &mut Rng::new(seed);
    let drawn = [
        with_lines(rng, 9, 4, |line, _| Clue::new(Kind::THERMOMETER, SHAPE, line, None)),
        with_lines(rng, 9, 4, |line, _| Clue::new(Kind::ARROW, SHAPE, line, None)),
        with_lines(rng, 20, 2, dot),
        anti_knight(rng),
    ];
    kinds.into_iter().map(generated).chain(drawn).flatten().collect()
}

fn dot(line: Vec<Cell>, rng: &mut Rng) -> Clue {
    Clue::new([Kind::RATIO, Kind::DIFFERENCE][rng.below(2)], SHAPE, line, None)
}

/// `count` clues that share no cell, each along a walk of `length` cells.
fn with_lines(
    rng: &mut Rng,
    count: usize,
    length: usize,
    along: impl Fn(Vec<Cell>, &mut Rng) -> Clue,
) -> Option<Puzzle> {
    let (solution, mut rules) = (full_grid(SHAPE, rng), RulesBuilder::new(SHAPE));
    let mut free = SHAPE.cells();
    for _ in 0..5_000 {
        let (mut line, mut next) = (Vec::new(), free);
        while let Some(cell) =
            next.iter().nth(rng.below(next.len())).filter(|_| line.len() < length)
        {
            line.push(cell);
            next = (SHAPE.neighbours(cell) & free) - CellSet::from_iter(line.iter().copied());
        }
        let drawn = (line.len() == length).then(|| along(line, rng));
        if let Some(clue) = drawn.filter(|it| it.breach(rules.setting(), &solution).is_none())
            && rules.clues.len() < count
        {
            free -= clue.cells();
            rules.add(clue);
        }
    }
    thinned(Puzzle::new(rules.build().ok()?, solution))
}

fn anti_knight(rng: &mut Rng) -> Option<Puzzle> {
    let (mut rules, mut row) = (RulesBuilder::new(SHAPE), Grid::empty(SHAPE));
    rules.add(Clue::everywhere(Kind::ANTI_KNIGHT, SHAPE));
    full_grid(SHAPE, rng).entries().take(9).for_each(|it| row.set(it.cell, Some(it.digit)));
    let start = Puzzle::new(rules.build().ok()?, row);
    thinned(start.with_givens(*solve(&start).solution()?))
}

fn thinned(full: Puzzle) -> Option<Puzzle> {
    Some(full.with_givens(minimise(&full).ok()?))
}
