//! From pencil marks to a logit for each candidate and rule, for training and for export alike.

use super::groups;
use crate::arithmetic::{Block, Source};
use crate::weights::{Parameter, Start};
use shared::engines::reasoner::RULES;

const SEGMENTS: usize = 54;
/// Keeps a sum near the size of one message.
const SUM_SCALE: f32 = 0.5;
const LOGIT_SCALE: f32 = 3.0;

/// There is a read-out for every rule, taught or not, so that any run can start from any other.
pub fn parameters(width: usize) -> Vec<Parameter> {
    let mut parameters = groups::parameters();
    parameters.extend([
        Parameter::random("start", [groups::FEATURES, width], 0.2),
        Parameter::row("start_bias", width, 1.0),
        Parameter::random("readout", [width, RULES.len()], 0.05),
        Parameter::row("readout_bias", RULES.len(), -1.0),
    ]);
    // Small at first, since a house's sums would otherwise swamp the state.
    let matrix = |name: &str| Parameter {
        start: Start::Random(0.5 / (width as f32).sqrt()),
        ..Parameter::matrix(name, width, width)
    };
    for name in ["send", "segment", "reply", "own", "up"] {
        parameters.extend([matrix(name), Parameter::row(format!("{name}_bias"), width, 0.0)]);
    }
    parameters
        .extend(["segment_line", "segment_box", "reply_line", "reply_box", "rivals"].map(matrix));
    parameters
}

/// Who hears whom, as matrices of 0 and 1: products suit every device better than indexing does.
/// A segment is the three cells that a box shares with a row or with a column.
struct Wiring<T> {
    cells_to_segments: T,
    segments_to_cells: T,
    rest_of_line: T,
    rest_of_box: T,
    rest_of_cell: T,
}

impl<T: Block> Wiring<T> {
    fn new(source: &impl Source<Block = T>) -> Self {
        let holds = |segment: usize, cell: usize| {
            let turned = if segment < SEGMENTS / 2 { cell } else { 81 + cell % 9 * 9 + cell / 9 };
            f32::from(turned / 3 == segment)
        };
        let others = |size: usize, group: fn(usize) -> usize| {
            source.matrix(size, size, |a, b| f32::from(a != b && group(a) == group(b)))
        };
        Self {
            cells_to_segments: source.matrix(SEGMENTS, 81, |it, cell| SUM_SCALE * holds(it, cell)),
            segments_to_cells: source.matrix(81, SEGMENTS, |cell, it| SUM_SCALE * holds(it, cell)),
            rest_of_line: others(SEGMENTS, |segment| segment / 3),
            rest_of_box: others(SEGMENTS, |segment| segment / 9 * 3 + segment % 3),
            rest_of_cell: others(9, |_| 0).scale(SUM_SCALE),
        }
    }
}

/// `[1, 1, positions * CANDIDATES, rules]`, for the first `rules` rules.
pub fn logits<S: Source>(source: &S, marks: S::Block, passes: usize, rules: usize) -> S::Block {
    let wiring = Wiring::new(source);
    let mut state =
        source.dense("start", groups::heard(source, &marks).rows(groups::FEATURES)).relu();
    let width = state.dims()[3];
    let alive = marks.rows(1).matmul(source.matrix(1, width, |_, _| 1.0));
    // Each row of `block` stands for a cell or a segment, and holds all its digits.
    let pass_on = |wires: &S::Block, block: S::Block| {
        wires.clone().matmul(block.fold([1, wires.dims()[3], 9 * width])).rows(width)
    };
    let hop = |layer: &str, segments: S::Block| {
        let heard = |wires: &S::Block, from: &str| {
            pass_on(wires, segments.clone()).matmul(source.weight(&format!("{layer}_{from}")))
        };
        heard(&wiring.rest_of_line, "line")
            + heard(&wiring.rest_of_box, "box")
            + source.dense(layer, segments)
    };
    for _ in 0..passes {
        let messages = source.dense("send", state.clone()).relu() * alive.clone();
        let segments = pass_on(&wiring.cells_to_segments, messages.clone());
        let replies = hop("reply", hop("segment", segments).relu());
        let rivals = wiring.rest_of_cell.clone().matmul(messages.fold([1, 9, width])).rows(width);
        let heard =
            pass_on(&wiring.segments_to_cells, replies) + rivals.matmul(source.weight("rivals"));
        state = source.dense("up", (heard + source.dense("own", state.clone())).relu()) + state;
    }
    let taught = source.matrix(RULES.len(), rules, |a, b| LOGIT_SCALE * f32::from(a == b));
    source.dense("readout", state).matmul(taught)
}
