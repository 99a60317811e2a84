//! `mlp-4x4`.

use super::Entry;
use super::filler::Filler;
use burn::tensor::backend::AutodiffBackend;
use shared::engines::surest::{Encoding, MLP_4X4};
use shared::grid::Shape;

const ABOUT: &str = "\
Two hidden layers of 16 on each cell, and a table of 16 by 4 beliefs that reads every cell. Its \
input `cells` is [16, 5], one-hot for a blank or a digit; its output `logits` is [16, 4]. It fills \
its surest cell and looks again.

As in the paper, it trains on solutions with up to 6 blanks. There are only 288 solutions at this \
size, so it has seen the solution of every puzzle that it will meet.";

const PRESETS: &str = r#"
updates = 10000
batch = 128
shares = 1
adam_rate = 0.004
checkpoint_every = 5000
validation_puzzles = 500
generated_puzzles = 10000
[options]
blanks = [0, 6]
layers = [{ kernel = 1, width = 16, dropout = 0.4 }, { kernel = 1, width = 16, dropout = 0.4 }]
[quick]
updates = 5000
[gpu]
batch = 2048
"#;

pub fn entry<B: AutodiffBackend>() -> Entry<B> {
    Entry::of(&MLP_4X4, ABOUT, PRESETS, |it| Filler::build(it, Shape::FOUR, Encoding::OneHot))
}
