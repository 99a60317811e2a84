//! The games that are kept, the statistics, and the way to take them elsewhere.

use super::review::figure;
use super::{library, words};
use crate::board::{Board, Face};
use crate::frame::{Dialog, FileButton, Icon, browser, notify};
use leptos::prelude::*;
use shared::game::{Game, LevelRecord, Statistics};
use shared::grid::Grid;
use shared::puzzle::Puzzle;
use std::cmp::Reverse;

const PAGE: usize = 6;

/// A game without its history, so that hundreds fit in memory.
#[derive(Clone)]
struct Summary {
    key: String,
    href: String,
    title: String,
    puzzle: Puzzle,
    grid: Grid,
    seconds: u32,
    opened: u64,
}

impl Summary {
    fn of(game: &Game) -> Self {
        Self {
            key: library::key(game.puzzle(), game.attempt),
            href: library::route(game).href(),
            title: words::title(game.puzzle(), game.label),
            puzzle: game.puzzle().clone(),
            grid: game.sheet().grid(),
            seconds: game.seconds,
            opened: game.opened,
        }
    }
}

fn card(game: Summary, doomed: RwSignal<Option<Summary>>) -> AnyView {
    let left = game.grid.shape().cell_count() - game.grid.clue_count();
    let progress = match game.puzzle.is_solved_by(&game.grid) {
        true => format!("Solved in {}", words::clock(game.seconds)),
        false => format!("{} left · {}", words::counted(left, "cell"), words::clock(game.seconds)),
    };
    let Summary { href, title, puzzle, grid, .. } = game.clone();
    view! {
        <li class="card kept">
            <Board face=Face::of_grid(&puzzle, &grid) picture=true label="The board" />
            <a href=href><b>{title.clone()}</b><small>{progress}</small></a>
            <button class="quiet" aria-label=format!("Delete {title}") on:click=move |_| doomed.set(Some(game.clone()))>
                {Icon::Bin.view()}
            </button>
        </li>
    }
    .into_any()
}

fn shelf(title: &'static str, games: Vec<Summary>, doomed: RwSignal<Option<Summary>>) -> AnyView {
    let (count, shown) = (games.len(), RwSignal::new(PAGE));
    let cards =
        move || games.iter().take(shown.get()).map(|it| card(it.clone(), doomed)).collect_view();
    view! {
        <section class="stack" aria-label=title>
            <h2>{title}</h2>
            <p class="muted" hidden={count > 0}>"None yet."</p>
            <ul class="tiles">{cards}</ul>
            <button hidden={move || shown.get() >= count} on:click=move |_| *shown.write() += 2 * PAGE>"Show more"</button>
        </section>
    }
    .into_any()
}

fn statistics(statistics: &Statistics) -> AnyView {
    let row = |record: &LevelRecord| {
        let cells = [
            record.solved.to_string(),
            record.best_seconds.map_or("none".into(), words::clock),
            words::clock(record.mean_seconds()),
        ];
        let cells = cells.into_iter().map(|text| view! { <td>{text}</td> }).collect_view();
        view! { <tr><th scope="row">{words::kind(record.variant.as_deref(), record.shape, record.level)}</th>{cells}</tr> }
    };
    let heads = ["Kind", "Solved", "Best, no help", "Average"]
        .map(|name| view! { <th scope="col">{name}</th> });
    view! {
        <section class="card stack" aria-label="Statistics">
            <dl class="figures">
                {figure("Solved", statistics.solved().to_string())}
                {figure("With no help", statistics.unaided.to_string())}
                {figure("Daily streak", statistics.streak(words::today()).to_string())}
            </dl>
            <table hidden=statistics.records.is_empty()>
                <thead><tr>{heads.into_iter().collect_view()}</tr></thead>
                <tbody>{statistics.records.iter().map(row).collect_view()}</tbody>
            </table>
        </section>
    }
    .into_any()
}

#[component]
pub fn Games() -> impl IntoView {
    let changed = Trigger::new();
    let (doomed, asking) = (RwSignal::new(None::<Summary>), RwSignal::new(false));
    Effect::new(move || asking.set(doomed.read().is_some()));
    let shelves = move || {
        changed.track();
        let (mut figures, mut games) = (Statistics::default(), Vec::new());
        for game in library::all().filter(|game| !game.is_untouched()) {
            figures.add(&game);
            games.push(Summary::of(&game));
        }
        games.sort_unstable_by_key(|game| Reverse(game.opened));
        let (solved, open) =
            games.into_iter().partition(|game| game.puzzle.is_solved_by(&game.grid));
        let damaged = match library::damaged().len() {
            0 => String::new(),
            count => format!(
                "Set aside, and included in an export: {}.",
                words::counted(count, "damaged save")
            ),
        };
        view! {
            {statistics(&figures)}
            {shelf("In progress", open, doomed)}
            {shelf("Finished", solved, doomed)}
            <p class="muted">"Your games are kept in this browser alone. " {damaged}</p>
        }
    };
    let delete = move |_| {
        if let Some(game) = doomed.write().take() {
            crate::frame::storage::remove(&game.key);
            notify(format!("Deleted {}.", game.title));
        }
        changed.notify();
    };
    let export = |_| {
        browser::download("lucidoku-games.json", "application/json", library::export().as_bytes());
    };
    view! {
        <div class="page">
            <div class="row spread">
                <h1>"Your games"</h1>
                <div class="row">
                    <button on:click=export>{Icon::Download.view()}"Export"</button>
                    <FileButton name="Import" />
                </div>
            </div>
            {shelves}
        </div>
        <Dialog title="Delete this game?" open=asking>
            <p>"Its moves and its place in the statistics go with it."</p>
            <div class="row fill">
                <button on:click=move |_| doomed.set(None)>"Keep it"</button>
                <button class="primary" on:click=delete>"Delete"</button>
            </div>
        </Dialog>
    }
    .into_any()
}
