//! The search for the shortest chain that rules out each candidate.

use super::links::{Node, StrongLink};
use crate::grid::{Candidate, CellSet, Position};
use crate::techniques::Search;
use alloc::collections::BTreeMap;
use alloc::{vec, vec::Vec};

/// Which chains count as a technique's own.
#[derive(Clone, Copy)]
pub(super) struct Form {
    /// Whether two digits of one cell make a weak link.
    pub weak_in_cells: bool,
    /// The kind of strong link that gives the technique its name.
    pub typical: fn(&StrongLink) -> bool,
    pub fewest_typical: usize,
    pub most_links: usize,
}

/// Nodes are known by their index.
pub(super) struct Graph {
    form: Form,
    links: Vec<StrongLink>,
    nodes: Vec<Node>,
    /// For each node, the cells that see all of it.
    seen_by: Vec<CellSet>,
    strong: Vec<Vec<Edge>>,
    weak: Vec<Vec<u32>>,
}

#[derive(Clone, Copy)]
struct Edge {
    link: u32,
    off: u32,
    on: u32,
    length: u8,
    typical: bool,
}

/// A chain in the making, as its last link and the visit before.
#[derive(Clone, Copy)]
struct Visit {
    edge: Edge,
    previous: Option<u32>,
    links: usize,
    /// Typical links so far, counted only as far as the form asks.
    stage: usize,
}

impl Graph {
    pub fn new(position: &Position, links: Vec<StrongLink>, form: Form) -> Self {
        let mut indices: BTreeMap<Node, u32> = BTreeMap::new();
        let (mut nodes, mut strong) = (Vec::new(), Vec::<Vec<Edge>>::new());
        for (index, link) in links.iter().enumerate() {
            let [off, on] = [link.off, link.on].map(|node| {
                *indices.entry(node).or_insert_with(|| {
                    nodes.push(node);
                    strong.push(Vec::new());
                    nodes.len() as u32 - 1
                })
            });
            let (length, typical) = (link.length() as u8, (form.typical)(link));
            let edge = Edge { link: index as u32, off, on, length, typical };
            let edges = &mut strong[off as usize];
            match edges.iter_mut().find(|old| old.on == on && old.typical == typical) {
                Some(old) if old.length > length => *old = edge,
                Some(_) => {}
                None => edges.push(edge),
            }
        }
        let shape = position.shape();
        let seen_by: Vec<CellSet> =
            nodes.iter().map(|node| shape.common_peers(node.cells)).collect();
        let mut by_digit = vec![Vec::new(); shape.side()];
        for (index, node) in nodes.iter().enumerate() {
            by_digit[node.digit.index()].push((index as u32, node.cells));
        }
        let weak_from = |(node, &seen): (&Node, &CellSet)| {
            let same_digit = by_digit[node.digit.index()].iter();
            let seen = same_digit.filter(|(_, cells)| cells.is_subset_of(seen));
            let mut excluded: Vec<u32> = seen.map(|&(index, _)| index).collect();
            if let Some(cell) = node.cells.single().filter(|_| form.weak_in_cells) {
                let others = position.candidates(cell).without(node.digit).iter();
                excluded.extend(others.filter_map(|digit| indices.get(&Node::at(cell, digit))));
            }
            excluded
        };
        let weak = nodes.iter().zip(&seen_by).map(weak_from).collect();
        Self { form, links, nodes, seen_by, strong, weak }
    }

    fn rules_out(&self, node: usize, target: Candidate) -> bool {
        let Node { digit, cells } = self.nodes[node];
        if digit == target.digit {
            self.seen_by[node].contains(target.cell)
        } else {
            self.form.weak_in_cells && cells == CellSet::of(target.cell)
        }
    }

    /// Hands `found` the shortest chain against each candidate, while the search still wants it.
    pub fn for_each_chain(&self, search: &mut Search, found: impl Fn(&mut Search, &[StrongLink])) {
        let mut walk = Walk::new(self);
        for target in search.position.all_candidates() {
            if let Some(links) = walk.shortest_against(target, search) {
                found(search, &links);
            }
        }
    }
}

/// Dijkstra's search over pairs of a node and a stage, with its buffers kept between targets.
struct Walk<'a> {
    graph: &'a Graph,
    visits: Vec<Visit>,
    by_length: Vec<Vec<u32>>,
    turned_off: Vec<bool>,
    shortest_on: Vec<usize>,
}

impl<'a> Walk<'a> {
    fn new(graph: &'a Graph) -> Self {
        let states = graph.nodes.len() * (graph.form.fewest_typical + 1);
        let (turned_off, shortest_on) = (vec![false; states], vec![usize::MAX; states]);
        Self { graph, visits: Vec::new(), by_length: Vec::new(), turned_off, shortest_on }
    }

    fn state(&self, node: u32, stage: usize) -> usize {
        stage * self.graph.nodes.len() + node as usize
    }

    /// Supposes the target true, and follows that until some node rules it out.
    fn shortest_against(&mut self, target: Candidate, search: &Search) -> Option<Vec<StrongLink>> {
        let graph = self.graph;
        self.visits.clear();
        self.by_length.iter_mut().for_each(Vec::clear);
        self.turned_off.fill(false);
        self.shortest_on.fill(usize::MAX);
        for node in (0..graph.nodes.len()).filter(|&node| graph.rules_out(node, target)) {
            self.turn_off(node as u32, None, 0);
        }
        let mut length = 0;
        while length < self.by_length.len() && search.wants(length) {
            while let Some(index) = self.by_length[length].pop() {
                let Visit { edge, links, stage, .. } = self.visits[index as usize];
                if self.shortest_on[self.state(edge.on, stage)] < length {
                    continue;
                }
                let is_complete = stage == graph.form.fewest_typical && links > 1;
                if is_complete && graph.rules_out(edge.on as usize, target) {
                    let edges = self.edges_back_from(Some(index));
                    let mut chain: Vec<_> =
                        edges.map(|edge| graph.links[edge.link as usize]).collect();
                    chain.reverse();
                    return Some(chain);
                }
                if links < graph.form.most_links {
                    for &next in &graph.weak[edge.on as usize] {
                        if !self.turned_off[self.state(next, stage)] {
                            self.turn_off(next, Some(index), length);
                        }
                    }
                }
            }
            length += 1;
        }
        None
    }

    fn edges_back_from(&self, last: Option<u32>) -> impl Iterator<Item = Edge> {
        let visit = |index: Option<u32>| index.map(|index| &self.visits[index as usize]);
        core::iter::successors(visit(last), move |later| visit(later.previous))
            .map(|visit| visit.edge)
    }

    /// Extends a chain by each strong link from `node`. A chain never meets a node twice, except
    /// that it may end on its first.
    fn turn_off(&mut self, node: u32, previous: Option<u32>, length: usize) {
        if self.edges_back_from(previous).any(|edge| edge.on == node || edge.off == node) {
            return;
        }
        let last = previous.map(|index| self.visits[index as usize]);
        let (links, stage) = last.map_or((0, 0), |visit| (visit.links, visit.stage));
        let state = self.state(node, stage);
        self.turned_off[state] = true;
        for &edge in &self.graph.strong[node as usize] {
            let stage = (stage + usize::from(edge.typical)).min(self.graph.form.fewest_typical);
            let (state, length) = (self.state(edge.on, stage), length + usize::from(edge.length));
            let repeats = |(back, old): (usize, Edge)| {
                old.on == edge.on || (old.off == edge.on && back + 1 < links)
            };
            if length >= self.shortest_on[state]
                || self.edges_back_from(previous).enumerate().any(repeats)
            {
                continue;
            }
            self.shortest_on[state] = length;
            if self.by_length.len() <= length {
                self.by_length.resize(length + 1, Vec::new());
            }
            self.by_length[length].push(self.visits.len() as u32);
            self.visits.push(Visit { edge, previous, links: links + 1, stage });
        }
    }
}
