//! From pencil marks to a logit for each candidate and rule, for training and for export alike.

use super::groups;
use crate::arithmetic::{Block, Source};
use crate::weights::{Parameter, Start};
use shared::engines::reasoner::RULES;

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

/// The inputs after the marks, as `shared::engines::reasoner::wires` describes them. Products suit
/// every device better than indexing does. Each is `[positions, 1, _, _]`, but for the last two,
/// which all positions share.
pub struct Wires<T> {
    /// The cells of each segment, of the rest of its line, and of the rest of its box.
    segments: [T; 3],
    pub seats: T,
    pub membership: T,
    pub identity: T,
}

impl<T> From<[T; 6]> for Wires<T> {
    fn from([inside, line, region, seats, membership, identity]: [T; 6]) -> Self {
        Self { segments: [inside, line, region], seats, membership, identity }
    }
}

/// `[1, 1, positions * candidates, rules]`, for the first `rules` rules.
pub fn logits<S: Source>(
    source: &S,
    marks: S::Block,
    wires: Wires<S::Block>,
    passes: usize,
    rules: usize,
) -> S::Block {
    let heard = groups::heard(source, &marks, &wires).rows(groups::FEATURES);
    let mut state = source.dense("start", heard).relu();
    let (width, side) = (state.dims()[3], wires.identity.dims()[3]);
    let alive = marks.rows(1).matmul(source.matrix(1, width, |_, _| 1.0));
    let rest_of_cell = wires.identity.scale(-SUM_SCALE).shift(SUM_SCALE);
    let up = wires.segments.map(|wire| wire.scale(SUM_SCALE));
    let down = up.clone().map(Block::transposed);
    // Each row of `block` stands for a cell or a segment, and holds all its digits.
    let pass_on = |wire: &S::Block, block: S::Block| {
        wire.clone().matmul(block.fold([1, wire.dims()[3], side * width])).rows(width)
    };
    let through = |name: &str, block: S::Block| block.matmul(source.weight(name));
    for _ in 0..passes {
        let messages = source.dense("send", state.clone()).relu() * alive.clone();
        let [inside, line, region] = up.each_ref().map(|wire| pass_on(wire, messages.clone()));
        let segments = through("segment_line", line) + through("segment_box", region);
        let segments = (segments + source.dense("segment", inside)).relu();
        let replies = pass_on(&down[0], source.dense("reply", segments.clone()))
            + pass_on(&down[1], through("reply_line", segments.clone()))
            + pass_on(&down[2], through("reply_box", segments));
        let rivals = rest_of_cell.clone().matmul(messages.fold([1, side, width])).rows(width);
        let heard = replies + through("rivals", rivals);
        state = source.dense("up", (heard + source.dense("own", state.clone())).relu()) + state;
    }
    let taught = source.matrix(RULES.len(), rules, |a, b| LOGIT_SCALE * f32::from(a == b));
    source.dense("readout", state).matmul(taught)
}
