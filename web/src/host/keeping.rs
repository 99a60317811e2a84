//! Asks the browser not to clear the games away, and tells the player where it will all the same.

use js_sys::Reflect;
use leptos::{prelude::window, task::spawn_local};
use std::cell::Cell;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

/// Firefox puts the question to the user, so it waits until there is something to lose.
const SAVES_BEFORE_ASKING: u32 = 20;

thread_local! {
    static SAVES: Cell<u32> = const { Cell::new(0) };
}

pub(super) fn note_save(warn_of_clearing: fn()) {
    if SAVES.replace(SAVES.get() + 1) == SAVES_BEFORE_ASKING {
        spawn_local(async move {
            persist().await;
            if clears_regardless() {
                warn_of_clearing();
            }
        });
    }
}

async fn persist() {
    let storage = window().navigator().storage();
    if let Some(Ok(answer)) = (!storage.is_undefined()).then(|| storage.persist()) {
        let _ = JsFuture::from(answer).await;
    }
}

/// Safari spares only what is on the Home Screen, whatever it answers to `persist`.
fn clears_regardless() -> bool {
    let about = |name: &str| Reflect::get(&window().navigator(), &name.into()).unwrap_or_default();
    let is_safari = about("vendor").as_string().is_some_and(|name| name.starts_with("Apple"));
    is_safari && about("standalone") != JsValue::TRUE
}
