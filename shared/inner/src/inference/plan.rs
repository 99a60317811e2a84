//! Which chains a search looks for, and how much work it may do.

use super::argument::{Argument, Finds, Form, Keep};
use super::graph::Graph;
use super::marks::Marks;
use super::{alternating, branching};
use crate::grid::Candidate;
use alloc::vec::Vec;

/// A count of inferences still allowed. It bounds a search in the same way on every machine.
#[derive(Debug)]
pub struct Effort(pub u64);

impl Effort {
    #[inline]
    pub fn spend(&mut self, amount: usize) {
        self.0 = self.0.saturating_sub(amount as u64);
    }

    pub fn is_spent(&self) -> bool {
        self.0 == 0
    }
}

/// How the consequences of an assumption are followed.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    pub one_digit: bool,
    /// Whether earlier consequences stay in force, so that a list of any length can run down.
    pub dynamic: bool,
    /// Whether locked candidates, pairs and X-wings are tried when singles run out.
    pub covers: bool,
    /// The searches that are tried in turn when those run out too.
    pub nested: &'static [Plan],
}

impl Reach {
    pub const STATIC: Self = Self { one_digit: false, dynamic: false, covers: false, nested: &[] };
    pub const DYNAMIC: Self = Self { dynamic: true, ..Self::STATIC };
    pub const NISHIO: Self = Self { one_digit: true, ..Self::DYNAMIC };
    pub const PLUS: Self = Self { covers: true, ..Self::DYNAMIC };

    pub const fn nesting(nested: &'static [Plan]) -> Self {
        Self { nested, ..Self::PLUS }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Plan {
    /// Plain chains and loops.
    Alternating,
    /// Every argument of some forms, from every candidate.
    Branching(Branching),
    /// Only true candidates that end in a contradiction, the likeliest first. It stops after
    /// `enough` of them, and gives the shortest `kept`.
    Refuting { reach: Reach, enough: usize, kept: usize },
}

#[derive(Clone, Copy, Debug)]
pub struct Branching {
    pub reach: Reach,
    pub forms: &'static [Form],
    /// The rating in tenths, before the bonus for length.
    pub base: u8,
    /// A list is split into cases only if its first cell has this many candidates.
    pub least_candidates: usize,
}

impl Plan {
    /// The arguments that hold in a position, best first.
    pub fn search(&self, marks: &Marks, keep: Keep, effort: &mut Effort) -> Vec<Argument> {
        let graph = Graph::new(marks);
        effort.spend(4 * graph.len());
        let mut finds = Finds::new(&graph, keep);
        match self {
            Self::Alternating => alternating::search(&graph, &mut finds, effort),
            Self::Branching(plan) => branching::search(&graph, plan, &mut finds, effort),
            &Self::Refuting { reach, enough, kept } => {
                let suspects = graph.ids().collect();
                branching::refute(&graph, reach, suspects, enough, &mut finds, effort);
                return finds.into_sorted().into_iter().take(kept).collect();
            }
        }
        finds.into_sorted()
    }

    /// The shortest refutation of one of `suspects`, if this plan is one that refutes.
    pub fn refute_one(
        &self,
        marks: &Marks,
        suspects: &[Candidate],
        effort: &mut Effort,
    ) -> Vec<Argument> {
        let &Self::Refuting { reach, .. } = self else { return Vec::new() };
        let graph = Graph::new(marks);
        let mut finds = Finds::new(&graph, Keep::Best);
        let present =
            suspects.iter().filter(|mark| marks.candidates(mark.cell).contains(mark.digit));
        let suspects = present.map(|&mark| graph.id(mark)).collect();
        branching::refute(&graph, reach, suspects, usize::MAX, &mut finds, effort);
        finds.into_sorted()
    }
}
