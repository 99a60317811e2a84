//! Drawing clues and regions, numbering them and rubbing them out.

use super::tool::{Manner, Tool};
use super::{Editor, Run};
use crate::frame::{announce, say};
use leptos::prelude::*;
use shared::draft::{Feature, Trail, with_figure};
use shared::grid::{Cell, CellSet};
use shared::puzzle::Clue;

/// Those that change anything are called from events, where nothing is tracked.
impl Editor {
    pub(super) fn manner(self) -> Manner {
        self.tool.get().manner()
    }

    pub(super) fn is_drawing(self) -> bool {
        self.manner() != Manner::Typing
    }

    /// Whether cells are being picked for something new, so that a tap adds to them.
    pub(super) fn is_choosing(self) -> bool {
        let (Tool::Drawing(feature), Manner::Selecting) = (self.tool.get(), self.manner()) else {
            return false;
        };
        let (cells, pieces) = (self.selection.get().cells, self.draft.read().pieces(feature));
        !cells.is_empty() && !pieces.into_iter().any(|piece| cells.is_subset_of(piece))
    }

    /// The line that is being traced, which is no part of the draft yet.
    pub(super) fn unfinished_line(self) -> Option<Clue> {
        self.trail.read().as_ref()?.clue()
    }

    /// The clue that a number or Delete is meant for. On a region or the rim it may be a new one.
    pub(super) fn chosen_clue(self) -> Option<Clue> {
        let (kind, draft) = (self.tool.get().kind()?, self.draft.read());
        if self.manner() == Manner::OnTheRim {
            let spot = self.spot.get();
            let drawn = draft.clues_of(kind).find(|clue| clue.outside_spot() == Some(spot));
            return drawn.cloned().or_else(|| Clue::outside(kind, draft.shape(), spot, None));
        }
        let cells = self.selection.get().cells;
        let can_be_new = self.manner() == Manner::Selecting && !cells.is_empty();
        let new = || can_be_new.then(|| Clue::new(kind, draft.shape(), cells, None));
        draft.clue_on(kind, cells).cloned().or_else(new)
    }

    /// The number of a clue, while its figures are being typed.
    pub(super) fn typed_so_far(self, clue: &Clue) -> Option<usize> {
        clue.value().filter(|_| self.run.get() == Some(Run::Number(clue.cells())))
    }

    pub(super) fn add_figure(self, figure: usize) {
        self.trace(Trail::finish);
        let Some(clue) = self.chosen_clue().filter(|_| self.tool.get().takes_figures()) else {
            return;
        };
        let Some(number) = with_figure(&clue, self.typed_so_far(&clue), figure) else { return };
        let clue = self.set_number(clue, number);
        announce(match clue.total() {
            Some(total) => say!("editor-spoken-sum", total),
            None => say(&clue.name()),
        });
    }

    fn set_number(self, clue: Clue, number: usize) -> Clue {
        let clue = clue.with_value(Some(number));
        self.change(Some(Run::Number(clue.cells())), |draft| draft.draw(clue.clone()));
        self.select(clue.cells());
        clue
    }

    fn select(self, cells: CellSet) {
        self.selection.update(|selection| selection.cells = cells);
    }

    pub(super) fn draw(self, clue: Clue) {
        announce(say!("editor-clue-drawn", clue = clue.name()));
        self.select(clue.cells());
        self.change(None, |draft| draft.draw(clue));
    }

    /// Moves the trail on, and draws the clue that this finishes.
    pub(super) fn trace(self, act: impl FnOnce(&mut Trail) -> Option<Clue>) {
        let Some(before) = self.trail.get() else { return };
        let mut trail = before.clone();
        act(&mut trail).into_iter().for_each(|clue| self.draw(clue));
        if trail != before {
            if !trail.cells().is_empty() {
                self.select(trail.cells().iter().copied().collect());
            }
            self.trail.set(Some(trail));
        }
    }

    pub(super) fn press(self, cell: Cell) {
        let has_clue = |kind| self.draft.read().clue_on(kind, CellSet::of(cell)).is_some();
        let has_clue = self.tool.get().kind().is_some_and(has_clue);
        self.run.set(None);
        self.trace(|trail| trail.press(cell, has_clue));
    }

    /// A drag ends. A jigsaw's region is drawn as soon as the right number of cells is selected.
    pub(super) fn let_go(self) {
        self.trace(Trail::let_go);
        let (cells, side) = (self.selection.get().cells, self.draft.read().shape().side());
        let is_new = cells.len() == side && !self.draft.read().regions().contains(&cells);
        if is_new && self.tool.get() == Tool::Drawing(Feature::Jigsaw) {
            self.change(None, |draft| _ = draft.draw_region(cells));
            announce(say!("editor-region-drawn"));
            if !self.draft.read().lacks_regions() {
                self.take_fitting_tool();
            }
        }
    }

    /// Draws the line or the region that has been marked out, unless a number is to do that.
    pub(super) fn finish_clue(self) {
        self.trace(Trail::finish);
        let is_due = self.is_choosing() && !self.tool.get().takes_figures();
        self.chosen_clue().filter(|_| is_due).into_iter().for_each(|clue| self.draw(clue));
    }

    /// Takes back the last cell of a line or the last figure of a number. False if there is neither.
    pub(super) fn take_back(self) -> bool {
        if self.unfinished_line().is_some() {
            self.trace(|trail| {
                trail.take_back();
                None
            });
            return true;
        }
        let Some(clue) = self.chosen_clue() else { return false };
        let Some(number @ 10..) = self.typed_so_far(&clue) else { return false };
        self.set_number(clue, number / 10);
        true
    }

    /// Drops what is being marked out, or else rubs out what is selected.
    pub(super) fn rub_out(self, feature: Feature) {
        let cells = self.selection.get().cells;
        match (self.manner(), self.chosen_clue()) {
            _ if self.is_choosing() || self.unfinished_line().is_some() => {}
            (Manner::Selecting, _) => self.change(None, |draft| draft.erase(feature, cells)),
            (_, Some(clue)) => self.change(None, |draft| draft.remove(&clue)),
            (_, None) => {}
        }
        self.drop_trail();
    }

    pub(super) fn drop_trail(self) {
        self.trail.write().iter_mut().for_each(|trail| _ = trail.finish());
        self.select(CellSet::EMPTY);
    }
}
