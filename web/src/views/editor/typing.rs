//! What each key does, on the pad or on a keyboard.

use super::Editor;
use super::tool::{Manner, Tool};
use crate::board::{digit_of_key, enter_on_arrow, focus_cell};
use crate::frame::{announce, browser, say};
use leptos::{ev, prelude::*};
use shared::draft::Hand;
use shared::grid::{Cell, Digit};

/// These are all called from events, where nothing is tracked.
impl Editor {
    fn cursor(self) -> Cell {
        self.selection.get().cursor
    }

    /// Stops at either end.
    fn step(self, hand: Hand, forward: bool) {
        let next = self.draft.read().next_in_lane(hand, self.cursor(), forward);
        let cell = next.unwrap_or(self.cursor());
        self.selection.update(|selection| selection.select(cell));
        if browser::has_focus("[role=grid]") {
            focus_cell(cell);
        }
    }

    /// A digit and on to the next cell, or one more figure of a number. 0 is a blank.
    pub(super) fn type_in(self, value: usize) {
        match self.tool.get() {
            Tool::Digits(hand) => {
                let (cell, digit) = (self.cursor(), value.checked_sub(1).map(Digit::from_index));
                self.change(None, |draft| draft.write(cell, digit, hand));
                announce(digit.map_or(say!("editor-spoken-blank"), |digit| digit.to_string()));
                // Beside a picture, a digit mends one cell, and is no part of a run.
                if self.photo.is_shown() { self.photo.settle(cell) } else { self.step(hand, true) }
            }
            Tool::Drawing(_) => self.add_figure(value),
        }
    }

    /// Takes back the last figure, digit or cell of a line, or else rubs out what is selected.
    pub(super) fn backspace(self) {
        match self.tool.get() {
            Tool::Digits(_) if self.photo.is_shown() => {}
            Tool::Digits(hand) if self.draft.read().grid().get(self.cursor()).is_none() => {
                self.step(hand, false);
            }
            Tool::Drawing(_) if self.take_back() => return,
            _ => {}
        }
        self.delete();
    }

    fn delete(self) {
        let cursor = self.cursor();
        match self.tool.get() {
            Tool::Digits(hand) => {
                self.change(None, |draft| draft.write(cursor, None, hand));
                self.photo.settle(cursor);
            }
            Tool::Drawing(feature) => self.rub_out(feature),
        }
        announce(say!("editor-spoken-deleted"));
    }

    pub(super) fn shift(self, forward: bool) {
        let (Tool::Digits(hand), cursor) = (self.tool.get(), self.cursor()) else { return };
        self.change(None, |draft| draft.shift(hand, cursor, forward));
        self.step(hand, forward);
        announce(say!("editor-shifted", forward));
    }

    pub(super) fn clear(self) {
        self.change(None, |draft| *draft = draft.cleared(draft.shape()));
        self.photo.put_away();
        self.take_fitting_tool();
        announce(say!("editor-cleared"));
    }

    /// False for a key that is not the editor's.
    pub(super) fn on_key(self, event: &ev::KeyboardEvent) -> bool {
        let (key, has_control) = (event.key(), event.ctrl_key() || event.meta_key());
        let is_text = browser::is_for_a_field(event);
        let is_on_rim =
            self.manner() == Manner::OnTheRim && !browser::happened_in(event, "input, [role=grid]");
        let value = match self.tool.get() {
            Tool::Digits(_) if matches!(&*key, "." | "-") => Some(0),
            Tool::Digits(_) if key == " " => {
                (!browser::happened_in(event, "button, a, input, summary")).then_some(0)
            }
            Tool::Digits(_) => digit_of_key(event, self.draft.read().shape()).map(Digit::value),
            Tool::Drawing(_) => None,
        };
        match (value.or(key.parse().ok().filter(|&figure| figure == 0 || self.is_drawing())), &*key)
        {
            (_, "Enter") if has_control => self.submit(),
            (_, "z" | "Z") if has_control && !is_text => self.undo(),
            _ if is_text || has_control || event.alt_key() => return false,
            (Some(value), _) => self.type_in(value),
            (_, "Backspace") => self.backspace(),
            (_, "Delete") => self.delete(),
            (_, "Insert" | ">") => self.shift(true),
            (_, "<") => self.shift(false),
            (_, "Enter") if browser::happened_in(event, "[role=grid]") => self.finish_clue(),
            (_, "ArrowRight" | "ArrowDown") if is_on_rim => self.step_along_rim(true),
            (_, "ArrowLeft" | "ArrowUp") if is_on_rim => self.step_along_rim(false),
            _ => return enter_on_arrow(event, self.selection),
        }
        true
    }
}
