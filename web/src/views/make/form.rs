//! The order form, and the request that it stands for.

use super::batch::MOST_PUZZLES;
use super::fields::Fields;
use super::pattern;
use crate::play::words::{capitalised, size};
use crate::views::parts::{folded, group, live, nothing, paragraph};
use leptos::prelude::*;
use shared::generate::{Bounds, Request, Symmetry, Variant};
use shared::grid::Shape;
use shared::rate::{Level, Se};
use shared::techniques::Technique;
use std::{fmt::Display, ops::RangeInclusive, str::FromStr};

const COUNT: &str = "How many";
const KIND: &str = "Kind";
const SIZE: &str = "Size";
const LEVEL: &str = "Level";
const SYMMETRY: &str = "Symmetry";
const MINUTES: [&str; 2] = ["Fewest minutes", "Most minutes"];
const RATING: [&str; 2] = ["Lowest SE rating", "Highest SE rating"];
const CLUES: [&str; 2] = ["Fewest clues", "Most clues"];
const TECHNIQUE: &str = "Must use";
const HARDEST: &str = "Nothing harder than";
const MINIMAL: &str = "Minimal";
const DRAWN: &str = "Draw where the clues go";
const SEED: &str = "Seed";
const SECONDS: &str = "Time limit, in seconds";

const ABOUT_SE: &str =
    "SE is the Sudoku Explainer scale, which rates the hardest step: from 1.0 to about 12.";

const USUAL_COUNT: usize = 6;
pub const USUAL_SECONDS: u32 = 60;

pub struct Order {
    pub wanted: Request,
    pub count: usize,
    pub seed: Option<u64>,
    pub seconds: u32,
}

fn sizes(variant: Option<Variant>) -> Vec<Shape> {
    variant.map_or(Shape::CLASSIC.into(), Variant::sizes)
}

/// 9x9, if the kind is not made in the size that was chosen before it.
fn shape(fields: Fields) -> Shape {
    let is_chosen = |shape: &Shape| fields.chosen(SIZE) == Some(shape.side());
    sizes(fields.chosen(KIND)).into_iter().find(is_chosen).unwrap_or_default()
}

fn bounds<T>(
    fields: Fields,
    [min, max]: [&str; 2],
    range: RangeInclusive<T>,
) -> Result<Bounds<T>, String>
where
    T: FromStr + PartialOrd + Display + Clone,
{
    Ok(Bounds { min: fields.number(min, range.clone())?, max: fields.number(max, range)? })
}

pub fn order(fields: Fields) -> Result<Order, String> {
    let (size, variant) = (shape(fields), fields.chosen(KIND));
    let mut wanted = Request {
        variant,
        size,
        level: fields.chosen(LEVEL),
        technique: fields.chosen(TECHNIQUE),
        hardest: fields.chosen(HARDEST),
        clues: bounds(fields, CLUES, 0..=size.cell_count())?,
        minimal: fields.is_on(MINIMAL),
        symmetry: fields.chosen(SYMMETRY).unwrap_or_default(),
        ..Request::default()
    };
    // The form hides these for a variant.
    if variant.is_none() {
        wanted.se = bounds(fields, RATING, Se::default()..=Se::MAX)?;
        wanted.minutes = bounds(fields, MINUTES, 0..=999)?;
        wanted.pattern = fields.is_on(DRAWN).then(|| pattern::drawn(fields, size));
    }
    Ok(Order {
        wanted,
        count: fields.number(COUNT, 1..=MOST_PUZZLES)?.unwrap_or(USUAL_COUNT),
        seed: fields.number(SEED, 0..=u64::MAX)?,
        seconds: fields.number(SECONDS, 1..=3600)?.unwrap_or(USUAL_SECONDS),
    })
}

fn or_any(options: impl Iterator<Item = (&'static str, String)>) -> Vec<(String, String)> {
    [("", "Any".into())]
        .into_iter()
        .chain(options)
        .map(|(value, text)| (value.into(), text))
        .collect()
}

fn symmetry_title(symmetry: Symmetry) -> &'static str {
    match symmetry {
        Symmetry::None => "None",
        Symmetry::Rotate180 => "Half turn",
        Symmetry::Rotate90 => "Quarter turn",
        Symmetry::MirrorLeftRight => "Left and right",
        Symmetry::MirrorTopBottom => "Top and bottom",
        Symmetry::MirrorBoth => "Both mirrors",
        Symmetry::Diagonal => "Diagonal",
        Symmetry::AntiDiagonal => "Other diagonal",
        Symmetry::DiagonalBoth => "Both diagonals",
        Symmetry::Dihedral => "Every way",
    }
}

pub fn form(fields: Fields) -> AnyView {
    let variant = Memo::new(move |_| fields.chosen::<Variant>(KIND));
    let kinds = Variant::ALL.map(|it| (it.name().into(), crate::frame::say(&it.title())));
    let kinds = [(String::new(), "Classic".into())].into_iter().chain(kinds).collect();
    let size_list = live(move || {
        let options = sizes(variant.get()).into_iter().map(|it| (it.side().to_string(), size(it)));
        fields.set(SIZE, untrack(|| shape(fields)).side().to_string());
        fields.list(SIZE, "9", options.collect())
    });
    let for_classic = move |parts: Vec<AnyView>| {
        view! { <div class="stack" hidden=move || variant.get().is_some()>{parts}</div> }.into_any()
    };
    let levels =
        or_any(Level::ALL.into_iter().map(|level| (level.name(), capitalised(level.name()))));
    let symmetries =
        Symmetry::all().map(|it| (it.name().into(), symmetry_title(it).into())).collect();
    let techniques =
        or_any(Technique::ALL.iter().map(|it| (it.name(), crate::frame::say(&it.title()))));
    let range = |labels: [&'static str; 2], mode| {
        group("pair", labels.map(|label| fields.input(label, mode, "Any")))
    };

    let board_size = Memo::new(move |_| fields.is_on(DRAWN).then(|| shape(fields)));
    let board = live(move || {
        board_size.get().map_or_else(nothing, |size| untrack(|| pattern::editor(fields, size)))
    });
    let difficulty = vec![
        fields.list(TECHNIQUE, "", techniques.clone()),
        fields.list(HARDEST, "", techniques),
        for_classic(vec![range(RATING, "decimal"), paragraph("note", ABOUT_SE)]),
    ];
    let clues = vec![
        range(CLUES, "numeric"),
        fields.switch(MINIMAL, "No clue can be taken out", false),
        fields.list(SYMMETRY, "none", symmetries),
        for_classic(vec![fields.switch(DRAWN, "", false), board]),
    ];
    let search = vec![
        group(
            "pair",
            [
                fields.input(SEED, "numeric", "Random"),
                fields.input(SECONDS, "numeric", USUAL_SECONDS.to_string()),
            ],
        ),
        paragraph(
            "note",
            "The same order and seed give the same puzzles, here and on the command line.",
        ),
    ];
    let parts = [
        group("pair", [fields.list(KIND, "", kinds), size_list]),
        group(
            "pair",
            [
                fields.list(LEVEL, "", levels),
                fields.input(COUNT, "numeric", USUAL_COUNT.to_string()),
            ],
        ),
        for_classic(vec![range(MINUTES, "numeric")]),
        group(
            "folds",
            [
                folded("Techniques and rating", difficulty),
                folded("Clues and pattern", clues),
                folded("Seed and time limit", search),
            ],
        ),
    ];
    group("stack", parts)
}
