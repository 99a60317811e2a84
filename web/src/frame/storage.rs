//! Local storage, backed by memory when it is full or forbidden.
//!
//! Each game and each preference has a key of its own, so that two tabs change different things
//! without overwriting each other.

use super::warn;
use leptos::prelude::window;
use std::{cell::RefCell, collections::BTreeMap};

/// The number is the version of the layout of keys. scripts/theme.js knows it too.
pub const PREFIX: &str = "lucidoku:1:";
pub const PREFERENCE: &str = "preference:";

thread_local! {
    /// What the browser refused to keep.
    static UNSAVED: RefCell<BTreeMap<String, String>> = const { RefCell::new(BTreeMap::new()) };
}

fn local() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

pub fn get(key: &str) -> Option<String> {
    let unsaved = UNSAVED.with_borrow(|unsaved| unsaved.get(key).cloned());
    unsaved.or_else(|| local()?.get_item(&format!("{PREFIX}{key}")).ok()?)
}

/// False if the value will last only as long as this tab.
pub fn set(key: &str, value: &str) -> bool {
    let saved = local().is_some_and(|it| it.set_item(&format!("{PREFIX}{key}"), value).is_ok());
    if saved {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.remove(key));
        super::keeping::note_save();
    } else {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.insert(key.into(), value.into()));
        warn(
            "Games are not being saved: this browser's storage is full or switched off. \
             You can play on, and export from Your games before you close the tab.",
        );
    }
    saved
}

pub fn remove(key: &str) {
    UNSAVED.with_borrow_mut(|unsaved| unsaved.remove(key));
    if let Some(local) = local() {
        let _ = local.remove_item(&format!("{PREFIX}{key}"));
    }
}

/// The keys that start with `kind`, in order.
pub fn keys(kind: &str) -> Vec<String> {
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

/// A setting, or a small record such as progress in a lesson. These travel with an export.
pub fn preference(name: &str) -> Option<String> {
    get(&format!("{PREFERENCE}{name}"))
}

pub fn set_preference(name: &str, value: &str) {
    set(&format!("{PREFERENCE}{name}"), value);
}
