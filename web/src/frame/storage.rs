//! What is kept between visits. The host has it, in memory if the browser refuses.
//!
//! Each game and each preference has a key of its own, so that two tabs change different things
//! without overwriting each other.

use super::browser;
use crate::host;
pub use crate::host::{forget as remove, store as set, stored as get, stored_keys as keys};

pub const PREFERENCE: &str = "preference:";

/// A setting, or a small record such as progress in a lesson. These travel with an export.
pub fn preference(name: &str) -> Option<String> {
    get(&format!("{PREFERENCE}{name}"))
}

pub fn set_preference(name: &str, value: &str) {
    set(&format!("{PREFERENCE}{name}"), value);
}

/// Hears of each key that another tab changes, for as long as the calling component lives.
pub fn on_change_elsewhere(handler: impl Fn(&str) + 'static) {
    browser::listen(leptos::ev::storage, move |event| {
        if let Some(key) = host::changed_key(&event) {
            handler(&key);
        }
    });
}
