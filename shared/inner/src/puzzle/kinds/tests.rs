//! Every kind in the table, against its own plain check.

use crate::generate::full_grid;
use crate::grid::{Digit, DigitSet, Grid, Shape};
use crate::message;
use crate::puzzle::clue::Row;
use crate::puzzle::*;
use crate::random::Rng;
use crate::solve::{Kernel, plain};
use ::words::english;

const SHAPES: [Shape; 4] = [Shape::FOUR, Shape::SIX, Shape::NINE, Shape::SIX];

/// No kind in the table holds a cell to some digits, so this one does.
static ODD: Row = Row {
    site: Site::Cell,
    breach: |clue, _, grid| {
        let is_even = grid.get(clue.ends()[0])?.value() % 2 == 0;
        is_even.then(|| clue.broken(grid, message!("rules-empty-region")))
    },
    lower: |clue, _| vec![Primitive::Allowed(clue.ends()[0], DigitSet::from_bits(0x5555))],
    ..Row::BARE
};

/// Nor is any negative: by this one, neighbours with no dot between them are not consecutive.
static NO_MORE_DOTS: Row = Row {
    site: Site::Everywhere,
    breach: |clue, setting, grid| {
        let is_run = |[first, second]: [Option<Digit>; 2]| {
            first.zip(second).is_some_and(|(a, b)| a.value().abs_diff(b.value()) == 1)
        };
        let mut edges = bare_edges(clue.shape(), setting).into_iter();
        (edges.any(|edge| is_run(edge.map(|cell| grid.get(cell)))))
            .then(|| clue.broken(grid, message!("rules-empty-region")))
    },
    lower: |clue, setting| {
        let edges = bare_edges(clue.shape(), setting);
        vec![Pairs::new(clue.shape(), edges, |a, b| a + 1 != b && b + 1 != a).into()]
    },
    ..Row::BARE
};

fn edges(shape: Shape) -> impl Iterator<Item = [crate::grid::Cell; 2]> {
    let around = move |cell| shape.neighbours(cell).iter().map(move |other| [cell, other]);
    shape.cells().iter().flat_map(around).filter(|edge| edge.is_sorted())
}

fn bare_edges(shape: Shape, setting: Setting) -> Vec<[crate::grid::Cell; 2]> {
    edges(shape).filter(|edge| setting.clues.iter().all(|clue| clue.path() != edge)).collect()
}

/// Some rules of one kind at each of several sizes, and a grid that keeps them.
fn instances(kind: Kind) -> Vec<(SharedRules, Grid)> {
    let shapes = SHAPES.into_iter().cycle().take(24).chain([Shape::TWELVE]).zip(0..);
    let instance = |(shape, seed)| random::of_kind(kind, shape, &mut Rng::new(seed));
    let built = |(rules, solution): (RulesBuilder, Grid)| (rules.build().unwrap(), solution);
    let found: Vec<_> = shapes.filter_map(instance).map(built).collect();
    assert!(found.len() >= 12, "{kind:?}");
    found
}

fn all_kinds() -> impl Iterator<Item = Kind> {
    Kind::ALL.iter().copied().chain([Kind(&ODD)])
}

fn swapped(grid: &Grid, rng: &mut Rng) -> Grid {
    let [first, second] = [(); 2].map(|()| Digit::from_index(rng.below(grid.shape().side())));
    let mut changed = *grid;
    for entry in grid.entries().filter(|entry| [first, second].contains(&entry.digit)) {
        changed.set(entry.cell, Some(if entry.digit == first { second } else { first }));
    }
    changed
}

fn some_of(grid: &Grid, share: f32, rng: &mut Rng) -> Grid {
    let mut part = *grid;
    grid.entries().filter(|_| rng.unit() > share).for_each(|entry| part.set(entry.cell, None));
    part
}

fn holds(primitive: &Primitive, rules: &Rules, grid: &Grid) -> bool {
    let mut options = Options::new(rules.cells(), |cell| grid.get(cell).into_iter().collect());
    match (primitive, Filter::of(primitive, rules)) {
        (_, Some(filter)) => filter.narrow(rules, &mut options).is_ok(),
        (Primitive::Different(cells), None) => {
            cells.iter().filter_map(|cell| grid.get(cell)).collect::<DigitSet>().len()
                == cells.len()
        }
        _ => unreachable!(),
    }
}

#[test]
fn the_primitives_accept_just_the_grids_that_the_plain_check_does() {
    for kind in all_kinds() {
        let (mut outcomes, rng) = ([0; 2], &mut Rng::new(1));
        for (rules, solution) in instances(kind) {
            let other = full_grid(rules.shape(), rng);
            for grid in (0..12).map(|turn| swapped([&solution, &other][turn % 2], rng)) {
                for (clue, primitives) in rules.primitives() {
                    let breach = clue.breach(rules.setting(), &grid);
                    let is_held = primitives.iter().all(|part| holds(part, &rules, &grid));
                    assert_eq!(is_held, breach.is_none(), "{clue:?} {grid}");
                    outcomes[usize::from(is_held)] += 1;
                    if let Some(breach) = breach {
                        assert!(!english().text(&breach.why).is_empty());
                        assert!(
                            !breach.cells.is_empty() && breach.cells.is_subset_of(clue.cells())
                        );
                    }
                }
            }
        }
        assert!(outcomes.iter().all(|&count| count >= 30), "{kind:?} {outcomes:?}");
    }
}

#[test]
fn no_part_of_a_solution_is_a_breach() {
    for kind in all_kinds() {
        let rng = &mut Rng::new(2);
        for (rules, solution) in instances(kind) {
            for share in [0.1, 0.3, 0.5, 0.7, 0.9, 1.0] {
                assert_eq!(rules.first_clash(&some_of(&solution, share, rng)), None, "{rules:?}");
            }
        }
    }
}

/// Says how many of the classic solutions the clues ruled out.
fn assert_solved_as_checked(rules: &SharedRules, solution: &Grid, rng: &mut Rng) -> usize {
    const MOST: usize = 300;
    let (givens, mut expected) = (0..)
        .map(|turn| some_of(solution, 0.02 * (turn + rules.side()) as f32, rng))
        .map(|givens| (givens, plain::solutions(&Position::classic(&givens), MOST)))
        .find(|(_, classic)| classic.len() < MOST)
        .unwrap();
    let classic_count = expected.len();
    expected.retain(|grid| rules.first_clash(grid).is_none());
    expected.sort_by_key(Grid::to_string);
    let puzzle = Puzzle::new(rules.clone(), givens);
    for kernel in Kernel::available() {
        let mut found = Vec::new();
        kernel.for_each_solution(&[&puzzle], |_, grid| {
            found.push(*grid);
            true
        });
        found.sort_by_key(Grid::to_string);
        assert_eq!(found, expected, "{rules:?} {givens}");
    }
    classic_count - expected.len()
}

#[test]
fn the_solver_finds_just_the_classic_solutions_that_pass_the_plain_check() {
    for kind in all_kinds() {
        let rng = &mut Rng::new(3);
        let small = instances(kind).into_iter().filter(|(rules, _)| rules.side() <= 9).take(16);
        let ruled_out = small.map(|(rules, grid)| assert_solved_as_checked(&rules, &grid, rng));
        assert!(ruled_out.sum::<usize>() > 100, "{kind:?}");
    }
}

#[test]
fn a_negative_rule_sees_the_clues_that_come_after_it() {
    let mut ruled_out = 0;
    for (shape, seed) in SHAPES.into_iter().cycle().zip(0..8) {
        let rng = &mut Rng::new(seed);
        let (mut rules, solution) = (RulesBuilder::new(shape), full_grid(shape, rng));
        rules.add(Clue::everywhere(Kind(&NO_MORE_DOTS), shape));
        for dot in edges(shape).map(|edge| Clue::new(Kind::DIFFERENCE, shape, edge, None)) {
            if dot.breach(rules.setting(), &solution).is_none() {
                rules.add(dot);
            }
        }
        let rules = rules.build().unwrap();
        assert_eq!(rules.first_clash(&solution), None);
        ruled_out += assert_solved_as_checked(&rules, &solution, rng);
    }
    assert!(ruled_out > 100);
}

#[test]
fn each_is_written_read_stored_worded_and_drawn() {
    for &kind in Kind::ALL {
        let mut said = vec![kind.label()];
        said.extend((kind.takes() != Takes::Nothing).then(|| kind.value_label()));
        for (rules, solution) in instances(kind) {
            let puzzle = Puzzle::new(rules.clone(), solution);
            assert_eq!(puzzle.to_string().parse(), Ok(puzzle.clone()));
            assert_eq!(Puzzle::from_code(&puzzle.code()), Ok(puzzle.clone()));
            for clue in rules.clues() {
                let stored = serde_json::to_string(clue).unwrap();
                assert_eq!(&serde_json::from_str::<Clue>(&stored).unwrap(), clue);
                assert!(kind.site() == Site::Everywhere || !clue.figures().is_empty());
                said.extend([clue.name(), clue.title(), clue.rule()]);
            }
        }
        for text in said.iter().map(|message| english().text(message)) {
            assert!(!text.is_empty() && !text.contains('{'), "{text}");
        }
    }
}

#[test]
fn a_drawn_copy_is_skipped_only_beside_its_rule() {
    for &kind in Kind::ALL {
        let (rules, solution) = instances(kind).remove(0);
        let Some((key, _)) = (kind.0.drawn_copy)(&rules.clues()[0]) else { continue };
        let whole = Puzzle::new(rules, solution).definition();
        let mut bare = whole.clone();
        bare[kind.key()].take();
        let mut unmarked = whole.clone();
        unmarked[key][0]["fromConstraint"].take();
        unmarked[key][0]["isNewConstraint"].take();
        for definition in [bare, unmarked] {
            assert_eq!(
                Puzzle::from_definition(&definition).unwrap_err().id(),
                "definition-only-drawn"
            );
        }
    }
}

#[test]
fn an_absurd_clue_is_named_drawn_and_then_refused_or_solved() {
    let rng = &mut Rng::new(4);
    for &kind in Kind::ALL {
        for shape in SHAPES.into_iter().cycle().take(60) {
            let cells: Vec<_> =
                (0..rng.below(5)).map(|_| Shape::SIX.cell_at(rng.below(14))).collect();
            let value = [None, Some(rng.below(12)), Some(usize::MAX)][rng.below(3)];
            let outside = Clue::outside(kind, shape, [rng.below(8), 0], value);
            let clue = outside.filter(|_| kind.site() == Site::Outside);
            let clue = clue.unwrap_or_else(|| Clue::new(kind, shape, cells, value));
            assert!(!english().text(&clue.name()).is_empty() && clue.figures().len() < 100);
            let mut rules = RulesBuilder::new(shape);
            rules.add(clue);
            match rules.build() {
                Err(why) => assert!(!english().text(&why).is_empty()),
                Ok(rules) if shape != Shape::NINE => {
                    let puzzle = Puzzle::new(rules, Grid::empty(shape));
                    let verdict = crate::solve::solve(&puzzle);
                    assert!(verdict.solution().is_none_or(|grid| puzzle.is_solved_by(grid)));
                }
                Ok(_) => {}
            }
        }
    }
}
