//! What the editor has found, in words and on the board.

use super::tool::{Manner, Tool};
use super::{Editor, Finding};
use crate::board::{Board, Face};
use crate::frame::{Screen, say};
use crate::views::parts::{group, nothing, paragraph};
use leptos::prelude::*;
use shared::draft::{Feature, Flaw, Hand, Suspects};
use shared::grid::{CellSet, Grid};
use shared::message;
use shared::message::{Arg, Message};
use shared::puzzle::Kind;
use shared::solve::Verdict;

/// Each has whole sentences.
#[derive(Clone, PartialEq)]
pub enum Report {
    /// What to do next.
    Advice(Vec<Message>),
    Ready(Vec<Message>),
    /// With the cells to look at.
    Fault(Vec<Message>, CellSet),
}

impl Editor {
    pub(super) fn report(self) -> Report {
        self.report_on_reading(self.report_on_draft())
    }

    fn report_on_draft(self) -> Report {
        let (finding, is_asked) = (self.finding.get(), self.submitted.get());
        let sentence = |clause: Message| message!("editor-sentence", clause);
        let flaw =
            self.flaw.get().filter(|flaw| is_asked || !(flaw.is_gap || self.is_mid_number()));
        match (finding, flaw, self.suspects.get()) {
            _ if self.unfinished_line().is_some() => Report::Advice(self.advice()),
            (Finding::Unreadable(why) | Finding::Failed(why), ..) => {
                Report::Fault(why, CellSet::EMPTY)
            }
            (Finding::Pending, ..) if is_asked => Report::Advice(vec![message!("editor-checking")]),
            (Finding::Checked(verdict), ..) if verdict.unique().is_some() => self.approval(),
            (_, Some(Flaw { why, .. }), Some(Suspects::Sums(cells))) => {
                Report::Fault(vec![sentence(why), message!("editor-check-sums")], cells)
            }
            (_, Some(Flaw { why, cells, .. }), _) => Report::Fault(vec![sentence(why)], cells),
            (_, _, Some(suspects)) => Report::Fault(
                vec![message!("editor-no-solution"), accusation(suspects)],
                suspects.cells(),
            ),
            (Finding::Checked(verdict), ..) if is_asked || self.photo.is_shown() => {
                let why = Vec::from_iter(verdict.message().map(sentence));
                Report::Fault(why, verdict.differing_cells())
            }
            _ if is_asked => Report::Fault(vec![message!("editor-nothing-yet")], CellSet::EMPTY),
            _ => Report::Advice(self.advice()),
        }
    }

    /// None beside a picture: there the player checks the copy, and a hint then finds their mistake.
    fn wrong_digits(self) -> CellSet {
        let solution = self.solution().filter(|_| !self.photo.is_shown());
        let (Some(solution), draft) = (solution, self.draft.read()) else {
            return CellSet::EMPTY;
        };
        let placed = draft.digits(Hand::Player).entries();
        placed
            .filter(|entry| solution.get(entry.cell) != Some(entry.digit))
            .map(|entry| entry.cell)
            .collect()
    }

    fn approval(self) -> Report {
        let draft = self.draft.read();
        let size =
            match (draft.digits(Hand::Setter).clue_count(), draft.clues_of(Kind::CAGE).count()) {
                (0, 0) => message!("editor-clue-count", count = draft.clues().len()),
                (count, 0) => message!("editor-clue-count", count),
                (_, count) => message!("editor-cage-count", count),
            };
        let proper = message!("editor-proper", size = size.clone());
        let wrong = self.wrong_digits();
        let has_own_digits = draft.digits(Hand::Player).clue_count() > 0;
        if let Some(cell) = wrong.first() {
            let why = message!("editor-wrong-digits", count = wrong.len(), cell);
            Report::Fault(vec![proper, why], CellSet::EMPTY)
        } else if self.has_more_puzzles.get() {
            Report::Ready(vec![message!("editor-first-proper", size)])
        } else if self.screen == Screen::Solve && has_own_digits {
            Report::Ready(vec![proper, message!("editor-clues-alone")])
        } else {
            Report::Ready(vec![proper])
        }
    }

    pub(super) fn face(self, report: &Report) -> Face {
        let mut draft = self.draft.get();
        self.unfinished_line().into_iter().for_each(|line| draft.draw(line));
        let mut face = Face::of_grid(&draft.likeness(), &draft.grid());
        face.mark_clashes();
        self.wrong_digits().iter().for_each(|cell| face[cell].wrong = true);
        // The board speaks of rules alone, and these are only sketched.
        for clue in draft.clues().iter().filter(|clue| clue.check().is_err()) {
            clue.cells().iter().for_each(|cell| face[cell].note = say(&clue.name()));
        }
        for cell in draft.regions().iter().copied().flatten().filter(|_| draft.lacks_regions()) {
            face[cell].note = say!("editor-note-region");
        }
        if let Tool::Drawing(feature) = self.tool.get() {
            let note = say!("editor-note-uncovered", is_cage = feature == Feature::CAGES);
            for cell in draft.uncovered(feature) {
                (face[cell].shaded, face[cell].note) = (true, note.clone());
            }
        }
        if matches!(self.manner(), Manner::Tracing | Manner::OnTheRim) {
            let cells = self.chosen_clue().map(|clue| clue.cells()).unwrap_or_default();
            cells.iter().for_each(|cell| face[cell].shaded = true);
        }
        for cell in self.photo.doubts() & face.shape.cells() {
            (face[cell].heat, face[cell].note) = (Some(0.6), say!("editor-note-hard-to-read"));
        }
        if let &Report::Fault(_, cells) = report {
            for cell in cells & face.shape.cells() {
                (face[cell].heat, face[cell].note) = (Some(0.6), say!("editor-note-to-check"));
            }
        }
        face
    }

    /// Pictures of two solutions, once a puzzle that has several has been submitted.
    pub(super) fn two_solutions(self) -> AnyView {
        let is_asked = self.submitted.get() && self.flaw.read().is_none();
        let (Finding::Checked(verdict), Some(puzzle), true) =
            (self.finding.get(), self.puzzle.get(), is_asked)
        else {
            return nothing();
        };
        let Verdict::Multiple(first, second) = &*verdict else { return nothing() };
        let picture = |name: Message, solution: &Grid| {
            let mut face = Face::of_grid(&puzzle, solution);
            verdict.differing_cells().iter().for_each(|cell| face[cell].heat = Some(1.0));
            let label =
                say!("editor-solution-label", name = name.clone(), digits = Arg::text(solution));
            view! { <figure><Board face label picture=true /><figcaption>{say(&name)}</figcaption></figure> }
                .into_any()
        };
        let both = [
            picture(message!("editor-one-solution"), first),
            picture(message!("editor-another-solution"), second),
        ];
        let note = paragraph("note", say!("editor-solutions-differ"));
        group("stack", [group("two-solutions", both), note])
    }
}

fn accusation(suspects: Suspects) -> Message {
    match suspects {
        Suspects::Givens(cells) => message!("editor-check-givens", cells),
        Suspects::Sums(_) => message!("editor-check-sums"),
        Suspects::Conflict(_) => message!("editor-conflict"),
        Suspects::Rules => message!("editor-check-rules"),
    }
}
