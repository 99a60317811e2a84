//! Local storage, backed by memory when it is full or forbidden.

use super::{keeping, notices};
use crate::wording::say;
use leptos::prelude::{Set, window};
use std::{cell::RefCell, collections::BTreeMap};
use wasm_bindgen::prelude::*;
use web_sys::{Storage, StorageEvent};

/// The number is the version of the layout of keys. scripts/theme.js knows it too.
const PREFIX: &str = "lucidoku:1:";
const WARNED: &str = "warned-of-clearing";
const DAYS_BETWEEN_WARNINGS: u32 = 30;

thread_local! {
    /// What the browser refused to keep.
    static UNSAVED: RefCell<BTreeMap<String, String>> = const { RefCell::new(BTreeMap::new()) };
}

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

#[wasm_bindgen]
pub fn stored(key: &str) -> Option<String> {
    let unsaved = UNSAVED.with_borrow(|unsaved| unsaved.get(key).cloned());
    unsaved.or_else(|| local()?.get_item(&format!("{PREFIX}{key}")).ok()?)
}

/// False if the value will last only as long as this tab.
#[wasm_bindgen]
pub fn store(key: &str, value: &str) -> bool {
    let saved =
        local().is_some_and(|local| local.set_item(&format!("{PREFIX}{key}"), value).is_ok());
    if saved {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.remove(key));
        keeping::note_save(warn_of_clearing);
    } else {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.insert(key.into(), value.into()));
        notices::warn(say!("page-storage-refused"));
    }
    saved
}

#[wasm_bindgen]
pub fn forget(key: &str) {
    UNSAVED.with_borrow_mut(|unsaved| unsaved.remove(key));
    if let Some(local) = local() {
        let _ = local.remove_item(&format!("{PREFIX}{key}"));
    }
}

/// The keys that start with `kind`, in order.
#[wasm_bindgen]
pub fn stored_keys(kind: &str) -> Vec<String> {
    let mut keys: Vec<String> = UNSAVED.with_borrow(|unsaved| unsaved.keys().cloned().collect());
    if let Some(local) = local() {
        let stored = (0..local.length().unwrap_or(0)).filter_map(|index| local.key(index).ok()?);
        keys.extend(stored.filter_map(|key| Some(key.strip_prefix(PREFIX)?.into())));
    }
    keys.retain(|key| key.starts_with(kind));
    keys.sort_unstable();
    keys.dedup();
    keys
}

fn warn_of_clearing() {
    let today = (js_sys::Date::now() / 86_400_000.0) as u32;
    let warned = stored(WARNED).and_then(|day| day.parse().ok()).unwrap_or(0);
    if today.saturating_sub(warned) >= DAYS_BETWEEN_WARNINGS {
        store(WARNED, &today.to_string());
        notices::notices().is_storage_at_risk.set(true);
    }
}

/// The key that another tab has changed, if it is one of ours.
#[wasm_bindgen]
pub fn changed_key(event: &StorageEvent) -> Option<String> {
    Some(event.key()?.strip_prefix(PREFIX)?.into())
}
