//! A whole puzzle in one value: a word of a line, a field of a table, a string in JSON or XML.

use super::symbols::{Content, assemble, is_blank, is_cell, puzzle_line, with_marks_as_clues};
use super::{links, row};
use crate::formats::{Entry, Snapshot, variants::sudokuwiki};
use crate::grid::{Candidate, Cell, Digit, DigitSet, Shape};
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::{Position, Puzzle};
use alloc::vec::Vec;

/// A puzzle, or what is wrong with a value that was meant to be one.
pub type Found = Result<Entry, Message>;

/// The cells of the smallest puzzle, less a few that may have been lost.
const SHORTEST: usize = 12;
/// From this length a run of digits is no number, date or name.
const LONGER_THAN_NUMBERS: usize = 24;

/// `None` if the value is something else, such as a name or a rating.
pub fn read(line: usize, value: &str) -> Option<Found> {
    if is_rounded(value) {
        return Some(Err(message!("read-rounded-to-power", number = Arg::text(value))));
    }
    if value.len() < SHORTEST {
        return None;
    }
    // As an 8x8, which is as long, these would always clash.
    if let Some(Ok(small)) = (value.len() == 64).then(|| candidate_string(value)).flatten() {
        return Some(Ok(Entry::from_snapshot(line, small)));
    }
    let cause = match puzzle_line(value) {
        Ok(puzzle)
            if value.contains(|c: char| c.is_ascii_digit() || c == '.')
                || value.len() == 256 && puzzle.clue_count() > 0 =>
        {
            return Some(Ok(Entry::new(line, Puzzle::classic(puzzle))));
        }
        Ok(_) => return None,
        Err(cause) => cause,
    };
    let snapshot = hodoku(value)
        .or_else(|| links::read(value))
        .or_else(|| candidate_string(value))
        .or_else(|| sudokuwiki::packed(value))
        .or_else(|| with_placed_digits(value).ok().map(Ok))
        .or_else(|| row::whole_puzzle(value).map(|cells| assemble(&cells)))
        .or_else(|| looks_like_puzzle(value).then(|| Err(explain_length(value, cause))));
    Some(snapshot?.map(|snapshot| Entry::from_snapshot(line, snapshot)))
}

/// Such as `4.3E+80`.
fn is_rounded(value: &str) -> bool {
    let is_number = |text: &str| text.bytes().all(|b| b.is_ascii_digit() || b == b'.' || b == b',');
    value.len() < 32
        && value.split_once(['E', 'e']).is_some_and(|(digits, power)| {
            let is_signed = power.starts_with('+') || digits.find(['.', ',']) == Some(1);
            !digits.is_empty()
                && is_number(digits)
                && is_signed
                && power.parse::<u16>().is_ok_and(|power| power >= 10)
        })
}

fn looks_like_puzzle(word: &str) -> bool {
    let length = word.chars().count();
    let cells = word.chars().filter(|&c| is_cell(c)).count();
    let has_digit = word.contains(|c: char| c.is_ascii_digit());
    let dots = word.matches('.').count();
    let symbols = word.chars().filter(|&c| Content::from_symbol(c).is_some()).count();
    if word.contains([' ', '\t', ',', ';', '/', '(']) {
        false
    } else if length < LONGER_THAN_NUMBERS {
        has_digit && cells + 1 >= length && dots >= 4
    } else if has_digit {
        cells * 4 >= length * 3 || length == 81 || length > 200 && symbols * 4 >= length * 3
    } else {
        dots > 2 * LONGER_THAN_NUMBERS && dots + 2 > length || length == 81 && symbols < length
    }
}

fn explain_length(value: &str, cause: Message) -> Message {
    if value.ends_with('.') && Shape::from_cell_count(value.len() - 1).is_some() {
        return message!("read-maybe-full-stop", cause);
    }
    let may_have_lost_zeros = (60..81).contains(&value.len())
        && !value.starts_with('0')
        && value.contains('0')
        && value.bytes().all(|byte| byte.is_ascii_digit());
    if may_have_lost_zeros { message!("read-maybe-lost-zeros", cause) } else { cause }
}

/// 729 characters for a 9x9: nine for each cell, its candidates in their places. A single one is a
/// given.
fn candidate_string(value: &str) -> Option<Result<Snapshot, Message>> {
    let shape = Shape::CLASSIC.into_iter().find(|it| it.side().pow(3) == value.len())?;
    let cell = |(index, marks): (usize, &[u8])| {
        let mut digits = DigitSet::EMPTY;
        for symbol in marks.iter().map(|&byte| char::from(byte)).filter(|&c| !is_blank(c)) {
            let digit = Digit::from_symbol(symbol);
            match digit.filter(|digit| marks.get(digit.index()) == Some(&(symbol as u8))) {
                Some(digit) => digits.insert(digit),
                None => {
                    let cell = shape.cell_at(index);
                    return Err(message!(
                        "read-candidate-out-of-place",
                        symbol = Arg::text(format_args!("{symbol:?}")),
                        cell
                    ));
                }
            }
        }
        if digits.is_empty() {
            return Err(message!("read-no-candidates", cell = shape.cell_at(index)));
        }
        Ok(digits.single().map_or(Content::Marks(digits), Content::Given))
    };
    let cells = || {
        value.as_bytes().chunks(shape.side()).enumerate().map(cell).collect::<Result<Vec<_>, _>>()
    };
    looks_like_puzzle(value).then(|| assemble(&cells()?).map(with_marks_as_clues))
}

/// A line where `+` comes before each digit that the player placed.
fn with_placed_digits(line: &str) -> Result<Snapshot, Message> {
    let filled = puzzle_line(&line.replace('+', ""))?;
    let (shape, mut puzzle) = (filled.shape(), filled);
    for (earlier, (at, _)) in line.match_indices('+').enumerate() {
        let cell = shape.cells().iter().nth(at - earlier).filter(|&c| puzzle.get(c).is_some());
        puzzle.set(cell.ok_or_else(|| message!("read-stray-plus"))?, None);
    }
    let mut snapshot = Snapshot::new(&Puzzle::classic(puzzle));
    filled.entries().for_each(|entry| snapshot.place(entry));
    Ok(snapshot)
}

/// HoDoKu's `:code:digits:cells:removed marks:...`, where the mark `729` is 7 in r2c9.
pub fn hodoku(line: &str) -> Option<Result<Snapshot, Message>> {
    let mut parts = line.strip_prefix(':')?.split(':');
    parts.next().filter(|code| code.starts_with(|c: char| c.is_ascii_digit()))?;
    let cells = parts.nth(1).filter(|cells| !cells.trim().contains(' '))?;
    let mark = |text: &str| match text.chars().map(Digit::from_symbol).collect::<Vec<_>>()[..] {
        [Some(digit), Some(row), Some(column)] => {
            Ok(Cell::new(row.index(), column.index()).with(digit))
        }
        _ => Err(message!("read-not-a-mark", text = quote(text))),
    };
    let removed = parts.next().unwrap_or_default().split_whitespace().map(mark);
    let removed: Result<Vec<_>, _> = removed.collect();
    Some(with_placed_digits(cells.trim()).and_then(|board| without(board.position(), &removed?)))
}

pub fn without(mut position: Position, removed: &[Candidate]) -> Result<Snapshot, Message> {
    let shape = position.shape();
    for &mark in removed {
        if !shape.cells().contains(mark.cell) || !shape.digits().contains(mark.digit) {
            return Err(message!("read-mark-does-not-fit", mark = Arg::text(mark), shape));
        }
        position.remove(mark);
    }
    Ok(Snapshot::from(&position))
}

/// A user's text in a message: short, and with no control characters.
pub fn quote(text: &str) -> Arg {
    crate::formats::error::quote(text, LONGER_THAN_NUMBERS)
}

/// How surely the name of a column, key or element means the puzzle; lower is surer.
pub fn puzzle_rank(name: &str) -> Option<usize> {
    const NAMES: [&str; 15] = [
        "puzzle", "quiz", "quizze", "question", "problem", "mission", "given", "initial",
        "original", "unsolved", "start", "sudoku", "grid", "board", "input",
    ];
    let name = name.trim().to_ascii_lowercase();
    // As in `initialBoard` and `puzzle_string`.
    let without = |noun| name.strip_suffix(noun).filter(|rest| !rest.is_empty());
    let name = ["board", "grid", "string", "state"].into_iter().find_map(without).unwrap_or(&name);
    let name = name.trim_end_matches(['_', '-', ' ']);
    NAMES.iter().position(|&known| known == name.strip_suffix('s').unwrap_or(name))
}

pub fn names_solution(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    name.contains("solution") || name.contains("answer") || name.starts_with("solved")
}

pub fn is_full(entry: &Entry) -> bool {
    entry.givens().is_full()
}

/// Which of a record's values is its puzzle, when no name says so.
pub fn choose(found: Vec<(usize, Found)>) -> Option<Result<(usize, Entry), Message>> {
    let damage = found.iter().find_map(|(_, found)| found.as_ref().err().cloned());
    let mut entries: Vec<_> = found.into_iter().filter_map(|(at, e)| Some((at, e.ok()?))).collect();
    let shape = entries.iter().map(|(_, entry)| entry.puzzle().shape()).max();
    entries.retain(|(_, entry)| Some(entry.puzzle().shape()) == shape);
    let Some(best) = entries.iter().min_by_key(|(_, entry)| entry.givens().clue_count()) else {
        return damage.map(Err);
    };
    // Beside a damaged value, a full grid is only its solution, and a short one may be a number.
    if let Some(cause) = damage.filter(|_| is_full(&best.1) || shape < Some(Shape::NINE)) {
        return Some(Err(cause));
    }
    let follows = |other: &Entry| is_full(other) || other.givens().keeps(best.1.givens());
    Some(if entries.iter().all(|(_, other)| follows(other)) {
        Ok(best.clone())
    } else {
        Err(message!("read-several-on-a-line"))
    })
}
