//! Products of matrices, in the shapes that keep a GPU busy.
//!
//! The gradient of `select` is `select_assign`, which on a GPU walks the indexed axis in series. So
//! the CPU indexes, and a GPU multiplies by a matrix of 0 and 1. No other file may index a tensor.

use super::is_cpu;
use burn::prelude::{Backend, Int, Tensor, TensorData};
use burn::tensor::IndexingUpdateOp;

const FEWEST_ROWS_IN_A_PART: usize = 256;
const MOST_PARTS: usize = 512;

/// `input` times `weight`.
///
/// The weight's gradient is a small matrix of sums over every row, which is work for only a few of a
/// GPU's cores. With the rows in parts, each part has its own, and those are then added up.
pub fn product<B: Backend>(input: Tensor<B, 2>, weight: Tensor<B, 2>) -> Tensor<B, 2> {
    let ([rows, inputs], outputs) = (input.dims(), weight.dims()[1]);
    // The parts' gradients should take no more room than the input.
    let most = (rows / FEWEST_ROWS_IN_A_PART.max(outputs)).min(MOST_PARTS);
    match (2..=most).rev().find(|&parts| !is_cpu::<B>() && rows.is_multiple_of(parts)) {
        None => input.matmul(weight),
        Some(parts) => {
            let input = input.reshape([parts, rows / parts, inputs]);
            input.matmul(weight.unsqueeze()).reshape([rows, outputs])
        }
    }
}

/// From a column of indices to rows of this length, each with a 1 at its index.
pub fn one_hot<B: Backend>(indices: Tensor<B, 2, Int>, length: usize) -> Tensor<B, 2> {
    let (shape, device) = ([indices.dims()[0], length], &indices.device());
    let columns = Tensor::<B, 1, Int>::arange(0..length as i64, device).unsqueeze::<2>();
    indices.expand(shape).equal(columns.expand(shape)).float()
}

/// Takes the same rows from each of several matrices, which stand one below another.
pub struct Picker<B: Backend> {
    matrices: usize,
    /// The rows of one matrix.
    length: usize,
    way: Way<B>,
}

enum Way<B: Backend> {
    Indices(Tensor<B, 1, Int>),
    Product(Tensor<B, 3>),
}

impl<B: Backend> Picker<B> {
    pub fn new(matrices: usize, length: usize, rows: &[usize], device: &B::Device) -> Self {
        let of_matrices = |count: usize| {
            let shifted =
                |matrix: usize| rows.iter().map(move |row| (matrix * length + row) as i32);
            let all = TensorData::new((0..count).flat_map(shifted).collect(), [count * rows.len()]);
            Tensor::<B, 1, Int>::from_data(all, device)
        };
        let way = match is_cpu::<B>() {
            true => Way::Indices(of_matrices(matrices)),
            false => Way::Product(one_hot(of_matrices(1).unsqueeze_dim(1), length).unsqueeze()),
        };
        Self { matrices, length, way }
    }

    pub fn pick(&self, from: Tensor<B, 2>) -> Tensor<B, 2> {
        match &self.way {
            Way::Indices(rows) => from.select(0, rows.clone()),
            Way::Product(matrix) => self.each_times(matrix.clone(), from),
        }
    }

    /// The reverse: each row gets the sum of those that would be picked from it.
    pub fn add_up(&self, picked: Tensor<B, 2>) -> Tensor<B, 2> {
        match &self.way {
            Way::Indices(rows) => {
                let shape = [self.matrices * self.length, picked.dims()[1]];
                let zeros = Tensor::zeros(shape, &picked.device());
                zeros.select_assign(0, rows.clone(), picked, IndexingUpdateOp::Add)
            }
            Way::Product(matrix) => self.each_times(matrix.clone().transpose(), picked),
        }
    }

    fn each_times(&self, matrix: Tensor<B, 3>, stacked: Tensor<B, 2>) -> Tensor<B, 2> {
        let [rows, width] = stacked.dims();
        matrix.matmul(stacked.reshape([self.matrices, rows / self.matrices, width])).flatten(0, 1)
    }
}

/// The entries of a table of one column, at a column of indices.
pub fn look_up<B: Backend>(table: Tensor<B, 2>, indices: Tensor<B, 2, Int>) -> Tensor<B, 2> {
    if is_cpu::<B>() {
        return table.select(0, indices.flatten(0, 1));
    }
    // As a row and then a column of a table that is nearly square, the ones and zeros are few.
    let length = table.dims()[0];
    let rows = (1..=length.isqrt()).rev().find(|&it| length.is_multiple_of(it)).unwrap_or(1);
    let columns = length / rows;
    let row = indices.clone() / columns as i32;
    let column = indices - row.clone() * columns as i32;
    let entries = product(one_hot(column, columns), table.reshape([rows, columns]).transpose());
    (entries * one_hot(row, rows)).sum_dim(1)
}
