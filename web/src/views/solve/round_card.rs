//! One round in words: its rule, the rule engine's verdict, how sure the network was, and why.

use super::rounds::{Part, Rounds};
use crate::frame::{Icon, Route, Screen, browser, say};
use crate::views::parts::{NEXT_BUTTON, button, group, link, live, nothing, paragraph, problem};
use crate::views::proof::ground_links;
use leptos::prelude::*;
use shared::engines::reasoner::{Reading, Round, Rule};
use shared::explain::Ground;
use shared::message::Arg;
use shared::techniques::Technique;

pub fn round_card(rounds: Rounds, round: Round) -> AnyView {
    let rule = round.rule;
    let title = rule.technique().map_or_else(
        || say(&rule.title()).into_any(),
        |technique| lesson(technique, say(&technique.title())),
    );
    let place = say!("round-place", place = rounds.place.get(), count = rounds.all.read().len());
    let is_confirmed = round.confirmed;
    view! {
        <div class="round-head">
            <h2>{title}</h2>
            {paragraph("eyebrow", place)}
            {live(move || verdict(rounds, rule, is_confirmed))}
        </div>
        <div class="parts">{moves(rounds, &round)}{live(move || proof(rounds))}</div>
        {live(move || words(rounds, is_confirmed))}
    }
    .into_any()
}

fn lesson(technique: Technique, name: impl Into<String>) -> AnyView {
    link("", name, &Route::to(Screen::Learn).with("technique", technique))
}

fn verdict(rounds: Rounds, rule: Rule, is_confirmed: bool) -> AnyView {
    let account = rounds.account.get().and_then(Result::ok);
    let is_proved = !rounds.steps().1.is_empty();
    let (class, icon, words) = match rule {
        _ if account.is_some_and(|account| account.wrong) => {
            ("badge bad", Icon::Close, say!("round-wrong"))
        }
        Rule::Hunch if is_proved => ("badge hunch", Icon::Check, say!("round-proved")),
        Rule::Hunch => ("badge hunch", Icon::Spark, say!("round-not-proved")),
        Rule::Named(_) if is_confirmed => ("badge good", Icon::Check, say!("round-confirmed")),
        Rule::Named(_) => ("badge bad", Icon::Warning, say!("round-not-confirmed")),
    };
    view! { <p class=class>{icon.view()}{words}</p> }.into_any()
}

/// Rounded down, so that no reading is shown as certain.
fn per_cent(chance: f32) -> String {
    let share = match ((chance * 1000.0) as i64).min(999) {
        tenths @ 990.. => Arg::Decimal(tenths, 1),
        tenths => Arg::Number(tenths / 10),
    };
    say!("page-per-cent", share)
}

fn chip(rounds: Rounds, part: Part, content: AnyView) -> AnyView {
    let is_shown = move || (rounds.part() == Some(part)).to_string();
    view! {
        <button class="chip" aria-pressed=is_shown on:click=move |_| rounds.choose(part)>{content}</button>
    }
    .into_any()
}

fn labelled(label: String, parts: Vec<AnyView>) -> AnyView {
    if parts.is_empty() {
        return nothing();
    }
    view! { <div role="group" aria-label=label.clone()><span aria-hidden="true">{label.clone()}</span>{parts}</div> }
        .into_any()
}

/// Each move with the network's chance for it, and then the candidates that were nearly moves.
fn moves(rounds: Rounds, round: &Round) -> AnyView {
    let sign = if round.place.is_empty() { '≠' } else { '=' };
    let content = |&Reading { candidate, chance }: &Reading| {
        let name = format!("{} {sign} {} ", candidate.cell, candidate.digit);
        let is_doubted = move || {
            let account = rounds.account.read();
            account.iter().flatten().any(|account| account.unconfirmed.contains(&candidate))
        };
        let is_named = round.rule != Rule::Hunch;
        let warning = live(move || {
            if is_named && is_doubted() {
                view! { {Icon::Warning.view()}<span class="unseen">{say!("round-move-not-confirmed")}</span> }
                .into_any()
            } else {
                nothing()
            }
        });
        view! { {name}<small>{per_cent(chance)}</small>{warning} }.into_any()
    };
    let (made, faint): (Vec<&Reading>, Vec<&Reading>) =
        round.readings.iter().partition(|reading| round.moves().contains(&reading.candidate));
    let made = made
        .into_iter()
        .map(|reading| chip(rounds, Part::Move(reading.candidate), content(reading)));
    let faint = faint.into_iter().map(|reading| group("faint", [content(reading)]));
    view! { {labelled(say!("round-how-sure"), made.collect())}{labelled(say!("round-too-unsure"), faint.collect())} }
        .into_any()
}

fn proof(rounds: Rounds) -> AnyView {
    let steps = rounds.steps().1.into_iter().enumerate().map(|(index, step)| {
        let name = say!("page-numbered", number = index + 1, title = step.technique.title());
        chip(rounds, Part::Proof(index), name.into_any())
    });
    labelled(say!("round-proof"), steps.collect())
}

fn words(rounds: Rounds, is_confirmed: bool) -> AnyView {
    let act = move |name: String, action: fn(Rounds)| {
        button("", name, move || {
            browser::focus(NEXT_BUTTON);
            action(rounds);
        })
    };
    let account = match rounds.account.get() {
        Some(Ok(account)) => account,
        Some(Err(why)) => return problem(why, vec![act(say!("page-try-again"), Rounds::retry)]),
        None if is_confirmed => return nothing(),
        None => {
            let waiting = paragraph("muted", say!("round-proving"));
            return group("row spread", [waiting, act(say!("page-stop"), Rounds::stop_proving)]);
        }
    };
    let ground = |(ground, needed): (Ground, Option<_>)| {
        let index = ground.index;
        button("", say(&ground.sentence_of_round()), move || {
            browser::focus(NEXT_BUTTON);
            rounds.open(index + 1, needed.map(Part::Move));
        })
    };
    let grounds = ground_links(rounds.grounds().into_iter().map(ground));
    let argument = group("stack", [rounds.viewer.turner(), rounds.viewer.argument(), grounds]);
    match (rounds.step(), rounds.part()) {
        (Some(step), Some(Part::Proof(_))) => {
            let name = say!("hint-card-lesson-on", technique = step.technique.title());
            group("stack", [argument, lesson(step.technique, name)])
        }
        (Some(_), _) => argument,
        (None, _) => paragraph("", say(&account.summary)),
    }
}
