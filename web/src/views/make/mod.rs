//! Puzzles to order.

mod batch;
mod fields;
mod form;
mod lettering;
mod pattern;
mod preview;
mod results;
mod saving;
mod search;

use super::parts::{live, nothing, paragraph};
use crate::frame::{Route, say};
use batch::Batch;
use fields::Fields;
use leptos::prelude::*;
use search::{Halt, Search};

#[component]
pub fn Make(route: Route) -> impl IntoView {
    let (fields, batch) = (Fields::of_this_visit(), Batch::open());
    let search = Search::new(batch);
    // One button throughout, so that it keeps the focus.
    let press = move |_| {
        if search.is_running.get_untracked() {
            return search.stop(Halt::Asked);
        }
        search.replacing.set(None);
        match untrack(|| form::order(fields)) {
            Ok(order) => search.fill(order),
            Err(why) => search.trouble.set(Some(why)),
        }
    };
    let name = move || match (search.is_running.get(), batch.entries.read().is_empty()) {
        (true, _) => say!("make-stop"),
        (_, true) => say!("make-start"),
        _ => say!("make-add"),
    };
    view! {
        <div class="page">
            <div class="stack"><h1>{route.screen.title()}</h1>{paragraph("lead", say!("make-lead"))}</div>
            <div class="maker">
                <section class="card stack" aria-label=say!("make-form")>
                    {form::form(fields)}
                    <button class="primary" on:click=press>{name}</button>
                    {live(move || if search.replacing.read().is_none() { search.progress() } else { nothing() })}
                </section>
                {results::results(batch, search, fields)}
            </div>
        </div>
    }
    .into_any()
}
