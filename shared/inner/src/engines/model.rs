//! A trained model as the rest of the crate sees it: arrays in, arrays out.

use crate::grid::Shape;
use alloc::{format, string::String, vec, vec::Vec};

/// The ONNX metadata key that says which engine a file is for.
pub const ENGINE_KEY: &str = "lucidoku.engine";
/// The ONNX metadata key for the version of the inputs and outputs that a file follows.
pub const FORMAT_KEY: &str = "lucidoku.format";
/// The latest. In format 1 every length is fixed.
pub const FORMAT: u32 = 2;
/// Stands in an input's shape for a length that the file leaves open.
pub const ANY_LENGTH: usize = 0;
pub const MAX_MODEL_BYTES: usize = 64 << 20;

/// Numbers in row-major order.
#[derive(Clone, Debug, PartialEq)]
pub struct Array {
    pub shape: Vec<usize>,
    pub data: Vec<f32>,
}

impl Array {
    pub fn new(shape: &[usize], data: Vec<f32>) -> Self {
        assert_eq!(shape.iter().product::<usize>(), data.len(), "data must fill the shape");
        Self { shape: shape.to_vec(), data }
    }

    pub fn zeros(shape: &[usize]) -> Self {
        Self::new(shape, vec![0.0; shape.iter().product()])
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ModelError {
    #[error("the model is damaged, or is not an ONNX file: {0}")]
    Damaged(String),
    #[error("the model is over the limit of {} MB", MAX_MODEL_BYTES >> 20)]
    TooLarge,
    #[error(
        "the model keeps its weights in a separate file: export it as one file, or join the two \
         in Python with onnx.save(onnx.load(OLD), NEW)"
    )]
    SeparateWeights,
    #[error("this is a model for `{found}`, not for `{wanted}`")]
    OtherEngine { found: String, wanted: String },
    #[error("the model has format {0}, which needs a newer Lucidoku")]
    Newer(String),
    #[error("the model has the wrong shape: {0}")]
    WrongShape(String),
    #[error("the model gave a value that is not a number, so its weights are damaged")]
    NotFinite,
    #[error("the engine needs a model, and was given none")]
    Missing,
    #[error("`{engine}` takes {takes} puzzles only, and this one is {given}")]
    Size { engine: &'static str, takes: Shape, given: Shape },
    #[error("`{engine}` takes classic puzzles only, and this one has other rules")]
    Rules { engine: &'static str },
    #[error("`{engine}` takes no rule but houses, so it cannot take this puzzle ({title})")]
    BeyondHouses { engine: &'static str, title: String },
    #[error("this model file for `{engine}` takes classic 9x9 puzzles only")]
    OneLayout { engine: &'static str },
}

fn fits(taken: usize, given: usize) -> bool {
    taken == ANY_LENGTH || taken == given
}

pub trait Model: Send + Sync {
    fn input_shapes(&self) -> &[Vec<usize>];

    fn run(&self, inputs: &[&Array]) -> Result<Vec<Array>, ModelError>;

    /// What its file's metadata has under a key.
    fn metadata(&self, _key: &str) -> Option<&str> {
        None
    }

    /// As `run`, but it may spare itself the work of any outputs after the first `count`.
    fn run_first(&self, inputs: &[&Array], _count: usize) -> Result<Vec<Array>, ModelError> {
        self.run(inputs)
    }
}

impl dyn Model + '_ {
    /// Whether its lengths are open, so that it takes a puzzle's houses as inputs.
    pub fn takes_houses(&self) -> bool {
        self.input_shapes().iter().flatten().any(|&length| length == ANY_LENGTH)
    }

    /// Zeros for a recurrent model's first input. A model whose state has another number of rows
    /// fails at its first step, which names both shapes.
    pub fn blank_state(&self, rows: usize) -> Array {
        match self.input_shapes().first().map(Vec::as_slice) {
            Some(&[found, width]) if fits(found, rows) && width > 0 => Array::zeros(&[rows, width]),
            _ => Array::zeros(&[rows, 32]),
        }
    }

    /// Runs the model, and makes sure that its first outputs are finite and have these shapes.
    pub fn run_expecting<const N: usize>(
        &self,
        inputs: &[&Array],
        shapes: [&[usize]; N],
    ) -> Result<[Array; N], ModelError> {
        let outputs = self.run_checked(inputs, N)?;
        let found: Vec<_> = outputs.iter().map(|output| output.shape.as_slice()).collect();
        if found != shapes {
            let cause = format!("it gives {found:?}, and the engine needs {shapes:?}");
            return Err(ModelError::WrongShape(cause));
        }
        Ok(outputs.try_into().expect("there are as many outputs as shapes"))
    }

    /// Gives at most `count` outputs, which are finite and of any shape.
    pub fn run_checked(&self, inputs: &[&Array], count: usize) -> Result<Vec<Array>, ModelError> {
        let takes = |(input, taken): (&&Array, &Vec<usize>)| {
            input.shape.len() == taken.len()
                && taken.iter().zip(&input.shape).all(|(&taken, &given)| fits(taken, given))
        };
        let taken = self.input_shapes();
        if inputs.len() != taken.len() || !inputs.iter().zip(taken).all(takes) {
            let given: Vec<_> = inputs.iter().map(|input| &input.shape).collect();
            let cause = format!("it takes {taken:?}, and the engine gives {given:?}");
            return Err(ModelError::WrongShape(cause));
        }
        let mut outputs = self.run_first(inputs, count)?;
        outputs.truncate(count);
        // No early exit, so that the loop is vectorised.
        let finite = |output: &Array| output.data.iter().fold(true, |all, x| all & x.is_finite());
        if outputs.iter().all(finite) { Ok(outputs) } else { Err(ModelError::NotFinite) }
    }
}
