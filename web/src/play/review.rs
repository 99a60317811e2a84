//! What the player sees when the puzzle is solved.

use super::table::Table;
use super::words::clock;
use crate::board::Face;
use crate::frame::{Icon, Problem, Route, Screen};
use leptos::prelude::*;
use shared::explain::Grade;
use shared::game::{Review, Stall, TakenHint};
use shared::rate::minutes;
use web::protocol::rules::{Referee, Reply, Request};
use web::worker::{Client, Event};

/// Tints each cell by the time that it took.
pub fn decorate(review: &Review, face: &mut Face) {
    let longest = review.times.iter().map(|&(_, seconds)| seconds).max().unwrap_or(0).max(10);
    for &(cell, seconds) in &review.times {
        face[cell].heat = Some(seconds as f32 / longest as f32);
        face[cell].note = format!("took {}", clock(seconds));
        face[cell].colour = None;
    }
}

pub fn figure(name: &'static str, value: String) -> AnyView {
    view! { <div><dt>{name}</dt><dd>{value}</dd></div> }.into_any()
}

fn timed_list(title: &'static str, note: &'static str, items: Vec<(u32, String)>) -> AnyView {
    let item = |(seconds, text)| view! { <li><b>{clock(seconds)}</b><span>{text}</span></li> };
    view! {
        <h3>{title}</h3>
        <p class="muted">{note}</p>
        <ul class="timed">{items.into_iter().map(item).collect_view()}</ul>
    }
    .into_any()
}

fn stall(stall: &Stall) -> (u32, String) {
    let needed = stall.needed.map(|technique| format!(" The way on: {}.", technique.title()));
    let found = format!("before the {} in {}.", stall.entry.digit, stall.entry.cell);
    (stall.seconds, found + &needed.unwrap_or_default())
}

fn hint(hint: &TakenHint) -> (u32, String) {
    let depth = match hint.grade {
        Grade::Where => "a nudge",
        Grade::Technique => "named",
        Grade::Step => "shown in full",
    };
    (hint.seconds, format!("{}, {depth}", hint.technique.map_or("A mistake", |it| it.title())))
}

fn details(review: Review, seconds: u32) -> AnyView {
    let lesson = |technique: &shared::techniques::Technique| {
        let href = Route::to(Screen::Learn).with("technique", technique).href();
        view! { <a class="button" href=href>{technique.title()}{Icon::Next.view()}</a> }
    };
    let time_note = if review.stalls.is_empty() {
        "You were never stuck for long."
    } else {
        "The deeper a cell's tint, the longer it took."
    };
    let practise = (!review.practise.is_empty()).then(|| {
        view! {
            <h3>"What to practise"</h3>
            <div class="row">{review.practise.iter().map(lesson).collect_view()}</div>
        }
    });
    let hints = review.hints.iter().map(hint).collect::<Vec<_>>();
    view! {
        <dl class="figures">
            {figure("Time", clock(seconds))}
            {figure("Hints", hints.len().to_string())}
            {figure("Wrong digits", review.wrong_digits.to_string())}
        </dl>
        {timed_list("Where the time went", time_note, review.stalls.iter().map(stall).collect())}
        {practise}
        {(!hints.is_empty()).then(|| timed_list("Hints taken", "", hints))}
    }
    .into_any()
}

#[component]
pub fn ReviewCard(table: Table, review: RwSignal<Option<Review>>) -> impl IntoView {
    let client = Client::<Referee>::default();
    let failure = RwSignal::new(None);
    let ask = move || {
        failure.set(None);
        client.ask(
            &Request::Review(table.game.read_untracked().save()),
            move |event| match event {
                Event::Reply(Reply::Review(found)) => review.set(found),
                Event::Failed(why) => failure.set(Some(why)),
                _ => {}
            },
        );
    };
    ask();
    let typical = move || {
        let seconds = table.game.read().label.typical_seconds?;
        Some(format!("A typical player takes {}.", minutes(seconds)))
    };
    let problem = move |text: String| {
        view! { <Problem text><button on:click=move |_| ask()>"Try again"</button></Problem> }
    };
    view! {
        <section class="card stack review" aria-label="Review">
            <div class="review-head">
                {Icon::Check.view()}
                <div><h2>"Solved"</h2><p class="muted">{typical}</p></div>
            </div>
            {move || review.get().map(|review| details(review, table.seconds.get()))}
            {move || failure.get().map(problem)}
        </section>
    }
    .into_any()
}
