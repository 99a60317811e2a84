//! A position's candidates, numbered densely, and the lists and links between them.
//!
//! Every candidate is on four lists, each with exactly one true member: its cell, and its digit's
//! places in its box, row and column. Two candidates on one list are *rivals*.

use super::Premise;
use super::marks::{Marks, bits};
use crate::grid::{Candidate, Cell, House};
use alloc::{vec, vec::Vec};
use core::ops::Range;

/// A candidate's number. They ascend by cell and then by digit.
pub type Id = u16;
/// A list's number.
pub type List = u16;

/// How many members a list has left, and the sum of their ids, which names the last one.
#[derive(Clone, Copy, Default)]
pub struct Remaining(u32);

impl Remaining {
    const ONE: u32 = 1 << 16;

    #[inline]
    pub fn without(self, member: Id) -> Self {
        Self(self.0 - Self::ONE - u32::from(member))
    }

    #[inline]
    pub fn last(self) -> Option<Id> {
        (self.0 / Self::ONE == 1).then_some(self.0 as Id)
    }
}

pub struct Graph<'a> {
    pub marks: &'a Marks,
    pub candidates: Vec<Candidate>,
    /// Each candidate's cell, box, row and column lists.
    pub lists_of: Vec<[List; 4]>,
    pub lists: Vec<Premise>,
    pub remaining: Vec<Remaining>,
    ids: Vec<[Id; 16]>,
    members: Vec<Id>,
    member_starts: Vec<u16>,
    rivals: Vec<Id>,
    /// Where each candidate's rivals start, where those in other cells start, and where they end.
    rival_bounds: Vec<[u32; 3]>,
}

impl<'a> Graph<'a> {
    pub fn new(marks: &'a Marks) -> Self {
        let rules = marks.rules();
        let lists = 4 * rules.shape().cell_count();
        let mut graph = Self {
            marks,
            candidates: Vec::with_capacity(lists),
            lists_of: Vec::new(),
            lists: Vec::with_capacity(lists),
            remaining: Vec::with_capacity(lists),
            ids: vec![[0; 16]; Cell::new(rules.side() - 1, 15).slot() + 1],
            members: Vec::with_capacity(4 * lists),
            member_starts: Vec::with_capacity(lists + 1),
            rivals: Vec::with_capacity(12 * lists),
            rival_bounds: Vec::with_capacity(lists),
        };
        for cell in rules.cells() {
            for digit in marks.candidates(cell) {
                graph.ids[cell.slot()][digit.index()] = graph.candidates.len() as Id;
                graph.candidates.push(cell.with(digit));
            }
        }
        graph.lists_of = vec![[0; 4]; graph.len()];
        graph.member_starts.push(0);
        rules.cells().iter().for_each(|cell| graph.add_list(Premise::Cell(cell), 0));
        for house in rules.houses().take(3 * rules.side()) {
            for digit in rules.digits() {
                graph.add_list(Premise::Places(house, digit), 1 + house.kind() as usize);
            }
        }
        graph.ids().for_each(|id| graph.add_rivals(id));
        graph
    }

    #[inline]
    fn add_list(&mut self, list: Premise, kind: usize) {
        let mut tally = 0;
        for mark in self.marks.members(list) {
            let id = self.id(mark);
            tally += Remaining::ONE + u32::from(id);
            self.members.push(id);
            self.lists_of[usize::from(id)][kind] = self.lists.len() as List;
        }
        if tally != 0 {
            self.lists.push(list);
            self.remaining.push(Remaining(tally));
            self.member_starts.push(self.members.len() as u16);
        }
    }

    fn add_rivals(&mut self, id: Id) {
        let (marks, Candidate { cell, digit }) = (self.marks, self.candidate(id));
        let start = self.rivals.len() as u32;
        let mates = marks.candidates(cell).without(digit).iter();
        self.rivals.extend(mates.map(|mate| self.ids[cell.slot()][mate.index()]));
        let elsewhere = self.rivals.len() as u32;
        let [(home, seat), (row, _), (column, _)] = marks.seats(cell);
        let outside = |line: House| (line, marks.overlap(line, home));
        for (house, skipped) in [(home, seat), outside(row), outside(column)] {
            for seat in bits(marks.places(house)[digit.index()] & !skipped) {
                self.rivals.push(self.id(marks.cell_at(house, seat).with(digit)));
            }
        }
        let far =
            marks.rules().far_peers(cell).iter().filter(|&it| marks.candidates(it).contains(digit));
        self.rivals.extend(far.map(|peer| self.ids[peer.slot()][digit.index()]));
        self.rival_bounds.push([start, elsewhere, self.rivals.len() as u32]);
    }

    pub fn len(&self) -> usize {
        self.candidates.len()
    }

    pub fn ids(&self) -> Range<Id> {
        0..self.len() as Id
    }

    #[inline]
    pub fn id(&self, mark: Candidate) -> Id {
        self.ids[mark.cell.slot()][mark.digit.index()]
    }

    #[inline]
    pub fn candidate(&self, id: Id) -> Candidate {
        self.candidates[usize::from(id)]
    }

    #[inline]
    pub fn members(&self, list: List) -> &[Id] {
        let list = usize::from(list);
        &self.members[self.member_starts[list].into()..self.member_starts[list + 1].into()]
    }

    /// The other candidates of the cell.
    #[inline]
    pub fn cell_mates(&self, id: Id) -> &[Id] {
        let [start, elsewhere, _] = self.rival_bounds[usize::from(id)];
        &self.rivals[start as usize..elsewhere as usize]
    }

    /// Those of the cell, unless `one_digit`; then those of the box, the row, the column and any other peers.
    #[inline]
    pub fn rivals(&self, id: Id, one_digit: bool) -> &[Id] {
        let bounds = self.rival_bounds[usize::from(id)];
        &self.rivals[bounds[usize::from(one_digit)] as usize..bounds[2] as usize]
    }
}
