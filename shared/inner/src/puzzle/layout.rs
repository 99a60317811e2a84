//! Which cells lie in which houses, and which see each other: the tables that every search reads.

use crate::grid::{Cell, CellSet, DigitSet, House, HouseKind, Shape};
use alloc::vec::Vec;

#[derive(Clone)]
pub struct Layout {
    shape: Shape,
    /// The height and width of a box; `None` for a jigsaw.
    boxes: Option<(usize, usize)>,
    houses: Vec<House>,
    cells: [CellSet; House::SLOTS],
    /// Each cell's box, row and column, with its seat in each as a mask.
    seats: [[(House, u16); 3]; Cell::SLOTS],
    seated: [[Cell; 16]; House::SLOTS],
    overlaps: [[u16; House::SLOTS]; House::SLOTS],
    peers: [CellSet; Cell::SLOTS],
    far_peers: [CellSet; Cell::SLOTS],
}

impl Layout {
    /// Rows, columns and these regions, which are boxes if they have a height.
    pub(super) fn new(shape: Shape, regions: &[CellSet], height: Option<usize>) -> Self {
        let side = shape.side();
        let mut layout = Self {
            shape,
            boxes: height.map(|height| (height, side / height)),
            houses: Vec::new(),
            cells: [CellSet::EMPTY; House::SLOTS],
            seats: [[(House::new(HouseKind::Box, 0), 0); 3]; Cell::SLOTS],
            seated: [[Cell::new(0, 0); 16]; House::SLOTS],
            overlaps: [[0; House::SLOTS]; House::SLOTS],
            peers: [CellSet::EMPTY; Cell::SLOTS],
            far_peers: [CellSet::EMPTY; Cell::SLOTS],
        };
        for (index, &region) in regions.iter().enumerate() {
            let house = height.map_or(House::region(index), |_| House::new(HouseKind::Box, index));
            layout.add_house(house, region);
        }
        for row in 0..side {
            let cells = (0..side).map(|column| Cell::new(row, column));
            layout.add_house(House::new(HouseKind::Row, row), cells.collect());
        }
        for column in 0..side {
            let cells = (0..side).map(|row| Cell::new(row, column));
            layout.add_house(House::new(HouseKind::Column, column), cells.collect());
        }
        shape.cells().iter().for_each(|cell| layout.note_homes(cell));
        layout
    }

    pub(super) fn add_house(&mut self, house: House, cells: CellSet) {
        self.houses.push(house);
        self.cells[house.slot()] = cells;
        for (seat, cell) in cells.iter().enumerate() {
            self.seated[house.slot()][seat] = cell;
            if let Some(home) = self.seats[cell.slot()].get_mut(house.kind() as usize) {
                *home = (house, 1 << seat);
            }
        }
    }

    fn note_homes(&mut self, cell: Cell) {
        for (house, seat) in self.seats(cell) {
            self.peers[cell.slot()] |= self.cells_of(house).without(cell);
            for other in self.homes(cell).into_iter().filter(|&other| other != house) {
                self.overlaps[house.slot()][other.slot()] |= seat;
            }
        }
    }

    /// Makes each of these cells a peer of the others.
    pub(super) fn set_apart(&mut self, cells: CellSet) {
        for cell in cells {
            let more = cells.without(cell) - self.peers(cell);
            self.far_peers[cell.slot()] |= more;
            self.peers[cell.slot()] |= more;
        }
    }

    pub fn cells_of_all(&self, houses: &[House]) -> CellSet {
        houses.iter().fold(CellSet::EMPTY, |all, &house| all | self.cells_of(house))
    }

    #[inline]
    pub const fn shape(&self) -> Shape {
        self.shape
    }

    #[inline]
    pub const fn side(&self) -> usize {
        self.shape.side()
    }

    #[inline]
    pub const fn digits(&self) -> DigitSet {
        self.shape.digits()
    }

    #[inline]
    pub fn cells(&self) -> CellSet {
        self.shape.cells()
    }

    /// The height and width of a box, unless the regions are irregular.
    pub const fn boxes(&self) -> Option<(usize, usize)> {
        self.boxes
    }

    /// Boxes, then rows, then columns, then any others.
    #[inline]
    pub fn houses(&self) -> impl Iterator<Item = House> + Clone {
        self.houses.iter().copied()
    }

    #[inline]
    pub fn houses_of_kind(&self, kind: HouseKind) -> impl Iterator<Item = House> + Clone {
        let start = kind as usize * self.side();
        let end = if kind == HouseKind::Extra { self.houses.len() } else { start + self.side() };
        self.houses[start..end].iter().copied()
    }

    /// A cell's box, row and column.
    #[inline]
    pub fn homes(&self, cell: Cell) -> [House; 3] {
        self.seats(cell).map(|(house, _)| house)
    }

    /// A cell's homes, and then its other houses.
    #[inline]
    pub fn houses_of(&self, cell: Cell) -> impl DoubleEndedIterator<Item = House> + Clone {
        let extras = self.houses[3 * self.side()..].iter().copied();
        self.homes(cell)
            .into_iter()
            .chain(extras.filter(move |&house| self.cells_of(house).contains(cell)))
    }

    #[inline]
    pub const fn cells_of(&self, house: House) -> CellSet {
        self.cells[house.slot()]
    }

    /// The cells that cannot have this one's digit, by any rule.
    #[inline]
    pub const fn peers(&self, cell: Cell) -> CellSet {
        self.peers[cell.slot()]
    }

    /// The peers that are in none of a cell's homes.
    #[inline]
    pub const fn far_peers(&self, cell: Cell) -> CellSet {
        self.far_peers[cell.slot()]
    }

    /// The cells that see every one of `cells`.
    #[inline]
    pub fn common_peers(&self, cells: CellSet) -> CellSet {
        cells.iter().fold(self.cells(), |common, cell| common & self.peers(cell))
    }

    /// A cell's homes, each with the cell's *seat* as a mask: its place there in reading order.
    #[inline]
    pub const fn seats(&self, cell: Cell) -> [(House, u16); 3] {
        self.seats[cell.slot()]
    }

    /// A house's cells by seat. Those beyond the side mean nothing.
    #[inline]
    pub const fn seated(&self, house: House) -> &[Cell; 16] {
        &self.seated[house.slot()]
    }

    /// The seats of one home that lie in another.
    #[inline]
    pub const fn overlap(&self, house: House, other: House) -> u16 {
        self.overlaps[house.slot()][other.slot()]
    }
}
