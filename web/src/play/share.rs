//! The game as a link, a line or a file.

use super::table::Table;
use crate::frame::say;
use crate::frame::{Route, Screen, browser};
use crate::worker::{Client, Event};
use front::WriteBoard;
use leptos::{prelude::*, task::spawn_local};
use shared::formats::Format;
use workers::protocol::Referee;

#[component]
pub fn Share(table: Table) -> impl IntoView {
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
    let puzzle = sheet.puzzle().clone();
    let first = Format::ALL.iter().position(|format| format.check(&puzzle).is_ok());
    let (client, format) = (Client::<Referee>::default(), RwSignal::new(first.unwrap_or(0)));
    let save = move |_| {
        let format = Format::ALL[format.get_untracked()];
        let link = sheet.snapshot().link("");
        client.ask(WriteBoard { link, format }, move |event| match event {
            Event::Reply(text) => {
                let name = format!("puzzle.{}", format.extension());
                browser::download(&name, "application/octet-stream", text.as_bytes());
                outcome.set(format!("Saved as {name}."));
            }
            Event::Failed(why) => outcome.set(say(&why)),
            Event::Done => {}
        });
    };
    let formats = Format::ALL
        .iter()
        .enumerate()
        .filter(|&(_, &format)| format != Format::Link && format.check(&puzzle).is_ok());
    let options = formats
        .map(|(index, format)| view! { <option value=index>{::words::english().text(&format.description())}</option> });
    view! {
        {fields.into_iter().map(field).collect_view()}
        <div class="copyable">
            <label class="field">
                <span>"A file for another program"</span>
                <select on:change=move |event| format.set(event_target_value(&event).parse().unwrap_or(0))>
                    {options.collect_view()}
                </select>
            </label>
            <button on:click=save>"Save"</button>
        </div>
        <p class="muted" role="status">{outcome}</p>
    }
    .into_any()
}
