//! Tells a refutation again in fewer lines.
//!
//! The search for chains goes breadth first and keeps each fact's first cause, which is quick but
//! roundabout. This one always takes next the fact that rests on the fewest lines, as Dijkstra's
//! algorithm would, until that fact is a dead end.

use crate::grid::Candidate;
use crate::inference::{Argument, Cause, Form, Graph, Inference, Lemma, Marks};
use alloc::{collections::BinaryHeap, rc::Rc, vec, vec::Vec};
use core::cmp::Reverse;

/// A set of facts, by the order in which they were taken.
type Facts = u128;
/// A candidate's number in the graph.
type Id = u16;

fn each(mut facts: Facts) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let index = (facts != 0).then(|| facts.trailing_zeros() as usize)?;
        facts &= facts - 1;
        Some(index)
    })
}

/// Roughly as many as it is told in.
pub(super) fn line_count(argument: &Argument) -> u32 {
    let lines = |case: &Vec<Inference>| {
        let own = case.iter().filter(|it| matches!(it.cause, Cause::Assumed | Cause::Last(_)));
        own.count() as u32 + lemmas(case).map(|(_, lemma)| lines_of(lemma)).sum::<u32>()
    };
    argument.cases.iter().map(lines).sum()
}

fn lines_of(lemma: &Lemma) -> u32 {
    if let Lemma::Chain(inner) = lemma { line_count(inner) + 1 } else { 2 }
}

fn is_by(inference: &Inference, lemma: &Rc<Lemma>) -> bool {
    matches!(&inference.cause, Cause::Lemma(same) if Rc::ptr_eq(same, lemma))
}

/// Each with the place at which it is first used.
fn lemmas(case: &[Inference]) -> impl Iterator<Item = (usize, &Rc<Lemma>)> {
    case.iter().enumerate().filter_map(|(index, inference)| match &inference.cause {
        Cause::Lemma(lemma) if !case[..index].iter().any(|it| is_by(it, lemma)) => {
            Some((index, lemma))
        }
        _ => None,
    })
}

/// `None` for another form of argument, and where it finds nothing as short.
pub(super) fn tightened(graph: &Graph, argument: &Argument) -> Option<Argument> {
    let case = &argument.cases[0];
    let assumed =
        id_of(graph, case[0].mark).filter(|_| argument.rank.form == Form::Contradiction)?;
    let mut search = Retelling {
        graph,
        rules: lemmas(case).map(|(index, lemma)| rule(graph, case, index, lemma)).collect(),
        facts: Vec::new(),
        ruled_out_by: vec![0; graph.len()],
        is_true: vec![false; graph.len()],
        queue: BinaryHeap::new(),
    };
    let cases = vec![search.refute(assumed, case[0].on)?];
    let shorter = Argument { cases, remove: argument.remove.clone(), ..*argument };
    (line_count(&shorter) <= line_count(argument)).then_some(shorter)
}

fn id_of(graph: &Graph, mark: Candidate) -> Option<Id> {
    graph.marks.candidates(mark.cell).contains(mark.digit).then(|| graph.id(mark))
}

/// A lemma of the old argument, which the new one may use once `needs` are all false.
struct Rule {
    lemma: Rc<Lemma>,
    needs: Vec<Id>,
    removes: Vec<Id>,
}

fn rule(graph: &Graph, case: &[Inference], index: usize, lemma: &Rc<Lemma>) -> Rule {
    let earlier = |on: bool| {
        let facts = case[..index].iter().filter(move |it| it.on == on);
        facts.filter_map(|it| id_of(graph, it.mark))
    };
    let removes = case.iter().filter(|it| is_by(it, lemma)).filter_map(|it| id_of(graph, it.mark));
    let (mut lemma, mut gone) = (lemma.clone(), earlier(false).collect::<Vec<_>>());
    if let Lemma::Chain(inner) = &*lemma {
        // All that the lines before it rule out is free for an inner chain to use.
        let rivals = earlier(true).flat_map(|id| graph.rivals(id, false).iter().copied());
        let all_gone: Vec<Id> = rivals.chain(earlier(false)).collect();
        let mut context: Marks = graph.marks.clone();
        all_gone.iter().for_each(|&id| context.remove(graph.candidate(id)));
        if let Some(shorter) = tightened(&Graph::new(&context), inner) {
            (lemma, gone) = (Rc::new(Lemma::Chain(shorter)), all_gone);
        }
    }
    let mut needs = Vec::new();
    lemma.lists(graph.marks.rules(), &mut |list, matters| {
        let members = graph.marks.members(list).filter(|&mark| matters(mark));
        needs.extend(members.map(|mark| graph.id(mark)).filter(|id| gone.contains(id)));
    });
    Rule { lemma, needs, removes: removes.collect() }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    /// Every member of the list is false.
    DeadEnd(u16),
    /// All the members of the list but this one are false.
    Last(u16, Id),
    Rule(usize),
    Assumed(Id, bool),
}

struct Fact {
    source: Source,
    /// Itself, and all that it rests on.
    support: Facts,
    lines: u32,
}

struct Retelling<'a> {
    graph: &'a Graph<'a>,
    rules: Vec<Rule>,
    facts: Vec<Fact>,
    ruled_out_by: Vec<Facts>,
    is_true: Vec<bool>,
    /// What could be taken next, with the lines that it would rest on.
    queue: BinaryHeap<Reverse<(u32, Source, Facts)>>,
}

impl Retelling<'_> {
    fn refute(&mut self, assumed: Id, on: bool) -> Option<Vec<Inference>> {
        self.take(Source::Assumed(assumed, on), 0);
        (0..self.graph.lists.len()).for_each(|list| self.offer_list(list as u16));
        while let Some(Reverse((_, source, support))) = self.queue.pop() {
            let is_stale = match source {
                Source::Last(_, id) => self.is_true[usize::from(id)] || self.is_false(id),
                _ => self.facts.iter().any(|fact| fact.source == source),
            };
            if self.facts.len() == Facts::BITS as usize {
                return None;
            } else if !is_stale {
                self.take(source, support);
            }
            if let Source::DeadEnd(_) = source {
                return self.case();
            }
        }
        None
    }

    fn is_false(&self, id: Id) -> bool {
        self.ruled_out_by[usize::from(id)] != 0
    }

    /// The candidates that must be false first.
    fn needs(&self, source: Source) -> impl Iterator<Item = Id> + Clone {
        let (all, but) = match source {
            Source::DeadEnd(list) => (self.graph.members(list), None),
            Source::Last(list, id) => (self.graph.members(list), Some(id)),
            Source::Rule(rule) => (&self.rules[rule].needs[..], None),
            Source::Assumed(..) => (&[][..], None),
        };
        all.iter().copied().filter(move |&id| Some(id) != but)
    }

    fn take(&mut self, source: Source, support: Facts) {
        let (graph, own) = (self.graph, 1 << self.facts.len());
        let (lines, removed) = match source {
            Source::DeadEnd(_) => (1, Vec::new()),
            Source::Last(_, id) | Source::Assumed(id, true) => {
                self.is_true[usize::from(id)] = true;
                (1, graph.rivals(id, false).to_vec())
            }
            Source::Assumed(id, false) => (1, vec![id]),
            Source::Rule(rule) => {
                (lines_of(&self.rules[rule].lemma), self.rules[rule].removes.clone())
            }
        };
        self.facts.push(Fact { source, support: support | own, lines });
        removed.iter().for_each(|&id| self.ruled_out_by[usize::from(id)] |= own);
        for id in removed {
            graph.lists_of[usize::from(id)].iter().for_each(|&list| self.offer_list(list));
        }
        for rule in 0..self.rules.len() {
            if self.rules[rule].needs.iter().all(|&id| self.is_false(id)) {
                self.offer(Source::Rule(rule), lines_of(&self.rules[rule].lemma));
            }
        }
    }

    fn offer_list(&mut self, list: u16) {
        let mut left = self.graph.members(list).iter().filter(|&&id| !self.is_false(id));
        match (left.next(), left.next()) {
            (None, _) => self.offer(Source::DeadEnd(list), 0),
            (Some(&id), None) if self.is_true[usize::from(id)] => {}
            (Some(&id), None) if !self.graph.rivals(id, false).is_empty() => {
                self.offer(Source::Last(list, id), 1);
            }
            _ => {}
        }
    }

    /// A candidate that is false for several reasons takes the one that adds least.
    fn offer(&mut self, source: Source, own_lines: u32) {
        let lines = |facts: Facts| each(facts).map(|fact| self.facts[fact].lines).sum::<u32>();
        let reasons = self.needs(source).map(|id| self.ruled_out_by[usize::from(id)]);
        let sole = reasons.clone().filter(|it| it.is_power_of_two());
        let mut support = 1;
        for reasons in sole.chain(reasons) {
            if reasons & support == 0 {
                let supports = each(reasons).map(|fact| self.facts[fact].support);
                support |= supports.min_by_key(|&it| lines(it & !support)).unwrap_or(0);
            }
        }
        self.queue.push(Reverse((lines(support) + own_lines, source, support)));
    }

    /// From the assumption to the last fact, with one branch told to its end before the next.
    fn case(&self) -> Option<Vec<Inference>> {
        let (graph, end) = (self.graph, self.facts.len() - 1);
        let support = self.facts[end].support;
        let reason = |id: Id| (self.ruled_out_by[usize::from(id)] & support).trailing_zeros();
        let (mut order, mut gone) = (vec![0], Vec::new());
        self.visit(end, &reason, &mut order, &mut gone);
        let mut case = Vec::new();
        for fact in order {
            let mut add = |id: Id, on: bool, cause: Cause| {
                case.push(Inference { mark: graph.candidate(id), on, cause });
            };
            let last = |list: u16| Cause::Last(graph.lists[usize::from(list)]);
            let cause = match self.facts[fact].source {
                Source::DeadEnd(list) => {
                    let mut members = graph.members(list).iter();
                    add(*members.find(|&&id| !self.is_true[usize::from(id)])?, true, last(list));
                    continue;
                }
                Source::Assumed(id, false) => {
                    add(id, false, Cause::Assumed);
                    continue;
                }
                Source::Assumed(id, true) => {
                    add(id, true, Cause::Assumed);
                    Cause::Rival(graph.candidate(id))
                }
                Source::Last(list, id) => {
                    add(id, true, last(list));
                    Cause::Rival(graph.candidate(id))
                }
                Source::Rule(rule) => Cause::Lemma(self.rules[rule].lemma.clone()),
            };
            let own = gone.iter().filter(|&&id| reason(id) as usize == fact);
            own.for_each(|&id| add(id, false, cause.clone()));
        }
        Some(case)
    }

    /// Adds a fact to `order` after all that it rests on, and the false candidates used to `gone`.
    fn visit(
        &self,
        fact: usize,
        reason: &dyn Fn(Id) -> u32,
        order: &mut Vec<usize>,
        gone: &mut Vec<Id>,
    ) {
        if order.contains(&fact) {
            return;
        }
        for id in self.needs(self.facts[fact].source) {
            self.visit(reason(id) as usize, reason, order, gone);
            gone.extend((!gone.contains(&id)).then_some(id));
        }
        order.push(fact);
    }
}
