//! Arguments by contradiction and by cases, over the trails of single assumptions.

use super::argument::{Argument, Finds, Form, Inference, Keep, Rank, removed_by};
use super::graph::{Graph, Id, List};
use super::plan::{Branching, Effort, Reach};
use super::trail::{Follower, Trail};
use alloc::{vec, vec::Vec};
use core::{cmp::Reverse, iter::once};

/// The work grows as the cube of the inner chains, of which one through ties can have a hundred.
const SHORTENING_THROUGH_TIES: u64 = 4_000_000;

struct Judge<'a> {
    follower: Follower<'a>,
    finds: &'a mut Finds,
    base: u8,
}

pub fn search(graph: &Graph, plan: &Branching, finds: &mut Finds, effort: &mut Effort) {
    let wanted = |form| plan.forms.contains(&form);
    let by_cases = wanted(Form::Cell) || wanted(Form::Region);
    let mut judge = Judge { follower: Follower::new(graph, plan.reach), finds, base: plan.base };
    let (mut if_true, mut if_false) = (Trail::default(), Trail::default());
    let mut trails: Vec<Trail> = Vec::with_capacity(if by_cases { graph.len() } else { 0 });
    for id in graph.ids() {
        if effort.is_spent() {
            return;
        }
        let mates = graph.cell_mates(id).len();
        // A cell's only candidate is followed just in case it is one of a digit's places.
        let is_settled = graph.rivals(id, false).is_empty();
        if !is_settled {
            judge.follower.follow(id, true, &mut if_true, effort);
        }
        if mates > 0 && (wanted(Form::Contradiction) || wanted(Form::Either) && mates > 1) {
            judge.follower.follow(id, false, &mut if_false, effort);
            if wanted(Form::Contradiction) {
                judge.contradiction(&if_true);
                judge.contradiction(&if_false);
            }
            if wanted(Form::Either) && mates > 1 {
                judge.common_facts(Form::Either, None, &[&if_true, &if_false]);
            }
        }
        if by_cases {
            trails.push(core::mem::take(&mut if_true));
        }
    }
    let mut cases = Vec::new();
    for id in graph.ids().filter(|&id| graph.cell_mates(id).len() + 1 >= plan.least_candidates) {
        let forms = [Form::Cell, Form::Region, Form::Region, Form::Region];
        for (form, list) in forms.into_iter().zip(graph.lists_of[usize::from(id)]) {
            let members = graph.members(list);
            if wanted(form) && members[0] == id && members.len() > 1 {
                cases.clear();
                cases.extend(members.iter().map(|&member| &trails[usize::from(member)]));
                effort.spend(cases[0].facts().len());
                judge.common_facts(form, Some(list), &cases);
            }
        }
    }
}

/// For each candidate, how much would follow at once from its removal. What a cell loses counts
/// for more, the fewer candidates it has.
pub fn gains(graph: &Graph, effort: &mut Effort) -> Vec<u32> {
    let (mut follower, mut trail) = (Follower::new(graph, Reach::DYNAMIC), Trail::default());
    let gain = |id| {
        follower.follow(id, false, &mut trail, effort);
        let lost = trail.facts().iter().filter(|fact| !fact.on);
        lost.map(|fact| 60 / graph.cell_mates(fact.id).len().max(1) as u32).sum()
    };
    graph.ids().map(gain).collect()
}

/// Looks for contradictions among `suspects` until it has `enough`.
pub fn refute(
    graph: &Graph,
    reach: Reach,
    mut suspects: Vec<Id>,
    enough: usize,
    finds: &mut Finds,
    effort: &mut Effort,
) {
    let mut trail = Trail::default();
    suspects.retain(|&id| !graph.cell_mates(id).is_empty());
    if enough < suspects.len() {
        // The more that singles make of an assumption, the sooner it fails.
        let mut scout = Follower::new(graph, Reach::DYNAMIC);
        suspects.sort_by_cached_key(|&id| {
            scout.follow(id, true, &mut trail, effort);
            Reverse((trail.contradiction().is_some(), trail.facts().len()))
        });
    }
    let mut judge = Judge { follower: Follower::new(graph, reach), finds, base: 0 };
    let mut refuted = 0;
    for id in suspects {
        if refuted == enough || effort.is_spent() {
            return;
        }
        judge.follower.follow(id, true, &mut trail, effort);
        refuted += usize::from(trail.contradiction().is_some());
        judge.contradiction(&trail);
    }
}

/// Proves a nested refutation again from its own inner conclusions alone, and then tries to do
/// without each of them, the longest first.
pub fn shorten(
    graph: &Graph,
    reach: Reach,
    mut argument: Argument,
    effort: &mut Effort,
) -> Argument {
    let mut brief = Effort(SHORTENING_THROUGH_TIES);
    let effort = if graph.marks.ties.is_some() { &mut brief } else { effort };
    let id = graph.id(argument.cases[0][0].mark);
    let (mut trail, mut finds) = (Trail::default(), Finds::new(graph, Keep::Best));
    let mut judge = Judge { follower: Follower::new(graph, reach), finds: &mut finds, base: 0 };
    let mut inner: Vec<_> =
        argument.nested_chains().map(|(mark, chain)| (Reverse(chain.rank), mark)).collect();
    inner.sort_unstable();
    for dropped in once(None).chain(inner.into_iter().map(|(_, mark)| Some(mark))) {
        if effort.is_spent() {
            break;
        }
        let script = argument.nested_chains().map(|(mark, _)| mark);
        judge.follower.script = Some(script.filter(|&mark| Some(mark) != dropped).collect());
        judge.follower.follow(id, true, &mut trail, effort);
        judge.contradiction(&trail);
        if let Some(shorter) = judge.finds.best() {
            argument = shorter.clone();
        }
    }
    argument
}

impl Judge<'_> {
    fn contradiction(&mut self, trail: &Trail) {
        let Some(ends) = trail.contradiction() else { return };
        let assumed = trail.entry(0);
        let remove = removed_by(self.follower.graph, &assumed.id, !assumed.on);
        let rank = |size| Rank { cost: 0, size, form: Form::Contradiction };
        let least = ends.iter().map(|&end| u32::from(trail.entry(end).depth)).sum();
        if !self.finds.wants(rank(least), remove) {
            return;
        }
        let rank = rank(self.follower.size(ends.iter().map(|&end| (trail, end))));
        if self.finds.wants(rank, remove) {
            let cases = vec![self.follower.case(trail, &ends)];
            self.add(rank, None, cases, assumed.id, !assumed.on);
        }
    }

    /// Offers each fact that is on all the trails, the true candidates first.
    fn common_facts(&mut self, form: Form, split: Option<List>, trails: &[&Trail]) {
        let rank = |size| Rank { cost: 0, size, form };
        let shortest = trails.iter().map(|trail| trail.facts().len()).min();
        if shortest.is_none_or(|length| length < 2) {
            return;
        }
        for on in [true, false] {
            for fact in trails[0].facts().iter().filter(|fact| fact.on == on) {
                let depth = |trail: &&Trail| Some(trail.entry(trail.find(fact.id, on)?).depth);
                let least = trails.iter().try_fold(0, |sum, it| Some(sum + u32::from(depth(it)?)));
                let remove = removed_by(self.follower.graph, &fact.id, on);
                if !least.is_some_and(|least| self.finds.wants(rank(least), remove)) {
                    continue;
                }
                let ends = trails.iter().filter_map(|&it| Some((it, it.find(fact.id, on)?)));
                let rank = rank(self.follower.size(ends.clone()));
                if self.finds.wants(rank, remove) {
                    let cases =
                        ends.map(|(trail, end)| self.follower.case(trail, &[end])).collect();
                    self.add(rank, split, cases, fact.id, on);
                }
            }
        }
    }

    fn add(
        &mut self,
        rank: Rank,
        split: Option<List>,
        cases: Vec<Vec<Inference>>,
        id: Id,
        on: bool,
    ) {
        let graph = self.follower.graph;
        let argument = Argument {
            rank,
            base: self.base,
            split: split.map(|list| graph.lists[usize::from(list)]),
            cases,
            place: on.then(|| graph.candidate(id)),
            remove: removed_by(graph, &id, on).iter().map(|&id| graph.candidate(id)).collect(),
        };
        self.finds.add(graph, argument);
    }
}
