//! The worker's end.

use super::Service;
use js_sys::{Promise, Reflect, Uint8Array};
use std::{marker::PhantomData, rc::Rc};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{DedicatedWorkerGlobalScope, ReadableStreamDefaultReader, Response};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Streams a job's results. The page gets each at once, even while the worker stays busy.
pub struct Replies<S>(PhantomData<S>);

impl<S: Service> Replies<S> {
    pub fn send(&self, reply: &S::Reply) {
        let json = serde_json::to_string(reply).expect("replies are plain data");
        scope().post_message(&format!("r{json}").into()).expect("text can be posted");
    }

    /// Arrives as `Event::Bytes`, with no detour through JSON.
    pub fn send_bytes(&self, bytes: &[u8]) {
        scope().post_message(&Uint8Array::from(bytes)).expect("bytes can be posted");
    }
}

/// Answers requests one at a time. An `Err` is a sentence for the user.
pub fn serve<S: Service>(
    answer: impl AsyncFn(S::Request, Replies<S>) -> Result<(), String> + 'static,
) {
    console_error_panic_hook::set_once();
    let answer = Rc::new(answer);
    let handler = Closure::<dyn Fn(String) -> Promise>::new(move |json: String| {
        let answer = Rc::clone(&answer);
        future_to_promise(async move {
            let outcome = match serde_json::from_str(&json) {
                Ok(request) => answer(request, Replies(PhantomData)).await,
                Err(error) => Err(format!("The request could not be read: {error}.")),
            };
            Ok(outcome.map_or_else(|why| format!("f{why}"), |()| "d".into()).into())
        })
    });
    Reflect::set(&scope(), &"answer".into(), &handler.into_js_value())
        .expect("the global object takes properties");
}

/// Downloads a file of this release by its path under `public`, such as `models/network.onnx`.
/// `progress` is told the bytes so far and the size, which is 0 if it is not known.
pub async fn fetch(path: &str, progress: impl Fn(usize, usize)) -> Result<Vec<u8>, String> {
    let lost = |_| format!("{path} could not be downloaded. Check the connection and try again.");
    progress(0, 0);
    let response: Response =
        JsFuture::from(scope().fetch_with_str(path)).await.map_err(lost)?.unchecked_into();
    if !response.ok() {
        return Err(format!("{path} is missing: the server answered {}.", response.status()));
    }
    let size = response.headers().get("content-length").ok().flatten();
    let size = size.and_then(|size| size.parse().ok()).unwrap_or(0);
    let mut bytes = Vec::new();
    let Some(body) = response.body() else { return Ok(bytes) };
    let reader: ReadableStreamDefaultReader = body.get_reader().unchecked_into();
    loop {
        let part = JsFuture::from(reader.read()).await.map_err(lost)?;
        match Reflect::get(&part, &"value".into()).map_err(lost)?.dyn_into::<Uint8Array>() {
            Ok(chunk) => bytes.extend(chunk.to_vec()),
            Err(_) => return Ok(bytes),
        }
        progress(bytes.len(), size);
    }
}
