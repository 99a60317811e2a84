//! How to play, in a few lines.

use super::keys::KeyHelp;
use super::table::Table;
use leptos::prelude::*;

const WAYS: [&str; 4] = [
    "Tap a cell, then a digit. The same digit again takes it out, and the same cell again lets go of it.",
    "With Notes on, digits go in small. Auto fills in every cell's candidates for you.",
    "Drag over several cells to note a digit in them all.",
    "Hint first says where to look, and gives away more only when you ask.",
];

#[component]
pub fn Guide(table: Table) -> impl IntoView {
    let game = table.game.read_untracked();
    let rating = game.label.se.map(|se| {
        let text = format!(
            "This puzzle is rated SE {se}. That is the Sudoku Explainer scale, which goes by the \
             hardest step that a puzzle needs: from 1.0 for a last empty cell to over 11."
        );
        view! { <p class="muted">{text}</p> }
    });
    view! {
        <p>{crate::frame::wording::catalogue().paragraph(&game.puzzle().rules().sentences())}</p>
        <ul class="ways">{WAYS.map(|way| view! { <li>{way}</li> }).collect_view()}</ul>
        {rating}
        <h3>"Keyboard"</h3>
        <KeyHelp />
    }
    .into_any()
}
