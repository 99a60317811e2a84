//! A form's values as text, each under the label that the user sees.

use crate::frame::Switch;
use leptos::prelude::*;
use std::{collections::BTreeMap, fmt::Display, ops::RangeInclusive, str::FromStr};

type Values = BTreeMap<&'static str, String>;

thread_local! {
    static VALUES: ArcRwSignal<Values> = ArcRwSignal::default();
}

#[derive(Clone, Copy)]
pub struct Fields(RwSignal<Values>);

impl Fields {
    /// They last as long as the tab.
    pub fn of_this_visit() -> Self {
        Self(VALUES.with(Clone::clone).into())
    }

    pub fn get(self, label: &str) -> String {
        self.0.read().get(label).cloned().unwrap_or_default()
    }

    pub fn set(self, label: &'static str, value: String) {
        self.0.write().insert(label, value);
    }

    pub fn is_on(self, label: &str) -> bool {
        !self.get(label).is_empty()
    }

    /// What a list has chosen. `None` for its blank entry.
    pub fn chosen<T: FromStr>(self, label: &str) -> Option<T> {
        self.get(label).parse().ok()
    }

    /// `None` for a blank field.
    pub fn number<T>(self, label: &str, range: RangeInclusive<T>) -> Result<Option<T>, String>
    where
        T: FromStr + PartialOrd + Display,
    {
        let text = self.get(label).trim().replace(',', ".");
        let number = text.parse().ok().filter(|number| range.contains(number));
        if number.is_none() && !text.is_empty() {
            let (least, most) = range.into_inner();
            return Err(format!(
                "“{label}” takes a number from {least} to {most}, and has “{text}”."
            ));
        }
        Ok(number)
    }

    fn start_with(self, label: &'static str, value: &str) {
        self.0.write_untracked().entry(label).or_insert_with(|| value.into());
    }

    /// `mode` picks a phone's keyboard, and `blank` says what leaving it empty means.
    pub fn input(
        self,
        label: &'static str,
        mode: &'static str,
        blank: impl Into<String>,
    ) -> AnyView {
        view! {
            <label class="field">
                <span>{label}</span>
                <input
                    inputmode=mode
                    autocomplete="off"
                    placeholder=blank.into()
                    prop:value=move || self.get(label)
                    on:input=move |event| self.set(label, event_target_value(&event))
                />
            </label>
        }
        .into_any()
    }

    /// Each option is a value and its text.
    pub fn list(self, label: &'static str, first: &str, options: Vec<(String, String)>) -> AnyView {
        self.start_with(label, first);
        let current = untrack(|| self.get(label));
        let option = |(value, text): (String, String)| {
            let selected = value == current;
            view! { <option value=value selected=selected>{text}</option> }
        };
        view! {
            <label class="field">
                <span>{label}</span>
                <select on:change=move |event| self.set(label, event_target_value(&event))>
                    {options.into_iter().map(option).collect_view()}
                </select>
            </label>
        }
        .into_any()
    }

    pub fn switch(self, label: &'static str, detail: &'static str, at_first: bool) -> AnyView {
        let text = |on: bool| if on { "on" } else { "" };
        self.start_with(label, text(at_first));
        let on = Signal::derive(move || self.is_on(label));
        view! { <Switch label detail on on_change=move |on: bool| self.set(label, text(on).into()) /> }.into_any()
    }
}
