//! What can be seen to be wrong with a draft, or missing from it, without solving it.

use super::{Draft, Feature};
use crate::grid::CellSet;
use alloc::{format, string::String};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    /// A clause, to stand as a sentence.
    pub why: String,
    pub cells: CellSet,
    /// Something is still to be entered, rather than wrong. Cages need not cover a grid, so the
    /// puzzle may be proper all the same.
    pub is_gap: bool,
}

impl Flaw {
    fn fault(why: String, cells: CellSet) -> Self {
        Self { why, cells, is_gap: false }
    }

    fn gap(why: String, cells: CellSet) -> Self {
        Self { why, cells, is_gap: true }
    }
}

impl Draft {
    /// The most pressing one. The player's digits are not looked at.
    pub fn flaw(&self) -> Option<Flaw> {
        let likeness = self.likeness();
        let clash = || {
            let clash = likeness.first_clash()?;
            Some(Flaw::fault(
                format!("the givens clash: {}", ::words::english().say(&clash)),
                clash.cells(),
            ))
        };
        let wrong_house = || {
            let rules = likeness.rules();
            rules.houses().find_map(|house| {
                let (cells, due) = (rules.cells_of(house), self.shape().house_total());
                let total = self.total_of(cells).filter(|&total| total != due)?;
                let why = format!("the cages that fill {house} add up to {total}, not {due}");
                Some(Flaw::fault(why, cells))
            })
        };
        let impossible = self.cages.iter().find_map(|cage| {
            Some(Flaw::fault(
                ::words::english().text(&cage.constraint(self.shape()).check().err()?),
                cage.cells,
            ))
        });
        impossible
            .or_else(clash)
            .or_else(|| self.wrong_total())
            .or_else(|| wrong_house().filter(|_| !self.lacks_regions()))
            .or_else(|| self.gap())
    }

    /// The sum of the cages that fill exactly these cells, if some do.
    fn total_of(&self, cells: CellSet) -> Option<usize> {
        let mut inside = self.cages.iter().filter(|cage| cage.cells.is_subset_of(cells));
        let (left, total) = inside.try_fold((cells, 0), |(left, total), cage| {
            cage.cells.is_subset_of(left).then_some((left - cage.cells, total + cage.total?))
        })?;
        left.is_empty().then_some(total)
    }

    /// What the cages add up to and what they should, if they fill the grid and the two differ.
    pub(super) fn totals_at_odds(&self) -> Option<[usize; 2]> {
        let shape = self.shape();
        let totals = [self.total_of(shape.cells())?, shape.side() * shape.house_total()];
        (totals[0] != totals[1]).then_some(totals)
    }

    fn wrong_total(&self) -> Option<Flaw> {
        let [total, due] = self.totals_at_odds()?;
        let why = format!("the cages add up to {total}, and a full grid to {due}");
        Some(Flaw::fault(why, CellSet::EMPTY))
    }

    fn gap(&self) -> Option<Flaw> {
        if self.lacks_regions() {
            let (drawn, side) = (self.regions.len(), self.shape().side());
            let why = format!("the jigsaw has {drawn} of its {side} regions");
            return Some(Flaw::gap(why, self.uncovered(Feature::Regions)));
        }
        let cells = self.uncovered(Feature::Cages);
        if let Some(first) = cells.first() {
            let why = match cells.len() {
                1 => format!("cell {first} is in no cage"),
                count => format!("{count} cells are in no cage, starting at {first}"),
            };
            return Some(Flaw::gap(why, cells));
        }
        let cage = self.cages.iter().find(|cage| cage.total.is_none())?;
        Some(Flaw::gap(
            format!(
                "{} has no sum",
                ::words::english().text(&cage.constraint(self.shape()).name())
            ),
            cage.cells,
        ))
    }
}
