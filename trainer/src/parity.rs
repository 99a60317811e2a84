//! Holding an export to burn's own output.

use crate::models::Model;
use crate::weights::{Arrays, to_device};
use ::onnx::OnnxModel;
use anyhow::{Result, ensure};
use burn::tensor::backend::AutodiffBackend;
use shared::engines::{ANY_LENGTH, Array, Model as _};
use shared::random::Rng;
use words::InEnglish;

/// How far tract may be from burn, as a share of the largest output if that is above 1.
pub const PARITY: f32 = 1e-4;

pub struct Export {
    /// The inputs that it was tried on, and what tract made of them.
    pub inputs: Vec<Array>,
    pub outputs: Vec<Array>,
    pub gap: f32,
}

/// Fails unless tract, running the export, agrees with burn on random inputs.
pub fn checked_export<B: AutodiffBackend>(
    model: &dyn Model<B>,
    name: &str,
    weights: &Arrays,
) -> Result<Export> {
    let onnx = model.export(weights).encode(name);
    let runner = OnnxModel::load(&onnx, name).in_english()?;
    let mut rng = Rng::new(0);
    let random = |shape: &Vec<usize>| {
        Array::new(
            shape,
            (0..shape.iter().product()).map(|_| model.trial_input(rng.unit())).collect(),
        )
    };
    let (mut shapes, wires) = (runner.input_shapes().to_vec(), model.trial_wires());
    shapes.truncate(shapes.len() - wires.len());
    // What is open among the other inputs is the count of candidates.
    let cells = wires.first().map_or(0, |wire| wire.shape[1]);
    let open = shapes.iter_mut().flatten().filter(|length| **length == ANY_LENGTH);
    open.for_each(|length| *length = cells * cells.isqrt());
    let inputs: Vec<Array> = shapes.iter().map(random).chain(wires).collect();
    let found = runner.run(&inputs.iter().collect::<Vec<_>>()).in_english()?;
    let gap =
        largest_gap(&found, &model.reference(&to_device(weights, &Default::default()), &inputs));
    ensure!(gap <= PARITY, "the export of `{name}` differs from burn's own output by {gap}");
    Ok(Export { inputs, outputs: found, gap })
}

/// Infinite if the shapes differ or anything is not a number.
pub fn largest_gap(found: &[Array], expected: &[Array]) -> f32 {
    let gap = |(found, expected): (&Array, &Array)| {
        let size = expected.data.iter().fold(1.0, |size: f32, x| size.max(x.abs()));
        let gaps = found.data.iter().zip(&expected.data).map(|(a, b)| (a - b).abs() / size);
        gaps.map(|gap| if gap.is_nan() { f32::INFINITY } else { gap }).fold(0.0, f32::max)
    };
    let alike = found.iter().map(|a| &a.shape).eq(expected.iter().map(|a| &a.shape));
    if alike { found.iter().zip(expected).map(gap).fold(0.0, f32::max) } else { f32::INFINITY }
}
