//! An explanation for a person to read: its rating and outline, and then its steps.

use super::grids::Grids;
use crate::draw;
use crate::frame::Report;
use crate::wording::{catalogue, say};
use front::Explanation;
use shared::explain::{LedStep, grounds, rating_in_words};
use shared::grid::CellSet;
use shared::puzzle::Position;

pub fn show(report: &mut Report, start: &Position, told: &Explanation, grids: Grids) {
    let (mut position, steps) = (start.clone(), &told.steps);
    let opening = [Some(rating_in_words(&start.puzzle())), told.outline()];
    draw::paragraph(report, "", &catalogue().paragraph(opening.iter().flatten()));
    for (index, LedStep { step, network }) in steps.iter().enumerate() {
        draw::words(report, Some(index + 1), step);
        // The digits that a step uses are there to be seen, but not where its candidates went.
        let earlier = steps[..index].iter().map(|led| (&[][..], &led.step.remove[..]));
        for ground in grounds(step, earlier) {
            let sentence = say(&ground.sentence(None));
            draw::paragraph(report, draw::INDENT, &sentence);
        }
        if let Some(note) = network {
            draw::paragraph(report, draw::INDENT, &catalogue().paragraph(&note.sentences));
        }
        if grids.draws(step.technique) {
            draw::pattern(report, &position, step);
        }
        step.apply(&mut position);
    }
    report.line(match steps.iter().map(|led| led.step.technique).max() {
        _ if !position.is_full() => {
            say!("cli-end-stuck", steps = steps.len(), empty = position.empty_cells().len())
        }
        Some(hardest) => say!("cli-end-solved", steps = steps.len(), hardest = hardest.title()),
        None => say!("cli-end-already"),
    });
    draw::digits(report, position.rules(), position.grid(), CellSet::EMPTY);
    report.push("\n");
}
