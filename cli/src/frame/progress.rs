//! Progress bars, on standard error and only if that is a terminal.

use super::sources::Sources;
use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use std::sync::LazyLock;
use std::time::{Duration, Instant};

/// Work that ends sooner needs no bar.
const DELAY: Duration = Duration::from_millis(300);

static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// A bar that counts up to `length`, shows its message, and goes when it is dropped.
pub fn progress_bar(length: u64) -> ProgressBar {
    bar(Some(length), "{wide_bar} {pos}/{len} {msg} {elapsed}")
}

fn bar(length: Option<u64>, template: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("the templates are fixed");
    let bar = ProgressBar::with_draw_target(length, indicatif::ProgressDrawTarget::hidden());
    BARS.add(bar.with_style(style).with_finish(ProgressFinish::AndClear))
}

/// Lifts the bars off the screen while `write` runs.
pub(super) fn above_bars<T>(write: impl FnOnce() -> T) -> T {
    BARS.suspend(write)
}

pub(super) fn clear_bars() {
    BARS.clear().ok();
}

/// Progress through the input.
pub(super) struct Reading {
    wanted: bool,
    start: Instant,
    total_bytes: Option<u64>,
    puzzles: usize,
    bar: Option<ProgressBar>,
}

impl Reading {
    pub fn new(sources: &Sources, results_on_screen: bool) -> Self {
        let wanted = !sources.is_typed && !results_on_screen && !BARS.is_hidden();
        let total_bytes = sources.total_bytes;
        Self { wanted, start: Instant::now(), total_bytes, puzzles: 0, bar: None }
    }

    pub fn advance(&mut self, puzzles: usize, bytes_done: u64) {
        self.puzzles += puzzles;
        if !self.wanted || self.start.elapsed() < DELAY {
            return;
        }
        let bar = self.bar.get_or_insert_with(|| match self.total_bytes {
            Some(total) => bar(Some(total), "{wide_bar} {percent}% {msg}, {eta} left"),
            None => bar(None, "{spinner} {msg}"),
        });
        bar.set_message(format!("{} puzzles", self.puzzles));
        bar.set_position(bytes_done);
    }
}
