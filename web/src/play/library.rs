//! The games in storage. A game's key is its puzzle and its attempt.

use crate::frame::{Route, Screen, say, storage, warn};
use shared::formats::Snapshot;
use shared::game::{Export, Game, Kinship, Move, SaveError};
use shared::puzzle::Puzzle;

const GAME: &str = "game:";
const DAMAGED: &str = "damaged:";
const LAST: &str = "last";

pub fn key(puzzle: &Puzzle, attempt: u32) -> String {
    format!("{GAME}{}:{attempt}", puzzle.code())
}

pub fn key_of(game: &Game) -> String {
    key(game.puzzle(), game.attempt)
}

pub fn route(game: &Game) -> Route {
    let route = Route::to(Screen::Play).with_puzzle(game.puzzle());
    if game.attempt == 1 { route } else { route.with("game", game.attempt) }
}

/// A damaged save is set aside, and one from a newer release is left as it is.
pub fn load(key: &str) -> Option<Game> {
    let text = storage::get(key)?;
    match Game::load(&text) {
        Ok(game) if key_of(&game) == key => return Some(game),
        Err(SaveError::Newer) => warn(say!("games-newer-save")),
        _ if set_aside(&text) => storage::remove(key),
        _ => {}
    }
    None
}

fn set_aside(text: &str) -> bool {
    warn(say!("games-damaged-save"));
    let known = damaged().iter().any(|other| other == text);
    let mut keys = (1..).map(|number| format!("{DAMAGED}{number}"));
    known
        || keys.find(|key| storage::get(key).is_none()).is_some_and(|key| storage::set(&key, text))
}

fn texts(kind: &str) -> Vec<String> {
    storage::keys(kind).iter().filter_map(|key| storage::get(key)).collect()
}

pub fn damaged() -> Vec<String> {
    texts(DAMAGED)
}

/// Returns the text that was stored.
pub fn save(game: &Game) -> String {
    save_at(&key_of(game), game)
}

/// For one who has the key at hand: a variant's takes long to work out.
pub fn save_at(key: &str, game: &Game) -> String {
    let text = game.save();
    storage::set(key, &text);
    text
}

/// Gives the game the first attempt that no other game of its puzzle has.
pub fn save_as_new(game: &mut Game) -> String {
    game.attempt = 1;
    while storage::get(&key_of(game)).is_some() {
        game.attempt += 1;
    }
    save(game)
}

pub fn last() -> Option<Game> {
    load(&storage::get(LAST)?)
}

/// The game before is dropped if the player only looked at it.
pub fn make_last(game: &Game) {
    if storage::get(LAST) == Some(key_of(game)) {
        return;
    }
    if let Some(before) = last().filter(|last| last.is_untouched() && last.label.daily.is_none()) {
        storage::remove(&key_of(&before));
    }
    storage::set(LAST, &key_of(game));
}

pub fn all() -> impl Iterator<Item = Game> {
    storage::keys(GAME).into_iter().filter_map(|key| load(&key))
}

fn attempts(puzzle: &Puzzle) -> impl Iterator<Item = Game> {
    storage::keys(&format!("{GAME}{}:", puzzle.code())).into_iter().filter_map(|key| load(&key))
}

/// A puzzle alone opens the player's own game of it. Anything more starts a game beside that one.
pub fn open(snapshot: &Snapshot, attempt: u32) -> Game {
    let mut game = Game::new(snapshot.puzzle(), Move::of_snapshot(snapshot));
    let own = game.is_untouched().then(|| load(&key(game.puzzle(), attempt))).flatten();
    let twin = || attempts(snapshot.puzzle()).find(|kept| kept.kinship(&game) == Kinship::Same);
    own.or_else(twin).unwrap_or_else(|| {
        save_as_new(&mut game);
        game
    })
}

/// Keeps a game from outside without losing anything: it replaces only an earlier copy of itself.
fn merge(mut game: Game) {
    let kept: Vec<Game> = attempts(game.puzzle()).collect();
    let any = |kinship| kept.iter().find(|kept| kept.kinship(&game) == kinship);
    if any(Kinship::Same).or(any(Kinship::Ahead)).is_some() {
        return;
    }
    match any(Kinship::Behind).map(|earlier| earlier.attempt) {
        Some(attempt) => {
            game.attempt = attempt;
            save(&game)
        }
        None => save_as_new(&mut game),
    };
}

pub fn export() -> String {
    let preference =
        |key: String| Some((key[storage::PREFERENCE.len()..].into(), storage::get(&key)?));
    let preferences = storage::keys(storage::PREFERENCE).into_iter().filter_map(preference);
    Export::new([texts(GAME), damaged()].concat(), preferences.collect()).save()
}

/// Adds an export to what is kept, and says what it held.
pub fn import(export: Export) -> String {
    let mut count = 0;
    for text in &export.games {
        match Game::load(text) {
            Ok(game) if game.is_untouched() => {}
            Ok(game) => {
                merge(game);
                count += 1;
            }
            Err(_) => drop(set_aside(text)),
        }
    }
    for (name, value) in &export.preferences {
        storage::set_preference(name, value);
    }
    super::settings::refresh();
    say!("games-imported", count)
}
