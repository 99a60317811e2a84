//! `lucidoku rate`.

use crate::support::run;
use serde_json::json;

const WING: &str =
    "...2.46.9..3..1..8....8...78...5..26..2......1.4..7....6....5..4.....17.....1...2";
const SMALL: &str = "12.43..22.434.2.";
const SEVERAL: &str = "1...............";

#[test]
fn json_has_every_measure() {
    let record = &run(&["rate", "--json", WING], "").exits(0).json()[0];
    let named = ["puzzle", "se", "level", "hardest", "consistency"].map(|key| record[key].clone());
    assert_eq!(named, [json!(WING), json!(4.2), json!("hard"), json!("xy-wing"), json!("SAC")]);
    let number = |value: &serde_json::Value| value.as_u64().expect("a whole number");
    let minutes = number(&record["minutes"]["low"])..=number(&record["minutes"]["high"]);
    assert!(minutes.contains(&(number(&record["seconds"]) / 60)), "{record}");
    assert!(number(&record["backtracks"]) > 0);
}

#[test]
fn the_rating_can_come_alone() {
    let record = &run(&["rate", "--json", "--method", "se"], WING).exits(0).json()[0];
    assert_eq!((&record["se"], record.get("seconds")), (&json!(4.2), None));
}

#[test]
fn an_improper_puzzle_keeps_its_line_and_the_rest_go_on() {
    let done = run(&["rate", "--json", SEVERAL, SMALL], "").exits(1);
    let [improper, proper] = &done.json()[..] else { panic!("{}", done.stdout) };
    assert_eq!((&improper["status"], improper.get("se")), (&json!("multiple"), None));
    assert_eq!(proper["level"], "easy");
    assert!(improper["message"].to_string().contains("several solutions"), "{improper}");
}

#[test]
fn a_pipe_gets_one_line_for_each_puzzle() {
    let done = run(&["rate", WING, SEVERAL, "1234341221434321"], "").exits(1);
    let [wing, several, full] = done.lines()[..] else { panic!("{}", done.stdout) };
    assert!(wing.starts_with(&format!("{WING}\tSE: 4.2\tlevel: hard\thardest: xy-wing\ttime: ")));
    assert!(several.contains("not rated: the puzzle has several solutions"), "{several}");
    assert!(full.contains("SE: 0.0\tlevel: easy\thardest: none"), "{full}");
}
