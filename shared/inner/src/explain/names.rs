//! The places that a sentence names, so that each name can light its place.

use crate::grid::{Cell, CellSet, House};
use crate::puzzle::Rules;
use alloc::{format, vec::Vec};
use core::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    /// Where it stands in the sentence, in bytes.
    pub span: Range<usize>,
    pub cells: CellSet,
    pub house: Option<House>,
}

/// Finds `r3c7`, `box 8`, `the rising diagonal`, and each house of `rows 2, 5 and 7`.
pub fn names(sentence: &str, rules: &Rules) -> Vec<Name> {
    let (mut words, mut start) = (Vec::new(), 0);
    for word in sentence.split(|letter: char| letter.is_ascii() && !letter.is_alphanumeric()) {
        words.extend((!word.is_empty()).then_some(start..start + word.len()));
        start += word.len() + 1;
    }
    let house = |name: &str| rules.houses().find(|house| format!("{house}") == name);
    let mut found = Vec::new();
    // The noun of the list of numbers that is being read.
    let mut listed = None;
    for (index, span) in words.iter().enumerate() {
        let word = sentence[span.clone()].to_ascii_lowercase();
        let with_previous = words[index.saturating_sub(1)].start..span.end;
        let previous = &sentence[with_previous.start..span.start];
        let mut add = |span: Range<usize>, house: Option<House>| {
            let name = |house| Name { span, cells: rules.cells_of(house), house: Some(house) };
            found.extend(house.map(name));
        };
        if let Some(cell) = word.parse::<Cell>().ok().filter(|&it| rules.cells().contains(it)) {
            found.push(Name { span: span.clone(), cells: CellSet::of(cell), house: None });
        } else if word == "diagonal" {
            add(with_previous, house(&format!("the {previous}diagonal")));
        } else if word.parse::<u8>().is_ok() {
            match listed {
                Some(noun) => add(span.clone(), house(&format!("{noun} {word}"))),
                None => add(with_previous, house(&(previous.to_ascii_lowercase() + &word))),
            }
            // A list ends with the number after its "and", or with its sentence.
            if previous == "and " || sentence[span.end..].starts_with('.') {
                listed = None;
            }
            continue;
        }
        if word != "and" {
            listed = rules.houses().map(House::nouns).find(|it| it[1] == word).map(|it| it[0]);
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grid::Shape;

    #[test]
    fn every_place_in_a_sentence_is_found_and_no_digit() {
        let sentence = "Boxes 1, 2 and 9 hold 7, and in row 4, 5 fits r4c2 (lines 2, 3) ≠ r12c1.";
        let found = names(sentence, Rules::classic(Shape::NINE));
        let texts: Vec<_> = found.iter().map(|name| &sentence[name.span.clone()]).collect();
        assert_eq!(texts, ["1", "2", "9", "row 4", "r4c2"]);
        assert_eq!(found[2].house, "box 9".parse().ok());
    }
}
