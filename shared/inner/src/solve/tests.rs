//! Every solver against the plain one.

use super::general::Search;
use super::*;
use crate::generate::{full_grid, minimal_puzzle};
use crate::grid::{Cell, CellSet, Digit, Grid, Position, Shape};
use crate::random::Rng;

/// Proper, improper, nearly empty, contradictory and clashing grids in turn.
fn assorted(shape: Shape, count: u64) -> Vec<Grid> {
    let make = |index| {
        let rng = &mut Rng::stream(8, index);
        let mut puzzle = minimal_puzzle(&full_grid(shape, rng), rng);
        let mut clues: Vec<Cell> = puzzle.filled().iter().collect();
        rng.shuffle(&mut clues);
        let blanks = [0, 1, clues.len() - rng.below(4), 1, 0][index as usize % 5];
        clues[..blanks].iter().for_each(|&cell| puzzle.set(cell, None));
        let cell = shape.cell_at(rng.below(shape.cell_count()));
        match index % 5 {
            3 => puzzle.set(cell, Position::new(&puzzle).candidates(cell).first()),
            4 => puzzle.set(cell, Some(Digit::from_index(rng.below(shape.side())))),
            _ => {}
        }
        puzzle
    };
    (0..count).map(make).collect()
}

#[test]
fn every_kernel_gives_the_plain_verdict() {
    for shape in [Shape::Four, Shape::Six, Shape::Nine] {
        let puzzles = assorted(shape, 400);
        let verdicts: Vec<Verdict> = puzzles.iter().map(solve).collect();
        for (puzzle, verdict) in puzzles.iter().zip(&verdicts) {
            match (verdict, plain::solve(puzzle)) {
                (Verdict::Multiple(first, second), Verdict::Multiple(..)) => {
                    assert!(first != second && first.solves(puzzle) && second.solves(puzzle));
                }
                (_, expected) => assert_eq!(*verdict, expected, "{puzzle}"),
            }
        }
        for status in ["unique", "multiple", "none", "invalid"] {
            assert!(verdicts.iter().any(|verdict| verdict.status() == status), "{shape} {status}");
        }
        for kernel in Kernel::available() {
            assert!(kernel.solve_all(&puzzles) == verdicts, "{}", kernel.name());
        }
    }
}

#[test]
fn every_solver_lists_each_solution_once() {
    const LIMIT: usize = 300;
    for shape in [Shape::Four, Shape::Six, Shape::Nine] {
        for puzzle in assorted(shape, 100).iter().filter(|puzzle| puzzle.first_clash().is_none()) {
            let mut expected = plain::solutions(&Position::new(puzzle), LIMIT);
            expected.sort();
            let by_kernel = Kernel::available().map(|kernel| {
                let mut found = Vec::new();
                kernel.for_each_solution(&[*puzzle], |_, &solution| {
                    found.push(solution);
                    found.len() < LIMIT
                });
                found
            });
            for mut found in by_kernel.chain([Search::new(puzzle, None).take(LIMIT).collect()]) {
                found.sort();
                found.dedup();
                assert_eq!(found.len(), expected.len(), "{puzzle}");
                assert!(found.iter().all(|solution| solution.solves(puzzle)));
                assert!(found.len() == LIMIT || found == expected, "{puzzle}");
            }
        }
    }
}

#[test]
fn sparse_sixteens_are_solved() {
    for clues in (0..100).step_by(9) {
        let rng = &mut Rng::new(clues);
        let mut puzzle = full_grid(Shape::Sixteen, rng);
        while puzzle.clue_count() > clues as usize {
            puzzle.set(Cell::from_slot(rng.below(256)), None);
        }
        let Verdict::Multiple(first, second) = solve(&puzzle) else { panic!("{puzzle}") };
        assert!(first != second && first.solves(&puzzle) && second.solves(&puzzle));
    }
}

#[test]
fn nine_digits_do_not_fit_in_eight_cells() {
    // Two rows keep 1 to 9 out of the top half of the first box.
    let rows = ["....123456789...", "....56789...1234"].concat();
    let puzzle: Grid = format!("{rows:.<256}").parse().unwrap();
    assert_eq!(solve(&puzzle), Verdict::None);
}

#[test]
fn every_kernel_takes_out_the_clues_that_trying_them_in_turn_does() {
    for seed in 0..30 {
        let rng = &mut Rng::new(seed);
        let solution = full_grid(Shape::Nine, rng);
        let mut cells: Vec<Cell> = Shape::Nine.cells().iter().collect();
        rng.shuffle(&mut cells);
        let groups = cells.chunks(1 + seed as usize % 3);
        let groups: Vec<CellSet> = groups.map(|cells| cells.iter().copied().collect()).collect();
        let expected = groups.iter().fold(solution, |puzzle, group| {
            let mut fewer = puzzle;
            group.iter().for_each(|cell| fewer.set(cell, None));
            if plain::solve(&fewer).unique().is_some() { fewer } else { puzzle }
        });
        for kernel in Kernel::available() {
            assert_eq!(thinning::thin(kernel, &solution, &solution, &groups), expected);
        }
    }
}

#[test]
fn a_nine_by_nine_that_loses_the_kernel_is_handed_on() {
    // Three digits are kept out of all but two cells of the middle box.
    let rows = ["...1.....", "...2.....", "...3.....", "123......", ".....9...", ".....8..."];
    let hopeless: Grid = format!("{:.<81}", rows.concat()).parse().unwrap();
    for kernel in Kernel::available() {
        assert_eq!(kernel.solve_all(&[hopeless]), [Verdict::None]);
    }
}

#[test]
fn the_general_solver_proves_sixteens_unique_and_unsolvable() {
    let rng = &mut Rng::new(16);
    let solution = full_grid(Shape::Sixteen, rng);
    let puzzle = minimal_puzzle(&solution, rng);
    assert_eq!(solve(&puzzle), Verdict::Unique(solution));
    let wrong = Position::new(&puzzle).all_candidates().step_by(50).collect::<Vec<_>>();
    for entry in wrong.into_iter().filter(|entry| solution.get(entry.cell) != Some(entry.digit)) {
        let mut spoilt = puzzle;
        spoilt.set(entry.cell, Some(entry.digit));
        assert_eq!(solve(&spoilt), Verdict::None);
    }
}
