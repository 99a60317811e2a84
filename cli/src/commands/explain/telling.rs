//! An explanation for a person to read: its rating and outline, and then its steps.

use super::{Grids, steps_in_words};
use crate::draw;
use crate::frame::Report;
use shared::explain::{LedStep, grounds, rating_in_words};
use shared::grid::CellSet;
use shared::puzzle::Position;

pub fn show(report: &mut Report, start: &Position, outline: &str, steps: &[LedStep], grids: Grids) {
    let mut position = start.clone();
    draw::paragraph(
        report,
        "",
        &format!("{} {outline}", words::english().text(&rating_in_words(&start.puzzle()))),
    );
    for (index, LedStep { step, network }) in steps.iter().enumerate() {
        draw::words(report, Some(index + 1), step);
        // The digits that a step uses are there to be seen, but not where its candidates went.
        let earlier = steps[..index].iter().map(|it| (&[][..], &it.step.remove[..]));
        for ground in grounds(step, earlier) {
            let sentence = words::english().text(&ground.sentence(None));
            draw::paragraph(report, draw::INDENT, &sentence);
        }
        if let Some(note) = network {
            draw::paragraph(report, draw::INDENT, &words::english().paragraph(&note.sentences));
        }
        if grids.draws(step.technique) {
            draw::pattern(report, &position, step);
        }
        step.apply(&mut position);
    }
    let count = steps_in_words(steps.len());
    match steps.iter().map(|led| led.step.technique).max() {
        _ if !position.is_full() => {
            let empty = position.empty_cells().len();
            writeln!(report, "Stuck after {count}, with {empty} cells empty.");
        }
        Some(hardest) => writeln!(
            report,
            "Solved in {count}. The hardest: {}.",
            words::english().text(&hardest.title())
        ),
        None => writeln!(report, "The puzzle is already solved."),
    }
    draw::digits(report, position.rules(), position.grid(), CellSet::EMPTY);
    report.push("\n");
}
