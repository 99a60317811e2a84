//! Puzzles with other rules: lay the rules out, fill a grid, then thin it as far as the level allows.

use super::{Request, cages, regions};
use crate::explain::{Path, Repertoire};
use crate::grid::{CellSet, Grid, Shape};
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::Clue;
use crate::puzzle::{Position, Puzzle, Rules, RulesBuilder};
use crate::random::Rng;
use crate::rate::{Difficulty, Level};
use crate::solve::{Effort, without, without_spare_clues};
use crate::techniques::{Memory, Needs, Search, Technique};
use alloc::vec::Vec;
use core::str::FromStr;
use serde::{Deserialize, Serialize};

/// The dead ends that showing a clue to be spare may take.
const EFFORT: Effort = Effort::DeadEnds(50);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Variant {
    Killer,
    Jigsaw,
    X,
    Windoku,
}

impl Variant {
    pub const ALL: [Self; 4] = [Self::Killer, Self::Jigsaw, Self::X, Self::Windoku];

    /// As in `generate --variant NAME`.
    pub const fn name(self) -> &'static str {
        ["killer", "jigsaw", "x", "windoku"][self as usize]
    }

    pub fn title(self) -> Message {
        Message::of("generate-variant", self.name(), "")
    }

    /// Whether a technique is sound on it, and of any use.
    pub fn may_need(self, technique: Technique) -> bool {
        matches!(
            (technique.needs(), self),
            (Needs::Any | Needs::OtherPeers, _)
                | (Needs::Cages, Self::Killer)
                | (Needs::Regions, Self::Jigsaw)
                | (Needs::Windows, Self::Windoku)
        )
    }

    /// The sizes that it can be made in.
    pub fn sizes(self) -> Vec<Shape> {
        match self {
            Self::Jigsaw => (4..=16).filter_map(|side| Shape::try_from(side).ok()).collect(),
            Self::Killer | Self::X => Shape::CLASSIC.into(),
            Self::Windoku => [Shape::FOUR, Shape::NINE, Shape::SIXTEEN].into(),
        }
    }
}

impl FromStr for Variant {
    type Err = Message;

    fn from_str(name: &str) -> Result<Self, Message> {
        let known = Self::ALL.into_iter().find(|variant| variant.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| {
            let names = Arg::list(Self::ALL.map(Self::name).map(Arg::text));
            message!("generate-no-variant", text = Arg::text(format_args!("{name:?}")), names)
        })
    }
}

/// One try at a puzzle that meets the request.
pub(super) fn attempt(variant: Variant, request: &Request, rng: &mut Rng) -> Option<Puzzle> {
    let (shape, mut rules) = (request.size, RulesBuilder::new(request.size));
    let solution = match variant {
        Variant::Killer => super::full_grid(shape, rng),
        Variant::Jigsaw => {
            let solution;
            (rules.regions, solution) = regions::jigsaw(shape, rng)?;
            solution
        }
        Variant::X => {
            Clue::diagonals(shape).into_iter().for_each(|diagonal| rules.add(diagonal));
            regions::filled(&rules, rng)?
        }
        Variant::Windoku => {
            Clue::windows(shape).into_iter().for_each(|window| rules.add(window));
            regions::filled(&rules, rng)?
        }
    };
    let full = match variant {
        Variant::Killer => cages::killer(&solution, request.level, rng)?,
        _ => Puzzle::new(rules.build().ok()?, solution),
    };
    let mut orbits = request.symmetry.orbits(shape);
    rng.shuffle(&mut orbits);
    let givens = match variant {
        Variant::Killer => Grid::empty(shape),
        _ => without_spare_clues(&full, &solution, &orbits, EFFORT),
    };
    let may_add = !request.minimal
        && (variant != Variant::Killer
            || request.clues.min.is_some()
            || request.level == Some(Level::Easy));
    let puzzle =
        eased(full.with_givens(givens), &solution, if may_add { &orbits } else { &[] }, request)?;
    meets(&puzzle, request).then_some(puzzle)
}

/// The hardest technique that the request allows.
fn ceiling(request: &Request, rules: &Rules) -> Option<Technique> {
    let of_level = request.level.filter(|&it| it < Level::Extreme).map(|it| it.ceiling(rules));
    of_level.into_iter().chain(request.highest_rank()).min()
}

/// Gives digits where the techniques that are allowed come to a stop, until they finish.
fn eased(
    mut puzzle: Puzzle,
    solution: &Grid,
    orbits: &[CellSet],
    request: &Request,
) -> Option<Puzzle> {
    let give = |puzzle: &Puzzle, open: CellSet| {
        let kept =
            puzzle.givens().filled() | *orbits.iter().find(|orbit| orbit.intersects(open))?;
        Some(puzzle.with_givens(without(solution, solution.shape().cells() - kept)))
    };
    while puzzle.givens().clue_count() < *request.clue_counts().start() {
        puzzle = give(&puzzle, solution.shape().cells() - puzzle.givens().filled())?;
    }
    if let Some(ceiling) = ceiling(request, puzzle.rules()) {
        let mut position = Position::new(&puzzle);
        loop {
            advance(&mut position, ceiling);
            if position.is_full() {
                break;
            }
            puzzle = give(&puzzle, position.empty_cells())?;
            puzzle.givens().entries().for_each(|entry| position.place(entry));
        }
    }
    Some(puzzle)
}

/// Makes every step that it can, up to `ceiling`, with no words.
fn advance(position: &mut Position, ceiling: Technique) {
    let (techniques, memory) = (&Technique::ALL[..=ceiling as usize], &mut Memory::default());
    while !position.is_full()
        && let Some((_, effects)) =
            Search::effects_of_first(position, techniques.iter().copied(), memory)
    {
        effects.iter().for_each(|effect| effect.apply(position));
    }
}

fn meets(puzzle: &Puzzle, request: &Request) -> bool {
    let start = Position::new(puzzle);
    let uses = |technique| {
        let path = Path::new(&start, Repertoire::All);
        path.is_ok_and(|mut path| path.techniques().any(|used| used == technique))
    };
    let has_level = |level: Level| {
        // Most tries are too easy, which is quick to see.
        let mut position = start.clone();
        if let Some(below) = Level::ALL.into_iter().rfind(|&it| it < level) {
            advance(&mut position, below.ceiling(puzzle.rules()));
        }
        !position.is_full() && Difficulty::roughly(puzzle).level == level
    };
    request.clue_counts().contains(&puzzle.givens().clue_count())
        && request.level.is_none_or(has_level)
        && request.technique.is_none_or(uses)
}
