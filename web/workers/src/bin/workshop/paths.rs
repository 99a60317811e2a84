//! Solution paths from any position, and the accounts of the reasoner's rounds.

use shared::engines::reasoner::Round;
use shared::explain::{Fault, Mistake, Path, Repertoire, ShortPath, account, rating_in_words};
use shared::grid::Candidate;
use shared::puzzle::{Position, Puzzle};
use shared::techniques::Step;
use workers::protocol::workshop::{Reply, Workshop};
use workers::worker::Replies;

pub fn give_accounts(
    puzzle: &Puzzle,
    rounds: &[Round],
    wanted: &[usize],
    replies: &Replies<Workshop>,
) {
    let mut position = Position::new(puzzle);
    for (index, round) in rounds.iter().enumerate() {
        if wanted.contains(&index) {
            replies.send(&Reply::Account(index, account(&position, round).into()));
        }
        round.apply(&mut position);
    }
}

pub fn explain(
    mut position: Position,
    rules: Repertoire,
    short: bool,
    replies: &Replies<Workshop>,
) -> Result<(), String> {
    let mut mistakes = Vec::new();
    // Wrong digits are reported first, and wrongly struck marks only once those are gone.
    let steps = loop {
        match Path::new(&position, rules) {
            Ok(steps) => break steps,
            Err(Fault::Mistakes(found)) => {
                position = without(&position, &found);
                mistakes.extend(found);
            }
            Err(fault) => {
                return Err(format!("There is no path, because {}.", words::english().say(&fault)));
            }
        }
    };
    if !mistakes.is_empty() {
        replies.send(&Reply::Mended { position: position.clone().into(), mistakes });
    }
    let send = |step: Step| replies.send(&Reply::Step(step.into()));
    match short {
        true => ShortPath::new(&position, rules).into_iter().flatten().for_each(send),
        false => steps.for_each(send),
    }
    replies.send(&Reply::Rating(words::english().text(&rating_in_words(&position.puzzle()))));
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
