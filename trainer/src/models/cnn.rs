//! `cnn`: the grid as an image.

use super::Entry;
use super::filler::Filler;
use burn::tensor::backend::AutodiffBackend;
use shared::engines::surest::{CNN, Encoding};
use shared::grid::Shape;

const ABOUT: &str = "\
Three convolutions and a dense layer. Its input `cells` is [81, 1]: each digit as a number, with 0 \
for a blank, less 4.5. Its output `logits` is [81, 9].

The paper gives no layer sizes and no way of decoding. This model is decoded by filling its surest \
cell and looking again, and its share of cells right is measured on the grid that this leaves. It \
trains on solutions with cells blanked at random.";

/// The network and how it trains, which `taylor` shares, followed by a model's own settings.
macro_rules! presets {
    ($own:literal) => {
        concat!(
            r#"
updates = 12000
batch = 128
shares = 1
adam_rate = 0.006
adam_beta2 = 0.9
muon_rate = 0.003
warmup = 30
checkpoint_every = 6000
options.blanks = [20, 55]
options.layers = [
    { kernel = 1, width = 32, dropout = 0.0 },
    { kernel = 1, width = 16, dropout = 0.0 },
    { kernel = 3, width = 16, dropout = 0.0 },
]
"#,
            $own
        )
    };
}
pub(super) use presets;

const PRESETS: &str = presets!(
    r#"
generate = ["easy"]
generated_puzzles = 100000
[quick]
updates = 2500
generated_puzzles = 10000
[gpu]
updates = 32000
generated_puzzles = 200000
"#
);

pub fn entry<B: AutodiffBackend>() -> Entry<B> {
    Entry::of(&CNN, ABOUT, PRESETS, |it| Filler::build(it, Shape::NINE, Encoding::Image))
}
