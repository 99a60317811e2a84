//! The editor's layout.

use super::Editor;
use super::findings::Report;
use super::tool::Manner;
use crate::board::Board;
use crate::frame::{Dialog, Icon, announce, browser, say, wording};
use crate::views::parts::{live, paragraph, problem};
use js_sys::Reflect;
use leptos::{ev, prelude::*};
use shared::grid::Cell;
use wasm_bindgen::JsValue;

/// What differs between the screens that have the editor.
pub struct Purpose {
    /// The main button's.
    pub icon: Icon,
    pub action: String,
    /// Stands under the text field.
    pub more: AnyView,
}

impl Editor {
    pub fn view(self, Purpose { icon, action, more }: Purpose) -> AnyView {
        browser::listen(ev::keydown, move |event| {
            if untrack(|| self.on_key(&event)) {
                event.prevent_default();
            }
        });
        // On the window, as a drag may end off the board. With the keys, each step counts.
        browser::listen(ev::pointerup, move |_| untrack(|| self.let_go()));
        browser::listen(ev::keyup, move |event| {
            if !(event.shift_key() && self.trail.read_untracked().is_some()) {
                untrack(|| self.let_go());
            }
        });
        Effect::new(move || {
            let is_choosing = self.is_choosing();
            self.selection.write_untracked().additive = is_choosing;
        });

        let report = Memo::new(move |_| self.report());
        let face = Signal::derive(move || self.face(&report.read()));
        let manner = Memo::new(move |_| self.manner());
        let board = live(move || match (manner.get(), self.selection) {
            (Manner::OnTheRim, _) => view! { <Board face rim=untrack(|| self.rim()) /> }.into_any(),
            (Manner::Tracing, selection) => {
                let on_press = move |cell| untrack(|| self.press(cell));
                let on_reach = move |[from, to]: [Cell; 2]| {
                    untrack(|| self.trace(|trail| trail.drag(from, to)))
                };
                view! { <Board face selection multiple=true on_press on_reach /> }.into_any()
            }
            (manner, selection) => {
                view! { <Board face selection multiple=manner == Manner::Selecting /> }.into_any()
            }
        });
        let words = live(move || match report.get() {
            Report::Advice(words) => paragraph("", wording::paragraph(&words)),
            Report::Ready(words) => paragraph("good", wording::paragraph(&words)),
            Report::Fault(why, _) if self.submitted.get() => {
                problem(wording::paragraph(&why), Vec::new())
            }
            Report::Fault(why, _) => paragraph("bad", wording::paragraph(&why)),
        });
        Effect::new(move || {
            if let Report::Ready(words) | Report::Fault(words, _) = report.get() {
                announce(wording::paragraph(&words));
            }
        });
        // Chrome takes a quick drag for a fling, and would spend the next tap on stopping it.
        let is_dragged =
            move || matches!(manner.get_untracked(), Manner::Selecting | Manner::Tracing);
        let hold_still = move |event: ev::TouchEvent| {
            let field = |object: &JsValue, name: &str| {
                Reflect::get(object, &name.into()).unwrap_or_default()
            };
            if is_dragged() && field(&field(&event, "touches"), "length") == 1 {
                event.prevent_default();
            }
        };
        let choosing = RwSignal::new(false);
        let open_rules = move |_| {
            untrack(|| self.finish_clue());
            choosing.set(true);
        };
        view! {
            <div class="editor" class:pictured=move || self.photo.is_shown() class:unwalled=move || self.draft.read().lacks_regions()>
                <div class="editor-bar">
                    <h1>{self.screen.title()}</h1>
                    <button aria-label=say!("editor-read-picture") title=say!("editor-read-picture") on:click=move |_| self.photo.invite()>
                        {Icon::Camera.view()}
                    </button>
                    <button on:click=open_rules>{say!("editor-rules")}</button>
                    <button class="primary" on:click=move |_| self.submit()>{icon.view()}{action}</button>
                </div>
                <div class="editor-board" on:touchmove=hold_still>{board}</div>
                <div class="editor-report">{words}</div>
                {self.picture()}
                <div class="editor-panel">
                    {self.tools()}
                    {self.pad()}
                    <div class="stack editor-more">
                        {live(move || self.two_solutions())}
                        <label class="field">
                            <span>{say!("editor-paste")}</span>
                            <textarea
                                rows="2"
                                spellcheck="false"
                                autocapitalize="off"
                                prop:value=self.text
                                on:input=move |event| self.write(event_target_value(&event))
                            />
                        </label>
                        {more}
                    </div>
                </div>
            </div>
            <Dialog title=say!("editor-size-and-rules") open=choosing>{self.kinds(choosing)}</Dialog>
            {self.photo.dialog()}
        }
        .into_any()
    }
}
