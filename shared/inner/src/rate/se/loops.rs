//! Unique rectangles and loops as Sudoku Explainer finds, rates and orders them.

use super::Removal;
use super::grave::naked_subset;
use crate::grid::{Candidate, Cell, CellSet, Digit, DigitSet, House};
use crate::inference::{Effort, Marks, bits, choose_below, which};
use crate::puzzle::Rules;
use crate::techniques::Technique;
use alloc::vec::Vec;

/// Cells that one search may visit. Only a 16x16 comes near it.
const VISITS: usize = 200_000;

pub(super) fn find(marks: &Marks, effort: &mut Effort) -> Option<Removal> {
    let mut walk = Walk {
        marks,
        pair: DigitSet::EMPTY,
        open: CellSet::EMPTY,
        live: CellSet::EMPTY,
        path: Vec::new(),
        visits: 0,
        best: None,
    };
    let mut places = [CellSet::EMPTY; 16];
    for mark in marks.among(marks.empty_cells(), marks.rules().digits()) {
        places[mark.digit.index()].insert(mark.cell);
    }
    for start in marks.cells_with(2..=2) {
        walk.pair = marks.candidates(start);
        walk.open =
            walk.pair.iter().fold(marks.empty_cells(), |open, it| open & places[it.index()]);
        walk.live = without_dead_ends(marks.rules(), walk.open, start);
        walk.visit(start, None, [0; 2], 2, DigitSet::EMPTY);
    }
    effort.spend(walk.visits);
    walk.best.map(|(_, step)| step)
}

/// The cells that keep a neighbour in each of their houses. It stops early if `start` does not.
fn without_dead_ends(rules: &Rules, mut cells: CellSet, start: Cell) -> CellSet {
    let mut before = CellSet::EMPTY;
    while cells != before && cells.contains(start) {
        before = cells;
        for cell in before {
            let others = cells.without(cell);
            if !rules.homes(cell).iter().all(|&house| others.intersects(rules.cells_of(house))) {
                cells = others;
            }
        }
    }
    cells
}

struct Walk<'a> {
    marks: &'a Marks,
    pair: DigitSet,
    /// The cells that have both digits.
    open: CellSet,
    /// Those of them that might be on a loop.
    live: CellSet,
    path: Vec<Cell>,
    visits: usize,
    /// Ranked by the rating as the original computes it, and then by type.
    best: Option<((f64, u8), Removal)>,
}

impl Walk<'_> {
    fn visit(
        &mut self,
        cell: Cell,
        entered_by: Option<House>,
        mut houses: [u64; 2],
        spare_cells: isize,
        mut extras: DigitSet,
    ) {
        // The two digits alternate along the loop, so a house has one odd cell and one even.
        let (rules, side) = (self.marks.rules(), self.path.len() % 2);
        let own = rules.homes(cell).iter().fold(0, |own, house| own | 1 << house.slot());
        if houses[side] & own != 0 || !self.live.contains(cell) || self.visits == VISITS {
            return;
        }
        houses[side] |= own;
        self.visits += 1;
        self.path.push(cell);
        if self.path.len() >= 4 && houses[0] == houses[1] {
            let closes = |&house: &House| rules.cells_of(house).contains(self.path[0]);
            if rules.homes(cell).iter().filter(|&&house| Some(house) != entered_by).any(closes) {
                self.judge();
            }
        }
        for house in rules.homes(cell).into_iter().filter(|&house| Some(house) != entered_by) {
            for next in self.open & rules.cells_of(house) {
                if self.path.contains(&next) {
                    continue;
                }
                // As in the original, `extras` keeps the digits of cells that were only tried.
                let more = self.marks.candidates(next) - self.pair;
                extras |= more;
                if more.is_empty() || extras.single().is_some() || spare_cells > 0 {
                    let spare_cells = spare_cells - isize::from(!more.is_empty());
                    self.visit(next, Some(house), houses, spare_cells, extras);
                }
            }
        }
        self.path.pop();
    }

    fn judge(&mut self) {
        let (marks, rules, pair) = (self.marks, self.marks.rules(), self.pair);
        let exits: Vec<Cell> =
            self.path.iter().copied().filter(|&cell| marks.candidates(cell) != pair).collect();
        let cells: CellSet = exits.iter().copied().collect();
        let extras = exits.iter().fold(pair, |all, &cell| all | marks.candidates(cell)) - pair;
        if exits.len() == 1 {
            return self.offer(1, 0, Some(marks.among(cells, pair)));
        }
        if extras.len() == 1 {
            self.offer(2, 0, Some(marks.among(rules.common_peers(cells), extras)));
        }
        let [first, second] = exits[..] else { return };
        let shown = (marks.candidates(first) & marks.candidates(second)) - pair;
        for size in (extras.len()..=7).filter(|_| extras.len() > 1) {
            for house in marks.shared_houses(cells) {
                let empty = marks.empty_seats(house).count_ones() as usize;
                if 2 * size <= empty {
                    self.offer(3, size - 1, naked_subset(marks, house, cells, extras, shown, size));
                }
                if 2 * size < empty {
                    self.offer(3, size - 2, self.hidden_subset(house, cells, extras, size));
                }
            }
        }
        let is_locked = |digit: &Digit| {
            let seats = |house| marks.places(house)[digit.index()];
            marks.shared_houses(cells).any(|house| seats(house) == marks.seats_of(house, cells))
        };
        if let Some(locked) = pair.iter().find(is_locked) {
            self.offer(4, 0, Some(marks.among(cells, pair.without(locked))));
        }
    }

    /// The removals of the first hidden subset that has the loop's digits, with `exits` as one cell.
    fn hidden_subset(
        &self,
        house: House,
        exits: CellSet,
        extras: DigitSet,
        size: usize,
    ) -> Option<Vec<Candidate>> {
        let marks = self.marks;
        let taken = marks.seats_of(house, exits);
        let sets = marks.places(house).map(|seats| seats & !taken);
        let start =
            (self.pair.bits(), bits(self.pair.bits()).fold(0, |all, digit| all | sets[digit]));
        let options = which(&sets, |seats| seats != 0) & !(self.pair | extras).bits();
        let mut found = None;
        choose_below(&sets, size - 1, size - 2, options, start, &mut |digits, seats| {
            let removed = marks.among(marks.cells_at(house, seats), DigitSet::from_bits(!digits));
            if found.is_none() && !removed.is_empty() {
                found = Some(removed);
            }
        });
        found
    }

    fn offer(&mut self, kind: u8, bonus: usize, marks: Option<Vec<Candidate>>) {
        let Some(marks) = marks.filter(|marks| !marks.is_empty()) else { return };
        let (tenths, technique) = match (self.path.len(), kind) {
            (4, 1) => (45, Technique::UniqueRectangle1),
            (4, 2) => (45, Technique::UniqueRectangle2),
            (4, 3) => (45, Technique::UniqueRectangle3),
            (4, _) => (45, Technique::UniqueRectangle4),
            (6, _) => (46, Technique::UniqueLoop),
            (8, _) => (47, Technique::UniqueLoop),
            _ => (50, Technique::UniqueLoop),
        };
        let rank = (f64::from(tenths) / 10.0 + bonus as f64 * 0.1, kind);
        if self.best.as_ref().is_none_or(|(best, _)| rank < *best) {
            self.best = Some((rank, Removal { tenths: tenths + bonus as u8, technique, marks }));
        }
    }
}
