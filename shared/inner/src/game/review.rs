//! A look back at a finished game.

use super::{Act, Game};
use crate::explain::{Grade, Path, Repertoire};
use crate::grid::{Candidate, Cell, Grid};
use crate::puzzle::{Position, Puzzle};
use crate::techniques::Technique;
use alloc::{collections::BTreeMap, vec::Vec};
use core::cmp::Reverse;
use serde::{Deserialize, Serialize};

const MOST_STALLS: usize = 3;
const MOST_ADVICE: usize = 3;
/// A shorter wait for a digit is ordinary looking around.
const STALL_SECONDS: u32 = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Review {
    /// For each cell that the player filled, the seconds since the right digit before it.
    pub times: Vec<(Cell, u32)>,
    /// The longest waits, longest first.
    pub stalls: Vec<Stall>,
    pub hints: Vec<TakenHint>,
    pub wrong_digits: usize,
    /// The techniques behind the hints and the stalls, most pressing first.
    pub practise: Vec<Technique>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stall {
    /// The digit that ended it.
    pub entry: Candidate,
    pub seconds: u32,
    /// The hardest technique on the simplest way to any next digit.
    pub needed: Option<Technique>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TakenHint {
    /// The timer's reading.
    pub seconds: u32,
    /// `None` for a hint about a mistake.
    pub technique: Option<Technique>,
    /// How far it was opened.
    pub grade: Grade,
}

impl Review {
    /// `None` for a game that is not solved.
    pub fn of(game: &Game) -> Option<Self> {
        let solution = game.sheet().is_solved().then(|| game.sheet().grid())?;
        let mut replay = Game::new(game.puzzle(), game.setup.clone());
        let mut known = right_digits(&replay.sheet().grid(), &solution);
        let (mut waits, mut hints) = (Vec::new(), Vec::<TakenHint>::new());
        let (mut wrong_digits, mut since) = (0, 0);
        for entry in &game.log {
            let before = replay.sheet().grid();
            replay.act(entry.act.clone());
            match &entry.act {
                Act::Hint(grade, topic) => match hints.last_mut() {
                    Some(hint) if *grade > Grade::Where => hint.grade = *grade,
                    _ => {
                        let (seconds, technique) = (entry.seconds, topic.parse().ok());
                        hints.push(TakenHint { seconds, technique, grade: *grade });
                    }
                },
                Act::Move(_) => {
                    let after = replay.sheet().grid();
                    for new in after.entries().filter(|new| before.get(new.cell) != Some(new.digit))
                    {
                        if solution.get(new.cell) != Some(new.digit) {
                            wrong_digits += 1;
                        } else if known.get(new.cell).is_none() {
                            waits.push((new, entry.seconds.saturating_sub(since), known));
                            known.set(new.cell, Some(new.digit));
                            since = entry.seconds;
                        }
                    }
                }
                Act::Undo(_) | Act::Redo | Act::Aid(_) => {}
            }
        }

        let times = waits.iter().map(|&(entry, seconds, _)| (entry.cell, seconds)).collect();
        waits.sort_by_key(|&(_, seconds, _)| Reverse(seconds));
        let longest = waits.iter().take(MOST_STALLS).filter(|wait| wait.1 >= STALL_SECONDS);
        let stall = |&(entry, seconds, ref known): &(Candidate, u32, Grid)| Stall {
            entry,
            seconds,
            needed: needed_next(game.puzzle(), known),
        };
        let stalls: Vec<Stall> = longest.map(stall).collect();
        let practise = advice(&hints, &stalls);
        Some(Self { times, stalls, hints, wrong_digits, practise })
    }
}

fn right_digits(grid: &Grid, solution: &Grid) -> Grid {
    let mut right = *grid;
    let wrong = grid.entries().filter(|entry| solution.get(entry.cell) != Some(entry.digit));
    wrong.for_each(|entry| right.set(entry.cell, None));
    right
}

fn needed_next(puzzle: &Puzzle, known: &Grid) -> Option<Technique> {
    let mut position = Position::new(puzzle);
    let placed = known.entries().filter(|entry| puzzle.givens().get(entry.cell).is_none());
    placed.for_each(|entry| position.place(entry));
    let mut hardest = None;
    for step in Path::new(&position, Repertoire::All).ok()? {
        hardest = hardest.max(Some(step.technique));
        if !step.place.is_empty() {
            break;
        }
    }
    hardest
}

/// The most often needed come first, and among equals the simplest, which is learned first.
fn advice(hints: &[TakenHint], stalls: &[Stall]) -> Vec<Technique> {
    let needs =
        hints.iter().map(|hint| hint.technique).chain(stalls.iter().map(|stall| stall.needed));
    let mut counts = BTreeMap::<Technique, usize>::new();
    needs.flatten().for_each(|technique| *counts.entry(technique).or_default() += 1);
    let mut techniques: Vec<Technique> = counts.keys().copied().collect();
    techniques.sort_by_key(|technique| Reverse(counts[technique]));
    techniques.truncate(MOST_ADVICE);
    techniques
}
