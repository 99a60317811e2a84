//! Each engine's score on a set, and the puzzles that it failed.

use super::runs::{Runs, Standing};
use super::{BOARDS, engines::title};
use crate::frame::browser;
use crate::views::parts::{button, group, heading, live, nothing, paragraph};
use leptos::prelude::*;
use shared::engines::{ENGINES, Score};

const KEY: &str = "The interval is Wilson's, at 95%. A puzzle that has no solution, or whose size \
                   an engine does not take, is left out of that engine's count.";
const HEAD: &str = "<tr><th>Engine</th><th>Solved</th><th>Interval</th><th>Blanks right</th>\
                    <th>ms each</th></tr>";
const CSV_HEAD: &str =
    "engine,puzzles,solved,interval_low,interval_high,blanks_right,seconds_each,failed\r\n";

pub fn scores(runs: Runs) -> AnyView {
    let count = Memo::new(move |_| runs.plan.read().puzzles.len());
    let rows = move || {
        let (plan, standings) = (runs.plan.read(), runs.standings.read());
        let score = |engine| standings.get(engine).map(|standing| &standing.score);
        let rows = plan.engines.iter().map(|it| row(ENGINES[*it].name, score(it)));
        // Only numbers and our own words go into this.
        format!("<thead>{HEAD}</thead><tbody>{}</tbody>", rows.collect::<String>())
    };
    let export = move || {
        let standings = runs.standings.read_untracked();
        let lines = standings.iter().map(|(&engine, it)| csv_line(ENGINES[engine].name, it));
        let text = lines.fold(CSV_HEAD.to_owned(), |text, line| text + &line);
        browser::download("lucidoku-scores.csv", "text/csv", text.as_bytes());
    };
    live(move || match count.get() {
        0 | 1 => nothing(),
        count => {
            let table = view! { <table aria-label="Scores" inner_html=rows></table> }.into_any();
            let title = heading(format!("On all {count} puzzles"));
            let head = group("row", [title, button("chip", "Save as CSV", export)]);
            let failures = (0..ENGINES.len()).map(|engine| failures(runs, engine));
            let parts = [head, table, paragraph("note", KEY)].into_iter().chain(failures);
            group("card stack scores", parts)
        }
    })
}

fn failures(runs: Runs, engine: usize) -> AnyView {
    let failed = Memo::new(move |_| {
        runs.standings.read().get(&engine).map(|it| it.failed.clone()).unwrap_or_default()
    });
    let has_any = Memo::new(move |_| !failed.read().is_empty());
    let to_puzzle = move |index: usize| {
        button("chip", (index + 1).to_string(), move || {
            runs.watch(index);
            browser::reveal(BOARDS);
        })
    };
    live(move || {
        if !has_any.get() {
            return nothing();
        }
        let words = format!("Puzzles that {} failed", ENGINES[engine].name);
        let caption = format!("{words}:");
        view! {
            <div class="chips failures" role="group" aria-label=words>
                <span>{caption}</span>
                <For each=move || failed.get() key=|index| *index children=to_puzzle />
            </div>
        }
        .into_any()
    })
}

fn csv_line(name: &str, Standing { score, failed }: &Standing) -> String {
    let [low, high] = score.interval();
    let failed: Vec<String> = failed.iter().map(|index| (index + 1).to_string()).collect();
    format!(
        "{name},{},{},{low:.4},{high:.4},{:.4},{:.4},{}\r\n",
        score.puzzles,
        score.solved,
        score.share_of_blanks(),
        score.seconds_each(),
        failed.join(" ")
    )
}

fn row(name: &'static str, tally: Option<&Score>) -> String {
    let per_cent = |share: f64| (share * 100.0).round() as u32;
    let cells = tally.map_or_else(
        || ["–"; 4].map(String::from),
        |tally| {
            let [low, high] = tally.interval().map(per_cent);
            let tenths = (tally.seconds_each() * 10_000.0).round() as u64;
            [
                format!("{}/{}", tally.solved, tally.puzzles),
                format!("{low}–{high}%"),
                format!("{}%", per_cent(tally.share_of_blanks())),
                format!("{}.{}", tenths / 10, tenths % 10),
            ]
        },
    );
    let (title, cells) = (title(name), cells.join("</td><td>"));
    format!(r#"<tr><th scope="row">{name} <small>{title}</small></th><td>{cells}</td></tr>"#)
}
