//! The game's menu: sharing, printing, settings and the other screens.

use super::keys::KeyHelp;
use super::library;
use super::settings::Settings;
use super::table::Table;
use crate::frame::{Dialog, Icon, Route, Screen, browser, navigate};
use leptos::{prelude::*, task::spawn_local};
use shared::game::{Act, Game, Move};

#[component]
pub fn Menu(table: Table) -> impl IntoView {
    let [menu, share, settings, keys] = [(); 4].map(|()| RwSignal::new(false));
    let items = move || {
        let item = move |icon: Icon, name: &'static str, action: Box<dyn Fn()>| {
            let choose = move |_| {
                menu.set(false);
                action();
            };
            view! { <button class="quiet" on:click=choose>{icon.view()}{name}</button> }
        };
        let go = |route: Route| Box::new(move || navigate(&route));
        let sheet = table.sheet.get_untracked();
        let path = Route::to(Screen::Solve).with_position(&sheet.position()).with("path", 1);
        vec![
            item(Icon::Grid, "Your games", go(Route::to(Screen::Games))),
            item(Icon::Pencil, "Enter your own puzzle", go(Route::to(Screen::Enter))),
            item(Icon::Steps, "Solution path from here", go(path)),
            item(Icon::Restart, "Start again", Box::new(move || restart(table))),
            item(Icon::Link, "Share", Box::new(move || share.set(true))),
            item(Icon::Print, "Print", Box::new(|| drop(window().print()))),
            item(Icon::Sliders, "Settings", Box::new(move || settings.set(true))),
            item(Icon::Keyboard, "Keyboard", Box::new(move || keys.set(true))),
        ]
    };
    view! {
        <button class="quiet" aria-label="Menu" on:click=move |_| menu.set(true)>{Icon::More.view()}</button>
        <Dialog title="Menu" open=menu><div class="menu">{items()}</div></Dialog>
        <Dialog title="Share" open=share><Share table /></Dialog>
        <Dialog title="Settings" open=settings><Settings /></Dialog>
        <Dialog title="Keyboard" open=keys><KeyHelp /></Dialog>
    }
    .into_any()
}

/// A restart can be undone. A solved game is kept as it is, and a new attempt begins.
fn restart(table: Table) {
    if table.solved.get_untracked() {
        let mut game = Game::new(table.sheet.read_untracked().puzzle(), Vec::new());
        library::save_as_new(&mut game);
        navigate(&library::route(&game));
    } else {
        table.paused.set(false);
        table.act(Act::Move(Move::Restart));
    }
}

#[component]
fn Share(table: Table) -> impl IntoView {
    let sheet = table.sheet.get_untracked();
    let outcome = RwSignal::new(String::new());
    let field = move |(name, text): (&'static str, String)| {
        let value = text.clone();
        let copy = move |_| {
            let text = text.clone();
            spawn_local(async move {
                outcome.set(match browser::copy(&text).await {
                    true => format!("Copied: {}.", name.to_ascii_lowercase()),
                    false => "The browser would not copy it. Select the text and copy that.".into(),
                });
            });
        };
        view! {
            <div class="copyable">
                <label class="field"><span>{name}</span><input readonly value=value /></label>
                <button aria-label=format!("Copy {}", name.to_ascii_lowercase()) on:click=copy>"Copy"</button>
            </div>
        }
    };
    let fields = [
        ("Link to the puzzle", Route::to(Screen::Play).with_puzzle(sheet.puzzle()).url()),
        (
            "Link with your digits and marks",
            Route::to(Screen::Play).with_snapshot(&sheet.snapshot()).url(),
        ),
        ("The puzzle as a line", sheet.puzzle().to_string()),
    ];
    view! {
        {fields.into_iter().map(field).collect_view()}
        <p class="muted" role="status">{outcome}</p>
    }
    .into_any()
}
