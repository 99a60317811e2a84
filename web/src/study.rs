//! The screens that are fetched when first opened. They are drawn inside the shell of `main.rs`.
//!
//! The two binaries share most modules, and each keeps only what it calls. All state that outlives
//! a screen and matters to both is the other binary's: see `host/mod.rs`.

#![allow(dead_code, unused_imports, reason = "main.rs has the same modules, and these lints")]

mod board;
mod frame;
#[path = "host/imported.rs"]
mod host;
mod viewer;
mod views;
mod wording;
mod worker;

use frame::Route;
use leptos::{mount::mount_to, prelude::document};
use wasm_bindgen::prelude::*;

fn main() {
    console_error_panic_hook::set_once();
}

/// Draws a screen, and gives the function that takes it away.
#[wasm_bindgen]
pub fn show(href: &str) -> JsValue {
    let main = document().query_selector("main").ok().flatten().expect("the shell is there");
    let route = Route::parse(href);
    let screen = mount_to(main.unchecked_into(), || views::screen(route));
    Closure::once_into_js(move || drop(screen))
}
