//! Workers that have no job. They are kept so that their code and models stay loaded.

use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use web_sys::Worker;

const MOST_PER_SERVICE: usize = 2;

thread_local! {
    static IDLE: RefCell<Vec<(String, Worker)>> = const { RefCell::new(Vec::new()) };
}

#[wasm_bindgen]
pub fn take_idle_worker(service: &str) -> Option<Worker> {
    IDLE.with_borrow_mut(|idle| {
        let place = idle.iter().rposition(|(name, _)| name == service)?;
        Some(idle.remove(place).1)
    })
}

#[wasm_bindgen]
pub fn keep_idle_worker(service: &str, worker: Worker) {
    IDLE.with_borrow_mut(|idle| {
        if idle.iter().filter(|(name, _)| name == service).count() < MOST_PER_SERVICE {
            idle.push((service.into(), worker));
        } else {
            worker.terminate();
        }
    });
}
