//! The words beside the board: the rules, and what is worth knowing of the selected cells.

use super::table::Table;
use super::words::{FULL_BUT_WRONG, counted};
use leptos::prelude::*;
use shared::game::{CageWays, Subtotal};
use shared::grid::{CellSet, DigitSet};
use shared::puzzle::Position;

/// A few words, and the digits that they lead to.
#[derive(Clone, Default, PartialEq)]
struct Remark {
    words: String,
    digits: String,
}

impl Remark {
    fn plain(words: impl Into<String>) -> Self {
        Self { words: words.into(), digits: String::new() }
    }
}

fn spaced(items: impl IntoIterator<Item: ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

fn of_cage(position: &Position, cells: CellSet) -> Option<Remark> {
    let CageWays { cells, total, ways } = CageWays::around(position, cells)?;
    let size = counted(cells.len(), "cell");
    Some(match ways.is_empty() {
        true => Remark::plain(format!("No way is left to make {total} in {size}.")),
        false => Remark { words: format!("{total} in {size}:"), digits: spaced(ways) },
    })
}

fn of_sum(position: &Position, cells: CellSet) -> Remark {
    let Subtotal { known, open } = Subtotal::of(position.rules(), position.grid(), cells);
    let count = cells.len();
    Remark::plain(match open.len() {
        0 => format!("These {count} cells add up to {known}."),
        open if open == count => format!("These {count} cells are empty, and make no whole cage."),
        open => {
            format!("These {count} cells add up to {known} and {}.", counted(open, "empty cell"))
        }
    })
}

fn line(remark: Memo<Option<Remark>>, class: &'static str) -> AnyView {
    let part = move |pick: fn(Remark) -> String| move || remark.get().map(pick).unwrap_or_default();
    view! {
        <p class=class hidden=move || remark.read().is_none()>
            {part(|it| it.words)}" "<b>{part(|it| it.digits)}</b>
        </p>
    }
    .into_any()
}

#[component]
pub fn Margin(table: Table) -> impl IntoView {
    let rules = table.sheet.read_untracked().puzzle().rules().clone();
    let has_sums = rules.sums().next().is_some();
    let selected = Memo::new(move |_| table.selection.get().cells);

    let sums = Memo::new(move |_| {
        let (position, cells) = (table.position.read(), selected.get());
        if position.is_full() {
            return Some(Remark::plain(FULL_BUT_WRONG));
        }
        let cage = of_cage(&position, cells);
        match cells.len() {
            _ if !has_sums => None,
            0 | 1 => cage,
            _ => {
                let sum = of_sum(&position, cells);
                let ways = cage.map(|it| (format!("{} {}", sum.words, it.words), it.digits));
                Some(ways.map_or(sum, |(words, digits)| Remark { words, digits }))
            }
        }
    });
    let marks = Memo::new(move |_| {
        let (cell, face) = (selected.get().single()?, table.face.read());
        let look = Some(&face[cell]).filter(|look| look.digit.is_none())?;
        let digits: DigitSet = look.candidates | look.centre | look.corner;
        (!digits.is_empty()).then(|| Remark { words: format!("{cell}:"), digits: spaced(digits) })
    });
    let is_busy = Memo::new(move |_| sums.read().is_some() || marks.read().is_some());
    view! {
        <section class="margin" class:busy=is_busy aria-label="Rules and sums" tabindex="0">
            {line(sums, "sums")}
            {line(marks, "marks")}
            <p class="rules">{crate::frame::wording::catalogue().paragraph(&rules.sentences())}</p>
        </section>
    }
    .into_any()
}
