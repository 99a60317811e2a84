//! A depth-first search in each lane. A lane that finishes takes the next puzzle at once.
//!
//! No lane looks at another, so what is found for a puzzle, and in what order, depends neither on
//! the width of the vectors nor on the puzzles around it.

use super::board::{Board, WORDS};
use super::branch::{choose, split};
use super::sweep::{Lanes, sweep};
use super::vector::{MAX_LANES, Vector};
use alloc::vec::Vec;

/// The hardest known proper puzzles take a few thousand guesses. This many with no solution
/// means a sparse grid whose contradiction the search keeps finding again.
const PATIENCE: u32 = 20_000;

pub(in crate::solve) struct Job<'a> {
    /// The caller's name for it.
    pub id: usize,
    /// In reading order, with 0 for a blank.
    pub values: &'a [u8; 81],
    /// A blank cell, and a value that it may not take.
    pub banned: Option<(usize, u8)>,
}

/// Where puzzles come from and solutions go.
pub(in crate::solve) trait Work {
    fn next(&mut self) -> Option<Job<'_>>;
    /// Answers whether to look for another.
    fn found(&mut self, id: usize, solution: &[u8; 81]) -> bool;
    /// The search found no solution, and ran out of patience before it could show there is none.
    fn gave_up(&mut self, id: usize);
}

#[derive(Default)]
struct Lane {
    id: usize,
    /// The other side of each guess so far.
    untried: Vec<Board>,
    guesses_left: u64,
}

#[inline(always)]
pub(super) fn search<V: Vector>(work: &mut dyn Work) {
    let mut lanes = Lanes([0; _]);
    let mut searches: [Lane; MAX_LANES] = Default::default();
    let mut busy = 0;
    let mut finished = (1 << V::LANES) - 1;
    loop {
        for lane in members::<V>(finished) {
            let search = &mut searches[lane];
            if let Some(board) = search.untried.last() {
                put::<V>(&mut lanes, lane, board);
                search.untried.pop();
            } else if let Some(job) = work.next() {
                put::<V>(&mut lanes, lane, &Board::new(job.values));
                if let Some((cell, value)) = job.banned {
                    let (index, shift) = Board::locate(cell);
                    lanes.0[index * V::LANES + lane] &= !(1 << (value - 1) << shift);
                }
                (search.id, search.guesses_left) = (job.id, PATIENCE.into());
                busy |= 1 << lane;
            } else {
                busy &= !(1 << lane);
            }
        }
        if busy == 0 {
            return;
        }

        let outcome = sweep::<V>(&mut lanes);
        let alive = busy & !outcome.dead;
        finished = busy & (outcome.dead | !outcome.open);

        for lane in members::<V>(alive & !outcome.open) {
            let search = &mut searches[lane];
            search.guesses_left = u64::MAX;
            let mut board = Board::BLANK;
            take::<V>(&lanes, lane, &mut board);
            if !work.found(search.id, &board.values()) {
                search.untried.clear();
            }
        }
        // Copying every board before reading any gives the stores time to land.
        let stalled = alive & outcome.open & !outcome.moving;
        for lane in members::<V>(stalled) {
            take::<V>(&lanes, lane, searches[lane].untried.push_mut(Board::BLANK));
        }
        for lane in members::<V>(stalled) {
            let search = &mut searches[lane];
            let Some(board) = search.untried.last_mut() else { continue };
            let Some(cell) = choose::<V>(board) else {
                // The next sweep tells whether this full board is a solution.
                search.untried.pop();
                continue;
            };
            let (index, [with, without]) = split(board, cell);
            lanes.0[index * V::LANES + lane] = with;
            board.0[index] = without;
            search.guesses_left -= 1;
            if search.guesses_left == 0 {
                work.gave_up(search.id);
                search.untried.clear();
                finished |= 1 << lane;
            }
        }
    }
}

#[inline(always)]
fn members<V: Vector>(mut set: u32) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let lane = (set != 0).then_some(set.trailing_zeros() as usize % V::LANES);
        set &= set.wrapping_sub(1);
        lane
    })
}

#[inline(always)]
fn put<V: Vector>(lanes: &mut Lanes, lane: usize, board: &Board) {
    // The padding clears the lane's checksum.
    for index in 0..=WORDS {
        lanes.0[index * V::LANES + lane] = board.0[index];
    }
}

#[inline(always)]
fn take<V: Vector>(lanes: &Lanes, lane: usize, board: &mut Board) {
    for index in 0..WORDS {
        board.0[index] = lanes.0[index * V::LANES + lane];
    }
}
