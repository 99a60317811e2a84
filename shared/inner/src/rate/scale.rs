//! A value on the Sudoku Explainer scale, and the levels that divide the scale.

use crate::message;
use crate::message::{Arg, Message, Say};
use core::{fmt, ops::RangeInclusive, str::FromStr};
use serde::de::{Error, Unexpected};
use serde::{Deserialize, Deserializer, Serialize};

/// A rating such as 7.2. It is stored as that number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(into = "f64")]
pub struct Se(u8);

impl Se {
    pub const MAX: Self = Self(200);

    pub const fn from_tenths(tenths: u8) -> Self {
        Self(tenths)
    }

    pub const fn tenths(self) -> u8 {
        self.0
    }

    fn exactly(value: f64) -> Option<Self> {
        let nearest = Self((value * 10.0 + 0.5) as u8);
        (nearest <= Self::MAX && (f64::from(nearest) - value).abs() < 1e-4).then_some(nearest)
    }
}

impl fmt::Display for Se {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&alloc::format!("{}.{}", self.0 / 10, self.0 % 10))
    }
}

impl From<Se> for f64 {
    fn from(se: Se) -> f64 {
        f64::from(se.0) / 10.0
    }
}

impl From<Se> for Arg {
    fn from(se: Se) -> Self {
        Self::Decimal(se.0.into(), 1)
    }
}

impl<'de> Deserialize<'de> for Se {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = f64::deserialize(deserializer)?;
        Self::exactly(value)
            .ok_or_else(|| Error::invalid_value(Unexpected::Float(value), &"0.0..=20.0"))
    }
}

impl FromStr for Se {
    type Err = Message;

    fn from_str(text: &str) -> Result<Self, Message> {
        let se = text.trim().parse().ok().and_then(Self::exactly);
        se.ok_or_else(|| message!("rate-not-a-rating", text = Arg::text(format_args!("{text:?}"))))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Level {
    Easy,
    Medium,
    Hard,
    Expert,
    Extreme,
}

impl Level {
    pub const ALL: [Self; 5] = [Self::Easy, Self::Medium, Self::Hard, Self::Expert, Self::Extreme];

    pub fn of(se: Se) -> Self {
        Self::ALL.into_iter().find(|level| se <= *level.bounds().end()).unwrap_or(Self::Extreme)
    }

    pub const fn bounds(self) -> RangeInclusive<Se> {
        let starts = [0, 15, 25, 50, 80, Se::MAX.0 + 1];
        Se(starts[self as usize])..=Se(starts[self as usize + 1] - 1)
    }

    pub const fn name(self) -> &'static str {
        ["easy", "medium", "hard", "expert", "extreme"][self as usize]
    }

    /// As a heading or a label has it. Within a sentence it is its [`Say::message`].
    pub fn title(self) -> Message {
        Message::of("level", self.name(), "title")
    }
}

impl Say for Level {
    fn message(&self) -> Message {
        Message::of("level", self.name(), "")
    }
}

impl From<Level> for Arg {
    fn from(level: Level) -> Self {
        level.message().into()
    }
}

/// Its keyword, which is the same in every language.
impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Level {
    type Err = Message;

    fn from_str(name: &str) -> Result<Self, Message> {
        let known = Self::ALL.into_iter().find(|level| level.name().eq_ignore_ascii_case(name));
        known
            .ok_or_else(|| message!("rate-not-a-level", text = Arg::text(format_args!("{name:?}"))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ratings_survive_text_and_json() {
        for se in (0..=200).map(Se::from_tenths) {
            assert_eq!(se.to_string().parse(), Ok(se));
            assert_eq!(serde_json::to_string(&se).unwrap(), se.to_string());
            assert_eq!(serde_json::from_str::<Se>(&se.to_string()).unwrap(), se);
        }
        for text in ["", "-1", "7.25", "20.1", "999", "NaN", "inf", "hard"] {
            assert_eq!(text.parse::<Se>().unwrap_err().id(), "rate-not-a-rating");
            assert!(serde_json::from_str::<Se>(text).is_err());
        }
    }

    #[test]
    fn levels_change_at_their_bounds() {
        let starts = [("1.5", "medium"), ("2.5", "hard"), ("5", "expert"), ("8.0", "extreme")];
        for (below, (start, name)) in Level::ALL.into_iter().zip(starts) {
            let start: Se = start.parse().unwrap();
            assert_eq!(name.parse(), Ok(Level::of(start)));
            assert_eq!(Level::of(Se::from_tenths(start.tenths() - 1)), below);
        }
    }
}
