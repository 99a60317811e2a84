//! One technique, explained on a board.

use super::contents::next_lesson;
use super::{all_lessons, lesson_route, lit_face};
use crate::board::{Board, Selection};
use crate::frame::{Choice, announce};
use crate::viewer::{Viewer, face_before, rules_note};
use crate::views::parts::{folded, group, heading, link, live, paragraph, stage};
use front::Example;
use leptos::prelude::*;
use shared::explain::Pace;
use shared::techniques::Lesson;

const PHASES: [&str; 3] = ["Before", "The pattern", "After"];
const PATTERN: usize = 1;
const AFTER: usize = 2;

pub fn lesson(example: Example, number: u32) -> AnyView {
    let Example { position, step, nudge } = example;
    let technique = step.technique;
    let [look_for, why] =
        [technique.lesson().look_for, technique.lesson().why].map(|part| crate::frame::say(&part));
    let hint = crate::frame::wording::paragraph(&nudge);
    let (phase, selection) = (RwSignal::new(PATTERN), RwSignal::<Selection>::default());
    let step = StoredValue::new(step);

    let drawn = Signal::derive(move || (phase.get() == PATTERN).then(|| step.get_value()));
    let viewer = Viewer::new(drawn, position.shared_rules().clone(), Pace::Sentences);
    let rules = rules_note(position.rules());
    let face = Signal::derive(move || {
        let mut position = position.clone();
        if phase.get() == AFTER {
            step.read_value().apply(&mut position);
        }
        lit_face(face_before(&step.read_value(), &position), selection.get())
    });
    let words = live(move || match phase.get() {
        PATTERN => viewer.argument(),
        AFTER => paragraph("", "The position once the step is made."),
        _ => paragraph(
            "",
            format!("Can you spot it? {hint} Pick a filled cell to light its digit everywhere."),
        ),
    });
    let choose = move |index: usize| {
        phase.set(index);
        if index == PATTERN {
            announce(crate::frame::wording::catalogue().paragraph(&step.read_value().sentences));
        }
    };

    let here = lesson_route(technique);
    let ways_on = [
        link("button primary", "Practise", &here.clone().with("practice", 1)),
        link("button", "Another example", &here.with("example", number + 1)),
    ];
    let others = Some(Vec::from_iter(technique.other_names().iter().map(crate::frame::say)))
        .filter(|names| !names.is_empty());
    let others =
        others.map(|names| paragraph("note", format!("Also called: {}.", names.join(", "))));
    let next = next_lesson(technique).map(|next| {
        link(
            "button",
            format!("Next lesson: {}", crate::frame::say(&next.title())),
            &lesson_route(next),
        )
    });
    let panel = view! {
        <section class="card step viewing" aria-label="This example">
            <div class="viewer-head">{heading("An example")}{viewer.turner()}</div>
            {words}
        </section>
        <Choice label="The board shows" options=PHASES.map(String::from).to_vec() chosen=phase on_choose=choose />
        {group("teaching", [heading("What to look for"), paragraph("", look_for), heading("Why it works"), paragraph("", why)])}
        {rules}
        {others}
        {group("row fill", ways_on)}
        {folded("The words used here", vec![paragraph("note", crate::frame::say(&Lesson::terms()))])}
        {next}
    };
    let board = view! { <Board face step=viewer.picture selection /> };
    let status = Signal::stored(crate::frame::say(&technique.family().title()));
    stage(
        crate::frame::say(&technique.title()),
        status,
        all_lessons(),
        board.into_any(),
        panel.into_any(),
    )
}
