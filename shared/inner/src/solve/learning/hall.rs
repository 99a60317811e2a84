//! The counting argument that clause learning cannot make quickly: nine digits do not fit in
//! eight cells.

use super::trail::Trail;
use crate::solve::matching::perfect_matching;

/// Whether each house can give its digits different cells, and each digit its rows different
/// columns.
pub(super) fn can_match(trail: &Trail) -> bool {
    let side = trail.shape.side();
    let matches = |first: usize, step: usize| {
        let options: [u16; 16] = core::array::from_fn(|item| trail.live[first + step * item]);
        perfect_matching(&options[..side], |free| free.trailing_zeros() as usize).is_some()
    };
    (0..side).all(|index| {
        (1..4).all(|kind| matches(256 * kind + 16 * index, 1)) && matches(256 + index, 16)
    })
}
