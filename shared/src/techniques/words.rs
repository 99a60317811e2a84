//! Phrases that every technique's sentences share.

use super::Effect;
use crate::grid::{CellSet, DigitSet, House, HouseKind};
use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt::Display;

/// `a, b and c`.
pub(crate) fn and(items: impl IntoIterator<Item = impl Display>) -> String {
    list(items, " and ")
}

/// `a, b or c`.
pub(crate) fn or(items: impl IntoIterator<Item = impl Display>) -> String {
    list(items, " or ")
}

fn list(items: impl IntoIterator<Item = impl Display>, last_joint: &str) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{}{last_joint}{last}", items.join(", ")) }
}

/// Small numbers are spelt out, so that they are not taken for digits of the grid.
pub(crate) fn number(count: usize) -> String {
    let names = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    names.get(count).map_or_else(|| count.to_string(), |&name| name.into())
}

/// `r3c7 is 5`, or `remove 4 from r1c2 and r1c3, and 6 and 7 from r2c2`.
pub(crate) fn conclusion(effect: &Effect) -> String {
    if !effect.place.is_empty() {
        return and(effect.place.iter().map(|entry| format!("{} is {}", entry.cell, entry.digit)));
    }
    let mut groups: Vec<(DigitSet, CellSet)> = Vec::new();
    for digit in effect.remove.iter().map(|mark| mark.digit).collect::<DigitSet>() {
        let marks = effect.remove.iter().filter(|mark| mark.digit == digit);
        let cells: CellSet = marks.map(|mark| mark.cell).collect();
        match groups.iter_mut().find(|(_, same)| *same == cells) {
            Some((digits, _)) => digits.insert(digit),
            None => groups.push((DigitSet::of(digit), cells)),
        }
    }
    let phrase = |&(digits, cells)| format!("{} from {}", and(digits), and(cells));
    format!("remove {}", list(groups.iter().map(phrase), ", and "))
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

/// `rows 2 and 5`, or `box 1, row 4 and row 7`.
pub(crate) fn houses(houses: &[House]) -> String {
    let mut houses = houses.to_vec();
    houses.sort_unstable();
    match houses[..] {
        [first, .., last] if first.kind() == last.kind() => {
            let plural = if first.kind() == HouseKind::Box { "es" } else { "s" };
            let numbers = and(houses.iter().map(|house| house.index() + 1));
            format!("{}{plural} {numbers}", first.kind().name())
        }
        _ => and(houses),
    }
}
