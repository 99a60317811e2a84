//! Sets of the cells of a 9x9, half the size of a `CellSet` and so quicker.

/// Bit `n` is cell `n` in reading order.
pub(super) type Cells = u128;

/// Each cell's row, column and box.
pub(super) static HOUSES: [[Cells; 3]; 81] = {
    const COLUMN: Cells = ((1 << 81) - 1) / 0x1ff;
    const BOX: Cells = 0o007_007_007;
    let mut houses = [[0; 3]; 81];
    let mut cell = 0;
    while cell < 81 {
        let (row, column) = (cell / 9, cell % 9);
        houses[cell] =
            [0x1ff << (9 * row), COLUMN << column, BOX << (row / 3 * 27 + column / 3 * 3)];
        cell += 1;
    }
    houses
};

/// Each cell with its peers.
pub(super) static SIGHT: [Cells; 81] = {
    let mut sight = [0; 81];
    let mut cell = 0;
    while cell < 81 {
        sight[cell] = HOUSES[cell][0] | HOUSES[cell][1] | HOUSES[cell][2];
        cell += 1;
    }
    sight
};

pub(super) fn members(mut cells: Cells) -> impl Iterator<Item = usize> + Clone {
    core::iter::from_fn(move || {
        let cell = (cells != 0).then_some(cells.trailing_zeros() as usize);
        cells &= cells.wrapping_sub(1);
        cell
    })
}
