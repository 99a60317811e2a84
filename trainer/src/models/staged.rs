//! `dense`, `conv`, and each with a validation set that follows the stages.

use super::Entry;
use super::filler::Filler;
use super::stages::Validation::{Fixed, Staged};
use burn::tensor::backend::AutodiffBackend;
use shared::engines::surest::{CONV, CONV_VAL, DENSE, DENSE_VAL};

const ABOUT: &str = "\
Two hidden layers on each cell, and 81 softmax heads that read every cell. Its \
input `cells` is [81, 10], one-hot for a blank or a digit; its output `logits` is [81, 9]. It fills \
its surest cell and looks again.

It trains in 19 stages, on solutions with 0 to 64 cells blanked at random. A stage stops after two \
epochs with no gain on the validation puzzles; for a `-val` model those have the stage's number of \
blanks. The run's updates are shared among the paper's 148 epochs.

The `gpu` preset is the paper's model: layers 64 wide with dropout 0.4, a random start, Adam \
alone, and epochs of 32,000 solutions. Its file takes 15 MB. It still departs in that the \
solutions are generated rather than Kaggle's, their blanks are drawn afresh each time, and 1,000 \
puzzles validate rather than 8,000.

The `cpu` preset's layers are 16 and 12 wide, with no dropout. They start as the identity and \
train with Muon too. It learns to avoid the digits that a cell sees and little more, so it fails \
on most puzzles that need more than singles.";

macro_rules! presets {
    ($kernel:literal) => {
        concat!(
            "updates = 8880\nbatch = 128\nshares = 1\nwarmup = 30\n",
            "adam_rate = 0.008\nadam_beta2 = 0.9\nmuon_rate = 0.0005\n",
            "checkpoint_every = 4440\nvalidation_puzzles = 300\n",
            "generate = ['easy']\ngenerated_puzzles = 100000\n",
            "options.patience = 2\noptions.identity = true\n",
            "options.layers = [{ kernel = ",
            $kernel,
            ", width = 16, dropout = 0.0 }, ",
            "{ kernel = ",
            $kernel,
            ", width = 12, dropout = 0.0 }]\n",
            "[quick]\nupdates = 2960\ngenerated_puzzles = 30000\nvalidation_puzzles = 100\n",
            "[gpu]\nupdates = 37000\nadam_rate = 0.001\nadam_beta2 = 0.999\nmuon_rate = 0.0\n",
            "warmup = 0\ncooldown = 0.0\nclip = 0.0\ncheckpoint_every = 9250\n",
            "generated_puzzles = 33000\nvalidation_puzzles = 1000\noptions.identity = false\n",
            "options.layers = [{ kernel = ",
            $kernel,
            ", width = 64, dropout = 0.4 }, ",
            "{ kernel = ",
            $kernel,
            ", width = 64, dropout = 0.4 }]\n",
        )
    };
}

pub fn entries<B: AutodiffBackend>() -> [Entry<B>; 4] {
    let (dense, conv) = (presets!(1), presets!(3));
    [
        Entry::of(&DENSE, ABOUT, dense, |settings| Filler::build_staged(settings, Fixed)),
        Entry::of(&DENSE_VAL, ABOUT, dense, |settings| Filler::build_staged(settings, Staged)),
        Entry::of(&CONV, ABOUT, conv, |settings| Filler::build_staged(settings, Fixed)),
        Entry::of(&CONV_VAL, ABOUT, conv, |settings| Filler::build_staged(settings, Staged)),
    ]
}
