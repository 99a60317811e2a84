//! What a candidate hears from groups of two and three. Sums over a house cannot tell that two
//! cells hold the same two digits, so pairs, triples and fish need this.
//!
//! The marks are seen as 9x9 tables of members and their options: a house's cells and their digits,
//! a house's digits and their cells, or a digit's lines and their crossings. Every two or three
//! members pool their options, and a small MLP on the pool's size decides how loudly they speak.

use crate::arithmetic::{Block, Source};
use crate::weights::Parameter;

const GROUPS: usize = 36 + 84;
const GATES: usize = 3;
const GATE_HIDDEN: usize = 8;
/// A candidate hears the groups that its member is in, the others that have its option, and those
/// that have its option twice.
const VOICES: usize = 3;
pub const FEATURES: usize = Members::ALL.len() * GATES * VOICES;

#[derive(Clone, Copy, PartialEq)]
enum Members {
    Cells,
    Digits,
    Lines,
}

#[derive(Clone, Copy)]
enum Houses {
    Rows,
    Columns,
    Boxes,
}

impl Members {
    const ALL: [Self; 3] = [Self::Cells, Self::Digits, Self::Lines];

    fn houses(self) -> &'static [Houses] {
        match self {
            Self::Lines => &[Houses::Rows, Houses::Columns],
            _ => &[Houses::Rows, Houses::Columns, Houses::Boxes],
        }
    }

    /// From house, cell and digit to table, option and member.
    fn tabulate<T: Block>(self, marks: T) -> T {
        match self {
            Self::Cells => marks.fold([9, 9, 1]).swap(),
            Self::Digits => marks,
            Self::Lines => marks.fold([81, 9, 1]).swap(),
        }
    }
}

impl Houses {
    /// Orders the cells house by house; and back again. A candidate has `width` numbers.
    fn turn<T: Block>(self, block: T, width: usize) -> T {
        match self {
            Self::Rows => block,
            Self::Columns => block.fold([9, 9, 9 * width]).swap(),
            Self::Boxes => block.fold([3, 3, 27 * width]).swap(),
        }
    }
}

pub fn parameters() -> Vec<Parameter> {
    vec![
        Parameter::random("pool", [3, GATE_HIDDEN], 1.0),
        Parameter::row("pool_bias", GATE_HIDDEN, 0.0),
        Parameter::random("gate", [GATE_HIDDEN, GATES], 0.1),
        Parameter::row("gate_bias", GATES, -1.3),
    ]
}

struct Constants<T> {
    /// `[9, GROUPS]`: whether a member is in a group.
    membership: T,
    /// `[1, GROUPS]`: 1 for a group of three.
    is_triple: T,
    /// `[81, 9]` each: they hand a table's entries what their row hears, and their column.
    spread: [T; 2],
}

impl<T: Block> Constants<T> {
    fn new(source: &impl Source<Block = T>) -> Self {
        let groups: Vec<u16> = (0..512u16).filter(|it| matches!(it.count_ones(), 2 | 3)).collect();
        Self {
            membership: source.matrix(9, GROUPS, |it, group| (groups[group] >> it & 1).into()),
            is_triple: source.matrix(1, GROUPS, |_, it| (groups[it].count_ones() == 3).into()),
            spread: [9, 1]
                .map(|step| source.matrix(81, 9, |to, from| (to / step % 9 == from).into())),
        }
    }
}

/// `FEATURES` numbers for each candidate.
pub fn heard<S: Source>(source: &S, marks: &S::Block) -> S::Block {
    let (constants, width) = (Constants::new(source), GATES * VOICES);
    let in_houses = |members: Members, houses: Houses| {
        let tables = members.tabulate(houses.turn(marks.clone(), 1)).fold([1, 9, 9]);
        let [once, twice, own] = in_tables(source, &constants, tables);
        let [mut options, mut member] = constants.spread.clone();
        if members == Members::Cells {
            (options, member) = (member, options);
        }
        let own = member.matmul(own);
        let voices = vec![options.clone().matmul(once) - own.clone(), options.matmul(twice), own];
        let heard = Block::join(voices);
        let heard =
            if members == Members::Lines { heard.fold([9, 81, width]).swap() } else { heard };
        houses.turn(heard, width).rows(width)
    };
    let by_members = Members::ALL.map(|members| {
        let heard = members.houses().iter().map(|&houses| in_houses(members, houses));
        heard.reduce(|all, one| all + one).expect("there are houses")
    });
    Block::join(by_members.into())
}

/// From `[tables, 1, option, member]` to the gates' sums, `[tables, 1, 9, GATES]` each: over the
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
    let gates = (gates * is_whole).fold([1, GROUPS, GATES]);
    [once, twice, membership.clone()].map(|heard_by| heard_by.matmul(gates.clone()))
}
