//! Starts, reuses, replaces and terminates workers.

use super::Event;
use js_sys::Uint8Array;
use leptos::prelude::{document, set_timeout};
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker, WorkerOptions, WorkerType};

/// An idle worker that takes longer to acknowledge a request has died without a word.
const PATIENCE: Duration = Duration::from_secs(3);
const IDLE_WORKERS_PER_SERVICE: usize = 2;
const STOPPED: &str = "The background solver stopped unexpectedly.";
const NOT_LOADED: &str = "The solver could not be downloaded. Check the connection and try again.";

thread_local! {
    /// Kept so that their code and models stay loaded.
    static IDLE: RefCell<Vec<(&'static str, Worker)>> = const { RefCell::new(Vec::new()) };
}

type Listener = Box<dyn Fn(Event<&str>)>;

/// Dropping a job that is still running terminates its worker.
pub(super) struct Job(Rc<State>);

struct State {
    service: &'static str,
    request: String,
    listener: Listener,
    handler: Closure<dyn Fn(web_sys::Event)>,
    worker: RefCell<Option<Worker>>,
    acknowledged: Cell<bool>,
    /// Running it again after a reply would repeat that reply.
    may_restart: Cell<bool>,
}

impl Job {
    pub(super) fn start(service: &'static str, request: String, listener: Listener) -> Self {
        let state = Rc::new_cyclic(|state: &Weak<State>| {
            let state = state.clone();
            let handler = Closure::new(move |event| {
                if let Some(state) = state.upgrade() {
                    state.receive(&event);
                }
            });
            let (acknowledged, may_restart) = (Cell::new(false), Cell::new(true));
            let worker = RefCell::new(None);
            State { service, request, listener, handler, worker, acknowledged, may_restart }
        });
        let idle = take_idle(service);
        if idle.is_some() {
            let state = Rc::downgrade(&state);
            let check = move || {
                let silent = state.upgrade().filter(|state| !state.acknowledged.get());
                if let Some(state) = silent.filter(|state| state.worker.borrow().is_some()) {
                    state.died(STOPPED);
                }
            };
            set_timeout(check, PATIENCE);
        }
        state.run(idle);
        Self(state)
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.0.terminate();
    }
}

impl State {
    fn run(&self, idle: Option<Worker>) {
        let Some(worker) = idle.or_else(|| spawn(self.service)) else {
            return (self.listener)(Event::Failed("This browser cannot start a worker.".into()));
        };
        let handler = Some(self.handler.as_ref().unchecked_ref());
        worker.set_onmessage(handler);
        worker.set_onerror(handler);
        worker.post_message(&self.request.as_str().into()).expect("text can be posted");
        self.worker.replace(Some(worker));
    }

    fn receive(&self, event: &web_sys::Event) {
        let Some(data) = event.dyn_ref().map(MessageEvent::data) else {
            event.prevent_default();
            return self.died(if self.acknowledged.get() { STOPPED } else { NOT_LOADED });
        };
        let Some(text) = data.as_string() else {
            self.may_restart.set(false);
            return (self.listener)(Event::Bytes(Uint8Array::new(&data).to_vec()));
        };
        match text.split_at_checked(1) {
            Some(("a", _)) => self.acknowledged.set(true),
            Some(("r", json)) => {
                self.may_restart.set(false);
                (self.listener)(Event::Reply(json));
            }
            Some(("d", _)) => self.finish(Event::Done),
            Some(("f", why)) => self.finish(Event::Failed(why.into())),
            Some(("l", _)) => self.died(NOT_LOADED),
            _ => self.died(STOPPED),
        }
    }

    fn finish(&self, last: Event<&str>) {
        if let Some(worker) = self.release() {
            keep_idle(self.service, worker);
        }
        (self.listener)(last);
    }

    fn died(&self, why: &str) {
        self.terminate();
        if self.may_restart.replace(false) {
            self.run(None);
        } else {
            (self.listener)(Event::Failed(why.into()));
        }
    }

    fn release(&self) -> Option<Worker> {
        self.worker.take().inspect(|worker| {
            worker.set_onmessage(None);
            worker.set_onerror(None);
        })
    }

    fn terminate(&self) {
        if let Some(worker) = self.release() {
            worker.terminate();
        }
    }
}

fn spawn(service: &str) -> Option<Worker> {
    let release = document().document_element()?.get_attribute("data-release")?;
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    options.set_name(service);
    Worker::new_with_options(&format!("{release}/worker.js"), &options).ok()
}

fn take_idle(service: &str) -> Option<Worker> {
    IDLE.with_borrow_mut(|idle| {
        let place = idle.iter().rposition(|&(name, _)| name == service)?;
        Some(idle.remove(place).1)
    })
}

fn keep_idle(service: &'static str, worker: Worker) {
    IDLE.with_borrow_mut(|idle| {
        if idle.iter().filter(|&&(name, _)| name == service).count() < IDLE_WORKERS_PER_SERVICE {
            idle.push((service, worker));
        } else {
            worker.terminate();
        }
    });
}
