//! Puzzles to order, and the files that they leave in.

use js_sys::Date;
use shared::formats::{Format, Snapshot};
use shared::generate::{Batch, Generator, Request};
use shared::print::{Booklet, Item, PrintError};
use shared::puzzle::Puzzle;
use shared::rate;
use std::fmt::Display;
use web::protocol::workshop::{Made, Reply, Workshop};
use web::worker::Replies;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 250.0;

/// May never end: the page keeps the clock, since one try can be long.
pub fn make(
    wanted: &Request,
    seed: u64,
    count: usize,
    replies: &Replies<Workshop>,
) -> Result<(), String> {
    let generator = Generator::new(wanted, seed);
    let mut batch = Batch::new(generator.map_err(|why| format!("This cannot be made: {why}."))?);
    let (mut made, mut tried, mut reported) = (0, 0, Date::now());
    while made < count {
        if let Some(puzzle) = batch.step() {
            let rate::Difficulty { level, rating, .. } = rate::Difficulty::roughly(&puzzle);
            let minutes = puzzle.as_classic().map(|givens| rate::minutes(rate::seconds(givens)));
            replies.send(&Reply::Made(Made { puzzle, level, rating, minutes }.into()));
            made += 1;
        }
        tried += 1;
        if Date::now() - reported > MILLISECONDS_BETWEEN_REPORTS {
            replies.send(&Reply::Tried(tried));
            reported = Date::now();
        }
    }
    Ok(())
}

pub fn export(puzzles: &[Puzzle], format: &str) -> Result<String, String> {
    let format = Format::ALL.iter().find(|known| known.name() == format);
    let snapshots: Vec<Snapshot> = puzzles.iter().map(Snapshot::new).collect();
    let text = format.ok_or("There is no such format.")?.write_all(&snapshots);
    text.map_err(unsaved)
}

pub fn pdf(
    puzzles: &[Puzzle],
    booklet: &Booklet,
    replies: &Replies<Workshop>,
) -> Result<(), PrintError> {
    booklet.check()?;
    let items = puzzles.iter().map(Item::new).collect::<Result<Vec<_>, _>>()?;
    replies.send_bytes(&booklet.pdf(&items)?);
    let missing = booklet.missing_from_pdf();
    if !missing.is_empty() {
        replies.send(&Reply::Unprintable(missing));
    }
    Ok(())
}

pub fn unsaved(why: impl Display) -> String {
    format!("Nothing was saved: {why}.")
}
