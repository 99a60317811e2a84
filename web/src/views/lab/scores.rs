//! Each engine's score on a set.

use super::runs::Runs;
use crate::views::parts::{group, heading, live, nothing, paragraph};
use leptos::prelude::*;
use shared::engines::{ENGINES, Score};

const KEY: &str = "The interval is Wilson's, at 95%. A puzzle that has no solution, or whose size \
                   an engine does not take, is left out of that engine's count.";
const HEAD: &str = "<tr><th>Engine</th><th>Solved</th><th>Interval</th><th>Blanks right</th>\
                    <th>ms each</th></tr>";

pub fn scores(runs: Runs) -> AnyView {
    let count = Memo::new(move |_| runs.plan.read().puzzles.len());
    let rows = move || {
        let (plan, scores) = (runs.plan.read(), runs.scores.read());
        let rows = plan.engines.iter().map(|&it| row(ENGINES[it].name, scores.get(&it)));
        // Only numbers and our own words go into this.
        format!("<thead>{HEAD}</thead><tbody>{}</tbody>", rows.collect::<String>())
    };
    live(move || match count.get() {
        0 | 1 => nothing(),
        count => {
            let table = view! { <table aria-label="Scores" inner_html=rows></table> }.into_any();
            let title = heading(format!("On all {count} puzzles"));
            group("card stack scores", [title, table, paragraph("note", KEY)])
        }
    })
}

fn row(name: &str, tally: Option<&Score>) -> String {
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
    format!(r#"<tr><th scope="row">{name}</th><td>{}</td></tr>"#, cells.join("</td><td>"))
}
