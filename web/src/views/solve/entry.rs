//! The solver before it has a proper puzzle: the editor, with samples and the choice of model.

use super::model::Models;
use crate::frame::{Icon, announce, browser};
use crate::play::words::capitalised;
use crate::views::editor::{Editor, Purpose};
use crate::views::parts::{button, group, paragraph};
use leptos::prelude::*;
use shared::grid::Shape;
use shared::{game::starter, random::Rng, rate::Level};

/// No proper 9x9 has fewer clues.
const SEVENTEEN_CLUES: &str =
    "2.6.....3...51.4..8............4.61.53..............9....7.2....1..........3.....";
const ABOUT: &str = "A neural network solves the puzzle, and names each rule that it uses. It \
    takes no cages, lines or dots: the rule engine proves those.";

pub fn entry(editor: Editor, models: Models) -> AnyView {
    let more = view! {
        <div class="field" role="group" aria-label="Samples"><span>"Or take a sample"</span>{samples(editor)}</div>
        {paragraph("note", ABOUT)}
        {models.panel()}
    };
    editor.view(Purpose { icon: Icon::Spark, action: "Solve", more: more.into_any() })
}

fn samples(editor: Editor) -> AnyView {
    let take = move |line: String| {
        editor.write(line);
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
