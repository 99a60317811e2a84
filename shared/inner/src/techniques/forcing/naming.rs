//! What a chain calls the rules that it runs through.

use crate::inference::{Source, Tie};
use crate::message;
use crate::message::{Arg, Message};
use crate::techniques::notation;

/// Within a sentence: `the 15 cage at r1c1`, or `the sum of row 1 (r1c1+r1c2 = 7)`.
pub(super) fn name(tie: &Tie) -> Message {
    match &tie.source {
        Source::Clue(clue) => clue.name(),
        &Source::House(house) => message!("tie-house", house),
        Source::HiddenWindow(window) => {
            message!("tie-hidden-window", cells = Arg::Text(notation::compact(window.cells)))
        }
        Source::Leftovers(law) => {
            message!(
                "tie-leftovers",
                lines = law.lines.to_vec(),
                first = law.sets[0],
                second = law.sets[1]
            )
        }
        &Source::Balance { ref houses, innies, outies, rest } => {
            let equation = match (innies.is_empty(), outies.is_empty(), rest) {
                (_, true, _) => message!("tie-total", cells = innies, total = rest),
                (true, ..) => message!("tie-total", cells = outies, total = -rest),
                (.., 0..) => message!("tie-more", innies, outies, by = rest),
                _ => message!("tie-less", innies, outies, by = -rest),
            };
            message!("tie-balance", houses = houses.to_vec(), equation)
        }
    }
}
