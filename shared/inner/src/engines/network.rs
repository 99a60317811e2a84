//! The flagship: a recurrent network whose nodes are the 729 candidates.
//!
//! The model is one step: `(state, givens, noise) -> (next state, logits)`. This file holds its
//! encodings and the loop around it.

use super::{Array, Attempt, Engine, Frame, ModelError, softmax, strongest};
use crate::engines::solves;
use crate::grid::{Cell, Digit, Grid, Shape};
use crate::puzzle::Rules;
use crate::random::Rng;
use alloc::{vec, vec::Vec};
use core::ops::Range;
use serde::{Deserialize, Serialize};

pub const CELLS: usize = 81;
pub const DIGITS: usize = 9;
pub const CANDIDATES: usize = CELLS * DIGITS;
/// A candidate's cell is blank, is given as this digit, or is given as another.
pub const GIVEN_KINDS: usize = 3;

/// How many of a digit's other places in each house a `Settling` keeps.
const RIVALS: usize = 3;
/// The candidates whose states a `Settling` keeps.
pub const CANDIDATES_READ: usize = DIGITS + 3 * RIVALS;

/// A belief from which a cell counts as decided.
const HIGH_BELIEF: f32 = 0.9;

pub const ENGINE: Engine = Engine {
    name: "network",
    summary: "The flagship: a small recurrent network over the 729 candidates",
    shape: Some(Shape::NINE),
    model: Some("network"),
    hunches_from: None,
    default_steps: 1024,
    policy: |attempt| run(attempt).map(|run| run.grid),
};

/// One-hot, `[CANDIDATES, GIVEN_KINDS]`.
pub fn encode_givens(puzzle: &Grid) -> Array {
    let mut givens = Array::zeros(&[CANDIDATES, GIVEN_KINDS]);
    for (candidate, kinds) in givens.data.chunks_mut(GIVEN_KINDS).enumerate() {
        let kind = match usize::from(puzzle.values()[candidate / DIGITS]) {
            0 => 0,
            given if given == candidate % DIGITS + 1 => 1,
            _ => 2,
        };
        kinds[kind] = 1.0;
    }
    givens
}

/// A nearly normal draw for each candidate, `[CANDIDATES, 1]`: a sum of four uniform draws, which
/// needs no functions whose rounding differs between platforms.
pub fn draw_noise(rng: &mut Rng) -> Array {
    const SPREAD: f32 = 37_837.227;
    let draw = |_| {
        let bits = rng.next_u64();
        let total: u64 = (0..4).map(|quarter| (bits >> (16 * quarter)) & 0xffff).sum();
        (total as f32 - 2.0 * 65_535.0) / SPREAD
    };
    Array::new(&[CANDIDATES, 1], (0..CANDIDATES).map(draw).collect())
}

/// The model's `noise` input at each step. The figures were chosen on validation puzzles.
struct Cues {
    rng: Rng,
    noise: Array,
    /// Those of the step before.
    beliefs: Vec<f32>,
}

impl Cues {
    /// How much further than in training a cue leans towards the network's own belief.
    const BOLDNESS: f32 = 0.3;
    const ROUND: usize = 96;
    /// For these steps of each round one draw is held, a little stronger. That looks like a lasting
    /// hint, and jolts a network that has stalled.
    const JOLT: Range<usize> = 64..72;
    const JOLT_STRENGTH: f32 = 1.2;

    /// Seeded by the puzzle, so that a result repeats.
    fn new(puzzle: &Grid) -> Self {
        let rng = Rng::new(Rng::seed_from(puzzle.values()));
        Self { rng, noise: Array::zeros(&[CANDIDATES, 1]), beliefs: Vec::new() }
    }

    fn next(&mut self, step: usize) -> &Array {
        let phase = step % Self::ROUND;
        if phase == Self::JOLT.start {
            self.noise = draw_noise(&mut self.rng);
            self.noise.data.iter_mut().for_each(|cue| *cue *= Self::JOLT_STRENGTH);
        } else if !Self::JOLT.contains(&phase) {
            self.noise = draw_noise(&mut self.rng);
            let leaning = self.noise.data.iter_mut().zip(&self.beliefs);
            leaning.for_each(|(cue, belief)| *cue += Self::BOLDNESS * belief);
        }
        &self.noise
    }
}

/// Each blank cell takes its strongest digit.
pub fn decode(puzzle: &Grid, scores: &[f32]) -> Grid {
    let mut grid = *puzzle;
    for (index, scores) in scores.chunks(DIGITS).enumerate() {
        if puzzle.values()[index] == 0 {
            grid.set(Shape::NINE.cell_at(index), Some(Digit::from_index(strongest(scores))));
        }
    }
    grid
}

/// When a blank cell made up its mind.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settling {
    pub cell: Cell,
    pub digit: Digit,
    /// The first step, from 1, from which the belief in `digit` stayed high; or the last step.
    pub step: usize,
    /// The belief at that step.
    pub belief: f32,
    /// At that step, the states of the cell's candidates, and of the digit's strongest rivals in
    /// the cell's box, row and column; in each group the strongest first.
    #[serde(skip)]
    pub states: Vec<f32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    /// The network's last grid, right or wrong.
    pub grid: Grid,
    pub steps: usize,
    /// The blank cells, earliest to settle first.
    pub order: Vec<Settling>,
}

/// Steps until the strongest digits make a valid grid, or the budget is spent.
pub fn run(attempt: &mut Attempt) -> Result<Run, ModelError> {
    let (puzzle, model) = (attempt.puzzle, attempt.model()?);
    ENGINE.check_size(puzzle)?;
    let givens = encode_givens(puzzle);
    let mut state = model.blank_state(CANDIDATES);
    let mut cues = Cues::new(puzzle);
    let mut settlings = vec![None; CELLS];
    let (mut grid, mut steps) = (*puzzle, 0);
    while steps < attempt.steps && !solves(&grid, puzzle) {
        let inputs = [&state, &givens, cues.next(steps)];
        let [next, logits] = model.run_expecting(&inputs, [&state.shape, &[CELLS, DIGITS]])?;
        let mut beliefs = logits.data;
        beliefs.chunks_mut(DIGITS).for_each(softmax);
        (state, steps, grid) = (next, steps + 1, decode(puzzle, &beliefs));
        cues.beliefs.clone_from(&beliefs);
        let is_last = steps == attempt.steps || solves(&grid, puzzle);
        note_settlings(&mut settlings, puzzle, (steps, is_last), &beliefs, &state.data);
        attempt.show(|| Frame { beliefs, ..Frame::of(steps, grid) });
    }
    let mut order: Vec<Settling> = settlings.into_iter().flatten().collect();
    order.sort_by(|a, b| a.step.cmp(&b.step).then(b.belief.total_cmp(&a.belief)));
    Ok(Run { grid, steps, order })
}

fn note_settlings(
    settlings: &mut [Option<Settling>],
    puzzle: &Grid,
    (step, is_last): (usize, bool),
    beliefs: &[f32],
    state: &[f32],
) {
    let width = state.len() / CANDIDATES;
    for index in (0..CELLS).filter(|&index| puzzle.values()[index] == 0) {
        let digit = Digit::from_index(strongest(&beliefs[index * DIGITS..][..DIGITS]));
        let (cell, belief) = (Shape::NINE.cell_at(index), beliefs[index * DIGITS + digit.index()]);
        let holds = |old: &Settling| old.digit == digit && belief >= HIGH_BELIEF;
        if !settlings[index].as_ref().is_some_and(holds) {
            settlings[index] = (belief >= HIGH_BELIEF || is_last).then(|| {
                let read = candidates_read(cell, digit, beliefs).into_iter();
                let states = read.flat_map(|it| &state[it * width..][..width]).copied().collect();
                Settling { cell, digit, step, belief, states }
            });
        }
    }
}

fn candidates_read(cell: Cell, digit: Digit, beliefs: &[f32]) -> Vec<usize> {
    let shape = Shape::NINE;
    let index = |cell: Cell, digit: Digit| shape.index_of(cell) * DIGITS + digit.index();
    let strongest = |mut candidates: Vec<usize>, count: usize| {
        candidates.sort_by(|&a, &b| beliefs[b].total_cmp(&beliefs[a]));
        candidates.into_iter().take(count)
    };
    let rivals = Rules::classic(shape).homes(cell).into_iter().flat_map(|house| {
        let others = Rules::classic(shape).cells_of(house).without(cell).iter();
        strongest(others.map(|other| index(other, digit)).collect(), RIVALS)
    });
    let own = shape.digits().iter().map(|digit| index(cell, digit)).collect();
    strongest(own, DIGITS).chain(rivals).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engines::Model;
    use crate::generate::full_grid;

    /// Believes in `solution`, one more cell at each step, from the last cell backwards.
    struct Scripted {
        solution: Grid,
        shapes: Vec<Vec<usize>>,
    }

    impl Model for Scripted {
        fn input_shapes(&self) -> &[Vec<usize>] {
            &self.shapes
        }

        fn run(&self, inputs: &[&Array]) -> Result<Vec<Array>, ModelError> {
            let step = inputs[0].data[0] + 1.0;
            let mut logits = Array::zeros(&[CELLS, DIGITS]);
            for (index, &value) in self.solution.values().iter().enumerate() {
                let (digit, sure) = (usize::from(value) - 1, CELLS - index <= step as usize);
                let (digit, logit) = if sure { (digit, 9.0) } else { ((digit + 1) % DIGITS, 0.1) };
                logits.data[index * DIGITS + digit] = logit;
            }
            Ok(vec![Array::new(&[CANDIDATES, 1], vec![step; CANDIDATES]), logits])
        }
    }

    fn run_scripted(steps: usize, givens_width: usize) -> (Grid, Result<Run, ModelError>) {
        let solution = full_grid(Shape::NINE, &mut Rng::new(1));
        let mut puzzle = solution;
        (78..CELLS).for_each(|index| puzzle.set(Shape::NINE.cell_at(index), None));
        let shapes = [1, givens_width, 1].map(|width| vec![CANDIDATES, width]).to_vec();
        let model = Scripted { solution, shapes };
        (solution, run(&mut Attempt::new(&puzzle, Some(&model), steps)))
    }

    #[test]
    fn the_loop_halts_at_a_valid_grid_and_orders_cells_by_settling() {
        let (solution, run) = run_scripted(64, GIVEN_KINDS);
        let run = run.unwrap();
        assert_eq!((run.grid, run.steps), (solution, 3));
        let order: Vec<_> =
            run.order.iter().map(|s| (s.cell.column(), s.step, s.states[0])).collect();
        assert_eq!(order, [(8, 1, 1.0), (7, 2, 2.0), (6, 3, 3.0)]);
    }

    #[test]
    fn a_spent_budget_leaves_the_wrong_grid_unrepaired() {
        let (solution, run) = run_scripted(2, GIVEN_KINDS);
        let grid = run.unwrap().grid;
        assert_eq!(grid.clue_count(), CELLS);
        assert_ne!(grid, solution);
    }

    #[test]
    fn a_model_of_another_shape_is_refused() {
        assert!(matches!(run_scripted(1, 4).1, Err(ModelError::WrongShape(_))));
    }

    #[test]
    fn a_cue_is_held_only_through_a_jolt() {
        let mut cues = Cues::new(&Grid::empty(Shape::NINE));
        let draws: Vec<f32> = (0..100).map(|step| cues.next(step).data[0]).collect();
        let held: Vec<usize> = (1..100).filter(|&step| draws[step] == draws[step - 1]).collect();
        assert_eq!(held, [65, 66, 67, 68, 69, 70, 71]);
    }

    #[test]
    fn noise_has_mean_zero_and_unit_variance() {
        let mut rng = Rng::new(1);
        let draws: Vec<f32> = (0..50).flat_map(|_| draw_noise(&mut rng).data).collect();
        let mean = |power| draws.iter().map(|x| x.powi(power)).sum::<f32>() / draws.len() as f32;
        assert!(mean(1).abs() < 0.02 && (mean(2) - 1.0).abs() < 0.03);
    }
}
