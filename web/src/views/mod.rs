//! The screens beside play: the editor, the solver, lessons, puzzles to order and the Lab.

mod editor;
mod enter;
mod lab;
mod learn;
mod make;
mod own_models;
pub mod parts;
mod proof;
mod solve;

use crate::frame::{Route, Screen};
use leptos::prelude::*;

pub fn screen(route: Route) -> AnyView {
    match route.screen {
        Screen::Enter => view! { <enter::Enter route /> }.into_any(),
        Screen::Solve => view! { <solve::Solve route /> }.into_any(),
        Screen::Learn => view! { <learn::Learn route /> }.into_any(),
        Screen::Lab => view! { <lab::Lab route /> }.into_any(),
        Screen::Make => view! { <make::Make route /> }.into_any(),
        _ => parts::nothing(),
    }
}
