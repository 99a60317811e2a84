//! The checks that a search makes: the rules as they are stated, and what follows from them.

use super::{cage::Cage, pair::Pair};
use crate::grid::{Cell, CellSet, House, HouseKind};
use crate::puzzle::{Filter, Rules, Sum};
use alloc::vec::Vec;

/// The rule of 45 seldom bites on more cells than this, unless they lie in one house.
const MOST_CELLS_LEFT_OVER: usize = 6;

/// A rule in a form that every lane can apply at once.
pub(super) enum Check {
    Pair(Pair),
    House(Vec<Cell>),
    /// A cell, and its peers that share no house with it.
    Rivals(Cell, Vec<Cell>),
    Cage(Cage),
    /// Its weights are 1 or -1.
    Sum(Sum),
    /// Two sets of cells that hold the same digits: locked candidates, and the law of leftovers.
    Twins([Vec<Cell>; 2]),
}

pub(super) struct Plan {
    pub side: usize,
    pub cells: Vec<Cell>,
    /// In their order, each with the cells to blame if it fails.
    pub checks: Vec<(Check, CellSet)>,
    /// The constraints that only their own code knows in full. They run on one lane at a time.
    pub filters: Vec<Filter>,
    /// What one sweep takes from the budget.
    pub cost: u64,
}

impl Plan {
    pub fn new(rules: &Rules) -> Self {
        let (mut sums, mut filters) = (implied_sums(rules), Vec::new());
        for filter in rules.constraints().iter().filter_map(|it| Filter::of(it, rules)) {
            match filter {
                Filter::Sum(sum, _) if sum.is_plain() => sums.push(sum),
                other => filters.push(other),
            }
        }
        sums.sort_by_cached_key(|sum| sum.cells().len());

        let list = Vec::from_iter;
        let mut checks = Vec::new();
        for pair in filters.iter().flat_map(|it| Pair::all(rules, it)) {
            let cells = pair.cells();
            checks.push((Check::Pair(pair), cells));
        }
        let hidden = rules.hidden_windows().into_iter().map(|it| it.cells);
        for cells in rules.houses().map(|it| rules.cells_of(it)).chain(hidden) {
            checks.push((Check::House(list(cells)), cells));
        }
        for cell in rules.cells() {
            let far = rules
                .houses_of(cell)
                .fold(rules.far_peers(cell), |far, it| far - rules.cells_of(it));
            if !far.is_empty() {
                checks.push((Check::Rivals(cell, list(far)), CellSet::EMPTY));
            }
        }
        let mut cost = filters.len();
        for sum in sums {
            let cells = sum.cells();
            cost += sum.combinations().map_or(0, <[_]>::len) * cells.len() / 32;
            let cage = sum.combinations().map(|all| Check::Cage(Cage::new(rules, cells, all)));
            checks.push((cage.unwrap_or(Check::Sum(sum)), cells));
        }
        for sets in twins(rules) {
            checks.push((Check::Twins(sets.map(list)), CellSet::EMPTY));
        }
        let cost = (cost + checks.len()) as u64;
        Self { side: rules.side(), cells: list(rules.cells()), checks, filters, cost }
    }

    /// The cells of each rule that can fail.
    pub fn scopes(&self) -> impl Iterator<Item = CellSet> {
        let whole = self.checks.iter().filter(|(check, _)| !matches!(check, Check::Pair(_)));
        whole.map(|&(_, cells)| cells).chain(self.filters.iter().map(Filter::cells))
    }
}

fn implied_sums(rules: &Rules) -> Vec<Sum> {
    let is_wanted = |houses: &[House], cells: CellSet| {
        cells.len() <= MOST_CELLS_LEFT_OVER
            || matches!(houses, &[house] if cells.is_subset_of(rules.cells_of(house)))
    };
    rules.balances(rules.cells(), is_wanted).iter().map(|it| it.sum(rules)).collect()
}

fn twins(rules: &Rules) -> Vec<[CellSet; 2]> {
    let mut twins = Vec::new();
    for base in rules.houses_of_kind(HouseKind::Box) {
        let (own, others) = (rules.cells_of(base), rules.houses().map(|it| rules.cells_of(it)));
        let crossing = others.filter(|&other| other != own && (own & other).len() > 1);
        twins.extend(crossing.map(|other| [own - other, other - own]));
    }
    twins.extend(rules.leftovers().into_iter().map(|it| it.sets));
    twins
}
