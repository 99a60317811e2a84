//! The steps that any sum gives, whether it comes from a cage, an arrow or the rule of 45.

use super::equation::Equation;
use crate::grid::{Cell, CellSet, Digit, DigitSet};
use crate::message;
use crate::message::{Arg, Message};
use crate::techniques::{Effect, Proof, Role, Search, notation};
use alloc::vec::Vec;

/// A longer list of combinations is no help to a reader.
const MOST_LISTED: usize = 6;

/// A sum, and the start of a proof that says where it comes from.
pub(super) struct Known<'a> {
    pub equation: &'a Equation<'a>,
    /// How hard it is to see.
    pub length: usize,
    pub opening: &'a dyn Fn() -> Proof,
}

/// `1+8`, `4+5`.
pub(super) fn listed(combinations: &[DigitSet]) -> Arg {
    Arg::list(combinations.iter().map(|digits| notation::added(digits.iter().map(Digit::value))))
}

fn union(combinations: &[DigitSet]) -> DigitSet {
    combinations.iter().fold(DigitSet::EMPTY, |all, &digits| all | digits)
}

impl Known<'_> {
    /// The opening and one more sentence, which rests on the candidates of the open cells.
    fn proof(&self, sentence: Message) -> Proof {
        (self.opening)().then(sentence).on_cells(self.equation.cells)
    }

    pub fn offer_answer(&self, search: &mut Search) {
        search.offer(self.length, self.equation.answer().unwrap_or_default(), self.opening);
    }

    /// Removes the digits that are in no combination, with no look at any pencil mark.
    pub fn offer_combinations(&self, search: &mut Search) {
        let &Equation { position, cells, total, .. } = self.equation;
        let mut left = self.equation.combinations();
        let seen = position.rules().common_peers(cells) - position.empty_cells();
        let digit_of = |cell| position.grid().get(cell);
        let taken = seen.iter().filter_map(digit_of).collect::<DigitSet>() & union(&left);
        left.retain(|combination| !combination.intersects(taken));
        let effect = Effect::strip(position, position.rules().digits() - union(&left), cells);
        let lost: DigitSet = effect.remove.iter().map(|mark| mark.digit).collect();
        search.offer(self.length + left.len(), effect, || {
            let count = cells.len();
            let mut proof = (self.opening)().then(if left.len() <= MOST_LISTED {
                message!("sum-combinations", taken, count, total, sums = listed(&left))
            } else {
                message!("sum-no-combination", taken, count, total, lost)
            });
            let blocker = |digit| seen.iter().find(|&cell| digit_of(cell) == Some(digit));
            proof.pattern.cells |= taken.iter().filter_map(blocker).collect();
            proof
        });
    }

    /// Removes the candidates that the other cells' candidates cannot go with.
    pub fn offer_fit(&self, search: &mut Search) {
        let (equation, kept) = (self.equation, self.equation.kept());
        let length = self.length + 2 * kept.iter().map(|digits| digits.len()).sum::<usize>();
        let effect = equation.removing_all_but(&kept);
        let lost: DigitSet = effect.remove.iter().map(|mark| mark.digit).collect();
        search.offer(length, effect, || {
            let proof = match self.short_list(lost) {
                Some(sentence) => self.proof(sentence),
                None => self.cell_by_cell(&kept),
            };
            self.marked(proof, &kept)
        });
    }

    pub fn marked(&self, proof: Proof, kept: &[DigitSet]) -> Proof {
        self.equation.cells.iter().zip(kept).fold(proof, |proof, (cell, &digits)| {
            proof.marking(self.equation.position, digits, CellSet::of(cell), Role::Key)
        })
    }

    /// All that the candidates leave, if that is little and shows why `lost` go.
    fn short_list(&self, lost: DigitSet) -> Option<Message> {
        let equation = self.equation;
        let live = if equation.is_cage() { equation.live_combinations() } else { Vec::new() };
        if (1..=MOST_LISTED).contains(&live.len()) && !lost.intersects(union(&live)) {
            return Some(message!("sum-live", total = equation.total, sums = listed(&live)));
        }
        let ways = equation.ways(MOST_LISTED).filter(|_| equation.is_plain())?;
        let sums = ways.into_iter().map(|way| notation::added(way.into_iter().map(Digit::value)));
        Some(message!("sum-in-order", sums = Arg::list(sums)))
    }

    fn cell_by_cell(&self, kept: &[DigitSet]) -> Proof {
        let Equation { position, terms, cells, total } = self.equation;
        let why = |(&(cell, weight), &kept): (&(Cell, i32), &DigitSet)| {
            let lost = Some(position.candidates(cell) - kept).filter(|lost| !lost.is_empty())?;
            let others = cells.without(cell);
            let rests = || lost.iter().map(|digit| total - weight * digit.value() as i32);
            let all_weigh = |sign: &i32| terms.iter().all(|term| term.0 == cell || term.1 == *sign);
            let sign = [1, -1].into_iter().find(all_weigh);
            Some(match sign.filter(|sign| rests().all(|rest| rest * sign > 0)) {
                Some(sign) => {
                    let rests = Arg::list(rests().map(|rest| rest * sign));
                    message!("sum-rest-fails", lost, cell, others, rests)
                }
                None => message!("sum-no-fit", lost, cell, others),
            })
        };
        let reasons: Vec<Message> = terms.iter().zip(kept).filter_map(why).collect();
        if reasons.len() <= 2 {
            return reasons.into_iter().fold((self.opening)(), Proof::then).on_cells(*cells);
        }
        Proof {
            lines: reasons.into_iter().map(Into::into).collect(),
            ..self.proof(message!("sum-some-fail"))
        }
    }

    /// A digit that every combination has is somewhere among the cells.
    pub fn offer_needed_digit(&self, search: &mut Search) {
        let live = self.equation.live_combinations();
        let total = self.equation.total;
        self.offer_digit_of(search, &live, &|digit| {
            self.proof(match live.len() {
                ..=MOST_LISTED => message!("sum-live", total, sums = listed(&live)),
                _ => message!("sum-needs", total, digit),
            })
        });
    }

    /// `prove` shows that the cells hold one of the combinations that are `left`.
    pub fn offer_digit_of(
        &self,
        search: &mut Search,
        left: &[DigitSet],
        prove: &dyn Fn(Digit) -> Proof,
    ) {
        let &Equation { position, cells, .. } = self.equation;
        for digit in left.iter().fold(union(left), |common, &digits| common & digits) {
            let places = position.places(digit) & cells;
            let (length, effect) = (
                self.length + 2 * left.len() + cells.len(),
                Effect::within(position, digit, cells),
            );
            search.offer(length, effect, || {
                let sentence = if places == cells {
                    message!("sum-holds", digit)
                } else {
                    message!("sum-holds-in", digit, places)
                };
                prove(digit).then(sentence).marking(
                    position,
                    DigitSet::of(digit),
                    places,
                    Role::Key,
                )
            });
        }
    }
}
