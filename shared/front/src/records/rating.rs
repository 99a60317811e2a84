//! The record of how hard a puzzle is.

use crate::rating::{Measures, Rated};
use alloc::string::String;
use serde::Serialize;
use shared::explain::Fault;
use shared::rate::{Difficulty, Level, Se};
use shared::techniques::Technique;
use words::Catalogue;

#[derive(Serialize)]
struct Fields {
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(flatten)]
    difficulty: Option<DifficultyFields>,
    #[serde(flatten)]
    measures: Option<Measures>,
}

#[derive(Serialize)]
struct DifficultyFields {
    #[serde(skip_serializing_if = "Option::is_none")]
    se: Option<Se>,
    #[serde(skip_serializing_if = "Option::is_none")]
    se_is_lower_bound: Option<bool>,
    level: Level,
    hardest: Option<Technique>,
}

pub fn rating(reply: &Result<Rated, Fault>, catalogue: &Catalogue) -> impl Serialize + use<> {
    let rated = reply.as_ref().ok();
    let fields = |Difficulty { level, hardest, rating }| {
        let (se, se_is_lower_bound) = rating.map(|rating| (rating.se, rating.lower_bound)).unzip();
        DifficultyFields { se, se_is_lower_bound, level, hardest }
    };
    Fields {
        status: reply.as_ref().map_or_else(Fault::status, |_| "unique"),
        message: reply.as_ref().err().map(|fault| catalogue.say(fault)),
        difficulty: rated.map(|rated| fields(rated.difficulty)),
        measures: rated.and_then(|rated| rated.measures),
    }
}
