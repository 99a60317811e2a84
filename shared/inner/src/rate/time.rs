//! How long a typical player takes, from a model of how people scan a grid.
//!
//! The model plays the puzzle out many times. A player looks for hidden singles, and the search
//! for each takes longer the more cells are empty and the fewer singles are on offer. One in a box
//! is the easiest to see; one in a line is seen the sooner, the fewer gaps the line has.

use super::{Se, se_at_most};
use crate::grid::{Candidate, Digit, Grid, House, HouseKind};
use crate::inference::{Marks, bits, several, which};
use crate::message;
use crate::message::{Message, Say};
use crate::puzzle::{Position, Puzzle};
use crate::random::Rng;
use crate::solve::solve;
use alloc::{vec, vec::Vec};
use serde::{Deserialize, Serialize};

const PLAYOUTS: u64 = 16;
/// How plain a hidden single in a box is. One in a line has this over the line's empty cells.
const PLAIN: u32 = 720_720;
/// The rate of finding a way on by any other means, where a single in a box has 1.
const OTHER_MEANS: f64 = 0.25;
/// Below this range the playouts tell all. Above it there are too few times to fit, and chains
/// would make the measure slow.
const PATTERNS: [Se; 2] = [Se::from_tenths(25), Se::from_tenths(65)];

/// The logarithm of the seconds is this plus the features by their weights.
/// `./dev bench human` fits all three.
const INTERCEPT: f64 = 2.665;
const WEIGHTS: [f64; 2] = [0.556, 0.108];

/// Two in three of the fitted puzzles have a mean time within this factor of the model's.
const SPREAD: f64 = 1.25;

/// A typical player's time. Only 9x9 times were fitted; other sizes are scaled by their side.
pub fn seconds(puzzle: &Grid) -> u32 {
    let [search, patterns] = time_features(puzzle);
    let at_nine = libm::exp(INTERCEPT + WEIGHTS[0] * search + WEIGHTS[1] * patterns);
    libm::round(at_nine * puzzle.shape().side() as f64 / 9.0) as u32
}

/// The logarithm of a playout's mean search, and how far the rating lies into `PATTERNS`.
pub fn time_features(puzzle: &Grid) -> [f64; 2] {
    let verdict = solve(&Puzzle::classic(*puzzle));
    let solution = verdict.solution().unwrap_or(puzzle);
    let marks = Marks::new(&Position::classic(puzzle));
    let search = |index| play_out(marks.clone(), solution, &mut Rng::stream(0, index));
    let mean = (0..PLAYOUTS).map(search).sum::<f64>() / PLAYOUTS as f64;
    let [least, most] = PATTERNS;
    let rating = se_at_most(puzzle, Se::from_tenths(most.tenths() - 1));
    let se = rating.map_or(most, |rating| rating.se.max(least));
    [libm::log(mean), f64::from(se.tenths() - least.tenths()) / 10.0]
}

fn plainness_of(marks: &Marks, house: House) -> u32 {
    match house.kind() {
        HouseKind::Box => PLAIN,
        _ => PLAIN / marks.empty_seats(house).count_ones().max(1),
    }
}

fn is_single(seats: u16) -> bool {
    (seats != 0) & !several(seats)
}

fn play_out(mut marks: Marks, solution: &Grid, rng: &mut Rng) -> f64 {
    let mut search = 0.0;
    let houses: Vec<House> = marks.rules().houses().collect();
    let mut offers = vec![0; houses.len()];
    let mut plainness = [0; House::SLOTS];
    houses.iter().for_each(|&house| plainness[house.slot()] = plainness_of(&marks, house));
    for empty in (1..=marks.empty_cells().len()).rev() {
        let mut total = 0;
        for (&house, offer) in houses.iter().zip(&mut offers) {
            let singles: u16 = marks.places(house).iter().map(|&it| u16::from(is_single(it))).sum();
            total += u32::from(singles) * plainness[house.slot()];
            *offer = total;
        }
        search += empty as f64 / (f64::from(total) / f64::from(PLAIN) + OTHER_MEANS);
        let ticket = rng.below(total as usize) as u32;
        let entry = match houses.get(offers.iter().filter(|&&offer| offer <= ticket).count()) {
            Some(&house) => single_in(&marks, house, rng),
            None => narrowest_cell(&marks, solution, rng),
        };
        let Some(entry) = entry else { break };
        marks.place(entry);
        for (house, _) in marks.seats(entry.cell) {
            plainness[house.slot()] = plainness_of(&marks, house);
        }
    }
    search
}

fn single_in(marks: &Marks, house: House, rng: &mut Rng) -> Option<Candidate> {
    let singles = which(marks.places(house), is_single);
    let digit = bits(singles).nth(rng.below(singles.count_ones() as usize))?;
    let seat = marks.places(house)[digit].trailing_zeros() as usize;
    Some(marks.cell_at(house, seat).with(Digit::from_index(digit)))
}

/// With no hidden single, the player works out a cell that has the fewest candidates.
fn narrowest_cell(marks: &Marks, solution: &Grid, rng: &mut Rng) -> Option<Candidate> {
    let cells = marks.empty_cells().iter();
    let cell = cells.min_by_key(|&cell| (marks.candidates(cell).len(), rng.next_u64()))?;
    Some(cell.with(solution.get(cell)?))
}

/// A range of whole minutes, to show in place of a time that looks exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Minutes {
    pub low: u32,
    pub high: u32,
}

pub fn minutes(seconds: u32) -> Minutes {
    let middle = f64::from(seconds) / 60.0;
    let low = libm::round(middle / SPREAD) as u32;
    Minutes { low, high: (libm::round(middle * SPREAD) as u32).max(low + 1) }
}

impl Say for Minutes {
    fn message(&self) -> Message {
        message!("rate-minutes", low = self.low, high = self.high)
    }
}
