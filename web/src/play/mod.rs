//! Playing: the game, one's own puzzle, and the games that are kept.

mod enter;
mod game;
mod games;
mod hints;
mod intake;
mod keys;
mod library;
mod menu;
mod new_game;
mod pad;
mod review;
mod settings;
mod share;
mod table;
pub mod words;

use enter::Enter;
pub use game::Play;
pub use games::Games;
pub use intake::{FileButton, Intake};
