//! The files in `release-1` are as the first release wrote them, and are never written again.

use super::*;
use crate::puzzle::Position;

macro_rules! files {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("release-1/", $name)))),*] };
}

/// Each puzzle, a digit that was placed in it, and two candidates that were struck out.
const GAMES: [(&str, [&str; 3]); 3] = [
    (PUZZLE, ["r1c1=2", "r1c2=8", "r2c3=8"]),
    (".2.3.113...62.3..5.5612.3625.454.6.2", ["r1c1=6", "r2c4=4", "r2c3=5"]),
    ("1.....2..3.....4", ["r1c2=2", "r2c1=4", "r3c1=2"]),
];

/// The formats that hold only a 9x9 have the first game alone.
fn games(name: &str) -> &'static [(&'static str, [&'static str; 3])] {
    &GAMES[..if name.starts_with("opensudoku") || name.starts_with("hodoku") { 1 } else { 3 }]
}

#[test]
fn its_files_of_puzzles_open() {
    for (name, text) in
        files!("line.txt", "grid.txt", "csv.csv", "sdm.sdm", "ss.ss", "opensudoku.opensudoku")
    {
        reads(text, &games(name).iter().map(|game| game.0).collect::<Vec<_>>());
    }
}

#[test]
fn its_files_of_games_open_with_their_progress() {
    let position = |(puzzle, [placed, struck @ ..]): &(&str, [&str; 3])| {
        let mut position = Position::new(&puzzle.parse().unwrap());
        position.place(placed.parse().unwrap());
        struck.iter().for_each(|mark| position.remove(mark.parse().unwrap()));
        position
    };
    for (name, text) in files!("sdk.sdk", "marks.txt", "hodoku.txt", "json.jsonl", "link.txt") {
        let read: Vec<Position> = entries(text).iter().map(Entry::position).collect();
        assert!(read == games(name).iter().map(position).collect::<Vec<_>>(), "{name}");
    }
}
