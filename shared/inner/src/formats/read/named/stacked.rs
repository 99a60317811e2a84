//! A candidate string cut into its nine rows. Each row has 81 characters, as a whole puzzle has, so
//! only all nine together show what they are.

use crate::formats::read::prelude::*;

/// The string that starts on the first of these lines, and how many lines it takes.
pub fn joined<'a>(lines: impl Ahead<'a>) -> Option<(usize, String)> {
    let (mut joined, mut has_bars) = (String::new(), false);
    for (Line { text, .. }, count) in lines.zip(1..30) {
        if is_row(text.as_bytes()) {
            joined.extend(symbols(text.as_bytes()).map(char::from));
        } else if joined.is_empty() || !text.chars().all(|c| " -+|".contains(c)) {
            return None;
        }
        has_bars |= text.contains('|');
        if joined.len() == 729 {
            // With bars and no candidate gone, they are the pencil marks of an empty grid.
            return (!has_bars || joined.contains(['.', '0'])).then_some((count, joined));
        }
    }
    None
}

fn symbols(line: &[u8]) -> impl Iterator<Item = u8> {
    line.iter().copied().filter(|byte| !b" \t|".contains(byte))
}

/// Nine cells, each with some candidates in their own places.
pub fn is_row(line: &[u8]) -> bool {
    let is_in_place = |(byte, digit)| byte == digit || byte == b'.' || byte == b'0';
    let has_candidate = |cell: &[u8]| cell.iter().any(|&byte| byte > b'0');
    (81..128).contains(&line.len())
        && symbols(line).zip((b'1'..=b'9').cycle()).all(is_in_place)
        && symbols(line).count() == 81
        && symbols(line).collect::<Vec<_>>().chunks(9).all(has_candidate)
}
