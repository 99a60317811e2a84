//! The page's end.

use super::pool::{Job, Signal};
use front::Request;
use leptos::prelude::{LocalStorage, SetValue, StoredValue};
use serde::de::DeserializeOwned;
use shared::message;
use shared::message::{Arg, Message};
use std::{cell::RefCell, marker::PhantomData};
use workers::worker::Service;

/// What a job reports. It ends with exactly one `Done` or `Failed`, unless it is cancelled.
pub enum Event<Reply> {
    Reply(Reply),
    Done,
    /// A sentence for the user. Asking again is the way to retry.
    Failed(Message),
}

/// Runs one job at a time, and cancels it when the component that made the client goes.
///
/// Clients do not wait for each other: each job gets an idle worker, or a new one.
pub struct Client<S> {
    job: StoredValue<Option<Job>, LocalStorage>,
    service: PhantomData<fn() -> S>,
}

impl<S> Clone for Client<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Client<S> {}

impl<S: Service> Default for Client<S> {
    fn default() -> Self {
        Self { job: StoredValue::new_local(None), service: PhantomData }
    }
}

impl<S: Service> Client<S> {
    /// Cancels the job before, if it is still running.
    pub fn ask<R>(self, request: R, on_event: impl Fn(Event<R::Reply>) + 'static)
    where
        R: Request<Reply: DeserializeOwned> + Into<S>,
    {
        self.start(
            &request.into(),
            Box::new(move |heard| {
                on_event(match heard {
                    Event::Reply((json, attachments)) => read::<R>(json, attachments),
                    Event::Done => Event::Done,
                    Event::Failed(why) => Event::Failed(why),
                });
            }),
        );
    }

    fn start(self, request: &S, listener: Listener) {
        self.cancel();
        let request = serde_json::to_string(request).expect("requests are plain data");
        self.job.set_value(Some(Job::start(S::NAME, request, gathering(listener))));
    }

    /// Ends the running job by terminating its worker. No more events follow.
    pub fn cancel(self) {
        self.job.set_value(None);
    }
}

/// Hears a reply as its JSON and its attachments.
type Listener = Box<dyn Fn(Event<(&str, Vec<Vec<u8>>)>)>;

/// Holds attachments back until their reply comes.
fn gathering(listener: Listener) -> Box<dyn Fn(Signal)> {
    let attachments = RefCell::new(Vec::new());
    Box::new(move |signal| match signal {
        Signal::Attachment(bytes) => attachments.borrow_mut().push(bytes),
        Signal::Reply(json) => listener(Event::Reply((json, attachments.take()))),
        Signal::Refusal(json) => {
            listener(Event::Failed(serde_json::from_str(json).unwrap_or_else(unreadable)));
        }
        Signal::Done => listener(Event::Done),
        Signal::Lost(why) => listener(Event::Failed(why)),
    })
}

fn read<R: Request<Reply: DeserializeOwned>>(
    json: &str,
    attached: Vec<Vec<u8>>,
) -> Event<R::Reply> {
    match serde_json::from_str(json) {
        Ok(mut reply) => {
            let slots = R::attachments(&mut reply).into_iter();
            slots.zip(attached).for_each(|(slot, bytes)| *slot = bytes);
            Event::Reply(reply)
        }
        Err(error) => Event::Failed(unreadable(error)),
    }
}

fn unreadable(error: serde_json::Error) -> Message {
    message!("worker-bad-reply", error = Arg::text(error))
}
