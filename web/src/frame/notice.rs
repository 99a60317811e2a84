//! Messages that belong to no screen.

use super::Icon;
use leptos::{ev, prelude::*};
use std::time::Duration;

const TOAST_TIME: Duration = Duration::from_secs(5);

thread_local! {
    static TOAST: ArcRwSignal<(u32, String)> = ArcRwSignal::default();
    static SPOKEN: ArcRwSignal<String> = ArcRwSignal::default();
    /// Each with whether it is still shown: one that was dismissed does not come back.
    static WARNINGS: ArcRwSignal<Vec<(String, bool)>> = ArcRwSignal::default();
}

/// Shows a short message for a few seconds.
pub fn notify(text: impl Into<String>) {
    let toast = TOAST.with(Clone::clone);
    let serial = toast.read_untracked().0 + 1;
    toast.set((serial, text.into()));
    let expire = move || {
        if toast.read_untracked().0 == serial {
            toast.set((serial, String::new()));
        }
    };
    set_timeout(expire, TOAST_TIME);
}

/// Shows a message until it is dismissed, once a visit.
pub fn warn(text: impl Into<String>) {
    let text = text.into();
    WARNINGS.with(|warnings| {
        if warnings.read_untracked().iter().all(|(other, _)| *other != text) {
            warnings.write().push((text, true));
        }
    });
}

/// Has a screen reader say something.
pub fn announce(text: impl Into<String>) {
    let mut text = text.into();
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
    // scripts/start.js is the other end of these two events.
    window_event_listener_untyped("update-ready", move |_| update_ready.set(true));
    let accept = |_| drop(ev::Event::new("update-accepted").map(|it| window().dispatch_event(&it)));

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
    let passing = move || {
        let text = toast.get().1;
        (!text.is_empty()).then(|| view! { <div class="toast passing"><p>{text}</p></div> })
    };
    view! {
        <aside class="notices" aria-label="Notices">
            {move || warnings.get().into_iter().enumerate().map(warning).collect_view()}
            <div class="toasts" role="status">{passing}{offer}</div>
            <p id="spoken" class="unseen" aria-live="polite">{SPOKEN.with(Clone::clone)}</p>
        </aside>
    }
    .into_any()
}
