//! Lines that were passed over as titles, and together look like a 9x9 that is damaged or in some
//! unknown dress. Beside other puzzles it would be lost without a word.

use super::dressed::{FEWEST_CLUES, SIDE, digits_within};
use crate::formats::ReadError;
use crate::grid::{Digit, DigitSet};
use crate::message;
use alloc::vec::Vec;

/// More than two bands, which people quote by themselves.
const TELLING_ROWS: usize = 7;
const LONGEST_LINE: usize = 256;
/// A row may have a name for its blanks, and one for the command that it is in.
const MOST_WORDS: usize = 2;

#[derive(Default)]
pub struct Likeness {
    /// The number of each such line in the latest run, and how many digits it has.
    rows: Vec<(usize, usize)>,
}

impl Likeness {
    pub fn add_title(&mut self, number: usize, line: &str) -> Result<(), ReadError> {
        // A rule or a damaged row may stand between two rows.
        if self.rows.last().is_some_and(|&(last, _)| number > last + 2) {
            self.rows.clear();
        }
        let Some(digits) = digits_within(line).or_else(|| lone_digits(line)) else { return Ok(()) };
        if self.rows.len() == TELLING_ROWS {
            self.rows.remove(0);
        }
        self.rows.push((number, digits));
        let clues: usize = self.rows.iter().map(|&(_, digits)| digits).sum();
        if self.rows.len() < TELLING_ROWS || clues < FEWEST_CLUES {
            return Ok(());
        }
        let cause = message!("read-like-a-grid");
        Err(ReadError::new(self.rows[0].0, cause))
    }
}

/// How many digits the line has, if they stand alone and differ, with few words and one sign that
/// comes often enough to part nine cells.
fn lone_digits(line: &str) -> Option<usize> {
    let line = Some(line.trim()).filter(|line| line.len() < LONGEST_LINE)?;
    let signs = || line.chars().filter(|c| !c.is_alphanumeric());
    signs().take(SIDE).find(|&sign| signs().filter(|&it| it == sign).count() >= SIDE - 1)?;
    let (mut digits, mut words) = (DigitSet::EMPTY, Vec::new());
    for word in line.split(|c: char| !c.is_alphanumeric()).filter(|it| !matches!(*it, "" | "0")) {
        match word.as_bytes() {
            &[symbol @ b'1'..=b'9'] => {
                let digit = Digit::from_symbol(symbol.into()).filter(|&it| !digits.contains(it))?;
                digits.insert(digit);
            }
            _ if word.contains(char::is_numeric) => return None,
            _ if words.contains(&word) => {}
            _ => words.push(word),
        }
    }
    (words.len() <= MOST_WORDS).then_some(digits.len())
}
