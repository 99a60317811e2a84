//! Arithmetic that burn can carry out and ONNX can record, so that a model is written once.

use crate::device::products::{Picker, look_up, product};
use crate::onnx::{Attribute, Graph, Value};
use crate::weights::{Arrays, Tensors, to_tensor};
use burn::prelude::{Backend, Tensor};
use burn::tensor::activation::{relu, sigmoid, softmax};
use shared::engines::Array;
use std::cell::RefCell;
use std::ops::{Add, Mul, Sub};
use tract_onnx::pb::tensor_proto::DataType;

/// A block of numbers with four axes. Sums and products broadcast along axes of length 1.
pub trait Block: Clone + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn dims(&self) -> [usize; 4];
    fn reshape(self, dims: [usize; 4]) -> Self;
    /// Swaps the two middle axes.
    fn swap(self) -> Self;
    /// Keeps the axis, with length 1.
    fn sum(self, axis: usize) -> Self;
    /// Along the last axis.
    fn join(parts: Vec<Self>) -> Self;
    /// The matrix product over the last two axes.
    fn matmul(self, other: Self) -> Self;
    fn shift(self, by: f32) -> Self;
    fn scale(self, by: f32) -> Self;
    fn clamp(self, least: f32, most: f32) -> Self;
    fn reciprocal(self) -> Self;
    fn relu(self) -> Self;
    fn sigmoid(self) -> Self;
    /// Along the last axis.
    fn softmax(self) -> Self;
    /// 1 where it is above the limit, and 0 elsewhere.
    fn above(self, limit: f32) -> Self;
    /// These rows of each matrix.
    fn pick(self, rows: &[usize]) -> Self;
    /// Each matrix's highest in each column.
    fn highest(self) -> Self;
    /// Takes each number as an index into a table of one column.
    fn look_up(self, table: Self) -> Self;

    /// Reshapes, with the first axis taking up the rest.
    fn fold(self, [b, c, d]: [usize; 3]) -> Self {
        let length: usize = self.dims().iter().product();
        self.reshape([length / (b * c * d), b, c, d])
    }

    /// Reshapes into one matrix.
    fn rows(self, width: usize) -> Self {
        let length: usize = self.dims().iter().product();
        self.reshape([1, 1, length / width, width])
    }

    /// Swaps the last two axes, where the second has length 1.
    fn transposed(self) -> Self {
        let [count, _, rows, columns] = self.dims();
        self.reshape([count, rows, columns, 1]).swap().reshape([count, 1, columns, rows])
    }

    /// Multiplies the last axis by a matrix, in one product.
    fn through(self, matrix: Self) -> Self {
        let ([a, b, c, inputs], outputs) = (self.dims(), matrix.dims()[3]);
        self.rows(inputs).matmul(matrix).reshape([a, b, c, outputs])
    }
}

/// Where blocks come from. A matrix is `[1, 1, rows, columns]`.
pub trait Source {
    type Block: Block;

    fn weight(&self, name: &str) -> Self::Block;
    fn constant(&self, matrix: &Array) -> Self::Block;

    fn matrix(
        &self,
        rows: usize,
        columns: usize,
        entry: impl Fn(usize, usize) -> f32,
    ) -> Self::Block {
        let data = (0..rows * columns).map(|index| entry(index / columns, index % columns));
        self.constant(&Array::new(&[rows, columns], data.collect()))
    }

    /// The layer of this name, whose bias is `NAME_bias`, on a matrix.
    fn dense(&self, name: &str, input: Self::Block) -> Self::Block {
        input.matmul(self.weight(name)) + self.weight(&format!("{name}_bias"))
    }
}

impl<B: Backend> Source for Tensors<B> {
    type Block = Tensor<B, 4>;

    fn weight(&self, name: &str) -> Tensor<B, 4> {
        self[name].clone().unsqueeze()
    }

    fn constant(&self, matrix: &Array) -> Tensor<B, 4> {
        let device = self.values().next().map(Tensor::device).unwrap_or_default();
        to_tensor::<B, 2>(matrix, &device).unsqueeze()
    }
}

impl<B: Backend> Block for Tensor<B, 4> {
    fn dims(&self) -> [usize; 4] {
        Tensor::dims(self)
    }

    fn reshape(self, dims: [usize; 4]) -> Self {
        Tensor::reshape(self, dims)
    }

    fn swap(self) -> Self {
        self.swap_dims(1, 2)
    }

    fn sum(self, axis: usize) -> Self {
        self.sum_dim(axis)
    }

    fn join(parts: Vec<Self>) -> Self {
        Tensor::cat(parts, 3)
    }

    fn matmul(self, other: Self) -> Self {
        match (Tensor::dims(&self), Tensor::dims(&other)) {
            ([1, 1, ..], [1, 1, ..]) => {
                product(self.flatten(0, 2), other.flatten(0, 2)).unsqueeze()
            }
            _ => Tensor::matmul(self, other),
        }
    }

    fn shift(self, by: f32) -> Self {
        self + by
    }

    fn scale(self, by: f32) -> Self {
        self * by
    }

    fn clamp(self, least: f32, most: f32) -> Self {
        Tensor::clamp(self, least, most)
    }

    fn reciprocal(self) -> Self {
        self.recip()
    }

    fn relu(self) -> Self {
        relu(self)
    }

    fn sigmoid(self) -> Self {
        sigmoid(self)
    }

    fn softmax(self) -> Self {
        softmax(self, 3)
    }

    fn above(self, limit: f32) -> Self {
        self.greater_elem(limit).float()
    }

    fn pick(self, rows: &[usize]) -> Self {
        let [a, b, length, width] = Tensor::dims(&self);
        let picker = Picker::new(a * b, length, rows, &self.device());
        picker.pick(self.flatten(0, 2)).reshape([a, b, rows.len(), width])
    }

    fn highest(self) -> Self {
        self.max_dim(2)
    }

    fn look_up(self, table: Self) -> Self {
        let dims = Tensor::dims(&self);
        look_up(table.flatten(0, 2), self.int().reshape([-1, 1])).reshape(dims)
    }
}

/// Records a model as an ONNX graph.
#[derive(Clone, Copy)]
pub struct Recorder<'a> {
    pub graph: &'a RefCell<Graph>,
    pub weights: &'a Arrays,
}

#[derive(Clone, Copy)]
pub struct Recorded<'a> {
    graph: &'a RefCell<Graph>,
    value: Value,
    dims: [usize; 4],
}

impl<'a> Recorder<'a> {
    pub fn input(self, name: &str, shape: [usize; 2]) -> Recorded<'a> {
        let value = self.graph.borrow_mut().input(name, &shape);
        self.block(value, shape)
    }

    /// A matrix that the graph has already.
    pub fn block(self, value: Value, [rows, columns]: [usize; 2]) -> Recorded<'a> {
        // No block has these lengths, so the reshaping is recorded.
        Recorded { graph: self.graph, value, dims: [0; 4] }.reshape([1, 1, rows, columns])
    }

    pub fn output(self, name: &str, shape: [usize; 2], block: Recorded) {
        let mut graph = self.graph.borrow_mut();
        let value = graph.reshape(block.value, &shape);
        graph.output(name, &shape, value);
    }
}

impl<'a> Source for Recorder<'a> {
    type Block = Recorded<'a>;

    fn weight(&self, name: &str) -> Recorded<'a> {
        self.constant(&self.weights[name])
    }

    fn constant(&self, matrix: &Array) -> Recorded<'a> {
        let dims = [1, 1, matrix.shape[0], matrix.shape[1]];
        let value = self.graph.borrow_mut().constant(&Array::new(&dims, matrix.data.clone()));
        Recorded { graph: self.graph, value, dims }
    }
}

impl Recorded<'_> {
    fn then(self, dims: [usize; 4], record: impl FnOnce(&mut Graph) -> Value) -> Self {
        Self { value: record(&mut self.graph.borrow_mut()), dims, ..self }
    }

    fn with(self, kind: &str, other: Self) -> Self {
        let dims = std::array::from_fn(|axis| self.dims[axis].max(other.dims[axis]));
        self.then(dims, |graph| graph.op(kind, &[self.value, other.value]))
    }

    fn cast(self, to: DataType) -> Self {
        let to = [("to", Attribute::Int(to as i64))];
        self.then(self.dims, |graph| graph.op_with("Cast", &[self.value], &to))
    }

    fn with_numbers(self, kind: &str, numbers: &[f32]) -> Self {
        self.then(self.dims, |graph| {
            let numbers = numbers.iter().map(|&number| graph.scalar(number));
            let inputs: Vec<Value> = [self.value].into_iter().chain(numbers).collect();
            graph.op(kind, &inputs)
        })
    }
}

impl Add for Recorded<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.with("Add", other)
    }
}

impl Sub for Recorded<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.with("Sub", other)
    }
}

impl Mul for Recorded<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.with("Mul", other)
    }
}

impl Block for Recorded<'_> {
    fn dims(&self) -> [usize; 4] {
        self.dims
    }

    fn reshape(self, dims: [usize; 4]) -> Self {
        if dims == self.dims { self } else { self.then(dims, |it| it.reshape(self.value, &dims)) }
    }

    fn swap(self) -> Self {
        let ([a, b, c, d], order) = (self.dims, [("perm", Attribute::Ints(&[0, 2, 1, 3]))]);
        self.then([a, c, b, d], |graph| graph.op_with("Transpose", &[self.value], &order))
    }

    fn sum(self, axis: usize) -> Self {
        let mut dims = self.dims;
        dims[axis] = 1;
        self.then(dims, |graph| graph.sum(self.value, axis))
    }

    fn join(parts: Vec<Self>) -> Self {
        let mut dims = parts[0].dims;
        dims[3] = parts.iter().map(|part| part.dims[3]).sum();
        let values: Vec<Value> = parts.iter().map(|part| part.value).collect();
        parts[0].then(dims, |it| it.op_with("Concat", &values, &[("axis", Attribute::Int(3))]))
    }

    fn matmul(self, other: Self) -> Self {
        let ([a, b, rows, _], [c, d, _, columns]) = (self.dims, other.dims);
        let dims = [a.max(c), b.max(d), rows, columns];
        self.then(dims, |graph| graph.op("MatMul", &[self.value, other.value]))
    }

    fn shift(self, by: f32) -> Self {
        self.with_numbers("Add", &[by])
    }

    fn scale(self, by: f32) -> Self {
        self.with_numbers("Mul", &[by])
    }

    fn clamp(self, least: f32, most: f32) -> Self {
        self.with_numbers("Clip", &[least, most])
    }

    fn reciprocal(self) -> Self {
        self.with_numbers("Reciprocal", &[])
    }

    fn relu(self) -> Self {
        self.with_numbers("Relu", &[])
    }

    fn sigmoid(self) -> Self {
        self.with_numbers("Sigmoid", &[])
    }

    fn softmax(self) -> Self {
        self.with_numbers("Softmax", &[])
    }

    fn above(self, limit: f32) -> Self {
        self.with_numbers("Greater", &[limit]).cast(DataType::Float)
    }

    fn pick(self, rows: &[usize]) -> Self {
        let [a, b, _, width] = self.dims;
        self.then([a, b, rows.len(), width], |graph| {
            let rows = graph.integers(rows);
            graph.op_with("Gather", &[self.value, rows], &[("axis", Attribute::Int(2))])
        })
    }

    fn highest(self) -> Self {
        let ([a, b, _, width], axes) = (self.dims, [("axes", Attribute::Ints(&[2]))]);
        self.then([a, b, 1, width], |graph| graph.op_with("ReduceMax", &[self.value], &axes))
    }

    fn look_up(self, table: Self) -> Self {
        let indices = self.cast(DataType::Int64);
        self.then(self.dims, |graph| {
            let entries = graph.reshape(table.value, &[table.dims[2]]);
            graph.op("Gather", &[entries, indices.value])
        })
    }
}
