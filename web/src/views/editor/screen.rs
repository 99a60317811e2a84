//! The editor's layout.

use super::Editor;
use super::findings::Report;
use crate::board::Board;
use crate::frame::{Dialog, Icon, announce, browser};
use crate::views::parts::{live, paragraph, problem};
use js_sys::Reflect;
use leptos::{ev, prelude::*};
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
        browser::listen(ev::pointerup, move |_| untrack(|| self.close_region()));
        browser::listen(ev::keyup, move |_| untrack(|| self.close_region()));
        Effect::new(move || {
            let is_choosing = self.is_choosing();
            self.selection.write_untracked().additive = is_choosing;
        });

        let report = Memo::new(move |_| self.report());
        let face = Signal::derive(move || self.face(&report.read()));
        let is_drawing = Memo::new(move |_| self.is_drawing());
        let board = live(move || {
            let multiple = is_drawing.get();
            view! { <Board face selection=self.selection multiple /> }.into_any()
        });
        let words = live(move || match report.get() {
            Report::Advice(words) => paragraph("", words),
            Report::Ready(words) => paragraph("good", words),
            Report::Fault(why, _) if self.submitted.get() => problem(why, Vec::new()),
            Report::Fault(why, _) => paragraph("bad", why),
        });
        Effect::new(move || {
            if let Report::Ready(words) | Report::Fault(words, _) = report.get() {
                announce(words);
            }
        });
        // Chrome takes a quick drag for a fling, and would spend the next tap on stopping it.
        let hold_still = move |event: ev::TouchEvent| {
            let field = |object: &JsValue, name: &str| {
                Reflect::get(object, &name.into()).unwrap_or_default()
            };
            if is_drawing.get_untracked() && field(&field(&event, "touches"), "length") == 1 {
                event.prevent_default();
            }
        };
        let choosing = RwSignal::new(false);
        view! {
            <div class="editor" class:pictured=move || self.photo.is_shown() class:unwalled=move || self.draft.read().lacks_regions()>
                <div class="editor-bar">
                    <h1>{self.screen.title()}</h1>
                    <button aria-label="Read a picture" title="Read a picture" on:click=move |_| self.photo.invite()>
                        {Icon::Camera.view()}
                    </button>
                    <button on:click=move |_| choosing.set(true)>"Rules"</button>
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
                            <span>"Or paste the puzzle as text"</span>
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
            <Dialog title="Size and rules" open=choosing>{self.kinds(choosing)}</Dialog>
            {self.photo.dialog()}
        }
        .into_any()
    }
}
