//! A step as data, which the terminal and the page draw without knowing its technique.

use super::{Family, Technique};
use crate::grid::{Candidate, CellSet, House};
use crate::message;
use crate::message::Message;
use crate::puzzle::Position;
use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub technique: Technique,
    /// Why the step holds in this very position. The last is the conclusion, which says what follows.
    pub sentences: Vec<Message>,
    pub place: Vec<Candidate>,
    pub remove: Vec<Candidate>,
    /// The links of a long argument, to be shown as a list numbered from 1.
    pub lines: Vec<Line>,
    /// A chain in Eureka notation.
    pub eureka: Option<String>,
    pub pattern: Pattern,
}

/// One link of a long argument.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    /// How many inner arguments it is within.
    pub depth: usize,
    pub message: Message,
}

impl From<Message> for Line {
    fn from(message: Message) -> Self {
        Self { depth: 0, message }
    }
}

impl Step {
    /// All that it says: its sentences, and then its lines.
    pub fn messages(&self) -> impl Iterator<Item = &Message> {
        self.sentences.iter().chain(self.lines.iter().map(|line| &line.message))
    }

    pub fn apply(&self, position: &mut Position) {
        self.remove.iter().for_each(|&mark| position.remove(mark));
        self.place.iter().for_each(|&entry| position.place(entry));
    }
}

/// What to light up, apart from the step's own `place` and `remove`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pattern {
    /// The cells that matter. Some may be filled, such as the digits that force a hidden single.
    pub cells: CellSet,
    /// The houses in which a digit must find a place.
    pub base: Vec<House>,
    /// The houses in which it is thereby used up.
    pub cover: Vec<House>,
    pub marks: Vec<Mark>,
    /// In the order of the argument.
    pub links: Vec<Link>,
    /// The sets of cells that the words call A, B and so on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sets: Vec<CellSet>,
    /// Pairs that are true together, such as the diagonals of an X-wing.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub together: Vec<[Candidate; 2]>,
    /// The cell or house that a supposition leaves with no option.
    #[serde(default, skip_serializing_if = "is_empty")]
    pub dead_end: CellSet,
    /// The candidates that the filled cells allow, and that the step needs to be gone.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub struck: Vec<Candidate>,
    /// One for each of the step's lines, or none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub beats: Vec<Beat>,
}

/// What one line of an argument adds to the picture.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Beat {
    /// The line supposes its first mark, and so leaves the case before it behind.
    #[serde(default, skip_serializing_if = "core::ops::Not::not")]
    pub opens_case: bool,
    pub marks: Vec<Mark>,
    pub links: Vec<Link>,
    #[serde(default, skip_serializing_if = "is_empty")]
    pub dead_end: CellSet,
}

fn is_empty(cells: &CellSet) -> bool {
    cells.is_empty()
}

impl Beat {
    pub(crate) fn supposing(candidates: impl IntoIterator<Item = Candidate>, role: Role) -> Self {
        Self { opens_case: true, ..Self::default() }.marking(candidates, role)
    }

    /// Gives a role to those of `candidates` that have none yet.
    pub(crate) fn marking(
        mut self,
        candidates: impl IntoIterator<Item = Candidate>,
        role: Role,
    ) -> Self {
        for candidate in candidates {
            if self.marks.iter().all(|mark| mark.candidate != candidate) {
                self.marks.push(Mark { candidate, role });
            }
        }
        self
    }

    pub(crate) fn linking(
        mut self,
        from: Vec<Candidate>,
        to: Vec<Candidate>,
        strength: Strength,
    ) -> Self {
        self.links.push(Link { from, to, strength });
        self
    }
}

/// A candidate and its part in a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    pub candidate: Candidate,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    /// The body of the pattern.
    Key,
    /// The exception: a fin, the way out of a deadly pattern, an assumption.
    Extra,
    /// True as the chain is read; or the first of two colours.
    On,
    /// False as the chain is read; or the second colour.
    Off,
}

impl Role {
    /// What it stands for in a step's picture, as a key gives it.
    pub fn meaning(self, technique: Technique) -> Message {
        use Technique::{AlsXz, MultiColouring, RemotePair, SueDeCoq};
        match (self, technique, technique.family()) {
            (Self::Extra, AlsXz, _) => message!("role-x"),
            (Self::On, AlsXz, _) => message!("role-z"),
            (Self::Key, SueDeCoq, _) => message!("role-in-line"),
            (Self::Extra, SueDeCoq, _) => message!("role-in-box"),
            (Self::On, SueDeCoq, _) => message!("role-in-both"),
            (Self::On, RemotePair, _) | (Self::On, _, Family::Wings | Family::SingleDigit) => {
                message!("role-one-true")
            }
            (Self::On, MultiColouring, _) => message!("role-first-choice"),
            (Self::Key, MultiColouring, _) => message!("role-second-choice"),
            (Self::Off | Self::Extra, MultiColouring, _) => message!("role-or"),
            (Self::On, _, Family::Colouring) => message!("role-first-group"),
            (Self::Off, _, Family::Colouring) => message!("role-second-group"),
            (Self::Extra, _, Family::Fish) => message!("role-fin"),
            (Self::Extra, _, Family::Uniqueness) => message!("role-extra"),
            (Self::Extra, _, Family::Killer) => message!("role-emptied"),
            (Self::Extra, ..) => message!("role-supposed"),
            (Self::On, ..) => message!("role-true"),
            (Self::Off, ..) => message!("role-false"),
            (Self::Key, ..) => message!("role-pattern"),
        }
    }
}

/// Each end is one candidate, or a group that is true when any of its members is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    pub from: Vec<Candidate>,
    pub to: Vec<Candidate>,
    pub strength: Strength,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Strength {
    /// If `from` is false, `to` is true.
    Strong,
    /// If `from` is true, `to` is false.
    Weak,
}
