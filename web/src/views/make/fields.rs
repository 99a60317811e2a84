//! A form's values as text, each under the name of its field.

use crate::frame::{Switch, say};
use leptos::prelude::*;
use shared::message::{Arg, Message};
use std::{collections::BTreeMap, fmt::Display, ops::RangeInclusive, str::FromStr};

type Values = BTreeMap<&'static str, String>;

thread_local! {
    static VALUES: ArcRwSignal<Values> = ArcRwSignal::default();
}

pub fn label(name: &str) -> Message {
    Message::of("make-field", name, "")
}

#[derive(Clone, Copy)]
pub struct Fields(RwSignal<Values>);

impl Fields {
    /// They last as long as the tab.
    pub fn of_this_visit() -> Self {
        Self(VALUES.with(Clone::clone).into())
    }

    pub fn get(self, name: &str) -> String {
        self.0.read().get(name).cloned().unwrap_or_default()
    }

    pub fn set(self, name: &'static str, value: String) {
        self.0.write().insert(name, value);
    }

    pub fn is_on(self, name: &str) -> bool {
        !self.get(name).is_empty()
    }

    /// What a list has chosen. `None` for its blank entry.
    pub fn chosen<T: FromStr>(self, name: &str) -> Option<T> {
        self.get(name).parse().ok()
    }

    /// `None` for a blank field.
    pub fn number<T>(self, name: &str, range: RangeInclusive<T>) -> Result<Option<T>, String>
    where
        T: FromStr + PartialOrd + Display,
    {
        let text = self.get(name).trim().replace(',', ".");
        let number = text.parse().ok().filter(|number| range.contains(number));
        if number.is_none() && !text.is_empty() {
            let (least, most) = range.into_inner();
            let [least, most, text] = [Arg::text(least), Arg::text(most), Arg::Text(text)];
            return Err(say!("make-bad-number", field = label(name), least, most, text));
        }
        Ok(number)
    }

    fn start_with(self, name: &'static str, value: &str) {
        self.0.write_untracked().entry(name).or_insert_with(|| value.into());
    }

    /// `mode` picks a phone's keyboard, and `blank` says what leaving it empty means.
    pub fn input(
        self,
        name: &'static str,
        mode: &'static str,
        blank: impl Into<String>,
    ) -> AnyView {
        view! {
            <label class="field">
                <span>{say(&label(name))}</span>
                <input
                    inputmode=mode
                    autocomplete="off"
                    placeholder=blank.into()
                    prop:value=move || self.get(name)
                    on:input=move |event| self.set(name, event_target_value(&event))
                />
            </label>
        }
        .into_any()
    }

    /// Each option is a value and its text.
    pub fn list(self, name: &'static str, first: &str, options: Vec<(String, String)>) -> AnyView {
        self.start_with(name, first);
        let current = untrack(|| self.get(name));
        let option = |(value, text): (String, String)| {
            let selected = value == current;
            view! { <option value=value selected=selected>{text}</option> }
        };
        view! {
            <label class="field">
                <span>{say(&label(name))}</span>
                <select on:change=move |event| self.set(name, event_target_value(&event))>
                    {options.into_iter().map(option).collect_view()}
                </select>
            </label>
        }
        .into_any()
    }

    pub fn switch(self, name: &'static str, detail: String, at_first: bool) -> AnyView {
        let text = |on: bool| if on { "on" } else { "" };
        self.start_with(name, text(at_first));
        let on = Signal::derive(move || self.is_on(name));
        view! { <Switch label=say(&label(name)) detail on on_change=move |on: bool| self.set(name, text(on).into()) /> }.into_any()
    }
}
