//! Reads a puzzle from a picture.

use crate::models::Shelf;
use js_sys::Promise;
use photo::read::encoding::MODEL;
use photo::{Concern, Picture, ScanError, WORKING_SIDE};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web::protocol::network::{self, Network};
use web::protocol::photo::{MAX_PIXELS, Reply, Request};
use web::worker::Replies;
use web_sys::ImageData;

/// The longest side of the picture on which corners are dragged.
const PREVIEW_SIDE: f32 = 800.0;
const _: () = assert!(MAX_PIXELS == photo::MAX_PIXELS);

#[wasm_bindgen(raw_module = "./picture.js")]
extern "C" {
    /// Gives `ImageData`, or else a sentence on why not.
    fn decode(address: &str, width: u32, height: u32, side: usize) -> Promise;
}

pub async fn answer(request: Option<Request>, replies: &Replies<Network>) -> Result<(), String> {
    let shelf = Shelf { own: Vec::new(), progress: &|_| {} };
    let Some(Request { address, size: [width, height], corners }) = request else {
        return shelf.load(MODEL).await.map(drop);
    };
    let picture = decoded(decode(&address, width, height, WORKING_SIDE)).await?;
    let model = shelf.load(MODEL).await?;

    let [width, height] = [picture.width(), picture.height()].map(|length| length as f32);
    let corners = corners.map(|corners| corners.map(|[x, y]| [x * width, y * height]));
    let scan = photo::scan(&picture, &*model, corners).map_err(|error| match error {
        ScanError::Corners => "The four corners must go round the grid, without crossing.".into(),
        error => format!("The picture cannot be read, because {error}."),
    })?;
    // The editor checks the digits for itself, as they are mended.
    let is_lasting = |it: &Concern| !matches!(it, Concern::NotProper | Concern::DoubtfulCells);
    let pictures = Vec::from_iter([preview(&picture)].into_iter().chain(scan.straightened));
    replies.send(&network::Reply::Photo(Box::new(Reply {
        widths: pictures.iter().map(|it| it.width() as u32).collect(),
        corners: scan.corners.map(|corners| corners.map(|[x, y]| [x / width, y / height])),
        givens: scan.givens,
        entries: scan.entries,
        doubtful: scan.doubtful.into_iter().collect(),
        caveat: scan.concern.filter(is_lasting).map(|it| it.message().into()),
    })));
    pictures.iter().for_each(|it| replies.send_bytes(&it.to_rgba()));
    Ok(())
}

async fn decoded(decoding: Promise) -> Result<Picture, String> {
    let outcome = JsFuture::from(decoding).await.unwrap_or_else(|error| error);
    let image: ImageData = outcome.dyn_into().map_err(|why| why.as_string().unwrap_or_default())?;
    Picture::from_rgba(image.width() as usize, image.height() as usize, &image.data())
        .map_err(|error| format!("The picture cannot be read, because {error}."))
}

fn preview(picture: &Picture) -> Picture {
    let [width, height] = [picture.width(), picture.height()].map(|length| length as f32);
    let step = (width.max(height) / PREVIEW_SIDE).max(1.0);
    Picture::from_fn((width / step) as usize, (height / step) as usize, |x, y| {
        picture.sample([x, y].map(|at| (at as f32 + 0.5) * step)).map(|value| value as u8)
    })
}
