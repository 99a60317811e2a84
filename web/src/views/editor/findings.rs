//! What the editor has found, in words and on the board.

use super::{Editor, Finding, Run, Tool};
use crate::board::{Board, Face};
use crate::frame::Screen;
use crate::play::words::{counted, sentence};
use crate::views::parts::{group, nothing, paragraph};
use leptos::prelude::*;
use shared::draft::{Feature, Flaw, Hand, Suspects};
use shared::grid::{CellSet, Grid};
use shared::solve::Verdict;

#[derive(Clone, PartialEq)]
pub enum Report {
    /// What to do next.
    Advice(String),
    Ready(String),
    /// With the cells to look at.
    Fault(String, CellSet),
}

impl Editor {
    pub(super) fn report(self) -> Report {
        self.report_on_reading(self.report_on_draft())
    }

    fn report_on_draft(self) -> Report {
        let (finding, is_asked) = (self.finding.get(), self.submitted.get());
        let fault = |why: &str| Report::Fault(why.into(), CellSet::EMPTY);
        let flaw = self.flaw.get().filter(|flaw| is_asked || !(flaw.is_gap || self.is_mid_sum()));
        match (finding, flaw, self.suspects.get()) {
            (Finding::Unreadable(why) | Finding::Failed(why), ..) => fault(&why),
            (Finding::Pending, ..) if is_asked => Report::Advice("Checking the puzzle…".into()),
            (Finding::Checked(verdict), ..) if verdict.unique().is_some() => self.approval(),
            (_, Some(Flaw { why, .. }), Some(Suspects::Sums(cells))) => {
                Report::Fault(format!("{} Check the marked sums.", sentence(&why)), cells)
            }
            (_, Some(Flaw { why, cells, .. }), _) => Report::Fault(sentence(&why), cells),
            (_, _, Some(suspects)) => Report::Fault(accusation(suspects), suspects.cells()),
            (Finding::Checked(verdict), ..) if is_asked || self.photo.is_shown() => {
                let why = sentence(
                    &verdict
                        .message()
                        .map(|why| crate::frame::wording::catalogue().text(&why))
                        .unwrap_or_default(),
                );
                Report::Fault(why, verdict.differing_cells())
            }
            _ if is_asked => fault("Type or paste a puzzle first."),
            _ => Report::Advice(self.advice()),
        }
    }

    fn is_mid_sum(self) -> bool {
        let (cage, shape) = (self.chosen_cage(), self.draft.read().shape());
        self.run.get() == Some(Run::Sum(cage.cells)) && cage.awaits_a_digit(shape)
    }

    /// None beside a picture: there the player checks the copy, and a hint then finds their mistake.
    fn wrong_digits(self) -> CellSet {
        let solution = self.solution().filter(|_| !self.photo.is_shown());
        let (Some(solution), draft) = (solution, self.draft.read()) else {
            return CellSet::EMPTY;
        };
        let placed = draft.digits(Hand::Player).entries();
        placed.filter(|it| solution.get(it.cell) != Some(it.digit)).map(|it| it.cell).collect()
    }

    fn approval(self) -> Report {
        let draft = self.draft.read();
        let size = match (draft.digits(Hand::Setter).clue_count(), draft.cages().len()) {
            (clues, 0) => counted(clues, "clue"),
            (_, cages) => counted(cages, "cage"),
        };
        let wrong = self.wrong_digits();
        let has_own_digits = draft.digits(Hand::Player).clue_count() > 0;
        let why = match (wrong.first(), wrong.len()) {
            (None, _) if self.has_more_puzzles.get() => {
                return Report::Ready(format!("The text’s first puzzle: {size}, one solution."));
            }
            (None, _) if self.screen == Screen::Solve && has_own_digits => {
                return Report::Ready(format!("{size}, one solution. Solve uses the clues alone."));
            }
            (None, _) => return Report::Ready(format!("{size}, one solution.")),
            (Some(cell), 1) => format!("{size}, one solution. Your digit in {cell} is wrong."),
            (_, count) => format!("{size}, one solution. {count} of your digits are wrong."),
        };
        Report::Fault(why, CellSet::EMPTY)
    }

    fn advice(self) -> String {
        let draft = self.draft.read();
        let (chosen, side) = (self.selection.get().cells.len(), draft.shape().side());
        let gap = self.flaw.get().filter(|flaw| flaw.is_gap).map(|flaw| sentence(&flaw.why));
        let gap = gap.unwrap_or_default();
        match self.tool.get() {
            Tool::Drawing(Feature::Cages) if self.is_choosing() || self.is_mid_sum() => {
                format!("Type the sum of this cage of {}.", counted(chosen, "cell"))
            }
            Tool::Drawing(Feature::Cages) => format!("Drag over a cage, then type its sum. {gap}"),
            Tool::Drawing(_) if self.is_choosing() => {
                format!("{chosen} of {side} cells. Drag or tap to add more, or tap one to drop it.")
            }
            Tool::Drawing(_) => format!("Drag over the {side} cells of a region. {gap}"),
            Tool::Digits(Hand::Player) => {
                "Enter the digits that you have worked out. The clues are skipped.".into()
            }
            Tool::Digits(Hand::Setter) => match draft.digits(Hand::Setter).clue_count() {
                0 if gap.is_empty() && draft.is_blank() => {
                    "Type the printed digits row by row. For a Killer, a jigsaw or another size, \
                     press Rules."
                        .into()
                }
                clues => format!("{} so far. {gap}", counted(clues, "clue")),
            },
        }
    }

    pub(super) fn face(self, report: &Report) -> Face {
        let draft = self.draft.read();
        let mut face = Face::of_grid(&draft.likeness(), &draft.grid());
        face.mark_clashes();
        self.wrong_digits().iter().for_each(|cell| face[cell].wrong = true);
        if let Tool::Drawing(feature) = self.tool.get() {
            let note = if feature == Feature::Cages { "in no cage" } else { "in no region" };
            for cell in draft.uncovered(feature) {
                (face[cell].shaded, face[cell].note) = (true, note.into());
            }
        }
        for cell in self.photo.doubts() & face.shape.cells() {
            (face[cell].heat, face[cell].note) = (Some(0.6), "hard to read".into());
        }
        if let &Report::Fault(_, cells) = report {
            for cell in cells & face.shape.cells() {
                (face[cell].heat, face[cell].note) = (Some(0.6), "to be checked".into());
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
        let picture = |name: &'static str, solution: &Grid| {
            let mut face = Face::of_grid(&puzzle, solution);
            verdict.differing_cells().iter().for_each(|cell| face[cell].heat = Some(1.0));
            let label = format!("{name}: {solution}");
            view! { <figure><Board face label picture=true /><figcaption>{name}</figcaption></figure> }
                .into_any()
        };
        let both = [picture("One solution", first), picture("Another", second)];
        let note = paragraph("note", "They differ in the underlined cells. Is a clue missing?");
        group("stack", [group("two-solutions", both), note])
    }
}

fn accusation(suspects: Suspects) -> String {
    let words = match (suspects, suspects.cells().single()) {
        (Suspects::Givens(_), Some(cell)) => {
            return format!(
                "There is no solution. Check {cell}: another digit there would give one."
            );
        }
        (Suspects::Givens(_), _) => "Changing one of the marked digits would give one.",
        (Suspects::Sums(_), _) => "Check the marked sums.",
        (Suspects::Conflict(_), _) => "The marked digits cannot all be right.",
        (Suspects::Rules, _) => "Check the cages, the regions and the rules.",
    };
    format!("There is no solution. {words}")
}
