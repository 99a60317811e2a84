//! Lucidoku's page. It only draws: solving, rating and generating happen in workers.

mod board;
mod frame;
mod play;
mod views;

use frame::{Route, Screen, Shell};
use leptos::prelude::*;

fn main() {
    console_error_panic_hook::set_once();
    mount_to_body(|| view! { <Shell screen /> <play::Intake /> });
}

fn screen(route: Route) -> AnyView {
    match route.screen {
        Screen::Play => view! { <play::Play route /> }.into_any(),
        Screen::Enter => view! { <play::Enter route /> }.into_any(),
        Screen::Games => view! { <play::Games /> }.into_any(),
        Screen::Solve => view! { <views::Solve route /> }.into_any(),
        Screen::Learn => view! { <views::Learn route /> }.into_any(),
        Screen::Lab => view! { <views::Lab route /> }.into_any(),
        Screen::Make => view! { <views::Make route /> }.into_any(),
    }
}
