//! The two passes over an unrolled automaton, in every lane at once.

use super::board::{Board, Mask};
use crate::puzzle::{Diagram, Layer};
use fearless_simd::prelude::*;

/// For each node, the lanes in which it can be reached from the start, and those in which the end
/// can then be reached from it.
pub(super) type Marks<S> = [[Mask<S>; 2]];

/// `marks` is only room to work in. Returns the lanes in which no path is left.
#[inline(always)]
pub(super) fn narrow<S: Simd>(
    diagram: &Diagram,
    board: &mut Board<S>,
    marks: &mut Marks<S>,
) -> Mask<S> {
    let (every, marks) = (board.is_empty(board.none), &mut marks[..diagram.node_count()]);
    marks.fill([!every; 2]);
    marks[diagram.start()][0] = every;
    for Layer { cell, edges } in diagram.layers() {
        let offered = board[*cell];
        for edge in edges {
            let is_open = !board.is_empty(offered & edge.digits.bits());
            marks[edge.to as usize][0] |= marks[edge.from as usize][0] & is_open;
        }
    }
    marks[Diagram::END][1] = every;
    for Layer { cell, edges } in diagram.layers().iter().rev() {
        let (offered, mut kept) = (board[*cell], board.none);
        for edge in edges {
            let is_on_the_way = marks[edge.from as usize][0] & marks[edge.to as usize][1];
            let used = is_on_the_way.select(offered & edge.digits.bits(), board.none);
            marks[edge.from as usize][1] |= !board.is_empty(used);
            kept |= used;
        }
        board[*cell] = kept;
    }
    !marks[Diagram::END][0]
}
