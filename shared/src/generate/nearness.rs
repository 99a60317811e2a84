//! How near a puzzle comes to needing a technique.
//!
//! A rare technique is often there to be seen, and only passed over for something simpler. So a
//! puzzle is nearer the higher the rank of that simpler step, and the fewer such steps there are.

use crate::grid::{Grid, Position};
use crate::techniques::{Effect, Search, Technique};

/// Rivals of one rank that count towards the distance.
const RIVALS: usize = 8;

/// 0 if, at some point of solving, `wanted` applies and nothing simpler does. This skips the words
/// and takes many steps at a time, so the explanation itself has the last say.
pub(super) fn distance_from_using(puzzle: &Grid, wanted: Technique) -> usize {
    if wanted <= Technique::NakedSingle {
        return 0;
    }
    let rank = wanted as usize;
    let never_seen = (rank + 1) * RIVALS;
    let mut distance = never_seen + rank;
    let mut position = Position::new(puzzle);
    while !position.is_full() {
        let simplest = Technique::ALL[..rank].iter().find_map(|&technique| {
            let effects = Search::effects(&position, technique);
            (!effects.is_empty()).then_some((technique, effects))
        });
        let (rival, effects) = simplest.unwrap_or((wanted, Default::default()));
        if rival > Technique::NakedSingle {
            let gap = rank - rival as usize;
            let if_seen = gap.saturating_sub(1) * RIVALS + effects.len().min(RIVALS);
            if if_seen < distance && !Search::effects(&position, wanted).is_empty() {
                distance = if_seen;
            }
            distance = distance.min(never_seen + gap);
        }
        if effects.is_empty() {
            break;
        }
        for Effect { place, remove } in effects {
            remove.into_iter().for_each(|mark| position.remove(mark));
            for entry in place {
                if position.has(entry) {
                    position.place(entry);
                }
            }
        }
    }
    distance
}
