//! The functions and choices that a catalogue may use.

use grid::message::{Arg, Message, Place};
use grid::{Cell, CellSet, House, HouseKind, message};
use serde_json::{Value, json};
use words::Catalogue;

/// English, with the entry `trial` as given.
fn with_trial(parts: Value) -> Catalogue {
    let mut entries: Value = serde_json::from_str(words::ENGLISH_JSON).unwrap();
    entries["trial"] = parts;
    Catalogue::from_json(&entries.to_string()).unwrap()
}

fn called(function: &str, value: impl Into<Arg>) -> String {
    with_trial(json!([{ "call": [function, [{ "blank": "value" }], []] }]))
        .text(&message!("trial", value = value.into()))
}

fn rows(numbers: &[usize]) -> Vec<House> {
    numbers.iter().map(|number| House::new(HouseKind::Row, number - 1)).collect()
}

#[test]
fn lists_numbers_and_capitals() {
    let cells: CellSet = (0..3).map(|column| Cell::new(0, column)).collect();
    assert_eq!(called("AND", cells), "r1c1, r1c2 and r1c3");
    assert_eq!(called("OR", vec![4, 7]), "4 or 7");
    assert_eq!(called("OR", vec![4]), "4");
    assert_eq!(called("COUNT", cells), "3");
    assert_eq!(called("SPELT", cells), "three");
    assert_eq!(called("SPELT", 12), "12");
    assert_eq!(called("GROUPED", -1_002_030), "-1,002,030");
    assert_eq!(called("FORM", Arg::decimal(-0.049, 2)), "-0.05");
    assert_eq!(called("CAPITAL", rows(&[2])), "Row 2");
    assert_eq!(called("CAPITAL", cells), "r1c1, r1c2 and r1c3");
}

#[test]
fn houses_share_a_noun_and_each_keeps_its_place() {
    let catalogue = with_trial(json!([{ "call": ["HOUSES", [{ "blank": "houses" }], []] }]));
    let passage = catalogue.passage([&message!("trial", houses = rows(&[7, 2, 5]))]);
    assert_eq!(passage.text, "rows 2, 5 and 7");
    let named = passage.places.iter().map(|(span, place)| (&passage.text[span.clone()], *place));
    let expected = ["2", "5", "7"].into_iter().zip(rows(&[2, 5, 7]).into_iter().map(Place::House));
    assert!(named.eq(expected));
    assert_eq!(called("HOUSES", vec![rows(&[4])[0], House::region(0)]), "region 1 and row 4");
    let diagonals = vec![House::RISING_DIAGONAL, House::FALLING_DIAGONAL];
    assert_eq!(called("HOUSES", diagonals), "both diagonals");
}

#[test]
fn a_choice_goes_by_number_length_or_keyword() {
    let cases =
        ["0", "one", "yes", "none", "row", "other"].map(|key| json!([key, [{ "text": key }]]));
    let catalogue = with_trial(json!([{ "choice": ["value", cases] }]));
    let chosen = |value: Arg| catalogue.text(&message!("trial", value));
    assert_eq!(chosen(0.into()), "0");
    assert_eq!(chosen(vec![9].into()), "one");
    assert_eq!(chosen(2.into()), "other");
    assert_eq!(chosen(true.into()), "yes");
    assert_eq!(chosen(None::<Cell>.into()), "none");
    assert_eq!(chosen(rows(&[1])[0].into()), "row");
}

#[test]
fn a_message_comes_back_from_json_with_no_phrase_in_it() {
    let inner = message!("as-written", text = House::RISING_DIAGONAL);
    let message = message!("as-written", text = vec![Arg::from(inner), House::region(3).into()]);
    let json = serde_json::to_string(&message).unwrap();
    assert!(!json.contains(' '), "{json}");
    assert_eq!(serde_json::from_str::<Message>(&json).unwrap(), message);
    assert_eq!(words::english().text(&message), "the rising diagonal and region 4");
    assert!(!words::english().made_up().text(&message).contains(|c: char| c.is_ascii_alphabetic()));
}
