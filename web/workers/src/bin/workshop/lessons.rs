//! Examples of each technique, and the marking of a player's answer to one.

use shared::explain::{self, Grade, Hint, Wanted, hint};
use shared::grid::Candidate;
use shared::puzzle::Position;
use shared::solve::solve;
use shared::techniques::{Step, Technique};
use workers::protocol::workshop::{Example, Marking};

fn steps(position: &Position, technique: Technique, all: bool) -> Vec<Step> {
    match hint(position, Wanted { all, technique: Some(technique) }) {
        Hint::Steps(steps) => steps,
        Hint::Fault(_) | Hint::Solved => Vec::new(),
    }
}

pub fn example(technique: Technique, number: u32) -> Result<Example, String> {
    let position = explain::example(technique, number.into());
    let step = steps(&position, technique, false).pop();
    let step = step.ok_or("This example could not be worked out. Try the next one.")?;
    let hint = words::english()
        .paragraph(&Hint::Steps(vec![step.clone()]).sentences(position.rules(), Grade::Where));
    let lesson = technique.lesson();
    Ok(Example {
        look_for: words::english().text(&lesson.look_for),
        why: words::english().text(&lesson.why),
        position,
        step,
        hint,
    })
}

/// An answer is right if each part of it follows from some use of the technique in the position,
/// whether or not that is the use the example was chosen for.
pub fn mark(technique: Technique, number: u32, answer: &[Candidate]) -> Result<Marking, String> {
    let Example { position, step: expected, .. } = example(technique, number)?;
    let placing = !expected.place.is_empty();
    let conclusions = |step: &Step| if placing { step.place.clone() } else { step.remove.clone() };
    let wrong = |words: String| Ok(Marking { words, step: None });

    let verdict = solve(&position.puzzle());
    let is_true =
        |it: &Candidate| verdict.unique().and_then(|grid| grid.get(it.cell)) == Some(it.digit);
    if let Some(Candidate { cell, digit }) = answer.iter().find(|it| is_true(it) != placing) {
        let fault = if placing { "does not go in" } else { "cannot be removed from" };
        return wrong(format!("Not quite: {digit} {fault} {cell}."));
    }

    let mut uses = vec![expected];
    let unexplained = |uses: &[Step]| {
        answer.iter().find(|it| !uses.iter().any(|step| conclusions(step).contains(it)))
    };
    // Finding every use is slow for the hardest techniques.
    if unexplained(&uses).is_some() {
        uses.extend(steps(&position, technique, true));
    }
    if let Some(Candidate { cell, digit }) = unexplained(&uses) {
        let is = if placing { "is" } else { "is not" };
        return wrong(format!(
            "It is true that {cell} {is} {digit}, but no use of this technique was found that shows it."
        ));
    }

    let missed = |step: &Step| conclusions(step).iter().filter(|it| !answer.contains(it)).count();
    let best = uses
        .into_iter()
        .min_by_key(|step| (usize::MAX - (conclusions(step).len() - missed(step)), missed(step)));
    let words = match best.as_ref().map_or(0, missed) {
        0 => "Right.".into(),
        more => format!("Right. The same pattern gives {more} more."),
    };
    Ok(Marking { words, step: best })
}
