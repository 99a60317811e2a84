//! A thermometer: its digits rise from the bulb. Each branch is one of its own.

use crate::grid::Grid;
use crate::grid::message::Message;
use crate::message;
use crate::puzzle::clue::{Breach, Clue, Row, Setting, Site};
use crate::puzzle::figure::{Figure, Pen, Tone, centre};
use crate::puzzle::options::Options;
use crate::puzzle::table::Pairs;
use alloc::{vec, vec::Vec};

pub static THERMOMETER: Row = Row {
    key: "thermometer",
    name: "thermometer",
    site: Site::Line,
    title: |_| message!("thermometer-title"),
    rule: |_| message!("thermometer-rule"),
    phrase: |line| message!("thermometer-name", bulb = line.ends()[0], tip = line.ends()[1]),
    reason,
    check,
    breach,
    lower: |line, _| vec![Pairs::along(line.shape(), line.path(), |low, high| low < high).into()],
    figures,
    ..Row::BARE
};

fn check(line: &Clue) -> Result<(), Message> {
    let (count, side) = (line.path().len(), line.shape().side());
    if count <= side {
        Ok(())
    } else {
        Err(message!("thermometer-too-long", clue = line.name(), count, side))
    }
}

fn breach(line: &Clue, _: Setting, grid: &Grid) -> Option<Breach> {
    // What a digit has over the least that its place allows can only grow along the line.
    let spare = |(place, &cell)| Some(grid.get(cell)?.index() as isize - place as isize);
    let spares = line.path().iter().enumerate().filter_map(spare);
    let most = grid.shape().side() as isize - line.path().len() as isize;
    let has_room = [0].into_iter().chain(spares).chain([most]).is_sorted();
    (!has_room).then(|| line.broken(grid, message!("thermometer-breach", clue = line.name())))
}

/// Names each cell whose own least or most limits its neighbour.
fn reason(line: &Clue, before: &Options, after: &Options) -> Option<Vec<Message>> {
    let mut limits = Vec::new();
    let ends =
        |options: &Options, cell| [options.get(cell).first(), options.get(cell).iter().last()];
    let is_kept = |cell, end: usize| ends(before, cell)[end] == ends(after, cell)[end];
    for pair in line.path().windows(2) {
        for (end, [cell, next]) in [[pair[0], pair[1]], [pair[1], pair[0]]].into_iter().enumerate()
        {
            let Some(digit) = ends(before, cell)[end] else { continue };
            if is_kept(cell, end) && !is_kept(next, end) {
                limits.push(match (before.get(cell).len(), end) {
                    (1, _) => message!("thermometer-cell-is", cell, digit),
                    (_, 0) => message!("thermometer-at-least", cell, digit),
                    _ => message!("thermometer-at-most", cell, digit),
                });
            }
        }
    }
    limits.dedup();
    Some(vec![message!("thermometer-step", clue = line.name(), limits)])
}

fn figures(line: &Clue) -> Vec<Figure> {
    let points = line.path().iter().copied().map(centre).collect();
    vec![
        Figure::Line(points, Pen::solid(Tone::Faint, 0.3)),
        Figure::Disc(centre(line.ends()[0]), 0.4, Some(Tone::Faint), None),
    ]
}
