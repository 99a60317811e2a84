//! Reading, writing and the frame around every command.

use crate::support::run;
use shared::generate::{full_grid, minimal_puzzle};
use shared::{grid::Shape, random::Rng};

fn puzzles(count: usize) -> Vec<String> {
    let mut rng = Rng::new(9);
    (0..count)
        .map(|_| minimal_puzzle(&full_grid(Shape::Nine, &mut rng), &mut rng).to_string())
        .collect()
}

#[test]
fn results_keep_the_input_order_on_any_number_of_threads() {
    let input = (puzzles(7).join("\n") + "\n").repeat(3000);
    for threads in ["1", "5"] {
        let done = run(&["convert", "--threads", threads], &input).exits(0);
        assert!(done.stdout == input);
    }
}

#[test]
fn arguments_and_standard_input_mix() {
    let puzzles = puzzles(2);
    let done = run(&["convert", "--json", &puzzles[0], "-"], &puzzles[1]).exits(0);
    let read: Vec<_> = done.json().iter().map(|record| record["puzzle"].clone()).collect();
    assert_eq!(read, puzzles);
}

#[test]
fn a_damaged_line_is_named_after_the_results_before_it() {
    let puzzle = &puzzles(1)[0];
    let done = run(&["convert"], format!("{puzzle}\n{}\n", &puzzle[1..])).exits(2);
    assert_eq!(done.lines(), [puzzle]);
    assert!(done.stderr.contains("standard input, line 2: found 80 cells"), "{}", done.stderr);
}
