//! A clue as plain data, and the row that says all there is to know of its kind.

use super::figure::Figure;
use super::item::Item;
use super::options::Options;
use super::primitive::Primitive;
use crate::grid::message::Message;
use crate::grid::{Cell, CellSet, Grid, House, Shape};
use crate::message;
use alloc::{vec, vec::Vec};
use core::{cmp::Ordering, fmt};
use serde_json::Value;

/// Where the clues of a kind stand. It settles how they are read, written and entered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Site {
    Cell,
    /// Between two neighbours.
    Edge,
    /// Along cells in order.
    Line,
    /// On a set of cells.
    Region,
    /// Beyond an end of a row or a column, which it reads from there inward.
    Outside,
    /// Nowhere in particular: the rule is on or off.
    Everywhere,
}

/// Whether the clues of a kind have a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    Nothing,
    Optional,
    /// One that is not given is [`Kind::usual_value`].
    Usual,
    /// With none, the clue says nothing yet.
    Needed,
}

/// All that is particular to a kind of clue. Each file of `kinds/` fills one in, from [`Row::BARE`].
pub struct Row {
    /// In f-puzzles JSON.
    pub key: &'static str,
    /// The catalogue's entry `kind-NAME` is its label.
    pub name: &'static str,
    pub site: Site,
    pub takes: Takes,
    pub usual_value: fn(Shape) -> usize,
    /// Whether its line may come back to a cell.
    pub may_revisit: bool,
    /// Whether its cells differ and add up to its value. The rule of 45 works from these.
    pub is_cage: bool,
    /// Its cells, if it stands everywhere.
    pub covers: fn(Shape) -> CellSet,
    /// Its name as a house, if it holds each digit once. The iterator has the names that are free.
    pub house: fn(&Clue, &mut dyn Iterator<Item = House>) -> Option<House>,

    /// What a puzzle that has it is called: `Killer`.
    pub title: fn(&Clue) -> Message,
    /// The rule for a player, as a sentence.
    pub rule: fn(&Clue) -> Message,
    /// One clue, within a sentence: `the 15 cage at r1c1`.
    pub phrase: fn(&Clue) -> Message,
    /// Why it takes some options to others, in sentences. `None` leaves that to the plain step.
    pub reason: fn(&Clue, &Options, &Options) -> Option<Vec<Message>>,

    /// Refuses one that no grid could keep. It is known to stand where its kind does.
    pub check: fn(&Clue) -> Result<(), Message>,
    /// The plain check: how some digits break it. It must tell once its cells are full, and shares
    /// no code with `lower`, which the tests hold to it.
    pub breach: fn(&Clue, Setting, &Grid) -> Option<Breach>,
    /// The primitives that mean the same.
    pub lower: fn(&Clue, Setting) -> Vec<Primitive>,
    pub figures: fn(&Clue) -> Vec<Figure>,

    /// For a kind whose items are not like those of others with its site.
    pub notation: Option<Notation>,
    /// For a kind that SudokuPad does not draw: the key of a drawing, and the item that goes there.
    pub drawn_copy: fn(&Clue) -> Option<(&'static str, Value)>,
}

/// How an item of f-puzzles JSON is read, and how one is written.
pub struct Notation {
    pub read: fn(&Item) -> Result<Vec<Clue>, Message>,
    pub write: fn(&Clue) -> Value,
}

impl Row {
    /// A line that has no value and forbids nothing.
    pub const BARE: Self = Self {
        key: "",
        name: "",
        site: Site::Line,
        takes: Takes::Nothing,
        usual_value: |_| 0,
        may_revisit: false,
        is_cage: false,
        covers: Shape::cells,
        house: |_, _| None,
        title: |clue| clue.kind.label(),
        rule: |clue| clue.kind.label(),
        phrase: |clue| clue.kind.label(),
        reason: |_, _, _| None,
        check: |_| Ok(()),
        breach: |_, _, _| None,
        lower: |_, _| Vec::new(),
        figures: |_| Vec::new(),
        notation: None,
        drawn_copy: |_| None,
    };
}

/// The rest of a puzzle, once it has all been read. A negative rule needs it, to see where no clue is.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub clues: &'a [Clue],
    pub regions: &'a [CellSet],
}

/// Digits that break a clue.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breach {
    pub why: Message,
    pub cells: CellSet,
}

/// A row of the table of kinds, which is in `kinds/mod.rs`. They are ordered by key.
#[derive(Clone, Copy)]
pub struct Kind(pub(super) &'static Row);

impl Kind {
    /// In f-puzzles JSON.
    pub fn key(self) -> &'static str {
        self.0.key
    }

    pub fn site(self) -> Site {
        self.0.site
    }

    pub fn takes(self) -> Takes {
        self.0.takes
    }

    pub fn usual_value(self, shape: Shape) -> Option<usize> {
        (self.takes() == Takes::Usual).then(|| (self.0.usual_value)(shape))
    }

    /// For a tool or a switch: `White dot`.
    pub fn label(self) -> Message {
        Message::of("kind", self.0.name, "")
    }

    /// What its number is, if it takes one: `Sum`.
    pub fn value_label(self) -> Message {
        Message::of("kind", self.0.name, "value")
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.0, other.0)
    }
}

impl Eq for Kind {}

impl Ord for Kind {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other { Ordering::Equal } else { self.key().cmp(other.key()) }
    }
}

impl PartialOrd for Kind {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.key())
    }
}

/// Any rule beyond rows, columns and boxes. It may be absurd until it has passed [`Clue::check`].
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Clue {
    kind: Kind,
    shape: Shape,
    cells: CellSet,
    path: Vec<Cell>,
    /// Empty where it is just the first cell of the path.
    head: Vec<Cell>,
    value: Option<usize>,
}

impl Clue {
    /// The order of the cells counts only on a line, or from outside the grid.
    pub fn new(
        kind: Kind,
        shape: Shape,
        cells: impl IntoIterator<Item = Cell>,
        value: Option<usize>,
    ) -> Self {
        let mut path = Vec::from_iter(cells);
        let mut cells = CellSet::from_iter(path.iter().copied());
        match kind.site() {
            Site::Everywhere => {
                cells = (kind.0.covers)(shape);
                path = Vec::from_iter(cells);
            }
            Site::Region => {
                path.clear();
                path.extend(cells);
            }
            Site::Edge => path.sort_unstable(),
            Site::Cell | Site::Line | Site::Outside => {}
        }
        Self { kind, shape, cells, path, head: Vec::new(), value: None }.with_value(value)
    }

    pub fn everywhere(kind: Kind, shape: Shape) -> Self {
        Self::new(kind, shape, [], None)
    }

    /// Rows and columns count from 1 here, so that 0 and one more than the side are outside. `None`
    /// unless the spot is beyond an end of a row or a column.
    pub fn outside(
        kind: Kind,
        shape: Shape,
        [row, column]: [usize; 2],
        value: Option<usize>,
    ) -> Option<Self> {
        let side = shape.side();
        let is_inside = |number: usize| (1..=side).contains(&number);
        let (line, end) = if is_inside(row) { (row, column) } else { (column, row) };
        let cell = |step: usize| {
            let along = if end == 0 { step } else { side - 1 - step };
            if is_inside(row) { Cell::new(line - 1, along) } else { Cell::new(along, line - 1) }
        };
        (is_inside(line) && (end == 0 || end == side + 1))
            .then(|| Self::new(kind, shape, (0..side).map(cell), value))
    }

    #[must_use]
    pub fn with_value(mut self, value: Option<usize>) -> Self {
        let value = value.filter(|_| self.kind.takes() != Takes::Nothing);
        self.value = value.or(self.kind.usual_value(self.shape));
        self
    }

    /// See [`Self::head`].
    #[must_use]
    pub fn with_head(mut self, head: CellSet) -> Self {
        self.cells = head | self.path.iter().copied().collect();
        self.head = Vec::from_iter(head);
        if self.head == self.path[..self.path.len().min(1)] {
            self.head.clear();
        }
        self
    }

    #[inline]
    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    #[inline]
    pub fn cells(&self) -> CellSet {
        self.cells
    }

    /// Its cells: in their own order if they have one, and else in reading order.
    pub fn path(&self) -> &[Cell] {
        &self.path
    }

    /// The cells that its line is drawn from, such as an arrow's circle, in reading order.
    pub fn head(&self) -> &[Cell] {
        if self.head.is_empty() { &self.path[..self.path.len().min(1)] } else { &self.head }
    }

    /// The first and the last cell of its path.
    pub fn ends(&self) -> [Cell; 2] {
        [self.path.first(), self.path.last()].map(|end| end.copied().unwrap_or(Cell::new(0, 0)))
    }

    pub fn value(&self) -> Option<usize> {
        self.value
    }

    pub fn has_usual_value(&self) -> bool {
        self.value == self.kind.usual_value(self.shape)
    }

    /// What its cells add up to, if it is a cage that says so.
    #[inline]
    pub fn total(&self) -> Option<usize> {
        self.value.filter(|_| self.kind.0.is_cage)
    }

    /// Where it stands outside the grid, as [`Self::outside`] counts.
    pub fn outside_spot(&self) -> Option<[usize; 2]> {
        let (Site::Outside, [near, next, ..]) = (self.kind.site(), &self.path[..]) else {
            return None;
        };
        let back = |near: usize, next: usize| (2 * near + 1).checked_sub(next);
        Some([back(near.row(), next.row())?, back(near.column(), next.column())?])
    }

    /// What a puzzle that has it is called: `Killer`.
    pub fn title(&self) -> Message {
        (self.kind.0.title)(self)
    }

    /// The rule for a player, as a sentence.
    pub fn rule(&self) -> Message {
        (self.kind.0.rule)(self)
    }

    /// This one, within a sentence: `the 15 cage at r1c1`.
    pub fn name(&self) -> Message {
        (self.kind.0.phrase)(self)
    }

    /// Why it takes the options from `before` to `after`, as whole sentences.
    pub fn reason(&self, before: &Options, after: &Options) -> Vec<Message> {
        (self.kind.0.reason)(self, before, after)
            .unwrap_or_else(|| vec![self.rule(), message!("clue-nothing-else", clue = self.name())])
    }

    /// Refuses one that stands where its kind cannot, or that no grid could keep.
    pub fn check(&self) -> Result<(), Message> {
        if let Some(cell) = (self.cells - self.shape.cells()).first() {
            return Err(message!("rules-off-grid", cell, shape = self.shape));
        }
        if !self.stands_at_its_site() {
            return Err(message!("clue-misplaced", clue = self.name()));
        }
        let [first, last] = self.ends();
        if self.kind.site() == Site::Edge && !self.shape.neighbours(first).contains(last) {
            return Err(message!("clue-not-neighbours", clue = self.name()));
        }
        if self.kind.takes() == Takes::Needed && self.value.is_none() {
            return Err(message!("clue-lacks-value", clue = self.name()));
        }
        (self.kind.0.check)(self)
    }

    fn stands_at_its_site(&self) -> bool {
        let count = self.path.len();
        let is_plain = self.head.is_empty();
        match self.kind.site() {
            Site::Cell => is_plain && count == 1,
            Site::Edge => is_plain && count == 2,
            Site::Line if self.kind.0.may_revisit => {
                count > 0 && (is_plain || self.kind.0.notation.is_some())
            }
            Site::Line => is_plain && count > 0 && count == self.cells.len(),
            Site::Region | Site::Everywhere => is_plain,
            Site::Outside => {
                let due = |spot| Self::outside(self.kind, self.shape, spot, self.value);
                self.outside_spot().and_then(due).as_ref() == Some(self)
            }
        }
    }

    /// How these digits break it. It must have passed [`Self::check`].
    pub fn breach(&self, setting: Setting, grid: &Grid) -> Option<Breach> {
        (self.kind.0.breach)(self, setting, grid)
    }

    /// A breach in which all its digits have a part.
    pub(super) fn broken(&self, grid: &Grid, why: Message) -> Breach {
        Breach { why, cells: self.cells & grid.filled() }
    }

    /// The first of its cells that holds the same digit as one of that cell's `rivals`.
    pub(super) fn repeat(&self, grid: &Grid, rivals: impl Fn(Cell) -> CellSet) -> Option<Breach> {
        self.cells.iter().find_map(|cell| {
            let digit = grid.get(cell)?;
            let mut others = rivals(cell).without(cell).iter();
            let other = others.find(|&other| grid.get(other) == Some(digit))?;
            let why = message!("clue-repeat", cell, other, digit, clue = self.name());
            Some(Breach { why, cells: CellSet::from_iter([cell, other]) })
        })
    }

    /// The primitives that mean the same. It must have passed [`Self::check`].
    pub fn lower(&self, setting: Setting) -> Vec<Primitive> {
        (self.kind.0.lower)(self, setting)
    }

    pub fn figures(&self) -> Vec<Figure> {
        if self.stands_at_its_site() { (self.kind.0.figures)(self) } else { Vec::new() }
    }
}
