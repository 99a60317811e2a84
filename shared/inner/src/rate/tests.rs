use super::examples::{NESTED, rated};
use super::*;
use crate::explain::{Path, Repertoire};
use crate::generate::{full_grid, minimal_puzzle};
use crate::grid::{Candidate, Cell, Grid, Shape};
use crate::puzzle::{Position, Puzzle};
use crate::random::Rng;
use crate::techniques::{Search, Technique};

fn generated(shape: Shape, seed: u64) -> Grid {
    let rng = &mut Rng::new(seed);
    minimal_puzzle(&full_grid(shape, rng), rng)
}

#[test]
fn the_rating_is_sudoku_explainers() {
    for (puzzle, se, hardest) in rated() {
        assert_eq!(super::se(&puzzle), Rating { se, hardest, lower_bound: false }, "{puzzle}");
    }
}

#[test]
fn a_ceiling_passes_exactly_the_ratings_up_to_it() {
    for (puzzle, se, _) in rated() {
        assert_eq!(se_at_most(&puzzle, se), Some(super::se(&puzzle)), "{puzzle}");
        assert_eq!(se_at_most(&puzzle, Se::from_tenths(se.tenths() - 1)), None, "{puzzle}");
    }
}

#[test]
fn nested_chains_are_rated() {
    let rating = se(&NESTED.parse().unwrap());
    assert_eq!((rating.hardest, rating.lower_bound), (Technique::NestedForcingChain, false));
    assert!(rating.se.tenths() > 95);
}

#[test]
fn every_size_is_rated_in_step_with_its_explanation() {
    for (shape, count) in [(Shape::FOUR, 10), (Shape::SIX, 200), (Shape::SIXTEEN, 1)] {
        for puzzle in (0..count).map(|seed| generated(shape, seed)) {
            let rating = se(&puzzle);
            let singles = Repertoire::UpTo(Technique::HiddenSingle);
            let mut path = Path::new(&Position::classic(&puzzle), singles).unwrap();
            path.by_ref().count();
            assert!(!rating.lower_bound, "{puzzle}");
            assert_eq!(rating.se.tenths() <= 15, path.reached().is_full(), "{puzzle}");
        }
    }
}

#[test]
fn a_full_grid_takes_nothing() {
    let grid = full_grid(Shape::NINE, &mut Rng::new(0));
    assert_eq!((se(&grid).se, seconds(&grid), backtracks(&grid)), (Se::default(), 0, 0));
    assert_eq!(consistency(&grid), Consistency::Ac);
}

#[test]
fn an_improper_puzzle_ends_with_a_lower_bound() {
    for line in ["................", "12..3.4.........", "11.............."] {
        let puzzle: Grid = line.parse().unwrap();
        assert!(se(&puzzle).lower_bound, "{line}");
        assert!(seconds(&puzzle) < 600 && backtracks(&puzzle) < MOST_BACKTRACKS);
        assert_eq!(consistency(&puzzle), Consistency::None, "{line}");
    }
}

/// Whether the search ended, having added to `count` each digit that it took back.
fn plain_search(position: &Position, count: &mut u32) -> bool {
    let Some(cell): Option<Cell> = position.empty_cells().first() else { return true };
    position.candidates(cell).iter().any(|digit| {
        let mut next = position.clone();
        next.place(cell.with(digit));
        let ended = *count >= 20_000 || plain_search(&next, count);
        *count += u32::from(!ended);
        ended
    })
}

#[test]
fn backtracks_are_those_of_the_plain_search() {
    for (shape, seed) in
        Shape::CLASSIC[..3].iter().flat_map(|&it| (0..12).map(move |seed| (it, seed)))
    {
        let (puzzle, mut count) = (generated(shape, seed), 0);
        plain_search(&Position::classic(&puzzle), &mut count);
        assert_eq!(backtracks(&puzzle).min(20_000), count.min(20_000), "{puzzle}");
    }
    assert_eq!(backtracks(&generated(Shape::SIXTEEN, 0)), MOST_BACKTRACKS);
}

fn closure(mut position: Position, techniques: &[Technique]) -> Position {
    while let Some(found) = techniques.iter().find_map(|&it| Search::best(&position, it)) {
        found.step.apply(&mut position);
    }
    position
}

fn singleton_consistent(mut position: Position) -> Position {
    let is_refuted = |position: &Position, mark: Candidate| {
        let mut trial = position.clone();
        let mut next = Some(mark);
        while let Some(entry) = next {
            trial.place(entry);
            next = trial.all_candidates().find(|it| trial.candidates(it.cell).len() == 1);
        }
        trial.empty_cells().iter().any(|cell| trial.candidates(cell).is_empty())
    };
    loop {
        let before = position.clone();
        for mark in before.all_candidates() {
            if is_refuted(&position, mark) {
                position.remove(mark);
            }
        }
        if position == before {
            return closure(position, &[Technique::NakedSingle]);
        }
    }
}

#[test]
fn consistency_agrees_with_the_techniques() {
    use Technique::*;
    let subsets = [
        FullHouse,
        HiddenSingle,
        NakedSingle,
        NakedPair,
        HiddenPair,
        NakedTriple,
        HiddenTriple,
        NakedQuad,
        HiddenQuad,
    ];
    let mut seen = std::collections::BTreeSet::new();
    let small = (0..10).map(|seed| generated(Shape::SIX, seed));
    for puzzle in rated().map(|row| row.0).chain(small) {
        let start = Position::classic(&puzzle);
        let expected = if closure(start.clone(), &[NakedSingle]).is_full() {
            Consistency::Ac
        } else if closure(start.clone(), &subsets).is_full() {
            Consistency::Gac
        } else if singleton_consistent(start).is_full() {
            Consistency::Sac
        } else {
            Consistency::None
        };
        assert_eq!(consistency(&puzzle), expected, "{puzzle}");
        seen.insert(expected);
    }
    assert_eq!(seen, Consistency::ALL.into());
}

#[test]
fn time_grows_with_the_blanks_the_level_and_the_size() {
    let (easy, ..) = rated().next().unwrap();
    let mut fuller = easy;
    let solution = *crate::solve::solve(&Puzzle::classic(easy)).unique().unwrap();
    solution.entries().step_by(2).for_each(|entry| fuller.set(entry.cell, Some(entry.digit)));
    let (small, hard) = (generated(Shape::FOUR, 0), rated().last().unwrap().0);
    let times = [small, fuller, easy, hard, generated(Shape::SIXTEEN, 0)].map(|it| seconds(&it));
    assert!(times.is_sorted() && (180..600).contains(&times[2]), "{times:?}");
}

#[test]
fn minutes_are_a_range_around_the_time() {
    let shown = [0, 20, 60, 360, 3600].map(|seconds| ::words::english().say(&minutes(seconds)));
    assert_eq!(shown, ["under 1 min", "under 1 min", "1-2 min", "5-8 min", "48-75 min"]);
}
