//! What each key does, on the pad or on a keyboard.

use super::{Editor, Run, Tool};
use crate::board::{digit_of_key, enter_on_arrow, focus_cell};
use crate::frame::{announce, browser};
use leptos::{ev, prelude::*};
use shared::draft::{DrawnCage, Feature, Hand};
use shared::grid::{Cell, CellSet, Digit};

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

    /// A digit and on to the next cell, or one more figure of a sum. 0 is a blank.
    pub(super) fn type_in(self, value: usize) {
        match self.tool.get() {
            Tool::Digits(hand) => {
                let (cell, digit) = (self.cursor(), value.checked_sub(1).map(Digit::from_index));
                self.change(None, |draft| draft.write(cell, digit, hand));
                announce(digit.map_or("blank".into(), |digit| digit.to_string()));
                // Beside a picture, a digit mends one cell, and is no part of a run.
                if self.photo.is_shown() { self.photo.settle(cell) } else { self.step(hand, true) }
            }
            Tool::Drawing(Feature::Cages) => self.add_figure(value),
            Tool::Drawing(_) => {}
        }
    }

    /// The selected cells; but a single cell of a cage stands for the cage.
    pub(super) fn chosen_cage(self) -> DrawnCage {
        let cells = self.selection.get().cells;
        let is_meant = |cage: &&DrawnCage| {
            cage.cells == cells || cells.single().is_some_and(|cell| cage.cells.contains(cell))
        };
        let drawn = self.draft.read().cages().iter().find(is_meant).copied();
        drawn.unwrap_or(DrawnCage { cells, total: None })
    }

    fn add_figure(self, figure: usize) {
        let DrawnCage { cells, total } = self.chosen_cage();
        let so_far = total.filter(|_| self.run.get() == Some(Run::Sum(cells)));
        let most = self.draft.read().shape().house_total();
        let longer = so_far.map(|so_far| 10 * so_far + figure).filter(|&total| total <= most);
        let total = longer.unwrap_or(figure);
        if !cells.is_empty() && total > 0 {
            self.set_sum(cells, Some(total));
            announce(format!("sum {total}"));
        }
    }

    fn set_sum(self, cells: CellSet, total: Option<usize>) {
        self.change(Some(Run::Sum(cells)), |draft| draft.draw_cage(cells, total));
        self.selection.update(|selection| selection.cells = cells);
    }

    /// A region is drawn as soon as the right number of cells is selected.
    pub(super) fn close_region(self) {
        let (cells, side) = (self.selection.get().cells, self.draft.read().shape().side());
        let is_new = cells.len() == side && !self.draft.read().regions().contains(&cells);
        if is_new && self.tool.get() == Tool::Drawing(Feature::Regions) {
            self.change(None, |draft| _ = draft.draw_region(cells));
            announce("The region is drawn.");
            if !self.draft.read().lacks_regions() {
                self.take_fitting_tool();
            }
        }
    }

    /// Takes back the last figure or digit, or else rubs out what is selected.
    pub(super) fn backspace(self) {
        match self.tool.get() {
            Tool::Digits(_) if self.photo.is_shown() => {}
            Tool::Digits(hand) if self.draft.read().grid().get(self.cursor()).is_none() => {
                self.step(hand, false);
            }
            Tool::Drawing(Feature::Cages) => {
                if let DrawnCage { cells, total: Some(total @ 10..) } = self.chosen_cage()
                    && self.run.get() == Some(Run::Sum(cells))
                {
                    return self.set_sum(cells, Some(total / 10));
                }
            }
            _ => {}
        }
        self.delete();
    }

    fn delete(self) {
        let (cursor, cells) = (self.cursor(), self.selection.get().cells);
        match self.tool.get() {
            Tool::Digits(hand) => {
                self.change(None, |draft| draft.write(cursor, None, hand));
                self.photo.settle(cursor);
            }
            Tool::Drawing(feature) => {
                if !self.is_choosing() {
                    self.change(None, |draft| draft.erase(feature, cells));
                }
                self.selection.update(|selection| selection.cells = CellSet::EMPTY);
            }
        }
        announce("deleted");
    }

    /// Whether cells are being picked for a new cage or region, so that a tap adds to them.
    pub(super) fn is_choosing(self) -> bool {
        let Tool::Drawing(feature) = self.tool.get() else { return false };
        let (cells, pieces) = (self.selection.get().cells, self.draft.read().pieces(feature));
        !cells.is_empty() && !pieces.into_iter().any(|piece| cells.is_subset_of(piece))
    }

    pub(super) fn shift(self, forward: bool) {
        let (Tool::Digits(hand), cursor) = (self.tool.get(), self.cursor()) else { return };
        self.change(None, |draft| draft.shift(hand, cursor, forward));
        self.step(hand, forward);
        announce(if forward {
            "The digits moved on by one."
        } else {
            "The digits moved back by one."
        });
    }

    pub(super) fn clear(self) {
        self.change(None, |draft| *draft = draft.cleared(draft.shape()));
        self.photo.put_away();
        self.take_fitting_tool();
        announce("The board is clear. Undo brings it back.");
    }

    /// False for a key that is not the editor's.
    pub(super) fn on_key(self, event: &ev::KeyboardEvent) -> bool {
        let (key, has_control) = (event.key(), event.ctrl_key() || event.meta_key());
        let is_text = browser::is_for_a_field(event);
        let value = match self.tool.get() {
            Tool::Digits(_) if matches!(&*key, "." | "-") => Some(0),
            Tool::Digits(_) if key == " " => {
                (!browser::happened_in(event, "button, a, input, summary")).then_some(0)
            }
            Tool::Digits(_) => digit_of_key(event, self.draft.read().shape()).map(Digit::value),
            Tool::Drawing(_) => None,
        };
        match (value.or(key.parse().ok().filter(|&it| it == 0 || self.is_drawing())), &*key) {
            (_, "Enter") if has_control => self.submit(),
            (_, "z" | "Z") if has_control && !is_text => self.undo(),
            _ if is_text || has_control || event.alt_key() => return false,
            (Some(value), _) => self.type_in(value),
            (_, "Backspace") => self.backspace(),
            (_, "Delete") => self.delete(),
            (_, "Insert" | ">") => self.shift(true),
            (_, "<") => self.shift(false),
            _ => return enter_on_arrow(event, self.selection),
        }
        true
    }

    pub(super) fn is_drawing(self) -> bool {
        matches!(self.tool.get(), Tool::Drawing(_))
    }
}
