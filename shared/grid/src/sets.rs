//! Bit sets of digits and of cells. Both iterate in ascending order.

use super::{Cell, Digit, NotationError};
use core::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Sub, SubAssign};
use core::{fmt, str::FromStr};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Bit `n` is the digit of index `n`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DigitSet(u16);

impl DigitSet {
    pub const EMPTY: Self = Self(0);

    #[inline]
    pub const fn from_bits(bits: u16) -> Self {
        Self(bits)
    }

    #[inline]
    pub const fn bits(self) -> u16 {
        self.0
    }

    #[inline]
    pub const fn of(digit: Digit) -> Self {
        Self(1 << digit.index())
    }

    #[inline]
    pub const fn contains(self, digit: Digit) -> bool {
        self.0 >> digit.index() & 1 == 1
    }

    #[inline]
    pub const fn insert(&mut self, digit: Digit) {
        self.0 |= 1 << digit.index();
    }

    #[inline]
    pub const fn remove(&mut self, digit: Digit) {
        self.0 &= !(1 << digit.index());
    }

    #[inline]
    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// What its digits add up to.
    #[inline]
    pub const fn total(self) -> usize {
        static BYTES: [[u8; 256]; 2] = {
            let (mut totals, mut byte) = ([[0; 256]; 2], 1usize);
            while byte < 256 {
                let (value, rest) = (byte.trailing_zeros() as u8 + 1, byte & (byte - 1));
                totals[0][byte] = totals[0][rest] + value;
                totals[1][byte] = totals[1][rest] + value + 8;
                byte += 1;
            }
            totals
        };
        BYTES[0][self.0 as usize % 256] as usize + BYTES[1][self.0 as usize / 256] as usize
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub fn first(self) -> Option<Digit> {
        (self.0 != 0).then(|| Digit::from_index(self.0.trailing_zeros() as usize))
    }

    #[inline]
    fn pop_first(&mut self) -> Option<Digit> {
        let first = self.first()?;
        self.0 &= self.0 - 1;
        Some(first)
    }

    #[inline]
    fn combine(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(operation(self.0.into(), other.0.into()) as u16)
    }
}

/// The symbols run together, as in a pencil-mark grid: `279`.
impl fmt::Display for DigitSet {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.iter().try_for_each(|digit| write!(f, "{digit}"))
    }
}

impl FromStr for DigitSet {
    type Err = NotationError;

    fn from_str(text: &str) -> Result<Self, NotationError> {
        let digits: Option<Self> = text.chars().map(Digit::from_symbol).collect();
        digits.ok_or_else(|| NotationError::new(text, "digits"))
    }
}

/// Bit `n` is the cell of slot `n`, so each word holds four rows.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CellSet([u64; 4]);

impl CellSet {
    pub const EMPTY: Self = Self([0; 4]);

    #[inline]
    pub const fn of(cell: Cell) -> Self {
        let mut set = Self::EMPTY;
        set.insert(cell);
        set
    }

    #[inline]
    pub const fn contains(self, cell: Cell) -> bool {
        self.0[cell.slot() / 64] >> (cell.slot() % 64) & 1 == 1
    }

    #[inline]
    pub const fn insert(&mut self, cell: Cell) {
        self.0[cell.slot() / 64] |= 1 << (cell.slot() % 64);
    }

    #[inline]
    pub const fn remove(&mut self, cell: Cell) {
        self.0[cell.slot() / 64] &= !(1 << (cell.slot() % 64));
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0[0] | self.0[1] | self.0[2] | self.0[3] == 0
    }

    #[inline]
    pub fn first(mut self) -> Option<Cell> {
        self.pop_first()
    }

    #[inline]
    fn pop_first(&mut self) -> Option<Cell> {
        let (index, word) = self.0.iter_mut().enumerate().find(|(_, word)| **word != 0)?;
        let slot = index * 64 + word.trailing_zeros() as usize;
        *word &= *word - 1;
        Some(Cell::from_slot(slot))
    }

    #[inline]
    fn combine(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(core::array::from_fn(|word| operation(self.0[word], other.0[word])))
    }
}

impl fmt::Debug for CellSet {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_set().entries(*self).finish()
    }
}

impl Serialize for CellSet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(*self)
    }
}

impl<'de> Deserialize<'de> for CellSet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(alloc::vec::Vec::<Cell>::deserialize(deserializer)?.into_iter().collect())
    }
}

#[derive(Clone)]
pub struct Members<Set>(Set);

macro_rules! set_operator {
    ($set:ty, $trait:ident::$method:ident, $assign:ident::$assign_method:ident, $operation:expr) => {
        impl $trait for $set {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                self.combine(other, $operation)
            }
        }

        impl $assign for $set {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = self.combine(other, $operation);
            }
        }
    };
}

macro_rules! bit_set {
    ($set:ty, $member:ty) => {
        impl $set {
            #[inline]
            pub fn iter(self) -> Members<Self> {
                Members(self)
            }

            /// The member of a set that has exactly one.
            #[inline]
            pub fn single(mut self) -> Option<$member> {
                self.pop_first().filter(|_| self.is_empty())
            }

            #[inline]
            pub fn without(mut self, member: $member) -> Self {
                self.remove(member);
                self
            }

            #[inline]
            pub fn is_subset_of(self, other: Self) -> bool {
                (self - other).is_empty()
            }

            #[inline]
            pub fn intersects(self, other: Self) -> bool {
                !(self & other).is_empty()
            }
        }

        impl Iterator for Members<$set> {
            type Item = $member;

            #[inline]
            fn next(&mut self) -> Option<$member> {
                self.0.pop_first()
            }
        }

        impl IntoIterator for $set {
            type Item = $member;
            type IntoIter = Members<Self>;

            #[inline]
            fn into_iter(self) -> Members<Self> {
                Members(self)
            }
        }

        impl FromIterator<$member> for $set {
            fn from_iter<I: IntoIterator<Item = $member>>(members: I) -> Self {
                let mut set = Self::EMPTY;
                members.into_iter().for_each(|member| set.insert(member));
                set
            }
        }

        set_operator!($set, BitAnd::bitand, BitAndAssign::bitand_assign, |a, b| a & b);
        set_operator!($set, BitOr::bitor, BitOrAssign::bitor_assign, |a, b| a | b);
        set_operator!($set, BitXor::bitxor, BitXorAssign::bitxor_assign, |a, b| a ^ b);
        set_operator!($set, Sub::sub, SubAssign::sub_assign, |a, b| a & !b);
    };
}

bit_set!(DigitSet, Digit);
bit_set!(CellSet, Cell);
