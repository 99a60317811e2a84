//! Runs engines for the Lab, one after another.

use crate::models::{Shelf, refusal};
use shared::engines::{Attempt, ENGINES, Engine, Frame, Model, Score, rrn, solves, taylor};
use shared::grid::Grid;
use shared::message;
use shared::message::{Message, Say};
use shared::puzzle::Puzzle;
use shared::solve::solve;
use workers::protocol::lab::{Experiment, Finding, Moment, Trace, Trial};
use workers::worker::Replies;

pub async fn experiment(request: &Experiment) -> Result<(), Message> {
    let (Experiment { own, engines, trial }, replies) = (request, Replies::to(request));
    let shelf = &Shelf { own, progress: &|download| replies.send(Finding::Loading(download)) };
    match trial {
        Trial::Watch { puzzle, taylor } => {
            let verdict = solve(&Puzzle::classic(**puzzle));
            let fault = || message!("worker-no-engine-run", cause = verdict.message());
            let solution = verdict.solution().ok_or_else(fault)?;
            for &index in engines {
                replies.send(match trace(&ENGINES[index], puzzle, solution, shelf).await {
                    Ok(trace) => Finding::Trace(index, trace.into()),
                    Err(why) => Finding::Refused(index, why),
                });
            }
            if *taylor {
                let model = shelf.load(taylor::NAME).await;
                let rated = model.and_then(|model| taylor::rate(&*model, puzzle).map_err(refusal));
                replies.send(Finding::Taylor(rated.map(Box::new)));
            }
        }
        Trial::Score(puzzles) => {
            let solution = |givens: &Grid| solve(&Puzzle::classic(*givens)).solution().copied();
            let solutions: Vec<Option<Grid>> = puzzles.iter().map(solution).collect();
            for &engine in engines {
                for (puzzle, (givens, solution)) in puzzles.iter().zip(&solutions).enumerate() {
                    if let Some(solution) = solution
                        && let Ok((_, score)) =
                            run(&ENGINES[engine], givens, solution, None, shelf).await
                    {
                        replies.send(Finding::Score { engine, puzzle, score });
                    }
                }
            }
        }
    }
    Ok(())
}

async fn run(
    engine: &Engine,
    puzzle: &Grid,
    solution: &Grid,
    watcher: Option<&mut dyn FnMut(Frame)>,
    shelf: &Shelf<'_>,
) -> Result<(Grid, Score), Message> {
    engine
        .takes(&Puzzle::classic(*puzzle))
        .map_err(|error| message!("worker-not-taken", cause = error.message()))?;
    let mut models = [None, None];
    for (model, name) in models.iter_mut().zip([engine.model, engine.hunches_from]) {
        if let Some(name) = name {
            *model = Some(shelf.load(name).await?);
        }
    }
    let [model, hunches] = models.each_ref().map(|it| it.as_deref().map(|it| it as &dyn Model));
    let (watcher, started) = (watcher.map(|it| it as _), js_sys::Date::now());
    let mut attempt =
        Attempt { hunches, watcher, ..Attempt::new(puzzle, model, engine.default_steps) };
    let answer = engine.solve(&mut attempt).map_err(refusal)?;
    Ok((answer, Score::of(puzzle, solution, &answer, (js_sys::Date::now() - started) / 1000.0)))
}

async fn trace(
    engine: &Engine,
    puzzle: &Grid,
    solution: &Grid,
    shelf: &Shelf<'_>,
) -> Result<Trace, Message> {
    let mut moments = vec![Moment { step: 0, grid: *puzzle, confidence: vec![], rules: vec![] }];
    let mut keep = |frame: Frame| {
        let before = &moments[moments.len() - 1];
        if (before.step, before.grid) != (frame.step, frame.grid) {
            moments.push(moment(&frame, before));
        }
    };
    let (answer, tally) = run(engine, puzzle, solution, Some(&mut keep), shelf).await?;
    if engine.name == rrn::ENGINE.name {
        let nameable = rrn::nameable_rules(shelf.load(engine.name).await?.metadata(rrn::F1_KEY));
        for (chance, may) in moments.iter_mut().flat_map(|it| it.rules.iter_mut().zip(nameable)) {
            *chance = chance.filter(|_| may);
        }
    }
    Ok(Trace { moments, solution: if solves(&answer, puzzle) { answer } else { *solution }, tally })
}

fn moment(frame: &Frame, before: &Moment) -> Moment {
    let per_cent = |chance: &f32| (chance * 100.0).round() as u8;
    let shape = frame.grid.shape();
    let is_filling = before.grid.clue_count() < shape.cell_count();
    let confidence = |(index, beliefs): (usize, &[f32])| {
        let kept = before.confidence.get(index).filter(|_| before.grid.values()[index] != 0);
        let digit = frame.grid.get(shape.cell_at(index));
        let fresh = digit.map_or(0, |digit| per_cent(&beliefs[digit.index()]));
        kept.copied().filter(|_| is_filling).unwrap_or(fresh)
    };
    Moment {
        step: frame.step,
        grid: frame.grid,
        confidence: frame.beliefs.chunks(shape.side()).enumerate().map(confidence).collect(),
        rules: frame.rules.iter().map(per_cent).map(Some).collect(),
    }
}
