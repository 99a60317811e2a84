//! The end of a game: how it went, in a line that can be shared.

use super::table::Table;
use super::{library, words};
use crate::frame::{Icon, Route, Screen, browser, notify};
use leptos::{prelude::*, task::spawn_local};
use shared::game::{Aid, Game, Statistics};
use shared::rate::minutes;

fn verdict(game: &Game) -> String {
    let time = words::clock(game.seconds);
    let hints = words::counted(game.hint_count(), "hint");
    match game.aid_count(Aid::Reveal) {
        _ if !Statistics::counts(game) => {
            format!("Finished in {time}, from a position part of the way through.")
        }
        _ if game.is_unaided() => format!("Solved in {time}, with no help."),
        _ if game.aid_count(Aid::Solution) > 0 => {
            format!("Finished in {time}, after seeing the solution.")
        }
        0 if game.hint_count() == 0 => format!("Solved in {time}, with the digits checked."),
        0 => format!("Solved in {time}, with {hints}."),
        cells if game.hint_count() == 0 => {
            format!("Solved in {time}, with {} revealed.", words::counted(cells, "cell"))
        }
        cells => format!(
            "Solved in {time}, with {hints} and {} revealed.",
            words::counted(cells, "cell")
        ),
    }
}

/// What the game did for the player's records.
fn honours(game: &Game) -> Vec<String> {
    let mut statistics = Statistics::default();
    let is_other = |other: &Game| (other.puzzle(), other.attempt) != (game.puzzle(), game.attempt);
    library::all().filter(is_other).for_each(|other| statistics.add(&other));
    let before = statistics.best_like(game);
    statistics.add(game);
    let best = before.filter(|_| statistics.best_like(game) != before);
    let best = best.map(|it| format!("A new best time: it was {}", words::clock(it)));
    let streak = Some(statistics.streak(words::today())).filter(|&days| days > 1);
    let streak = game.label.daily.and(streak).map(|days| format!("{days} days in a row"));
    best.into_iter().chain(streak).collect()
}

/// By the device's own sheet where there is one, and otherwise by the clipboard.
fn share(text: String) {
    let navigator = window().navigator();
    if js_sys::Reflect::has(&navigator, &"share".into()).unwrap_or(false) {
        let data = web_sys::ShareData::new();
        data.set_text(&text);
        let sheet = wasm_bindgen_futures::JsFuture::from(navigator.share_with_data(&data));
        // It fails when the player closes the sheet, which needs no word.
        return spawn_local(async move { drop(sheet.await) });
    }
    spawn_local(async move {
        notify(match browser::copy(&text).await {
            true => "Your result is copied, with a link to the puzzle.",
            false => "The browser would not copy it. Share, in the menu, has the link.",
        });
    });
}

#[component]
pub fn Outcome(table: Table, choosing: RwSignal<bool>) -> impl IntoView {
    let result = move || {
        let game = table.game.read_untracked();
        let link = Route::to(Screen::Play).with_puzzle(game.puzzle()).url();
        let title = words::title(game.puzzle(), game.label);
        format!("Lucidoku: {title}\n{}\n{link}", verdict(&game))
    };
    let typical = move || {
        let seconds = table.game.read().label.typical_seconds?;
        Some(format!("A typical player takes {}.", minutes(seconds)))
    };
    let game = table.game.get_untracked();
    let badge = |text: String| view! { <span class="badge good">{text}</span> };
    view! {
        <div class="review-head">
            {Icon::Check.view()}
            <div><h2>{verdict(&game)}</h2><p class="muted">{typical}</p></div>
        </div>
        <p class="row">{honours(&game).into_iter().map(badge).collect_view()}</p>
        <div class="row fill">
            <button class="primary" on:click=move |_| choosing.set(true)>"Play another"</button>
            <button on:click=move |_| share(result())>"Share result"</button>
        </div>
    }
    .into_any()
}
