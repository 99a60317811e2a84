//! Summing messages up to the groups, and spreading the groups' replies back down.
//!
//! Segments, lines and regions have a sum for each digit. A cell has one, and the grid has the mean
//! of the cells'. Going up is a sum and going down a broadcast, each the other's gradient, so one
//! pair of functions serves both passes.

use super::super::{GROUPS, HOUSE_MEMBERS, HOUSE_SCALE, SEGMENT_MEMBERS, SEGMENT_SCALE};
use super::layers::{Group, GroupTape, Matrix, Sums, zeros};
use super::vector::{Lane, Vectors, floats, to_lanes};
use crate::weights::Arrays;
use shared::engines::Array;

/// A puzzle's wires, as lists.
pub struct Layout {
    pub side: usize,
    /// For segments, lines and regions: the cells of each.
    members: [Vec<Vec<usize>>; 3],
    /// For each cell: its groups, counted through the three kinds.
    homes: Vec<Vec<usize>>,
}

impl Layout {
    pub fn new(wires: [&Array; 3]) -> Self {
        let cells = wires[0].shape[1];
        let list = |row: &[f32]| (0..cells).filter(|&cell| row[cell] != 0.0).collect::<Vec<_>>();
        let members = wires.map(|wire| wire.data.chunks(cells).map(list).collect::<Vec<_>>());
        let mut homes = vec![Vec::new(); cells];
        for (group, cells) in members.iter().flatten().enumerate() {
            cells.iter().for_each(|&cell| homes[cell].push(group));
        }
        Self { side: cells.isqrt(), members, homes }
    }

    /// For each sum of a level, how many idle messages even it out.
    fn shortfalls(&self, level: usize) -> Vec<f32> {
        match level {
            0 => self.members[0].iter().map(|it| SEGMENT_MEMBERS - it.len() as f32).collect(),
            _ => vec![HOUSE_MEMBERS - self.side as f32],
        }
    }
}

/// Rows for the segments, and then for each of `GROUPS`.
type Levels = [Vec<Lane>; 5];

const SCALES: [f32; 5] = [SEGMENT_SCALE, HOUSE_SCALE, HOUSE_SCALE, HOUSE_SCALE, HOUSE_SCALE];

pub struct Exchange {
    vectors: Vectors,
    segment: Matrix,
    groups: [Group; 4],
    idle: Option<Vec<Lane>>,
}

pub struct ExchangeTape {
    segments: Vec<Lane>,
    groups: [GroupTape; 4],
}

impl Exchange {
    pub fn new(vectors: Vectors, weights: &Arrays) -> Self {
        let groups = GROUPS.map(|group| Group::new(vectors, weights, group));
        let idle = weights.get("idle").map(|idle| to_lanes(&idle.data));
        Self { vectors, segment: Matrix::new(vectors, weights, "segment"), groups, idle }
    }

    /// Adds what each candidate hears to `out`.
    pub fn forward(&self, layout: &Layout, out: &mut [Lane], messages: &[Lane]) -> ExchangeTape {
        let mut levels = self.up(layout, messages, SCALES, 1.0 / layout.homes.len() as f32);
        for (idle, (level, sums)) in self.idle.iter().cycle().zip(levels.iter_mut().enumerate()) {
            let shortfalls = layout.shortfalls(level);
            let parts = sums.len() / shortfalls.len();
            for (sums, short) in sums.chunks_mut(parts).zip(shortfalls).filter(|it| it.1 != 0.0) {
                self.vectors.spread(
                    sums,
                    idle,
                    parts / idle.len(),
                    idle.len(),
                    short * SCALES[level],
                );
            }
        }
        let [segments, rest @ ..] = levels;
        let mut replies: Levels = Default::default();
        replies[0] = self.segment.apply(floats(&segments));
        let mut rest = rest.into_iter();
        let groups = std::array::from_fn(|index| {
            let (reply, tape) = self.groups[index].forward(rest.next().unwrap_or_default());
            replies[index + 1] = reply;
            tape
        });
        self.down(layout, out, replies, [1.0; 5], 1.0);
        ExchangeTape { segments, groups }
    }

    /// Gives the messages' gradient.
    pub fn backward(
        &self,
        layout: &Layout,
        sums: &mut Sums,
        tape: &ExchangeTape,
        gradient: &[Lane],
    ) -> Vec<Lane> {
        let replies = self.up(layout, gradient, [1.0; 5], 1.0);
        let levels: Levels = std::array::from_fn(|level| match level.checked_sub(1) {
            None => self.segment.backward(sums, &tape.segments, &replies[0]),
            Some(index) => self.groups[index].backward(sums, &tape.groups[index], &replies[level]),
        });
        if let Some(idle) = sums.get_mut("idle") {
            for (level, rows) in levels.iter().enumerate() {
                let (shortfalls, width) = (layout.shortfalls(level), idle.len());
                let parts = rows.chunks(rows.len() / shortfalls.len()).zip(shortfalls);
                for (rows, short) in parts.filter(|it| it.1 != 0.0) {
                    let add = |row| self.vectors.spread(idle, row, 1, width, short * SCALES[level]);
                    rows.chunks(width).for_each(add);
                }
            }
        }
        let mut out = zeros(gradient.len());
        self.down(layout, &mut out, levels, SCALES, 1.0 / layout.homes.len() as f32);
        out
    }

    /// The grid's sum is that of the cells' sums, times `of_cells`.
    fn up(&self, layout: &Layout, candidates: &[Lane], scales: [f32; 5], of_cells: f32) -> Levels {
        let (cells, per_cell) = (layout.homes.len(), candidates.len() / layout.homes.len());
        let [segments, lines, regions] = [0, 1, 2].map(|level| {
            let mut sums = zeros(layout.members[level].len() * per_cell);
            self.vectors.add_listed(&mut sums, candidates, &layout.members[level], scales[level]);
            sums
        });
        let row = per_cell / layout.side;
        let (mut by_cell, mut whole) = (zeros(cells * row), zeros(row));
        self.vectors.gather(&mut by_cell, candidates, layout.side, row, scales[3]);
        self.vectors.gather(&mut whole, &by_cell, cells, row, of_cells);
        [segments, lines, regions, by_cell, whole]
    }

    fn down(
        &self,
        layout: &Layout,
        out: &mut [Lane],
        levels: Levels,
        scales: [f32; 5],
        to_cells: f32,
    ) {
        let [segments, lines, regions, mut by_cell, whole] = levels;
        let mut replies = Vec::with_capacity(segments.len() + lines.len() + regions.len());
        for (level, scale) in [segments, lines, regions].iter().zip(scales) {
            let start = replies.len();
            replies.resize(start + level.len(), Lane::ZERO);
            self.vectors.spread(&mut replies[start..], level, 1, level.len(), scale);
        }
        self.vectors.add_listed(out, &replies, &layout.homes, 1.0);
        self.vectors.spread(&mut by_cell, &whole, layout.homes.len(), whole.len(), to_cells);
        self.vectors.spread(out, &by_cell, layout.side, whole.len(), scales[3]);
    }
}
