//! Choosing the size and the rules.

use super::Editor;
use super::tool::Tool;
use crate::frame::{Switch, say};
use crate::views::parts::{button, folded, group, live, nothing};
use crate::wording::size;
use leptos::prelude::*;
use shared::draft::{Draft, Feature};
use shared::generate::Variant;
use shared::grid::Shape;
use shared::message::Message;
use shared::puzzle::Clue;

/// A switch's label, and what it means.
fn words(feature: Feature, shape: Shape) -> [Message; 2] {
    let name = match feature {
        _ if feature == Feature::CAGES => "killer",
        Feature::Jigsaw => "jigsaw",
        Feature::Diagonals => "diagonals",
        Feature::Windows => "windows",
        Feature::Kind(kind) => return [kind.label(), Clue::new(kind, shape, [], None).rule()],
    };
    ["", "detail"].map(|part| Message::of("editor-feature", name, part))
}

impl Editor {
    pub(super) fn kinds(self, open: RwSignal<bool>) -> AnyView {
        let shape = Memo::new(move |_| self.draft.read().shape());
        let is_jigsaw = Memo::new(move |_| self.draft.read().has(Feature::Jigsaw));
        let alter = move |edit: &dyn Fn(&mut Draft)| {
            self.change(None, edit);
            self.take_fitting_tool();
        };
        let switch = move |feature: Feature| {
            let suits = Memo::new(move |_| feature.suits(shape.get()));
            live(move || {
                let [label, detail] =
                    words(feature, untrack(|| shape.get())).map(|words| say(&words));
                let on = Signal::derive(move || self.draft.read().has(feature));
                let on_change = move |on: bool| {
                    alter(&|draft| draft.switch(feature, on));
                    if on
                        && feature.drawn_kind().is_some()
                        && !self.draft.read_untracked().lacks_regions()
                    {
                        self.take(Tool::Drawing(feature));
                    }
                };
                let switch = || view! { <Switch label detail on on_change /> }.into_any();
                if suits.get() { switch() } else { nothing() }
            })
        };
        let sizes = live(move || {
            let option = |offered: Shape| {
                view! { <option value=offered.side() prop:selected=move || offered == shape.get()>{size(offered)}</option> }
            };
            let all = if is_jigsaw.get() { Variant::Jigsaw.sizes() } else { Shape::CLASSIC.into() };
            all.into_iter().map(option).collect_view().into_any()
        });
        let resize = move |event| {
            let side = event_target_value(&event).parse::<usize>().unwrap_or(0);
            Shape::try_from(side).iter().for_each(|&to| alter(&|draft| *draft = draft.cleared(to)));
        };
        view! {
            <label class="field"><span>{say!("editor-size")}</span><select on:change=resize>{sizes}</select></label>
            {group("stack", Feature::COMMON.map(switch))}
            {group("folds", [folded(say!("editor-more-rules"), Feature::rarer().map(switch).collect())])}
            {button("primary", say!("editor-done"), move || open.set(false))}
        }
        .into_any()
    }
}
