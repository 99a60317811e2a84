//! The solver before it has a proper puzzle: the text, the samples, and what is wrong.

use super::draft::{Draft, Finding};
use super::model::Models;
use crate::board::{Board, Face};
use crate::frame::{Icon, Route, Screen, announce, browser};
use crate::play::words::{capitalised, counted, sentence, size};
use crate::views::parts::{button, group, link, live, nothing, paragraph, problem, stage};
use leptos::{ev, prelude::*};
use shared::grid::{Grid, Shape};
use shared::solve::Verdict;
use shared::{game::starter, random::Rng, rate::Level};

/// No proper 9x9 has fewer clues.
const SEVENTEEN_CLUES: &str =
    "2.6.....3...51.4..8............4.61.53..............9....7.2....1..........3.....";

pub fn entry(draft: Draft, models: Models) -> AnyView {
    let face = Signal::derive(move || {
        let puzzle = draft.puzzle.get();
        let mut face = Face::of_grid(&puzzle, puzzle.givens());
        face.mark_clashes();
        face
    });
    let status = Signal::derive(move || {
        let puzzle = draft.puzzle.get();
        let (size, clues) = (size(puzzle.shape()), counted(puzzle.givens().clue_count(), "clue"));
        match draft.finding() {
            Some(Finding::Pending) => "Checking the puzzle…".into(),
            _ if draft.has_more_puzzles.get() => {
                format!("The first puzzle of the text: {size}, {clues}")
            }
            _ if puzzle.givens().clue_count() > 0 => format!("{size}, {clues}"),
            _ => "A neural network solves it, and names each rule that it uses.".into(),
        }
    });
    let submit_on_control_enter = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" && (event.ctrl_key() || event.meta_key()) {
            draft.submit();
        }
    };
    let on_board = live(move || {
        link(
            "button",
            "Type on the board",
            &Route::to(Screen::Enter).with_puzzle(&draft.puzzle.get()),
        )
    });
    let panel = view! {
        {live(move || fault(draft))}
        <label class="field">
            <span>"Puzzle"</span>
            <textarea
                rows="3"
                spellcheck="false"
                autocapitalize="off"
                placeholder="Type or paste it row by row, with . or 0 for a blank"
                prop:value=draft.text
                on:input=move |event| draft.write(event_target_value(&event))
                on:keydown=submit_on_control_enter
            />
        </label>
        <div class="row fill">
            <button class="primary" on:click=move |_| draft.submit()>{Icon::Spark.view()}"Solve"</button>
            {on_board}
        </div>
        <div class="field" role="group" aria-label="Samples"><span>"Or take a sample"</span>{samples(draft)}</div>
        {models.panel()}
    };
    stage("Solver", status, nothing(), view! { <Board face /> }.into_any(), panel.into_any())
}

fn samples(draft: Draft) -> AnyView {
    let take = move |line: String| {
        draft.write(line);
        announce("The sample is on the board.");
    };
    let of_level = move |level: Level| {
        button("chip", capitalised(level.name()), move || {
            let puzzle = starter(Shape::NINE, level, &mut Rng::new(browser::random_seed()));
            puzzle.into_iter().for_each(|puzzle| take(puzzle.to_string()));
        })
    };
    let fewest = button("chip", "17 clues", move || take(SEVENTEEN_CLUES.into()));
    group(
        "chips",
        [fewest]
            .into_iter()
            .chain([Level::Easy, Level::Hard, Level::Expert, Level::Extreme].map(of_level)),
    )
}

fn fault(draft: Draft) -> AnyView {
    let verdict = match draft.finding() {
        Some(Finding::Unreadable(why)) => return problem(why, Vec::new()),
        Some(Finding::Checked(verdict)) => verdict,
        _ => return nothing(),
    };
    let Some(why) = verdict.message() else { return nothing() };
    let why = problem(sentence(&why), Vec::new());
    let Verdict::Multiple(first, second) = &*verdict else { return why };
    let picture = |name: &'static str, solution: &Grid| {
        let mut face = Face::of_grid(&draft.puzzle.get(), solution);
        verdict.differing_cells().iter().for_each(|cell| face[cell].heat = Some(1.0));
        let label = format!("{name}: {solution}");
        view! { <figure><Board face label picture=true /><figcaption>{name}</figcaption></figure> }
            .into_any()
    };
    let both = group("two-solutions", [picture("One solution", first), picture("Another", second)]);
    group(
        "stack",
        [why, both, paragraph("note", "They differ in the underlined cells. Is a clue missing?")],
    )
}
