//! Where to guess.

use super::board::{Board, DIGITS, FIELD, FIELD_BITS, GUARDS, ONES, WORDS};
use super::vector::Vector;
use crate::solve::cells::{Cells, SIGHT};

/// Scoring a fixed number of cells avoids a loop whose end the processor cannot predict.
const SCORED_IN_EACH_BAND: usize = 3;

/// What each cell of each band sees. A band that has run out of cells asks for number 32, which
/// sees nothing.
static SIGHT_BY_BAND: [[Cells; 33]; 3] = {
    let mut table = [[0; 33]; 3];
    let mut cell = 0;
    while cell < 81 {
        table[cell / WORDS][cell % WORDS] = SIGHT[cell];
        cell += 1;
    }
    table
};

/// An open cell with the fewest candidates, and of those one that sees many open cells, so that a
/// guess goes far. `None` if every cell is filled.
#[inline(always)]
pub(super) fn choose<V: Vector>(board: &Board) -> Option<usize> {
    let mut rest = *board;
    let open = drop_lowest::<V>(&mut rest);
    let all_open =
        Cells::from(open[0]) | Cells::from(open[1]) << WORDS | Cells::from(open[2]) << (2 * WORDS);
    if all_open == 0 {
        return None;
    }
    let mut fewest = [0; 3];
    while fewest[0] | fewest[1] | fewest[2] == 0 {
        let more = drop_lowest::<V>(&mut rest);
        fewest = [open[0] & !more[0], open[1] & !more[1], open[2] & !more[2]];
    }
    let mut best = 0;
    for (band, mut cells) in fewest.into_iter().enumerate() {
        for _ in 0..SCORED_IN_EACH_BAND {
            let index = cells.trailing_zeros() as usize;
            cells &= cells.wrapping_sub(1);
            let score = (SIGHT_BY_BAND[band][index] & all_open).count_ones() as usize;
            best = best.max(score << 8 | (band * WORDS + index));
        }
    }
    Some(best & 0xff)
}

/// Takes the lowest candidate from each cell, and returns each band's cells that still have one.
#[inline(always)]
fn drop_lowest<V: Vector>(board: &mut Board) -> [u32; 3] {
    let mut bands = [0; 3];
    for start in (0..WORDS).step_by(V::LANES) {
        let words = V::load(&board.0[start..]);
        let rest = words & ((words | V::splat(GUARDS)) - V::splat(ONES));
        rest.store(&mut board.0[start..]);
        let guards = rest + V::splat(DIGITS);
        for (band, cells) in bands.iter_mut().enumerate() {
            *cells |= guards.shift_up(22 - band as u32 * FIELD_BITS).top_bits() << start;
        }
    }
    bands
}

/// The word of `cell`, and what it becomes with and without the cell's lowest candidate placed.
#[inline(always)]
pub(super) fn split(board: &Board, cell: usize) -> (usize, [u32; 2]) {
    let (index, shift) = Board::locate(cell);
    let field = board.0[index] & FIELD << shift;
    let lowest = field & field.wrapping_neg();
    (index, [board.0[index] ^ field ^ lowest, board.0[index] ^ lowest])
}
