//! Where everything goes on a page. Lengths are in points, 72 to an inch.

use super::drawing::{Area, Drawing, GREY};
use super::fonts::{self, Weight};
use super::panel::{Kind, Panel, type_of};
use super::title::Title;
use super::{Answers, Booklet, Item, Paper};
use alloc::string::ToString;
use alloc::{format, vec, vec::Vec};
use core::ops::Range;

const MARGIN: f32 = 44.0;
const GUTTER: f32 = 24.0;
/// The side of a puzzle's grid in an SVG.
const SINGLE_GRID: f32 = 360.0;

pub struct Page {
    number: usize,
    kind: Kind,
    per_page: usize,
    /// Which of the booklet's puzzles it has.
    pub items: Range<usize>,
}

/// The puzzles' pages, then the answers'. Grids with `fine_print` get bigger answers.
pub fn pages(booklet: &Booklet, count: usize, fine_print: bool) -> Vec<Page> {
    let answers_per_page = match (booklet.large_print, fine_print) {
        (true, _) => booklet.per_page,
        (_, true) => 6,
        _ => 12,
    };
    let parts = [(Kind::Puzzles, booklet.per_page), (Kind::Answers, answers_per_page)];
    let parts = match booklet.answers {
        Answers::Back => &parts[..],
        Answers::None => &parts[..1],
        Answers::Only => &parts[1..],
    };
    let mut pages = Vec::new();
    for &(kind, per_page) in parts {
        for first in (0..count).step_by(per_page) {
            let items = first..count.min(first + per_page);
            pages.push(Page { number: pages.len() + 1, kind, per_page, items });
        }
    }
    pages
}

pub fn single(booklet: &Booklet, item: &Item) -> Drawing {
    let (margin, title) = (GUTTER / 2.0, booklet.svg_title());
    let kind = if booklet.answers == Answers::Only { Kind::Answers } else { Kind::Puzzles };
    let mut drawing = Drawing::default();
    let room = Area { left: margin, top: margin, width: SINGLE_GRID, height: 0.0 };
    let top = head(&mut drawing, booklet, &title, kind, room);
    let panel = Panel { booklet, item, number: None, kind };
    let height = panel.height(SINGLE_GRID);
    panel.draw(&mut drawing, Area { top, height, ..room });
    Drawing { width: SINGLE_GRID + 2.0 * margin, height: top + height + margin, ..drawing }
}

/// Draws what stands above the grids, at the top of `room`. Returns where it ends.
fn head(drawing: &mut Drawing, booklet: &Booklet, title: &Title, kind: Kind, room: Area) -> f32 {
    let top = room.top + heading(drawing, booklet, title, kind, room);
    if !booklet.name_line || kind == Kind::Answers {
        return top;
    }
    let style = type_of(booklet, 11.0, Weight::Regular);
    let baseline = top + 1.4 * style.size;
    for (word, [from, to]) in [("Name", [0.0, 0.62]), ("Date", [0.66, 1.0])] {
        let [from, to] = [from, to].map(|share| room.left + share * room.width);
        let left = drawing.text(word, [from, baseline], to - from, style) + 0.5 * style.size;
        let line = Area { left, top: baseline + 1.0, width: to - left, height: 0.6 };
        drawing.fills.push((GREY.min(style.shade), vec![line]));
    }
    baseline + 1.4 * style.size
}

/// Returns the height that it takes.
fn heading(drawing: &mut Drawing, booklet: &Booklet, title: &Title, kind: Kind, room: Area) -> f32 {
    let mut style = type_of(booklet, 18.0, Weight::Bold);
    let (baseline, height) = (room.top + 0.8 * style.size, 1.8 * style.size);
    let (picture, text) = match title {
        Title::Text(text) => (None, text.as_str()),
        Title::Picture(picture) => (Some(picture), ""),
    };
    let text = match kind {
        Kind::Puzzles => text.to_string(),
        Kind::Answers if text.is_empty() && picture.is_none() => "Answers".into(),
        Kind::Answers => format!("{text} · Answers"),
    };
    let lead = picture.map_or(0.0, |picture| picture.length());
    style.size = style.size.min(room.width / (lead + fonts::width(&text, style.weight)));
    drawing.lettering = picture.map(|picture| picture.area([room.left, baseline], style.size));
    drawing.text(&text, [room.left + lead * style.size, baseline], room.width, style);
    if text.is_empty() && picture.is_none() { 0.0 } else { height }
}

impl Page {
    /// `items` are this page's alone.
    pub fn draw(&self, booklet: &Booklet, title: &Title, items: &[Item]) -> Drawing {
        let (width, height) = match booklet.paper {
            Paper::A4 => (595.28, 841.89),
            Paper::Letter => (612.0, 792.0),
        };
        let mut drawing = Drawing { width, height, ..Drawing::default() };
        let room = Area { left: MARGIN, top: MARGIN, width: width - 2.0 * MARGIN, height: 0.0 };
        let top = head(&mut drawing, booklet, title, self.kind, room);
        let foot = type_of(booklet, 9.0, Weight::Regular);
        drawing.centred(self.number.to_string(), [width / 2.0, height - 0.75 * MARGIN], foot);

        let columns = match self.per_page {
            1 | 2 => 1,
            4 | 6 => 2,
            _ => 3,
        };
        let share = |length: f32, count: usize| (length + GUTTER) / count as f32;
        let across = share(room.width, columns);
        let down = share(height - MARGIN - foot.size - top, self.per_page / columns);
        for (index, item) in items.iter().enumerate() {
            let left = MARGIN + (index % columns) as f32 * across;
            let top = top + (index / columns) as f32 * down;
            let number = Some(self.items.start + index + 1);
            Panel { booklet, item, number, kind: self.kind }.draw(
                &mut drawing,
                Area { left, top, width: across - GUTTER, height: down - GUTTER },
            );
        }
        drawing
    }
}
