//! Puzzles with rules drawn at random, for property tests and fuzzing.

use super::{Clue, Kind, Puzzle, RulesBuilder};
use crate::generate::full_grid;
use crate::grid::{Cell, CellSet, DigitSet, Grid, Shape};
use crate::random::Rng;
use crate::solve::{Effort, solve, without_spare_clues};
use alloc::vec::Vec;

fn pick(cells: CellSet, rng: &mut Rng) -> Option<Cell> {
    cells.iter().nth(rng.below(cells.len()))
}

/// A walk of up to `length` cells, each of which `fits` those before it.
fn walk(
    shape: Shape,
    length: usize,
    rng: &mut Rng,
    fits: impl Fn(&[Cell], Cell) -> bool,
) -> Vec<Cell> {
    let mut path = Vec::from_iter(pick(shape.cells(), rng));
    while path.len() < length {
        let next = shape.neighbours(path[path.len() - 1]).iter();
        let Some(cell) =
            pick(next.filter(|it| !path.contains(it) && fits(&path, *it)).collect(), rng)
        else {
            break;
        };
        path.push(cell);
    }
    path
}

/// Rules of every kind, alone or mixed, and a grid that keeps them.
pub fn rules(shape: Shape, rng: &mut Rng) -> (RulesBuilder, Grid) {
    let (mut rules, side) = (RulesBuilder::new(shape), shape.side());
    let mut solution = full_grid(shape, rng);
    match rng.below(8) {
        0 => Clue::diagonals(shape).into_iter().skip(rng.below(2)).for_each(|it| rules.add(it)),
        1 => rules.add(Clue::everywhere([Kind::ANTI_KING, Kind::ANTI_KNIGHT][rng.below(2)], shape)),
        2 => Clue::windows(shape).into_iter().for_each(|it| rules.add(it)),
        3 => rules.set_box_height(shape.box_width()),
        _ => {}
    }
    let mut seeds = Grid::empty(shape);
    solution.entries().take(side).for_each(|it| seeds.set(it.cell, Some(it.digit)));
    let start = Puzzle::new(rules.clone().build().unwrap(), seeds);
    match solve(&start).solution().filter(|_| start.as_classic().is_none()) {
        Some(found) => solution = *found,
        None => rules = RulesBuilder::new(shape),
    }
    let value = |cell| solution.get(cell).unwrap().value();
    // Two cells with the same digit can change regions.
    for _ in 0..if rng.below(3) == 0 { 2 * side } else { 0 } {
        let first = pick(shape.cells(), rng).unwrap();
        let second =
            pick(shape.cells().iter().filter(|&it| value(it) == value(first)).collect(), rng)
                .unwrap();
        let pair = CellSet::from_iter([first, second]);
        rules
            .regions
            .iter_mut()
            .filter(|it| it.intersects(pair))
            .for_each(|it| *it ^= if first == second { CellSet::EMPTY } else { pair });
    }
    let (kinds, mut caged) = (rng.below(64), CellSet::EMPTY);
    for kind in (0..6).filter(|kind| kinds >> kind & 1 == 1) {
        for _ in 0..rng.below(if kind == 0 { 6 * side } else { side }) + 1 {
            let length = 2 + rng.below(3);
            let differs = |path: &[Cell], cell| path.iter().all(|&it| value(it) != value(cell));
            match kind {
                0 => {
                    let cells: CellSet = walk(shape, length, rng, differs).into_iter().collect();
                    let total = cells.iter().map(value).sum();
                    if !cells.intersects(caged) || rng.below(20) == 0 {
                        caged |= cells;
                        rules.add(Clue::cage(shape, cells, (rng.below(8) > 0).then_some(total)));
                    }
                }
                1 => rules.add(Clue::new(
                    Kind::THERMOMETER,
                    shape,
                    walk(shape, length, rng, |path, it| value(it) > value(path[path.len() - 1])),
                    None,
                )),
                2 => {
                    let mut arrows = (0..60).map(|_| {
                        let line = walk(shape, length + 2 * rng.below(2), rng, |_, _| true);
                        let pill =
                            1 + usize::from(line.len() > 3 && line[0] < line[1] && side <= 9);
                        Clue::new(Kind::ARROW, shape, line[pill - 1..].to_vec(), None)
                            .with_head(line[..pill].iter().copied().collect())
                    });
                    arrows
                        .find(|it| it.breach(rules.setting(), &solution).is_none())
                        .into_iter()
                        .for_each(|it| rules.add(it));
                }
                3 => {
                    let mut cells: [Cell; 2] = walk(shape, 2, rng, |_, _| true).try_into().unwrap();
                    cells.sort_unstable();
                    let (low, high) = (
                        value(cells[0]).min(value(cells[1])),
                        value(cells[0]).max(value(cells[1])),
                    );
                    let is_ratio = high % low == 0;
                    let (kind, value) = if is_ratio {
                        (Kind::RATIO, high / low)
                    } else {
                        (Kind::DIFFERENCE, high - low)
                    };
                    rules.add(Clue::new(kind, shape, cells, Some(value)));
                }
                4 => {
                    let cell = pick(shape.cells(), rng).unwrap();
                    let marks = DigitSet::from_bits(rng.next_u64() as u16) & shape.digits();
                    rules.allowed[cell.slot()] = marks | DigitSet::of(solution.get(cell).unwrap());
                }
                _ if rng.below(3) == 0 => rules.add(Clue::new(
                    Kind::EXTRA_REGION,
                    shape,
                    walk(shape, side, rng, differs),
                    None,
                )),
                _ => {}
            }
        }
    }
    (rules, solution)
}

/// A proper puzzle with few givens, and its solution.
pub fn puzzle(shape: Shape, rng: &mut Rng) -> (Puzzle, Grid) {
    let (rules, solution) = rules(shape, rng);
    let full = Puzzle::new(rules.build().unwrap(), solution);
    let mut clues: Vec<CellSet> = shape.cells().iter().map(CellSet::of).collect();
    rng.shuffle(&mut clues);
    (full.with_givens(without_spare_clues(&full, &solution, &clues, Effort::DeadEnds(3))), solution)
}
