//! Rules that nobody states, but that follow from how the houses lie.

use super::kinds::windows;
use super::primitive::Primitive;
use super::rules::Rules;
use crate::grid::message::Message;
use crate::grid::{Cell, CellSet, House, HouseKind};
use alloc::vec::Vec;

/// The law of leftovers: some lines and as many regions hold the same digits, so what each has
/// beyond the other does too.
#[derive(Clone, Debug)]
pub struct Leftovers {
    pub lines: Vec<House>,
    pub regions: Vec<House>,
    /// The cells that only the lines have, and those that only the regions have.
    pub sets: [CellSet; 2],
}

/// What is left of some rows, or columns, once their windows are taken out. It holds each digit once.
#[derive(Clone, Debug)]
pub struct HiddenWindow {
    pub cells: CellSet,
    pub rows: Vec<House>,
    pub columns: Vec<House>,
}

impl Rules {
    /// The fewest cells first. Only a jigsaw has any that say more than locked candidates do.
    pub fn leftovers(&self) -> Vec<Leftovers> {
        let mut found = Vec::new();
        for kind in
            [HouseKind::Row, HouseKind::Column].into_iter().filter(|_| self.boxes().is_none())
        {
            let all: Vec<House> = self.houses_of_kind(kind).collect();
            for lines in (1..=self.side() / 2).flat_map(|count| all.windows(count)) {
                let area = self.cells_of_all(lines);
                let mut regions = Vec::from_iter(self.houses_of_kind(HouseKind::Box));
                regions.sort_by_cached_key(|&region| (self.cells_of(region) - area).len());
                regions.truncate(lines.len());
                let covered = self.cells_of_all(&regions);
                let sets = [area - covered, covered - area];
                if (1..self.side()).contains(&sets[0].len()) && lines.len() > 1 {
                    found.push(Leftovers { lines: lines.to_vec(), regions, sets });
                }
            }
        }
        found.sort_by_key(|it| it.sets[0].len());
        found
    }

    /// Whether it has all of windoku's windows.
    pub fn is_windoku(&self) -> bool {
        let extras = || self.houses_of_kind(HouseKind::Extra);
        extras().any(|house| house.number().is_some()) && {
            let is_house = |cells| extras().any(|house| self.cells_of(house) == cells);
            let mut windows = windows(self.shape()).peekable();
            windows.peek().is_some() && windows.all(is_house)
        }
    }

    pub fn hidden_windows(&self) -> Vec<HiddenWindow> {
        if !self.is_windoku() {
            return Vec::new();
        }
        // Lines are grouped by the windows that they cross, and last come those that cross none.
        let width = self.shape().box_width();
        let gap = width - 1;
        let group =
            |line: usize| if line.is_multiple_of(width + 1) { gap } else { line / (width + 1) };
        let lines = |kind, wanted| {
            self.houses_of_kind(kind).filter(|it| group(it.index()) == wanted).collect()
        };
        let pairs = (0..gap).flat_map(|it| [(it, gap), (gap, it)]).chain([(gap, gap)]);
        let window = |(down, across)| {
            let is_in = |cell: &Cell| (group(cell.row()), group(cell.column())) == (down, across);
            HiddenWindow {
                cells: self.cells().iter().filter(is_in).collect(),
                rows: lines(HouseKind::Row, down),
                columns: lines(HouseKind::Column, across),
            }
        };
        pairs.map(window).collect()
    }

    /// The clues by which one of `cells` is a peer of one of `others`, though they share no home.
    pub fn names_of_far_rules(&self, cells: CellSet, others: CellSet) -> Vec<Message> {
        let joins = |primitive: &Primitive| {
            let &Primitive::Different(set) = primitive else { return false };
            (cells & set).iter().any(|cell| (set & self.far_peers(cell)).intersects(others))
        };
        let joining = self.primitives().filter(|(_, primitives)| primitives.iter().any(joins));
        joining.map(|(clue, _)| clue.name()).collect()
    }
}
