//! A candidate string cut into its nine rows. Each row has 81 characters, as a whole puzzle has, so
//! only all nine together show what they are.

use alloc::vec::Vec;

const SIDE: usize = 9;
/// Room for the rows, and for rules and empty lines between them.
const MOST_LINES: usize = 3 * SIDE;

#[derive(Default)]
pub struct Stacked {
    lines: Vec<(usize, Vec<u8>)>,
    joined: Vec<u8>,
}

impl Stacked {
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// Keeps the line if it may be one of the rows, or stand between two.
    pub fn hold(&mut self, number: usize, line: &[u8]) -> bool {
        let is_rule = || line.len() < 128 && line.iter().all(|byte| b" -+|".contains(byte));
        if is_row(line) {
            self.joined.extend(symbols(line));
        } else if self.is_empty() || self.lines.len() > MOST_LINES || !is_rule() {
            return false;
        }
        self.lines.push((number, line.into()));
        true
    }

    pub fn is_whole(&self) -> bool {
        self.joined.len() == SIDE.pow(3)
    }

    /// The whole string as one line, or else the lines as they came.
    pub fn release(&mut self) -> Vec<(usize, Vec<u8>)> {
        // With bars and no candidate gone, they are the pencil marks of an empty grid.
        let is_grid = self.lines.iter().any(|(_, line)| line.contains(&b'|'))
            && self.joined.iter().all(|&byte| byte > b'0');
        let is_whole = self.is_whole() && !is_grid;
        let Self { lines, joined } = core::mem::take(self);
        if is_whole { [(lines[0].0, joined)].into() } else { lines }
    }
}

fn symbols(line: &[u8]) -> impl Iterator<Item = u8> {
    line.iter().copied().filter(|byte| !b" \t|".contains(byte))
}

/// Nine cells, each with some candidates in their own places.
pub fn is_row(line: &[u8]) -> bool {
    let is_in_place = |(byte, digit)| byte == digit || byte == b'.' || byte == b'0';
    let has_candidate = |cell: &[u8]| cell.iter().any(|&byte| byte > b'0');
    (SIDE * SIDE..128).contains(&line.len())
        && symbols(line).zip((b'1'..=b'9').cycle()).all(is_in_place)
        && symbols(line).count() == SIDE * SIDE
        && symbols(line).collect::<Vec<_>>().chunks(SIDE).all(has_candidate)
}
