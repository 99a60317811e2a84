//! What to do next with the tool in hand.

use super::Editor;
use super::tool::{Manner, Tool};
use leptos::prelude::*;
use shared::draft::{Feature, Hand, awaits_a_figure};
use shared::message;
use shared::message::Message;
use shared::puzzle::{Kind, Site};

impl Editor {
    /// Whether a number has been begun that makes no sense until its next figure.
    pub(super) fn is_mid_number(self) -> bool {
        self.chosen_clue()
            .is_some_and(|clue| self.typed_so_far(&clue).is_some() && awaits_a_figure(&clue))
    }

    pub(super) fn advice(self) -> Vec<Message> {
        let (draft, tool) = (self.draft.read(), self.tool.get());
        let (count, side) = (self.selection.get().cells.len(), draft.shape().side());
        let gap = self.flaw.get().filter(|flaw| flaw.is_gap);
        let gap = gap.map(|flaw| message!("editor-sentence", clause = flaw.why));
        let (is_choosing, is_cage) = (self.is_choosing(), tool.kind() == Some(Kind::CAGE));
        let first = match (tool, tool.kind()) {
            _ if is_cage && (is_choosing || self.is_mid_number()) => {
                return vec![message!("editor-type-sum", count)];
            }
            _ if is_cage => message!("editor-drag-cage"),
            (_, Some(kind)) => return vec![self.advice_on_kind(kind)],
            (Tool::Drawing(Feature::Jigsaw), _) if is_choosing => {
                return vec![message!("editor-region-so-far", count, side)];
            }
            (Tool::Drawing(_), _) => message!("editor-drag-region", side),
            (Tool::Digits(Hand::Player), _) => return vec![message!("editor-type-own")],
            _ if gap.is_none() && draft.is_blank() => message!("editor-type-givens"),
            _ => {
                let is_drawn = |site| !matches!(site, Site::Region | Site::Everywhere);
                let drawn = draft.clues().iter().filter(|clue| is_drawn(clue.kind().site()));
                let count = draft.digits(Hand::Setter).clue_count() + drawn.count();
                message!("editor-so-far", size = message!("editor-clue-count", count))
            }
        };
        [first].into_iter().chain(gap).collect()
    }

    fn advice_on_kind(self, kind: Kind) -> Message {
        let has_number = self.tool.get().takes_figures();
        if let Some(line) = self.unfinished_line() {
            return message!("editor-line-so-far", count = line.path().len());
        }
        if self.is_choosing() {
            let count = self.selection.get().cells.len();
            return message!("editor-cells-so-far", count, has_number);
        }
        let is_drawn = |clue: &_| self.draft.read().clues().contains(clue);
        match (self.chosen_clue().filter(is_drawn), kind.site()) {
            (Some(clue), _) => message!(
                "editor-chosen",
                clue = clue.name(),
                has_number,
                meaning = kind.value_label()
            ),
            _ if self.manner() == Manner::OnTheRim => message!("editor-how-outside", has_number),
            (_, Site::Cell) => message!("editor-how-cell"),
            (_, Site::Edge) => message!("editor-how-edge"),
            (_, Site::Line) => message!("editor-how-line"),
            _ => message!("editor-how-region"),
        }
    }
}
