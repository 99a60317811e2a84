//! Threads that share out a generator's puzzles.
//!
//! Nobody waits for them to end: one step can be long, and a time limit must hold all the same.

use crate::wording::Result;
use shared::generate::Generator;
use shared::message;
use shared::message::Arg;
use shared::puzzle::Puzzle;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, mpsc};
use std::thread::{self, Thread};
use std::time::Duration;

/// How far ahead of a slow puzzle the other threads may get. This bounds memory.
const LOOK_AHEAD: u64 = 8192;
/// Looking in now and then costs less than being woken for every puzzle.
const LONGEST_WAIT: Duration = Duration::from_millis(10);

#[derive(Default)]
struct Counters {
    /// The next index that nobody has taken.
    untaken: AtomicU64,
    /// Indices from here on are not wanted yet.
    limit: AtomicU64,
    tries: AtomicU64,
}

pub struct Workers {
    threads: Vec<Thread>,
    counters: Arc<Counters>,
    results: mpsc::Receiver<(u64, Puzzle)>,
    /// Puzzles that are ready before their turn.
    early: BTreeMap<u64, Puzzle>,
    next: u64,
    wait: Duration,
}

impl Workers {
    pub fn start(generator: Generator, threads: usize) -> Result<Self> {
        let counters = Arc::new(Counters::default());
        let (sender, results) = mpsc::channel();
        let spawn = |_| {
            let (generator, counters, sender) =
                (generator.clone(), counters.clone(), sender.clone());
            let builder = thread::Builder::new().stack_size(8 << 20);
            let handle = builder.spawn(move || work(&generator, &counters, &sender));
            let handle =
                handle.map_err(|error| message!("cli-no-threads", error = Arg::text(error)))?;
            Ok(handle.thread().clone())
        };
        let threads = (0..threads).map(spawn).collect::<Result<_>>()?;
        let wait = Duration::from_micros(200);
        Ok(Self { threads, counters, results, early: BTreeMap::new(), next: 0, wait })
    }

    /// Waits a moment, and returns the puzzles whose turn has come, up to `wanted`.
    pub fn next(&mut self, wanted: u64) -> Vec<Puzzle> {
        self.counters.limit.store(self.next + wanted.min(LOOK_AHEAD), Relaxed);
        self.threads.iter().for_each(Thread::unpark);
        thread::sleep(self.wait);
        self.early.extend(self.results.try_iter());
        let ready: Vec<Puzzle> =
            (self.next..).map_while(|index| self.early.remove(&index)).collect();
        self.next += ready.len() as u64;
        let kept_waiting = ready.len() as u64 == wanted;
        self.wait = if kept_waiting { self.wait / 2 } else { LONGEST_WAIT.min(self.wait * 2) };
        self.wait = self.wait.max(Duration::from_micros(50));
        ready
    }

    /// Every puzzle that is ready, even if an earlier one is not.
    pub fn all_found(&mut self) -> Vec<Puzzle> {
        self.early.extend(self.results.try_iter());
        std::mem::take(&mut self.early).into_values().collect()
    }

    pub fn tries(&self) -> u64 {
        self.counters.tries.load(Relaxed)
    }
}

fn work(generator: &Generator, counters: &Counters, results: &mpsc::Sender<(u64, Puzzle)>) {
    loop {
        let index = counters.untaken.fetch_add(1, Relaxed);
        while index >= counters.limit.load(Relaxed) {
            thread::park();
        }
        let mut search = generator.search(index);
        let puzzle = loop {
            counters.tries.fetch_add(1, Relaxed);
            if let Some(puzzle) = generator.step(&mut search) {
                break puzzle;
            }
        };
        if results.send((index, puzzle)).is_err() {
            return;
        }
    }
}
