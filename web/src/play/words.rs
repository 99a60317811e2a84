//! Times, dates and names of games, as the player reads them.

use js_sys::Date;
use shared::game::Label;
use shared::grid::Shape;
use shared::puzzle::Puzzle;
use shared::rate::Level;

const DAY_MILLISECONDS: f64 = 86_400_000.0;
pub const FULL_BUT_WRONG: &str = "The grid is full, but something is wrong. A hint can show where.";

pub fn clock(seconds: u32) -> String {
    match (seconds / 3600, seconds / 60 % 60, seconds % 60) {
        (0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

/// The player's own date, in days since 1970.
pub fn today() -> u32 {
    let now = Date::new_0();
    ((now.get_time() - now.get_timezone_offset() * 60_000.0) / DAY_MILLISECONDS) as u32
}

/// `21 Dec`
pub fn date(day: u32) -> String {
    let text = String::from(Date::new(&(f64::from(day) * DAY_MILLISECONDS).into()).to_utc_string());
    text.get(5..11).unwrap_or_default().trim_start_matches('0').into()
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

pub fn sentence(text: &str) -> String {
    format!("{}.", capitalised(text))
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn size(shape: Shape) -> String {
    format!("{0}×{0}", shape.side())
}

/// `variant` is the title of the rules, unless they are classic.
pub fn kind(variant: Option<&str>, shape: Shape, level: Option<Level>) -> String {
    let size = size(shape);
    match (level.map(|level| capitalised(level.name())), variant) {
        (Some(level), Some(variant)) => format!("{level} {variant} {size}"),
        (Some(level), None) => format!("{level} {size}"),
        (None, Some(variant)) => format!("{variant} {size}"),
        (None, None) => format!("Puzzle {size}"),
    }
}

pub fn title(puzzle: &Puzzle, label: Label) -> String {
    let variant = puzzle
        .as_variant()
        .map(|puzzle| crate::frame::wording::catalogue().text(&puzzle.rules().title()));
    match (label.daily, label.level) {
        (Some(day), Some(level)) => format!("Daily {}, {}", level.name(), date(day)),
        (Some(day), None) => format!("Daily, {}", date(day)),
        (None, level) => kind(variant.as_deref(), puzzle.shape(), level),
    }
}
