//! The way from a position to the solution.

use crate::request::{Request, Stream};
use alloc::{boxed::Box, vec::Vec};
use core::{convert::Infallible, iter};
use serde::{Deserialize, Serialize};
use shared::engines::reasoner::Round;
use shared::explain::{
    Account, Fault, Mistake, Path, Repertoire, ShortPath, account, rating_in_words,
};
use shared::grid::Candidate;
use shared::message;
use shared::message::{Message, Say};
use shared::puzzle::{Position, Puzzle};
use shared::techniques::Step;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Way {
    /// Always the simplest step on offer.
    #[default]
    Simplest,
    /// The fewest and plainest hard steps that a search finds.
    Short,
}

/// The steps, until the grid is full or the repertoire runs out.
#[derive(Clone, Serialize, Deserialize)]
pub struct Explain {
    pub position: Position,
    pub repertoire: Repertoire,
    pub way: Way,
}

impl Request for Explain {
    type Reply = Step;
}

impl Stream for Explain {
    type Refusal = Fault;

    fn replies(self) -> Result<impl Iterator<Item = Step>, Fault> {
        let Self { position, repertoire, way } = self;
        let (simplest, short) = match way {
            Way::Simplest => (Some(Path::new(&position, repertoire)?), None),
            Way::Short => (None, Some(ShortPath::new(&position, repertoire)?)),
        };
        Ok(simplest.into_iter().flatten().chain(short.into_iter().flatten()))
    }
}

/// An explanation that undoes the player's mistakes rather than stop at them.
#[derive(Serialize, Deserialize)]
pub struct WalkThrough(pub Explain);

/// In the order in which they come.
#[derive(Serialize, Deserialize)]
pub enum Walked {
    /// The position with its mistakes undone, if it had any.
    Mended {
        position: Box<Position>,
        mistakes: Vec<Mistake>,
    },
    Step(Box<Step>),
    /// How hard the puzzle is.
    Rating(Message),
}

impl Request for WalkThrough {
    type Reply = Walked;
}

impl Stream for WalkThrough {
    type Refusal = Message;

    fn replies(self) -> Result<impl Iterator<Item = Walked>, Message> {
        let (Self(mut request), mut mistakes) = (self, Vec::new());
        // Wrong digits are reported first, and wrongly struck marks only once those are gone.
        let steps = loop {
            match request.clone().replies() {
                Ok(steps) => break steps,
                Err(Fault::Mistakes(found)) => {
                    request.position = without(&request.position, &found);
                    mistakes.extend(found);
                }
                Err(fault) => return Err(message!("front-no-path", cause = fault.message())),
            }
        };
        let puzzle = request.position.puzzle();
        let mended = (!mistakes.is_empty())
            .then(|| Walked::Mended { position: request.position.into(), mistakes });
        let rating = iter::once_with(move || Walked::Rating(rating_in_words(&puzzle)));
        Ok(mended.into_iter().chain(steps.map(|step| Walked::Step(step.into()))).chain(rating))
    }
}

fn without(position: &Position, mistakes: &[Mistake]) -> Position {
    let is_sound = |mark: &Candidate| mistakes.iter().all(|mistake| mistake.candidate() != *mark);
    let mut mended = Position::new(&position.puzzle());
    let placed =
        position.grid().entries().filter(|entry| position.placed_cells().contains(entry.cell));
    placed.filter(is_sound).for_each(|entry| mended.place(entry));
    position.removed().into_iter().filter(is_sound).for_each(|mark| mended.remove(mark));
    mended
}

/// What the rule engine makes of the reasoner's rounds. Each reply has its round's index.
#[derive(Serialize, Deserialize)]
pub struct Recount {
    pub puzzle: Puzzle,
    pub rounds: Vec<Round>,
    /// Indices of `rounds`.
    pub wanted: Vec<usize>,
}

impl Request for Recount {
    type Reply = (usize, Account);
}

impl Stream for Recount {
    type Refusal = Infallible;

    fn replies(self) -> Result<impl Iterator<Item = (usize, Account)>, Infallible> {
        let Self { puzzle, rounds, wanted } = self;
        let mut position = Position::new(&puzzle);
        Ok(rounds.into_iter().enumerate().filter_map(move |(index, round)| {
            let reply = wanted.contains(&index).then(|| (index, account(&position, &round)));
            round.apply(&mut position);
            reply
        }))
    }
}
