//! `mask-mlp`, which `hybrid` uses too.

use super::Entry;
use super::filler::Filler;
use burn::tensor::backend::AutodiffBackend;
use shared::engines::surest::{Encoding, MASK_MLP};
use shared::grid::Shape;

const ABOUT: &str = "\
One MLP for every cell, of 27, 100 and 9 units. Its input `cells` is [81, 27]: the digits that \
stand in the cell's box, row and column. Its output `logits` is [81, 9]. It fills its surest cell \
and looks again.

A cell sees nothing of the other blanks, so the most that it can learn is the naked single, and a \
good guess where there is none.";

const PRESETS: &str = r#"
updates = 4000
batch = 32
shares = 1
adam_rate = 0.01
checkpoint_every = 2000
validation_puzzles = 500
generate = ["easy"]
options = { blanks = [10, 55], layers = [{ kernel = 1, width = 100, dropout = 0.0 }] }
[quick]
updates = 2000
[gpu]
updates = 20000
batch = 1024
"#;

pub fn entry<B: AutodiffBackend>() -> Entry<B> {
    Entry::of(&MASK_MLP, ABOUT, PRESETS, |it| Filler::build(it, Shape::NINE, Encoding::Masks))
}
