//! The rule of 45: houses have a known total, so the cells that their cages leave over do too.

use super::{Rules, Sum};
use crate::grid::{CellSet, House, HouseKind};
use alloc::{vec, vec::Vec};

/// Beyond this side, there are too many ways to put boxes together to try more than two.
const LARGEST_FOR_ANY_BOXES: usize = 9;

/// `innies` less `outies` come to `total` less `caged`.
#[derive(Clone, Debug)]
pub struct Balance {
    /// They share no cell.
    pub houses: Vec<House>,
    pub total: i32,
    /// What the cages that are counted add up to.
    pub caged: i32,
    /// In the houses, and in no cage that is counted.
    pub innies: CellSet,
    /// In a cage that is counted, and outside the houses.
    pub outies: CellSet,
}

impl Balance {
    pub fn cells(&self) -> CellSet {
        self.innies | self.outies
    }

    pub fn sum(&self, rules: &Rules) -> Sum {
        let sign = if self.innies.is_empty() { -1 } else { 1 };
        let weigh = |cells: CellSet, weight| cells.iter().map(move |cell| (cell, weight));
        let terms = weigh(self.innies, sign).chain(weigh(self.outies, -sign));
        Sum::new(rules, terms, sign * (self.total - self.caged))
    }
}

impl Rules {
    /// The cells and total of each cage that has a sum, leaving out any that overlaps an earlier one.
    pub fn cages(&self) -> Vec<(CellSet, i32)> {
        let (mut cages, mut covered) = (Vec::new(), CellSet::EMPTY);
        for (cells, total) in
            self.constraints().iter().filter_map(|it| Some((it.cells(), it.total()?)))
        {
            if !cells.intersects(covered) {
                covered |= cells;
                cages.push((cells, total as i32));
            }
        }
        cages
    }

    /// Each different one whose cells are `wanted`, from the fewest houses that give it.
    pub fn balances(&self, wanted: impl Fn(&[House], CellSet) -> bool) -> Vec<Balance> {
        let (cages, mut found) = (self.cages(), Vec::<Balance>::new());
        for houses in if cages.is_empty() { Vec::new() } else { self.areas() } {
            let area = houses.iter().fold(CellSet::EMPTY, |area, &it| area | self.cells_of(it));
            // The cages that lie within, those that lie mostly within, and all that touch it.
            let mut counted = [(CellSet::EMPTY, 0); 3];
            for &(cells, total) in cages.iter().filter(|(cells, _)| cells.intersects(area)) {
                let outside = (cells - area).len();
                let from = usize::from(outside > 0) + usize::from(2 * outside >= cells.len());
                counted[from..].iter_mut().for_each(|it| *it = (it.0 | cells, it.1 + total));
            }
            for (covered, caged) in counted {
                let (innies, outies, cells) = (area - covered, covered - area, area ^ covered);
                let total = (houses.len() * self.shape().house_total()) as i32;
                let says_something = caged > 0 && (!cells.is_empty() || total != caged);
                if says_something
                    && wanted(&houses, cells)
                    && found.iter().all(|it| it.cells() != cells)
                {
                    found.push(Balance { houses: houses.clone(), total, caged, innies, outies });
                }
            }
        }
        found
    }

    /// Each house, each run of rows or of columns, and boxes that touch; the smallest first.
    fn areas(&self) -> Vec<Vec<House>> {
        let mut areas: Vec<Vec<House>> = self.houses().map(|house| vec![house]).collect();
        for kind in [HouseKind::Row, HouseKind::Column] {
            let lines: Vec<House> = self.houses_of_kind(kind).collect();
            areas.extend((2..=self.side()).flat_map(|count| lines.windows(count).map(Vec::from)));
        }
        let boxes: Vec<House> = self.houses_of_kind(HouseKind::Box).collect();
        let mut touching = [0u32; 16];
        for cell in self.cells() {
            for next in self.shape().neighbours(cell) {
                touching[self.homes(cell)[0].index()] |= 1 << self.homes(next)[0].index();
            }
        }
        let members = |set: u32| (0..boxes.len()).filter(move |index| set >> index & 1 == 1);
        let mut sets: Vec<u32> = (0..boxes.len()).map(|index| 1 << index).collect();
        for _ in 1..if self.side() > LARGEST_FOR_ANY_BOXES { 2 } else { self.side() / 2 + 1 } {
            let grown = |&set: &u32| {
                let around = members(set).fold(0, |around, index| around | touching[index]);
                members(around & !set).map(move |index| set | 1 << index)
            };
            sets = sets.iter().flat_map(grown).collect();
            sets.sort_unstable();
            sets.dedup();
            areas.extend(sets.iter().map(|&set| members(set).map(|index| boxes[index]).collect()));
        }
        areas.sort_by_key(Vec::len);
        areas
    }

    /// The law of leftovers: the first `count` rows or columns and as many regions hold the same
    /// digits, so what each has beyond the other does too. Gives the lines, the regions, the cells
    /// that only the lines have and those that only the regions have.
    pub fn leftovers(&self) -> Vec<(Vec<House>, Vec<House>, [CellSet; 2])> {
        let union = |houses: &[House]| {
            houses.iter().fold(CellSet::EMPTY, |all, &it| all | self.cells_of(it))
        };
        let mut found = Vec::new();
        for kind in [HouseKind::Row, HouseKind::Column] {
            let all: Vec<House> = self.houses_of_kind(kind).collect();
            for lines in (1..=self.side() / 2).flat_map(|count| all.windows(count)) {
                let (area, mut regions) =
                    (union(lines), Vec::from_iter(self.houses_of_kind(HouseKind::Box)));
                regions.sort_by_key(|&region| (self.cells_of(region) - area).len());
                regions.truncate(lines.len());
                let covered = union(&regions);
                if area != covered && 2 * (area - covered).len() < area.len() {
                    found.push((lines.to_vec(), regions, [area - covered, covered - area]));
                }
            }
        }
        found.sort_by_key(|(.., [cells, _])| cells.len());
        found
    }
}
