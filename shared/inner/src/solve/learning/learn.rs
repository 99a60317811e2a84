//! Learning from a dead end, and guessing where dead ends have been.

use super::trail::{CANDIDATES, Conflict, Literal, Reason, Trail};
use alloc::{vec, vec::Vec};

pub(super) struct Learner {
    /// How much each candidate has had to do with recent dead ends.
    blame: Vec<f32>,
    /// Grows, so that old blame counts for less.
    increment: f32,
    seen: Vec<bool>,
}

impl Learner {
    pub(super) fn new() -> Self {
        Self { blame: vec![1.0; CANDIDATES], increment: 1.0, seen: vec![false; CANDIDATES] }
    }

    /// The most blamed member of the group with the most blame for its size. `None` when the grid
    /// is full.
    pub(super) fn choose(&self, trail: &Trail) -> Option<Literal> {
        let members = |group| trail.members(group, trail.live[group]);
        let mut best = None;
        let mut best_score = -1.0;
        trail.groups().for_each(|group| {
            if !trail.live[group].is_power_of_two() {
                let size = trail.live[group].count_ones() as f32;
                let blame: f32 = members(group).map(|candidate| self.blame[candidate]).sum();
                let score = blame / (size * size * size);
                if score > best_score {
                    (best, best_score) = (Some(group), score);
                }
            }
        });
        members(best?).max_by(|&a, &b| self.blame[a].total_cmp(&self.blame[b])).map(Literal::placed)
    }

    /// Traces the conflict back to one literal of the latest guess's depth, undoes the guesses
    /// that played no part, though none up to `floor`, and denies that literal.
    pub(super) fn learn(&mut self, trail: &mut Trail, conflict: Conflict, floor: usize) {
        let mut clause = self.trace(trail, conflict);
        let marked = clause.clone();
        clause.retain(|&literal| literal == marked[0] || !self.is_implied(trail, literal));
        marked.iter().for_each(|literal| self.seen[literal.candidate()] = false);

        let depth = |literal: &Literal| usize::from(trail.depths[literal.candidate()]);
        clause.sort_by_key(|literal| core::cmp::Reverse(depth(literal)));
        let span = clause.chunk_by(|a, b| depth(a) == depth(b)).count();
        trail.undo_to(clause.get(1).map_or(0, depth).max(floor));
        trail.add_clause(clause, span);

        self.increment *= 1.05;
        if self.increment > 1e20 {
            self.blame.iter_mut().for_each(|blame| *blame = *blame * 1e-20 + 1e-10);
            self.increment *= 1e-20;
        }
    }

    /// False literals of which one must be true. Only the first is of the current depth.
    fn trace(&mut self, trail: &Trail, conflict: Conflict) -> Vec<Literal> {
        let mut clause = vec![conflict.0];
        let mut pending = 0;
        let mut causes = vec![conflict.0];
        trail.causes(conflict, |cause| causes.push(cause));
        for &literal in trail.known.iter().rev() {
            for cause in causes.drain(..) {
                let candidate = cause.candidate();
                let depth = usize::from(trail.depths[candidate]);
                if depth > 0 && !core::mem::replace(&mut self.seen[candidate], true) {
                    self.blame[candidate] += self.increment;
                    if depth == trail.depth() { pending += 1 } else { clause.push(cause) }
                }
            }
            if core::mem::take(&mut self.seen[literal.candidate()]) {
                pending -= 1;
                if pending == 0 {
                    clause[0] = !literal;
                    break;
                }
                let reason = trail.reasons[literal.candidate()];
                trail.causes((literal, reason), |cause| causes.push(cause));
            }
        }
        clause
    }

    /// Whether the rest of the clause already makes this literal false.
    fn is_implied(&self, trail: &Trail, literal: Literal) -> bool {
        let reason = trail.reasons[literal.candidate()];
        let mut implied = reason != Reason::Chosen;
        trail.causes((!literal, reason), |cause| {
            implied &= self.seen[cause.candidate()] || trail.depths[cause.candidate()] == 0;
        });
        implied
    }
}
