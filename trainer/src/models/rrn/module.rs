//! The Rule-based Explaining Module: it names the rule of each move that a step made.
//!
//! An MLP on a cell's state cannot tell that two other cells are alike. So each move also gets sums
//! over its houses, of the network's marks before the step. Some pass through gates, which learn
//! when two sets of marks overlap enough to matter.

use super::labels::{POSSIBLE, SURE};
use crate::arithmetic::{Block, Source};
use crate::weights::{Arrays, Parameter, Start};
use shared::engines::Array;
use shared::engines::network::{CELLS, DIGITS};
use shared::engines::rrn::RULES;
use shared::grid::{Cell, House, HouseKind, Shape};
use shared::puzzle::Rules;

const SHAPE: Shape = Shape::NINE;
const HOUSES: usize = 27;
const FEATURES: usize = 11;
/// Two sets of marks have from 0 to 18 between them.
const TOTALS: usize = 2 * DIGITS + 1;
/// Lets a gate open or shut within a few hundred updates.
const GATE_SCALE: f32 = 4.0;
/// What the two sets of each gate are: a digit's places in a box or line, and those in a segment of
/// it; two cells' digits; two digits' places.
const GATES: [&str; 4] = ["box_gate", "line_gate", "cells_gate", "digits_gate"];

pub fn parameters(state_width: usize, width: usize) -> Vec<Parameter> {
    let shut = |name| Parameter {
        start: Start::Constant(-1.0),
        ..Parameter::random(name, [(DIGITS + 1) * TOTALS, 1], 0.0)
    };
    let state = Parameter::matrix("move_state", state_width, width);
    let mut parameters = Vec::from(GATES.map(shut));
    parameters.push(Parameter { start: Start::Random(0.01), ..state });
    for (name, inputs, outputs) in [
        ("move_sums", FEATURES, width),
        ("move_hidden", width, width),
        ("move_rule", width, RULES + 1),
    ] {
        parameters.push(Parameter::matrix(name, inputs, outputs));
        parameters.push(Parameter::random(format!("{name}_bias"), [1, outputs], 0.5));
    }
    parameters
}

/// The gates that make the module's sums those of the rules themselves.
pub fn exact_gates() -> Arrays {
    const WIDE_OPEN: f32 = 8.0;
    let is_confined: fn(usize, usize) -> bool = |shared, total| shared >= 2 && shared == total;
    let is_pair: fn(usize, usize) -> bool = |shared, total| shared == 2 && total == 4;
    let gate = |(name, is_open): (&str, fn(usize, usize) -> bool)| {
        let entry = |at| if is_open(at / TOTALS, at % TOTALS) { WIDE_OPEN } else { -WIDE_OPEN };
        let length = (DIGITS + 1) * TOTALS;
        (name.into(), Array::new(&[length, 1], (0..length).map(entry).collect()))
    };
    GATES.into_iter().zip([is_confined, is_confined, is_pair, is_pair]).map(gate).collect()
}

/// What the module sees of one step. Each block is `[positions, 1, CELLS, _]`.
pub struct Module<'a, S: Source> {
    pub source: &'a S,
    pub cells: S::Block,
    /// The digits' logits before the step, and after it.
    pub logits: [S::Block; 2],
    /// After the step.
    pub state: S::Block,
}

/// `labels::Reached`, as 0 or 1 for each candidate.
struct Reached<T> {
    placed: T,
    open: T,
    possible: T,
}

impl<S: Source> Module<'_, S> {
    /// The logits of each rule and of none, for these rows among all the positions' candidates.
    pub fn scores(&self, rows: &[usize]) -> S::Block {
        let cells: Vec<usize> = rows.iter().map(|row| row / DIGITS).collect();
        self.named(self.features_and_moves().0.pick(rows), self.of_states().pick(&cells))
    }

    /// Those logits for every candidate, and 1 for each that was moved.
    pub fn every_score(&self) -> (S::Block, S::Block) {
        let ((features, moves), of_states) = (self.features_and_moves(), self.of_states());
        let (width, cells) = (of_states.dims()[3], each_cell(|it| [SHAPE.index_of(it); DIGITS]));
        (self.named(features, of_states.fold([1, CELLS, width]).pick(&cells).rows(width)), moves)
    }

    /// For a single position, the chance that a move was made by each rule.
    pub fn rules(&self) -> S::Block {
        let (scores, moves) = self.every_score();
        let chances = (scores.softmax() * moves.rows(1)).highest();
        chances.matmul(self.ones_where(RULES + 1, RULES, |from, to| from == to))
    }

    /// Given `exact_gates`, a row for each candidate, with a 1 for its label if it was moved.
    pub fn labels(&self) -> S::Block {
        let (marks, moves, is_placed) = self.marks_and_moves();
        let [a, b, c, in_cell, pointed, claimed, own_pairs, pairs, twins_in_cell, own_twins] =
            self.sums(marks);
        let is_alone = |count: S::Block| not(count.above(1.5));
        // A pair is counted from both its ends, and does not remove its own marks.
        let removals =
            [pointed, claimed, pairs - own_pairs.scale(2.0), twins_in_cell - own_twins.scale(2.0)];
        let singles = [is_alone(a) + is_alone(b) + is_alone(c), is_alone(in_cell)];
        let singles = singles.map(|reasons| reasons * is_placed.clone());
        let removals = removals.map(|reasons| reasons * not(is_placed.clone()));
        let (mut unnamed, mut labels) = (moves, Vec::new());
        for reasons in singles.into_iter().chain(removals) {
            let named = unnamed.clone() * reasons.above(0.5);
            unnamed = unnamed - named.clone();
            labels.push(named.rows(1));
        }
        labels.push(unnamed.rows(1));
        Block::join(labels)
    }

    fn of_states(&self) -> S::Block {
        self.state.clone().rows(self.state.dims()[3]).matmul(self.source.weight("move_state"))
    }

    fn named(&self, features: S::Block, of_states: S::Block) -> S::Block {
        let hidden = (self.source.dense("move_sums", features) + of_states).relu();
        self.source.dense("move_rule", self.source.dense("move_hidden", hidden).relu())
    }

    /// The marks before the step, those that it moved, and the digits that are placed after it.
    fn marks_and_moves(&self) -> (S::Block, S::Block, S::Block) {
        let [before, after] = self.logits.clone().map(|logits| self.reached(logits));
        let marks = before.open * before.possible;
        let moves = marks.clone() * (after.placed.clone() + after.open * not(after.possible));
        (marks, moves, after.placed)
    }

    fn features_and_moves(&self) -> (S::Block, S::Block) {
        let (marks, moves, placed) = self.marks_and_moves();
        let features = self.sums(marks).into_iter().chain([placed]);
        // None is negative. Without the ReLU, tract multiplies by each column on its own.
        (Block::join(features.map(|it| it.rows(1)).collect()).relu(), moves)
    }

    fn reached(&self, logits: S::Block) -> Reached<S::Block> {
        let [given, blank] = [|value, digit| value == digit + 1, |value, _| value == 0]
            .map(|is_one| self.cells.clone().through(self.ones_where(DIGITS + 1, DIGITS, is_one)));
        let beliefs = logits.softmax();
        let placed = given + blank * beliefs.clone().above(SURE);
        let seen = over_houses(by_house(placed.clone()).sum(2)) + self.across(placed.clone());
        Reached { placed, open: not(seen.above(0.5)), possible: beliefs.above(POSSIBLE) }
    }

    /// For each candidate, all the features but whether it was placed.
    fn sums(&self, marks: S::Block) -> [S::Block; FEATURES - 1] {
        let [box_gate, line_gate, cells_gate, digits_gate] = GATES;
        let blocks = by_house(marks.clone());
        let counts = blocks.clone().sum(2).fold([1, HOUSES, DIGITS]);
        let count_in = |kind: usize| counts.clone().pick(&each_cell(|it| [houses_of(it)[kind]]));

        let segments = segments();
        let cells: Vec<usize> = segments.iter().flat_map(|&houses| indices_in(houses)).collect();
        let shared = pool(marks.clone(), &cells, segments.len());
        // A segment that holds a digit of its `base` house speaks to the rest of its other house.
        let confined = |gate: &str, base: usize| {
            let bases: Vec<usize> = segments.iter().map(|houses| index_of(houses[base])).collect();
            let gates = self.gate(gate, shared.clone(), counts.clone().pick(&bases));
            let heard = each_cell(|cell| {
                let has = move |house: House| rules().cells_of(house).contains(cell);
                let each = segments.iter().enumerate();
                each.filter(move |(_, it)| has(it[1 - base]) && !has(it[base])).map(|it| it.0)
            });
            pool(gates, &heard, CELLS)
        };

        let turned = transposed(blocks.clone());
        let by_cells = self.twinned(cells_gate, blocks.clone(), turned.clone());
        let by_digits = by_cell(transposed(self.twinned(digits_gate, turned, blocks)));
        [
            count_in(0),
            count_in(1),
            count_in(2),
            self.across(marks),
            confined(box_gate, 0),
            confined(line_gate, 1),
            by_cell(by_cells.clone()),
            over_houses(by_cells.sum(2)),
            self.across(by_digits.clone()),
            by_digits,
        ]
    }

    /// For each mark of a house, how many other rows that are like its own have it too.
    fn twinned(&self, gate: &str, marks: S::Block, turned: S::Block) -> S::Block {
        let sizes = self.across(marks.clone());
        let totals = sizes.clone() + transposed(sizes);
        let gates = self.gate(gate, marks.clone().matmul(turned), totals);
        let others = self.ones_where(DIGITS, DIGITS, |a, b| a != b);
        (gates * others).matmul(marks.clone()) * marks
    }

    /// A gate is a learned table, by the marks that two sets share and the marks that they have.
    fn gate(&self, name: &str, shared: S::Block, totals: S::Block) -> S::Block {
        let table = self.source.weight(name).scale(GATE_SCALE).sigmoid();
        (shared.scale(TOTALS as f32) + totals).look_up(table)
    }

    /// Each row's sum, in all of its columns.
    fn across(&self, x: S::Block) -> S::Block {
        x.through(self.ones_where(DIGITS, DIGITS, |_, _| true))
    }

    fn ones_where(
        &self,
        rows: usize,
        columns: usize,
        is_one: fn(usize, usize) -> bool,
    ) -> S::Block {
        self.source.matrix(rows, columns, |row, column| f32::from(is_one(row, column)))
    }
}

fn rules() -> &'static Rules {
    Rules::classic(SHAPE)
}

fn not<T: Block>(x: T) -> T {
    x.scale(-1.0).shift(1.0)
}

/// From a row for each cell to a matrix for each house.
fn by_house<T: Block>(x: T) -> T {
    x.pick(&seats()).fold([HOUSES, DIGITS, DIGITS])
}

/// The reverse, added up over a cell's three houses.
fn by_cell<T: Block>(x: T) -> T {
    let (seats, mut rows) = (seats(), Vec::from_iter(0..HOUSES * DIGITS));
    rows.sort_by_key(|&row| seats[row]);
    pool(x.fold([1, HOUSES * DIGITS, DIGITS]), &rows, CELLS)
}

/// From a row for each house to each cell's sum of its three.
fn over_houses<T: Block>(x: T) -> T {
    pool(x.fold([1, HOUSES, DIGITS]), &each_cell(houses_of), CELLS)
}

/// Cuts these rows into `count` equal runs, and adds up each.
fn pool<T: Block>(x: T, rows: &[usize], count: usize) -> T {
    x.pick(rows).fold([count, rows.len() / count, DIGITS]).sum(2).fold([1, count, DIGITS])
}

fn transposed<T: Block>(houses: T) -> T {
    houses.fold([DIGITS, DIGITS, 1]).swap().fold([HOUSES, DIGITS, DIGITS])
}

fn each_cell<I: IntoIterator<Item = usize>>(rows: impl Fn(Cell) -> I) -> Vec<usize> {
    SHAPE.cells().iter().flat_map(rows).collect()
}

fn index_of(house: House) -> usize {
    rules().houses().position(|it| it == house).expect("it is a house of this shape")
}

fn houses_of(cell: Cell) -> [usize; 3] {
    rules().homes(cell).map(index_of)
}

/// The cells that are in all of these houses.
fn indices_in<const N: usize>(houses: [House; N]) -> Vec<usize> {
    let cells = houses.iter().fold(SHAPE.cells(), |cells, &house| cells & rules().cells_of(house));
    cells.iter().map(|cell| SHAPE.index_of(cell)).collect()
}

/// Each house's cells in turn.
fn seats() -> Vec<usize> {
    rules().houses().flat_map(|house| indices_in([house])).collect()
}

/// Each box with each line that crosses it.
fn segments() -> Vec<[House; 2]> {
    let lines = || rules().houses().filter(|house| house.kind() != HouseKind::Box);
    let pairs = rules().houses_of_kind(HouseKind::Box).flat_map(|a| lines().map(move |b| [a, b]));
    pairs.filter(|&[a, b]| rules().cells_of(a).intersects(rules().cells_of(b))).collect()
}
