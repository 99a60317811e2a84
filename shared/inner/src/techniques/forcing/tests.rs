//! Each argument is checked inference by inference, and its conclusion against the exact solver.

use super::*;
use crate::explain::{Path, Repertoire};
use crate::generate::{full_grid, minimal_puzzle};
use crate::grid::{CellSet, DigitSet};
use crate::grid::{Grid, Shape};
use crate::inference::Tie;
use crate::inference::argument::{Cause, Inference, Lemma, length_bonus};
use crate::puzzle::{Options, Rules};
use crate::puzzle::{Position, Puzzle};
use crate::random::Rng;
use crate::rate::examples::{NESTED, rated};
use crate::techniques::{Family, Premise, Step};
use std::collections::BTreeSet;

const ALL_FORMS: &[Form] = &[Form::Contradiction, Form::Either, Form::Cell, Form::Region];

const fn every_form(reach: Reach) -> Plan {
    Plan::Branching(Branching { reach, forms: ALL_FORMS, base: 0, least_candidates: 2 })
}

fn members(position: &Position, list: Premise) -> Vec<Candidate> {
    position.all_candidates().filter(|&mark| list.includes(position.rules(), mark)).collect()
}

fn suppose(rules: &Rules, tie: &Tie, Candidate { cell, digit }: Candidate, options: &mut Options) {
    options.set(cell, options.get(cell) & DigitSet::of(digit));
    (tie.open & rules.peers(cell))
        .iter()
        .for_each(|it| options.set(it, options.get(it).without(digit)));
}

/// Tries every way to fill the cells that are `left`.
fn can_be_kept(rules: &Rules, tie: &Tie, left: CellSet, mut options: Options) -> bool {
    let mut alone = Options::new(rules.cells(), |_| rules.digits());
    tie.filter.cells().iter().for_each(|cell| alone.set(cell, options.get(cell)));
    let Some(cell) = left.first() else { return tie.filter.run(rules, &mut alone).is_ok() };
    let before = options.clone();
    before.get(cell).iter().any(|digit| {
        options.clone_from(&before);
        suppose(rules, tie, cell.with(digit), &mut options);
        can_be_kept(rules, tie, left.without(cell), options.clone())
    })
}

fn check_case(position: &Position, case: &[Inference]) {
    let (shape, mut left, mut placed) = (position.rules(), position.clone(), Vec::new());
    assert!(matches!(case[0].cause, Cause::Assumed));
    for (index, &Inference { mark, on, ref cause }) in case.iter().enumerate() {
        match cause {
            Cause::Assumed => assert_eq!(index, 0),
            Cause::Rival(rival) => {
                let sees = rival.digit == mark.digit && shape.peers(rival.cell).contains(mark.cell);
                assert!(!on && *rival != mark && placed.contains(rival));
                assert!(sees || rival.cell == mark.cell);
            }
            Cause::Last(list) => {
                assert!(on && list.includes(shape, mark));
                assert!(members(&left, *list).iter().all(|&other| other == mark));
            }
            Cause::Lemma(lemma) => match &**lemma {
                Lemma::Cover(cover) => {
                    let base = || cover.base().iter().flat_map(|&list| members(&left, list));
                    assert!(!on && cover.covers(shape, mark) && base().all(|other| other != mark));
                    assert!(base().all(|other| cover.covers(shape, other)));
                }
                Lemma::Chain(inner) => {
                    assert!(!on && inner.remove.contains(&mark));
                    check_argument(&left, inner);
                }
                Lemma::Tie(tie, needed) | Lemma::Broken(tie, needed) => {
                    let mut options = position.options();
                    needed.iter().for_each(|cell| options.set(cell, left.candidates(cell)));
                    if matches!(**lemma, Lemma::Tie(..)) {
                        assert!(!on);
                        suppose(shape, tie, mark, &mut options);
                    }
                    assert!(!can_be_kept(shape, tie, tie.open, options), "{tie:?} {mark} {case:?}");
                }
            },
        }
        if on { placed.push(mark) } else { left.remove(mark) }
    }
}

fn check_argument(position: &Position, argument: &Argument) {
    argument.cases.iter().for_each(|case| check_case(position, case));
    let fact = |inference: &Inference| (inference.mark, inference.on);
    let starts: Vec<_> = argument.cases.iter().map(|case| fact(&case[0])).collect();
    let ends: BTreeSet<_> = argument.cases.iter().flat_map(|case| case.last()).map(fact).collect();
    let outcome = argument.place.map_or((argument.remove[0], false), |entry| (entry, true));
    match (argument.rank.form, argument.split) {
        (_, Some(list)) => {
            assert!(members(position, list).into_iter().all(|mark| starts.contains(&(mark, true))));
            assert_eq!(ends, [outcome].into());
        }
        (Form::Either, _) => {
            assert_eq!(starts, [(starts[0].0, true), (starts[0].0, false)]);
            assert_eq!(ends, [outcome].into());
        }
        (Form::Contradiction, _) if argument.broken_tie().is_some() => {
            assert_eq!(starts, [(outcome.0, !outcome.1)]);
        }
        (Form::Contradiction, _) => {
            let (end, _) = *ends.first().unwrap();
            assert!(argument.cases[0].iter().any(|it| fact(it) == (end, false)));
            assert_eq!(starts, [(outcome.0, !outcome.1)]);
        }
        _ => assert!(ends == [starts[0]].into() || ends == [outcome].into()),
    }
}

/// Where the six rules leave a puzzle.
fn stuck(puzzle: &Grid) -> Position {
    let mut path = Path::new(&Position::classic(puzzle), Repertoire::Six).unwrap();
    path.by_ref().count();
    path.reached().clone()
}

fn check_plan(plan: &Plan, position: &Position) -> Vec<Argument> {
    let solution = *solve(&position.as_puzzle()).unique().unwrap();
    let arguments = plan.search(&tied_marks(position), Keep::Each, &mut Effort(u64::MAX));
    for argument in &arguments {
        check_argument(position, argument);
        let shorter = tightened(&Graph::new(&Marks::new(position)), argument);
        shorter.iter().for_each(|shorter| check_argument(position, shorter));
        assert!(argument.remove.iter().all(|mark| solution.get(mark.cell) != Some(mark.digit)));
    }
    arguments
}

fn check_step(step: &Step, solution: &Grid) {
    assert!(step.place.iter().all(|it| solution.get(it.cell) == Some(it.digit)), "{step:?}");
    assert!(step.remove.iter().all(|it| solution.get(it.cell) != Some(it.digit)), "{step:?}");
    assert!(!step.lines.is_empty() && !step.pattern.marks.is_empty(), "{step:?}");
    for (line, number) in step.lines.iter().zip(1..) {
        let line = ::words::english().text(&line.message);
        let citation = line.split_once("(line").map_or("", |(_, rest)| rest);
        let numbers = citation.split(')').take(1).flat_map(|it| it.split([' ', ',']));
        for cited in numbers.filter_map(|it| it.parse().ok()) {
            assert!((1..number).contains(&cited), "{step:#?}");
        }
    }
    assert_eq!(step.pattern.beats.len(), step.lines.len());
    assert!(step.pattern.beats[0].opens_case, "{step:?}");
}

#[test]
fn every_argument_holds_in_generated_puzzles() {
    let mut forms = BTreeSet::new();
    for (shape, count) in [(Shape::FOUR, 10), (Shape::SIX, 150), (Shape::NINE, 20)] {
        for seed in 0..count {
            let rng = &mut Rng::new(seed);
            let puzzle = minimal_puzzle(&full_grid(shape, rng), rng);
            let reaches = [Reach::NISHIO, Reach::STATIC, Reach::DYNAMIC, Reach::PLUS];
            for position in
                [stuck(&puzzle)].into_iter().chain((seed < 3).then(|| Position::classic(&puzzle)))
            {
                for plan in reaches.map(every_form).iter().chain([&Plan::Alternating]) {
                    forms.extend(check_plan(plan, &position).iter().map(|it| it.rank.form));
                }
            }
        }
    }
    assert_eq!(forms.len(), 7, "{forms:?}");
}

#[test]
fn every_argument_holds_through_random_rules() {
    let (mut sources, mut broken) = (std::collections::HashSet::new(), 0);
    let random = (0..60).map(|seed| crate::puzzle::random::puzzle(Shape::SIX, &mut Rng::new(seed)));
    let stored = [Technique::HiddenWindow, Technique::LawOfLeftovers, Technique::Innies];
    let stored = stored.map(|technique| crate::explain::example(technique, 0));
    for position in random.map(|(puzzle, _)| Position::new(&puzzle)).chain(stored) {
        let nested = refuting(Reach::nesting(&[SINGLES]), 2, 2);
        for plan in [every_form(Reach::DYNAMIC), refuting(Reach::PLUS, 20, 20), nested] {
            for argument in check_plan(&plan, &position) {
                broken += usize::from(argument.broken_tie().is_some());
                for inference in argument.cases.iter().flatten() {
                    if let Cause::Lemma(lemma) = &inference.cause
                        && let Lemma::Tie(tie, _) = &**lemma
                    {
                        sources.insert(core::mem::discriminant(&tie.source));
                    }
                }
            }
        }
        let solution = *solve(&position.as_puzzle()).unique().unwrap();
        let steps = Search::all(&position, Technique::DynamicForcingChain);
        steps.iter().for_each(|it| check_step(&it.step, &solution));
    }
    assert!(sources.len() == 5 && broken > 100, "{sources:?} {broken}");
}

#[test]
fn nested_arguments_hold_at_every_depth() {
    const PLAIN_CHAINS: Plan = every_form(Reach::nesting(&[Plan::Alternating]));
    const IN_CASES: Plan = refuting(Reach::nesting(&[every_form(Reach::STATIC)]), 30, 30);
    let position = stuck(&NESTED.parse().unwrap());
    for plan in [PLAIN_CHAINS, IN_CASES, refuting(Reach::nesting(&[ONCE_NESTED]), 30, 30)] {
        assert!(check_plan(&plan, &position).iter().any(Argument::has_nested_chain), "{plan:?}");
    }
}

#[test]
fn a_refutation_is_told_again_in_fewer_lines() {
    let position = stuck(&NESTED.parse().unwrap());
    let marks = Marks::new(&position);
    let found = check_plan(&refuting(Reach::nesting(&[SINGLES]), 30, 30), &position);
    let shorter =
        |it| tightened(&Graph::new(&marks), it).map_or(line_count(it), |it| line_count(&it));
    let (before, after): (u32, u32) =
        (found.iter().map(line_count).sum(), found.iter().map(shorter).sum());
    assert!(10 * after < 9 * before, "{after} of {before}");
}

#[test]
fn the_best_argument_is_the_first_of_them_all() {
    for (puzzle, ..) in rated().filter(|(_, se, _)| se.tenths() >= 65).step_by(3) {
        let marks = Marks::new(&stuck(&puzzle));
        for plan in [Plan::Alternating, every_form(Reach::DYNAMIC)] {
            let first = |keep| {
                let best = plan.search(&marks, keep, &mut Effort(u64::MAX)).into_iter().next();
                best.map(|best| (best.rank, best.remove))
            };
            assert_eq!(first(Keep::Best), first(Keep::Each), "{puzzle}");
        }
    }
}

#[test]
fn forcing_chains_alone_finish_a_nested_puzzle() {
    let puzzle: Grid = NESTED.parse().unwrap();
    let (solution, mut position) =
        (*solve(&Puzzle::classic(puzzle)).unique().unwrap(), Position::classic(&puzzle));
    let mut used = BTreeSet::new();
    while !position.is_full() {
        let mut techniques = Family::Singles.techniques().chain(Family::Forcing.techniques());
        let step = techniques.find_map(|it| Search::best(&position, it)).expect("a step").step;
        if step.technique.family() == Family::Forcing {
            check_step(&step, &solution);
            used.insert(step.technique);
        }
        step.apply(&mut position);
    }
    assert!(used.contains(&Technique::NestedForcingChain), "{used:?}");
}

#[test]
fn every_step_is_sound_where_simpler_ones_remain() {
    for shape in Shape::CLASSIC {
        let rng = &mut Rng::new(1);
        let solution = full_grid(shape, rng);
        let mut position = Position::classic(&minimal_puzzle(&solution, rng));
        for entry in solution.entries().filter(|_| rng.below(8) == 0) {
            position.place(entry);
        }
        let steps = Family::Forcing.techniques().flat_map(|it| Search::all(&position, it));
        assert!(steps.inspect(|it| check_step(&it.step, &solution)).count() > 0, "{shape}");
    }
}

#[test]
fn the_bonus_rises_just_past_each_limit() {
    for (limit, bonus) in [4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128].into_iter().zip(0..) {
        assert_eq!([length_bonus(limit + 2), length_bonus(limit + 3)], [bonus, bonus + 1]);
    }
}
