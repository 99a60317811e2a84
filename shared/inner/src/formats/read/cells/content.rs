//! What one cell may say.

use crate::formats::read::prelude::*;
use Content::*;

/// The sign for R's and NumPy's missing values, which among other blanks are a fault.
pub const NOT_A_NUMBER: char = 'N';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Blank(char),
    Given(Digit),
    Placed(Digit),
    Marks(DigitSet),
    /// 10 to 16 in a 16x16: a digit, unless the grid turns out to hold marks.
    Number(Digit),
    /// Of a 16x16 that is written `A` to `P`.
    Letter(Digit),
}

/// A cell that has nothing in it at all.
pub const EMPTY: Content = Blank(' ');

pub fn is_blank(symbol: char) -> bool {
    matches!(symbol, '.' | '0' | '_' | '-' | '*' | '?' | 'x' | 'X' | 'o' | 'O')
}

/// Whether it is likelier to be a cell than part of a word.
pub fn is_cell(symbol: char) -> bool {
    symbol.is_ascii_digit() || is_blank(symbol) && !matches!(symbol, 'o' | 'O')
}

pub fn all_fit<'a>(cells: impl IntoIterator<Item = &'a Content>, shape: Shape) -> bool {
    cells.into_iter().all(|cell| cell.fits(shape))
}

impl Content {
    pub fn from_symbol(symbol: char) -> Option<Self> {
        let blank = is_blank(symbol).then_some(Blank(symbol.to_ascii_lowercase()));
        blank.or_else(|| Digit::from_symbol(symbol).map(Given))
    }

    /// A letter from `A` to `P`.
    pub fn from_letter(letter: char) -> Option<Self> {
        Some(Letter(Digit::from_index(letter.to_digit(26)?.checked_sub(10)? as usize)))
    }

    /// A cell that stands apart from its neighbours, and so may take more than one character.
    pub fn from_word(word: &str) -> Option<Self> {
        match *word.strip_suffix(".0").filter(|n| !n.is_empty()).unwrap_or(word).as_bytes() {
            [] => Some(EMPTY),
            [symbol] | [b'0', symbol @ b'0'..=b'9'] => Self::from_symbol(symbol.into()),
            [b'-', b'1'] => Some(Blank('0')),
            [sign @ (b'.' | b'_' | b'-'), same] if sign == same => Some(Blank(sign.into())),
            [b'1', one @ b'0'..=b'6'] => Some(Number(Digit::from_index((one - b'0' + 9).into()))),
            _ if matches!(word, "NA" | "NaN" | "nan") => Some(Blank(NOT_A_NUMBER)),
            _ => matches!(word, "null" | "None" | "nil").then_some(EMPTY),
        }
    }

    /// A single candidate is a given.
    pub fn from_candidates(digits: DigitSet) -> Self {
        digits.single().map_or(Marks(digits), Given)
    }

    pub fn digits(self) -> DigitSet {
        match self {
            Blank(_) => DigitSet::EMPTY,
            Given(digit) | Placed(digit) | Number(digit) | Letter(digit) => DigitSet::of(digit),
            Marks(digits) => digits,
        }
    }

    pub fn is_blank(self) -> bool {
        matches!(self, Blank(_))
    }

    pub fn fits(self, shape: Shape) -> bool {
        self.digits().is_subset_of(shape.digits())
            && (shape == Shape::SIXTEEN || !matches!(self, Letter(_)))
    }
}
