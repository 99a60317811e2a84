//! What the player sees when the puzzle is solved.

use super::result::Outcome;
use super::table::Table;
use super::words::{clock, counted};
use crate::board::Face;
use crate::frame::say;
use crate::frame::{Icon, Problem, Route, Screen};
use crate::worker::{Client, Event};
use front::ReviewGame;
use leptos::prelude::*;
use shared::explain::Grade;
use shared::game::{Aid, Game, Review, Stall, TakenHint};
use workers::protocol::Referee;

/// The time that the deepest tint stands for.
fn longest(review: &Review) -> u32 {
    review.times.iter().map(|&(_, seconds)| seconds).max().unwrap_or(0).max(10)
}

/// Tints each cell by the time that it took.
pub fn decorate(review: &Review, face: &mut Face) {
    let longest = longest(review);
    for &(cell, seconds) in &review.times {
        face[cell].heat = Some(seconds as f32 / longest as f32);
        face[cell].note = format!("took {}", clock(seconds));
        face[cell].colour = None;
    }
}

pub fn figure(name: &'static str, value: String) -> AnyView {
    view! { <div><dt>{name}</dt><dd>{value}</dd></div> }.into_any()
}

fn list(items: Vec<(String, String)>) -> AnyView {
    let item = |(figure, text)| view! { <li><b>{figure}</b><span>{text}</span></li> };
    view! { <ul class="timed">{items.into_iter().map(item).collect_view()}</ul> }.into_any()
}

fn stall(&Stall { entry, seconds, needed }: &Stall) -> (String, String) {
    let (digit, cell) = (entry.digit, entry.cell);
    let text = match needed {
        Some(it) => {
            format!("before the {digit} in {cell}. The way on: {}.", crate::frame::say(&it.title()))
        }
        None => format!("before the {digit} in {cell}."),
    };
    (clock(seconds), text)
}

/// Like hints are counted together, so that fifty of them do not make fifty lines.
fn help_taken(hints: &[TakenHint], game: &Game) -> Vec<(String, String)> {
    let mut tallies: Vec<(usize, String)> = Vec::new();
    for hint in hints {
        let topic = hint.technique.map_or("A mistake".into(), |it| crate::frame::say(&it.title()));
        let text = match hint.grade {
            Grade::Where => format!("{topic}, a nudge"),
            Grade::Technique => format!("{topic}, named"),
            Grade::Step => format!("{topic}, shown in full"),
        };
        match tallies.iter_mut().find(|(_, other)| *other == text) {
            Some((count, _)) => *count += 1,
            None => tallies.push((1, text)),
        }
    }
    let aids = [
        (Aid::Check, "Digits checked"),
        (Aid::Reveal, "A cell revealed"),
        (Aid::Solution, "The solution seen"),
    ];
    tallies.extend(aids.map(|(aid, text)| (game.aid_count(aid), text.into())));
    tallies.retain(|&(count, _)| count > 0);
    tallies.into_iter().map(|(count, text)| (format!("{count}×"), text)).collect()
}

fn details(review: Review, game: &Game) -> AnyView {
    let lesson = |technique: &shared::techniques::Technique| {
        let href = Route::to(Screen::Learn).with("technique", technique).href();
        view! { <a class="button" href=href>{crate::frame::say(&technique.title())}{Icon::Next.view()}</a> }
    };
    let no_stall = match (review.stalls.is_empty(), review.hints.len()) {
        (false, _) => String::new(),
        _ if review.times.is_empty() => "The digits were all there when the game began.".into(),
        _ if game.is_unaided() => "You were never stuck for long.".into(),
        (true, 0) => "You took help, and had no long wait.".into(),
        (true, count) => format!("You took {}, and had no long wait.", counted(count, "hint")),
    };
    let practise = (!review.practise.is_empty()).then(|| {
        view! {
            <h3>"What to practise"</h3>
            <div class="row">{review.practise.iter().map(lesson).collect_view()}</div>
        }
    });
    let help = help_taken(&review.hints, game);
    view! {
        <dl class="figures">
            {figure("Time", clock(game.seconds))}
            {figure("Hints", review.hints.len().to_string())}
            {figure("Wrong digits", review.wrong_digits.to_string())}
        </dl>
        <h3>"Where the time went"</h3>
        <p class="tint-key">
            <span>"A cell's tint is its time:"</span>
            <span>{clock(0)}<i></i><span class="unseen">" to "</span>{clock(longest(&review))}</span>
        </p>
        <p class="muted">{no_stall}</p>
        {list(review.stalls.iter().map(stall).collect())}
        {practise}
        {(!help.is_empty()).then(|| view! { <h3>"Help taken"</h3>{list(help)} })}
    }
    .into_any()
}

#[component]
pub fn ReviewCard(
    table: Table,
    review: RwSignal<Option<Review>>,
    choosing: RwSignal<bool>,
) -> impl IntoView {
    let client = Client::<Referee>::default();
    let failure = RwSignal::new(None);
    let ask = move || {
        failure.set(None);
        client.ask(ReviewGame(table.game.read_untracked().save()), move |event| match event {
            Event::Reply(found) => review.set(found),
            Event::Failed(why) => failure.set(Some(say(&why))),
            Event::Done => {}
        });
    };
    ask();
    let problem = move |text: String| {
        view! { <Problem text><button on:click=move |_| ask()>"Try again"</button></Problem> }
    };
    view! {
        <section class="card stack review" aria-label="Review">
            <Outcome table choosing />
            {move || review.get().map(|review| details(review, &table.game.read_untracked()))}
            {move || failure.get().map(problem)}
        </section>
    }
    .into_any()
}
