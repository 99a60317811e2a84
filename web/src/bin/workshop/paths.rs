//! Solution paths, from any position.

use shared::explain::{Fault, Mistake, Rules, led};
use shared::grid::{Candidate, Position};
use shared::neural::network::Run;
use web::protocol::network::Outcome;
use web::protocol::workshop::{Reply, Workshop};
use web::worker::Replies;

pub fn explain(
    mut position: Position,
    lead: Option<Outcome>,
    rules: Rules,
    replies: &Replies<Workshop>,
) -> Result<(), String> {
    // With no order to follow, the simplest step comes first.
    let Outcome { run, readings } = lead.unwrap_or(Outcome {
        run: Run { grid: *position.grid(), steps: 0, order: Vec::new() },
        readings: Vec::new(),
    });
    let mut mistakes = Vec::new();
    // Wrong digits are reported first, and wrongly struck marks only once those are gone.
    let steps = loop {
        match led(&position, &run, &readings, rules) {
            Ok(steps) => break steps,
            Err(Fault::Mistakes(found)) => {
                position = without(&position, &found);
                mistakes.extend(found);
            }
            Err(fault) => return Err(format!("There is no path, because {fault}.")),
        }
    };
    if !mistakes.is_empty() {
        replies.send(&Reply::Mended { position: position.into(), mistakes });
    }
    steps.for_each(|led| replies.send(&Reply::Step(led.step.into(), led.network)));
    Ok(())
}

fn without(position: &Position, mistakes: &[Mistake]) -> Position {
    let is_sound = |it: &Candidate| mistakes.iter().all(|mistake| mistake.candidate() != *it);
    let mut mended = Position::new(&position.puzzle());
    let placed = position.grid().entries().filter(|it| position.placed_cells().contains(it.cell));
    placed.filter(is_sound).for_each(|entry| mended.place(entry));
    position.removed().into_iter().filter(is_sound).for_each(|mark| mended.remove(mark));
    mended
}
