//! Taking spare clues out of a 9x9, several trials at a time.
//!
//! The outcome is that of trying each group of clues in turn. So it depends on the order given,
//! and not on the kernel.

use super::cells::{Cells, HOUSES, SIGHT, members};
use super::lanes::{Job, Kernel, Work};
use super::minimise::{Effort, is_still_proper};
use crate::grid::{CellSet, Grid, Shape};
use crate::puzzle::Puzzle;
use alloc::vec::Vec;

pub(super) fn thin(kernel: Kernel, puzzle: &Grid, solution: &Grid, groups: &[CellSet]) -> Grid {
    let pack = |group: &CellSet| group.iter().map(|cell| 1 << Shape::NINE.index_of(cell)).sum();
    let mut waiting: Vec<Cells> = groups.iter().rev().map(pack).collect();
    let mut round = Round::new(puzzle, solution);
    while let Some(&next) = waiting.last() {
        if round.is_plainly_spare(next) {
            round.remove(next);
            waiting.pop();
            continue;
        }
        let groups = waiting.drain(waiting.len().saturating_sub(kernel.lanes())..).rev();
        round.trials.extend(groups.map(|group| Trial { group, spare: true }));
        round.started = 0;
        kernel.run(&mut round);
        // Clues that a puzzle needs, it needs still more once it has lost others. But only the
        // first spare group was tried against the puzzle as it will stand.
        let unsettled = waiting.len();
        waiting.extend(round.trials.drain(..).rev().filter(|trial| trial.spare).map(|t| t.group));
        if waiting.len() > unsettled {
            round.remove(waiting.pop().unwrap_or(0));
        }
    }
    grid(&round.values)
}

fn grid(values: &[u8; 81]) -> Grid {
    Grid::from_values(values).expect("the values came from a 9x9")
}

struct Trial {
    group: Cells,
    spare: bool,
}

struct Round<'a> {
    solution: &'a Grid,
    values: [u8; 81],
    clues: Cells,
    /// Where the solution has each value.
    places: [Cells; 10],
    trials: Vec<Trial>,
    started: usize,
    /// The puzzle of the latest trial.
    fewer: [u8; 81],
}

impl<'a> Round<'a> {
    fn new(puzzle: &Grid, solution: &'a Grid) -> Self {
        let (mut values, mut clues, mut places) = ([0; 81], 0, [0; 10]);
        values.copy_from_slice(puzzle.values());
        for (cell, &value) in solution.values().iter().enumerate() {
            places[usize::from(value)] |= 1 << cell;
            clues |= Cells::from(values[cell] != 0) << cell;
        }
        Self { solution, values, clues, places, trials: Vec::new(), started: 0, fewer: values }
    }

    fn remove(&mut self, group: Cells) {
        self.clues &= !group;
        members(group).for_each(|cell| self.values[cell] = 0);
    }

    /// Whether each clue of the group would come straight back as a single.
    fn is_plainly_spare(&self, group: Cells) -> bool {
        let clues = self.clues & !group;
        members(group).all(|cell| {
            let seen = clues & SIGHT[cell];
            self.places.iter().filter(|&places| places & seen != 0).count() == 8 || {
                let twins = clues & self.places[usize::from(self.solution.values()[cell])];
                let barred = members(twins).fold(clues, |barred, twin| barred | SIGHT[twin]);
                HOUSES[cell].iter().any(|house| house & !barred == 1 << cell)
            }
        })
    }

    fn set_up(&mut self, group: Cells) {
        self.fewer = self.values;
        members(group).for_each(|cell| self.fewer[cell] = 0);
    }
}

impl Work for Round<'_> {
    fn next(&mut self) -> Option<Job<'_>> {
        let id = self.started;
        let group = self.trials.get(id)?.group;
        self.started += 1;
        self.set_up(group);
        let only = group.is_power_of_two().then_some(group.trailing_zeros() as usize);
        let banned = only.map(|cell| (cell, self.solution.values()[cell]));
        Some(Job { id, values: &self.fewer, banned })
    }

    fn found(&mut self, id: usize, solution: &[u8; 81]) -> bool {
        self.trials[id].spare = solution == self.solution.values();
        self.trials[id].spare
    }

    fn gave_up(&mut self, id: usize) {
        let group = self.trials[id].group;
        self.set_up(group);
        let emptied = members(group).map(|cell| Shape::NINE.cell_at(cell)).collect();
        self.trials[id].spare = is_still_proper(
            &Puzzle::classic(grid(&self.fewer)),
            self.solution,
            emptied,
            Effort::FULL,
        ) == Ok(true);
    }
}
