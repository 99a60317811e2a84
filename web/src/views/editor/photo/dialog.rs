//! The dialog in which a picture is chosen, awaited, and has its corners set.

use super::corners::framing;
use super::{Photo, Stage};
use crate::frame::{Dialog, Icon, browser};
use crate::views::parts::{button, group, live, nothing, paragraph, problem};
use leptos::{ev, prelude::*};

const ABOUT: &str = "A photo or a screenshot of a whole 9×9 grid, with your own digits if you have \
                     begun. You can also paste or drop one. It never leaves this device.";
const DRAG: &str = "Drag the four rings to the corners of the grid.";

impl Photo {
    pub fn dialog(self) -> AnyView {
        // The control that had the focus goes with its stage.
        Effect::new(move || {
            self.stage.track();
            request_animation_frame(|| browser::focus("dialog[open] .photo-stage"));
        });
        view! {
            <Dialog title="Read a picture" open=self.is_open>
                <div class="stack photo-stage" tabindex="-1">{live(move || self.stage())}</div>
            </Dialog>
        }
        .into_any()
    }

    fn stage(self) -> AnyView {
        let trouble = |why: Option<String>| why.map_or_else(nothing, |it| problem(it, Vec::new()));
        let parts = match self.stage.get() {
            Stage::Choosing(why) => {
                let take = self.picker(Icon::Camera, "Take a photo", Some("environment"));
                let choose = self.picker(Icon::Upload, "Choose a picture", None);
                vec![trouble(why), paragraph("", ABOUT), group("row fill", [take, choose])]
            }
            Stage::Working => vec![
                view! { <p role="status">"Reading the picture…"</p> }.into_any(),
                view! { <progress aria-label="Reading"></progress> }.into_any(),
            ],
            Stage::Framing(why) => {
                let whole = self.source.get_value().map(|(_, whole)| framing(whole, self.corners));
                let other = button("", "Another picture", move || self.invite());
                let read = button("primary", "Read it", move || self.read_within_corners());
                let ways_on = group("row fill", [other, read]);
                vec![trouble(why), paragraph("", DRAG), whole.unwrap_or_else(nothing), ways_on]
            }
        };
        parts.into_any()
    }

    /// With a `camera`, a phone opens that in place of its files.
    fn picker(self, icon: Icon, name: &'static str, camera: Option<&'static str>) -> AnyView {
        let chosen = move |event: ev::Event| {
            let input: web_sys::HtmlInputElement = event_target(&event);
            input.files().and_then(|files| files.get(0)).into_iter().for_each(|it| self.take(it));
        };
        view! {
            <label class="button primary" class:camera=camera.is_some()>
                {icon.view()}{name}
                <input type="file" class="unseen" accept="image/*" capture=camera on:change=chosen />
            </label>
        }
        .into_any()
    }
}
