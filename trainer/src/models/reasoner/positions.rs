//! Positions to learn from, labelled by the rule engine.

use crate::data::{Data, Place};
use shared::engines::reasoner::{BASIC_RULES, RULES, moves_of};
use shared::engines::wiring::row_of;
use shared::grid::Candidate;
use shared::puzzle::Position;
use shared::random::Rng;

/// A true label counts this many times a false one.
const TRUE_WEIGHT: f32 = 2.0;

pub struct Labelled {
    /// Its puzzle.
    pub place: Place,
    /// The rows of the candidates that are left.
    marks: Vec<u16>,
    /// For each rule that is asked about, the rows of its moves. A rule is asked about only where
    /// the engine would listen: when no simpler one of the six applies.
    moves: Vec<Vec<u16>>,
}

/// The inputs of a batch, and the weights of its true and false labels.
#[derive(Default)]
pub struct Batch {
    pub marks: Vec<f32>,
    pub true_weights: Vec<f32>,
    pub false_weights: Vec<f32>,
}

impl Labelled {
    /// The simplest rule that applies, or the count of rules if none does.
    pub fn simplest(&self) -> usize {
        self.moves.iter().take_while(|moves| moves.is_empty()).count()
    }

    pub fn add_to(&self, batch: &mut Batch, candidates: usize, rules: usize) {
        let first = batch.marks.len();
        batch.marks.resize(first + candidates, 0.0);
        batch.true_weights.resize((first + candidates) * rules, 0.0);
        batch.false_weights.resize((first + candidates) * rules, 0.0);
        for mark in &self.marks {
            let row = first + usize::from(*mark);
            batch.marks[row] = 1.0;
            for (rule, moves) in self.moves.iter().enumerate() {
                match moves.contains(mark) {
                    true => batch.true_weights[row * rules + rule] = TRUE_WEIGHT,
                    false => batch.false_weights[row * rules + rule] = 1.0,
                }
            }
        }
    }
}

/// The positions of a solve by the first `rules` rules, with a true digit wherever they stall.
pub fn walk(data: &Data, place: Place, rules: usize) -> Vec<Labelled> {
    let (example, puzzle) = (data.at(place), data.training[place[0]].puzzle(place[1]));
    let mut rng = Rng::new(Rng::seed_from(example.puzzle.values()));
    let (mut position, mut walked) = (Position::new(&puzzle), Vec::new());
    let rows = |marks: &[Candidate]| {
        marks.iter().map(|&mark| row_of(puzzle.shape(), mark) as u16).collect()
    };
    while !position.is_full() {
        let mut moves = Vec::new();
        for (index, &rule) in RULES[..rules].iter().enumerate() {
            moves.push(moves_of(&position, rule));
            if index < BASIC_RULES && !moves[index].is_empty() {
                break;
            }
        }
        let marks: Vec<Candidate> = position.all_candidates().collect();
        walked.push(Labelled {
            place,
            marks: rows(&marks),
            moves: moves.iter().map(|it| rows(it)).collect(),
        });
        let is_true = |mark: &Candidate| example.solution.get(mark.cell) == Some(mark.digit);
        let round = moves.into_iter().find(|moves| !moves.is_empty()).unwrap_or_else(|| {
            let open: Vec<Candidate> = marks.into_iter().filter(is_true).collect();
            vec![open[rng.below(open.len())]]
        });
        for mark in round {
            if is_true(&mark) { position.place(mark) } else { position.remove(mark) }
        }
    }
    walked
}
