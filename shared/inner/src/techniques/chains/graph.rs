//! The search for the shortest chain that rules out each candidate.

use super::links::{Node, StrongLink};
use crate::grid::{Candidate, Cell, CellSet, Digit};
use crate::puzzle::Position;
use crate::techniques::Search;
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
pub(super) struct Graph<'a> {
    position: &'a Position,
    form: Form,
    links: Vec<StrongLink>,
    nodes: Vec<Node>,
    /// The nodes of each digit, under their first cell.
    by_first_candidate: Vec<Vec<u32>>,
    strong: Vec<Vec<Edge>>,
    /// The far ends of all the weak links, and where each node's begin.
    weak: Vec<u32>,
    weak_starts: Vec<usize>,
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

impl<'a> Graph<'a> {
    pub fn new(position: &'a Position, links: Vec<StrongLink>, form: Form) -> Self {
        let rules = position.rules();
        let mut graph = Self {
            position,
            form,
            links: Vec::new(),
            nodes: Vec::new(),
            by_first_candidate: vec![Vec::new(); rules.shape().cell_count() * rules.side()],
            strong: Vec::new(),
            weak: Vec::new(),
            weak_starts: vec![0],
        };
        for (index, link) in links.iter().enumerate() {
            let (off, on) = (graph.index_of(link.off), graph.index_of(link.on));
            let (length, typical) = (link.length() as u8, (form.typical)(link));
            let edge = Edge { link: index as u32, off, on, length, typical };
            let edges = &mut graph.strong[off as usize];
            match edges.iter_mut().find(|old| old.on == on && old.typical == typical) {
                Some(old) if old.length > length => *old = edge,
                Some(_) => {}
                None => edges.push(edge),
            }
        }
        graph.links = links;
        let mut weak = Vec::with_capacity(8 * graph.nodes.len());
        for index in 0..graph.nodes.len() {
            graph.add_excluded_by(graph.nodes[index], &mut weak);
            graph.weak_starts.push(weak.len());
        }
        graph.weak = weak;
        graph
    }

    fn slot(&self, cell: Cell, digit: Digit) -> usize {
        let rules = self.position.rules();
        rules.shape().index_of(cell) * rules.side() + digit.index()
    }

    /// Adds the node if it is new.
    fn index_of(&mut self, node: Node) -> u32 {
        let slot = node.cells.first().map_or(0, |cell| self.slot(cell, node.digit));
        let alike = &mut self.by_first_candidate[slot];
        alike.iter().copied().find(|&index| self.nodes[index as usize] == node).unwrap_or_else(
            || {
                alike.push(self.nodes.len() as u32);
                self.nodes.push(node);
                self.strong.push(Vec::new());
                self.nodes.len() as u32 - 1
            },
        )
    }

    fn weak_from(&self, node: u32) -> &[u32] {
        &self.weak[self.weak_starts[node as usize]..self.weak_starts[node as usize + 1]]
    }

    /// The far ends of a node's weak links.
    fn add_excluded_by(&self, node: Node, excluded: &mut Vec<u32>) {
        let position = self.position;
        let mut add_within = |cells: CellSet, digit| {
            for cell in cells {
                let starting_here = self.by_first_candidate[self.slot(cell, digit)].iter();
                excluded.extend(
                    starting_here
                        .filter(|&&index| self.nodes[index as usize].cells.is_subset_of(cells)),
                );
            }
        };
        add_within(
            position.places(node.digit) & position.rules().common_peers(node.cells),
            node.digit,
        );
        if let Some(cell) = node.cells.single().filter(|_| self.form.weak_in_cells) {
            position
                .candidates(cell)
                .without(node.digit)
                .iter()
                .for_each(|digit| add_within(node.cells, digit));
        }
    }

    /// Hands `found` the shortest chain against each candidate, while the search still wants it.
    pub fn for_each_chain(&self, search: &mut Search, found: impl Fn(&mut Search, &[StrongLink])) {
        let mut walk = Walk::new(self);
        for target in search.position.all_candidates() {
            if !search.memory.is_known_true(target)
                && let Some(links) = walk.shortest_against(target, search)
            {
                found(search, &links);
            }
        }
    }
}

/// Dijkstra's search over pairs of a node and a stage, with its buffers kept between targets.
struct Walk<'a> {
    graph: &'a Graph<'a>,
    visits: Vec<Visit>,
    by_length: Vec<Vec<u32>>,
    turned_off: Vec<bool>,
    shortest_on: Vec<usize>,
    /// The nodes that the target excludes, as a list and by index.
    starts: Vec<u32>,
    excludes_target: Vec<bool>,
}

impl<'a> Walk<'a> {
    fn new(graph: &'a Graph) -> Self {
        let states = graph.nodes.len() * (graph.form.fewest_typical + 1);
        let (turned_off, shortest_on) = (vec![false; states], vec![usize::MAX; states]);
        Self {
            graph,
            visits: Vec::new(),
            by_length: Vec::new(),
            turned_off,
            shortest_on,
            starts: Vec::new(),
            excludes_target: Vec::new(),
        }
    }

    fn state(&self, node: u32, stage: usize) -> usize {
        stage * self.graph.nodes.len() + node as usize
    }

    /// Supposes the target true, and follows that until some node rules it out.
    fn shortest_against(&mut self, target: Candidate, search: &Search) -> Option<Vec<StrongLink>> {
        let graph = self.graph;
        self.starts.clear();
        graph.add_excluded_by(Node::at(target.cell, target.digit), &mut self.starts);
        if self.starts.is_empty() {
            return None;
        }
        self.visits.clear();
        self.by_length.iter_mut().for_each(Vec::clear);
        self.turned_off.fill(false);
        self.shortest_on.fill(usize::MAX);
        for index in 0..self.starts.len() {
            self.turn_off(self.starts[index], None, 0);
        }
        self.excludes_target.clear();
        self.excludes_target.extend(&self.turned_off[..graph.nodes.len()]);
        let mut length = 0;
        while length < self.by_length.len() && search.wants(length) {
            while let Some(index) = self.by_length[length].pop() {
                let Visit { edge, links, stage, .. } = self.visits[index as usize];
                if self.shortest_on[self.state(edge.on, stage)] < length {
                    continue;
                }
                let is_complete = stage == graph.form.fewest_typical && links > 1;
                if is_complete && self.excludes_target[edge.on as usize] {
                    let edges = self.edges_back_from(Some(index));
                    let mut chain: Vec<_> =
                        edges.map(|edge| graph.links[edge.link as usize]).collect();
                    chain.reverse();
                    return Some(chain);
                }
                if links < graph.form.most_links {
                    for &next in graph.weak_from(edge.on) {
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
