//! Which model runs: the flagship, or a file of the user's own.

use crate::frame::{Icon, notify};
use crate::views::parts::{button, focus_screen, folded, group, live, nothing, paragraph, problem};
use leptos::{ev, prelude::*};
use shared::neural::MAX_MODEL_BYTES;
use web::protocol::network::{Network, Request};
use web::worker::{Client, Event};
use web_sys::{File, HtmlInputElement, Url};

#[derive(Clone)]
pub struct OwnModel {
    name: String,
    /// A `blob:` address, from which the worker reads the file itself.
    pub address: String,
}

thread_local! {
    /// Lasts as long as the tab.
    static OWN: ArcRwSignal<Option<OwnModel>> = ArcRwSignal::default();
}

#[derive(Clone, Copy)]
pub struct Models {
    pub own: RwSignal<Option<OwnModel>>,
    /// The early load has ended, well or badly. A run before then would start a second worker.
    pub warm: RwSignal<bool>,
    refusal: RwSignal<Option<String>>,
    checker: Client<Network>,
}

impl Models {
    /// Starts loading at once, while the user is still typing.
    pub fn new() -> Self {
        let (own, warm) = (RwSignal::from(OWN.with(Clone::clone)), RwSignal::new(false));
        let request =
            Request::Solve { model: own.get_untracked().map(|own| own.address), puzzle: None };
        Client::<Network>::default().ask(&request, move |_| warm.set(true));
        Self { own, warm, refusal: RwSignal::new(None), checker: Client::default() }
    }

    /// The model in use changes only if the file passes its check.
    pub fn adopt(self, file: &File) {
        let name = file.name();
        let refuse = move |name: &str, why: &str| {
            self.refusal.set(Some(format!("{name} was not taken. {why}")))
        };
        self.refusal.set(None);
        if file.size() > MAX_MODEL_BYTES as f64 {
            return refuse(
                &name,
                &format!("It is over the limit of {} MB.", MAX_MODEL_BYTES >> 20),
            );
        }
        let Ok(address) = Url::create_object_url_with_blob(file) else {
            return refuse(&name, "It could not be read.");
        };
        let request = Request::Solve { model: Some(address.clone()), puzzle: None };
        self.checker.ask(&request, move |event| match event {
            Event::Failed(why) => refuse(&name, &why.replace(&address, "The file")),
            _ => {
                notify(format!("The solver now runs {name}."));
                self.own.set(Some(OwnModel { name: name.clone(), address: address.clone() }));
            }
        });
    }

    pub fn panel(self) -> AnyView {
        let chosen = move |event: ev::Event| {
            let input: HtmlInputElement = event_target(&event);
            input.files().and_then(|files| files.get(0)).inspect(|file| self.adopt(file));
            input.set_value("");
        };
        let picker = view! {
            <label class="button">
                {Icon::Upload.view()}"Choose a model"
                <input type="file" accept=".onnx" class="unseen" on:change=chosen />
            </label>
        };
        let about = "Choose an ONNX file that the trainer exported, or drop it on this screen. \
                     It stays on your device.";
        let give_up = move || {
            focus_screen();
            self.own.set(None);
        };
        let in_use = move |own: OwnModel| {
            let name = paragraph("note", format!("Running your model, {}.", own.name));
            group("row spread", [name, button("", "Use the built-in model", give_up)])
        };
        view! {
            {live(move || self.refusal.get().map_or_else(nothing, |why| problem(why, Vec::new())))}
            {live(move || self.own.get().map_or_else(nothing, in_use))}
            {folded("Run your own model", vec![paragraph("note", about), picker.into_any()])}
        }
        .into_any()
    }
}
