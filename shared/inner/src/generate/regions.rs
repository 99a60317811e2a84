//! Full grids under any rules, and a jigsaw's regions.
//!
//! Seeds name puzzles for ever, so this leans on no solver, whose order of search may change.

use super::full_grid;
use crate::grid::DigitSet;
use crate::grid::{Cell, CellSet, Digit, Grid, Shape};
use crate::puzzle::{DeadEnd, Options, Rules, RulesBuilder};
use crate::random::Rng;
use alloc::vec::Vec;

/// Guesses for each cell, after which a filling is given up for a fresh one.
const PATIENCE: usize = 20;

/// A random grid that keeps the houses of these rules, unless it is slow to come.
pub(super) fn filled(rules: &RulesBuilder, rng: &mut Rng) -> Option<Grid> {
    let rules = rules.clone().build().ok()?;
    let mut open = alloc::vec![Options::new(rules.cells(), |_| rules.digits())];
    for _ in 0..PATIENCE * rules.shape().cell_count() {
        let mut options = open.pop()?;
        if place_singles(&rules, &mut options).is_err() {
            continue;
        }
        let unsettled = rules.cells().iter().filter(|&cell| options.get(cell).len() > 1);
        let Some(cell) = unsettled.min_by_key(|&cell| options.get(cell).len()) else {
            let mut grid = Grid::empty(rules.shape());
            rules.cells().iter().for_each(|cell| grid.set(cell, options.get(cell).first()));
            return Some(grid);
        };
        let digit = DigitSet::of(options.get(cell).iter().nth(rng.below(options.get(cell).len()))?);
        let mut guessed = options.clone();
        options.remove(cell, digit).and(guessed.keep(cell, digit)).ok()?;
        open.extend([options, guessed]);
    }
    None
}

fn place_singles(rules: &Rules, options: &mut Options) -> Result<(), DeadEnd> {
    loop {
        let changed = options.take_changed();
        if changed.is_empty() {
            return Ok(());
        }
        for cell in changed {
            let digits = options.get(cell);
            if digits.single().is_some() {
                rules.peers(cell).iter().try_for_each(|peer| options.remove(peer, digits))?;
            }
        }
        let seated = rules.houses().map(|house| &rules.seated(house)[..rules.side()]);
        seated
            .into_iter()
            .try_for_each(|cells| options.place_hidden_singles(cells, rules.digits()))?;
    }
}

/// Regions, and a grid that keeps them. Up to 9x9 they are drawn freely and then filled. A larger
/// layout can seldom be filled, so there the grid comes first, and regions trade only equal digits.
pub(super) fn jigsaw(shape: Shape, rng: &mut Rng) -> Option<(Vec<CellSet>, Grid)> {
    let mut rules = RulesBuilder::new(shape);
    let grid = (shape > Shape::NINE).then(|| full_grid(shape, rng));
    let digit = |cell| grid.and_then(|grid| grid.get(cell));
    for _ in 0..if grid.is_some() { 300 } else { 6 } * shape.cell_count() {
        trade(&mut rules.regions, shape, digit, rng);
    }
    let is_regular = |&region: &CellSet| RulesBuilder::new(shape).regions.contains(&region);
    if 2 * rules.regions.iter().filter(|it| is_regular(it)).count() > shape.side() {
        return None;
    }
    let grid = grid.or_else(|| filled(&rules, rng))?;
    rules.clone().build().ok()?.boxes().is_none().then_some((rules.regions, grid))
}

/// Two regions that touch swap a cell each, if both stay in one piece and neither grows ragged.
fn trade(
    regions: &mut [CellSet],
    shape: Shape,
    digit: impl Fn(Cell) -> Option<Digit>,
    rng: &mut Rng,
) -> Option<()> {
    let mut pick = |cells: CellSet| cells.iter().nth(rng.below(cells.len()));
    let home = |cell| regions.iter().position(|region| region.contains(cell));
    let given = pick(shape.cells())?;
    let first = home(given)?;
    let second = home(pick(shape.neighbours(given) - regions[first])?)?;
    let fits = |&cell: &Cell| {
        shape.neighbours(cell).intersects(regions[first].without(given))
            && digit(cell) == digit(given)
    };
    let swapped = CellSet::from_iter([given, pick(regions[second].iter().filter(fits).collect())?]);
    let [before, after] =
        [CellSet::EMPTY, swapped].map(|change| [regions[first] ^ change, regions[second] ^ change]);
    let joints = |pair: [CellSet; 2]| -> usize {
        pair.into_iter()
            .flat_map(|region| {
                region.iter().map(move |cell| (shape.neighbours(cell) & region).len())
            })
            .sum()
    };
    let enough = match shape.side() {
        // No first trade between two such boxes keeps more.
        side @ (4 | 6) => 6 * (side - 2),
        side => 9 * side / 2 + 4 * side.saturating_sub(6) / 3,
    };
    let is_compact =
        joints(after) + 2 * usize::from(rng.below(4) == 0) >= joints(before).min(enough);
    (is_compact && after.into_iter().all(|region| is_one_piece(shape, region)))
        .then(|| [regions[first], regions[second]] = after)
}

fn is_one_piece(shape: Shape, cells: CellSet) -> bool {
    let (mut left, mut edge) = (cells, CellSet::from_iter(cells.first()));
    while let Some(cell) = edge.first() {
        left.remove(cell);
        edge = (edge | shape.neighbours(cell)) & left;
    }
    left.is_empty()
}
