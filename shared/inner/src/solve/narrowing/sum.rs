//! Bounds consistency for a sum whose weights are 1 or -1.
//!
//! One routine gives every bound. It holds a sum of positive terms under a limit, and a cell that is
//! to be held up rather than down is mirrored first: the digit `d` counts as `17 - d`.

use super::board::{Board, Digits, Mask};
use crate::puzzle::Sum;
use fearless_simd::prelude::*;

/// Returns the lanes in which the total is out of reach.
#[inline(always)]
pub(super) fn narrow<S: Simd>(sum: &Sum, board: &mut Board<S>) -> Mask<S> {
    let mut failed = !board.is_empty(board.none);
    for sign in [1, -1] {
        failed |= hold_down(sum, sign, board);
    }
    failed
}

/// Keeps the terms, times `sign`, from exceeding the total times `sign`.
#[inline(always)]
fn hold_down<S: Simd>(sum: &Sum, sign: i32, board: &mut Board<S>) -> Mask<S> {
    // All three count digits from 0. Within a group, `distinct` takes no digit twice.
    let (mut limit, mut plain, mut distinct) = (sign * sum.total(), board.none, board.none);
    for group in sum.groups() {
        let (is_mirrored, mut taken) = (group.weight != sign, board.none);
        limit += group.cells.len() as i32 * if is_mirrored { 16 } else { -1 };
        for &cell in &group.cells {
            let digits = mirrored::<S>(board[cell], is_mirrored);
            plain += (lowest::<S>(digits) - 1).count_ones();
            distinct += (take_lowest::<S>(digits, &mut taken) - 1).count_ones();
        }
    }
    let Ok(limit) = u16::try_from(limit) else { return board.is_empty(board.none) };
    let limit = board.splat(limit);
    // With more room than this, no cell can lose a digit.
    if (limit - distinct).simd_lt(board.side as u16 - 1).any_true() {
        let (plain, distinct) =
            (power(board, limit + 1 - plain), power(board, limit + 1 - distinct));
        for group in sum.groups() {
            let (is_mirrored, mut taken, mut top) = (group.weight != sign, board.none, board.none);
            for &cell in &group.cells {
                top =
                    top.max(take_lowest::<S>(mirrored::<S>(board[cell], is_mirrored), &mut taken));
            }
            for &cell in &group.cells {
                let digits = mirrored::<S>(board[cell], is_mirrored);
                // The products are shifts, which few machines can vary from lane to lane.
                let kept = digits & (top * distinct - 1) & (lowest::<S>(digits) * plain - 1);
                board[cell] = mirrored::<S>(kept, is_mirrored);
            }
        }
    }
    distinct.simd_gt(limit)
}

#[inline(always)]
fn mirrored<S: Simd>(digits: Digits<S>, is_mirrored: bool) -> Digits<S> {
    if is_mirrored { digits.reverse_bits() } else { digits }
}

#[inline(always)]
fn lowest<S: Simd>(digits: Digits<S>) -> Digits<S> {
    digits & !(digits - 1)
}

/// The lowest digit that is not yet taken, and is no less than the least of `digits`.
#[inline(always)]
fn take_lowest<S: Simd>(digits: Digits<S>, taken: &mut Digits<S>) -> Digits<S> {
    let free = lowest::<S>(!(*taken | (lowest::<S>(digits) - 1)));
    *taken |= free;
    free
}

/// Two to this power, which is 0 from 16 on.
#[inline(always)]
fn power<S: Simd>(board: &Board<S>, exponent: Digits<S>) -> Digits<S> {
    let mut power = board.is_empty(exponent & !15).select(board.splat(1), board.none);
    for bit in [1, 2, 4, 8] {
        power = board.is_empty(exponent & bit).select(power, power << u32::from(bit));
    }
    power
}
