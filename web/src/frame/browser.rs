//! Small services of the browser.

use super::notify;
use crate::wording::say;
use leptos::ev::EventDescriptor;
use leptos::prelude::*;
use shared::formats::limits::FILE_BYTES;
use shared::message;
use shared::message::{Arg, Message};
use std::time::Duration;
use wasm_bindgen::JsCast;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlElement, Url};

/// Listens on the window for as long as the calling component lives.
pub fn listen<E: EventDescriptor + 'static>(event: E, handler: impl Fn(E::EventType) + 'static)
where
    E::EventType: JsCast,
{
    let handle = window_event_listener(event, handler);
    on_cleanup(move || handle.remove());
}

fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub fn focus(selector: &str) {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(selector == "main");
    if let Some(element) = find(selector) {
        let _ = element.focus_with_options(&options);
    }
}

/// Scrolls to an element, once what has just changed is drawn.
pub fn reveal(selector: &'static str) {
    request_animation_frame(move || {
        find(selector).iter().for_each(|found| found.scroll_into_view())
    });
}

/// Runs once what has just changed is on the screen. A hidden tab waits until it is shown.
pub fn after_paint(work: impl FnOnce() + 'static) {
    request_animation_frame(move || set_timeout(work, Duration::ZERO));
}

/// Whether an event happened on or inside an element that matches the selector.
pub fn happened_in(event: &web_sys::Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

pub fn has_focus(selector: &str) -> bool {
    find(&format!("{selector}:focus-within")).is_some()
}

/// Whether a key or a paste is meant for a text field.
pub fn is_typing(event: &web_sys::Event) -> bool {
    happened_in(event, "textarea, select, input:not([type=radio], [type=checkbox], [type=file])")
}

/// Whether a key is meant for a text field or a dialog, rather than for the screen.
pub fn is_for_a_field(event: &web_sys::Event) -> bool {
    is_typing(event) || find("dialog[open]").is_some()
}

pub fn prefers_stillness() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)").ok().flatten();
    query.is_some_and(|query| query.matches())
}

pub fn random_seed() -> u64 {
    (js_sys::Math::random() * 2f64.powi(53)) as u64
}

/// A `blob:` address for bytes, which lasts for a minute.
pub fn address_of(media_type: &str, bytes: &[u8]) -> Option<String> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &options).ok()?;
    let url = Url::create_object_url_with_blob(&blob).ok()?;
    let expired = url.clone();
    set_timeout(move || drop(Url::revoke_object_url(&expired)), Duration::from_secs(60));
    Some(url)
}

/// Offers bytes as a file to save.
pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let (Some(url), Ok(link)) = (address_of(media_type, bytes), document().create_element("a"))
    else {
        return notify(say!("page-file-not-saved"));
    };
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
}

/// False where the browser does not allow it.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined()
        && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Where a system does not know HEIC, such a file comes with no type.
pub fn is_picture(file: &web_sys::File) -> bool {
    let name = file.name().to_ascii_lowercase();
    file.type_().starts_with("image/") || name.ends_with(".heic") || name.ends_with(".heif")
}

/// The text of a paste, unless it is blank or only the name of a file that comes with it.
pub fn pasted_text(data: &web_sys::DataTransfer) -> Option<String> {
    let name = data.files().and_then(|files| files.get(0)).map(|file| file.name());
    let text = data.get_data("text").ok().filter(|text| !text.trim().is_empty())?;
    name.is_none_or(|name| !text.trim().ends_with(&name)).then_some(text)
}

/// The bytes of a file that the user chose, or a sentence on why not.
pub async fn read_file(file: &web_sys::File) -> Result<Vec<u8>, Message> {
    let name = Arg::text(file.name());
    if file.size() > FILE_BYTES as f64 {
        return Err(message!("page-file-too-large", name, limit = FILE_BYTES >> 20));
    }
    let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await;
    let buffer = buffer.map_err(|_| message!("page-file-unreadable", name))?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}
