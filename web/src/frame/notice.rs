//! Messages that belong to no screen.

use super::{Icon, Route, Screen, bridge};
use leptos::prelude::*;
use std::time::Duration;

const TOAST_TIME: Duration = Duration::from_secs(5);
const CLEARING: &str = "Safari deletes saved games after seven days without a visit. To keep \
                        yours, export them, or choose Share and Add to Home Screen, and import \
                        them there.";

thread_local! {
    static TOAST: ArcRwSignal<(u32, String)> = ArcRwSignal::default();
    static SPOKEN: ArcRwSignal<String> = ArcRwSignal::default();
    /// Each with whether it is still shown: one that was dismissed does not come back.
    static WARNINGS: ArcRwSignal<Vec<(String, bool)>> = ArcRwSignal::default();
}

/// Shows a short message for a few seconds.
pub fn notify(text: impl Into<String>) {
    bridge::send("notify", text.into());
}

/// Shows a message until it is dismissed, once a visit.
pub fn warn(text: impl Into<String>) {
    bridge::send("warn", text.into());
}

/// Has a screen reader say something.
pub fn announce(text: impl Into<String>) {
    bridge::send("announce", text.into());
}

fn show_toast(text: String) {
    let toast = TOAST.with(Clone::clone);
    let serial = toast.read_untracked().0 + 1;
    toast.set((serial, text));
    let expire = move || {
        if toast.read_untracked().0 == serial {
            toast.set((serial, String::new()));
        }
    };
    set_timeout(expire, TOAST_TIME);
}

fn show_warning(text: String) {
    WARNINGS.with(|warnings| {
        if warnings.read_untracked().iter().all(|(other, _)| *other != text) {
            warnings.write().push((text, true));
        }
    });
}

fn speak(mut text: String) {
    SPOKEN.with(|spoken| {
        // Only a change is spoken.
        if *spoken.read_untracked() == text {
            text.push('\u{a0}');
        }
        spoken.set(text);
    });
}

#[component]
pub(super) fn Notices() -> impl IntoView {
    let toast = RwSignal::from(TOAST.with(Clone::clone));
    let warnings = RwSignal::from(WARNINGS.with(Clone::clone));
    let update_ready = RwSignal::new(false);
    let at_risk = RwSignal::new(false);
    bridge::receive_text("notify", show_toast);
    bridge::receive_text("warn", show_warning);
    bridge::receive_text("announce", speak);
    bridge::receive("storage-at-risk", move |_| at_risk.set(true));
    // scripts/start.js is the other end of these two.
    bridge::receive("update-ready", move |_| update_ready.set(true));
    let accept = |_| bridge::send("update-accepted", "");

    let warning = move |(index, (text, shown)): (usize, (String, bool))| {
        let dismiss = move |_| warnings.write()[index].1 = false;
        shown.then(|| view! {
            <div class="banner" role="alert">
                {Icon::Warning.view()}
                <p>{text}</p>
                <button class="quiet" aria-label="Dismiss" on:click=dismiss>{Icon::Close.view()}</button>
            </div>
        })
    };
    let offer = move || {
        update_ready.get().then(|| {
            view! {
                <div class="toast">
                    <p>"A new version is ready."</p>
                    <button class="primary" on:click=accept>"Update"</button>
                    <button on:click=move |_| update_ready.set(false)>"Later"</button>
                </div>
            }
        })
    };
    let risk = move || {
        at_risk.get().then(|| {
            view! {
                <div class="toast long">
                    <p>{CLEARING}</p>
                    <a class="button primary" href=Route::to(Screen::Games).href() on:click=move |_| at_risk.set(false)>"Your games"</a>
                    <button on:click=move |_| at_risk.set(false)>"Later"</button>
                </div>
            }
        })
    };
    let passing = move || {
        let text = toast.get().1;
        (!text.is_empty()).then(|| view! { <div class="toast passing"><p>{text}</p></div> })
    };
    view! {
        <aside class="notices" aria-label="Notices">
            {move || warnings.get().into_iter().enumerate().map(warning).collect_view()}
            <div class="toasts" role="status">{passing}{offer}{risk}</div>
            <p id="spoken" class="unseen" aria-live="polite">{SPOKEN.with(Clone::clone)}</p>
        </aside>
    }
    .into_any()
}
