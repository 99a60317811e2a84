//! What a candidate hears from groups of two and three. Sums over a house cannot tell that two
//! cells hold the same two digits, so pairs, triples and fish need this.
//!
//! The marks are seen as square tables of members and their options: a house's cells and their digits,
//! a house's digits and their cells, or a digit's lines and their crossings. Every two or three
//! members pool their options, and a small MLP on the pool's size decides how loudly they speak.

use super::forward::Wires;
use crate::arithmetic::{Block, Source};
use crate::weights::Parameter;

const GATES: usize = 3;
const GATE_HIDDEN: usize = 8;
/// A candidate hears the groups that its member is in, the others that have its option, and those
/// that have its option twice.
const VOICES: usize = 3;
/// Members are cells, digits or lines.
pub const FEATURES: usize = 3 * GATES * VOICES;

pub fn parameters() -> Vec<Parameter> {
    vec![
        Parameter::random("pool", [3, GATE_HIDDEN], 1.0),
        Parameter::row("pool_bias", GATE_HIDDEN, 0.0),
        Parameter::random("gate", [GATE_HIDDEN, GATES], 0.1),
        Parameter::row("gate_bias", GATES, -1.3),
    ]
}

/// What follows from the size alone.
struct Constants<T> {
    /// `[side, groups]`: whether a member is in a group.
    membership: T,
    /// `[1, groups]`: 1 for a group of three.
    is_triple: T,
    /// `[side * side, side]` each: they hand a table's entries what their row hears, and their column.
    spread: [T; 2],
}

impl<T: Block> Constants<T> {
    fn new(Wires { membership, identity, .. }: &Wires<T>) -> Self {
        let (side, ones) = (identity.dims()[3], identity.clone().sum(2));
        let spread = |[outer, inner]: [usize; 2]| {
            let repeats = ones.clone().reshape([1, inner, outer, 1]);
            (identity.clone().reshape([1, outer, inner, side]) * repeats).rows(side)
        };
        Self {
            membership: membership.clone(),
            is_triple: membership.clone().sum(2).shift(-2.0),
            spread: [[side, 1], [1, side]].map(spread),
        }
    }
}

/// `FEATURES` numbers for each candidate.
pub fn heard<S: Source>(source: &S, marks: &S::Block, wires: &Wires<S::Block>) -> S::Block {
    let (constants, width) = (Constants::new(wires), GATES * VOICES);
    let (side, [_, _, seats, cells]) = (wires.identity.dims()[3], wires.seats.dims());
    // What each entry hears: by option and then member, or the other way round.
    let voices = |tables: S::Block, by_member: bool| {
        let [once, twice, own] = in_tables(source, &constants, tables.fold([1, side, side]));
        let [options, member] =
            [by_member, !by_member].map(|it| &constants.spread[usize::from(it)]);
        let own = member.clone().matmul(own);
        let [once, twice] = [once, twice].map(|sums| options.clone().matmul(sums));
        Block::join(vec![once - own.clone(), twice, own])
    };

    let seated = wires.seats.clone().matmul(marks.clone().fold([1, cells, side]));
    let unseat = wires.seats.clone().transposed();
    let in_houses =
        |heard: S::Block| unseat.clone().matmul(heard.fold([1, seats, side * width])).rows(width);
    let of_cells = in_houses(voices(seated.clone().fold([side, side, 1]).swap(), true));
    let of_digits = in_houses(voices(seated, false));

    let of_lines = |marks: S::Block| {
        voices(marks.fold([cells, side, 1]).swap(), false).fold([side, cells, width]).swap()
    };
    let turn = |block: S::Block, width: usize| block.fold([side, side, side * width]).swap();
    let of_rows = turn(of_lines(turn(marks.clone(), 1)), width).rows(width);
    Block::join(vec![of_cells, of_digits, of_lines(marks.clone()).rows(width) + of_rows])
}

/// From `[tables, 1, option, member]` to the gates' sums, `[tables, 1, side, GATES]` each: over the
/// groups that have an option, that have it twice, and that a member is in.
fn in_tables<S: Source>(
    source: &S,
    constants: &Constants<S::Block>,
    tables: S::Block,
) -> [S::Block; 3] {
    let Constants { membership, is_triple, .. } = constants;
    let holders = tables.clone().through(membership.clone());
    let (once, twice) = (holders.clone().clamp(0.0, 1.0), holders.shift(-1.0).clamp(0.0, 1.0));
    let sizes = tables.sum(2);
    let not = |count: S::Block| count.clamp(0.0, 1.0).scale(-1.0).shift(1.0);
    // A group with a member that is already placed is silent, as a dead candidate is.
    let is_whole = not(not(sizes.clone()).through(membership.clone()));
    // Reciprocals keep the small counts apart, and those are the ones that matter.
    let smallness = |count: S::Block, usual: f32| {
        count.clamp(2.0, 81.0).reciprocal().scale(3.0 * usual).shift(-3.0)
    };
    let pool = [
        smallness(once.clone().sum(2), 4.0),
        smallness(sizes.through(membership.clone()), 6.0),
        (is_whole.clone() * is_triple.clone()).scale(2.0).shift(-1.0),
    ];
    let pool = Block::join(pool.map(|count| count.rows(1)).into());
    let gates = source.dense("gate", source.dense("pool", pool).relu()).scale(3.0).sigmoid();
    let is_whole = is_whole.rows(1).matmul(source.matrix(1, GATES, |_, _| 1.0));
    let gates = (gates * is_whole).fold([1, membership.dims()[3], GATES]);
    [once, twice, membership.clone()].map(|heard_by| heard_by.matmul(gates.clone()))
}
