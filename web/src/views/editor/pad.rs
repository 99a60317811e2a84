//! The keys under the board.

use super::Editor;
use super::tool::Tool;
use crate::frame::{Choice, Icon, say};
use crate::views::parts::{button, live};
use leptos::{html, prelude::*};
use shared::draft::{Feature, Hand};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

const SHIFT_LEFT: Icon = Icon("M20 5v14M16 12H4M9 7l-5 5 5 5");
const SHIFT_RIGHT: Icon = Icon("M4 5v14M8 12h12M15 7l5 5-5 5");
const CORNERS: Icon = Icon("M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5");

impl Editor {
    pub(super) fn tools(self) -> AnyView {
        let offered = Memo::new(move |_| {
            let draft = self.draft.read();
            let kinds = draft.tools().iter().map(|&kind| Feature::Kind(kind));
            let drawn =
                draft.has(Feature::Jigsaw).then_some(Feature::Jigsaw).into_iter().chain(kinds);
            let typed = [Hand::Setter, Hand::Player].map(Tool::Digits);
            Vec::from_iter(drawn.map(Tool::Drawing).chain(typed))
        });
        let chosen = Memo::new(move |_| {
            offered.read().iter().position(|&tool| tool == self.tool.get()).unwrap_or(0)
        });
        let choice = live(move || {
            let options = offered.read().iter().map(|tool| say(&tool.label())).collect();
            let on_choose = move |index: usize| untrack(|| self.choose(offered.get()[index]));
            view! { <Choice label=say!("editor-tools") options chosen on_choose /> }.into_any()
        });
        // Many tools slide sideways, so that the keys stay in sight.
        let strip = NodeRef::<html::Div>::new();
        Effect::new(move || {
            let selector = format!("label:nth-of-type({})", chosen.get() + 1);
            let Some(strip) = strip.get() else { return };
            request_animation_frame(move || {
                let Ok(Some(option)) = strip.query_selector(&selector) else { return };
                let option: HtmlElement = option.unchecked_into();
                let spare = strip.offset_width() - option.offset_width();
                strip.set_scroll_left(option.offset_left() - spare / 2);
            });
        });
        view! { <div class="editor-tools" node_ref=strip>{choice}</div> }.into_any()
    }

    fn choose(self, tool: Tool) {
        self.finish_clue();
        match tool {
            Tool::Digits(hand) if self.photo.is_shown() && !self.is_drawing() => {
                self.hand_over(hand)
            }
            _ => self.take(tool),
        }
    }

    pub(super) fn pad(self) -> AnyView {
        // A number is typed in tens, whatever the size of the grid.
        let count = Memo::new(move |_| match self.tool.get() {
            Tool::Digits(_) => self.draft.read().shape().side(),
            Tool::Drawing(_) => 9,
        });
        let is_idle = Memo::new(move |_| !self.tool.get().takes_figures());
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
                        [word, name]: [String; 2],
                        is_off: fn(Self) -> bool,
                        act: fn(Self)| {
            view! {
                <button aria-label=name aria-disabled=move || is_off(self).then_some("true") on:click=move |_| untrack(|| act(self))>
                    {icon.view()}{word}
                </button>
            }
            .into_any()
        };
        let plain = |word: String| [word.clone(), word];
        // A reading skips no blank, so there is nothing to shift.
        let shifts = live(move || {
            if self.photo.is_shown() {
                let words = plain(say!("editor-key-corners"));
                return key(CORNERS, words, |_| false, |editor| editor.photo.reframe());
            }
            let [left, right] = [say!("editor-key-shift-left"), say!("editor-key-shift-right")]
                .map(|name| [say!("editor-key-shift"), name]);
            vec![
                key(SHIFT_LEFT, left, Self::is_drawing, |editor| editor.shift(false)),
                key(SHIFT_RIGHT, right, Self::is_drawing, |editor| editor.shift(true)),
            ]
            .into_any()
        });
        // A clue that has no number has no use for a 0, and needs a way to be finished.
        let finishes = move || is_idle.get() && self.tool.get().kind().is_some();
        let wide_key = move || match self.tool.get() {
            _ if finishes() => say!("editor-key-finish"),
            Tool::Drawing(_) => "0".into(),
            Tool::Digits(_) => say!("editor-key-blank"),
        };
        let press_wide_key =
            move |_| untrack(|| if finishes() { self.finish_clue() } else { self.type_in(0) });
        let has_no_past =
            |editor: Self| editor.past.read().is_empty() && editor.unfinished_line().is_none();
        let is_blank = |editor: Self| editor.draft.read().is_blank();
        view! {
            <fieldset class="editor-digits" aria-label=say!("editor-digits") disabled=is_idle style=("--keys", move || across().to_string())>
                {digits}
            </fieldset>
            <div class="editor-keys">
                {key(Icon::Undo, plain(say!("editor-key-undo")), has_no_past, Self::undo)}
                {key(Icon::Bin, plain(say!("editor-key-clear")), is_blank, Self::clear)}
                {shifts}
                <button class="blank" disabled=move || is_idle.get() && !finishes() on:click=press_wide_key>{wide_key}</button>
                {key(Icon::Erase, plain(say!("editor-key-delete")), |_| false, Self::backspace)}
            </div>
        }
        .into_any()
    }
}
