//! Files that the user hands over on one screen, and that another may have to take.

use js_sys::Function;
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use web_sys::File;

thread_local! {
    static OPENER: Cell<fn(File)> = const { Cell::new(drop) };
    /// The editor that is on the screen, if any.
    static TAKER: RefCell<Option<Function>> = const { RefCell::new(None) };
    static WAITING_PICTURE: Cell<Option<File>> = const { Cell::new(None) };
}

pub fn open_files_with(opener: fn(File)) {
    OPENER.set(opener);
}

/// Opens a file as if it had been dropped on the page.
#[wasm_bindgen]
pub fn open_file(file: File) {
    OPENER.get()(file);
}

/// False if no editor is on the screen. The picture then waits for the next.
#[wasm_bindgen]
pub fn hand_over_picture(picture: File) -> bool {
    let Some(taker) = TAKER.with_borrow(Clone::clone) else {
        WAITING_PICTURE.set(Some(picture));
        return false;
    };
    let _ = taker.call1(&JsValue::NULL, &picture);
    true
}

#[wasm_bindgen]
pub fn start_taking_pictures(taker: &Function) {
    TAKER.set(Some(taker.clone()));
    if let Some(picture) = WAITING_PICTURE.take() {
        hand_over_picture(picture);
    }
}

/// The next screen's editor may have taken over already.
#[wasm_bindgen]
pub fn stop_taking_pictures(taker: &Function) {
    TAKER.with_borrow_mut(|present| present.take_if(|present| present == taker));
}
