//! Words in which the name of a cell or a house points at its place on the board.

use crate::frame::wording::catalogue;
use leptos::prelude::*;
use shared::grid::CellSet;
use shared::message::{Message, Place};
use shared::puzzle::Rules;

thread_local! {
    static POINTED_AT: ArcRwSignal<CellSet> = ArcRwSignal::default();
}

/// The place whose name is under the pointer, or was last tapped.
pub(super) fn pointed_at() -> ArcRwSignal<CellSet> {
    POINTED_AT.with(Clone::clone)
}

/// The picture lights every place already, so pointing is an extra that needs no keyboard.
pub fn with_names(sentences: &[Message], rules: &Rules) -> AnyView {
    let words::Passage { text, places } = catalogue().passage(sentences);
    let (mut parts, mut end) = (Vec::new(), 0);
    for (span, place) in places {
        let cells = match place {
            Place::Cell(cell) => CellSet::of(cell),
            Place::House(house) => rules.cells_of(house),
        };
        let (before, own) = (text[end..span.start].to_owned(), text[span.clone()].to_owned());
        end = span.end;
        parts.push(view! {
            {before}
            <span
                class="name"
                on:mouseenter=move |_| pointed_at().set(cells)
                on:mouseleave=move |_| pointed_at().set(CellSet::EMPTY)
            >
                {own}
            </span>
        });
    }
    on_cleanup(|| pointed_at().set(CellSet::EMPTY));
    view! { {parts}{text[end..].to_owned()} }.into_any()
}
