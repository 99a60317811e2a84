//! Runs an ONNX file with tract.

use super::{
    Array, ENGINE_KEY, FORMAT, FORMAT_KEY, MAX_MODEL_BYTES, Model, ModelError, rule_reader,
};
use crate::random::Rng;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, OnceLock};
use tract_onnx::pb::ModelProto;
use tract_onnx::prelude::*;

/// No value inside a model may hold more numbers, so that a small file cannot ask for all memory.
const MAX_VALUE_LENGTH: usize = 1 << 26;

pub struct OnnxModel {
    plan: Arc<TypedRunnableModel>,
    /// For each number of outputs short of all, a plan for just those, made when it is first needed.
    shorter_plans: Vec<OnceLock<Option<Arc<TypedRunnableModel>>>>,
    input_shapes: Vec<Vec<usize>>,
    metadata: Vec<(String, String)>,
    fingerprint: u64,
}

impl OnnxModel {
    /// Loads a model for the named engine. A file that names no engine is taken on trust.
    pub fn load(bytes: &[u8], engine: &str) -> Result<Self, ModelError> {
        if bytes.len() > MAX_MODEL_BYTES {
            return Err(ModelError::TooLarge);
        }
        let proto = guarded(|| tract_onnx::onnx().proto_model_for_read(&mut &*bytes))?;
        let metadata: Vec<_> = proto
            .metadata_props
            .iter()
            .map(|pair| (pair.key.clone(), pair.value.clone()))
            .collect();
        for (key, value) in &metadata {
            if key == ENGINE_KEY && value != engine {
                return Err(ModelError::OtherEngine {
                    found: value.clone(),
                    wanted: engine.into(),
                });
            }
            if key == FORMAT_KEY && !value.parse().is_ok_and(|format: u32| format <= FORMAT) {
                return Err(ModelError::Newer(value.clone()));
            }
        }
        if has_separate_weights(&proto) {
            return Err(ModelError::SeparateWeights);
        }
        let (plan, input_shapes) = guarded(|| compile(&proto))?;
        let shorter_plans = vec![OnceLock::new(); plan.model().outputs.len()];
        Ok(Self { plan, shorter_plans, input_shapes, metadata, fingerprint: Rng::seed_from(bytes) })
    }

    /// Tells files apart. It is no defence against a forged one.
    pub fn fingerprint(&self) -> String {
        format!("{:016x}", self.fingerprint)
    }

    /// Whether this is an explaining module that was trained on that very network.
    pub fn reads(&self, network: &Self) -> bool {
        self.metadata(rule_reader::NETWORK_KEY) == Some(&network.fingerprint())
    }

    pub fn metadata(&self, key: &str) -> Option<&str> {
        self.metadata.iter().find(|(name, _)| name == key).map(|(_, value)| value.as_str())
    }
}

fn has_separate_weights(proto: &ModelProto) -> bool {
    proto.graph.as_ref().is_some_and(|graph| {
        let attributes = graph.node.iter().flat_map(|node| &node.attribute);
        let constants = attributes.filter_map(|attribute| attribute.t.as_ref());
        graph.initializer.iter().chain(constants).any(|tensor| !tensor.external_data.is_empty())
    })
}

fn compile(proto: &ModelProto) -> TractResult<(Arc<TypedRunnableModel>, Vec<Vec<usize>>)> {
    let model = tract_onnx::onnx().model_for_proto_model(proto)?.into_typed()?;
    let facts = model.nodes().iter().flat_map(|node| &node.outputs).map(|output| &output.fact);
    for shape in facts.filter_map(|fact| fact.shape.as_concrete()) {
        let length = shape.iter().fold(1, |length: usize, &side| length.saturating_mul(side));
        if length > MAX_VALUE_LENGTH {
            return Err(TractError::msg(format!("a value of shape {shape:?} is too large")));
        }
    }
    let shape_of = |input: usize| match model.input_fact(input)?.shape.as_concrete() {
        Some(shape) => Ok(shape.to_vec()),
        None => Err(TractError::msg("its inputs must have fixed sizes")),
    };
    let input_shapes = (0..model.inputs.len()).map(shape_of).collect::<TractResult<_>>()?;
    Ok((model.into_optimized()?.into_runnable()?, input_shapes))
}

/// tract panics on some malformed graphs, and returns an error on others.
fn guarded<T>(work: impl FnOnce() -> TractResult<T>) -> Result<T, ModelError> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(result) => result.map_err(|error| {
            let cause = error.root_cause().to_string();
            ModelError::Damaged(
                cause.lines().next().unwrap_or_default().chars().take(160).collect(),
            )
        }),
        Err(_) => Err(ModelError::Damaged("its graph is malformed".into())),
    }
}

impl Model for OnnxModel {
    fn input_shapes(&self) -> &[Vec<usize>] {
        &self.input_shapes
    }

    fn run(&self, inputs: &[&Array]) -> Result<Vec<Array>, ModelError> {
        self.run_first(inputs, usize::MAX)
    }

    fn run_first(&self, inputs: &[&Array], count: usize) -> Result<Vec<Array>, ModelError> {
        let shorten = || {
            let mut model = self.plan.model().clone();
            model.outputs.truncate(count);
            model.into_runnable().ok()
        };
        guarded(|| {
            let shorter =
                self.shorter_plans.get(count).and_then(|it| it.get_or_init(shorten).as_ref());
            let plan = shorter.unwrap_or(&self.plan);
            let to_tensor =
                |input: &&Array| Ok(Tensor::from_shape(&input.shape, &input.data)?.into());
            let outputs = plan.run(inputs.iter().map(to_tensor).collect::<TractResult<_>>()?)?;
            let to_array = |output: &TValue| {
                Ok(Array::new(output.shape(), output.try_as_plain_ram()?.as_slice()?.to_vec()))
            };
            outputs.iter().map(to_array).collect()
        })
    }
}
