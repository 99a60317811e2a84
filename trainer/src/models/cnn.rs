//! `cnn`: the grid as an image.

use super::Entry;
use super::filler::Filler;
use burn::tensor::backend::AutodiffBackend;
use shared::engines::surest::{CNN, Encoding};
use shared::grid::Shape;

const ABOUT: &str = "\
Three convolutions and a dense layer. Its input `cells` is [81, 1]: each digit as a number, with 0 \
for a blank, less 4.5. Its output `logits` is [81, 9].

The paper gives no layer sizes, optimiser or way of decoding. These are our choices and \
departures:

- The first two kernels are 1x1, so only the third convolution sees a cell's neighbours, and it \
starts as the identity. The dense layer does most of the work.
- The input is centred, where the paper's is the digit itself.
- It trains with Muon and Adam on generated solutions, with cells blanked afresh each time. The \
paper took 200,000 Kaggle puzzles for 20 epochs.
- It fills its surest cell and looks again. The paper's figure may be of one pass, which `trainer \
eval` gives too.";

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
