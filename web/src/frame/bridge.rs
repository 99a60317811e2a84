//! Messages on the window, which the page's two binaries and `scripts/start.js` all hear.
//!
//! Each binary has statics of its own, so what there must be only one of is reached through these.

use js_sys::Reflect;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

const CONTENT: &str = "detail";
/// A picture file on its way to the editor.
pub const PICTURE: &str = "pictureToRead";

/// Those who listen have run by the time this returns.
pub fn send(name: &str, content: impl Into<JsValue>) {
    if let Ok(event) = web_sys::Event::new(name) {
        let _ = Reflect::set(&event, &CONTENT.into(), &content.into());
        let _ = window().dispatch_event(&event);
    }
}

/// Listens for as long as the page is open.
pub fn receive(name: &str, handler: impl Fn(JsValue) + 'static) {
    let handler: Box<dyn Fn(web_sys::Event)> =
        Box::new(move |event| handler(Reflect::get(&event, &CONTENT.into()).unwrap_or_default()));
    window_event_listener_untyped(name, handler);
}

pub fn receive_text(name: &str, handler: fn(String)) {
    receive(name, move |content| handler(content.as_string().unwrap_or_default()));
}

/// Leaves something on the window for one who may not be listening yet, and sends word of it.
/// False if it has not been collected at once.
pub fn leave(name: &str, content: &JsValue) -> bool {
    let _ = Reflect::set(&window(), &name.into(), content);
    send(name, "");
    Reflect::has(&window(), &name.into()) == Ok(false)
}

pub fn collect(name: &str) -> Option<JsValue> {
    let content = Reflect::get(&window(), &name.into()).ok().filter(JsValue::is_truthy);
    let _ = Reflect::delete_property(&window(), &name.into());
    content
}
