//! What the readers of rules have in common.

use crate::formats::Snapshot;
use crate::grid::{CellSet, Grid, Shape};
use crate::message;
use crate::message::Message;
use crate::puzzle::{Clue, Puzzle, RulesBuilder};
use alloc::string::String;

pub type Read = Result<Snapshot, Message>;

/// Whether the word is a common name of a variant. It may yet mean a level or a symmetry.
pub fn is_variant_name(word: &str) -> bool {
    const NAMES: [&str; 16] = [
        "antiking",
        "antiknight",
        "arrow",
        "diagonal",
        "disjointgroup",
        "hyper",
        "jigsaw",
        "killer",
        "killercage",
        "kropki",
        "nonconsecutive",
        "sandwich",
        "thermo",
        "thermometer",
        "windoku",
        "x",
    ];
    if word.len() > 24 {
        return false;
    }
    let letters: String = word.chars().filter(char::is_ascii_alphabetic).collect();
    let name = letters.to_ascii_lowercase().replace("sudoku", "");
    NAMES.contains(&name.strip_suffix('s').unwrap_or(&name))
}

pub fn finish(rules: RulesBuilder, givens: Grid) -> Read {
    Ok(Snapshot::new(&Puzzle::new(rules.build()?, givens)))
}

pub fn add_diagonals(rules: &mut RulesBuilder) {
    Clue::diagonals(rules.shape).into_iter().for_each(|diagonal| rules.add(diagonal));
}

/// `sums` has each cage's sum at one of its cells, in reading order, and 0 elsewhere.
pub fn add_cages(
    rules: &mut RulesBuilder,
    cages: impl Iterator<Item = CellSet>,
    sums: &[usize],
) -> Result<(), Message> {
    let shape: Shape = rules.shape;
    for cells in cages {
        let mut stated =
            cells.iter().map(|cell| (cell, sums[shape.index_of(cell)])).filter(|&(_, sum)| sum > 0);
        let total = stated.next().map(|(_, sum)| sum);
        if let Some((cell, _)) = stated.next() {
            return Err(message!("read-cage-two-sums", cell));
        }
        rules.add(Clue::cage(shape, cells, total));
    }
    Ok(())
}
