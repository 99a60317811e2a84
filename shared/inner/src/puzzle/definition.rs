//! A puzzle as f-puzzles JSON, which is how a variant is stored and passed on.

use super::constraints::{READERS, Stated};
use super::{Puzzle, RulesBuilder};
use crate::grid::{Cell, Digit, DigitSet, Grid, HouseKind, Shape};
use alloc::{format, string::String, vec::Vec};
use serde_json::{Map, Value, json};

/// Keys that state no rule.
const NOTES: [&str; 11] = [
    "size",
    "grid",
    "title",
    "author",
    "ruleset",
    "solution",
    "highlightConflicts",
    "disabledlogic",
    "truecandidatesoptions",
    "successMessage",
    "id",
];
const DRAWINGS: [&str; 5] = ["line", "cage", "circle", "rectangle", "text"];
const CELL_KEYS: [&str; 10] = [
    "value",
    "given",
    "region",
    "givenPencilMarks",
    "centerPencilMarks",
    "cornerPencilMarks",
    "c",
    "cArray",
    "highlight",
    "highlightArray",
];

/// Of an item under a rule's key: the first three state it, and the rest say how to draw it.
const ITEM_KEYS: [&str; 11] = [
    "cells", "lines", "value", "baseC", "fontC", "outlineC", "width", "height", "angle", "size",
    "c",
];

impl Puzzle {
    /// Any rule that Lucidoku lacks is refused by its key. A player's digits and notes are left out.
    pub fn from_definition(definition: &Value) -> Result<Self, String> {
        let keys = definition.as_object().ok_or("an f-puzzles definition must be a JSON object")?;
        let size = keys.get("size").and_then(whole_number).ok_or("`size` must be a number")?;
        let mut rules =
            RulesBuilder::new(Shape::try_from(size).map_err(|why| ::words::english().say(&why))?);
        let givens = read_cells(definition, &mut rules)?;
        let (mut lacking, mut drawn) = (Vec::new(), Vec::new());
        for (key, value) in keys.iter().filter(|(_, value)| is_set(value)) {
            match READERS.iter().find(|(known, _)| known == key) {
                Some((_, read)) => {
                    let items =
                        value.as_array().map_or(core::slice::from_ref(value), Vec::as_slice);
                    for item in items {
                        let stated = Stated { key, item, shape: rules.shape };
                        read(&stated, &mut rules).map_err(|why| format!("in `{key}`, {why}"))?;
                        if let Some(keys) = strange_keys(item, &ITEM_KEYS) {
                            return Err(format!(
                                "in `{key}`, an item has a key that Lucidoku does not know: {keys}"
                            ));
                        }
                    }
                }
                None if NOTES.contains(&key.as_str()) => {}
                None if DRAWINGS.contains(&key.as_str()) => drawn.push(key),
                None => lacking.push(key),
            }
        }
        match (named(&lacking), named(&drawn)) {
            (Some(keys), _) => Err(format!("the puzzle has a rule that Lucidoku lacks: {keys}")),
            (_, Some(keys)) => Err(format!(
                "the puzzle has a drawing whose rule is only in prose, which Lucidoku cannot read: {keys}"
            )),
            _ => Ok(Self::new(rules.build()?, givens)),
        }
    }

    pub fn definition(&self) -> Value {
        let (rules, shape) = (self.rules(), self.shape());
        let usual = super::Rules::classic(shape);
        let is_usual =
            rules.houses_of_kind(HouseKind::Box).all(|it| rules.cells_of(it) == usual.cells_of(it));
        let describe = |cell: Cell| {
            let mut keys = Map::new();
            if let Some(digit) = self.givens().get(cell) {
                keys.extend([
                    ("value".into(), digit.value().into()),
                    ("given".into(), true.into()),
                ]);
            }
            if !is_usual {
                keys.insert("region".into(), rules.homes(cell)[0].index().into());
            }
            if rules.allowed(cell) != shape.digits() {
                keys.insert(
                    "givenPencilMarks".into(),
                    rules.allowed(cell).iter().map(Digit::value).collect(),
                );
            }
            Value::Object(keys)
        };
        let row = |row| (0..shape.side()).map(|column| describe(Cell::new(row, column))).collect();
        let mut definition = json!({ "size": shape.side(), "grid": (0..shape.side()).map(row).collect::<Vec<Value>>() });
        for constraint in rules.constraints() {
            match (&mut definition[constraint.key()], constraint.definition()) {
                (place, flag @ Value::Bool(_)) => *place = flag,
                (Value::Array(items), item) => items.push(item),
                (place, item) => *place = Value::Array([item].into()),
            }
        }
        definition
    }
}

/// Programs write `false`, `null` and `[]` for the rules that a puzzle does not have.
fn is_set(value: &Value) -> bool {
    !matches!(value, Value::Null | Value::Bool(false))
        && !value.as_array().is_some_and(Vec::is_empty)
}

/// The keys that an object sets beyond the known ones, ready for a message.
pub(crate) fn strange_keys(object: &Value, known: &[&str]) -> Option<String> {
    let set = object.as_object()?.iter().filter(|(_, value)| is_set(value)).map(|(key, _)| key);
    named(&set.filter(|key| !known.contains(&key.as_str())).collect::<Vec<_>>())
}

fn named(keys: &[&String]) -> Option<String> {
    let quoted = |key: &&String| {
        format!("`{}`", key.chars().take(32).flat_map(char::escape_debug).collect::<String>())
    };
    (!keys.is_empty()).then(|| keys.iter().take(8).map(quoted).collect::<Vec<_>>().join(", "))
}

/// Also from a string, as f-puzzles writes a cage's sum.
pub(crate) fn whole_number(value: &Value) -> Option<usize> {
    let with_point = || value.as_f64().filter(|&it| it as u64 as f64 == it).map(|it| it as u64);
    let number =
        value.as_u64().or_else(with_point).or_else(|| value.as_str()?.trim().parse().ok())?;
    Some(number.min(1 << 20) as usize)
}

/// Each cell of an f-puzzles grid with its object.
pub(crate) fn cells_of(definition: &Value, shape: Shape) -> Result<Vec<(Cell, &Value)>, String> {
    let side = shape.side();
    let list = |value| Value::as_array(value).filter(|items| items.len() == side);
    let rows = list(&definition["grid"])
        .and_then(|rows| rows.iter().map(list).collect::<Option<Vec<_>>>());
    let rows = rows.ok_or_else(|| format!("`grid` must have {side} rows of {side} cells"))?;
    Ok(shape.cells().iter().zip(rows.into_iter().flatten()).collect())
}

/// The digit or the list of digits under a key of a cell.
pub(crate) fn digits_at(cell: Cell, value: &Value, shape: Shape) -> Result<DigitSet, String> {
    let digit = |item: &Value| {
        let index =
            whole_number(item).and_then(|it| it.checked_sub(1)).filter(|&it| it < shape.side());
        index
            .map(Digit::from_index)
            .ok_or_else(|| format!("{cell} has a value that is not a digit of a {shape} puzzle"))
    };
    match value {
        Value::Null => Ok(DigitSet::EMPTY),
        Value::Array(items) => items.iter().map(digit).collect(),
        _ => digit(value).map(DigitSet::of),
    }
}

fn read_cells(definition: &Value, rules: &mut RulesBuilder) -> Result<Grid, String> {
    let shape = rules.shape;
    let (mut givens, mut labels) = (Grid::empty(shape), [0; Cell::SLOTS]);
    for (cell, value) in cells_of(definition, shape)? {
        let keys =
            value.as_object().ok_or_else(|| format!("{cell} in `grid` must be an object"))?;
        if let Some(keys) = strange_keys(value, &CELL_KEYS) {
            return Err(format!("{cell} has a rule that Lucidoku lacks: {keys}"));
        }
        if value["given"] == true {
            givens.set(cell, digits_at(cell, &value["value"], shape)?.single());
        }
        let marks = digits_at(cell, &value["givenPencilMarks"], shape)?;
        if !marks.is_empty() {
            rules.allowed[cell.slot()] = marks;
        }
        labels[cell.slot()] = match keys.get("region") {
            None => super::Rules::classic(shape).homes(cell)[0].index(),
            Some(label) => whole_number(label).ok_or_else(|| {
                format!("{cell} is in no `region`, and every cell must be in one")
            })?,
        };
    }
    rules.regions = shape.groups(|cell| labels[cell.slot()]).collect();
    Ok(givens)
}
