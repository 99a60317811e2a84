//! What an argument draws on the board besides its links. A cell is 100 units wide.

use super::names::pointed_at;
use leptos::prelude::*;
use shared::grid::{Cell, CellSet};
use shared::puzzle::SharedRules;
use shared::puzzle::figure::{outline, svg_loops};
use shared::techniques::{Role, Step};

/// The sets with their letters, the supposition and the dead end.
/// Only numbers and our own names go into this.
pub fn marks_of_argument(step: &Step) -> String {
    let tag = |class: &str, cell: Cell, sign: char| {
        let (x, y) = (cell.column() * 100 + 96, cell.row() * 100 + 4);
        format!(
            r#"<g class="tag {class}"><circle cx="{x}" cy="{y}" r="16"/><text x="{x}" y="{y}">{sign}</text></g>"#
        )
    };
    let ring = |class: &str, cells: CellSet, inset: f32| {
        format!(r#"<path class="{class}" d="{}"/>"#, svg_loops(&outline(cells, inset)))
    };
    let mut svg = String::new();
    for ((&cells, letter), index) in step.pattern.sets.iter().zip('A'..='Z').zip(0..) {
        let class = format!("set-{}", index % 4);
        svg += &ring(&format!("set {class}"), cells, 0.025 + 0.02 * (index % 2) as f32); // not said
        svg.extend(cells.iter().map(|cell| tag(&class, cell, letter)));
    }
    if step.technique.is_last_resort() {
        let supposed = step.pattern.marks.iter().filter(|mark| mark.role == Role::Extra);
        svg.extend(supposed.map(|mark| tag("supposed", mark.candidate.cell, '?')));
    }
    if let Some(cell) = step.pattern.dead_end.first() {
        svg += &(ring("dead-end", step.pattern.dead_end, 0.02) + &tag("dead-end", cell, '!'));
    }
    svg
}

/// The numbers of the rows and columns, and a ring round the place that is pointed at.
#[component]
pub fn Labels(rules: Memo<SharedRules>) -> impl IntoView {
    let drawing = move || {
        let (side, cells) = (rules.read().side(), pointed_at().get());
        let numbers = |class: &str, line: fn(Cell) -> usize| {
            let number = |index: usize| {
                let lit = if cells.iter().any(|cell| line(cell) == index) { "lit" } else { "" };
                format!(r#"<i class="{lit}" data-number="{}"></i>"#, index + 1)
            };
            format!(r#"<div class="{class}">{}</div>"#, (0..side).map(number).collect::<String>())
        };
        format!(
            r#"{}{}<svg viewBox="0 0 {size} {size}"><path d="{}"/></svg>"#,
            numbers("rows", |cell| cell.row()),
            numbers("columns", |cell| cell.column()),
            svg_loops(&outline(cells, 0.03)),
            size = side * 100,
        )
    };
    view! { <div class="board-labels" aria-hidden="true" inner_html=drawing></div> }.into_any()
}
