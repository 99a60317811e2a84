//! A step as data, which the terminal and the page draw without knowing its technique.

use super::Technique;
use crate::grid::{Candidate, CellSet, House};
use crate::puzzle::Position;
use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub technique: Technique,
    /// Why the step holds in this very position, and what follows.
    pub text: String,
    pub place: Vec<Candidate>,
    pub remove: Vec<Candidate>,
    /// The links of a long argument, to be shown as a list numbered from 1.
    pub lines: Vec<String>,
    /// A chain in Eureka notation.
    pub eureka: Option<String>,
    pub pattern: Pattern,
}

impl Step {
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
