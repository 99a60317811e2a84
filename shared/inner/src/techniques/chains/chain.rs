//! What a chain proves, and how it reads.
//!
//! Strong links alternate with weak ones. If the first node is false the last is true, so at least
//! one of the two holds.

use super::links::{Bond, Node, StrongLink};
use crate::grid::{CellSet, DigitSet};
use crate::puzzle::Position;
use crate::techniques::almost_locked::digits_of;
use crate::techniques::{Beat, Effect, Proof, Role, Strength, words};
use alloc::{format, string::String, vec::Vec};

/// At least one strong link; each is joined to the next by a weak link.
pub(in crate::techniques) struct Chain<'a> {
    pub position: &'a Position,
    pub links: &'a [StrongLink],
}

impl Chain<'_> {
    fn ends(&self) -> (Node, Node) {
        (self.links[0].off, self.links[self.links.len() - 1].on)
    }

    fn is_loop(&self) -> bool {
        let (first, last) = self.ends();
        last.excludes(self.position.rules(), first)
    }

    /// Sets that overlap are sound but hard to follow, so they count for more.
    pub fn length(&self) -> usize {
        const OVERLAP: usize = 3;
        let (mut length, mut used) = (0, CellSet::EMPTY);
        for link in self.links {
            length += link.length();
            if let Bond::Cells(cells) = link.bond {
                length += OVERLAP * usize::from(used.intersects(cells));
                used |= cells;
            }
        }
        length
    }

    /// What follows from the two ends alone.
    pub fn effect_of_ends(&self) -> Effect {
        let (first, last) = self.ends();
        Effect::remove(first.clashes_with_both(self.position, last))
    }

    /// All that follows: more, if the chain ends where it began or closes into a loop.
    pub fn effect(&self) -> Effect {
        let (position, (first, last)) = (self.position, self.ends());
        if let Some(cell) = first.cells.single().filter(|_| first == last) {
            return Effect::place(cell.with(first.digit));
        }
        let mut effect = self.effect_of_ends();
        if self.is_loop() {
            // A loop has as many weak links as strong, so exactly one end of every link is true.
            for pair in self.links.windows(2) {
                effect.remove.extend(pair[0].on.clashes_with_both(position, pair[1].off));
            }
            for link in self.links {
                let Bond::Cells(cells) = link.bond else { continue };
                for digit in
                    digits_of(position, cells).without(link.off.digit).without(link.on.digit)
                {
                    let node = Node { digit, cells: cells & position.places(digit) };
                    effect.remove.extend(node.clashes_with_both(position, node));
                }
            }
        }
        effect
    }

    /// The proof of `effect`, with a line for each strong link.
    pub fn proof(&self) -> Proof {
        let (first, last) = self.ends();
        let (start, end) = (holds(first), holds(last));
        let reason = if first.digit == last.digit && last.cells.is_subset_of(first.cells) {
            let ending = match first.is_group() {
                true => format!(" No cell that sees them all can be {}.", first.digit),
                false => String::new(),
            };
            format!(
                "Suppose that {}. The chain then shows that {end} after all.{ending}",
                fails(first)
            )
        } else if self.is_loop() {
            let sets = match self.links.iter().any(StrongLink::is_through_set) {
                true => " Each set of cells on the loop must also hold all its other digits.",
                false => "",
            };
            format!(
                "Either {start} or, by the chain, {end}. Both cannot hold, so the chain is a \
                 loop, and each of its links has one true end. Whatever clashes with both ends \
                 of a link is false.{sets}"
            )
        } else if first.digit == last.digit {
            let whom = if first.is_group() || last.is_group() { "all of these" } else { "both" };
            let digit = first.digit;
            format!(
                "Either {start} or, by the chain, {end}. No cell that sees {whom} can be {digit}."
            )
        } else {
            let victims = self.effect_of_ends().remove.into_iter();
            let victims = words::and(victims.map(|it| format!("{} in {}", it.digit, it.cell)));
            format!("Either {start} or, by the chain, {end}. Each rules out {victims}.")
        };
        let mut proof = self.drawn(reason, self.is_loop());
        proof.lines = self.lines().into_iter().map(Into::into).collect();
        proof.pattern.beats = self.beats();
        proof.pattern.sets = self.sets();
        proof
    }

    fn sets(&self) -> Vec<CellSet> {
        let cells = |link: &StrongLink| match link.bond {
            Bond::Cells(cells) if link.is_through_set() => Some(cells),
            _ => None,
        };
        self.links.iter().filter_map(cells).collect()
    }

    fn beats(&self) -> Vec<Beat> {
        let beat = |(index, link): (usize, &StrongLink)| {
            let (off, on) = (link.off.candidates(), link.on.candidates());
            let mut beat =
                Beat::default().marking(off.clone(), Role::Off).marking(on.clone(), Role::On);
            if let Some(previous) = self.links[..index].last() {
                beat = beat.linking(previous.on.candidates(), off.clone(), Strength::Weak);
            }
            if let Bond::Cells(cells) = link.bond {
                let others = self.position.all_candidates().filter(|it| cells.contains(it.cell));
                beat = beat.marking(others, Role::Key);
            }
            beat.linking(off, on, Strength::Strong)
        };
        self.links.iter().enumerate().map(beat).collect()
    }

    /// The proof of `effect_of_ends`, for a pattern that is short enough to have words of its own.
    pub fn proof_in_words(&self, reason: String) -> Proof {
        let (mut proof, (first, last)) = (self.drawn(reason, false), self.ends());
        // Such words suppose nothing, and say only that one of the ends is true.
        let ends = [first.candidates(), last.candidates()].concat();
        for mark in &mut proof.pattern.marks {
            mark.role = if ends.contains(&mark.candidate) { Role::On } else { Role::Key };
        }
        proof
    }

    fn drawn(&self, reason: String, closed: bool) -> Proof {
        let position = self.position;
        let mut proof = Proof::as_written(reason);
        for (index, link) in self.links.iter().enumerate() {
            proof = match link.bond {
                Bond::House(house) => proof.on_house(house, DigitSet::of(link.off.digit)),
                Bond::Cells(cells) => proof.on_cells(cells),
            };
            proof = proof
                .marking(position, DigitSet::of(link.off.digit), link.off.cells, Role::Off)
                .marking(position, DigitSet::of(link.on.digit), link.on.cells, Role::On)
                .linking(link.off.candidates(), link.on.candidates(), Strength::Strong);
            if let Some(next) = self.links.get(index + 1).or(self.links.first().filter(|_| closed))
            {
                proof = proof.linking(link.on.candidates(), next.off.candidates(), Strength::Weak);
            }
        }
        for link in self.links {
            if let Bond::Cells(cells) = link.bond {
                proof = proof.marking(position, position.rules().digits(), cells, Role::Key);
            }
        }
        let terms: Vec<String> = self.links.iter().map(|link| eureka(position, link)).collect();
        proof.eureka = Some(terms.join(" - ") + if closed { " - loop" } else { "" });
        proof
    }

    pub fn lines(&self) -> Vec<String> {
        let line = |(index, link): (usize, &StrongLink)| {
            let (off, digit) = (fails(link.off), link.on.digit);
            let on = match link.bond {
                Bond::House(house) => {
                    format!("the {digit} of {house} is in {}", words::or(link.on.cells))
                }
                Bond::Cells(_) if !link.is_through_set() => {
                    format!("it is {digit}")
                }
                Bond::Cells(cells) => {
                    let earlier = self.links[..index].iter().filter(|it| it.is_through_set());
                    link.set_outcome(self.position, cells, earlier.count())
                }
            };
            if index == 0 {
                format!("If {off}, then {on}.")
            } else {
                format!("Then {off}, so {on}.")
            }
        };
        self.links.iter().enumerate().map(line).collect()
    }
}

impl StrongLink {
    /// What an almost locked set does without the link's first digit. `number` counts the sets
    /// that the step has named before.
    pub fn set_outcome(&self, position: &Position, cells: CellSet, number: usize) -> String {
        let subject = format!("set {} ({})", words::letter(number), words::and(cells));
        let digits = words::and(digits_of(position, cells).without(self.off.digit));
        let home =
            if self.on.cells == cells { "one of them".into() } else { words::or(self.on.cells) };
        format!("{subject} must hold {digits}, with the {} in {home}", self.on.digit)
    }
}

/// `r1c2 is 5`, or `one of r1c2 and r1c3 is 5`.
pub(in crate::techniques) fn holds(node: Node) -> String {
    let one_of = if node.is_group() { "one of " } else { "" };
    format!("{one_of}{} is {}", words::and(node.cells), node.digit)
}

fn fails(Node { digit, cells }: Node) -> String {
    match cells.len() {
        1 => format!("{} is not {digit}", words::and(cells)),
        2 => format!("neither {} is {digit}", words::or(cells).replace(" or ", " nor ")),
        _ => format!("none of {} is {digit}", words::and(cells)),
    }
}

/// `(5)r1c2 = (5)r1c78` in a house, `(5=7)r1c2` in a cell, `(5=237)r1c234` in a set.
fn eureka(position: &Position, StrongLink { off, on, bond }: &StrongLink) -> String {
    match *bond {
        Bond::House(_) => {
            format!(
                "({0}){1} = ({0}){2}",
                off.digit,
                words::compact(off.cells),
                words::compact(on.cells)
            )
        }
        Bond::Cells(cells) => {
            let others = digits_of(position, cells).without(off.digit).without(on.digit);
            format!("({}={others}{}){}", off.digit, on.digit, words::compact(cells))
        }
    }
}
