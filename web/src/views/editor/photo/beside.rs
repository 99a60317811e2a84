//! The straightened picture beside the board, and checking the one by the other.

use super::super::Editor;
use super::super::findings::Report;
use super::super::tool::Tool;
use crate::frame::{Icon, announce, say};
use crate::views::parts::{live, nothing};
use leptos::{ev, prelude::*};
use shared::draft::Hand;
use shared::grid::{Cell, CellSet};
use shared::message;

impl Editor {
    pub(in super::super) fn picture(self) -> AnyView {
        let outlines = |cells: CellSet| -> String {
            cells.iter().map(|cell| format!("M{} {}h1v1h-1z", cell.column(), cell.row())).collect()
        };
        let point = move |event: ev::MouseEvent| {
            let bounds = event_target::<web_sys::Element>(&event).get_bounding_client_rect();
            let index = |offset: f64| ((9.0 * offset / bounds.width()) as usize).min(8);
            let row = index(f64::from(event.client_y()) - bounds.top());
            let column = index(f64::from(event.client_x()) - bounds.left());
            self.selection.update(|selection| selection.select(Cell::new(row, column)));
        };
        live(move || {
            let Some(reading) = self.photo.reading.get() else { return nothing() };
            let cursor = move || self.selection.get().cursor;
            view! {
                <div class="editor-picture" on:click=point>
                    {reading.straightened.clone().view(say!("editor-picture-straightened"))}
                    <svg viewBox="0 0 9 9" aria-hidden="true">
                        <path class="doubts" d=move || outlines(self.photo.doubts()) />
                        <path class="cursor" d=move || outlines(self.selection.get().cells) />
                    </svg>
                </div>
                <div class="editor-check">
                    <div
                        class="loupe"
                        style=("--row", move || cursor().row().to_string())
                        style=("--column", move || cursor().column().to_string())
                    >
                        {reading.straightened.view(say!("editor-picture-enlarged"))}
                    </div>
                    {self.pass_button()}
                </div>
            }
            .into_any()
        })
    }

    /// One button throughout, so that it keeps the focus.
    fn pass_button(self) -> AnyView {
        let is_marked = move || self.photo.doubts().contains(self.selection.get().cursor);
        let words = move || {
            if is_marked() {
                (Icon::Check.view(), say!("editor-picture-is-right"))
            } else {
                (Icon::Next.view(), say!("editor-picture-next"))
            }
        };
        let pass = move |_| {
            self.photo.settle(self.selection.get_untracked().cursor);
            if let Some(next) = self.photo.doubts.get_untracked().first() {
                self.selection.update(|selection| selection.select(next));
                announce(untrack(|| self.face(&self.report())[next].spoken(next)));
            }
        };
        let is_idle = move || self.photo.doubts().is_empty().then_some("true");
        view! { <button aria-disabled=is_idle on:click=pass>{words}</button> }.into_any()
    }

    /// Beside a picture, the choice of hand is also that of the selected digit.
    pub(in super::super) fn hand_over(self, hand: Hand) {
        let cell = self.selection.get().cursor;
        let digit = self.draft.read().grid().get(cell);
        self.tool.set(Tool::Digits(hand));
        if digit.is_some() {
            self.change(None, |draft| draft.write(cell, digit, hand));
            self.photo.settle(cell);
        }
    }

    /// What the editor `found`, as it is said of a reading.
    pub(in super::super) fn report_on_reading(self, found: Report) -> Report {
        let Some(caveat) = self.photo.reading.read().as_ref().map(|reading| reading.caveat.clone())
        else {
            return found;
        };
        let has_rules = self.draft.read().features().next().is_some();
        let check = message!("editor-picture-check");
        match (caveat.filter(|_| !has_rules), found, self.photo.doubts().len()) {
            (Some(caveat), ..) => Report::Fault(vec![caveat], CellSet::EMPTY),
            (_, found @ Report::Fault(..), _) => found,
            (_, found, _) if self.is_drawing() => found,
            (_, _, count @ 1..) => {
                Report::Advice(vec![message!("editor-picture-check-marked", count)])
            }
            (_, Report::Ready(words), _) => Report::Ready([words, vec![check]].concat()),
            _ => Report::Advice(vec![check]),
        }
    }
}
