//! One round of deductions, on a board in each lane at once and with no branches.

use super::board::{DIGITS, FIELD_BITS, GUARDS, ONES, WORDS};
use super::vector::{MAX_LANES, Vector};

/// Boards side by side: word `w` of lane `l` is at `w * LANES + l`. After the boards' words comes
/// one more, which tells whether a sweep placed anything.
#[repr(align(64))]
pub(super) struct Lanes(pub [u32; (WORDS + 1) * MAX_LANES]);

/// Sets of lanes, a bit for each.
pub(super) struct Outcome {
    /// The board has no solution.
    pub dead: u32,
    /// Some cell has several candidates. A board that is neither dead nor open is solved.
    pub open: u32,
    /// Some digit found its cell in a box. Waiting for lesser changes costs more than a guess.
    pub moving: u32,
}

/// Writes its body out once for each of 0, 1 and 2, so that arrays of vectors become registers
/// even in a build for size.
macro_rules! three {
    ($index:ident => $body:expr) => {
        [
            {
                let $index = 0;
                $body
            },
            {
                let $index = 1;
                $body
            },
            {
                let $index = 2;
                $body
            },
        ]
    };
}

/// A box by row and column, in each of the three bands.
type Stack<V> = [[V; 3]; 3];

#[derive(Clone, Copy)]
struct Counters<V> {
    dead: V,
    open: V,
    checksum: V,
}

#[inline(always)]
pub(super) fn sweep<V: Vector>(lanes: &mut Lanes) -> Outcome {
    let zero = V::splat(0);
    let mut tally = Counters { dead: zero, open: zero, checksum: zero };
    let mut others = [rows(&load::<V>(lanes, 1)), rows(&load::<V>(lanes, 2))];
    for index in 0..3 {
        let mut stack = load(lanes, index);
        let in_rows = narrow(&mut stack, others, &mut tally);
        three!(row => three!(column => {
            stack[row][column].store(&mut lanes.0[(9 * row + 3 * index + column) * V::LANES..])
        }));
        others = [others[1], in_rows];
    }
    let checksums = &mut lanes.0[WORDS * V::LANES..];
    let moving = (V::load(checksums) ^ tally.checksum).nonzero();
    tally.checksum.store(checksums);
    Outcome { dead: tally.dead.nonzero(), open: tally.open.nonzero(), moving }
}

#[inline(always)]
fn load<V: Vector>(lanes: &Lanes, index: usize) -> Stack<V> {
    three!(row => three!(column => V::load(&lanes.0[(9 * row + 3 * index + column) * V::LANES..])))
}

/// Narrows a stack, given the digits that each row of the other two can hold, and returns its own.
#[inline(always)]
fn narrow<V: Vector>(stack: &mut Stack<V>, others: [[V; 3]; 2], tally: &mut Counters<V>) -> [V; 3] {
    let allowed = leaving_room(others[0], others[1]);
    *stack = three!(row => three!(column => stack[row][column] & allowed[row]));

    naked_singles(stack, tally);

    let in_columns = three!(column => stack[0][column] | stack[1][column] | stack[2][column]);
    let allowed = leaving_room(
        three!(column => rotate_bands(in_columns[column], 1)),
        three!(column => rotate_bands(in_columns[column], 2)),
    );
    *stack = three!(row => three!(column => stack[row][column] & allowed[column]));
    let in_columns = three!(column => in_columns[column] & allowed[column]);

    let unplaced = in_several(rows(stack)) | in_several(in_columns);
    hidden_singles(stack, unplaced);
    tally.checksum = tally.checksum + unplaced;

    let in_rows = rows(stack);
    tally.dead = tally.dead | ((in_rows[0] | in_rows[1] | in_rows[2]) ^ V::splat(DIGITS));

    in_rows
}

#[inline(always)]
fn rows<V: Vector>(stack: &Stack<V>) -> [V; 3] {
    three!(row => stack[row][0] | stack[row][1] | stack[row][2])
}

/// A digit takes a different line in each of three boxes. Given the digits that the lines can
/// hold in two boxes, these are the ones that they can hold in the third. This one rule covers
/// the peers of a placed digit, pointing and claiming.
#[inline(always)]
fn leaving_room<V: Vector>(first: [V; 3], second: [V; 3]) -> [V; 3] {
    three!(line => {
        let (next, last) = ((line + 1) % 3, (line + 2) % 3);
        (first[next] & second[last]) | (first[last] & second[next])
    })
}

/// Leaves litter above the top field, which masking a board with it ignores.
#[inline(always)]
fn rotate_bands<V: Vector>(word: V, bands: u32) -> V {
    word.shift_up(bands * FIELD_BITS) | word.shift_down((3 - bands) * FIELD_BITS)
}

#[inline(always)]
fn in_several<V: Vector>([a, b, c]: [V; 3]) -> V {
    (a & b) | (c & (a | b))
}

/// All nine digits in each field whose guard bit is set.
#[inline(always)]
fn spread<V: Vector>(word: V) -> V {
    let guards = word & V::splat(GUARDS);
    guards - guards.shift_down(9)
}

/// Takes the digit of a cell that has only one from the rest of its box.
#[inline(always)]
fn naked_singles<V: Vector>(stack: &mut Stack<V>, tally: &mut Counters<V>) {
    let zero = V::splat(0);
    let (mut taken, mut sum, mut borrows) = (zero, zero, zero);
    let singles = three!(row => three!(column => {
        let cell = stack[row][column];
        let less_one = cell - V::splat(ONES);
        borrows = borrows | less_one;
        let single = cell & spread(V::splat(GUARDS) - (cell & less_one));
        taken = taken | single;
        sum = sum + single;
        single
    }));
    // An empty cell borrows from its guard, and a digit taken twice makes the sum carry.
    tally.dead = tally.dead | (borrows & V::splat(GUARDS)) | (sum ^ taken);
    tally.open = tally.open | (taken ^ V::splat(DIGITS));
    *stack = three!(row => three!(column => {
        stack[row][column].without(taken) | singles[row][column]
    }));
}

/// Gives a cell to a digit that has no other place in the box. A hidden single of a row or a
/// column becomes one of its box by `leaving_room`. If two digits need one cell, the lower gets
/// it, and the box is then seen to lack the other.
#[inline(always)]
fn hidden_singles<V: Vector>(stack: &mut Stack<V>, unplaced: V) {
    *stack = three!(row => three!(column => {
        let cell = stack[row][column];
        let hidden = cell.without(unplaced);
        let negated = V::splat(GUARDS) - hidden;
        (cell & spread(negated)) | (hidden & negated)
    }));
}
