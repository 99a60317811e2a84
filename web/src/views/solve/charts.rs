//! Small line charts over the network's steps. Each line is named on the chart itself.

use super::thinking::{Thinking, percent};
use crate::views::parts::{group, heading, live, nothing, paragraph};
use leptos::prelude::*;
use shared::grid::{Cell, Digit, Shape};

/// The plot, inside a picture of 320 by 128.
const LEFT: usize = 36;
const WIDTH: usize = 272;
const BOTTOM: usize = 110;
const HEIGHT: usize = 96;
const NAME_SIZE: usize = 11;
/// A digit whose belief never got this high, out of 255, has no line.
const WORTH_DRAWING: u8 = 40;

struct Line {
    name: String,
    class: &'static str,
    /// For each step from the first, out of 255.
    values: Vec<u8>,
}

pub fn settling(thinking: Thinking) -> AnyView {
    let order = thinking.order();
    if order.is_empty() {
        return nothing();
    }
    let total = order.len();
    let settled_by = move |step: usize| order.iter().filter(|it| it.step <= step).count();
    let values =
        (1..=thinking.step_count()).map(|step| (settled_by(step) * 255 / total) as u8).collect();
    let line = Line { name: String::new(), class: "main", values };
    let title = live(move || {
        heading(format!("{} of {total} cells settled", settled_by(thinking.shown.get())))
    });
    let chart = chart(thinking, "The share of the cells that had settled, by step".into(), &[line]);
    group("stack", [title, chart, paragraph("note", "Pick a cell to see its own history.")])
}

pub fn cell_history(thinking: Thinking, cell: Cell) -> AnyView {
    let histories: Vec<(Digit, Vec<u8>)> =
        Shape::Nine.digits().iter().map(|digit| (digit, thinking.history(cell, digit))).collect();
    let last = histories.iter().max_by_key(|(_, values)| values.last()).map(|&(digit, _)| digit);
    let line = |(digit, values): &(Digit, Vec<u8>)| Line {
        name: digit.to_string(),
        class: if Some(*digit) == last { "main" } else { "rival" },
        values: values.clone(),
    };
    let is_notable = |line: &Line| line.values.iter().any(|&belief| belief >= WORTH_DRAWING);
    let lines: Vec<Line> = histories.iter().map(line).filter(is_notable).collect();
    let settled = thinking.settled(cell).map_or(0, |it| it.step);
    let now = move || {
        let Some(index) = thinking.shown.get().checked_sub(1) else {
            return "No beliefs yet.".into();
        };
        let beliefs = histories.iter().filter_map(|(digit, values)| {
            let belief = percent(*values.get(index)?);
            (belief >= 5).then(|| format!("{digit} at {belief}%"))
        });
        format!("At this step: {}.", beliefs.collect::<Vec<_>>().join(", "))
    };
    let chart = chart(thinking, format!("The belief in each digit of {cell}, by step"), &lines);
    let title = heading(format!("{cell} settled at step {settled}"));
    group("stack", [title, chart, live(move || paragraph("note", now()))])
}

fn chart(thinking: Thinking, label: String, lines: &[Line]) -> AnyView {
    let count = thinking.step_count();
    let x =
        move |step: usize| LEFT + step.saturating_sub(1) * WIDTH / count.saturating_sub(1).max(1);
    let y = |value: u8| BOTTOM - usize::from(value) * HEIGHT / 255;
    let text = |class: &str, x: usize, y: usize, text: &str| {
        format!(r#"<text class="{class}" x="{x}" y="{y}">{text}</text>"#)
    };
    let top = BOTTOM - HEIGHT;
    let mut drawing =
        format!(r#"<path class="axis" d="M{LEFT} {top}h{WIDTH}M{LEFT} {BOTTOM}h{WIDTH}"/>"#);
    drawing += &text("end", LEFT - 5, top + 4, "100%");
    drawing += &text("end", LEFT - 5, BOTTOM + 4, "0");
    drawing += &text("", LEFT, BOTTOM + 15, "step 1");
    drawing += &text("end", LEFT + WIDTH, BOTTOM + 15, &count.to_string());
    let mut named: Vec<(usize, usize)> = Vec::new();
    for Line { name, class, values } in lines {
        let point = |(index, &value): (usize, &u8)| format!("{},{} ", x(index + 1), y(value));
        let points: String = values.iter().enumerate().map(point).collect();
        drawing += &format!(r#"<polyline class="{class}" points="{points}"/>"#);
        if let Some((index, &peak)) = values.iter().enumerate().max_by_key(|&(_, value)| value) {
            let (mut across, down) = (x(index + 1), y(peak) - 4);
            while named
                .iter()
                .any(|&(x, y)| x.abs_diff(across) < NAME_SIZE && y.abs_diff(down) < NAME_SIZE)
            {
                across += NAME_SIZE;
            }
            named.push((across, down));
            drawing += &text("name", across, down, name);
        }
    }
    // Only numbers and our own words go into this.
    let html = move || {
        let now = x(thinking.shown.get());
        format!(
            r#"<svg viewBox="0 0 320 128"><path class="now" d="M{now} {top}V{BOTTOM}"/>{drawing}</svg>"#
        )
    };
    view! { <div class="chart" role="img" aria-label=label inner_html=html></div> }.into_any()
}
