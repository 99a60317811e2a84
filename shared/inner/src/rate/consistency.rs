//! The weakest kind of constraint propagation that solves a puzzle with no search.

use crate::grid::{Cell, CellSet, DigitSet, Grid, House};
use crate::puzzle::{Position, Puzzle, Rules};
use crate::solve::solve;
use core::fmt;
use serde::{Deserialize, Serialize};

/// In the usual order, though SAC does not solve every puzzle that GAC does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub enum Consistency {
    /// Arc consistency between pairs of cells: naked singles.
    Ac,
    /// Generalised arc consistency on whole houses: singles, and subsets of every size.
    Gac,
    /// Singleton arc consistency: a candidate goes if naked singles then empty a cell.
    Sac,
    /// None of those is enough.
    #[serde(rename = "none")]
    None,
}

impl Consistency {
    pub const ALL: [Self; 4] = [Self::Ac, Self::Gac, Self::Sac, Self::None];

    pub const fn name(self) -> &'static str {
        ["AC", "GAC", "SAC", "none"][self as usize]
    }
}

impl fmt::Display for Consistency {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

pub fn consistency(puzzle: &Grid) -> Consistency {
    consistencies(puzzle).next().unwrap_or(Consistency::None)
}

/// Each of AC, GAC and SAC that solves the puzzle.
pub fn consistencies(puzzle: &Grid) -> impl Iterator<Item = Consistency> + use<> {
    let solution = solve(&Puzzle::classic(*puzzle)).solution().copied();
    let start = solution.map(|solution| (Domains::new(&Position::classic(puzzle)), solution));
    Consistency::ALL.into_iter().filter(move |consistency| {
        let Some((mut domains, solution)) = start.clone() else { return false };
        let mut before = None;
        while !domains.open.is_empty() && before != Some(domains.digits) {
            before = Some(domains.digits);
            match consistency {
                Consistency::Gac => domains.filter_houses(&solution),
                Consistency::Sac => domains.try_singletons(&solution),
                Consistency::Ac | Consistency::None => {}
            }
        }
        domains.open.is_empty() && *consistency != Consistency::None
    })
}

/// Always arc consistent.
#[derive(Clone)]
struct Domains {
    rules: &'static Rules,
    digits: [DigitSet; Cell::SLOTS],
    /// The cells whose digit has not been cleared from their peers.
    open: CellSet,
}

impl Domains {
    fn new(position: &Position) -> Self {
        let digits = core::array::from_fn(|slot| position.candidates(Cell::from_slot(slot)));
        let mut domains =
            Self { rules: Rules::classic(position.shape()), digits, open: position.empty_cells() };
        for cell in domains.open {
            domains.remove(cell, DigitSet::EMPTY);
        }
        domains
    }

    /// False if a cell is left empty.
    fn remove(&mut self, cell: Cell, digits: DigitSet) -> bool {
        self.digits[cell.slot()] -= digits;
        let left = self.digits[cell.slot()];
        if left.single().is_none() || !self.open.contains(cell) {
            return !left.is_empty();
        }
        self.open.remove(cell);
        let mut peers = (self.open & self.rules.peers(cell)).iter();
        peers.all(|peer| !self.digits[peer.slot()].intersects(left) || self.remove(peer, left))
    }

    fn filter_houses(&mut self, solution: &Grid) {
        self.rules.houses().for_each(|house| self.filter_house(house, solution));
    }

    /// Régin's filter, with the solution as the matching: a cell can take another digit only if
    /// the cells that are displaced in turn come round to its own.
    fn filter_house(&mut self, house: House, solution: &Grid) {
        let cells = (self.open & self.rules.cells_of(house)).iter();
        let entries = cells.filter_map(|cell| Some((cell, solution.get(cell)?)));
        let (mut leads_to, mut open) = ([DigitSet::EMPTY; 16], DigitSet::EMPTY);
        for (cell, digit) in entries.clone() {
            leads_to[digit.index()] = self.digits[cell.slot()];
            open.insert(digit);
        }
        for through in open {
            let onward = leads_to[through.index()];
            leads_to = leads_to.map(|set| if set.contains(through) { set | onward } else { set });
        }
        for (cell, digit) in entries {
            let others = self.digits[cell.slot()].iter();
            self.remove(cell, others.filter(|it| !leads_to[it.index()].contains(digit)).collect());
        }
    }

    fn try_singletons(&mut self, solution: &Grid) {
        for cell in self.open {
            for digit in
                self.digits[cell.slot()].iter().filter(|&it| solution.get(cell) != Some(it))
            {
                let others = self.rules.digits().without(digit);
                if self.open.contains(cell) && !self.clone().remove(cell, others) {
                    self.remove(cell, DigitSet::of(digit));
                }
            }
        }
    }
}
