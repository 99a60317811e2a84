//! Every line of an argument at once, for looking back and jumping about.

use super::Viewer;
use crate::frame::{say, wording::catalogue};
use crate::views::parts::{folded, live, nothing};
use leptos::prelude::*;

pub(super) fn whole_argument(viewer: Viewer) -> AnyView {
    let item = move |index: usize| {
        let scene = viewer.scene(index)?;
        let is_current = move || (viewer.cursor.read().scene == index).then_some("step");
        let go = move |_| viewer.change(|cursor| cursor.scene = index);
        Some(view! {
            <li style=("--depth", scene.depth.to_string())>
                <button aria-current=is_current on:click=go>
                    <b>{scene.line}</b><span>{catalogue().paragraph(&scene.sentences)}</span>
                </button>
                {untrack(|| viewer.fold_button(index))}
            </li>
        })
    };
    let visible = Memo::new(move |_| (viewer.scenes.read().0, viewer.visible()));
    let is_needed = Memo::new(move |_| viewer.has_several_scenes());
    live(move || {
        if !is_needed.get() {
            return nothing();
        }
        let items =
            live(move || visible.get().1.into_iter().filter_map(item).collect_view().into_any());
        let eureka = move || {
            let chain = viewer.step.read().as_ref()?.eureka.clone()?;
            Some(view! { <code>{chain}</code> })
        };
        let list =
            view! { <ol class="lines" aria-label=say!("viewer-argument")>{items}</ol>{eureka} };
        folded(say!("viewer-whole-argument"), vec![list.into_any()])
    })
}
