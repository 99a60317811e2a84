//! The keys under the board.

use super::{Editor, Tool};
use crate::frame::{Choice, Icon};
use crate::views::parts::{button, live};
use leptos::prelude::*;
use shared::draft::{Feature, Hand};

const SHIFT_LEFT: Icon = Icon("M20 5v14M16 12H4M9 7l-5 5 5 5");
const SHIFT_RIGHT: Icon = Icon("M4 5v14M8 12h12M15 7l5 5-5 5");
const CORNERS: Icon = Icon("M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5");

const TOOLS: [(Tool, &str); 4] = [
    (Tool::Drawing(Feature::Regions), "Regions"),
    (Tool::Drawing(Feature::Cages), "Cages"),
    (Tool::Digits(Hand::Setter), "Clues"),
    (Tool::Digits(Hand::Player), "My digits"),
];

impl Editor {
    pub(super) fn tools(self) -> AnyView {
        let offered = Memo::new(move |_| {
            let is_offered = |(tool, _): &(Tool, &str)| match *tool {
                Tool::Drawing(feature) => self.draft.read().has(feature),
                Tool::Digits(_) => true,
            };
            TOOLS.into_iter().filter(is_offered).collect::<Vec<_>>()
        });
        live(move || {
            let options = offered.read().iter().map(|(_, name)| name.to_string()).collect();
            let place = move || offered.read().iter().position(|it| it.0 == self.tool.get());
            let chosen = Signal::derive(move || place().unwrap_or(0));
            let on_choose = move |index: usize| untrack(|| self.choose(offered.get()[index].0));
            view! { <Choice label="What to enter" options chosen on_choose /> }.into_any()
        })
    }

    fn choose(self, tool: Tool) {
        match tool {
            Tool::Digits(hand) if self.photo.is_shown() && !self.is_drawing() => {
                self.hand_over(hand)
            }
            _ => self.take(tool),
        }
    }

    pub(super) fn pad(self) -> AnyView {
        // A sum is typed in tens, whatever the size of the grid.
        let count = Memo::new(move |_| match self.tool.get() {
            Tool::Digits(_) => self.draft.read().shape().side(),
            Tool::Drawing(_) => 9,
        });
        let is_idle = Memo::new(move |_| self.tool.get() == Tool::Drawing(Feature::Regions));
        let digits = live(move || {
            let key = move |value: usize| {
                let symbol = shared::grid::Digit::from_index(value - 1).to_string();
                button("", symbol, move || untrack(|| self.type_in(value)))
            };
            (1..=count.get()).map(key).collect_view().into_any()
        });
        let across = move || if count.get() > 9 { count.get().div_ceil(2) } else { count.get() };
        // A key that was truly disabled would drop the focus.
        let key = move |icon: Icon,
                        [word, name]: [&'static str; 2],
                        is_off: fn(Self) -> bool,
                        act: fn(Self)| {
            view! {
                <button aria-label=name aria-disabled=move || is_off(self).then_some("true") on:click=move |_| untrack(|| act(self))>
                    {icon.view()}{word}
                </button>
            }
            .into_any()
        };
        // A reading skips no blank, so there is nothing to shift.
        let shifts = live(move || match self.photo.is_shown() {
            true => key(CORNERS, ["Corners"; 2], |_| false, |it| it.photo.reframe()),
            false => vec![
                key(SHIFT_LEFT, ["Shift", "Shift left"], Self::is_drawing, |it| it.shift(false)),
                key(SHIFT_RIGHT, ["Shift", "Shift right"], Self::is_drawing, |it| it.shift(true)),
            ]
            .into_any(),
        });
        view! {
            <fieldset class="editor-digits" aria-label="Digits" disabled=is_idle style=("--keys", move || across().to_string())>
                {digits}
            </fieldset>
            <div class="editor-keys">
                {key(Icon::Undo, ["Undo"; 2], |it| it.past.read().is_empty(), Self::undo)}
                {key(Icon::Bin, ["Clear"; 2], |it| it.draft.read().is_blank(), Self::clear)}
                {shifts}
                <button class="blank" disabled=is_idle on:click=move |_| untrack(|| self.type_in(0))>
                    {move || if self.is_drawing() { "0" } else { "Blank" }}
                </button>
                {key(Icon::Erase, ["Delete"; 2], |_| false, Self::backspace)}
            </div>
        }
        .into_any()
    }
}
