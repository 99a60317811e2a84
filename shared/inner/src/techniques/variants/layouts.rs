//! What follows from how a variant's houses and peers lie.

use super::sums::followed;
use crate::grid::{CellSet, Digit, DigitSet};
use crate::puzzle::{HiddenWindow, Leftovers, Position};
use crate::techniques::{Effect, Proof, Role, Search, words};
use alloc::{format, string::String};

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
                let reason = format!(
                    "In {house}, {digit} fits only in {}. Whichever it is, it sees {}.{}",
                    words::or(places),
                    words::and(seen),
                    words::far_rules(rules, places, seen)
                );
                let digits = DigitSet::of(digit);
                Proof::as_written(reason).on_house(house, digits).marking(
                    position,
                    digits,
                    places,
                    Role::Key,
                )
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
            let (name, other_name) = (words::letter(side), words::letter(1 - side));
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
                let is_placed = lost.iter().any(|it| !holders(position, it, other).is_empty());
                let sentence = match is_placed {
                    false => format!("Set {other_name} has no room for {}.", words::or(lost)),
                    true => format!("Set {other_name} has no room for any more of {} than set {name} has already.", words::or(lost)),
                };
                followed(law_proof(&law), &sentence).on_cells(other & position.empty_cells())
            });
            for digit in position.rules().digits().iter().filter(|&digit| surplus(digit) > 0) {
                let places = position.places(digit) & own;
                search.offer(length + 1, Effect::within(position, digit, own), || {
                    let sentence = format!(
                        "Set {other_name} has {digit} in {}, so set {name} still needs one, in {}.",
                        words::and(holders(position, digit, other)),
                        words::or(places)
                    );
                    let proof = followed(law_proof(&law), &sentence);
                    let proof = proof.on_cells(own & position.empty_cells());
                    proof.marking(position, DigitSet::of(digit), places, Role::Key)
                });
            }
        }
    }
}

fn law_proof(Leftovers { lines, regions, sets }: &Leftovers) -> Proof {
    let reason = format!(
        "{} hold the same digits as {}. Then the cells that only the lines have (set A: {}) hold the \
         same as those that only the regions have (set B: {}).",
        words::capitalised(&words::houses(lines)),
        words::houses(regions),
        words::and(sets[0]),
        words::and(sets[1])
    );
    let mut proof = Proof::as_written(reason);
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
                    window_proof(&window, format!("It has its {digit} in {holder}."))
                });
                continue;
            }
            search.offer(places.len(), Effect::within(position, digit, cells), || {
                let sentence = format!("There, {digit} fits only in {}.", words::or(places));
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
                        let sentence = format!(
                            "Its {digit} is that of {house}, where {digit} fits only in {}.",
                            words::or(own)
                        );
                        let proof = window_proof(&window, sentence).on_house(house, digits);
                        proof.marking(position, digits, own, Role::Key)
                    });
                }
            }
        }
    }
}

fn window_proof(HiddenWindow { cells, rows, columns }: &HiddenWindow, sentence: String) -> Proof {
    let mut proof = Proof::as_written(format!(
        "The cells where {} cross {} are a hidden window, which holds each digit once. {sentence}",
        words::houses(rows),
        words::houses(columns)
    ));
    proof.pattern.cells = *cells;
    proof
}
