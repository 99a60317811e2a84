//! A puzzle as it is being copied from paper. Unlike a [`Puzzle`], it may be half drawn or absurd.

mod flaws;
mod save;
mod suspects;
#[cfg(test)]
mod tests;

pub use flaws::Flaw;
pub use suspects::Suspects;

use crate::formats::Snapshot;
use crate::grid::{Cell, CellSet, Digit, Grid, Shape};
use crate::puzzle::figure::{Figure, Pen, Tone, outline};
use crate::puzzle::{Clue, Kind, Puzzle, RulesBuilder, SharedRules};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

/// Whose a digit is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hand {
    Setter,
    Player,
}

/// The rules that can be switched on and off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Feature {
    Cages,
    Regions,
    Diagonals,
    Windows,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DrawnCage {
    pub cells: CellSet,
    pub total: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Draft {
    givens: Grid,
    placed: Grid,
    features: Vec<Feature>,
    cages: Vec<DrawnCage>,
    /// The jigsaw's regions so far. Each has all its cells, and none overlap.
    regions: Vec<CellSet>,
    /// What a pasted puzzle brought that cannot be edited: other rules, and a player's notes.
    rest: Snapshot,
}

impl Feature {
    pub const ALL: [Self; 4] = [Self::Cages, Self::Regions, Self::Diagonals, Self::Windows];

    /// Those that need no drawing.
    fn constraints(self, shape: Shape) -> Vec<Clue> {
        match self {
            Self::Diagonals => Clue::diagonals(shape).into(),
            Self::Windows => Clue::windows(shape),
            Self::Cages | Self::Regions => Vec::new(),
        }
    }

    pub fn suits(self, shape: Shape) -> bool {
        self != Self::Windows || !self.constraints(shape).is_empty()
    }
}

impl DrawnCage {
    fn constraint(self, shape: Shape) -> Clue {
        Clue::cage(shape, self.cells, self.total)
    }

    /// Whether its sum is too small as it stands, and could be the start of one that is not.
    pub fn awaits_a_digit(self, shape: Shape) -> bool {
        let is_possible = |total| Self { total, ..self }.constraint(shape).check().is_ok();
        let longer = |total| (0..10).any(|digit| is_possible(Some(10 * total + digit)));
        !is_possible(self.total) && self.total.is_some_and(longer)
    }
}

/// Rules with no boxes to speak of: the rows stand in for a jigsaw's regions until they are drawn.
fn rows(shape: Shape) -> Vec<CellSet> {
    shape.groups(Cell::row).collect()
}

/// `notes`, on another puzzle of its size.
fn with_notes(puzzle: &Puzzle, notes: &Snapshot) -> Snapshot {
    let mut snapshot = Snapshot::new(puzzle);
    for cell in puzzle.shape().cells() {
        snapshot.set_corner(cell, notes.corner(cell));
        snapshot.set_centre(cell, notes.centre(cell));
        snapshot.set_colour(cell, notes.colour(cell));
    }
    snapshot
}

impl Draft {
    /// A size that has no boxes starts as a jigsaw.
    pub fn empty(shape: Shape) -> Self {
        let has_boxes = Shape::CLASSIC.contains(&shape);
        Self {
            givens: Grid::empty(shape),
            placed: Grid::empty(shape),
            features: Vec::from_iter((!has_boxes).then_some(Feature::Regions)),
            cages: Vec::new(),
            regions: Vec::new(),
            rest: Snapshot::new(&Puzzle::empty(shape)),
        }
    }

    pub fn of(snapshot: &Snapshot) -> Self {
        let (rules, shape) = (snapshot.puzzle().rules(), snapshot.puzzle().shape());
        let mut rest = rules.to_builder();
        let mut draft = Self::empty(shape);
        (draft.givens, draft.placed) = (*snapshot.givens(), *snapshot.placed());
        draft.features.clear();

        let cages = rest.clues.extract_if(.., |it| it.kind() == Kind::CAGE);
        draft.cages = cages.map(|it| DrawnCage { cells: it.cells(), total: it.total() }).collect();
        draft.features.extend((!draft.cages.is_empty()).then_some(Feature::Cages));
        if rules.boxes().is_none() {
            draft.features.push(Feature::Regions);
            draft.regions = core::mem::replace(&mut rest.regions, RulesBuilder::new(shape).regions);
        }
        for feature in [Feature::Diagonals, Feature::Windows] {
            let wanted = feature.constraints(shape);
            let is_wanted = |it: &Clue| wanted.contains(it);
            let found = rest.clues.iter().filter(|it| is_wanted(it)).count();
            if found > 0 && found == wanted.len() {
                rest.clues.retain(|it| !is_wanted(it));
                draft.features.push(feature);
            }
        }
        let rest = rest.build().unwrap_or_else(|_| rules.clone());
        draft.rest = with_notes(&Puzzle::new(rest, Grid::empty(shape)), snapshot);
        draft
    }

    /// The start of a 9x9, from text that is not a whole puzzle.
    pub fn of_fragment(text: &str) -> Self {
        let mut draft = Self::empty(Shape::NINE);
        let symbols = text.chars().filter(|symbol| matches!(symbol, '0'..='9' | '.'));
        for (cell, symbol) in Shape::NINE.cells().iter().zip(symbols) {
            draft.givens.set(cell, Digit::from_symbol(symbol));
        }
        draft
    }

    /// An empty grid with the same features, where they suit it.
    pub fn cleared(&self, shape: Shape) -> Self {
        let mut draft = Self::empty(shape);
        self.features.iter().for_each(|&feature| draft.switch(feature, true));
        draft
    }

    pub fn shape(&self) -> Shape {
        self.givens.shape()
    }

    pub fn digits(&self, hand: Hand) -> &Grid {
        if hand == Hand::Setter { &self.givens } else { &self.placed }
    }

    /// The digits of both hands.
    pub fn grid(&self) -> Grid {
        let mut grid = self.givens;
        self.placed.entries().for_each(|entry| grid.set(entry.cell, Some(entry.digit)));
        grid
    }

    pub fn cages(&self) -> &[DrawnCage] {
        &self.cages
    }

    pub fn regions(&self) -> &[CellSet] {
        &self.regions
    }

    pub fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    /// Whether nothing has been entered but the size and the features.
    pub fn is_blank(&self) -> bool {
        *self == self.cleared(self.shape())
    }

    /// Switching a feature off drops its drawing.
    pub fn switch(&mut self, feature: Feature, on: bool) {
        let shape = self.shape();
        let had = |it: &Feature| if *it == feature { on && it.suits(shape) } else { self.has(*it) };
        self.features = Feature::ALL.into_iter().filter(had).collect();
        match feature {
            _ if on => {}
            Feature::Cages => self.cages.clear(),
            Feature::Regions if Shape::CLASSIC.contains(&shape) => self.regions.clear(),
            Feature::Regions => *self = self.cleared(Shape::NINE),
            Feature::Diagonals | Feature::Windows => {}
        }
    }

    /// A digit replaces one of either hand, but the player's blank leaves a given alone.
    pub fn write(&mut self, cell: Cell, digit: Option<Digit>, hand: Hand) {
        if hand == Hand::Setter || digit.is_some() {
            self.givens.set(cell, digit.filter(|_| hand == Hand::Setter));
        }
        self.placed.set(cell, digit.filter(|_| hand == Hand::Player));
    }

    /// The cells that a hand writes in, in the order of typing.
    pub fn lane(&self, hand: Hand) -> CellSet {
        let taken = if hand == Hand::Player { self.givens.filled() } else { CellSet::EMPTY };
        self.shape().cells() - taken
    }

    /// The cell of the lane that comes after `cell`, or before it.
    pub fn next_in_lane(&self, hand: Hand, cell: Cell, forward: bool) -> Option<Cell> {
        let mut lane = self.lane(hand).iter();
        match forward {
            true => lane.find(|other| other.slot() > cell.slot()),
            false => lane.take_while(|other| other.slot() < cell.slot()).last(),
        }
    }

    /// Moves the digits from `cell` onward by one place in the lane, to mend a blank too few or
    /// too many. What is pushed off the end, or moved onto, is lost.
    pub fn shift(&mut self, hand: Hand, cell: Cell, forward: bool) {
        if self.next_in_lane(hand, cell, forward).is_none() {
            return;
        }
        let before = self.clone();
        let moving = before.lane(hand).iter().filter(|other| other.slot() >= cell.slot());
        moving.clone().for_each(|from| self.write(from, None, hand));
        for from in moving {
            if let Some(to) = before.next_in_lane(hand, from, forward) {
                self.givens.set(to, before.givens.get(from));
                self.placed.set(to, before.placed.get(from));
            }
        }
        self.rest = Snapshot::new(self.rest.puzzle());
    }

    /// Takes the place of every cage that it overlaps.
    pub fn draw_cage(&mut self, cells: CellSet, total: Option<usize>) {
        self.erase(Feature::Cages, cells);
        self.cages.extend((!cells.is_empty()).then_some(DrawnCage { cells, total }));
    }

    /// Takes the place of every region that it overlaps, and the last region draws itself. False,
    /// with nothing changed, unless it has as many cells as a row.
    pub fn draw_region(&mut self, cells: CellSet) -> bool {
        let side = self.shape().side();
        if cells.len() == side {
            self.erase(Feature::Regions, cells);
            self.regions.push(cells);
            let left = self.uncovered(Feature::Regions);
            self.regions.extend((left.len() == side).then_some(left));
        }
        cells.len() == side
    }

    /// Rubs out the cages, or the regions, that have any of these cells.
    pub fn erase(&mut self, feature: Feature, cells: CellSet) {
        match feature {
            Feature::Cages => self.cages.retain(|cage| !cage.cells.intersects(cells)),
            _ => self.regions.retain(|region| !region.intersects(cells)),
        }
    }

    /// The cages, or the regions.
    pub fn pieces(&self, feature: Feature) -> Vec<CellSet> {
        match feature {
            Feature::Cages => self.cages.iter().map(|cage| cage.cells).collect(),
            _ => self.regions.clone(),
        }
    }

    /// The cells that are still in no cage, or in no region.
    pub fn uncovered(&self, feature: Feature) -> CellSet {
        let all = if self.has(feature) { self.shape().cells() } else { CellSet::EMPTY };
        self.pieces(feature).into_iter().fold(all, |left, piece| left - piece)
    }

    pub fn lacks_regions(&self) -> bool {
        !self.uncovered(Feature::Regions).is_empty()
    }

    /// All but the cages.
    fn houses(&self) -> RulesBuilder {
        let (shape, mut rules) = (self.shape(), self.rest.puzzle().rules().to_builder());
        if self.has(Feature::Regions) {
            rules.regions = if self.lacks_regions() { rows(shape) } else { self.regions.clone() };
        }
        rules.clues.extend(self.features.iter().flat_map(|it| it.constraints(shape)));
        rules
    }

    /// `None` while the rules make no sense: [`Self::flaw`] says why.
    pub fn puzzle(&self) -> Option<Puzzle> {
        let mut rules = Some(self.houses()).filter(|_| !self.lacks_regions())?;
        self.cages.iter().for_each(|cage| rules.add(cage.constraint(self.shape())));
        Some(Puzzle::new(rules.build().ok()?, self.givens))
    }

    /// The puzzle, with the player's digits and notes.
    pub fn snapshot(&self) -> Option<Snapshot> {
        let mut snapshot = with_notes(&self.puzzle()?, &self.rest);
        self.placed.entries().for_each(|entry| snapshot.place(entry));
        Some(snapshot)
    }

    /// For drawing and for finding clashes: what is not yet a rule is a mere outline. While it
    /// [lacks regions](Self::lacks_regions), the walls of these rules mean nothing.
    pub fn likeness(&self) -> Puzzle {
        let (shape, mut rules) = (self.shape(), self.houses());
        for cage in self.cages.iter().map(|cage| cage.constraint(shape)) {
            match cage.check() {
                Ok(()) => rules.add(cage),
                Err(_) => rules.sketches.extend(cage.figures()),
            }
        }
        if self.lacks_regions() {
            let wall = |&cells| {
                Figure::Loops(outline(cells, 0.0), None, Some(Pen::solid(Tone::Ink, 0.06)))
            };
            rules.sketches.extend(self.regions.iter().map(wall));
        }
        Puzzle::new(rules.build().unwrap_or_else(|_| SharedRules::classic(shape)), self.givens)
    }
}
