//! The table of kinds. A kind of clue is one file here, one row below, and its sentences.

pub(super) use extra_region::windows;

use super::clue::Kind;

macro_rules! kinds {
    ($($file:ident: $($kind:ident)+;)+) => {
        $(mod $file;)+

        impl Kind {
            $($(pub const $kind: Self = Self(&$file::$kind);)+)+

            /// In the order of the editor's tools.
            pub const ALL: &'static [Self] = &[$($(Self::$kind,)+)+];
        }
    };
}

kinds! {
    cage: CAGE;
    diagonal: FALLING_DIAGONAL RISING_DIAGONAL;
    extra_region: EXTRA_REGION;
    chess: ANTI_KNIGHT ANTI_KING;
    thermometer: THERMOMETER;
    dot: DIFFERENCE RATIO;
    arrow: ARROW;
}

impl Kind {
    /// From its key in f-puzzles JSON.
    pub fn of_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.key() == key)
    }
}
