//! Runs an ONNX file with tract.

use shared::engines::{
    ANY_LENGTH, Array, ENGINE_KEY, FORMAT, FORMAT_KEY, MAX_MODEL_BYTES, Model, ModelError,
    rule_reader,
};
use shared::message;
use shared::message::{Arg, Message};
use shared::random::Rng;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use tract_onnx::pb::tensor_shape_proto::{Dimension, dimension};
use tract_onnx::pb::{ModelProto, ValueInfoProto, type_proto};
use tract_onnx::prelude::*;

/// No value inside a model may hold more numbers, so that a small file cannot ask for all memory.
const MAX_VALUE_LENGTH: usize = 1 << 26;

/// How many sizes of input a model with open lengths stays compiled for.
const PLANS_KEPT: usize = 16;

/// A model compiled for one size of its inputs.
struct Plan {
    input_shapes: Vec<Vec<usize>>,
    whole: Arc<TypedRunnableModel>,
    /// For each number of outputs short of all, a plan for just those, made when it is first needed.
    shorter: Vec<OnceLock<Option<Arc<TypedRunnableModel>>>>,
}

enum Plans {
    Fixed(Arc<Plan>),
    /// tract is several times faster when it knows every length, so each size gets its own plan.
    Open(Box<ModelProto>, Mutex<Vec<Arc<Plan>>>),
}

pub struct OnnxModel {
    plans: Plans,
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
        let (input_shapes, plans) = match open_shapes(&proto) {
            Some(shapes) => (shapes, Plans::Open(proto.into(), Mutex::default())),
            None => {
                let plan = guarded(|| compile(&proto, &[]))?;
                (plan.input_shapes.clone(), Plans::Fixed(plan.into()))
            }
        };
        Ok(Self { plans, input_shapes, metadata, fingerprint: Rng::seed_from(bytes) })
    }

    fn plan_for(&self, inputs: &[&Array]) -> TractResult<Arc<Plan>> {
        let (proto, plans) = match &self.plans {
            Plans::Fixed(plan) => return Ok(Arc::clone(plan)),
            Plans::Open(proto, plans) => (proto, plans),
        };
        let mut plans = plans.lock().unwrap_or_else(PoisonError::into_inner);
        let fits = |plan: &&Arc<Plan>| inputs.iter().map(|it| &it.shape).eq(&plan.input_shapes);
        if let Some(plan) = plans.iter().find(fits) {
            return Ok(Arc::clone(plan));
        }
        let plan = Arc::new(compile(proto, inputs)?);
        plans.truncate(PLANS_KEPT - 1);
        plans.insert(0, Arc::clone(&plan));
        Ok(plan)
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

/// The inputs' shapes, if the file leaves any length open.
fn open_shapes(proto: &ModelProto) -> Option<Vec<Vec<usize>>> {
    let length = |axis: &Dimension| match axis.value {
        Some(dimension::Value::DimValue(length)) => usize::try_from(length).ok(),
        _ => Some(ANY_LENGTH),
    };
    let shape = |input: &ValueInfoProto| {
        let type_proto::Value::TensorType(tensor) = input.r#type.as_ref()?.value.as_ref()?;
        tensor.shape.as_ref()?.dim.iter().map(length).collect::<Option<Vec<usize>>>()
    };
    let shapes: Vec<_> = proto.graph.as_ref()?.input.iter().map(shape).collect::<Option<_>>()?;
    // A state is made from its fixed lengths before anything is compiled.
    let is_small = shapes.iter().flatten().all(|&length| length <= MAX_VALUE_LENGTH >> 12);
    (is_small && shapes.iter().flatten().any(|&length| length == ANY_LENGTH)).then_some(shapes)
}

/// Takes any open lengths from `inputs`.
fn compile(proto: &ModelProto, inputs: &[&Array]) -> TractResult<Plan> {
    let reader = tract_onnx::onnx().with_ignore_output_shapes(!inputs.is_empty());
    let mut model = reader.model_for_proto_model(proto)?;
    for (index, input) in inputs.iter().enumerate() {
        model.set_input_fact(index, f32::fact(input.shape.as_slice()).into())?;
    }
    let model = model.into_typed()?;
    let facts = model.nodes().iter().flat_map(|node| &node.outputs).map(|output| &output.fact);
    for shape in facts.filter_map(|fact| fact.shape.as_concrete()) {
        let length = shape.iter().fold(1, |length: usize, &side| length.saturating_mul(side));
        if length > MAX_VALUE_LENGTH {
            return Err(Objection(message!(
                "model-value-too-large",
                shape = Arg::text(format_args!("{shape:?}"))
            ))
            .into());
        }
    }
    let shape_of = |input: usize| match model.input_fact(input)?.shape.as_concrete() {
        Some(shape) => Ok(shape.to_vec()),
        None => Err(Objection(message!("model-open-inputs")).into()),
    };
    let input_shapes = (0..model.inputs.len()).map(shape_of).collect::<TractResult<_>>()?;
    let shorter = vec![OnceLock::new(); model.outputs.len()];
    Ok(Plan { input_shapes, whole: model.into_optimized()?.into_runnable()?, shorter })
}

/// A refusal of our own, on its way out among tract's errors.
#[derive(Debug)]
struct Objection(Message);

impl fmt::Display for Objection {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.0.id())
    }
}

impl std::error::Error for Objection {}

fn cause_of(error: &TractError) -> Message {
    if let Some(Objection(message)) = error.downcast_ref() {
        return message.clone();
    }
    let cause = error.root_cause().to_string();
    let first_line = cause.lines().next().unwrap_or_default();
    message!("as-written", text = Arg::Text(first_line.chars().take(160).collect()))
}

/// tract panics on some malformed graphs, and returns an error on others.
fn guarded<T>(work: impl FnOnce() -> TractResult<T>) -> Result<T, ModelError> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(result) => result.map_err(|error| ModelError::Damaged(cause_of(&error))),
        Err(_) => Err(ModelError::Damaged(message!("model-malformed"))),
    }
}

impl Model for OnnxModel {
    fn input_shapes(&self) -> &[Vec<usize>] {
        &self.input_shapes
    }

    fn metadata(&self, key: &str) -> Option<&str> {
        self.metadata(key)
    }

    fn run(&self, inputs: &[&Array]) -> Result<Vec<Array>, ModelError> {
        self.run_first(inputs, usize::MAX)
    }

    fn run_first(&self, inputs: &[&Array], count: usize) -> Result<Vec<Array>, ModelError> {
        guarded(|| {
            let plan = self.plan_for(inputs)?;
            let shorten = || {
                let mut model = plan.whole.model().clone();
                model.outputs.truncate(count);
                model.into_runnable().ok()
            };
            let shorter = plan.shorter.get(count).and_then(|it| it.get_or_init(shorten).as_ref());
            let plan = shorter.unwrap_or(&plan.whole);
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
