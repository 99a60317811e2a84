//! Starting a game, with no wait: a worker makes the next puzzle of a kind while this one is played.

use super::{library, words};
use crate::frame::{Choice, Icon, Problem, Route, Screen, browser, navigate, storage};
use leptos::prelude::*;
use shared::formats::Snapshot;
use shared::game::{Game, Label, levels_of, starter};
use shared::grid::Shape;
use shared::puzzle::Puzzle;
use shared::random::Rng;
use shared::rate::Level;
use web::protocol::rules::{Referee, Reply, Request};
use web::worker::{Client, Event};

fn stock_key(shape: Shape, level: Level) -> String {
    format!("stock:{}:{level}", shape.side())
}

fn chosen_shape() -> Shape {
    storage::preference("size")
        .and_then(|it| Shape::from_side(it.parse().ok()?))
        .unwrap_or_default()
}

/// The last level chosen, or the nearest below it that this size has.
fn chosen_level(shape: Shape) -> Level {
    let level = storage::preference("level").and_then(|it| it.parse().ok()).unwrap_or(Level::Easy);
    levels_of(shape).into_iter().rfind(|&offered| offered <= level).unwrap_or(Level::Easy)
}

/// A new game of the kind that was last chosen.
pub fn deal() -> Game {
    let shape = chosen_shape();
    let level = chosen_level(shape);
    let stocked = storage::get(&stock_key(shape, level)).and_then(|line| line.parse().ok());
    storage::remove(&stock_key(shape, level));
    let puzzle = stocked.or_else(|| starter(shape, level, &mut Rng::new(browser::random_seed())));
    let mut game = Game::new(
        &Puzzle::classic(puzzle.expect("every level on offer has a starter")),
        Vec::new(),
    );
    game.label.level = Some(level);
    library::save_as_new(&mut game);
    game
}

/// Makes the puzzle that `deal` will want next. If that fails, `deal` has its starters.
pub fn restock(client: Client<Referee>) {
    let shape = chosen_shape();
    let level = chosen_level(shape);
    if storage::get(&stock_key(shape, level)).is_none() {
        let request =
            Request::Generate { variant: None, shape, level, seed: browser::random_seed() };
        client.ask(&request, move |event| {
            if let Event::Reply(Reply::Puzzle(puzzle)) = event {
                storage::set(&stock_key(shape, level), &puzzle.to_string());
            }
        });
    }
}

fn open_daily(puzzle: &Puzzle, day: u32) {
    let mut game = library::open(&Snapshot::new(puzzle), 1);
    game.label = Label { daily: Some(day), ..game.label };
    library::save(&game);
    navigate(&library::route(&game));
}

#[component]
pub fn NewGame() -> impl IntoView {
    let shape = RwSignal::new(chosen_shape());
    let (client, failure) = (Client::<Referee>::default(), RwSignal::new(None));
    let day = words::today();
    let daily = move |_| {
        client.ask(&Request::Daily(day), move |event| match event {
            Event::Reply(Reply::Puzzle(puzzle)) => open_daily(&puzzle, day),
            Event::Failed(why) => failure.set(Some(why)),
            _ => {}
        });
    };
    let level_button = move |level: Level| {
        let start = move |_| {
            storage::set_preference("size", &shape.get_untracked().side().to_string());
            storage::set_preference("level", level.name());
            navigate(&library::route(&deal()));
        };
        let rank = level as usize + 1;
        view! {
            <button on:click=start>
                <span>{words::capitalised(level.name())}</span>
                <span class="pips" aria-hidden="true">
                    {(1..=Level::ALL.len()).map(|pip| view! { <i class:full={pip <= rank}></i> }).collect_view()}
                </span>
            </button>
        }
    };
    view! {
        <Choice
            label="Size"
            options=Shape::CLASSIC.map(words::size).to_vec()
            chosen=Signal::derive(move || Shape::CLASSIC.iter().position(|&it| it == shape.get()).unwrap_or(0))
            on_choose=move |index: usize| shape.set(Shape::CLASSIC[index])
        />
        <div class="levels">{move || levels_of(shape.get()).into_iter().map(level_button).collect_view()}</div>
        <div class="row fill">
            <button on:click=daily>{Icon::Calendar.view()}"Daily puzzle"</button>
            <a class="button" href=Route::to(Screen::Enter).href()>{Icon::Pencil.view()}"Your own"</a>
        </div>
        {move || failure.get().map(|text: String| view! { <Problem text /> })}
    }
    .into_any()
}
