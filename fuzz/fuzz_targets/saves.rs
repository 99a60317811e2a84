//! No text makes the readers of saved games panic, and a game that loads is saved without loss.

#![no_main]

use shared::game::{Export, Game};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Some(Ok(export)) = Export::load(text) {
        assert_eq!(Export::load(&export.save()), Some(Ok(export)));
    }
    if let Ok(game) = Game::load(text) {
        let saved = game.save();
        assert_eq!(Game::load(&saved).map(|game| game.save()), Ok(saved));
    }
});
