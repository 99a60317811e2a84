//! The screens beside play: the solver, lessons and puzzles to order.

use crate::frame::Route;
use leptos::prelude::*;

#[component]
pub fn Solve(route: Route) -> impl IntoView {
    view! { <h1>{route.screen.title()}</h1> }
}

#[component]
pub fn Learn(route: Route) -> impl IntoView {
    view! { <h1>{route.screen.title()}</h1> }
}

#[component]
pub fn Make(route: Route) -> impl IntoView {
    view! { <h1>{route.screen.title()}</h1> }
}
