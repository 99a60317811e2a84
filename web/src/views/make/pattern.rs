//! Drawing the cells that are to hold clues.

use super::fields::{self, Fields};
use crate::board::{Board, Face};
use crate::frame::{announce, say};
use crate::views::parts::{button, group, live, paragraph};
use leptos::prelude::*;
use shared::generate::Pattern;
use shared::grid::{Cell, CellSet, Grid, Shape};

const PATTERN: &str = "pattern";
const HEART: &str = "\
    .xx...xx.\
    xxxx.xxxx\
    x..xxx..x\
    x...x...x\
    xx.....xx\
    .xx...xx.\
    ..xx.xx..\
    ...xxx...\
    ....x....";

/// A drawing of another size counts as blank.
pub fn drawn(fields: Fields, shape: Shape) -> Pattern {
    let stored = fields.chosen::<Pattern>(PATTERN).filter(|pattern| pattern.shape() == shape);
    stored.unwrap_or(Pattern::new(shape, CellSet::EMPTY))
}

pub fn editor(fields: Fields, shape: Shape) -> AnyView {
    let cells = Memo::new(move |_| drawn(fields, shape).cells());
    let face = Signal::derive(move || {
        let mut face = Face::of_classic(&Grid::empty(shape), &Grid::empty(shape));
        for cell in cells.get() {
            (face[cell].heat, face[cell].note) = (Some(0.0), say!("make-pattern-clue"));
        }
        face
    });
    let toggle = move |cell: Cell| {
        let cells = cells.get_untracked() ^ CellSet::of(cell);
        fields.set(PATTERN, Pattern::new(shape, cells).to_string());
        announce(if cells.contains(cell) {
            say!("make-pattern-clue")
        } else {
            say!("make-pattern-blank")
        });
    };
    let preset = |name: String, pattern: &'static str| {
        button("chip", name, move || fields.set(PATTERN, pattern.into()))
    };
    let presets = (shape == Shape::NINE)
        .then(|| preset(say!("make-pattern-heart"), HEART))
        .into_iter()
        .chain([preset(say!("make-pattern-clear"), "")]);
    let count = live(move || paragraph("note", say!("make-clue-count", count = cells.get().len())));
    let board =
        view! { <Board face on_press=toggle label=say(&fields::label(PATTERN)) /> }.into_any();
    group("stack pattern", [board, group("row spread", [count, group("chips", presets)])])
}
