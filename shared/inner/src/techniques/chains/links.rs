//! The parts of a chain: claims that a digit lies among some cells, and strong links between them.

use crate::grid::{Candidate, Cell, CellSet, Digit, House};
use crate::puzzle::{Position, Rules};
use crate::techniques::almost_locked::AlmostLocked;
use alloc::vec::Vec;

/// The claim that one of `cells` holds `digit`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::techniques) struct Node {
    pub digit: Digit,
    pub cells: CellSet,
}

impl Node {
    pub fn at(cell: Cell, digit: Digit) -> Self {
        Self { digit, cells: CellSet::of(cell) }
    }

    pub fn candidates(self) -> Vec<Candidate> {
        self.cells.iter().map(|cell| cell.with(self.digit)).collect()
    }

    pub fn is_group(self) -> bool {
        self.cells.single().is_none()
    }

    /// A weak link: the two cannot both be true.
    pub fn excludes(self, rules: &Rules, other: Self) -> bool {
        if self.digit == other.digit {
            other.cells.is_subset_of(rules.common_peers(self.cells))
        } else {
            self.cells == other.cells && !self.is_group()
        }
    }

    /// The candidates that are false if either of two nodes is true.
    pub fn clashes_with_both(self, position: &Position, other: Self) -> Vec<Candidate> {
        let rules = position.rules();
        let seen = position.places(self.digit) & rules.common_peers(self.cells);
        let mut marks = Self { cells: seen, ..self }.candidates();
        if let Some(cell) = self.cells.single() {
            marks.extend(
                position.candidates(cell).without(self.digit).iter().map(|other| cell.with(other)),
            );
        }
        marks.retain(|mark| other.excludes(rules, Self::at(mark.cell, mark.digit)));
        marks
    }
}

/// Why the two ends of a strong link cannot both be false.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::techniques) enum Bond {
    /// They are all the places for the digit in this house.
    House(House),
    /// These cells of one house have one digit more than they need. Often it is a single cell.
    Cells(CellSet),
}

/// If `off` is false, `on` is true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::techniques) struct StrongLink {
    pub off: Node,
    pub on: Node,
    pub bond: Bond,
}

impl StrongLink {
    pub fn in_cell(cell: Cell, off: Digit, on: Digit) -> Self {
        let bond = Bond::Cells(CellSet::of(cell));
        Self { off: Node::at(cell, off), on: Node::at(cell, on), bond }
    }

    pub fn in_set(position: &Position, set: &AlmostLocked, off: Digit, on: Digit) -> Self {
        let node = |digit| Node { digit, cells: position.places(digit) & set.cells };
        Self { off: node(off), on: node(on), bond: Bond::Cells(set.cells) }
    }

    pub fn is_grouped(&self) -> bool {
        self.off.is_group() || self.on.is_group()
    }

    /// Whether it runs through an almost locked set of several cells.
    pub fn is_through_set(&self) -> bool {
        matches!(self.bond, Bond::Cells(cells) if cells.single().is_none())
    }

    /// How much it gives a reader to check.
    pub fn length(&self) -> usize {
        match self.bond {
            Bond::House(_) => 2 + usize::from(self.is_grouped()),
            Bond::Cells(cells) => 1 + cells.len(),
        }
    }
}

/// Both directions of each way to split a digit's places in a house into two nodes. A node of
/// several cells lies where a box meets a line, and is made only if `grouped`.
pub(in crate::techniques) fn house_links(
    position: &Position,
    digit: Digit,
    grouped: bool,
) -> Vec<StrongLink> {
    let rules = position.rules();
    let mut links = Vec::with_capacity(16);
    for house in rules.houses() {
        let places = position.places_in(house, digit);
        let mut split = |part: CellSet| {
            let (off, on) = (Node { digit, cells: part }, Node { digit, cells: places - part });
            for (off, on) in [(off, on), (on, off)] {
                let link = StrongLink { off, on, bond: Bond::House(house) };
                if !links
                    .iter()
                    .rev()
                    .take_while(|old: &&StrongLink| old.bond == link.bond)
                    .any(|old| *old == link)
                {
                    links.push(link);
                }
            }
        };
        let Some(first) = places.first() else { continue };
        if places.len() == 2 {
            split(CellSet::of(first));
        } else if grouped {
            let crossings = |cell| rules.houses_of(cell).filter(|&other| other != house);
            for part in
                places.iter().flat_map(crossings).map(|other| places & rules.cells_of(other))
            {
                let rest = places - part;
                let holds_rest = |other| rest.is_subset_of(rules.cells_of(other));
                if rest.first().is_some_and(|cell| crossings(cell).any(holds_rest)) {
                    split(part);
                }
            }
        }
    }
    links
}

/// Both directions of the link between each two digits of each set.
pub(super) fn set_links(position: &Position, sets: &[AlmostLocked]) -> Vec<StrongLink> {
    let count = sets.iter().map(|set| set.digits.len() * (set.digits.len() - 1)).sum();
    let mut links = Vec::with_capacity(count);
    for set in sets {
        for off in set.digits {
            let others = set.digits.without(off).iter();
            links.extend(others.map(|on| StrongLink::in_set(position, set, off, on)));
        }
    }
    links
}
