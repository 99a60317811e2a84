//! Each engine's score on a set, and the puzzles that it failed.

use super::runs::{Runs, Standing};
use super::{BOARDS, engines::title};
use crate::frame::{browser, say};
use crate::views::parts::{button, group, heading, live, nothing, paragraph};
use leptos::prelude::*;
use shared::engines::{ENGINES, Score};
use shared::message::Arg;

const CSV_HEAD: &str =
    "engine,puzzles,solved,interval_low,interval_high,blanks_right,seconds_each,failed\r\n";

pub fn scores(runs: Runs) -> AnyView {
    let count = Memo::new(move |_| runs.plan.read().puzzles.len());
    let rows = move || {
        let (plan, standings) = (runs.plan.read(), runs.standings.read());
        let score = |engine| standings.get(engine).map(|standing| &standing.score);
        plan.engines.iter().map(|engine| row(ENGINES[*engine].name, score(engine))).collect_view()
    };
    let export = move || {
        let standings = runs.standings.read_untracked();
        let lines =
            standings.iter().map(|(&engine, standing)| csv_line(ENGINES[engine].name, standing));
        let text = lines.fold(CSV_HEAD.to_owned(), |text, line| text + &line);
        browser::download("lucidoku-scores.csv", "text/csv", text.as_bytes());
    };
    live(move || match count.get() {
        0 | 1 => nothing(),
        count => {
            let table = view! { <table aria-label=say!("lab-scores")><thead>{head()}</thead><tbody>{rows}</tbody></table> }.into_any();
            let title = heading(say!("lab-on-all", count));
            let head = group("row", [title, button("chip", say!("lab-save"), export)]);
            let failures = (0..ENGINES.len()).map(|engine| failures(runs, engine));
            let parts = [head, table, paragraph("note", say!("lab-scores-key"))]
                .into_iter()
                .chain(failures);
            group("card stack scores", parts)
        }
    })
}

fn failures(runs: Runs, engine: usize) -> AnyView {
    let failed = Memo::new(move |_| {
        runs.standings
            .read()
            .get(&engine)
            .map(|standing| standing.failed.clone())
            .unwrap_or_default()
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
        let name = Arg::text(ENGINES[engine].name);
        let words = say!("lab-failures", engine = name.clone());
        let caption = say!("lab-failures-caption", engine = name);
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

fn head() -> AnyView {
    let names = [
        say!("lab-column-engine"),
        say!("lab-column-solved"),
        say!("lab-column-interval"),
        say!("lab-column-blanks"),
        say!("lab-column-time"),
    ];
    view! { <tr>{names.map(|name| view! { <th>{name}</th> }).collect_view()}</tr> }.into_any()
}

fn row(name: &'static str, tally: Option<&Score>) -> AnyView {
    let per_cent = |share: f64| (share * 100.0).round() as u32;
    let cells = tally.map_or_else(
        || ["–"; 4].map(String::from),
        |tally| {
            let [low, high] = tally.interval().map(per_cent);
            [
                format!("{}/{}", tally.solved, tally.puzzles),
                say!("lab-interval", low, high),
                say!("page-per-cent", share = per_cent(tally.share_of_blanks())),
                say!("as-written", text = Arg::decimal(tally.seconds_each() * 1000.0, 1)),
            ]
        },
    );
    let cells = cells.map(|text| view! { <td>{text}</td> }).collect_view();
    view! { <tr><th scope="row">{name}" "<small>{title(name)}</small></th>{cells}</tr> }.into_any()
}
