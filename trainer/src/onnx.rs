//! A small builder of ONNX graphs, since burn has no exporter.

use crate::weights::Arrays;
use prost::Message;
use shared::engines::{Array, ENGINE_KEY, FORMAT, FORMAT_KEY};
use std::collections::BTreeMap;
use tract_onnx::pb::attribute_proto::AttributeType;
use tract_onnx::pb::tensor_proto::DataType;
use tract_onnx::pb::tensor_shape_proto::{Dimension, dimension};
use tract_onnx::pb::{self, AttributeProto, NodeProto, TensorProto, ValueInfoProto, type_proto};

const OPSET: i64 = 17;
const IR_VERSION: i64 = 8;

/// A graph that takes any layout is recorded with these in place of a layout's lengths. Each is a
/// prime above any layer's width, so a length that is made from one is known by its factors.
pub mod open {
    pub const DIGITS: usize = 4099;
    pub const SEGMENTS: usize = 4111;
    pub const LINES: usize = 4127;
    pub const REGIONS: usize = 4129;
    pub const HOUSES: usize = 4133;
    pub const GROUPS: usize = 4139;
    pub const CELLS: usize = DIGITS * DIGITS;
    pub const CANDIDATES: usize = CELLS * DIGITS;

    pub(super) const NAMES: [(usize, &str); 9] = [
        (DIGITS, "digits"),
        (SEGMENTS, "segments"),
        (LINES, "lines"),
        (REGIONS, "regions"),
        (HOUSES, "houses"),
        (GROUPS, "groups"),
        (CELLS, "cells"),
        (CANDIDATES, "candidates"),
        (HOUSES * DIGITS, "seats"),
    ];

    pub(super) fn is_open(length: usize) -> bool {
        NAMES.iter().any(|&(it, _)| length.is_multiple_of(it))
    }
}

/// A value in the graph.
#[derive(Clone, Copy)]
pub struct Value(usize);

pub enum Attribute<'a> {
    Int(i64),
    Ints(&'a [i64]),
}

#[derive(Default)]
pub struct Graph {
    proto: pb::GraphProto,
    names: Vec<String>,
    metadata: Vec<(String, String)>,
    /// Each open length of an input, with that input and its axis.
    open_axes: BTreeMap<usize, (Value, usize)>,
    /// The shapes with open lengths that have been worked out so far.
    open_shapes: BTreeMap<Vec<usize>, Value>,
}

impl Graph {
    pub fn input(&mut self, name: &str, shape: &[usize]) -> Value {
        self.proto.input.push(describe(name, shape));
        let input = self.value(name.into());
        for (axis, &length) in shape.iter().enumerate().filter(|it| open::is_open(*it.1)) {
            self.open_axes.entry(length).or_insert((input, axis));
        }
        input
    }

    pub fn output(&mut self, name: &str, shape: &[usize], value: Value) {
        self.node("Identity", &[value], &[], name.into());
        self.proto.output.push(describe(name, shape));
    }

    pub fn constant(&mut self, array: &Array) -> Value {
        let bytes = array.data.iter().flat_map(|number| number.to_le_bytes());
        self.initializer(DataType::Float, &array.shape, bytes.collect())
    }

    pub fn scalar(&mut self, number: f32) -> Value {
        self.constant(&Array::new(&[], vec![number]))
    }

    pub fn integers(&mut self, numbers: &[usize]) -> Value {
        let bytes = numbers.iter().flat_map(|&number| (number as i64).to_le_bytes());
        self.initializer(DataType::Int64, &[numbers.len()], bytes.collect())
    }

    pub fn op(&mut self, kind: &str, inputs: &[Value]) -> Value {
        self.op_with(kind, inputs, &[])
    }

    pub fn op_with(
        &mut self,
        kind: &str,
        inputs: &[Value],
        attributes: &[(&str, Attribute)],
    ) -> Value {
        self.node(kind, inputs, attributes, format!("{}_{}", kind.to_lowercase(), self.names.len()))
    }

    /// An operator whose second input is a constant.
    pub fn op_by(&mut self, kind: &str, value: Value, constant: &Array) -> Value {
        let constant = self.constant(constant);
        self.op(kind, &[value, constant])
    }

    /// `value * weight + bias`.
    pub fn linear(&mut self, value: Value, weight: &Array, bias: &Array) -> Value {
        let product = self.op_by("MatMul", value, weight);
        self.op_by("Add", product, bias)
    }

    /// What `weights::dense` computes.
    pub fn dense(&mut self, weights: &Arrays, name: &str, value: Value) -> Value {
        self.linear(value, &weights[name], &weights[&format!("{name}_bias")])
    }

    pub fn reshape(&mut self, value: Value, shape: &[usize]) -> Value {
        let shape = self.shape(shape);
        self.op("Reshape", &[value, shape])
    }

    /// An open length is read from an input that has it. One that no input has is left to `Reshape`.
    fn shape(&mut self, lengths: &[usize]) -> Value {
        if !lengths.iter().copied().any(open::is_open) {
            return self.integers(lengths);
        }
        if let Some(&known) = self.open_shapes.get(lengths) {
            return known;
        }
        let shape = match *lengths {
            [length] => match self.open_axes.get(&length) {
                Some(&(input, axis)) => self.length_of(input, axis),
                None => self.initializer(DataType::Int64, &[1], (-1i64).to_le_bytes().into()),
            },
            _ => {
                let parts: Vec<Value> = lengths.iter().map(|&it| self.shape(&[it])).collect();
                self.op_with("Concat", &parts, &[("axis", Attribute::Int(0))])
            }
        };
        self.open_shapes.insert(lengths.into(), shape);
        shape
    }

    fn length_of(&mut self, value: Value, axis: usize) -> Value {
        let shape = self.op("Shape", &[value]);
        self.gather(shape, &[axis])
    }

    /// Repeats along an axis of length 1, to the length of an axis of another value. tract gathers
    /// several times faster than it broadcasts.
    pub fn repeat(&mut self, value: Value, axis: usize, like: (Value, usize)) -> Value {
        let count = self.length_of(like.0, like.1);
        let zeros = self.op("ConstantOfShape", &[count]);
        let zeros =
            self.op_with("Cast", &[zeros], &[("to", Attribute::Int(DataType::Int64 as i64))]);
        self.op_with("Gather", &[value, zeros], &[("axis", Attribute::Int(axis as i64))])
    }

    /// Keeps the axis, with length 1.
    pub fn sum(&mut self, value: Value, axis: usize) -> Value {
        let axes = self.integers(&[axis]);
        self.op("ReduceSum", &[value, axes])
    }

    /// These rows, in this order.
    pub fn gather(&mut self, value: Value, rows: &[usize]) -> Value {
        let rows = self.integers(rows);
        self.op("Gather", &[value, rows])
    }

    /// Scales each row to a root mean square of 1, and then by `gain`.
    pub fn rms_norm(&mut self, value: Value, rows: usize, epsilon: f32, gain: &Array) -> Value {
        let squares = self.op("Mul", &[value, value]);
        let mean = self.op_with("ReduceMean", &[squares], &[("axes", Attribute::Ints(&[1]))]);
        let epsilon = self.scalar(epsilon);
        let mean = self.op("Add", &[mean, epsilon]);
        let size = self.op("Sqrt", &[mean]);
        let factor = self.op("Reciprocal", &[size]);
        let normal = self.op("Mul", &[value, factor]);
        // tract does this once, on loading, and then multiplies much faster than it broadcasts.
        let gain = self.constant(gain);
        let gain = self.gather(gain, &vec![0; rows]);
        self.op("Mul", &[normal, gain])
    }

    pub fn note(&mut self, key: &str, value: impl ToString) {
        self.metadata.push((key.into(), value.to_string()));
    }

    /// The file, marked as the model of that name.
    pub fn encode(mut self, name: &str) -> Vec<u8> {
        self.note(ENGINE_KEY, name);
        // A file with fixed lengths still opens in the first release.
        self.note(FORMAT_KEY, if self.open_axes.is_empty() { 1 } else { FORMAT });
        let pairs =
            self.metadata.into_iter().map(|(key, value)| pb::StringStringEntryProto { key, value });
        let model = pb::ModelProto {
            ir_version: IR_VERSION,
            opset_import: vec![pb::OperatorSetIdProto { domain: String::new(), version: OPSET }],
            producer_name: "lucidoku trainer".into(),
            graph: Some(pb::GraphProto { name: name.into(), ..self.proto }),
            metadata_props: pairs.collect(),
            ..Default::default()
        };
        model.encode_to_vec()
    }

    fn value(&mut self, name: String) -> Value {
        self.names.push(name);
        Value(self.names.len() - 1)
    }

    fn initializer(&mut self, kind: DataType, shape: &[usize], raw_data: Vec<u8>) -> Value {
        let name = format!("constant_{}", self.names.len());
        self.proto.initializer.push(TensorProto {
            name: name.clone(),
            dims: shape.iter().map(|&side| side as i64).collect(),
            data_type: kind.into(),
            raw_data,
            ..Default::default()
        });
        self.value(name)
    }

    fn node(
        &mut self,
        kind: &str,
        inputs: &[Value],
        attributes: &[(&str, Attribute)],
        name: String,
    ) -> Value {
        let attribute = |(name, attribute): &(&str, Attribute)| {
            let blank = AttributeProto { name: name.to_string(), ..Default::default() };
            match *attribute {
                Attribute::Int(i) => {
                    AttributeProto { r#type: AttributeType::Int.into(), i, ..blank }
                }
                Attribute::Ints(ints) => AttributeProto {
                    r#type: AttributeType::Ints.into(),
                    ints: ints.to_vec(),
                    ..blank
                },
            }
        };
        self.proto.node.push(NodeProto {
            op_type: kind.into(),
            name: name.clone(),
            input: inputs.iter().map(|value| self.names[value.0].clone()).collect(),
            output: vec![name.clone()],
            attribute: attributes.iter().map(attribute).collect(),
            ..Default::default()
        });
        self.value(name)
    }
}

fn describe(name: &str, shape: &[usize]) -> ValueInfoProto {
    let dimension = |&length: &usize| {
        let value = match open::NAMES.iter().find(|it| it.0 == length) {
            Some(&(_, name)) => dimension::Value::DimParam(name.into()),
            None => dimension::Value::DimValue(length as i64),
        };
        Dimension { value: Some(value), ..Default::default() }
    };
    let tensor = type_proto::Tensor {
        elem_type: DataType::Float.into(),
        shape: Some(pb::TensorShapeProto { dim: shape.iter().map(dimension).collect() }),
    };
    let kind =
        pb::TypeProto { value: Some(type_proto::Value::TensorType(tensor)), ..Default::default() };
    ValueInfoProto { name: name.into(), r#type: Some(kind), ..Default::default() }
}
