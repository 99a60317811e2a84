//! Sue de Coq: cells where a box meets a line, with helpers in each, have no digit to spare.

use super::subsets;
use crate::grid::{CellSet, DigitSet, House, HouseKind};
use crate::message;
use crate::techniques::{Effect, Proof, Role, Search};
use alloc::vec::Vec;

type Cells = (CellSet, DigitSet);

pub(in crate::techniques) fn find(search: &mut Search) {
    let position = search.position;
    let rules = position.rules();
    for block in rules.houses_of_kind(HouseKind::Box) {
        for line in rules.houses().filter(|house| house.kind() != HouseKind::Box) {
            let crossing = rules.cells_of(block) & rules.cells_of(line);
            for (cells, digits) in subsets(position, crossing, usize::MAX) {
                if cells.len() < 2 || digits.len() < cells.len() + 2 {
                    continue;
                }
                // Helpers must outnumber the new digits that they bring, and leave the core a choice.
                let helpers = |house| -> Vec<Cells> {
                    let mut helpers = subsets(position, rules.cells_of(house) - cells, usize::MAX);
                    helpers.retain(|&(more, theirs)| {
                        (theirs - digits).len() < more.len() && (digits - theirs).len() >= 2
                    });
                    helpers
                };
                let in_block = helpers(block);
                for in_line in helpers(line) {
                    for &in_block in &in_block {
                        offer(search, (cells, digits), [(line, in_line), (block, in_block)]);
                    }
                }
            }
        }
    }
}

fn offer(search: &mut Search, (core, core_digits): Cells, wings: [(House, Cells); 2]) {
    let position = search.position;
    let [(line, (line_cells, line_digits)), (block, (block_cells, block_digits))] = wings;
    let free = core_digits - line_digits - block_digits;
    let cells = core | line_cells | block_cells;
    if (line_digits & block_digits).intersects(core_digits)
        || line_cells.intersects(block_cells)
        || line_digits.len() + block_digits.len() + free.len() != cells.len()
    {
        return;
    }
    let mut effect = Effect::default();
    for (house, (_, digits)) in wings {
        let rest = position.rules().cells_of(house) - cells;
        effect.remove.extend(Effect::strip(position, digits | free, rest).remove);
    }
    search.offer(cells.len(), effect, || {
        let stock =
            message!("sue-de-coq-digits", cells, line_digits, line, block_digits, block, free);
        Proof::new(stock)
            .then(message!("sue-de-coq"))
            .on_cells(cells)
            .covering([line, block])
            .marking(position, line_digits, core | line_cells, Role::Key)
            .marking(position, block_digits, core | block_cells, Role::Extra)
            .marking(position, free, core, Role::On)
    });
}
