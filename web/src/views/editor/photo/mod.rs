//! Filling the editor from a picture. The picture then stays beside the board, to check it by.

mod beside;
mod corners;
mod dialog;
mod file;
mod pixels;

use super::Editor;
use super::tool::Tool;
use crate::frame::say;
use crate::frame::{Route, browser, rewrite, take_pictures};
use crate::worker::{Client, Event};
use file::PictureFile;
use leptos::{prelude::*, task::spawn_local};
use pixels::Pixels;
use shared::draft::{Draft, Hand};
use shared::grid::{Cell, CellSet, Shape};
use shared::message::Message;
use web_sys::File;
use workers::protocol::Network;
use workers::protocol::photo::{Bitmap, Corners, LoadScanner, Scanned};

/// What the dialog shows. A text says what went wrong last.
#[derive(Clone, PartialEq)]
enum Stage {
    Choosing(Option<String>),
    Working,
    Framing(Option<String>),
}

/// A reading that is on the board.
#[derive(Clone)]
struct Reading {
    straightened: Pixels,
    caveat: Option<Message>,
    /// The number of edits to undo, at its arrival. With fewer, it has itself been undone.
    depth: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Photo {
    is_open: RwSignal<bool>,
    stage: RwSignal<Stage>,
    /// Counts the files, so that a slow one does not overtake the next.
    serial: StoredValue<u32>,
    /// The last file that was decoded, with the whole of its picture.
    source: StoredValue<Option<(Shared, Pixels)>>,
    corners: RwSignal<Corners>,
    reading: RwSignal<Option<Reading>>,
    /// The doubtful cells that the player has not yet mended or passed.
    doubts: RwSignal<CellSet>,
    /// A reading that waits for the early load, rather than start a second worker.
    due: RwSignal<Option<(Shared, Option<Corners>)>>,
    is_loading: RwSignal<bool>,
    loader: Client<Network>,
    scanner: Client<Network>,
}

type Shared = std::sync::Arc<PictureFile>;

impl Photo {
    pub fn new() -> Self {
        Self {
            is_open: RwSignal::default(),
            stage: RwSignal::new(Stage::Choosing(None)),
            serial: StoredValue::default(),
            source: StoredValue::default(),
            corners: RwSignal::default(),
            reading: RwSignal::default(),
            doubts: RwSignal::default(),
            due: RwSignal::default(),
            is_loading: RwSignal::default(),
            loader: Client::default(),
            scanner: Client::default(),
        }
    }

    /// Whether a picture stands beside the board.
    pub fn is_shown(self) -> bool {
        self.reading.read().is_some()
    }

    pub fn put_away(self) {
        if self.reading.read_untracked().is_some() {
            self.reading.set(None);
            self.doubts.set(CellSet::EMPTY);
        }
    }

    pub fn follow_undo(self, depth: usize) {
        if self.reading.with_untracked(|it| it.as_ref().is_some_and(|it| it.depth > depth)) {
            self.put_away();
        }
    }

    pub fn doubts(self) -> CellSet {
        self.doubts.get()
    }

    pub fn settle(self, cell: Cell) {
        self.doubts.update(|doubts| doubts.remove(cell));
    }

    /// Asks for a picture. The code and the model load while it is being taken.
    pub fn invite(self) {
        self.show(Stage::Choosing(None));
        if !self.is_loading.get_untracked() {
            self.is_loading.set(true);
            self.loader.ask(LoadScanner, move |_| self.is_loading.set(false));
        }
    }

    pub fn reframe(self) {
        self.show(Stage::Framing(None));
    }

    fn show(self, stage: Stage) {
        self.stage.set(stage);
        if !self.is_open.get_untracked() {
            self.is_open.set(true);
        }
    }

    fn cancel(self) {
        self.serial.update_value(|serial| *serial += 1);
        self.due.set(None);
        self.scanner.cancel();
    }

    fn take(self, file: File) {
        self.cancel();
        self.show(Stage::Working);
        let serial = self.serial.get_value();
        spawn_local(async move {
            match PictureFile::open(&file).await {
                _ if self.serial.try_get_value() != Some(serial) => {}
                Ok(file) => self.due.set(Some((file.into(), None))),
                Err(why) => self.show(Stage::Choosing(Some(why))),
            }
        });
    }

    fn read_within_corners(self) {
        let Some((file, _)) = self.source.get_value() else { return };
        self.show(Stage::Working);
        self.due.set(Some((file, Some(self.corners.get_untracked()))));
    }
}

impl Editor {
    /// Takes each picture that is pasted, dropped, chosen or shared, from now on.
    pub(super) fn await_pictures(self, route: &Route) {
        let photo = self.photo;
        if route.get("photo").is_some() {
            rewrite(&Route::to(self.screen));
            photo.invite();
        }
        take_pictures(move |file| {
            self.submitted.set(false);
            photo.take(file);
        });
        Effect::new(move || {
            if !photo.is_open.get() {
                photo.cancel();
            }
        });
        Effect::new(move || {
            photo.due.track();
            let due = (!photo.is_loading.get()).then(|| photo.due.write_untracked().take());
            if let Some((file, corners)) = due.flatten() {
                self.scan(file, corners);
            }
        });
        // Typing then mends a digit, and leaves it whose it was.
        Effect::new(move || {
            let hand = photo.is_shown().then(|| self.hand_at(self.selection.get().cursor));
            if let (Some(hand), Tool::Digits(old)) = (hand.flatten(), self.tool.get_untracked())
                && hand != old
            {
                self.tool.set(Tool::Digits(hand));
            }
        });
    }

    fn scan(self, file: Shared, corners: Option<Corners>) {
        self.photo.scanner.ask(file.request(corners), move |event| match event {
            Event::Reply(scanned) => untrack(|| self.receive(file.clone(), scanned)),
            Event::Failed(why) if corners.is_some() => {
                self.photo.show(Stage::Framing(Some(say(&why))));
            }
            Event::Failed(why) => self.photo.show(Stage::Choosing(Some(say(&why)))),
            Event::Done => {}
        });
    }

    fn receive(self, file: Shared, scanned: Scanned) {
        let Scanned { whole, straightened, corners, givens, entries, doubtful, caveat } = scanned;
        let pixels = |Bitmap { width, rgba }| Pixels::new(width, rgba);
        let (whole, photo) = (pixels(whole), self.photo);
        let is_new = !photo.source.read_value().iter().any(|it| Shared::ptr_eq(&it.0, &file));
        if let Some(corners) = corners.or(is_new.then(|| corners::centred(whole.aspect()))) {
            photo.corners.set(corners);
        }
        photo.source.set_value(Some((file, whole)));
        let Some(straightened) = straightened.map(pixels) else {
            if is_new {
                photo.put_away();
            }
            return photo.show(Stage::Framing(caveat.as_ref().map(say)));
        };

        let mut read = Draft::empty(Shape::NINE);
        for (grid, hand) in [(entries, Hand::Player), (givens, Hand::Setter)] {
            grid.entries().for_each(|it| read.write(it.cell, Some(it.digit), hand));
        }
        self.text.set(String::new());
        self.change(None, |draft| *draft = read);
        photo.reading.set(Some(Reading { straightened, caveat, depth: self.past.read().len() }));
        photo.doubts.set(doubtful);
        self.take(Tool::Digits(Hand::Setter));
        doubtful.first().into_iter().for_each(|cell| self.selection.write().select(cell));
        photo.is_open.set(false);
        browser::reveal(".editor");
    }

    pub(super) fn hand_at(self, cell: Cell) -> Option<Hand> {
        let draft = self.draft.read();
        [Hand::Setter, Hand::Player].into_iter().find(|&it| draft.digits(it).get(cell).is_some())
    }
}
