//! The way from a position to the solution, simplest step first.

use super::fault::{Fault, check};
use super::prune::{complete_removals, needed_for};
use crate::puzzle::Position;
use crate::techniques::{Deduction, Search, Step, Technique};
use alloc::{collections::VecDeque, vec::Vec};
use serde::{Deserialize, Serialize};

/// The techniques that an explanation may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Repertoire {
    /// Hidden and naked single, pointing, claiming, naked and hidden pair.
    Six,
    #[default]
    All,
    /// Every technique up to and including this one in rank.
    UpTo(Technique),
}

impl Repertoire {
    /// The rules among the six that remove candidates.
    pub(super) const SIMPLE_ELIMINATIONS: [Technique; 4] =
        [Technique::Pointing, Technique::Claiming, Technique::NakedPair, Technique::HiddenPair];

    pub(super) fn allows(self, technique: Technique) -> bool {
        match self {
            Self::Six => {
                technique <= Technique::NakedSingle
                    || Self::SIMPLE_ELIMINATIONS.contains(&technique)
            }
            Self::All => true,
            Self::UpTo(hardest) => technique <= hardest,
        }
    }

    pub(super) fn simplest_step(self, position: &Position) -> Option<Deduction> {
        let allowed = Technique::ALL.iter().filter(|&&technique| self.allows(technique));
        allowed.copied().find_map(|technique| Search::best(position, technique))
    }
}

/// The steps of an explanation, worked out one placement at a time.
///
/// It ends when the grid is full or the rules run out; `reached().is_full()` tells which.
#[derive(Clone, Debug)]
pub struct Path {
    position: Position,
    repertoire: Repertoire,
    /// The steps up to the next placement.
    pending: VecDeque<Step>,
    stuck: bool,
}

impl Path {
    pub fn new(position: &Position, repertoire: Repertoire) -> Result<Self, Fault> {
        check(position)?;
        Ok(Self { position: position.clone(), repertoire, pending: VecDeque::new(), stuck: false })
    }

    /// The position after the steps that have been yielded.
    pub fn reached(&self) -> &Position {
        &self.position
    }

    /// The next step, where `plan` may choose the way to the next placement.
    pub(super) fn advance(
        &mut self,
        plan: impl FnOnce(&Position, Repertoire) -> Option<Vec<Deduction>>,
    ) -> Option<Step> {
        if self.pending.is_empty() && !self.stuck && !self.position.is_full() {
            let mut run =
                plan(&self.position, self.repertoire).unwrap_or_else(|| self.simplest_run());
            complete_removals(&self.position, &mut run);
            self.pending.extend(run.into_iter().map(|deduction| deduction.step));
        }
        let step = self.pending.pop_front()?;
        step.apply(&mut self.position);
        Some(step)
    }

    /// Every step from a position that has no mistakes. `None` if the rules run out.
    pub(super) fn deductions(start: &Position, repertoire: Repertoire) -> Option<Vec<Deduction>> {
        let mut path =
            Self { position: start.clone(), repertoire, pending: VecDeque::new(), stuck: false };
        let mut all = Vec::new();
        while !path.position.is_full() && !path.stuck {
            let run = path.simplest_run();
            run.iter().for_each(|deduction| deduction.step.apply(&mut path.position));
            all.extend(run);
        }
        path.position.is_full().then_some(all)
    }

    fn simplest_run(&mut self) -> Vec<Deduction> {
        let mut ahead = self.position.clone();
        let mut run = Vec::new();
        while let Some(deduction) = self.repertoire.simplest_step(&ahead) {
            if !deduction.step.place.is_empty() {
                return needed_for(&self.position, &run, deduction);
            }
            deduction.step.apply(&mut ahead);
            run.push(deduction);
        }
        // With no placement to serve, the eliminations are all that the rules can give.
        self.stuck = true;
        run
    }
}

impl Iterator for Path {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        self.advance(|_, _| None)
    }
}
