//! Every kernel, and the solvers for other sizes and rules, against the plain solver.

#![no_main]

use shared::generate::full_grid;
use shared::grid::{Digit, Grid, Shape};
use shared::puzzle::{Position, Puzzle, RulesBuilder, random};
use shared::random::Rng;
use shared::solve::{Kernel, plain};

/// Enough solutions to open every lane.
const LIMIT: usize = 150;

// Random cells nearly always clash, so each byte says what becomes of one cell of a full grid.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let &[kind, high, low, ref edits @ ..] = bytes else { return };
    let shape = [Shape::FOUR, Shape::SIX, Shape::NINE, Shape::NINE][usize::from(kind % 4)];
    let rng = &mut Rng::new(u16::from_be_bytes([high, low]).into());
    let (rules, mut givens) = match kind {
        ..128 => (RulesBuilder::new(shape), full_grid(shape, rng)),
        128.. => random::rules(shape, rng),
    };
    for (cell, &edit) in shape.cells().iter().zip(edits) {
        match edit {
            // The plain solver gets lost in an open 9x9 with rules.
            _ if kind >= 128 && shape == Shape::NINE && rng.below(4) == 0 => {}
            ..160 => givens.set(cell, None),
            160..252 => {}
            252.. => {
                let index = (usize::from(edit) + usize::from(low)) % shape.side();
                givens.set(cell, Some(Digit::from_index(index)));
            }
        }
    }
    let puzzle = Puzzle::new(rules.build().expect("a full grid keeps them"), givens);
    let status = plain::solve(&puzzle).status();
    let mut expected = match status {
        "invalid" => Vec::new(),
        _ => plain::solutions(&Position::new(&puzzle), LIMIT),
    };
    expected.sort();
    for kernel in Kernel::available() {
        let (name, found) = (kernel.name(), sorted_solutions(kernel, &puzzle));
        assert_eq!(kernel.solve_all(&[&puzzle])[0].status(), status, "{puzzle} on {name}");
        assert_eq!(found.len(), expected.len(), "{puzzle} on {name}");
        assert!(found.iter().all(|it| puzzle.is_solved_by(it)), "{puzzle} on {name}");
        assert!(found.len() == LIMIT || found == expected, "{puzzle} on {name}");
    }
});

fn sorted_solutions(kernel: Kernel, puzzle: &Puzzle) -> Vec<Grid> {
    let mut found = Vec::new();
    kernel.for_each_solution(&[puzzle], |_, &solution| {
        found.push(solution);
        found.len() < LIMIT
    });
    found.sort();
    found.dedup();
    found
}
