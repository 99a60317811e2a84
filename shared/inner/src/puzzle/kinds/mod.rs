//! The table of kinds. A kind of clue is one file here, one row below, and its sentences.

mod arrow;
mod cage;
mod chess;
mod diagonal;
mod dot;
mod extra_region;
mod sandwich;
#[cfg(test)]
mod tests;
mod thermometer;
mod whispers;

pub(super) use extra_region::windows;

use super::clue::Kind;

/// Hands the table to another macro, and then whatever it was given itself.
///
/// A row has a file, the kinds that it defines, and the technique of their plain step, unless other
/// techniques say all of them. The order is that of the editor's tools, and of those techniques.
macro_rules! table_of_kinds {
    ($reader:ident $($more:tt)*) => {
        $reader! {
            {
                cage: [CAGE];
                diagonal: [FALLING_DIAGONAL, RISING_DIAGONAL];
                extra_region: [EXTRA_REGION];
                chess: [ANTI_KNIGHT, ANTI_KING];
                thermometer: [THERMOMETER] => Thermometer "thermometer";
                dot: [DIFFERENCE, RATIO] => KropkiDot "kropki-dot";
                arrow: [ARROW] => ArrowSum "arrow-sum";
                whispers: [WHISPERS] => Whisper "whisper";
                sandwich: [SANDWICH] => SandwichSum "sandwich-sum";
            }
            $($more)*
        }
    };
}
pub(crate) use table_of_kinds;

macro_rules! define_kinds {
    ({ $($file:ident: [$($kind:ident),+] $(=> $step:ident $name:literal)?;)+ }) => {
        impl Kind {
            $($(pub const $kind: Self = Self(&$file::$kind);)+)+

            pub const ALL: &'static [Self] = &[$($(Self::$kind,)+)+];
        }
    };
}

table_of_kinds!(define_kinds);

impl Kind {
    /// From its key in f-puzzles JSON.
    pub fn of_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.key() == key)
    }
}
