//! Lucidoku's page: the shell and the game. `study.rs` has the other screens, so that the first
//! move does not wait for them. Both only draw: solving, rating and generating happen in workers.

mod board;
mod frame;
mod host;
mod play;
mod shell;
mod viewer;
mod views;
mod wording;
mod worker;

use frame::{Route, Screen};
use leptos::prelude::*;
use shell::Shell;

/// Links nothing in, but lets this binary's lints find what neither binary uses.
const _: fn(Route) -> AnyView = views::screen;

fn main() {
    console_error_panic_hook::set_once();
    mount_to_body(|| view! { <Shell screen /> <play::Intake /> });
}

fn screen(route: Route) -> AnyView {
    match route.screen {
        Screen::Play => view! { <play::Play route /> }.into_any(),
        Screen::Games => view! { <play::Games /> }.into_any(),
        _ => shell::deferred(&route),
    }
}
