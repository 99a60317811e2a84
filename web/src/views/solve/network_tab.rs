//! Watching the network think, and comparing it with the rules.

use super::charts;
use super::solving::Solving;
use super::thinking::Pace;
use crate::board::Face;
use crate::frame::{Choice, Icon};
use crate::play::words::counted;
use crate::views::parts::{button, group, heading, live, nothing, paragraph, scrubber};
use leptos::prelude::*;
use shared::grid::Shape;
use shared::neural::network::Settling;

const CAVEAT: &str = "A proof shows why a digit is right, and the explaining module shows what can \
    be read from the network’s state. Neither shows what the network “thought”.";

fn settled_so_far(it: Solving) -> Vec<Settling> {
    let shown = it.thinking.shown.get();
    it.thinking.order().into_iter().filter(|settled| settled.step <= shown).collect()
}

pub fn face(it: Solving) -> Face {
    let mut face = it.thinking.face();
    if it.shows_order.get() {
        let (count, ahead) = (it.thinking.step_count() as f32, it.walk.passed_over());
        face.shape.cells().iter().for_each(|cell| face[cell].heat = None);
        for Settling { cell, step, .. } in settled_so_far(it) {
            let ahead = if ahead.contains(cell) { ", ahead of the rules" } else { "" };
            face[cell].heat = Some(step as f32 / count);
            face[cell].note = format!("settled at step {step}{ahead}");
        }
    }
    face
}

/// Each cell's settling step, laid over the board so that the cell's text stays its digit.
pub fn tags(it: Solving) -> AnyView {
    let html = move || {
        let (settled, ahead) = (settled_so_far(it), it.walk.passed_over());
        let tag = |cell| match settled.iter().find(|settled| settled.cell == cell) {
            Some(Settling { step, .. }) if ahead.contains(cell) => {
                format!(r#"<i class="ahead">{step}</i>"#)
            }
            Some(Settling { step, .. }) => format!("<i>{step}</i>"),
            None => "<i></i>".into(),
        };
        Shape::Nine.cells().iter().map(tag).collect::<String>()
    };
    view! { <div class="tags" aria-hidden="true" hidden=move || !it.shows_order.get() inner_html=html></div> }
        .into_any()
}

pub fn panel(it: Solving) -> AnyView {
    let thinking = it.thinking;
    let last = Signal::derive(move || thinking.step_count());
    let spoken = Signal::derive(move || format!("Step {} of {}", thinking.shown.get(), last.get()));
    let toggle = move |_| {
        if untrack(|| it.is_playing()) {
            thinking.pace.set(Pace::Paused)
        } else {
            thinking.replay()
        }
    };
    let key = move || {
        if it.shows_order.get() {
            "The small number is the step at which a cell settled. A corner flag marks one that was ahead of the rules."
        } else {
            "The warmer a cell, the less sure the network is. Its stronger beliefs are drawn larger."
        }
    };
    let chart =
        live(move || match it.picked.get().filter(|&cell| thinking.settled(cell).is_some()) {
            Some(cell) => {
                let why = live(move || it.why(cell).unwrap_or_else(nothing));
                group("stack", [charts::cell_history(thinking, cell), why])
            }
            None => charts::settling(thinking),
        });
    view! {
        <div class="player">
            <button class="primary" aria-label=move || if it.is_playing() { "Pause" } else { "Play" } on:click=toggle>
                {live(move || if it.is_playing() { Icon::Pause.view() } else { Icon::Play.view() })}
            </button>
            {scrubber(thinking.shown.into(), last, spoken, Callback::new(move |to| thinking.seek(to)))}
        </div>
        <section class="card step" aria-label="The network">
            <p class="eyebrow">{spoken}</p>
            {chart}
        </section>
        <Choice
            label="The board shows"
            options=vec!["Beliefs".into(), "Settling order".into()]
            chosen=Signal::derive(move || usize::from(it.shows_order.get()))
            on_choose=move |index: usize| it.shows_order.set(index == 1)
        />
        <p class="note">{key}</p>
        {live(move || comparison(it))}
        {paragraph("note", CAVEAT)}
    }
    .into_any()
}

/// The network's order and the module's readings, against the proof.
fn comparison(it: Solving) -> AnyView {
    if it.thinking.wrong_cells() != Some(0) {
        return nothing();
    }
    let (order, ahead) = (it.thinking.order(), it.walk.passed_over());
    let chip = |settled: &Settling| {
        let (_, place) = it.walk.proof_of(settled.cell).filter(|_| ahead.contains(settled.cell))?;
        Some(button("chip", settled.cell.to_string(), move || it.show_proof(place)))
    };
    let lead = match ahead.len() {
        0 => "The rules proved every cell in the network’s own order.".into(),
        count => format!(
            "The network settled {} before the rules had a short proof:",
            counted(count, "cell")
        ),
    };
    let verdicts: Vec<bool> = it.walk.notes().iter().filter_map(|note| note.agrees).collect();
    let readings = if it.thinking.outcome().is_none_or(|outcome| outcome.readings.is_empty()) {
        "The explaining module has no readings for this model.".into()
    } else {
        let agreed = verdicts.iter().filter(|&&agrees| agrees).count();
        let cells = counted(verdicts.len(), "cell");
        format!("The explaining module names the same rule as the proof in {agreed} of {cells}.")
    };
    let chips = group("chips", order.iter().filter_map(chip));
    group(
        "card step stack",
        [heading("Against the rules"), paragraph("", lead), chips, paragraph("", readings)],
    )
}
