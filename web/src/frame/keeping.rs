//! Asks the browser not to clear the games away, and tells the player where it will all the same.

use super::{bridge, storage};
use js_sys::{Date, Reflect};
use leptos::{prelude::window, task::spawn_local};
use std::cell::Cell;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

/// Firefox puts the question to the user, so it waits until there is something to lose.
const SAVES_BEFORE_ASKING: u32 = 20;
const DAYS_BETWEEN_WARNINGS: u32 = 30;
const WARNED: &str = "warned-of-clearing";

thread_local! {
    static SAVES: Cell<u32> = const { Cell::new(0) };
}

pub(super) fn note_save() {
    if SAVES.replace(SAVES.get() + 1) == SAVES_BEFORE_ASKING {
        spawn_local(async {
            persist().await;
            warn_if_due();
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
fn warn_if_due() {
    let about = |name: &str| Reflect::get(&window().navigator(), &name.into()).unwrap_or_default();
    let is_safari = about("vendor").as_string().is_some_and(|name| name.starts_with("Apple"));
    let today = (Date::now() / 86_400_000.0) as u32;
    let warned = storage::get(WARNED).and_then(|day| day.parse().ok()).unwrap_or(0);
    let is_due = today.saturating_sub(warned) >= DAYS_BETWEEN_WARNINGS;
    if is_safari && about("standalone") != JsValue::TRUE && is_due {
        storage::set(WARNED, &today.to_string());
        bridge::send("storage-at-risk", "");
    }
}
