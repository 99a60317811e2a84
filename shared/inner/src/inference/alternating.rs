//! Plain chains and loops as Sudoku Explainer finds them: from each candidate, breadth first.
//!
//! A *hop* goes from a true candidate through a rival, now false, to the last candidate of one of
//! the rival's lists. One sweep over bit sets gives the length of every chain at once, so that only
//! the chains which are kept, and loops, need a search of their own.

use super::argument::{
    Argument, Cause, Finds, Form, Inference, Keep, Rank, length_bonus, removed_by,
};
use super::graph::{Graph, Id, List};
use super::plan::Effort;
use crate::grid::CellSet;
use alloc::{vec, vec::Vec};

const NO_CHAIN: u32 = u32::MAX;

pub fn search(graph: &Graph, finds: &mut Finds, effort: &mut Effort) {
    for form in [Form::OneDigit, Form::Bivalue, Form::Mixed] {
        let loop_base = if form == Form::Mixed { 70 } else { 65 };
        let longest = 2 * graph.len() as u32;
        let limit = longest_with(longest, |size| finds.admits(rank(form, loop_base, size)));
        if limit >= 4 {
            Pass::new(graph, form, loop_base).run(limit, finds, effort);
        }
    }
}

/// The original adds its tenths in floating point, and the rounding decides some ties.
fn rank(form: Form, base: u8, size: u32) -> Rank {
    let bonus = (0..length_bonus(size)).fold(0.0, |sum, _| sum + 0.1);
    Rank { cost: (f64::from(base) / 10.0 + bonus).to_bits(), size, form }
}

/// The largest even size up to `limit` that passes a test which only gets harder.
fn longest_with(limit: u32, test: impl Fn(u32) -> bool) -> u32 {
    if test(limit) {
        limit
    } else {
        (4..limit).step_by(2).find(|&size| !test(size)).unwrap_or(limit) - 2
    }
}

#[derive(Clone, Copy, Default)]
struct Hop {
    from: Id,
    through: Id,
    list: List,
    to: Id,
}

/// Slices of one vector, one for each candidate.
struct Hops {
    all: Vec<Hop>,
    starts: Vec<u32>,
}

impl Hops {
    /// The strong links of each candidate, as hops that start and pass there.
    fn links(graph: &Graph, form: Form) -> Self {
        let kinds = match form {
            Form::OneDigit => 1..4,
            Form::Bivalue => 0..1,
            _ => 0..4,
        };
        let (mut all, mut starts) = (Vec::with_capacity(2 * graph.len()), Self::first_start(graph));
        for id in graph.ids() {
            let start = all.len();
            for &list in &graph.lists_of[usize::from(id)][kinds.clone()] {
                if let Some(to) = graph.remaining[usize::from(list)].without(id).last()
                    && all[start..].iter().all(|link: &Hop| link.to != to)
                {
                    all.push(Hop { from: id, through: id, list, to });
                }
            }
            starts.push(all.len() as u32);
        }
        Self { all, starts }
    }

    /// The hops from each candidate. Some lead straight back to it.
    fn over(graph: &Graph, form: Form, links: &Self) -> Self {
        const MOST_LINKS: usize = 4;
        let rivals = |id| graph.rivals(id, form == Form::OneDigit);
        let count: usize = links.all.iter().map(|link| rivals(link.through).len()).sum();
        // Copying a fixed number of links, and keeping those that count, avoids a jump.
        let padded = [&links.all[..], &[Hop::default(); MOST_LINKS]].concat();
        let (mut all, mut starts) =
            (vec![Hop::default(); count + MOST_LINKS], Self::first_start(graph));
        let mut end = 0;
        for from in graph.ids() {
            for rival in rivals(from).iter().map(|&rival| usize::from(rival)) {
                let (first, next) =
                    (links.starts[rival] as usize, links.starts[rival + 1] as usize);
                for (hop, &link) in
                    all[end..][..MOST_LINKS].iter_mut().zip(&padded[first..][..MOST_LINKS])
                {
                    *hop = Hop { from, ..link };
                }
                end += next - first;
            }
            starts.push(end as u32);
        }
        all.truncate(count);
        Self { all, starts }
    }

    fn first_start(graph: &Graph) -> Vec<u32> {
        let mut starts = Vec::with_capacity(graph.len() + 1);
        starts.push(0);
        starts
    }

    #[inline]
    fn of(&self, id: Id) -> &[Hop] {
        &self.all[self.starts[usize::from(id)] as usize..self.starts[usize::from(id) + 1] as usize]
    }
}

/// The search with one choice of links.
struct Pass<'a> {
    graph: &'a Graph<'a>,
    form: Form,
    loop_base: u8,
    links: Hops,
    hops: Hops,
    /// The true candidates of the current search in order, each with its chain's size.
    queue: Vec<(Id, u32)>,
    reached_by: Vec<Option<Hop>>,
}

impl<'a> Pass<'a> {
    fn new(graph: &'a Graph<'a>, form: Form, loop_base: u8) -> Self {
        let links = Hops::links(graph, form);
        let hops = Hops::over(graph, form, &links);
        let (queue, reached_by) = (Vec::with_capacity(graph.len()), vec![None; graph.len()]);
        Self { graph, form, loop_base, links, hops, queue, reached_by }
    }

    fn run(&mut self, mut limit: u32, finds: &mut Finds, effort: &mut Effort) {
        let (graph, form, loop_base) = (self.graph, self.form, self.loop_base);
        // Whatever a loop removes, a chain of one more hop removes too.
        let sizes = self.chain_sizes(limit + 2, finds.keep == Keep::Best, effort);
        let Some(&shortest) = sizes.iter().flatten().min().filter(|&&size| size != NO_CHAIN) else {
            return;
        };
        let chain_base = if form == Form::Mixed { 70 } else { 66 };
        if finds.keep == Keep::Best && form != Form::Bivalue {
            let rival = rank(form, chain_base, shortest);
            limit = longest_with(limit, |size| rank(form, loop_base, size) <= rival);
        }
        for id in graph.ids().filter(|&id| !graph.cell_mates(id).is_empty()) {
            limit = longest_with(limit, |size| finds.admits(rank(form, loop_base, size)));
            if limit + 2 >= shortest && !self.links.of(id).is_empty() {
                self.find_loops(id, limit, finds);
                effort.spend(self.queue.len());
            }
            for (on, size) in [false, true].into_iter().zip(sizes[usize::from(id)]) {
                if size == NO_CHAIN || form == Form::Bivalue {
                    continue;
                }
                let (rank, remove) = (rank(form, chain_base, size), removed_by(graph, &id, on));
                if finds.wants(rank, remove) {
                    let case = self.chain(id, on);
                    effort.spend(self.queue.len());
                    let place = on.then(|| graph.candidate(id));
                    finds.add(
                        graph,
                        Argument { place, ..self.argument(rank, chain_base, case, remove) },
                    );
                }
            }
        }
    }

    /// The size of the shortest chain by which each candidate proves itself false, and true.
    fn chain_sizes(&self, mut limit: u32, least_only: bool, effort: &mut Effort) -> Vec<[u32; 2]> {
        let graph = self.graph;
        let mut sizes = vec![[NO_CHAIN; 2]; graph.len()];
        let linked: Vec<Id> = graph.ids().filter(|&id| !self.links.of(id).is_empty()).collect();
        for targets in linked.chunks(u128::BITS as usize) {
            // Sets of targets: a candidate itself, its rivals, and those that it makes true.
            let (mut own, mut rivals) = (vec![0u128; graph.len()], vec![0u128; graph.len()]);
            for (bit, &id) in targets.iter().enumerate() {
                own[usize::from(id)] = 1 << bit;
                for &rival in graph.rivals(id, self.form == Form::OneDigit) {
                    rivals[usize::from(rival)] |= 1 << bit;
                }
            }
            let (mut reach, mut before) = (own.clone(), vec![0; graph.len()]);
            let mut size = 4;
            while size <= limit && reach != before {
                before.copy_from_slice(&reach);
                for hop in &self.hops.all {
                    reach[usize::from(hop.from)] |= before[usize::from(hop.to)];
                }
                effort.spend(self.hops.all.len() / 8);
                let mut note = |id: usize, on: usize| {
                    sizes[id][on] = sizes[id][on].min(size);
                    limit = if least_only { size } else { limit };
                };
                (0..graph.len())
                    .filter(|&id| reach[id] & rivals[id] != 0)
                    .for_each(|id| note(id, 0));
                for link in &self.links.all {
                    if reach[usize::from(link.to)] & own[usize::from(link.from)] != 0 {
                        note(link.from.into(), 1);
                    }
                }
                size += 2;
            }
        }
        sizes
    }

    /// Starts a search from a candidate that is supposed true, or false.
    fn start(&mut self, id: Id, on: bool) {
        self.queue.drain(..).for_each(|(id, _)| self.reached_by[usize::from(id)] = None);
        let itself = [Hop { from: id, through: id, list: 0, to: id }];
        for &hop in if on { &itself } else { self.links.of(id) } {
            self.reached_by[usize::from(hop.to)] = Some(hop);
            self.queue.push((hop.to, 2));
        }
    }

    #[inline]
    fn expand(&mut self, (id, size): (Id, u32)) {
        for &hop in self.hops.of(id) {
            let reached_by = &mut self.reached_by[usize::from(hop.to)];
            if reached_by.is_none() {
                *reached_by = Some(hop);
                self.queue.push((hop.to, size + 2));
            }
        }
    }

    /// The hops that led to a true candidate, last first. The start is one with no rival to pass.
    fn path(&self, id: Id) -> impl Iterator<Item = Hop> + Clone {
        let before =
            |hop: &Hop| self.reached_by[usize::from(hop.from)].filter(|_| hop.from != hop.through);
        core::iter::successors(self.reached_by[usize::from(id)], before)
    }

    /// The first chain that proves a candidate true, or false, from the opposite.
    fn chain(&mut self, id: Id, on: bool) -> Vec<Inference> {
        self.start(id, !on);
        let rivals = self.graph.rivals(id, self.form == Form::OneDigit);
        let mut next = 0;
        while let Some(&(last, size)) = self.queue.get(next) {
            if on && last == id || !on && rivals.contains(&last) {
                let mut case = self.inferences(self.path(last));
                let (mark, cause) =
                    (self.graph.candidate(id), Cause::Rival(self.graph.candidate(last)));
                case.extend((!on).then_some(Inference { mark, on, cause }));
                return case;
            }
            self.expand((last, size));
            next += 1;
        }
        unreachable!("the sweep found a chain that the search did not")
    }

    fn inferences(&self, path: impl Iterator<Item = Hop>) -> Vec<Inference> {
        let graph = self.graph;
        let mut case = Vec::new();
        let mut add = |id, on, cause| case.push(Inference { mark: graph.candidate(id), on, cause });
        for Hop { from, through, list, to } in path {
            if to == through {
                add(to, true, Cause::Assumed);
                continue;
            }
            add(to, true, Cause::Last(graph.lists[usize::from(list)]));
            let rival = Cause::Rival(graph.candidate(from));
            add(through, false, if from == through { Cause::Assumed } else { rival });
        }
        case.reverse();
        case
    }

    fn find_loops(&mut self, source: Id, limit: u32, finds: &mut Finds) {
        self.start(source, true);
        let mut next = 0;
        while let Some(&(last, size)) = self.queue.get(next) {
            next += 1;
            for &closing in self.hops.of(last).iter().filter(|hop| hop.to == source) {
                if last != source && self.path(last).all(|hop| hop.through != closing.through) {
                    self.offer_loop(closing, size, finds);
                }
            }
            if size < limit {
                self.expand((last, size));
            }
        }
    }

    fn offer_loop(&self, closing: Hop, size: u32, finds: &mut Finds) {
        let (graph, rules) = (self.graph, self.graph.marks.rules());
        let rank = rank(self.form, self.loop_base, size);
        if !finds.admits(rank) {
            return;
        }
        let hops = core::iter::once(closing).chain(self.path(closing.from));
        let marks = (hops.clone().filter(|hop| hop.to != hop.through))
            .map(|hop| [hop.to, hop.through].map(|id| graph.candidate(id)));
        let (mut cells, mut seen) = (CellSet::EMPTY, [[CellSet::EMPTY; 2]; 16]);
        for (side, mark) in marks.flat_map(|pair| pair.into_iter().enumerate()) {
            cells.insert(mark.cell);
            seen[mark.digit.index()][side] |= rules.peers(mark.cell);
        }
        let mut remove = Vec::new();
        for (digit, [by_true, by_false]) in rules.digits().iter().zip(seen) {
            let marks = ((by_true & by_false) - cells).iter().map(|cell| cell.with(digit));
            let present = marks.filter(|mark| graph.marks.candidates(mark.cell).contains(digit));
            remove.extend(present.map(|mark| graph.id(mark)));
        }
        if finds.wants(rank, &remove) {
            finds.add(graph, self.argument(rank, self.loop_base, self.inferences(hops), &remove));
        }
    }

    fn argument(&self, rank: Rank, base: u8, case: Vec<Inference>, remove: &[Id]) -> Argument {
        let remove = remove.iter().map(|&id| self.graph.candidate(id)).collect();
        Argument { rank, base, split: None, cases: vec![case], place: None, remove }
    }
}
