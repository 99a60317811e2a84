//! Puzzles in links, and the other programs' codes that stand as one word.

use super::symbols::puzzle_line;
use crate::formats::{Snapshot, link::Query, variants};
use crate::message::Message;
use crate::puzzle::Puzzle;
use crate::solve::solve;
use alloc::string::String;

/// Shorter values belong to other links, such as a forum's `?p=12345`.
const SHORTEST_VALUE: usize = 12;

/// `None` if the text has no link to a puzzle.
pub fn read(text: &str) -> Option<Result<Snapshot, Message>> {
    let is_end = |c: char| c.is_whitespace() || "\"'<>()[]".contains(c);
    let words = text.split(is_end).map(|word| word.trim_end_matches([',', ';']));
    // Markdown's code, unless it is a mere mention such as `?p=`.
    let mut words = words.map(|word| {
        word.split('`').nth(1).filter(|code| code.len() >= SHORTEST_VALUE).unwrap_or(word)
    });
    let is_link =
        |word: &&str| word.contains('?') && word.contains('=') && !word.contains(variants::PENPA);
    let read = |word| variants::from_word(word).or_else(|| read_word(Some(word).filter(is_link)?));
    // A dot at the end is a full stop if the link is whole without it.
    let in_sentence = |word| {
        let found = read(word);
        let is_whole = |it: &Result<Snapshot, Message>| {
            it.as_ref().is_ok_and(|it| {
                it.puzzle().as_classic().is_none() || solve(it.puzzle()).unique().is_some()
            })
        };
        match str::strip_suffix(word, '.') {
            Some(bare) if !matches!(found, Some(Ok(_))) => read(bare).filter(is_whole).or(found),
            _ => found,
        }
    };
    // A Killer's short form is made of the signs that end a link.
    let killer = |word: &str| {
        variants::short_killer(word)
            .or_else(|| variants::short_killer(word.strip_suffix(['.', ','])?))
    };
    text.split_whitespace().find_map(killer).or_else(|| words.find_map(in_sentence))
}

fn read_word(word: &str) -> Option<Result<Snapshot, Message>> {
    let query = match Query::of(word) {
        Ok(query) => query,
        Err(cause) => return Some(Err(cause)),
    };
    let is_long = |value: &&str| value.len() >= SHORTEST_VALUE || word.starts_with('?');
    let givens =
        |line: &str| puzzle_line(line).map(|puzzle| Snapshot::new(&Puzzle::classic(puzzle)));
    if query.value("p").filter(is_long).is_some() {
        query.snapshot()
    } else if query.value("bd").is_some() {
        variants::sudokuwiki::from_link(word, &query, puzzle_line)
    } else {
        let runs = query.value("s").filter(is_long)?.replace(',', "");
        (word.contains("sudokuexchange") || runs.len() == 81).then(|| givens(&expand_runs(&runs)))
    }
}

/// Sudoku Exchange's short form: a character in base 62 is a digit, plus ten for each blank after.
fn expand_runs(runs: &str) -> String {
    let mut line = String::new();
    for character in runs.chars() {
        let lower_case = if character.is_ascii_lowercase() { 26 } else { 0 };
        match character.to_digit(36).map(|value| value + lower_case) {
            Some(value) if runs.len() < 81 => {
                line.extend(char::from_digit(value % 10, 10));
                line.extend(core::iter::repeat_n('0', value as usize / 10));
            }
            _ => line.push(character),
        }
    }
    line
}
