//! Where to guess.

use super::board::{Board, DIGITS, FIELD, FIELD_BITS, GUARDS, ONES, WORDS};
use super::vector::Vector;

/// Bit `n` is cell `n` in reading order.
type Cells = u128;

static PEERS: [Cells; 81] = {
    let mut peers = [0; 81];
    let mut pair = 0;
    while pair < 81 * 81 {
        let (a, b) = (pair / 81, pair % 81);
        if a / 9 == b / 9 || a % 9 == b % 9 || (a / 27 == b / 27 && a % 9 / 3 == b % 9 / 3) {
            peers[a] |= 1 << b;
        }
        pair += 1;
    }
    peers
};

/// An open cell with the fewest candidates, and of those the one with the most open peers, where
/// a guess goes furthest. `None` if every cell is filled.
#[inline(always)]
pub(super) fn choose<V: Vector>(board: &Board) -> Option<usize> {
    let mut rest = *board;
    let open = drop_lowest::<V>(&mut rest);
    if open == 0 {
        return None;
    }
    let mut fewest = 0;
    while fewest == 0 {
        fewest = open & !drop_lowest::<V>(&mut rest);
    }
    let mut best = 0;
    while fewest != 0 {
        let cell = fewest.trailing_zeros();
        fewest &= fewest - 1;
        best = best.max((PEERS[cell as usize] & open).count_ones() << 8 | cell);
    }
    Some((best & 0xff) as usize)
}

/// Takes the lowest candidate from each cell, and returns the cells that still have one.
#[inline(always)]
fn drop_lowest<V: Vector>(board: &mut Board) -> Cells {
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
    Cells::from(bands[0]) | Cells::from(bands[1]) << WORDS | Cells::from(bands[2]) << (2 * WORDS)
}

/// The word of `cell`, and what it becomes with and without the cell's lowest candidate placed.
#[inline(always)]
pub(super) fn split(board: &Board, cell: usize) -> (usize, [u32; 2]) {
    let (index, shift) = Board::locate(cell);
    let field = board.0[index] & FIELD << shift;
    let lowest = field & field.wrapping_neg();
    (index, [board.0[index] ^ field ^ lowest, board.0[index] ^ lowest])
}
