//! The panel of a walk: its controls, and the words for the place that it is at.

use super::{Progress, Walk};
use crate::frame::{Route, Screen, Switch, browser};
use crate::play::words::counted;
use crate::views::parts::{
    NEXT_BUTTON, argument, button, group, heading, link, live, nothing, paragraph, problem,
    scrubber,
};
use leptos::prelude::*;
use shared::techniques::Technique;

/// `opening` draws the overview.
pub fn walkthrough(walk: Walk, opening: Callback<(), AnyView>) -> AnyView {
    let spoken = Signal::derive(move || walk.where_we_are());
    let at_opening = Memo::new(move |_| walk.place.get() == 0);
    let words = live(move || match walk.step.get() {
        Some(step) => {
            let lesson = Route::to(Screen::Learn).with("technique", step.technique);
            let head = [heading(step.technique.title()), link("", "Lesson", &lesson)];
            group("stack", [group("row spread", head), argument(&step)])
        }
        None if at_opening.get() => {
            let begin = button("primary", "Walk through the steps", move || go_from_card(walk, 1));
            group("stack", [live(move || opening.run(())), begin])
        }
        None => ending(walk),
    });
    let choose_rules = move |six: bool| {
        walk.six_rules.set(six);
        walk.restart();
    };
    view! {
        {scrubber(walk.place.into(), walk.last.into(), spoken, Callback::new(move |to| walk.go(to)))}
        <section class="card step" aria-label="Explanation">
            <p class="eyebrow">{spoken}</p>
            {words}
        </section>
        {progress(walk)}
        {tally(walk)}
        <Switch label="Always show candidates" on=walk.all_marks on_change=move |on: bool| walk.all_marks.set(on) />
        <Switch
            label="The six basic rules only"
            detail="Singles, pointing, claiming and pairs"
            on=walk.six_rules
            on_change=choose_rules
        />
    }
    .into_any()
}

/// A button on the card goes with the card, so the focus moves to one that stays.
fn go_from_card(walk: Walk, place: usize) {
    browser::focus(NEXT_BUTTON);
    walk.go(place);
}

fn cells_left(walk: Walk) -> usize {
    walk.position_after(usize::MAX).empty_cells().len()
}

fn ending(walk: Walk) -> AnyView {
    let words = match cells_left(walk) {
        0 => "Every digit is proved.".into(),
        left => format!("This is as far as the steps go, with {} to fill.", counted(left, "cell")),
    };
    group("stack", [heading(words), button("", "Start again", move || go_from_card(walk, 1))])
}

fn progress(walk: Walk) -> AnyView {
    let again = move |six_rules: bool| {
        browser::focus(NEXT_BUTTON);
        walk.six_rules.set(six_rules);
        walk.wanted.set(walk.place.get_untracked());
        walk.restart();
    };
    live(move || match walk.progress.get() {
        Progress::Working => {
            let stop = move || {
                browser::focus(NEXT_BUTTON);
                walk.stop();
            };
            let found =
                move || format!("Working out the steps: {} so far…", walk.steps.read().len());
            group(
                "row spread",
                [live(move || paragraph("muted", found())), button("", "Stop", stop)],
            )
        }
        Progress::Broken(why) => problem(
            why,
            vec![button("", "Try again", move || again(walk.six_rules.get_untracked()))],
        ),
        Progress::Ended => match (cells_left(walk), walk.six_rules.get()) {
            (0, _) => nothing(),
            (left, six) => {
                let rules = if six { "The six rules" } else { "The rules" };
                let (steps, left) =
                    (counted(walk.steps.read().len(), "step"), counted(left, "cell"));
                let widen = six.then(|| button("", "Use every technique", move || again(false)));
                problem(
                    format!("{rules} run out after {steps}, with {left} unproved."),
                    Vec::from_iter(widen),
                )
            }
        },
    })
}

/// The techniques of the path, hardest first. Each leads to its next use.
fn tally(walk: Walk) -> AnyView {
    let uses = move |technique: Technique| -> Vec<usize> {
        let steps = walk.steps.read();
        (1..=steps.len()).filter(|place| steps[place - 1].technique == technique).collect()
    };
    let chip = move |&technique: &Technique| {
        let places = uses(technique);
        let (first, name) = (*places.first()?, format!("{} × {}", technique.title(), places.len()));
        let next = move || places.iter().copied().find(|&it| it > walk.place.get_untracked());
        Some(button("chip", name, move || walk.go(next().unwrap_or(first))))
    };
    live(move || match *walk.progress.read() {
        Progress::Working => nothing(),
        _ => group("chips", Technique::ALL.iter().rev().filter_map(chip)),
    })
}
