//! The results as text, JSON or CSV: one row for each group and engine.

use super::Results;
use crate::frame::Report;
use anyhow::Result;
use serde::Serialize;

const CSV_HEADER: &str =
    "by,group,engine,puzzles,solved,share,low,high,blanks_right,cells_right,milliseconds";

#[derive(Serialize)]
struct Row<'a> {
    by: &'static str,
    group: String,
    engine: &'a str,
    puzzles: u64,
    solved: u64,
    share: f64,
    low: f64,
    high: f64,
    blanks_right: f64,
    /// The givens count too, as the papers have it.
    cells_right: f64,
    /// The mean for one puzzle.
    milliseconds: f64,
}

pub fn write(report: &mut Report, results: &Results, engines: &[String], csv: bool) -> Result<()> {
    let rows = results.iter().flat_map(|(group, tallies)| {
        engines.iter().zip(tallies).map(|(engine, tally)| {
            let ((by, group), [low, high]) = (group.kind_and_name(), tally.interval());
            Row {
                by,
                group,
                engine,
                puzzles: tally.puzzles,
                solved: tally.solved,
                share: tally.share_solved(),
                low,
                high,
                blanks_right: tally.share_of_blanks(),
                cells_right: tally.share_of_cells(),
                milliseconds: 1000.0 * tally.seconds_each(),
            }
        })
    });
    let rows: Vec<Row> = rows.collect();
    if report.wants_json() {
        return rows.iter().try_for_each(|row| report.json(row));
    }
    if csv {
        write_csv(report, &rows);
    } else {
        write_text(report, &rows);
    }
    Ok(())
}

fn write_csv(report: &mut Report, rows: &[Row]) {
    writeln!(report, "{CSV_HEADER}");
    for row @ Row { by, group, engine, puzzles, solved, .. } in rows {
        let figures =
            [row.share, row.low, row.high, row.blanks_right, row.cells_right, row.milliseconds];
        let figures = figures.map(|figure| format!("{figure:.5}")).join(",");
        writeln!(report, "{by},{group},{engine},{puzzles},{solved},{figures}");
    }
}

fn write_text(report: &mut Report, rows: &[Row]) {
    for (index, rows) in rows.chunk_by(|a, b| a.by == b.by).enumerate() {
        let (gap, title) = if index == 0 { ("", "") } else { ("\n", rows[0].by) };
        let columns = "puzzles   solved   95% interval   blanks    cells   ms each";
        writeln!(report, "{gap}{title:<12}{:<13}{columns}", "engine");
        for row @ Row { group, engine, puzzles, milliseconds, .. } in rows {
            let [share, low, high, blanks, cells] =
                [row.share, row.low, row.high, row.blanks_right, row.cells_right]
                    .map(|it| 100.0 * it);
            writeln!(
                report,
                "{group:<12}{engine:<13}{puzzles:>7} {share:>7.2}% {low:>5.1} to {high:>5.1} \
                 {blanks:>7.2}% {cells:>7.2}% {milliseconds:>9.3}"
            );
        }
    }
}
