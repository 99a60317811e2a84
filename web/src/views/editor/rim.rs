//! The rim: a button at each spot outside the grid where a clue can stand.

use super::Editor;
use crate::frame::{browser, say};
use crate::views::parts::live;
use leptos::prelude::*;
use shared::message::Arg;

/// A row and a column, counted from 1, so that 0 and one more than the side are outside.
pub type Spot = [usize; 2];

pub const FIRST_SPOT: Spot = [0, 1];

/// In the order in which the arrows go through them, each with the name of its side and its number.
fn spots(side: usize) -> Vec<(Spot, &'static str, usize)> {
    let (far, mut spots) = (side + 1, Vec::new());
    spots.extend((1..far).map(|number| ([0, number], "top", number)));
    spots.extend((1..far).map(|number| ([number, 0], "left", number)));
    spots.extend((1..far).map(|number| ([far, number], "bottom", number)));
    spots.extend((1..far).map(|number| ([number, far], "right", number)));
    spots
}

impl Editor {
    pub(super) fn rim(self) -> AnyView {
        let side = Memo::new(move |_| self.draft.read().shape().side());
        let button = move |(spot, side, number): (Spot, &'static str, usize)| {
            let is_picked = move || self.spot.get() == spot;
            let name = move || {
                let draft = self.draft.read();
                let clue = draft.clues().iter().find(|clue| clue.outside_spot() == Some(spot));
                let spot = shared::message!("editor-spot", side = Arg::name(side), number);
                say!("editor-spot-with-clue", spot, clue = clue.map(|clue| clue.name()))
            };
            view! {
                <button
                    aria-label=name
                    aria-pressed=move || is_picked().to_string()
                    tabindex=move || if is_picked() { "0" } else { "-1" }
                    style=("--row", spot[0].to_string())
                    style=("--column", spot[1].to_string())
                    on:click=move |_| untrack(|| self.press_spot(spot))
                ></button>
            }
            .into_any()
        };
        let buttons =
            live(move || Vec::from_iter(spots(side.get()).into_iter().map(button)).into_any());
        view! { <div class="rim" role="group" aria-label=say!("editor-rim")>{buttons}</div> }
            .into_any()
    }

    fn pick_spot(self, spot: Spot) {
        self.run.set(None);
        self.spot.set(spot);
    }

    fn press_spot(self, spot: Spot) {
        self.pick_spot(spot);
        let is_whole = !self.tool.get().takes_figures();
        self.chosen_clue().filter(|_| is_whole).into_iter().for_each(|clue| self.draw(clue));
    }

    /// Goes round from the last spot to the first.
    pub(super) fn step_along_rim(self, forward: bool) {
        let spots = spots(self.draft.read().shape().side());
        let here = spots.iter().position(|&(spot, ..)| spot == self.spot.get()).unwrap_or(0);
        let next = (here + if forward { 1 } else { spots.len() - 1 }) % spots.len();
        self.pick_spot(spots[next].0);
        browser::focus(&format!(".rim>:nth-of-type({})", next + 1));
    }
}
