//! The puzzles that were made.

use super::Batch;
use super::fields::Fields;
use super::saving::Saver;
use crate::board::{Board, Face};
use crate::frame::{Route, Screen};
use crate::play::words::{capitalised, counted};
use crate::views::parts::{button, focus_screen, group, heading, live, nothing, paragraph};
use leptos::prelude::*;
use web::protocol::workshop::Made;

/// Each picture is a whole board, so a long batch is drawn a part at a time.
const SHOWN_AT_ONCE: usize = 12;

fn tile(saver: Saver, index: usize, made: Made) -> AnyView {
    let Made { puzzle, level, rating, minutes } = made;
    let (number, clues) = (index + 1, counted(puzzle.givens().clue_count(), "clue"));
    let facts = match rating.zip(minutes) {
        Some((rating, minutes)) => {
            let at_least = if rating.lower_bound { "+" } else { "" };
            format!("{minutes} · SE {}{at_least} · {clues}", rating.se)
        }
        None => format!("{} · {clues}", puzzle.rules().title()),
    };
    let (face, href) = (
        Face::of_grid(&puzzle, puzzle.givens()),
        Route::to(Screen::Play).with_puzzle(&puzzle).href(),
    );
    view! {
        <li class="card stack">
            <Board face label=format!("Puzzle {number}") picture=true />
            <div>
                <h3>{format!("{number}. {}", capitalised(level.name()))}</h3>
                {paragraph("note", facts)}
            </div>
            <div class="row fill">
                <a class="button" aria-label=format!("Play puzzle {number}") href=href>
                    "Play"
                </a>
                <button aria-label=format!("Save puzzle {number} as SVG") on:click=move |_| saver.svg(number, puzzle.clone())>"SVG"</button>
            </div>
        </li>
    }
    .into_any()
}

pub fn results(batch: RwSignal<Batch>, fields: Fields) -> AnyView {
    let saver = Saver::new(batch, fields);
    let limit = RwSignal::new(SHOWN_AT_ONCE);
    let count = Memo::new(move |_| batch.read().puzzles.len());
    let is_empty = Memo::new(move |_| count.get() == 0);
    let shown = move || {
        let batch = batch.read();
        batch.puzzles.iter().take(limit.get()).cloned().enumerate().collect::<Vec<_>>()
    };
    let more = move || {
        limit.update(|limit| *limit += SHOWN_AT_ONCE);
        if limit.get_untracked() >= count.get_untracked() {
            focus_screen();
        }
    };
    let has_more = Memo::new(move |_| count.get() > limit.get());
    live(move || {
        if is_empty.get() {
            return paragraph("awaiting muted", "Your puzzles will appear here.");
        }
        let title = live(move || {
            let seed = format!("Seed {}", batch.read().seed);
            group("row spread", [heading(counted(count.get(), "puzzle")), paragraph("note", seed)])
        });
        view! {
            <section class="stack" aria-label="Your puzzles">
                {title}
                {saver.panel()}
                <ul class="made"><For each=shown key=|(index, made)| (*index, made.puzzle.code()) children=move |(index, made)| tile(saver, index, made) /></ul>
                {live(move || if has_more.get() { button("", "Show more", more) } else { nothing() })}
            </section>
        }
        .into_any()
    })
}
