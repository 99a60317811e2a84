//! A run's model as an ONNX file, and weights to start from, out of such a file or a checkpoint.

use crate::checkpoint::Checkpoint;
use crate::models::Model;
use crate::weights::{self, Arrays};
use ::onnx::OnnxModel;
use anyhow::{Context, Result, ensure};
use burn::tensor::backend::AutodiffBackend;
use prost::Message;
use shared::engines::Array;
use std::path::Path;
use tract_onnx::pb::tensor_proto::DataType;
use tract_onnx::pb::{GraphProto, ModelProto};
use words::InEnglish;

/// Numbers from here on stand for weights while they are traced. No graph has such a constant, and
/// a float holds each whole number up to 16 times this.
const FIRST_TAG: usize = 1 << 20;
/// Their exports work weights into one another, so that none can be read back.
const FOLDED: [&str; 2] = ["network", "taylor"];

pub fn encode<B: AutodiffBackend>(model: &dyn Model<B>, checkpoint: &Checkpoint) -> Vec<u8> {
    let mut graph = model.export(&checkpoint.weights);
    if let Some((key, note)) = checkpoint.header.history.last().and_then(|it| model.note(it)) {
        graph.note(key, note);
    }
    graph.encode(&checkpoint.header.settings.model)
}

pub fn starting_weights<B: AutodiffBackend>(
    path: &Path,
    name: &str,
    model: &dyn Model<B>,
    seed: u64,
) -> Result<Arrays> {
    let earlier = model.earlier_layout();
    let mut found = if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("onnx")) {
        let read = || {
            ensure!(!FOLDED.contains(&name), "`{name}` starts only from a checkpoint");
            let bytes = std::fs::read(path)?;
            OnnxModel::load(&bytes, name).in_english()?;
            let mut layouts = [model].into_iter().chain(earlier.as_deref());
            (layouts.find_map(|layout| weights_in(&bytes, layout)))
                .context("it was exported with other options; its card has the right ones")
        };
        read().with_context(|| format!("cannot start from {}", path.display()))?
    } else {
        Checkpoint::load_for(path, Some(name))?.weights
    };
    if earlier.is_some_and(|it| it.parameters().iter().all(|it| found.contains_key(&it.name))) {
        let fresh = weights::initial(&model.parameters(), seed).into_iter();
        found = fresh.map(|(name, new)| found.remove_entry(&name).unwrap_or((name, new))).collect();
    }
    let is_finite = found.values().flat_map(|array| &array.data).all(|x| x.is_finite());
    ensure!(is_finite, "cannot start from {}: some weights are not numbers", path.display());
    Ok(found)
}

/// A file does not name its weights. So this exports weights that are each a tag, sees where the
/// tags land, and takes what the file has there. They must then export as that very graph.
fn weights_in<B: AutodiffBackend>(file: &[u8], model: &dyn Model<B>) -> Option<Arrays> {
    let graph_of = |bytes: &[u8]| ModelProto::decode(bytes).ok()?.graph;
    let export = |weights: &Arrays| graph_of(&model.export(weights).encode(""));
    let fill = |value: &dyn Fn(usize) -> f32| -> Arrays {
        let mut end = 0;
        let parameters = model.parameters().into_iter().map(|it| {
            let start = end;
            end += it.shape[0] * it.shape[1];
            (it.name, Array::new(&it.shape, (start..end).map(value).collect()))
        });
        parameters.collect()
    };
    let (file, tagged) = (graph_of(file)?, fill(&|index| (FIRST_TAG + index) as f32));
    let mut values = vec![None; tagged.values().map(|array| array.data.len()).sum()];
    for (tag, value) in floats(&export(&tagged)?).zip(floats(&file)) {
        let slot = (tag as usize).checked_sub(FIRST_TAG).and_then(|index| values.get_mut(index));
        slot.into_iter().for_each(|slot| *slot = Some(value));
    }
    let values: Vec<f32> = values.into_iter().collect::<Option<_>>()?;
    let weights = fill(&|index| values[index]);
    let again = export(&weights)?;
    (again.node == file.node && again.initializer == file.initializer).then_some(weights)
}

fn floats(graph: &GraphProto) -> impl Iterator<Item = f32> {
    let tensors = graph.initializer.iter().filter(|it| it.data_type == DataType::Float as i32);
    tensors.flat_map(|it| it.raw_data.as_chunks().0).map(|&bytes| f32::from_le_bytes(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::device::Cpu;
    use crate::models;
    use crate::settings::{Preset, Settings};

    #[test]
    fn weights_come_back_out_of_a_file_unless_its_export_folds_them() {
        let mut lost = Vec::new();
        for entry in models::table::<Cpu>() {
            let settings = Settings::from_layers(entry.preset(Preset::Quick)).unwrap();
            let model = (entry.build)(&settings).unwrap();
            let weights = weights::initial(&model.parameters(), 1);
            let file = model.export(&weights).encode(entry.name);
            match weights_in(&file, &*model) {
                Some(found) => assert!(found == weights, "{}", entry.name),
                None => lost.push(entry.name),
            }
        }
        assert_eq!(lost, FOLDED);
    }
}
