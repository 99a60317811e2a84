//! Every line of an argument at once, for looking back and jumping about.

use super::Viewer;
use crate::views::parts::{folded, live, nothing};
use leptos::prelude::*;

pub(super) fn whole_argument(viewer: Viewer) -> AnyView {
    let item = move |index: usize| {
        let scene = viewer.scene(index)?;
        let step = viewer.step.read();
        let line = scene.line.and_then(|line| step.as_ref()?.lines.get(line - 1));
        let depth = line.map_or(0, |line| (line.len() - line.trim_start().len()) / 2);
        let is_current = move || (viewer.cursor.read().scene == index).then_some("step");
        let go = move |_| viewer.change(|cursor| cursor.scene = index);
        Some(view! {
            <li style=("--depth", depth.to_string())>
                <button aria-current=is_current on:click=go>
                    <b>{scene.line}</b><span>{scene.text}</span>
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
        let list = view! { <ol class="lines" aria-label="The argument">{items}</ol>{eureka} };
        folded("The whole argument", vec![list.into_any()])
    })
}
