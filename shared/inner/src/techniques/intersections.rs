//! Pointing and claiming: a digit's places in one house all lie in another.

use super::{Effect, Proof, Role, Search, Technique};
use crate::grid::{DigitSet, HouseKind};
use crate::message;

pub(super) fn find(search: &mut Search) {
    let position = search.position;
    let rules = position.rules();
    let from_box = search.technique == Technique::Pointing;
    for base in rules
        .houses()
        .filter(|house| matches!(house.kind(), HouseKind::Row | HouseKind::Column) != from_box)
    {
        for digit in rules.digits() {
            let places = position.places_in(base, digit);
            let Some(first) = places.first().filter(|_| places.single().is_none()) else {
                continue;
            };
            for cover in rules.houses_of(first) {
                let in_cover = position.places_in(cover, digit);
                if !places.is_subset_of(in_cover) {
                    continue;
                }
                search.offer(0, Effect::clear(digit, in_cover - places), || {
                    Proof::new(message!("intersection-places", base, digit, places))
                        .then(message!("intersection-cover", digit, cover))
                        .on_house(base, DigitSet::of(digit))
                        .covering([cover])
                        .marking(position, DigitSet::of(digit), places, Role::Key)
                });
            }
        }
    }
}
