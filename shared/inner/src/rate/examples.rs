//! Puzzles for tests.

use super::Se;
use crate::grid::Grid;
use crate::techniques::Technique;

/// One that needs nested chains, found by a search near Arto Inkala's puzzle of 2012.
pub(crate) const NESTED: &str =
    "8..7.......36......7..9.2...5...7.......4.7.....1...35..1.7..68..85...1..9....5..";

/// Generated puzzles from the easiest up, each with the rating that Sudoku Explainer 1.2.1 gives
/// it, and the technique that it was chosen for.
pub(crate) fn rated() -> impl Iterator<Item = (Grid, Se, Technique)> {
    include_str!("examples.txt").lines().map(|line| {
        let fields: Vec<&str> = line.split(' ').collect();
        (fields[0].parse().unwrap(), fields[1].parse().unwrap(), fields[2].parse().unwrap())
    })
}
