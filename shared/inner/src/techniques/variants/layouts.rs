//! What follows from how a variant's houses and peers lie.

use crate::grid::{CellSet, Digit, DigitSet};
use crate::message;
use crate::message::Message;
use crate::puzzle::{HiddenWindow, Leftovers, Position};
use crate::techniques::{Effect, Proof, Role, Search, notation};

/// A cell that sees every place that a house has for a digit, by any mix of rules.
pub(crate) fn common_peer(search: &mut Search) {
    let (position, rules) = (search.position, search.position.rules());
    for house in rules.houses() {
        for digit in rules.digits() {
            let places = position.places_in(house, digit);
            if places.len() < 2 {
                continue;
            }
            let seen = rules.common_peers(places) & position.places(digit);
            search.offer(places.len(), Effect::clear(digit, seen), || {
                let digits = DigitSet::of(digit);
                Proof::new(message!("intersection-places", base = house, digit, places))
                    .then(message!("common-peer", seen))
                    .then_far_rules(rules, places, seen)
                    .on_house(house, digits)
                    .marking(position, digits, places, Role::Key)
            });
        }
    }
}

fn holders(position: &Position, digit: Digit, cells: CellSet) -> CellSet {
    cells.iter().filter(|&cell| position.grid().get(cell) == Some(digit)).collect()
}

pub(crate) fn leftovers(search: &mut Search) {
    let position = search.position;
    for law in position.rules().leftovers() {
        let length = law.sets[0].len() + law.lines.len();
        for (side, [own, other]) in [law.sets, [law.sets[1], law.sets[0]]].into_iter().enumerate() {
            let names = || [side, 1 - side].map(notation::letter);
            let surplus = |digit| {
                holders(position, digit, other).len() as isize
                    - holders(position, digit, own).len() as isize
            };
            let is_lacking =
                |&digit: &Digit| surplus(digit) <= 0 && !position.places(digit).intersects(other);
            let lacking: DigitSet = position.rules().digits().iter().filter(is_lacking).collect();
            let effect = Effect::strip(position, lacking, own);
            let lost: DigitSet = effect.remove.iter().map(|mark| mark.digit).collect();
            search.offer(length, effect, || {
                let placed = lost.iter().any(|digit| !holders(position, digit, other).is_empty());
                let [set, other_set] = names();
                law_proof(&law)
                    .then(message!("leftovers-no-room", other_set, lost, placed, set))
                    .on_cells(other & position.empty_cells())
            });
            for digit in position.rules().digits().iter().filter(|&digit| surplus(digit) > 0) {
                let places = position.places(digit) & own;
                search.offer(length + 1, Effect::within(position, digit, own), || {
                    let ([set, other_set], holders) = (names(), holders(position, digit, other));
                    law_proof(&law)
                        .then(message!("leftovers-needs", other_set, digit, holders, set, places))
                        .on_cells(own & position.empty_cells())
                        .marking(position, DigitSet::of(digit), places, Role::Key)
                });
            }
        }
    }
}

fn law_proof(Leftovers { lines, regions, sets }: &Leftovers) -> Proof {
    let mut proof =
        Proof::new(message!("leftovers-law", lines = lines.to_vec(), regions = regions.to_vec()))
            .then(message!("leftovers-sets", a = sets[0], b = sets[1]));
    (proof.pattern.cells, proof.pattern.sets) = (sets[0] | sets[1], sets.into());
    lines.iter().fold(proof, |proof, &line| proof.on_house(line, DigitSet::EMPTY))
}

pub(crate) fn hidden_window(search: &mut Search) {
    let (position, rules) = (search.position, search.position.rules());
    for window in rules.hidden_windows() {
        let (cells, open) = (window.cells, window.cells & position.empty_cells());
        for digit in rules.digits() {
            let (digits, places) = (DigitSet::of(digit), position.places(digit) & cells);
            if let Some(holder) = holders(position, digit, cells).first() {
                search.offer(0, Effect::clear(digit, places), || {
                    window_proof(&window, message!("window-has", digit, holder))
                });
                continue;
            }
            search.offer(places.len(), Effect::within(position, digit, cells), || {
                let sentence = message!("window-places", digit, places);
                window_proof(&window, sentence).on_cells(open).marking(
                    position,
                    digits,
                    places,
                    Role::Key,
                )
            });
            for house in rules.houses() {
                let own = position.places_in(house, digit);
                if !own.is_empty() && own.is_subset_of(cells) {
                    search.offer(own.len() + 1, Effect::clear(digit, places - own), || {
                        let sentence = message!("window-house", digit, house, places = own);
                        let proof = window_proof(&window, sentence).on_house(house, digits);
                        proof.marking(position, digits, own, Role::Key)
                    });
                }
            }
        }
    }
}

fn window_proof(HiddenWindow { cells, rows, columns }: &HiddenWindow, sentence: Message) -> Proof {
    let mut proof =
        Proof::new(message!("window", rows = rows.to_vec(), columns = columns.to_vec()))
            .then(sentence);
    proof.pattern.cells = *cells;
    proof
}
