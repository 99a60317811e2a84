//! Words in which the name of a cell or a house points at its place on the board.

use leptos::prelude::*;
use shared::explain::names;
use shared::grid::CellSet;
use shared::puzzle::Rules;

thread_local! {
    static POINTED_AT: ArcRwSignal<CellSet> = ArcRwSignal::default();
}

/// The place whose name is under the pointer, or was last tapped.
pub(super) fn pointed_at() -> ArcRwSignal<CellSet> {
    POINTED_AT.with(Clone::clone)
}

/// The picture lights every place already, so pointing is an extra that needs no keyboard.
pub fn with_names(text: &str, rules: &Rules) -> AnyView {
    let (mut parts, mut end) = (Vec::new(), 0);
    for name in names(text, rules) {
        let (before, own) =
            (text[end..name.span.start].to_owned(), text[name.span.clone()].to_owned());
        end = name.span.end;
        parts.push(view! {
            {before}
            <span
                class="name"
                on:mouseenter=move |_| pointed_at().set(name.cells)
                on:mouseleave=move |_| pointed_at().set(CellSet::EMPTY)
            >
                {own}
            </span>
        });
    }
    on_cleanup(|| pointed_at().set(CellSet::EMPTY));
    view! { {parts}{text[end..].to_owned()} }.into_any()
}
