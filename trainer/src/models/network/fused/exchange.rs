//! Summing messages up to the groups, and spreading the groups' replies back down.
//!
//! ```text
//! candidates ─┬─ row parts ─┬─ rows          a part is the three cells that a line
//!             │             └─ boxes         shares with a box, for one digit
//!             ├─ column parts ─ columns
//!             └─ cells ──────── grid
//! ```
//! Going up is a sum and going down a broadcast, each the other's gradient. So one pair of
//! functions serves both passes.

use super::super::{CELL_SCALE, GRID_SCALE, GROUPS, HOUSE_SCALE, SEGMENT_SCALE};
use super::layers::{Group, GroupTape, Matrix, Sums, zeros};
use super::vector::{Lane, Vectors, floats};
use crate::weights::Arrays;
use shared::engines::network::{CANDIDATES, CELLS, DIGITS};
use std::array::from_fn;

/// How a level of the tree is made from the one below: its `count` members lie `stride` rows apart.
#[derive(Clone, Copy)]
struct Fold {
    count: usize,
    stride: usize,
    scale: f32,
}

/// Row parts, column parts and cells, from candidates.
const BRANCHES: [Fold; 3] = [
    Fold { count: 3, stride: DIGITS, scale: SEGMENT_SCALE },
    Fold { count: 3, stride: 9 * DIGITS, scale: SEGMENT_SCALE },
    Fold { count: DIGITS, stride: 1, scale: CELL_SCALE },
];

/// Rows, boxes, columns and the grid: each with its branch, and its MLP among `GROUPS`.
const LEAVES: [(Fold, usize, usize); 4] = [
    (Fold { count: 3, stride: DIGITS, scale: HOUSE_SCALE }, 0, 0),
    (Fold { count: 3, stride: 3 * DIGITS, scale: HOUSE_SCALE }, 0, 1),
    (Fold { count: 3, stride: 9 * DIGITS, scale: HOUSE_SCALE }, 1, 0),
    (Fold { count: CELLS, stride: 1, scale: GRID_SCALE }, 2, 3),
];
const CELL_GROUP: usize = 2;

struct Tree {
    branches: [Vec<Lane>; 3],
    leaves: [Vec<Lane>; 4],
}

pub struct Exchange {
    vectors: Vectors,
    segment: Matrix,
    groups: [Group; 4],
}

pub struct ExchangeTape {
    parts: [Vec<Lane>; 2],
    cells: GroupTape,
    leaves: Vec<GroupTape>,
}

/// Messages are scaled on the way up, and so their gradients on the way down.
#[derive(Clone, Copy)]
enum Scaled {
    Yes,
    No,
}

impl Fold {
    fn scale(self, scaled: Scaled) -> f32 {
        match scaled {
            Scaled::Yes => self.scale,
            Scaled::No => 1.0,
        }
    }
}

impl Exchange {
    pub fn new(vectors: Vectors, weights: &Arrays) -> Self {
        let groups = GROUPS.map(|group| Group::new(vectors, weights, group));
        Self { vectors, segment: Matrix::new(vectors, weights, "segment"), groups }
    }

    /// Adds what each candidate hears to `out`.
    pub fn forward(&self, out: &mut [Lane], messages: &[Lane]) -> ExchangeTape {
        let Tree { branches: [across, down, cells], leaves } = self.up(messages, Scaled::Yes);
        let (cell_replies, cells) = self.groups[CELL_GROUP].forward(cells);
        let branches =
            [self.segment.apply(floats(&across)), self.segment.apply(floats(&down)), cell_replies];
        let (mut leaves, mut tapes) = (leaves, Vec::new());
        for (leaf, (_, _, group)) in leaves.iter_mut().zip(LEAVES) {
            let (reply, tape) = self.groups[group].forward(std::mem::take(leaf));
            *leaf = reply;
            tapes.push(tape);
        }
        self.down(out, Tree { branches, leaves }, Scaled::No);
        ExchangeTape { parts: [across, down], cells, leaves: tapes }
    }

    /// Gives the messages' gradient.
    pub fn backward(&self, sums: &mut Sums, tape: &ExchangeTape, gradient: &[Lane]) -> Vec<Lane> {
        let replies = self.up(gradient, Scaled::No);
        let branches = [
            self.segment.backward(sums, &tape.parts[0], &replies.branches[0]),
            self.segment.backward(sums, &tape.parts[1], &replies.branches[1]),
            self.groups[CELL_GROUP].backward(sums, &tape.cells, &replies.branches[2]),
        ];
        let leaves = from_fn(|i| {
            self.groups[LEAVES[i].2].backward(sums, &tape.leaves[i], &replies.leaves[i])
        });
        let mut out = zeros(gradient.len());
        self.down(&mut out, Tree { branches, leaves }, Scaled::Yes);
        out
    }

    fn up(&self, candidates: &[Lane], scaled: Scaled) -> Tree {
        let row = candidates.len() / CANDIDATES;
        let gather = |source: &[Lane], fold: Fold| {
            let mut out = zeros(source.len() / fold.count);
            self.vectors.gather(
                &mut out,
                source,
                fold.count,
                fold.stride * row,
                fold.scale(scaled),
            );
            out
        };
        let branches = BRANCHES.map(|fold| gather(candidates, fold));
        let leaves = LEAVES.map(|(fold, branch, _)| gather(&branches[branch], fold));
        Tree { branches, leaves }
    }

    fn down(&self, candidates: &mut [Lane], mut tree: Tree, scaled: Scaled) {
        let row = candidates.len() / CANDIDATES;
        let spread = |out: &mut [Lane], source: &[Lane], fold: Fold| {
            self.vectors.spread(out, source, fold.count, fold.stride * row, fold.scale(scaled));
        };
        for (leaf, (fold, branch, _)) in tree.leaves.iter().zip(LEAVES) {
            spread(&mut tree.branches[branch], leaf, fold);
        }
        for (branch, fold) in tree.branches.iter().zip(BRANCHES) {
            spread(candidates, branch, fold);
        }
    }
}
