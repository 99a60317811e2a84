//! Pointing and claiming: a digit's places in one house all lie in another.

use super::{Effect, Proof, Role, Search, Technique, words};
use crate::grid::{DigitSet, HouseKind};
use alloc::format;

pub(super) fn find(search: &mut Search) {
    let position = search.position;
    let shape = position.shape();
    let from_box = search.technique == Technique::Pointing;
    for base in shape.houses().filter(|house| (house.kind() == HouseKind::Box) == from_box) {
        for digit in shape.digits() {
            let places = position.places_in(base, digit);
            let Some(first) = places.first().filter(|_| places.single().is_none()) else {
                continue;
            };
            for cover in shape.houses_of(first) {
                let in_cover = position.places_in(cover, digit);
                if !places.is_subset_of(in_cover) {
                    continue;
                }
                search.offer(0, Effect::clear(digit, in_cover - places), || {
                    let reason = format!(
                        "In {base}, {digit} fits only in {}. Whichever it is, that is the {digit} \
                         of {cover}.",
                        words::or(places)
                    );
                    Proof::new(reason)
                        .on_house(base, DigitSet::of(digit))
                        .covering([cover])
                        .marking(position, DigitSet::of(digit), places, Role::Key)
                });
            }
        }
    }
}
