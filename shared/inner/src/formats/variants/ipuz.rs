//! ipuz, whose coordinates are `[column, row]`, from 1.

use super::rules::{Read, add_diagonals, finish, is_variant_name};
use crate::formats::error::quote;
use crate::grid::{Cell, CellSet, Digit, Grid, Shape};
use crate::message;
use crate::message::{Arg, Message};
use crate::puzzle::{Clue, Kind, RulesBuilder, strange_keys, whole_number};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use serde_json::Value;

const KINDS: [&str; 6] =
    ["sudoku", "wordoku", "killersudoku", "jigsawsudoku", "diagonalsudoku", "hypersudoku"];

pub fn read(file: &Value) -> Option<Read> {
    let kinds = file["kind"]
        .as_array()?
        .iter()
        .filter_map(Value::as_str)
        .filter(|it| it.contains("ipuz.org"));
    let kinds: Vec<&str> =
        kinds.filter_map(|kind| kind.split('#').next()?.rsplit('/').next()).collect();
    (!kinds.is_empty()).then(|| puzzle(file, &kinds))
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn puzzle(file: &Value, kinds: &[&str]) -> Read {
    if let Some(kind) = kinds.iter().find(|kind| !KINDS.contains(kind)) {
        return Err(message!("read-ipuz-kind", text = quote(kind)));
    }
    let mut keys = file.as_object().into_iter().flatten();
    if let Some((key, _)) = keys.find(|(key, value)| **value == true && is_variant_name(key)) {
        return Err(message!("read-ipuz-key", text = quote(key)));
    }
    let shape = Shape::try_from(list(&file["puzzle"]).len())?;
    let mut rules = RulesBuilder::new(shape);
    let mut zones: Vec<CellSet> =
        list(&file["zones"]).iter().map(|it| cells(it, shape)).collect::<Result<_, _>>()?;
    let diagonals = Clue::diagonals(shape).into_iter().filter(|it| zones.contains(&it.cells()));
    for diagonal in diagonals.collect::<Vec<_>>() {
        zones.retain(|&zone| zone != diagonal.cells());
        rules.add(diagonal);
    }
    if kinds.contains(&"diagonalsudoku") && rules.clues.is_empty() {
        add_diagonals(&mut rules);
    }
    if file["boxes"] == false || kinds.contains(&"jigsawsudoku") && file["boxes"] != true {
        rules.regions = zones.drain(..shape.side().min(zones.len())).collect();
    }
    zones.retain(|zone| !rules.regions.contains(zone));
    if kinds.contains(&"hypersudoku") && zones.is_empty() {
        zones.extend(Clue::windows(shape).iter().map(Clue::cells));
    }
    zones.into_iter().for_each(|zone| rules.add(Clue::new(Kind::EXTRA_REGION, shape, zone, None)));
    for cage in list(&file["cages"]) {
        if !cage["operator"].is_null() && cage["operator"] != "+" {
            return Err(message!("read-ipuz-operator"));
        }
        if let Some(keys) = strange_keys(cage, &["cells", "rect", "value", "operator", "style"]) {
            return Err(message!("read-ipuz-cage-keys", keys));
        }
        let total = whole_number(&cage["value"]);
        if total.is_none() && !cage["value"].is_null() {
            return Err(message!("read-ipuz-cage-value"));
        }
        rules.add(Clue::cage(shape, cells(cage, shape)?, total));
    }
    let mut snapshot = finish(rules, grid(file, "puzzle", "given", shape)?)?;
    grid(file, "saved", "value", shape)
        .iter()
        .flat_map(Grid::entries)
        .for_each(|entry| snapshot.place(entry));
    Ok(snapshot)
}

fn cells(group: &Value, shape: Shape) -> Result<CellSet, Message> {
    let cell = |pair: &[Value]| {
        let index =
            |at: usize| whole_number(pair.get(at)?)?.checked_sub(1).filter(|&it| it < shape.side());
        let cell = index(1).zip(index(0)).map(|(row, column)| Cell::new(row, column));
        cell.ok_or_else(|| {
            let text = Arg::text(format_args!("{:.24}", Value::from(pair).to_string()));
            message!("read-ipuz-not-a-cell", text, shape)
        })
    };
    match list(&group["rect"]).split_at_checked(2) {
        Some((first, last)) => {
            let (first, last) = (cell(first)?, cell(last)?);
            let within = |it: &Cell| {
                (first.row()..=last.row()).contains(&it.row())
                    && (first.column()..=last.column()).contains(&it.column())
            };
            Ok(shape.cells().iter().filter(within).collect())
        }
        None => list(&group["cells"]).iter().map(|pair| cell(list(pair))).collect(),
    }
}

/// The rows under `key`. A cell that is an object has its digit under `inner`.
fn grid(file: &Value, key: &str, inner: &str, shape: Shape) -> Result<Grid, Message> {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), String::from);
    let charset = file["charset"].as_str().filter(|it| it.chars().count() == shape.side());
    let mut grid = Grid::empty(shape);
    for cell in shape.cells() {
        let row = list(&file[key][cell.row()]);
        let value = row.get(cell.column()).filter(|_| row.len() == shape.side());
        let value = value.ok_or_else(|| {
            message!(
                "read-ipuz-row",
                row = cell.row() + 1,
                key = Arg::text(key),
                side = shape.side()
            )
        })?;
        if let Some(keys) = value
            .as_object()
            .filter(|keys| keys.contains_key("comparisons") || keys.contains_key("style"))
        {
            let rule = if keys.contains_key("style") { "style" } else { "comparisons" };
            return Err(message!("read-ipuz-cell-rule", cell, key = Arg::text(rule)));
        }
        let symbol = text(if value.is_object() { &value[inner] } else { value });
        let in_charset =
            charset.and_then(|all| all.chars().position(|it| symbol.parse() == Ok(it)));
        let is_blank = symbol == text(&file["empty"])
            || in_charset.is_none() && ["0", "", " ", ".", "null"].contains(&&*symbol);
        let plain = || {
            symbol
                .parse::<usize>()
                .ok()
                .and_then(|it| it.checked_sub(1))
                .or(symbol.parse().ok().map(Digit::index))
        };
        match in_charset.or_else(plain).filter(|&index| index < shape.side()) {
            _ if is_blank => {}
            Some(index) => grid.set(cell, Some(Digit::from_index(index))),
            None => {
                return Err(message!("notation-symbol", symbol = quote(&symbol), cell, shape));
            }
        }
    }
    Ok(grid)
}
