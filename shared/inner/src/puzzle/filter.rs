//! A rule, stated or implied, as something that takes digits away. The forcing chains run on these,
//! and the exact solver makes its checks from them.

use super::{Constraint, DeadEnd, Options, Rules, Sum};
use crate::grid::{Cell, CellSet, DigitSet};
use alloc::{sync::Arc, vec::Vec};

pub enum Filter {
    /// Hidden singles. Its cells are peers.
    House(Vec<Cell>),
    /// A house whose cells are not known to be peers.
    HiddenHouse(Vec<Cell>),
    /// With the cells, to keep a digit that it needs out of those that see all its places.
    Sum(Sum, Vec<Cell>),
    Constraint(Arc<dyn Constraint>),
    /// Two sets of cells that hold the same digits, by the law of leftovers.
    Twins([Vec<Cell>; 2]),
}

impl Filter {
    /// `None` for one that its rivals say all of.
    pub fn of(constraint: &Arc<dyn Constraint>, rules: &Rules) -> Option<Self> {
        let own = constraint.narrows().then(|| Self::Constraint(constraint.clone()));
        own.or_else(|| constraint.sum(rules).map(Self::sum))
    }

    pub fn sum(sum: Sum) -> Self {
        let cells = sum.cells().iter().collect();
        Self::Sum(sum, cells)
    }

    pub fn twins(sets: [CellSet; 2]) -> Self {
        Self::Twins(sets.map(|cells| cells.iter().collect()))
    }

    /// It looks at these alone.
    pub fn cells(&self) -> CellSet {
        match self {
            Self::House(cells) | Self::HiddenHouse(cells) | Self::Sum(_, cells) => {
                cells.iter().copied().collect()
            }
            Self::Constraint(constraint) => constraint.cells(),
            Self::Twins(sets) => sets.iter().flatten().copied().collect(),
        }
    }

    #[inline]
    pub fn run(&self, rules: &Rules, options: &mut Options) -> Result<(), DeadEnd> {
        match self {
            Self::House(cells) => options.place_hidden_singles(cells, rules.digits()),
            Self::HiddenHouse(cells) => {
                for &cell in cells {
                    let digits = options.get(cell);
                    let mut others = cells.iter().filter(|&&it| it != cell && digits.len() == 1);
                    others.try_for_each(|&other| options.remove(other, digits))?;
                }
                options.place_hidden_singles(cells, rules.digits())
            }
            Self::Constraint(constraint) => constraint.narrow(options),
            Self::Sum(sum, cells) => sum.narrow(rules, options)?.iter().try_for_each(|digit| {
                let places = cells.iter().filter(|&&cell| options.get(cell).contains(digit));
                let seen = places.fold(rules.cells(), |seen, &cell| seen & rules.peers(cell));
                seen.iter().try_for_each(|cell| options.remove(cell, DigitSet::of(digit)))
            }),
            Self::Twins(sets) => {
                let offered = |cells: &[Cell]| {
                    cells.iter().fold(DigitSet::EMPTY, |all, &it| all | options.get(it))
                };
                let [first, second] = [offered(&sets[0]), offered(&sets[1])];
                if first == second {
                    return Ok(());
                }
                sets.iter().flatten().try_for_each(|&cell| options.keep(cell, first & second))
            }
        }
    }
}
