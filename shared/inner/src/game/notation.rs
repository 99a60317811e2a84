//! Moves and log entries as words: `41 corner 5 r1c2 r1c3`. Saves hold these, so they never change.
//!
//! The text here is not said.

use super::history::Entry;
use super::{Act, Aid, Move, Tool};
use crate::explain::Grade;
use alloc::vec::Vec;
use core::{fmt, str::FromStr};

const TOOLS: [&str; 4] = ["digit", "corner", "centre", "colour"];
const GRADES: [(Grade, &str); 3] =
    [(Grade::Where, "where"), (Grade::Technique, "technique"), (Grade::Step, "step")];
const AIDS: [(Aid, &str); 3] =
    [(Aid::Check, "check"), (Aid::Reveal, "reveal"), (Aid::Solution, "solution")];

impl Tool {
    pub fn keyword(self) -> &'static str {
        TOOLS[self as usize]
    }
}

fn list(f: &mut fmt::Formatter, items: impl IntoIterator<Item: fmt::Display>) -> fmt::Result {
    items.into_iter().try_for_each(|item| write!(f, " {item}"))
}

fn parse_list<Item: FromStr, List: FromIterator<Item>>(words: &[&str]) -> Option<List> {
    words.iter().map(|word| word.parse().ok()).collect()
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Write(tool, digit, cells) => {
                write!(f, "{} {digit}", tool.keyword()).and_then(|()| list(f, *cells))
            }
            Self::Place(digit, cells) => write!(f, "place {digit}").and_then(|()| list(f, *cells)),
            Self::Erase(cells) => f.write_str("erase").and_then(|()| list(f, *cells)),
            Self::Candidates(on) => write!(f, "candidates {on}"),
            Self::Automatic(on) => write!(f, "automatic {on}"),
            Self::Eliminate(marks) => f.write_str("eliminate").and_then(|()| list(f, marks)),
            Self::Restart => f.write_str("restart"),
        }
    }
}

impl Move {
    pub(super) fn parse(text: &str) -> Option<Self> {
        Some(match text.split(' ').collect::<Vec<_>>()[..] {
            ["place", digit, ref cells @ ..] => {
                Self::Place(digit.parse().ok()?, parse_list(cells)?)
            }
            ["erase", ref cells @ ..] => Self::Erase(parse_list(cells)?),
            ["candidates", on] => Self::Candidates(on.parse().ok()?),
            ["automatic", on] => Self::Automatic(on.parse().ok()?),
            ["eliminate", ref marks @ ..] => Self::Eliminate(parse_list(marks)?),
            ["restart"] => Self::Restart,
            [tool, digit, ref cells @ ..] => {
                let tool = Tool::ALL[TOOLS.iter().position(|&name| name == tool)?];
                Self::Write(tool, digit.parse().ok()?, parse_list(cells)?)
            }
            _ => return None,
        })
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ", self.seconds)?;
        match &self.act {
            Act::Move(change) => change.fmt(f),
            Act::Undo(count) => write!(f, "undo {count}"),
            Act::Redo => f.write_str("redo"),
            Act::Aid(aid) => write!(f, "aid {}", AIDS[*aid as usize].1),
            Act::Hint(grade, topic) => write!(f, "hint {} {topic}", GRADES[*grade as usize].1),
        }
    }
}

impl Entry {
    pub(super) fn parse(text: &str) -> Option<Self> {
        let (seconds, rest) = text.split_once(' ')?;
        let act = match rest.split(' ').collect::<Vec<_>>()[..] {
            ["undo", count] => Act::Undo(count.parse().ok()?),
            ["redo"] => Act::Redo,
            ["aid", aid] => Act::Aid(AIDS.iter().find(|&&(_, name)| name == aid)?.0),
            ["hint", grade, topic] => {
                Act::Hint(GRADES.iter().find(|&&(_, name)| name == grade)?.0, topic.into())
            }
            _ => Act::Move(Move::parse(rest)?),
        };
        Some(Self { seconds: seconds.parse().ok()?, act })
    }
}
