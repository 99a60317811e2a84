//! Puzzles laid out for paper.

use print::Item;
use shared::message;
use shared::message::{Arg, Message};
use shared::puzzle::Puzzle;
use workers::protocol::booklets::{Page, Pdf, PdfFile, Preview, Svg};
use workers::worker::Replies;

pub async fn pdf(request: &Pdf) -> Result<(), Message> {
    let Pdf { codes, booklet } = request;
    booklet.check().map_err(bridge).map_err(unsaved)?;
    let items: Result<Vec<_>, _> = puzzles(codes)?.iter().map(Item::new).collect();
    let bytes = items.and_then(|items| booklet.pdf(&items)).map_err(bridge).map_err(unsaved)?;
    Replies::to(request).send(PdfFile { bytes });
    Ok(())
}

pub async fn preview(request: &Preview) -> Result<(), Message> {
    let Preview { codes, booklet, page } = request;
    let laid_out = booklet.preview(&puzzles(codes)?, *page).map_err(bridge);
    let (svg, pages) = laid_out.map_err(|cause| message!("worker-no-booklet", cause))?;
    Replies::to(request).send(Page { svg, pages });
    Ok(())
}

pub async fn svg(request: &Svg) -> Result<(), Message> {
    let puzzle = Puzzle::from_code(&request.code).map_err(unsaved)?;
    let svg = Item::new(&puzzle).and_then(|item| request.booklet.svg(&item));
    Replies::to(request).send(svg.map_err(bridge).map_err(unsaved)?);
    Ok(())
}

fn puzzles(codes: &[String]) -> Result<Vec<Puzzle>, Message> {
    codes.iter().map(|code| Puzzle::from_code(code).map_err(unsaved)).collect()
}

fn unsaved(cause: Message) -> Message {
    message!("front-unsaved", cause)
}

// BRIDGE
fn bridge(why: impl std::fmt::Display) -> Message {
    message!("as-written", text = Arg::text(why))
}
