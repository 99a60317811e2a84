//! The way from a game to the editor, for a link that cannot be played as it is.

use crate::frame::{Route, Screen};
use crate::shell::deferred;
use leptos::prelude::*;

#[component]
pub fn Enter(mut route: Route) -> impl IntoView {
    route.screen = Screen::Enter;
    deferred(&route)
}
