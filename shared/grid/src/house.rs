//! Names for the sets of cells that hold each digit once: `row 3`, `region 5`, `window 1`.

use super::NotationError;
use core::{fmt, str::FromStr};

/// Every cell is in one house of each of the first three kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum HouseKind {
    /// Or a jigsaw's region.
    Box,
    Row,
    Column,
    /// A diagonal or a window.
    Extra,
}

impl HouseKind {
    pub const ALL: [Self; 4] = [Self::Box, Self::Row, Self::Column, Self::Extra];
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct House {
    slot: u8,
    is_irregular: bool,
}

impl House {
    /// The length of an array that `slot` indexes.
    pub const SLOTS: usize = 64;
    /// From the top left.
    pub const FALLING_DIAGONAL: Self = Self::new(HouseKind::Extra, 0);
    /// From the bottom left.
    pub const RISING_DIAGONAL: Self = Self::new(HouseKind::Extra, 1);
    const DIAGONALS: usize = 2;

    /// Boxes are numbered in reading order.
    #[inline]
    pub const fn new(kind: HouseKind, index: usize) -> Self {
        debug_assert!(index < 16);
        Self { slot: (16 * kind as usize + index) as u8, is_irregular: false }
    }

    /// What a jigsaw has in place of a box.
    pub const fn region(index: usize) -> Self {
        Self { is_irregular: true, ..Self::new(HouseKind::Box, index) }
    }

    /// Every house that a puzzle of any size or layout could have.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let of_kind = |kind| (0..16).map(move |index| Self::new(kind, index));
        HouseKind::ALL.into_iter().flat_map(of_kind).chain((0..16).map(Self::region))
    }

    /// The names that there are for extra regions.
    pub fn windows() -> impl Iterator<Item = Self> {
        (Self::DIAGONALS..16).map(|index| Self::new(HouseKind::Extra, index))
    }

    #[inline]
    pub const fn kind(self) -> HouseKind {
        HouseKind::ALL[self.slot() / 16]
    }

    /// Counts from 0 within its kind.
    #[inline]
    pub const fn index(self) -> usize {
        self.slot() % 16
    }

    #[inline]
    pub const fn slot(self) -> usize {
        self.slot as usize % Self::SLOTS
    }

    /// By which a catalogue chooses its name.
    pub const fn keyword(self) -> &'static str {
        match (self.kind(), self.index()) {
            (HouseKind::Box, _) if self.is_irregular => "region",
            (HouseKind::Box, _) => "box",
            (HouseKind::Row, _) => "row",
            (HouseKind::Column, _) => "column",
            (HouseKind::Extra, 0) => "falling-diagonal",
            (HouseKind::Extra, 1) => "rising-diagonal",
            (HouseKind::Extra, _) => "window",
        }
    }

    /// As it is written after its keyword. A diagonal has none.
    pub const fn number(self) -> Option<usize> {
        match self.kind() {
            HouseKind::Extra if self.index() < Self::DIAGONALS => None,
            HouseKind::Extra => Some(self.index() + 1 - Self::DIAGONALS),
            _ => Some(self.index() + 1),
        }
    }
}

/// The notation of JSON records, which is the same in every language.
impl fmt::Display for House {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.number() {
            Some(number) => write!(f, "{} {number}", self.keyword()),
            None if *self == Self::FALLING_DIAGONAL => f.write_str("the falling diagonal"), // not said
            None => f.write_str("the rising diagonal"), // not said
        }
    }
}

impl FromStr for House {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        use alloc::string::ToString;
        let may_be = |house: &Self| house.number().is_none() || text.starts_with(house.keyword());
        Self::all()
            .find(|house| may_be(house) && house.to_string() == text)
            .ok_or_else(|| NotationError::new(text, "house"))
    }
}
