//! The solver before it has a proper puzzle: the editor, with samples and the choice of model.

use super::model::Models;
use crate::frame::{Icon, announce, browser, say};
use crate::views::editor::{Editor, Purpose};
use crate::views::parts::{button, group, paragraph};
use leptos::prelude::*;
use shared::grid::Shape;
use shared::{game::starter, random::Rng, rate::Level};

/// No proper 9x9 has fewer clues.
const SEVENTEEN_CLUES: &str =
    "2.6.....3...51.4..8............4.61.53..............9....7.2....1..........3.....";

pub fn entry(editor: Editor, models: Models) -> AnyView {
    let more = view! {
        <div class="field" role="group" aria-label=say!("solver-samples")><span>{say!("solver-take-sample")}</span>{samples(editor)}</div>
        {paragraph("note", say!("solver-about"))}
        {models.panel()}
    };
    editor.view(Purpose { icon: Icon::Spark, action: say!("solver-solve"), more: more.into_any() })
}

fn samples(editor: Editor) -> AnyView {
    let take = move |line: String| {
        editor.write(line);
        announce(say!("solver-sample-taken"));
    };
    let of_level = move |level: Level| {
        button("chip", say(&level.title()), move || {
            let puzzle = starter(Shape::NINE, level, &mut Rng::new(browser::random_seed()));
            puzzle.into_iter().for_each(|puzzle| take(puzzle.to_string()));
        })
    };
    let fewest = button("chip", say!("solver-seventeen"), move || take(SEVENTEEN_CLUES.into()));
    group(
        "chips",
        [fewest]
            .into_iter()
            .chain([Level::Easy, Level::Hard, Level::Expert, Level::Extreme].map(of_level)),
    )
}
