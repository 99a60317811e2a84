//! Choosing the size and the rules.

use super::Editor;
use crate::frame::Switch;
use crate::play::words::size;
use crate::views::parts::{button, group, live, nothing};
use leptos::prelude::*;
use shared::draft::{Draft, Feature};
use shared::generate::Variant;
use shared::grid::Shape;

fn words(feature: Feature) -> [&'static str; 2] {
    match feature {
        Feature::Cages => ["Killer", "Dashed cages, each with a sum"],
        Feature::Regions => ["Jigsaw", "Irregular regions in place of the boxes"],
        Feature::Diagonals => ["Diagonals", "Sudoku X: each holds every digit once"],
        Feature::Windows => ["Windows", "Windoku: shaded squares that hold every digit once"],
    }
}

impl Editor {
    pub(super) fn kinds(self, open: RwSignal<bool>) -> AnyView {
        let shape = Memo::new(move |_| self.draft.read().shape());
        let is_jigsaw = Memo::new(move |_| self.draft.read().has(Feature::Regions));
        let alter = move |edit: &dyn Fn(&mut Draft)| {
            self.change(None, edit);
            self.take_fitting_tool();
        };
        let switch = move |feature: Feature| {
            let suits = Memo::new(move |_| feature.suits(shape.get()));
            live(move || {
                let [label, detail] = words(feature);
                let on = Signal::derive(move || self.draft.read().has(feature));
                let on_change = move |on: bool| alter(&|draft| draft.switch(feature, on));
                let switch = || view! { <Switch label detail on on_change /> }.into_any();
                if suits.get() { switch() } else { nothing() }
            })
        };
        let sizes = live(move || {
            let option = |it: Shape| {
                view! { <option value=it.side() prop:selected=move || it == shape.get()>{size(it)}</option> }
            };
            let all = if is_jigsaw.get() { Variant::Jigsaw.sizes() } else { Shape::CLASSIC.into() };
            all.into_iter().map(option).collect_view().into_any()
        });
        let resize = move |event| {
            let side = event_target_value(&event).parse::<usize>().unwrap_or(0);
            Shape::try_from(side).iter().for_each(|&to| alter(&|draft| *draft = draft.cleared(to)));
        };
        view! {
            <label class="field"><span>"Size"</span><select on:change=resize>{sizes}</select></label>
            {group("stack", Feature::ALL.map(switch))}
            {button("primary", "Done", move || open.set(false))}
        }
        .into_any()
    }
}
