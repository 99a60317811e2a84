//! Help that comes from the solution. It asks before it spoils, and the game records it.

use super::table::Table;
use super::words::counted;
use crate::frame::{Dialog, Route, Screen, navigate, notify};
use leptos::prelude::*;
use shared::game::{Act, Aid, Move};
use shared::grid::{Candidate, CellSet};

const NO_SOLUTION: &str = "This needs the puzzle's one solution, which has not been found.";

/// Marks the wrong digits, each until it is changed.
pub fn check(table: Table) {
    let Some(wrong) = table.wrong_digits() else { return notify(NO_SOLUTION) };
    let sheet = table.sheet.get_untracked();
    if sheet.grid() == *sheet.puzzle().givens() {
        return notify("You have written no digit to check yet.");
    }
    table.paused.set(false);
    table.change(|game| game.act(Act::Aid(Aid::Check)));
    table.checked.set(Some(sheet.grid()));
    notify(match wrong.len() {
        0 => "Every digit so far is right.".into(),
        count => format!("Found {}.", counted(count, "wrong digit")),
    });
}

/// The answer of the selected cell, or a sentence on why there is none to show.
fn answer(table: Table) -> Result<Candidate, &'static str> {
    let cell = table.selection.get_untracked().cells.single();
    let cell = cell.ok_or("Select the one cell to reveal first.")?;
    if table.sheet.read_untracked().puzzle().givens().get(cell).is_some() {
        return Err("That digit is given. Select another cell to reveal.");
    }
    let digit = table.solution.get_untracked().and_then(|solution| solution.get(cell));
    Ok(cell.with(digit.ok_or(NO_SOLUTION)?))
}

fn reveal(table: Table) {
    let Ok(Candidate { cell, digit }) = answer(table) else { return };
    table.paused.set(false);
    table.change(|game| game.act(Act::Aid(Aid::Reveal)));
    if table.sheet.read_untracked().square(cell).digit == Some(digit) {
        notify(format!("Your {digit} in {cell} is right."));
    } else {
        table.act(Act::Move(Move::Place(digit, CellSet::of(cell))));
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Spoiler {
    Cell,
    Solution,
    Path,
}

impl Spoiler {
    pub fn ask(self, table: Table, pending: RwSignal<Option<Self>>) {
        match answer(table) {
            Err(why) if self == Self::Cell => notify(why),
            _ if table.solved.get_untracked() => self.spoil(table),
            _ => pending.set(Some(self)),
        }
    }

    fn spoil(self, table: Table) {
        match self {
            Self::Cell => reveal(table),
            Self::Solution => table.show_network(),
            Self::Path => {
                table.record_once(Aid::Solution);
                let route =
                    Route::to(Screen::Solve).with_position(&table.position.read_untracked());
                navigate(&route.with("path", 1));
            }
        }
    }

    /// The warning, and the name of the button that goes on.
    const fn words(self) -> [&'static str; 2] {
        match self {
            Self::Cell => ["This writes the answer in the selected cell.", "Reveal it"],
            Self::Solution => {
                ["This shows the whole solution, on a board of its own.", "Show the solution"]
            }
            Self::Path => ["This shows every step from here to the solution.", "Show the steps"],
        }
    }
}

#[component]
pub fn Confirm(table: Table, spoiler: RwSignal<Option<Spoiler>>) -> impl IntoView {
    let open = RwSignal::new(false);
    Effect::new(move || open.set(spoiler.get().is_some()));
    let words = move |index: usize| spoiler.get_untracked().map(|it| it.words()[index]);
    let go_on = move |_| {
        open.set(false);
        spoiler.get_untracked().into_iter().for_each(|spoiler| spoiler.spoil(table));
    };
    view! {
        <Dialog title="See the answer?" open>
            <p>{words(0)}</p>
            <p>"You can play on afterwards, but the game will not count as a best time."</p>
            <div class="row fill">
                <button class="primary" on:click=move |_| open.set(false)>"Keep trying"</button>
                <button on:click=go_on>{words(1)}</button>
            </div>
        </Dialog>
    }
    .into_any()
}
