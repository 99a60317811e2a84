//! A device's failure as an error.
//!
//! burn reports one by a panic, often in a thread of its own, and its caller may then wait for ever.

use std::backtrace::Backtrace;
use std::sync::mpsc;
use std::time::Duration;
use std::{panic, thread};

/// burn's graphs are dropped by recursion.
const STACK_BYTES: usize = 64 << 20;
/// A message may go on to hold a backtrace, or a kernel's whole source.
const MOST_LETTERS: usize = 800;
/// cubecl times several kernels for one task in this module, and passes over one that panics.
const TUNER: &str = "cubecl_runtime::tune::";
/// As the drivers and cubecl say it. An illegal access to memory is no lack of it.
const LACK_OF_MEMORY: [&str; 6] =
    ["out of memory", "out-of-memory", "out_of_memory", "outofmemory", "can't allocate", "toobig"];

/// Gives what `work` does, or else the message of the first panic in any thread, outside the tuner.
/// After that, later panics stay silent and `work` may still be running, so the program should end.
pub fn watch<T: Send + 'static>(
    patience: Duration,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T, String> {
    let (done, outcome) = mpsc::channel();
    let (failed, usual_hook) = (done.clone(), panic::take_hook());
    panic::set_hook(Box::new(move |panic| {
        if !Backtrace::force_capture().to_string().contains(TUNER) {
            _ = failed.send(Err(shortened(panic.payload_as_str().unwrap_or("none was given"))));
        }
    }));
    let worker = thread::Builder::new().stack_size(STACK_BYTES);
    worker.spawn(move || _ = done.send(Ok(work()))).map_err(|error| error.to_string())?;
    let late = || Err(format!("it gave no answer in {} seconds", patience.as_secs()));
    let result = outcome.recv_timeout(patience).unwrap_or_else(|_| late())?;
    panic::set_hook(usual_hook);
    Ok(result)
}

fn shortened(message: &str) -> String {
    message.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(MOST_LETTERS).collect()
}

pub fn advice(cause: &str) -> &'static str {
    let cause = cause.to_lowercase();
    if LACK_OF_MEMORY.iter().any(|words| cause.contains(words)) {
        "It seems to lack memory: double `shares`, or halve `batch`. A run keeps its last \
         checkpoint, and `--set start_from=FOLDER` starts a new one from that."
    } else {
        "A run keeps its last checkpoint: go on with `--resume FOLDER`, on any device."
    }
}
