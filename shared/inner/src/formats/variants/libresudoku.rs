//! A backup of LibreSudoku: its boards, which may be Killers, and the games saved on them.

use super::rules::{Read, finish};
use crate::formats::Snapshot;
use crate::grid::{Cell, Digit, DigitSet, Grid, Shape};
use crate::message;
use crate::message::Message;
use crate::puzzle::{Clue, RulesBuilder, whole_number};
use alloc::vec::Vec;
use serde_json::Value;

/// A whole backup, or one board of a backup that is too long to be parsed at once.
pub fn read(object: &Value) -> Option<Result<Vec<Snapshot>, Message>> {
    if object["initialBoard"].is_string() {
        return Some(board(object).map(|snapshot| [snapshot].into()));
    }
    let (boards, games) = (object["boards"].as_array()?, object["savedGames"].as_array()?);
    let played = |it: &Value| {
        let mut snapshot = board(it)?;
        if let Some(game) = games.iter().find(|game| game["uid"] == it["uid"]) {
            add_progress(&mut snapshot, game);
        }
        Ok(snapshot)
    };
    let is_backup = boards.iter().all(|board| board["initialBoard"].is_string());
    is_backup.then(|| boards.iter().map(played).collect())
}

fn grid(line: &Value) -> Result<Grid, Message> {
    crate::formats::read::cells::board::puzzle_line(line.as_str().unwrap_or_default())
}

fn board(board: &Value) -> Read {
    let givens = grid(&board["initialBoard"])?;
    let mut rules = RulesBuilder::new(givens.shape());
    // The cages are JSON within a string.
    if let Some(text) = board["killerCages"].as_str().filter(|text| !text.is_empty()) {
        let cages: Option<Vec<Value>> = serde_json::from_str(text).ok();
        let cages = cages.and_then(|all| all.iter().map(|it| cage(it, rules.shape)).collect());
        let cages: Vec<Clue> = cages.ok_or_else(|| message!("read-libresudoku-cages"))?;
        cages.into_iter().for_each(|cage| rules.add(cage));
    }
    finish(rules, givens)
}

fn cage(cage: &Value, shape: Shape) -> Option<Clue> {
    let index = |value: &Value| whole_number(value).filter(|&index| index < shape.side());
    let cell = |it: &Value| Some(Cell::new(index(&it["row"])?, index(&it["col"])?));
    let cells = cage["cells"].as_array().filter(|cells| !cells.is_empty())?;
    let cells = cells.iter().map(cell).collect::<Option<_>>()?;
    Some(Clue::cage(shape, cells, Some(whole_number(&cage["sum"])?)))
}

/// A note is `row,column,digit;`, with rows and columns from 0.
fn add_progress(snapshot: &mut Snapshot, game: &Value) {
    let shape = snapshot.shape();
    let current = grid(&game["currentBoard"]).ok().filter(|grid| grid.shape() == shape);
    current.iter().flat_map(Grid::entries).for_each(|entry| snapshot.place(entry));
    for note in game["notes"].as_str().unwrap_or_default().split(';') {
        let numbers: Option<Vec<usize>> =
            note.split(',').map(|number| usize::from_str_radix(number, 13).ok()).collect();
        if let Some(&[row @ ..16, column @ ..16, digit @ 1..=16]) = numbers.as_deref() {
            let (cell, digit) = (Cell::new(row, column), Digit::from_index(digit - 1));
            snapshot.set_centre(cell, snapshot.centre(cell) | DigitSet::of(digit));
        }
    }
}
