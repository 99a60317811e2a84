//! Puzzles to order, and the files that they leave in.

use js_sys::Date;
use print::{Booklet, Item};
use shared::formats::{Format, Snapshot};
use shared::generate::{Batch, Generator, Request};
use shared::puzzle::Puzzle;
use shared::rate;
use std::fmt::Display;
use words::InEnglish;
use workers::protocol::workshop::{Made, Reply, Workshop};
use workers::worker::Replies;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 250.0;

/// May never end: the page keeps the clock, since one try can be long.
pub fn make(
    wanted: &Request,
    seed: u64,
    count: usize,
    known: &[String],
    replies: &Replies<Workshop>,
) -> Result<(), String> {
    let generator = Generator::new(wanted, seed);
    let mut batch = Batch::new(generator.map_err(|why| format!("This cannot be made: {why}."))?);
    let (mut made, mut tried, mut reported) = (0, 0, Date::now());
    while made < count {
        if let Some(puzzle) = batch.step().filter(|puzzle| !known.contains(&puzzle.code())) {
            let rate::Difficulty { level, rating, hardest } = rate::Difficulty::roughly(&puzzle);
            let seconds = puzzle.as_classic().map(rate::seconds);
            let hardness =
                seconds.or(hardest.map(|technique| technique as u32)).unwrap_or(u32::MAX);
            let minutes = seconds.map(rate::minutes);
            replies.send(&Reply::Made(Made { puzzle, level, rating, minutes, hardness }.into()));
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

fn puzzles(codes: &[String]) -> Result<Vec<Puzzle>, String> {
    codes.iter().map(|code| Puzzle::from_code(code).in_english().map_err(unsaved)).collect()
}

pub fn export(codes: &[String], format: &str) -> Result<String, String> {
    let format = Format::ALL.iter().find(|known| known.name() == format);
    let snapshots: Vec<Snapshot> = puzzles(codes)?.iter().map(Snapshot::new).collect();
    let text = format.ok_or("There is no such format.")?.write_all(&snapshots);
    text.in_english().map_err(unsaved)
}

pub fn pdf(codes: &[String], booklet: &Booklet) -> Result<Vec<u8>, String> {
    booklet.check().map_err(unsaved)?;
    let items: Result<Vec<_>, _> = puzzles(codes)?.iter().map(Item::new).collect();
    items.and_then(|items| booklet.pdf(&items)).map_err(unsaved)
}

pub fn preview(
    codes: &[String],
    booklet: &Booklet,
    page: usize,
) -> Result<(String, usize), String> {
    booklet.preview(&puzzles(codes)?, page).map_err(|why| format!("There is no booklet: {why}."))
}

pub fn svg(code: &str, booklet: &Booklet) -> Result<String, String> {
    let puzzle = Puzzle::from_code(code).in_english().map_err(unsaved)?;
    Item::new(&puzzle).and_then(|item| booklet.svg(&item)).map_err(unsaved)
}

fn unsaved(why: impl Display) -> String {
    format!("Nothing was saved: {why}.")
}
