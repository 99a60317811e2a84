//! Reads a puzzle from a picture.

use crate::models::Shelf;
use js_sys::{Array, Promise};
use photo::read::encoding::MODEL;
use photo::{Concern, Picture, ScanError, WORKING_SIDE};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::ImageData;
use workers::protocol::network::{self, Network};
use workers::protocol::photo::{MAX_PIXELS, Reply, Request};
use workers::worker::Replies;

const _: () = assert!(MAX_PIXELS == photo::MAX_PIXELS);

#[wasm_bindgen(raw_module = "./picture.js")]
extern "C" {
    /// Gives the picture and its preview as `ImageData`, or else a sentence on why not.
    fn decode(address: &str, width: u32, height: u32, side: usize) -> Promise;
}

pub async fn answer(request: Option<Request>, replies: &Replies<Network>) -> Result<(), String> {
    let shelf = Shelf { own: Vec::new(), progress: &|_| {} };
    let Some(Request { address, size: [width, height], corners }) = request else {
        // A browser compiles code when it first runs, and quickens it only after that.
        let model = shelf.load(MODEL).await?;
        return photo::scan(&empty_grid(), &*model, None).map(drop).map_err(refusal);
    };
    let decoding = decode(&address, width, height, WORKING_SIDE);
    let model = shelf.load(MODEL).await?;
    let (picture, preview) = decoded(decoding).await?;

    let [width, height] = [picture.width(), picture.height()].map(|length| length as f32);
    let corners = corners.map(|corners| corners.map(|[x, y]| [x * width, y * height]));
    let scan = photo::scan(&picture, &*model, corners).map_err(refusal)?;
    // The editor checks the digits for itself, as they are mended.
    let is_lasting = |it: &Concern| !matches!(it, Concern::NotProper | Concern::DoubtfulCells);
    replies.send(&network::Reply::Photo(Box::new(Reply {
        widths: [preview.width()]
            .into_iter()
            .chain(scan.straightened.iter().map(|it| it.width() as u32))
            .collect(),
        corners: scan.corners.map(|corners| corners.map(|[x, y]| [x / width, y / height])),
        givens: scan.givens,
        entries: scan.entries,
        doubtful: scan.doubtful.into_iter().collect(),
        caveat: scan.concern.filter(is_lasting).map(|it| it.message().into()),
    })));
    replies.send_bytes(&preview.data());
    scan.straightened.iter().for_each(|it| replies.send_bytes(&it.to_rgba()));
    Ok(())
}

fn refusal(error: ScanError) -> String {
    match error {
        ScanError::Corners => "The four corners must go round the grid, without crossing.".into(),
        error => format!("The picture cannot be read, because {error}."),
    }
}

async fn decoded(decoding: Promise) -> Result<(Picture, ImageData), String> {
    let outcome = JsFuture::from(decoding).await.unwrap_or_else(|error| error);
    let both: Array = outcome.dyn_into().map_err(|why| why.as_string().unwrap_or_default())?;
    let [image, preview]: [ImageData; 2] = [0, 1].map(|index| both.get(index).unchecked_into());
    let picture =
        Picture::from_rgba(image.width() as usize, image.height() as usize, &image.data());
    Ok((picture.map_err(|error| format!("The picture cannot be read, because {error}."))?, preview))
}

fn empty_grid() -> Picture {
    const CELL: usize = 50;
    let is_within = |at: usize| (CELL..10 * CELL + 4).contains(&at);
    let is_on_line = |at: usize| at % CELL < if at / CELL % 3 == 1 { 4 } else { 2 };
    Picture::from_fn(11 * CELL, 11 * CELL, |x, y| {
        let is_inked = is_within(x) && is_within(y) && (is_on_line(x) || is_on_line(y));
        [if is_inked { 0 } else { u8::MAX }; 3]
    })
}
