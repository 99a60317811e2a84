//! A finished chain as data, and the collector that keeps the best of them.

use super::covers::Cover;
use super::graph::{Graph, Id};
use super::{Premise, Tie};
use crate::grid::{Candidate, CellSet};
use crate::puzzle::Rules;
use alloc::{rc::Rc, vec, vec::Vec};

/// That a candidate is true (`on`) or false, and why.
#[derive(Clone, Debug)]
pub struct Inference {
    pub mark: Candidate,
    pub on: bool,
    pub cause: Cause,
}

#[derive(Clone, Debug)]
pub enum Cause {
    Assumed,
    /// This rival is true.
    Rival(Candidate),
    /// The others on this list are false.
    Last(Premise),
    Lemma(Rc<Lemma>),
}

/// A whole step that becomes possible under an assumption.
#[derive(Debug)]
pub enum Lemma {
    Cover(Cover),
    Chain(Argument),
    /// With the cells whose losses it needs.
    Tie(Rc<Tie>, CellSet),
    /// The same, of a tie that can no longer be kept. It is a chain's dead end.
    Broken(Rc<Tie>, CellSet),
}

impl Lemma {
    /// Visits each list that is taken to be complete, with a test of which members must be gone
    /// if they were not part of the argument.
    pub fn lists(&self, rules: &Rules, visit: &mut VisitList) {
        match self {
            Self::Cover(pattern) => {
                for &list in pattern.base() {
                    visit(list, &|mark| !pattern.covers(rules, mark));
                }
            }
            Self::Chain(argument) => argument.lists(rules, visit),
            Self::Tie(tie, needed) | Self::Broken(tie, needed) => {
                tie.open
                    .iter()
                    .for_each(|cell| visit(Premise::Cell(cell), &|_| needed.contains(cell)));
            }
        }
    }
}

type VisitList<'a> = dyn FnMut(Premise, &dyn Fn(Candidate) -> bool) + 'a;

/// In the order in which Sudoku Explainer prefers chains of equal length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    /// A candidate's being true and its being false lead to the same fact.
    Either,
    /// A plain chain or loop on one digit.
    OneDigit,
    /// A loop through cells with two candidates.
    Bivalue,
    /// A plain chain or loop with links of both kinds.
    Mixed,
    /// Every candidate of a cell leads to the same fact.
    Cell,
    /// Every place for a digit in a house leads to the same fact.
    Region,
    /// An assumption empties the list of the last inference.
    Contradiction,
}

/// Lower is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    /// Orders chains whose ratings start from different bases.
    pub cost: u64,
    /// The facts that each conclusion rests on, summed; Sudoku Explainer's complexity.
    pub size: u32,
    pub form: Form,
}

#[derive(Clone, Debug)]
pub struct Argument {
    pub rank: Rank,
    /// The rating in tenths, before the bonus for length.
    pub base: u8,
    /// The list whose members are the cases.
    pub split: Option<Premise>,
    /// Each runs from an assumption to its end, with every cause ahead of its effect.
    pub cases: Vec<Vec<Inference>>,
    pub place: Option<Candidate>,
    /// With a placement, the other candidates of its cell.
    pub remove: Vec<Candidate>,
}

/// The tenths that a chain's length adds: one for each of 4, 6, 8, 12, 16, 24... that it passes.
pub fn length_bonus(size: u32) -> u8 {
    let limits = (1..28).flat_map(|shift| [2 << shift, 3 << shift]);
    limits.take_while(|&limit| size > limit + 2).count() as u8
}

impl Argument {
    /// The Sudoku Explainer rating, in tenths.
    pub fn tenths(&self) -> u8 {
        self.base + length_bonus(self.rank.size)
    }

    pub fn lists(&self, rules: &Rules, visit: &mut VisitList) {
        let (start, end) = (&self.cases[0][0], self.cases[0].last());
        let is_loop = self.split.is_none()
            && start.on
            && end.is_some_and(|end| end.on && end.mark == start.mark);
        self.split.into_iter().for_each(|list| visit(list, &|_| true));
        for inference in self.cases.iter().flatten() {
            match &inference.cause {
                Cause::Last(list) => visit(*list, &|_| true),
                // A tie says which cells it needs within this argument, and not before it.
                Cause::Lemma(lemma) if matches!(**lemma, Lemma::Tie(..) | Lemma::Broken(..)) => {
                    lemma.lists(rules, &mut |list, _| visit(list, &|_| true));
                }
                Cause::Lemma(lemma) => lemma.lists(rules, visit),
                // Sudoku Explainer also reads a loop backwards, with its weak links as strong ones.
                &Cause::Rival(rival) if is_loop => {
                    let cell = Premise::Cell(rival.cell);
                    let houses = rules.homes(rival.cell).map(|it| Premise::Places(it, rival.digit));
                    let mut lists = [cell].into_iter().chain(houses);
                    if let Some(list) = lists.find(|list| list.includes(rules, inference.mark)) {
                        visit(list, &|_| true);
                    }
                }
                Cause::Assumed | Cause::Rival(_) => {}
            }
        }
    }

    /// Equal for two arguments that state the same facts.
    pub fn fingerprint(&self) -> u64 {
        let codes = self.cases.iter().flatten().map(|Inference { mark, on, .. }| {
            (mark.cell.slot() * 32 + mark.digit.index() * 2 + usize::from(*on)) as u64
        });
        let mix = |code: u64| crate::random::Rng::new(code).next_u64();
        codes.map(mix).fold(0, u64::wrapping_add)
    }

    /// The chains one level down, each with the candidate that it removes.
    pub fn nested_chains(&self) -> impl Iterator<Item = (Candidate, &Argument)> {
        self.cases.iter().flatten().filter_map(|inference| match &inference.cause {
            Cause::Lemma(lemma) => match &**lemma {
                Lemma::Chain(chain) => Some((inference.mark, chain)),
                _ => None,
            },
            _ => None,
        })
    }

    pub fn has_nested_chain(&self) -> bool {
        self.nested_chains().next().is_some()
    }

    /// The tie that a contradiction breaks.
    pub fn broken_tie(&self) -> Option<&Tie> {
        let Cause::Lemma(lemma) = &self.cases[0].last()?.cause else { return None };
        if let Lemma::Broken(tie, _) = &**lemma { Some(tie) } else { None }
    }

    /// The list that a contradiction leaves empty.
    pub fn dead_end(&self) -> Option<Premise> {
        match self.cases[0].last()?.cause {
            Cause::Last(list) if self.rank.form == Form::Contradiction => Some(list),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    /// The first of the best rank.
    Best,
    /// The best for each candidate that can be removed.
    Each,
}

pub struct Finds {
    pub keep: Keep,
    arguments: Vec<Argument>,
    /// For each candidate, the best argument against it.
    owners: Vec<Option<(Rank, usize)>>,
}

impl Finds {
    pub fn new(graph: &Graph, keep: Keep) -> Self {
        let owners = vec![None; if keep == Keep::Each { graph.len() } else { 0 }];
        Self { keep, arguments: Vec::new(), owners }
    }

    /// Whether an argument of this rank might be kept.
    #[inline]
    pub fn admits(&self, rank: Rank) -> bool {
        self.keep == Keep::Each || self.best().is_none_or(|best| rank < best.rank)
    }

    /// Whether an argument of this rank against these candidates would be kept.
    #[inline]
    pub fn wants(&self, rank: Rank, remove: &[Id]) -> bool {
        match self.keep {
            Keep::Best => self.admits(rank) && !remove.is_empty(),
            Keep::Each => remove.iter().any(|&id| self.beats_owner(rank, id)),
        }
    }

    fn beats_owner(&self, rank: Rank, id: Id) -> bool {
        self.owners[usize::from(id)].is_none_or(|(best, _)| rank < best)
    }

    /// Takes an argument that `wants` has approved.
    pub fn add(&mut self, graph: &Graph, argument: Argument) {
        if self.keep == Keep::Best {
            self.arguments.clear();
        } else {
            for id in argument.remove.iter().map(|&mark| graph.id(mark)) {
                if self.beats_owner(argument.rank, id) {
                    self.owners[usize::from(id)] = Some((argument.rank, self.arguments.len()));
                }
            }
        }
        self.arguments.push(argument);
    }

    /// The one that `Keep::Best` has kept so far.
    pub fn best(&self) -> Option<&Argument> {
        self.arguments.last()
    }

    /// Best first, and then in the order found.
    pub fn into_sorted(self) -> Vec<Argument> {
        let mut kept = vec![self.keep == Keep::Best; self.arguments.len()];
        self.owners.iter().flatten().for_each(|&(_, index)| kept[index] = true);
        let mut arguments: Vec<Argument> = self
            .arguments
            .into_iter()
            .zip(kept)
            .filter_map(|(it, kept)| kept.then_some(it))
            .collect();
        arguments.sort_by_key(|argument| argument.rank);
        arguments
    }
}

/// What is removed by knowing that a candidate is true, or false.
#[inline]
pub fn removed_by<'a>(graph: &'a Graph, id: &'a Id, on: bool) -> &'a [Id] {
    if on { graph.cell_mates(*id) } else { core::slice::from_ref(id) }
}
