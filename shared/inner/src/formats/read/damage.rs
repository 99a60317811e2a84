//! A line that is neither a row nor a puzzle is a title, or one of those with a fault.

use super::block::wrong_length;
use super::symbols::{Content, is_cell};
use super::{field::quote, row};
use crate::formats::ReadError;
use crate::grid::{LineError, Shape};
use crate::message;
use alloc::string::String;
use alloc::vec::Vec;

/// A line with this many cells that stand apart is no title, whatever words it has too.
const TOO_MANY_FOR_A_TITLE: usize = 16;

/// What is wrong with the line, or `None` if it is a title. `side` is that of an unfinished grid.
pub fn diagnose(number: usize, line: &str, side: Option<usize>) -> Option<ReadError> {
    if line.contains('\0') {
        return Some(ReadError::new(number, message!("read-not-text")));
    }
    let words = row::words(line);
    let symbols = words.clone().flat_map(str::chars);
    let (word_count, length) = (words.clone().count(), symbols.clone().count());
    let cells = symbols.clone().filter(|&symbol| is_cell(symbol)).count();
    let strangers = symbols.clone().filter(|&symbol| is_stranger(symbol)).count();

    let is_mostly_cells = cells * 2 > length && (strangers == 0 || strangers <= 2 && length >= 9);
    let is_title = if side.is_some() {
        cells * 2 < length && strangers > 2
    } else {
        let is_header = word_count > 1 && words.clone().all(|w| w.starts_with(char::is_alphabetic));
        let is_short = word_count == 1 || word_count == 2 && !line.contains([',', ';', '\t']);
        let has_words = !is_mostly_cells || cells < 36 && words.clone().any(is_word);
        let lone_cells = words.clone().filter(|word| word.chars().all(is_cell)).count();
        is_header
            || is_short && length <= 5
            || is_date(line.trim())
            || is_telephone(line.trim())
            || has_words && lone_cells < TOO_MANY_FOR_A_TITLE
    };
    if is_title {
        return None;
    }

    if let Some(word) = words.clone().find(|word| is_word(word)).filter(|_| strangers > 2) {
        let cause = message!("read-words-among-digits", text = quote(word));
        return Some(ReadError::new(number, cause));
    }

    let is_apart = words.clone().all(|word| word.len() <= 2)
        || side == Some(word_count)
        || (7..12).contains(&word_count) && length < 72;
    let count =
        row::separated(line).map_or(if is_apart { word_count } else { length }, |c| c.len());
    if let Some(side) = side.filter(|&side| side != count && strangers == 0) {
        return Some(wrong_length(number, count, side));
    }
    let cause = match Shape::from_side(side.unwrap_or(count)).or(Shape::from_cell_count(count)) {
        Some(shape) => {
            let fits = |content: Option<Content>| content.is_some_and(|cell| cell.fits(shape));
            let symbol = symbols.clone().find(|&symbol| !fits(Content::from_symbol(symbol)));
            let word = || words.clone().find(|word| is_apart && !fits(Content::from_word(word)));
            match symbol.map(String::from).or_else(|| word().map(String::from)) {
                Some(text) => message!("read-not-a-digit", text = quote(&text), shape),
                None => message!("read-uneven-cells"),
            }
        }
        None if count <= 17 => message!("read-few-cells", count),
        None if is_apart && [18, 27].contains(&count) => message!("read-side-by-side", count),
        None => LineError::Length(count).into(),
    };
    Some(ReadError::new(number, cause))
}

fn is_stranger(symbol: char) -> bool {
    Content::from_symbol(symbol).is_none()
}

/// Whether it starts as a word does, and as no run of cells with one slip could.
fn is_word(word: &str) -> bool {
    let letters = word.chars().take_while(|symbol| symbol.is_alphabetic());
    letters.clone().count() >= 2 && letters.clone().any(is_stranger)
}

/// Such as `+44 20 7946 0958` or `(555) 123-4567`.
fn is_telephone(line: &str) -> bool {
    let has_prefix = line.starts_with('+') || line.starts_with('(') && line.find(')') == Some(4);
    has_prefix && line.len() < 22 && line.chars().all(|c| c.is_ascii_digit() || "+()- ".contains(c))
}

/// Such as `2024-01-05` or `5.1.2024`, perhaps with a time.
pub fn is_date(line: &str) -> bool {
    let date =
        line.split([' ', ',', ';', '\t']).next().filter(|_| line.len() < 40).unwrap_or_default();
    let lengths = date.split(['-', '.', '/']).map(|n| n.parse::<u16>().map_or(0, |_| n.len()));
    matches!(lengths.collect::<Vec<_>>()[..], [4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 4])
}
