//! What users rely on from release to release: seeds, ratings, levels, simplest paths and their words.
//!
//! A file in `snapshots/` is a list of commands, with tabs between their arguments, each followed
//! by what it prints. To accept a change, run these tests
//! with `UPDATE_SNAPSHOTS=1`, and read the difference.

use crate::support::run;
use std::{env, fs};

const PROMPT: &str = "$ lucidoku ";

/// Drawings would be most of each file, and have tests of their own.
fn is_part_of_a_drawing(line: &str) -> bool {
    line.contains('|')
        || line.trim_start().starts_with("+-")
        || line.trim_start().starts_with("c1 ")
}

fn holds(name: &str) {
    let path = format!("{}/../tests/cli/snapshots/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    let (expected, mut found) = (fs::read_to_string(&path).unwrap(), String::new());
    for command in expected.lines().filter_map(|line| line.strip_prefix(PROMPT)) {
        let printed = run(&Vec::from_iter(command.split('\t')), "").exits(0).stdout;
        found += &format!("{PROMPT}{command}\n");
        found.extend(printed.split_inclusive('\n').filter(|line| !is_part_of_a_drawing(line)));
    }
    if env::var_os("UPDATE_SNAPSHOTS").is_some() {
        return fs::write(path, found).unwrap();
    }
    for ((found, expected), line) in found.lines().zip(expected.lines()).zip(1..) {
        assert_eq!(found, expected, "{name}.txt, line {line}");
    }
    assert_eq!(found.lines().count(), expected.lines().count());
}

#[test]
fn seeds_give_the_same_puzzles() {
    holds("seeds");
}

#[test]
fn ratings_and_levels_stay() {
    holds("ratings");
}

#[test]
fn simplest_paths_and_their_words_stay() {
    holds("paths");
}

#[test]
fn every_classic_technique_keeps_its_words() {
    holds("hints");
}
