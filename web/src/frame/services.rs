//! What a screen asks of the host, in the screen's own types.

use super::Route;
use crate::host;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::File;

/// Opens a screen as a new entry of the history. The screen before is dropped, even if the same.
pub fn navigate(route: &Route) {
    host::navigate(&route.href());
}

/// Makes a reload, or Back, return to `route`. The screen stays as it is.
pub fn rewrite(route: &Route) {
    host::rewrite(&route.href());
}

/// Shows a short message for a few seconds.
pub fn notify(text: impl Into<String>) {
    host::notify(text.into());
}

/// Shows a message until it is dismissed, once a visit.
pub fn warn(text: impl Into<String>) {
    host::warn(text.into());
}

/// Has a screen reader say something.
pub fn announce(text: impl Into<String>) {
    host::announce(text.into());
}

/// Takes each picture that is pasted, dropped, chosen or shared, for as long as the calling
/// component lives. One may be waiting.
pub fn take_pictures(take: impl Fn(File) + 'static) {
    let taker = Closure::<dyn Fn(File)>::new(take);
    host::start_taking_pictures(taker.as_ref().unchecked_ref());
    let taker = StoredValue::new_local(taker);
    on_cleanup(move || {
        taker.with_value(|taker| host::stop_taking_pictures(taker.as_ref().unchecked_ref()));
    });
}
