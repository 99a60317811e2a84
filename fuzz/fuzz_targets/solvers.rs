//! Every kernel, and the solver for other sizes, against the plain solver.

#![no_main]

use shared::generate::full_grid;
use shared::grid::{Digit, Shape};
use shared::puzzle::Puzzle;
use shared::random::Rng;
use shared::solve::{Kernel, Verdict, plain};

// Random cells nearly always clash, so each byte says what becomes of one cell of a full grid.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [size, seed, edits @ ..] = bytes else { return };
    let shape = [Shape::FOUR, Shape::SIX, Shape::NINE, Shape::NINE][usize::from(size % 4)];
    let mut puzzle = full_grid(shape, &mut Rng::new((*seed).into()));
    for (cell, &edit) in shape.cells().iter().zip(edits) {
        match edit {
            ..160 => puzzle.set(cell, None),
            160..252 => {}
            252.. => {
                let index = (usize::from(edit) + usize::from(*seed)) % shape.side();
                puzzle.set(cell, Some(Digit::from_index(index)));
            }
        }
    }
    let puzzle = Puzzle::classic(puzzle);
    let expected = plain::solve(&puzzle);
    for kernel in Kernel::available() {
        match (&kernel.solve_all(&[&puzzle])[0], &expected) {
            (Verdict::Multiple(first, second), Verdict::Multiple(..)) => {
                assert!(
                    first != second && puzzle.is_solved_by(first) && puzzle.is_solved_by(second)
                );
            }
            (verdict, _) => assert_eq!(*verdict, expected, "{puzzle} on {}", kernel.name()),
        }
    }
});
