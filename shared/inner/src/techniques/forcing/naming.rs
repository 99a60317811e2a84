//! What a chain calls the rules that it runs through.

use crate::inference::{Source, Tie};
use crate::techniques::words;
use alloc::{format, string::String};

/// Within a sentence: `the 15 cage at r1c1`, or `the sum of row 1 (r1c1+r1c2 = 7)`.
pub(super) fn name(tie: &Tie) -> String {
    match &tie.source {
        Source::Clue(clue) => ::words::english().text(&clue.name()), // BRIDGE
        Source::House(house) => format!("{house}"),
        Source::HiddenWindow(window) => {
            format!("the hidden window of {}", words::compact(window.cells))
        }
        Source::Leftovers(law) => format!(
            "the law of leftovers on {} ({} hold what {} do)",
            words::houses(&law.lines),
            words::and(law.sets[0]),
            words::and(law.sets[1])
        ),
        Source::Balance { houses, innies, outies, rest } => {
            let [inner, outer] = [innies, outies].map(|cells| words::added(*cells));
            let equation = match (innies.is_empty(), outies.is_empty(), rest) {
                (_, true, _) => format!("{inner} = {rest}"),
                (true, ..) => format!("{outer} = {}", -rest),
                (.., 0) => format!("{inner} = {outer}"),
                (.., 1..) => format!("{inner} = {outer}+{rest}"),
                _ => format!("{inner}+{} = {outer}", -rest),
            };
            format!("the sum of {} ({equation})", words::houses(houses))
        }
    }
}
