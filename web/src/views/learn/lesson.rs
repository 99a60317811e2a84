//! One technique, explained on a board.

use super::{all_lessons, lesson_route, lit_face};
use crate::board::{Board, Selection};
use crate::frame::{Choice, announce};
use crate::views::parts::{argument, folded, group, heading, link, live, paragraph, stage};
use leptos::prelude::*;

use shared::techniques::{Lesson, Technique};
use web::protocol::workshop::Example;

const PHASES: [&str; 3] = ["Before", "The pattern", "After"];
const PATTERN: usize = 1;
const AFTER: usize = 2;

pub fn lesson(example: Example, number: u32) -> AnyView {
    let Example { look_for, why, position, step, hint } = example;
    let technique = step.technique;
    let (phase, selection) = (RwSignal::new(PATTERN), RwSignal::<Selection>::default());
    let step = StoredValue::new(step);

    let face = Signal::derive(move || {
        let mut position = position.clone();
        if phase.get() == AFTER {
            step.read_value().apply(&mut position);
        }
        lit_face(&position, selection.get())
    });
    let drawn = Signal::derive(move || (phase.get() == PATTERN).then(|| step.get_value()));
    let words = live(move || match phase.get() {
        PATTERN => argument(&step.read_value()),
        AFTER => paragraph("", "The position once the step is made."),
        _ => paragraph(
            "",
            format!("Can you spot it? {hint} Pick a filled cell to light its digit everywhere."),
        ),
    });
    let choose = move |index: usize| {
        phase.set(index);
        if index == PATTERN {
            announce(&step.read_value().text);
        }
    };

    let here = lesson_route(technique);
    let ways_on = [
        link("button primary", "Practise", &here.clone().with("practice", 1)),
        link("button", "Another example", &here.with("example", number + 1)),
    ];
    let next = Technique::ALL.iter().find(|&&other| other > technique);
    let next = next
        .map(|&next| link("note", format!("Next lesson: {}", next.title()), &lesson_route(next)));
    let panel = view! {
        <Choice label="The board shows" options=PHASES.map(String::from).to_vec() chosen=phase on_choose=choose />
        <section class="card step" aria-label="This example">{words}</section>
        {group("teaching", [heading("What to look for"), paragraph("", look_for), heading("Why it works"), paragraph("", why)])}
        {group("row fill", ways_on)}
        {folded("The words used here", vec![paragraph("note", Lesson::TERMS)])}
        {next}
    };
    let board = view! { <Board face step=drawn selection /> };
    let status = Signal::stored(technique.family().title().into());
    stage(technique.title(), status, all_lessons(), board.into_any(), panel.into_any())
}
