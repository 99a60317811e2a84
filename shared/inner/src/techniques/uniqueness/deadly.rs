//! What follows from a deadly pattern: cells whose digits could be exchanged for a second solution.
//! The puzzle has only one, so at least one of the pattern's extra candidates is true.

use crate::grid::{Cell, CellSet, Digit, DigitSet, House};
use crate::message;
use crate::message::Arg;
use crate::puzzle::Position;
use crate::techniques::subsets::choose;
use crate::techniques::{Effect, Premise, Proof, Role, Search};
use alloc::vec::Vec;

pub(super) struct Deadly<'a> {
    pub position: &'a Position,
    pub cells: CellSet,
    /// The two digits of a rectangle or loop. A BUG has all digits, and so none here.
    pub pair: Option<DigitSet>,
    /// The cells that have candidates beyond the pattern's, and those candidates.
    pub extras: Vec<(Cell, DigitSet)>,
    pub length: usize,
}

impl<'a> Deadly<'a> {
    /// Cells that are not givens, of which every house has two or none.
    pub fn of_pair(position: &'a Position, cells: CellSet, pair: DigitSet) -> Self {
        let extras = cells.iter().map(|cell| (cell, position.candidates(cell) - pair));
        let extras = extras.filter(|(_, digits)| !digits.is_empty()).collect();
        // A pattern with some of its marks gone is as sound, but harder to see.
        let missing: usize =
            cells.iter().map(|cell| (pair - position.candidates(cell)).len()).sum();
        Self { position, cells, pair: Some(pair), extras, length: cells.len() + missing }
    }

    pub fn exits(&self) -> CellSet {
        self.extras.iter().map(|&(cell, _)| cell).collect()
    }

    /// Whether a house still needs a digit, and can have it only within the pattern.
    pub fn confines(&self, house: House, digit: Digit) -> bool {
        let places = self.position.places_in(house, digit);
        !places.is_empty() && places.is_subset_of(self.cells)
    }

    fn extra_digits(&self) -> DigitSet {
        self.extras.iter().fold(DigitSet::EMPTY, |all, &(_, digits)| all | digits)
    }

    /// The houses that hold every exit, if there are several exits.
    pub fn exit_houses(&self) -> impl Iterator<Item = House> {
        let (rules, exits) = (self.position.rules(), self.exits());
        let houses = exits.first().filter(|_| exits.len() > 1).map(|cell| rules.houses_of(cell));
        houses.into_iter().flatten().filter(move |&house| exits.is_subset_of(rules.cells_of(house)))
    }

    /// The start of a proof, which says what the danger is.
    pub fn danger(&self) -> Proof {
        let position = self.position;
        let danger = match self.pair {
            Some(pair) => Proof::new(message!("deadly-pair", cells = self.cells, pair)),
            None => {
                let extra =
                    |&(cell, digits): &(Cell, DigitSet)| message!("deadly-extra", digits, cell);
                let extras = Arg::list(self.extras.iter().map(extra));
                Proof::new(message!("deadly-grave", extras)).then(message!("deadly-grave-danger"))
            }
        };
        let mut proof = danger.on_cells(self.cells);
        for &(cell, digits) in &self.extras {
            proof = proof.marking(position, digits, CellSet::of(cell), Role::Extra);
        }
        match self.pair {
            Some(pair) => proof.marking(position, pair, self.cells, Role::Key),
            None => {
                proof.pattern.cells = self.exits();
                proof.premises = alloc::vec![Premise::Everything];
                proof
            }
        }
    }

    /// Type 1: one cell has all the extra candidates.
    pub fn one_exit(&self, search: &mut Search) {
        let [(cell, extra)] = self.extras[..] else { return };
        let effect = match extra.single().filter(|_| self.pair.is_none()) {
            Some(digit) => Effect::place(cell.with(digit)),
            None => {
                Effect::strip(self.position, self.position.candidates(cell) - extra, self.exits())
            }
        };
        search.offer(self.length, effect, || {
            self.danger().then(message!("deadly-one-exit", cell, extra))
        });
    }

    /// Types 2 and 5: the extra candidates are all one digit.
    pub fn one_digit(&self, search: &mut Search) {
        let (position, exits) = (self.position, self.exits());
        let Some(digit) = self.extra_digits().single().filter(|_| exits.len() > 1) else { return };
        let victims = position.places(digit) & position.rules().common_peers(exits);
        search.offer(self.length, Effect::clear(digit, victims), || {
            self.danger().then(message!("deadly-one-digit", exits, digit))
        });
    }

    /// Type 3: the exits act as one cell of a naked subset.
    pub fn subset(&self, search: &mut Search) {
        let (position, exits, extra) = (self.position, self.exits(), self.extra_digits());
        for house in self.exit_houses() {
            let others = (position.rules().cells_of(house) & position.empty_cells()) - exits;
            let items: Vec<_> =
                others.iter().map(|cell| (CellSet::of(cell), position.candidates(cell))).collect();
            for size in extra.len().max(2)..=items.len().min(LARGEST_SUBSET) {
                let fits = |digits: DigitSet| digits.len() <= size;
                choose(&items, size - 1, (CellSet::EMPTY, extra), &fits, &mut |cells, digits| {
                    let victims = position.rules().common_peers(cells | exits);
                    let effect = Effect::strip(position, digits, victims);
                    search.offer(self.length + size, effect, || {
                        self.danger()
                            .then(message!("deadly-exits", exits, extra))
                            .then(message!("deadly-subset", cells, digits, house))
                            .on_cells(cells)
                            .covering([house])
                            .marking(position, digits, cells, Role::Extra)
                    });
                });
            }
        }
    }

    /// Type 4: two exits are a house's only places for one of the pattern's digits.
    pub fn locked_digit(&self, search: &mut Search) {
        let (position, exits) = (self.position, self.exits());
        let [(first, first_extra), (second, second_extra)] = self.extras[..] else { return };
        let own = [
            (first, position.candidates(first) - first_extra),
            (second, position.candidates(second) - second_extra),
        ];
        for house in self.exit_houses() {
            for digit in (own[0].1 | own[1].1) - first_extra - second_extra {
                if !self.confines(house, digit)
                    || !position.places_in(house, digit).is_subset_of(exits)
                {
                    continue;
                }
                let marks = own.iter().flat_map(|&(cell, digits)| {
                    digits.without(digit).iter().map(move |other| cell.with(other))
                });
                search.offer(self.length, Effect::remove(marks), || {
                    self.danger()
                        .then(message!("deadly-exits", exits, extra = first_extra | second_extra))
                        .then(message!("deadly-locked", digit, house))
                        .on_house(house, DigitSet::of(digit))
                });
            }
        }
    }
}

const LARGEST_SUBSET: usize = 6;
