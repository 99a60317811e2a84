//! The worker's end.

use super::service::Service;
use front::{Answer, Request, Stream};
use js_sys::{Promise, Reflect, Uint8Array};
use serde::Serialize;
use shared::message;
use shared::message::{Arg, Message, Say};
use std::{marker::PhantomData, rc::Rc};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{DedicatedWorkerGlobalScope, ReadableStreamDefaultReader, Response};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Sends the replies to one request. The page gets each at once, even while the worker stays busy.
pub struct Replies<R>(PhantomData<R>);

impl<R: Request<Reply: Serialize>> Replies<R> {
    pub fn to(_request: &R) -> Self {
        Self(PhantomData)
    }

    pub fn send(&self, mut reply: R::Reply) {
        for bytes in R::attachments(&mut reply) {
            post(&Uint8Array::from(&bytes[..]));
        }
        post(&tagged('r', &reply));
    }
}

fn post(data: &JsValue) {
    scope().post_message(data).expect("text and bytes can be posted");
}

fn tagged(kind: char, value: &impl Serialize) -> JsValue {
    let json = serde_json::to_string(value).expect("replies are plain data");
    format!("{kind}{json}").into()
}

/// Sends the front's one reply to a request.
pub fn answer<R: Answer<Reply: Serialize>>(request: R) -> Result<(), Message> {
    let replies = Replies::to(&request);
    request.answer().map(|reply| replies.send(reply)).map_err(|refusal| refusal.message())
}

/// Sends each of the front's replies to a request, as soon as it is known.
pub fn stream<R: Stream<Reply: Serialize>>(request: R) -> Result<(), Message> {
    let replies = Replies::to(&request);
    request.replies().map_err(|refusal| refusal.message())?.for_each(|reply| replies.send(reply));
    Ok(())
}

/// Takes requests one at a time. An `Err` is a sentence for the user.
pub fn serve<S: Service>(take: impl AsyncFn(S) -> Result<(), Message> + 'static) {
    console_error_panic_hook::set_once();
    let take = Rc::new(take);
    let handler = Closure::<dyn Fn(String) -> Promise>::new(move |json: String| {
        let take = Rc::clone(&take);
        future_to_promise(async move {
            let outcome = match serde_json::from_str(&json) {
                Ok(request) => take(request).await,
                Err(error) => Err(message!("worker-bad-request", error = Arg::text(error))),
            };
            Ok(outcome.map_or_else(|why| tagged('f', &why), |()| "d".into()))
        })
    });
    Reflect::set(&scope(), &"answer".into(), &handler.into_js_value())
        .expect("the global object takes properties");
}

/// Downloads a file of this release by its path under `public`, such as `models/network.onnx`.
/// `progress` is told the bytes so far and the size, which is 0 if it is not known.
pub async fn fetch(path: &str, progress: impl Fn(usize, usize)) -> Result<Vec<u8>, Message> {
    let lost = |_| message!("worker-download-lost", path = Arg::text(path));
    progress(0, 0);
    let response: Response =
        JsFuture::from(scope().fetch_with_str(path)).await.map_err(lost)?.unchecked_into();
    if !response.ok() {
        let (path, status) = (Arg::text(path), response.status());
        return Err(message!("worker-download-missing", path, status));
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
