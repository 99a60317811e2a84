//! The consequences of one assumption, breadth first, each with its first cause.

use super::argument::{Cause, Inference, Keep, Lemma};
use super::covers::{Cover, CoverKind, find_covers};
use super::graph::{Graph, Id, List, Remaining};
use super::marks::Marks;
use super::plan::{Effort, Reach};
use super::tying::Tying;
use crate::grid::Candidate;
use alloc::{rc::Rc, vec, vec::Vec};
use core::ops::ControlFlow;

/// A place on a trail.
pub type Index = u16;
const UNKNOWN: Index = Index::MAX;

#[derive(Clone, Copy)]
enum Why {
    Assumed,
    Rival(Index),
    Last(List),
    Lemma(u16),
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub id: Id,
    pub on: bool,
    /// The length of one line of causes, so no more than the count of them all.
    pub depth: u16,
    why: Why,
}

#[derive(Default)]
pub struct Trail {
    /// After a contradiction, the last is the fact whose opposite was known.
    entries: Vec<Entry>,
    /// Where each candidate is found false, and true.
    found_at: Vec<[Index; 2]>,
    /// Each with the facts that it rests on.
    lemmas: Vec<(Rc<Lemma>, Vec<Index>)>,
    contradicted: bool,
    /// The contradiction is a tie that cannot be kept, and the last entry denies the assumption.
    is_broken: bool,
}

/// Follows assumptions in one position, and traces their causes.
pub struct Follower<'a> {
    pub graph: &'a Graph<'a>,
    /// If set, nested chains may refute only these candidates, and do so one at a time.
    pub script: Option<Vec<Candidate>>,
    reach: Reach,
    tying: Option<Tying<'a>>,
    remaining: Vec<Remaining>,
    causes: Vec<Index>,
    is_cause: Vec<bool>,
}

impl<'a> Follower<'a> {
    pub fn new(graph: &'a Graph<'a>, reach: Reach) -> Self {
        let is_cause = vec![false; graph.len() + 2];
        Self {
            graph,
            script: None,
            reach,
            tying: Tying::new(graph.marks).filter(|_| reach.dynamic && !reach.one_digit),
            remaining: graph.remaining.clone(),
            causes: Vec::new(),
            is_cause,
        }
    }

    /// Fills `trail` until nothing more follows, or up to the first contradiction.
    pub fn follow(&mut self, id: Id, on: bool, trail: &mut Trail, effort: &mut Effort) {
        trail.clear(self.graph);
        if self.reach.dynamic {
            self.remaining.copy_from_slice(&self.graph.remaining);
        }
        self.tying.iter_mut().for_each(Tying::reset);
        let assumption = Entry { id, on, depth: 1, why: Why::Assumed };
        trail.contradicted = self.run(assumption, trail, effort).is_break();
        effort.spend(trail.entries.len());
    }

    fn run(
        &mut self,
        assumption: Entry,
        trail: &mut Trail,
        effort: &mut Effort,
    ) -> ControlFlow<()> {
        trail.learn(assumption)?;
        if assumption.on {
            self.strike_rivals(trail, 0)?;
        }
        let mut next = self.run_basics(trail, 0, effort)?;
        if !self.reach.covers {
            return ControlFlow::Continue(());
        }
        let (mut marks, mut struck) = (self.graph.marks.clone(), 0);
        while struck < next && !effort.is_spent() {
            for entry in trail.entries[struck..].iter().filter(|entry| !entry.on) {
                marks.remove(self.graph.candidate(entry.id));
            }
            struck = next;
            self.add_lemmas(&marks, trail, effort);
            next = self.run_basics(trail, next, effort)?;
        }
        ControlFlow::Continue(())
    }

    /// Singles and ties in turn, from `next` on. Returns the trail's new length.
    fn run_basics(
        &mut self,
        trail: &mut Trail,
        mut next: usize,
        effort: &mut Effort,
    ) -> ControlFlow<(), usize> {
        loop {
            let end = self.run_singles(trail, next)?;
            let Some(tying) = self.tying.as_mut().filter(|_| end > next) else {
                return ControlFlow::Continue(end);
            };
            let gone = trail.entries[next..].iter().filter(|entry| !entry.on);
            for (lemma, removals) in
                tying.lemmas(gone.map(|it| self.graph.candidate(it.id)), effort)
            {
                let removals = removals.into_iter().map(|mark| self.graph.id(mark)).collect();
                match lemma {
                    Lemma::Broken(..) => return trail.add_dead_end(self.graph, end, lemma),
                    _ => trail.add_lemma(self.graph, end, removals, lemma),
                }
            }
            next = end;
        }
    }

    /// Takes up each false candidate from `next` on, and returns the trail's new length.
    fn run_singles(&mut self, trail: &mut Trail, mut next: usize) -> ControlFlow<(), usize> {
        while let Some(&Entry { id, on, depth, .. }) = trail.entries.get(next) {
            next += 1;
            if on {
                continue;
            }
            let known = trail.entries.len();
            for &list in &self.graph.lists_of[usize::from(id)][self.reach.one_digit.into()..] {
                let left = self.remaining[usize::from(list)].without(id);
                if self.reach.dynamic {
                    self.remaining[usize::from(list)] = left;
                }
                if let Some(id) = left.last() {
                    trail.learn(Entry { id, on: true, depth: depth + 1, why: Why::Last(list) })?;
                }
            }
            for index in known..trail.entries.len() {
                self.strike_rivals(trail, index)?;
            }
        }
        ControlFlow::Continue(next)
    }

    #[inline]
    fn strike_rivals(&self, trail: &mut Trail, index: usize) -> ControlFlow<()> {
        let Entry { id, depth, .. } = trail.entries[index];
        let why = Why::Rival(index as Index);
        for &id in self.graph.rivals(id, self.reach.one_digit) {
            trail.learn(Entry { id, on: false, depth: depth + 1, why })?;
        }
        ControlFlow::Continue(())
    }

    /// Adds every removal of the first kind of step that has any.
    fn add_lemmas(&self, marks: &Marks, trail: &mut Trail, effort: &mut Effort) {
        use CoverKind::{Claiming, Fish, Hidden, Naked, Pointing};
        let known = trail.entries.len();
        let mut covers: Vec<Cover> = Vec::new();
        for kinds in [&[Pointing, Claiming][..], &[Hidden(2)], &[Naked(2)], &[Fish(2)]] {
            kinds.iter().for_each(|&kind| find_covers(marks, kind, &mut covers));
            effort.spend(marks.rules().shape().cell_count());
            for &cover in &covers {
                let removals = cover.removals(marks).map(|mark| self.graph.id(mark));
                trail.add_lemma(self.graph, known, removals.collect(), Lemma::Cover(cover));
            }
            if !covers.is_empty() {
                return;
            }
        }
        for plan in self.reach.nested {
            let arguments = match &self.script {
                Some(suspects) => plan.refute_one(marks, suspects, effort),
                None => plan.search(marks, Keep::Each, effort),
            };
            for argument in arguments {
                let removals = argument.remove.iter().map(|&mark| self.graph.id(mark)).collect();
                trail.add_lemma(self.graph, known, removals, Lemma::Chain(argument));
            }
            if trail.entries.len() > known {
                return;
            }
        }
    }

    /// Some facts and all that they rest on, in no order.
    fn trace(&mut self, trail: &Trail, ends: &[Index]) -> &mut [Index] {
        let Self { graph, causes, is_cause, .. } = self;
        causes.drain(..).for_each(|index| is_cause[usize::from(index)] = false);
        let mut add = |causes: &mut Vec<Index>, index: Index| {
            if !core::mem::replace(&mut is_cause[usize::from(index)], true) {
                causes.push(index);
            }
        };
        ends.iter().for_each(|&end| add(causes, end));
        let mut next = 0;
        while let Some(&index) = causes.get(next) {
            next += 1;
            let entry = trail.entry(index);
            match entry.why {
                Why::Assumed => {}
                Why::Rival(rival) => add(causes, rival),
                Why::Last(list) => {
                    for &other in graph.members(list).iter().filter(|&&other| other != entry.id) {
                        add(causes, trail.found_at[usize::from(other)][0]);
                    }
                }
                Why::Lemma(lemma) => {
                    trail.lemmas[usize::from(lemma)].1.iter().for_each(|&cause| add(causes, cause));
                }
            }
        }
        causes
    }

    /// The facts that each end rests on, summed, and the size of each distinct nested chain.
    pub fn size<'t>(&mut self, ends: impl Iterator<Item = (&'t Trail, Index)>) -> u32 {
        let (mut size, mut nested, nests) = (0, Vec::new(), !self.reach.nested.is_empty());
        let dynamic = self.reach.dynamic;
        for (trail, end) in ends {
            if !dynamic {
                size += u32::from(trail.entry(end).depth);
                continue;
            }
            let causes = self.trace(trail, &[end]);
            size += causes.len() as u32;
            for &index in causes.iter().filter(|_| nests) {
                if let Why::Lemma(lemma) = trail.entry(index).why
                    && let Lemma::Chain(chain) = &*trail.lemmas[usize::from(lemma)].0
                {
                    nested.push((chain.fingerprint(), chain.rank.size));
                }
            }
        }
        nested.sort_unstable();
        nested.dedup();
        size + nested.iter().map(|&(_, size)| size).sum::<u32>()
    }

    /// The inferences that lead to some facts, with the first of those last.
    pub fn case(&mut self, trail: &Trail, ends: &[Index]) -> Vec<Inference> {
        let graph = self.graph;
        // An end can rest on a pattern that needed no assumption, but a case starts with one.
        let causes = self.trace(trail, &[ends, &[0]].concat());
        causes.sort_unstable_by_key(|&index| if index == ends[0] { UNKNOWN } else { index });
        let infer = |&index: &Index| {
            let Entry { id, on, why, .. } = trail.entry(index);
            let cause = match why {
                Why::Assumed => Cause::Assumed,
                Why::Rival(rival) => Cause::Rival(graph.candidate(trail.entry(rival).id)),
                Why::Last(list) => Cause::Last(graph.lists[usize::from(list)]),
                Why::Lemma(lemma) => Cause::Lemma(trail.lemmas[usize::from(lemma)].0.clone()),
            };
            Inference { mark: graph.candidate(id), on, cause }
        };
        causes.iter().map(infer).collect()
    }
}

impl Trail {
    fn clear(&mut self, graph: &Graph) {
        self.entries.clear();
        self.entries.reserve(graph.len() + 1);
        self.found_at.clear();
        self.found_at.resize(graph.len(), [UNKNOWN; 2]);
        self.lemmas.clear();
        self.is_broken = false;
    }

    /// Breaks at a contradiction.
    #[inline]
    fn learn(&mut self, entry: Entry) -> ControlFlow<()> {
        let found_at = &mut self.found_at[usize::from(entry.id)];
        if found_at[usize::from(entry.on)] != UNKNOWN {
            return ControlFlow::Continue(());
        }
        let index = self.entries.len() as Index;
        self.entries.push(entry);
        if found_at[usize::from(!entry.on)] != UNKNOWN {
            return ControlFlow::Break(());
        }
        found_at[usize::from(entry.on)] = index;
        ControlFlow::Continue(())
    }

    /// `known` is the length that the trail had when the lemma was found.
    fn add_lemma(&mut self, graph: &Graph, known: usize, mut removals: Vec<Id>, lemma: Lemma) {
        removals.retain(|&id| self.found_at[usize::from(id)] == [UNKNOWN; 2]);
        if removals.is_empty() {
            return;
        }
        let (depth, why) = self.note(graph, known, lemma);
        for id in removals {
            self.found_at[usize::from(id)][0] = self.entries.len() as Index;
            self.entries.push(Entry { id, on: false, depth, why });
        }
    }

    /// Ends the trail with a lemma that refutes the assumption.
    fn add_dead_end<T>(&mut self, graph: &Graph, known: usize, lemma: Lemma) -> ControlFlow<(), T> {
        let (depth, why) = self.note(graph, known, lemma);
        let assumed = self.entries[0];
        self.entries.push(Entry { on: !assumed.on, depth, why, ..assumed });
        self.is_broken = true;
        ControlFlow::Break(())
    }

    /// Keeps a lemma with its causes, and gives the depth and the cause of what follows from it.
    fn note(&mut self, graph: &Graph, known: usize, lemma: Lemma) -> (u16, Why) {
        let mut causes = Vec::new();
        lemma.lists(graph.marks.rules(), &mut |list, matters| {
            for mark in graph.marks.members(list) {
                let index = self.found_at[usize::from(graph.id(mark))][0];
                if usize::from(index) < known && matters(mark) {
                    causes.push(index);
                }
            }
        });
        let depth = causes.iter().map(|&index| self.entry(index).depth).max().unwrap_or(0) + 1;
        let why = Why::Lemma(self.lemmas.len() as u16);
        self.lemmas.push((Rc::new(lemma), causes));
        (depth, why)
    }

    #[inline]
    pub fn entry(&self, index: Index) -> Entry {
        self.entries[usize::from(index)]
    }

    /// All that was found before any contradiction.
    pub fn facts(&self) -> &[Entry] {
        &self.entries[..self.entries.len() - usize::from(self.contradicted)]
    }

    #[inline]
    pub fn find(&self, id: Id, on: bool) -> Option<Index> {
        Some(self.found_at[usize::from(id)][usize::from(on)]).filter(|&index| index != UNKNOWN)
    }

    /// Where one candidate is found true, and false; or where a tie is broken, and the assumption.
    pub fn contradiction(&self) -> Option<[Index; 2]> {
        let last = self.entries.last().filter(|_| self.contradicted)?;
        let (late, early) = (self.entries.len() as Index - 1, self.find(last.id, !last.on)?);
        Some(if last.on || self.is_broken { [late, early] } else { [early, late] })
    }
}
