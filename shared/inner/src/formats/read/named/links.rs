//! Puzzles in links, and the other programs' codes that stand as one word.

use crate::formats::read::{cells::board::puzzle_line, prelude::*, tiebreak::has_one_solution};
use crate::formats::{link::Query, variants, variants::short_killer};

/// The smallest puzzle, less a few lost cells. A shorter value is something else: `?p=12345`.
pub const SHORTEST: usize = 12;

/// `None` if the text has no link to a puzzle.
pub fn read(text: &str) -> Option<Found<Snapshot>> {
    let is_end = |c: char| c.is_whitespace() || "\"'<>()[]".contains(c);
    let words = text.split(is_end).map(|word| word.trim_end_matches([',', ';']));
    // Markdown's code, unless it is a mere mention such as `?p=`.
    let code = |word| str::split(word, '`').nth(1).filter(|code| code.len() >= SHORTEST);
    // A Killer's short form is made of the signs that end a link.
    let killer = |word| short_killer(word).or_else(|| short_killer(word.strip_suffix(['.', ','])?));
    let link = || words.map(|word| code(word).unwrap_or(word)).find_map(in_sentence);
    text.split_whitespace().find_map(killer).or_else(link)
}

/// A dot at the end is a full stop if the link is whole without it.
fn in_sentence(word: &str) -> Option<Found<Snapshot>> {
    let read = |word| variants::from_word(word).or_else(|| from_query(word));
    let is_whole = |puzzle: &Puzzle| puzzle.as_classic().is_none() || has_one_solution(puzzle);
    let without_dot = || read(word.strip_suffix('.')?)?.ok().filter(|game| is_whole(game.puzzle()));
    let found = read(word);
    if matches!(found, Some(Ok(_))) { found } else { without_dot().map(Ok).or(found) }
}

fn from_query(word: &str) -> Option<Found<Snapshot>> {
    let is_link = word.contains('?') && word.contains('=') && !word.contains(variants::PENPA);
    let query = match is_link.then(|| Query::of(word))? {
        Ok(query) => query,
        Err(cause) => return Some(Err(cause)),
    };
    let is_long = |value: &&str| value.len() >= SHORTEST || word.starts_with('?');
    let own = query.value("p").filter(is_long).and_then(|_| query.snapshot());
    own.or_else(|| variants::sudokuwiki::from_link(word, &query)).or_else(|| {
        let runs = query.value("s").filter(is_long)?.replace(',', "");
        let is_exchange = word.contains("sudokuexchange") || runs.len() == 81;
        is_exchange.then(|| puzzle_line(&expand_runs(&runs)).map(Snapshot::classic))
    })
}

/// Sudoku Exchange's short form: a character in base 62 is a digit, plus ten for each blank after.
fn expand_runs(runs: &str) -> String {
    let expand = |sign: char| {
        let lower_case = if sign.is_ascii_lowercase() { 26 } else { 0 };
        let value = sign.to_digit(36).filter(|_| runs.len() < 81).map(|n| n as usize + lower_case);
        value.map_or(sign.into(), |value| (value % 10).to_string() + &"0".repeat(value / 10))
    };
    runs.chars().map(expand).collect()
}
