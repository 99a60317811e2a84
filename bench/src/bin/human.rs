//! Fits the model of a player's time, and cross-validates it beside other measures.

use anyhow::{Context, Result, ensure};
use clap::Parser;
use onnx::OnnxModel;
use shared::engines::taylor;
use shared::grid::Grid;
use shared::rate;
use std::path::PathBuf;
use words::InEnglish;

const FOLDS: usize = 10;

/// Fits the model of a player's time, and cross-validates it beside other measures
#[derive(Parser)]
struct Args {
    /// A CSV file with a header, whose rows start with a puzzle and end with its mean seconds
    times: PathBuf,

    /// The model of the Taylor rating
    #[arg(long, default_value = "public/models/taylor.onnx")]
    taylor: PathBuf,
}

/// A constant and the features, with the logarithm of the time.
type Row = ([f64; 3], f64);

fn main() -> Result<()> {
    let Args { times: path, taylor: model } = Args::parse();
    let model = std::fs::read(&model).with_context(|| model.display().to_string())?;
    let model = OnnxModel::load(&model, taylor::NAME).in_english()?;
    let text = std::fs::read_to_string(&path).with_context(|| path.display().to_string())?;
    let read = |(index, line): (usize, &str)| -> Result<(Grid, f64)> {
        let (puzzle, seconds) = (line.split(',').next(), line.rsplit(',').next());
        let row = puzzle.and_then(|it| it.parse().ok()).zip(seconds.and_then(|it| it.parse().ok()));
        row.with_context(|| format!("line {} is not a puzzle and a time", index + 1))
    };
    let timed: Vec<_> = text.lines().enumerate().skip(1).map(read).collect::<Result<_>>()?;
    ensure!(timed.len() >= 2 * FOLDS, "{} rows are too few to cross-validate", timed.len());

    let row = |(puzzle, seconds): &(Grid, f64)| {
        let [search, patterns] = rate::time_features(puzzle);
        ([1.0, search, patterns], seconds.ln())
    };
    let rows: Vec<Row> = timed.iter().map(row).collect();
    let [intercept, search, patterns] = fit(rows.iter());
    println!("{} rows: intercept {intercept:.3}, weights [{search:.3}, {patterns:.3}]", rows.len());

    let times: Vec<f64> = rows.iter().map(|row| row.1).collect();
    let predicted = held_out_predictions(&rows);
    let mut errors: Vec<f64> = predicted.iter().zip(&times).map(|(a, b)| (a - b).abs()).collect();
    errors.sort_by(f64::total_cmp);
    for percent in [50, 67, 90] {
        let factor = errors[errors.len() * percent / 100].exp();
        println!("{percent}% of held-out times are within a factor of {factor:.2}");
    }

    println!("Spearman correlation with the players' times:");
    let show =
        |name: &str, values: &[f64]| println!("  {name:<24} {:+.3}", spearman(values, &times));
    let each = |measure: fn(&Grid) -> f64| -> Vec<f64> {
        timed.iter().map(|row| measure(&row.0)).collect()
    };
    show("seconds, cross-validated", &predicted);
    show("SE", &each(|puzzle| rate::se(puzzle).se.into()));
    show("clue count", &each(|puzzle| puzzle.clue_count() as f64));
    show("backtracks", &each(|puzzle| rate::backtracks(puzzle).into()));
    let rated = timed.iter().map(|row| Ok(taylor::rate(&model, &row.0).in_english()?.0));
    let rated: Vec<taylor::Rating> = rated.collect::<Result<_>>()?;
    let scores = |score: fn(&taylor::Rating) -> f32| -> Vec<f64> {
        rated.iter().map(|rating| score(rating).abs().into()).collect()
    };
    show("Taylor score, by sum", &scores(|rating| rating.sum));
    show("Taylor score, by product", &scores(|rating| rating.product));
    Ok(())
}

/// Each row's prediction by a model that was fitted to the other folds.
fn held_out_predictions(rows: &[Row]) -> Vec<f64> {
    let without = |fold| rows.iter().enumerate().filter(move |(index, _)| index % FOLDS != fold);
    let models: Vec<_> = (0..FOLDS).map(|fold| fit(without(fold).map(|(_, row)| row))).collect();
    let predict =
        |(row, model): (&Row, &[f64; 3])| row.0.iter().zip(model).map(|(x, w)| x * w).sum();
    rows.iter().zip(models.iter().cycle()).map(predict).collect()
}

/// Least squares, by elimination on the normal equations.
fn fit<'a>(rows: impl Iterator<Item = &'a Row>) -> [f64; 3] {
    // The small diagonal gives no weight to a feature that is always zero.
    let mut equations = [[1e-9, 0.0, 0.0, 0.0], [0.0, 1e-9, 0.0, 0.0], [0.0, 0.0, 1e-9, 0.0]];
    for (features, time) in rows {
        for (equation, feature) in equations.iter_mut().zip(features) {
            for (sum, value) in equation.iter_mut().zip(features.iter().chain([time])) {
                *sum += feature * value;
            }
        }
    }
    for pivot in 0..3 {
        let unit = equations[pivot].map(|value| value / equations[pivot][pivot]);
        equations = equations.map(|row| std::array::from_fn(|at| row[at] - row[pivot] * unit[at]));
        equations[pivot] = unit;
    }
    equations.map(|equation| equation[3])
}

fn spearman(a: &[f64], b: &[f64]) -> f64 {
    // Twice the ranks about their mean, with ties sharing one.
    let ranks = |values: &[f64]| -> Vec<f64> {
        let rank = |value: &f64| values.iter().map(|it| f64::from(value.total_cmp(it) as i8)).sum();
        values.iter().map(rank).collect()
    };
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let (a, b) = (ranks(a), ranks(b));
    dot(&a, &b) / (dot(&a, &a) * dot(&b, &b)).sqrt()
}
