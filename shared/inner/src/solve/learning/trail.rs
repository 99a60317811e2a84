//! What is known so far, in order and with reasons, and what follows from it.
//!
//! Each candidate is in four groups, of which exactly one member is true: its cell, and its digit
//! in its row, its column and its box.

use crate::grid::{Candidate, Cell, Digit, Grid, Shape};
use crate::puzzle::{Position, Puzzle};
use alloc::{vec, vec::Vec};
use core::ops::Not;

pub(super) const CANDIDATES: usize = Cell::SLOTS * 16;
/// Numbered `256 * kind + 16 * house + digit`, where the cells are kind 0 and count by slot.
pub(super) const GROUPS: usize = 4 * Cell::SLOTS;
/// Learnt clauses kept at a restart before any are forgotten.
const CLAUSES_KEPT: usize = 1500;

/// That a candidate, numbered `16 * cell slot + digit`, is true or that it is false.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Literal(u16);

impl Literal {
    pub(super) fn placed(candidate: usize) -> Self {
        Self(2 * candidate as u16)
    }

    pub(super) fn candidate(self) -> usize {
        self.index() / 2
    }

    fn is_placement(self) -> bool {
        self.0 & 1 == 0
    }

    fn index(self) -> usize {
        usize::from(self.0) % (2 * CANDIDATES)
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reason {
    Chosen,
    /// This candidate, in one of the same groups, is true.
    Rival(u16),
    /// The rest of this group is false.
    LastOf(u16),
    Clause(u32),
}

/// A literal that should be true for a reason, but is false.
pub(super) type Conflict = (Literal, Reason);

struct Clause {
    /// The first two are watched.
    literals: Vec<Literal>,
    /// How many depths of the search it ties together; the fewer, the more useful.
    span: usize,
}

pub(super) struct Trail {
    pub shape: Shape,
    /// The members of each group that are not false, a bit for each.
    pub live: [u16; GROUPS],
    /// For each candidate, `16 * group + bit` in each of its groups.
    seats: Vec<[u16; 4]>,
    /// The candidate at `16 * group + bit`.
    members: Vec<u16>,
    /// The members of each group before any guess.
    at_start: [u16; GROUPS],
    holds: Vec<bool>,
    pub known: Vec<Literal>,
    pub reasons: Vec<Reason>,
    pub depths: Vec<u16>,
    /// Where each guess stands in `known`.
    guesses: Vec<usize>,
    propagated: usize,
    clauses: Vec<Clause>,
    /// For each literal, the clauses to visit when it turns false, each with another of its
    /// literals: if that holds, the visit is saved. Empty until a clause is learnt.
    watches: Vec<Vec<(u32, Literal)>>,
    forgettings: usize,
}

impl Trail {
    pub(super) fn new(puzzle: &Puzzle, banned: Option<Candidate>) -> Self {
        let shape = puzzle.shape();
        let candidates = shape.side() * 16 * 16;
        let mut trail = Self {
            shape,
            live: [0; GROUPS],
            seats: vec![[0; 4]; candidates],
            members: vec![0; 16 * GROUPS],
            at_start: [0; GROUPS],
            holds: vec![false; 2 * candidates],
            known: Vec::new(),
            reasons: vec![Reason::Chosen; candidates],
            depths: vec![0; candidates],
            guesses: Vec::new(),
            propagated: 0,
            clauses: Vec::new(),
            watches: Vec::new(),
            forgettings: 0,
        };
        // Candidates that the givens rule out are never seated, so they cost nothing later.
        let position = Position::new(puzzle);
        let open = position.all_candidates().filter(|&candidate| Some(candidate) != banned);
        for Candidate { cell, digit } in puzzle.givens().entries().chain(open) {
            let (row, column, digit) = (cell.row(), cell.column(), digit.index());
            let [(home, place), ..] = puzzle.rules().seats(cell);
            let (in_box, place) = (home.index(), place.trailing_zeros() as usize);
            let candidate = 16 * cell.slot() + digit;
            let seat = |kind: usize, house: usize, bit: usize| {
                (16 * (256 * kind + 16 * house + digit) + bit) as u16
            };
            let seats = [
                candidate as u16,
                seat(1, row, column),
                seat(2, column, row),
                seat(3, in_box, place),
            ];
            trail.seats[candidate] = seats;
            for seat in seats.map(usize::from) {
                trail.members[seat] = candidate as u16;
                trail.live[seat / 16] |= 1 << (seat % 16);
            }
        }
        trail.at_start = trail.live;
        trail
    }

    /// Places the only member of each group that has one. False if a group has none.
    pub(super) fn start(&mut self) -> bool {
        for group in self.groups() {
            let Some(first) = self.members(group, self.live[group]).next() else { return false };
            if self.live[group].is_power_of_two() && !self.holds(Literal::placed(first)) {
                self.assign(Literal::placed(first), Reason::Chosen);
            }
        }
        true
    }

    pub(super) fn groups(&self) -> impl Iterator<Item = usize> + use<> {
        let side = self.shape.side();
        let houses = (0..4).flat_map(move |kind| 16 * kind..16 * kind + side);
        houses.flat_map(move |house| 16 * house..16 * house + side)
    }

    pub(super) fn members(&self, group: usize, bits: u16) -> impl Iterator<Item = usize> {
        each_bit(bits).map(move |bit| self.members[16 * group + bit].into())
    }

    pub(super) fn holds(&self, literal: Literal) -> bool {
        self.holds[literal.index()]
    }

    pub(super) fn depth(&self) -> usize {
        self.guesses.len()
    }

    pub(super) fn latest_guess(&self) -> Option<Literal> {
        self.guesses.last().map(|&at| self.known[at])
    }

    pub(super) fn guess(&mut self, literal: Literal) {
        self.guesses.push(self.known.len());
        self.assign(literal, Reason::Chosen);
    }

    #[inline]
    pub(super) fn assign(&mut self, literal: Literal, reason: Reason) {
        let candidate = literal.candidate();
        self.holds[literal.index()] = true;
        self.reasons[candidate] = reason;
        self.depths[candidate] = self.depth() as u16;
        self.known.push(literal);
        if !literal.is_placement() {
            self.flip_seats(candidate);
        }
    }

    #[inline]
    fn flip_seats(&mut self, candidate: usize) {
        for seat in self.seats[candidate] {
            self.live[usize::from(seat / 16) % GROUPS] ^= 1 << (seat % 16);
        }
    }

    pub(super) fn undo_to(&mut self, depth: usize) {
        let Some(&length) = self.guesses.get(depth) else { return };
        for at in length..self.known.len() {
            let literal = self.known[at];
            self.holds[literal.index()] = false;
            if !literal.is_placement() {
                self.flip_seats(literal.candidate());
            }
        }
        self.known.truncate(length);
        self.guesses.truncate(depth);
        self.propagated = length;
    }

    pub(super) fn propagate(&mut self) -> Option<Conflict> {
        while let Some(&literal) = self.known.get(self.propagated) {
            self.propagated += 1;
            if let Err(conflict) =
                self.visit_groups(literal).and_then(|()| self.visit_clauses(!literal))
            {
                return Some(conflict);
            }
        }
        None
    }

    #[inline]
    fn require(&mut self, literal: Literal, reason: Reason) -> Result<(), Conflict> {
        if self.holds(!literal) {
            return Err((literal, reason));
        }
        if !self.holds(literal) {
            self.assign(literal, reason);
        }
        Ok(())
    }

    fn visit_groups(&mut self, literal: Literal) -> Result<(), Conflict> {
        let candidate = literal.candidate();
        for seat in self.seats[candidate] {
            let group = usize::from(seat / 16) % GROUPS;
            let live = self.live[group];
            if literal.is_placement() {
                for bit in each_bit(live & !(1 << (seat % 16))) {
                    let rival = Literal::placed(self.members[16 * group + bit].into());
                    self.require(!rival, Reason::Rival(candidate as u16))?;
                }
            } else if live & live.wrapping_sub(1) == 0 {
                let last = self.members(group, live).next().unwrap_or(candidate);
                self.require(Literal::placed(last), Reason::LastOf(group as u16))?;
            }
        }
        Ok(())
    }

    fn visit_clauses(&mut self, fallen: Literal) -> Result<(), Conflict> {
        let mut at = 0;
        while let Some(&(id, other)) =
            self.watches.get(fallen.index()).and_then(|list| list.get(at))
        {
            at += 1;
            if self.holds(other) {
                continue;
            }
            let literals = &mut self.clauses[id as usize].literals;
            if literals[0] == fallen {
                literals.swap(0, 1);
            }
            let first = literals[0];
            if self.holds[first.index()] {
                self.watches[fallen.index()][at - 1].1 = first;
            } else if let Some(free) = literals[2..].iter().position(|&l| !self.holds[(!l).index()])
            {
                literals.swap(1, free + 2);
                self.watches[literals[1].index()].push((id, first));
                at -= 1;
                self.watches[fallen.index()].swap_remove(at);
            } else {
                self.require(first, Reason::Clause(id))?;
            }
        }
        Ok(())
    }

    /// Calls `visit` on the false literals that force `literal` for this reason.
    #[inline]
    pub(super) fn causes(&self, (literal, reason): Conflict, mut visit: impl FnMut(Literal)) {
        match reason {
            Reason::Chosen => {}
            Reason::Rival(rival) => visit(!Literal::placed(rival.into())),
            Reason::LastOf(group) => {
                let members = self.members(group.into(), self.at_start[usize::from(group)]);
                members.map(Literal::placed).filter(|&other| other != literal).for_each(visit);
            }
            Reason::Clause(id) => {
                let literals = self.clauses[id as usize].literals.iter().copied();
                literals.filter(|&other| other != literal).for_each(visit);
            }
        }
    }

    /// Keeps a clause and assigns its first literal. The rest are false, the second most recently.
    pub(super) fn add_clause(&mut self, literals: Vec<Literal>, span: usize) {
        if literals.len() == 1 {
            return self.assign(literals[0], Reason::Chosen);
        }
        self.assign(literals[0], Reason::Clause(self.clauses.len() as u32));
        self.watches.resize_with(self.holds.len(), Vec::new);
        self.keep(Clause { literals, span });
    }

    fn keep(&mut self, clause: Clause) {
        let id = self.clauses.len() as u32;
        self.watches[clause.literals[0].index()].push((id, clause.literals[1]));
        self.watches[clause.literals[1].index()].push((id, clause.literals[0]));
        self.clauses.push(clause);
    }

    /// Drops the worse half of the clauses once there are many. What is known now loses its
    /// reasons, so the search must never again learn from a dead end at this depth.
    pub(super) fn forget_weak_clauses(&mut self) {
        if self.clauses.len() < CLAUSES_KEPT + 100 * self.forgettings {
            return;
        }
        self.forgettings += 1;
        self.reasons.fill(Reason::Chosen);
        self.watches.iter_mut().for_each(Vec::clear);
        let mut clauses = core::mem::take(&mut self.clauses);
        clauses.reverse();
        clauses.sort_by_key(|clause| clause.span);
        clauses.truncate(clauses.len() / 2);
        clauses.into_iter().rev().for_each(|clause| self.keep(clause));
    }

    /// The digits placed so far.
    pub(super) fn grid(&self) -> Grid {
        let mut grid = Grid::empty(self.shape);
        for literal in self.known.iter().filter(|literal| literal.is_placement()) {
            let candidate = literal.candidate();
            grid.set(Cell::from_slot(candidate / 16), Some(Digit::from_index(candidate % 16)));
        }
        grid
    }
}

fn each_bit(bits: u16) -> impl Iterator<Item = usize> {
    crate::grid::DigitSet::from_bits(bits).iter().map(Digit::index)
}
