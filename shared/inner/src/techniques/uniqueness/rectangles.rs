//! Deadly patterns of four cells, in two rows, two columns and two boxes.

use super::deadly::Deadly;
use crate::grid::{Cell, CellSet, Digit, DigitSet, House, HouseKind};
use crate::message;
use crate::puzzle::Position;
use crate::techniques::{Effect, Proof, Search, Technique};
use alloc::vec::Vec;

/// Each rectangle out of `cells` that has `corner`, as that corner, the cell in its row, the
/// opposite corner and the cell in its column.
fn rectangles(
    position: &Position,
    corner: Cell,
    cells: CellSet,
) -> impl Iterator<Item = [Cell; 4]> {
    let rules = position.rules();
    let [block, row, column] = rules.homes(corner).map(|house| rules.cells_of(house));
    (cells & row).without(corner).iter().flat_map(move |beside| {
        (cells & column).without(corner).iter().filter_map(move |below| {
            let opposite = Cell::new(below.row(), beside.column());
            let spans_two_boxes = block.contains(beside) != block.contains(below);
            (spans_two_boxes && cells.contains(opposite))
                .then_some([corner, beside, opposite, below])
        })
    })
}

pub(in crate::techniques) fn unique_rectangle(search: &mut Search) {
    let position = search.position;
    for corner in position.empty_cells() {
        let pair = position.candidates(corner);
        if pair.len() != 2 {
            continue;
        }
        let cells = pair.iter().fold(CellSet::EMPTY, |cells, digit| cells | position.places(digit));
        for corners in rectangles(position, corner, cells) {
            // Where marks are missing, the two digits must still fit one way round.
            let fits = |digit| {
                let turns = [DigitSet::of(digit), pair.without(digit)].into_iter().cycle();
                corners
                    .iter()
                    .zip(turns)
                    .all(|(&cell, turn)| position.candidates(cell).intersects(turn))
            };
            if !pair.iter().any(fits) {
                continue;
            }
            let pattern = Deadly::of_pair(position, CellSet::from_iter(corners), pair);
            let in_line = pattern.exit_houses().next().is_some();
            match search.technique {
                Technique::UniqueRectangle1 => pattern.one_exit(search),
                Technique::UniqueRectangle2 if in_line => pattern.one_digit(search),
                Technique::UniqueRectangle3 => pattern.subset(search),
                Technique::UniqueRectangle4 => pattern.locked_digit(search),
                Technique::UniqueRectangle5 if !in_line => pattern.one_digit(search),
                Technique::UniqueRectangle6 => crossed(search, &pattern, pair, corners),
                Technique::HiddenRectangle => hidden(search, &pattern, pair, corners),
                _ => {}
            }
        }
    }
}

fn lines_of(cell: Cell) -> [House; 2] {
    [House::new(HouseKind::Row, cell.row()), House::new(HouseKind::Column, cell.column())]
}

fn on_sides(pattern: &Deadly, sides: [House; 2], digit: Digit) -> Proof {
    sides.iter().fold(pattern.danger(), |proof, &side| proof.on_house(side, DigitSet::of(digit)))
}

/// Type 6: the exits lie on a diagonal, and two parallel sides keep one digit to the rectangle.
fn crossed(search: &mut Search, pattern: &Deadly, pair: DigitSet, corners: [Cell; 4]) {
    let (position, [corner, beside, opposite, below]) = (search.position, corners);
    if pattern.exits() != CellSet::from_iter([beside, below]) {
        return;
    }
    for digit in pair {
        for sides in lines_of(corner).into_iter().zip(lines_of(opposite)).map(<[House; 2]>::from) {
            if !sides.iter().all(|&side| pattern.confines(side, digit)) {
                continue;
            }
            let effect = Effect::clear(digit, pattern.exits() & position.places(digit));
            search.offer(pattern.length, effect, || {
                let other = pair.without(digit);
                on_sides(pattern, sides, digit)
                    .then(message!("rectangle-crossed", sides = Vec::from(sides), digit))
                    .then(message!("rectangle-crossed-if", beside, below, corner, opposite, other))
            });
        }
    }
}

/// Both lines through the corner opposite a bare one keep one digit to the rectangle.
fn hidden(search: &mut Search, pattern: &Deadly, pair: DigitSet, corners: [Cell; 4]) {
    let (position, [corner, beside, opposite, below]) = (search.position, corners);
    let sides = lines_of(opposite);
    for digit in pair {
        if !sides.iter().all(|&side| pattern.confines(side, digit)) {
            continue;
        }
        let other = pair.without(digit);
        search.offer(pattern.length, Effect::strip(position, other, CellSet::of(opposite)), || {
            on_sides(pattern, sides, digit)
                .then(message!("rectangle-hidden", sides = Vec::from(sides), digit))
                .then(message!(
                    "rectangle-hidden-if",
                    opposite,
                    other,
                    beside,
                    below,
                    digit,
                    corner
                ))
        });
    }
}

/// A rectangle with two or three corners that are filled, but not given.
pub(in crate::techniques) fn avoidable_rectangle(search: &mut Search) {
    let position = search.position;
    let (grid, placed) = (position.grid(), position.placed_cells());
    for corner in placed {
        for corners in rectangles(position, corner, placed | position.empty_cells()) {
            let pair: DigitSet = corners.iter().filter_map(|&cell| grid.get(cell)).collect();
            let fits =
                |&cell: &Cell| placed.contains(cell) || position.candidates(cell).intersects(pair);
            if pair.len() == 2 && corners.iter().all(fits) {
                let pattern = Deadly::of_pair(position, CellSet::from_iter(corners), pair);
                pattern.one_exit(search);
                pattern.one_digit(search);
            }
        }
    }
}
