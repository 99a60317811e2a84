//! The page's end.

use super::Service;
use super::pool::Job;
use leptos::prelude::*;
use std::marker::PhantomData;

/// What a job reports. It ends with exactly one `Done` or `Failed`, unless it is cancelled.
pub enum Event<Reply> {
    Reply(Reply),
    Bytes(Vec<u8>),
    Done,
    /// A sentence for the user. Asking again is the way to retry.
    Failed(String),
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
    pub fn ask(self, request: &S::Request, on_event: impl Fn(Event<S::Reply>) + 'static) {
        self.cancel();
        let request = serde_json::to_string(request).expect("requests are plain data");
        let listener = move |event: Event<&str>| {
            on_event(match event {
                Event::Reply(json) => match serde_json::from_str(json) {
                    Ok(reply) => Event::Reply(reply),
                    Err(error) => Event::Failed(format!("An answer could not be read: {error}.")),
                },
                Event::Bytes(bytes) => Event::Bytes(bytes),
                Event::Done => Event::Done,
                Event::Failed(why) => Event::Failed(why),
            });
        };
        self.job.set_value(Some(Job::start(S::NAME, request, Box::new(listener))));
    }

    /// Ends the running job by terminating its worker. No more events follow.
    pub fn cancel(self) {
        self.job.set_value(None);
    }
}
