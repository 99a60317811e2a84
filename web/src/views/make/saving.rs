//! Taking a batch away: as a booklet, as pictures, or in another program's format.

use super::{Batch, Fields, lettering, preview::preview};
use crate::frame::say;
use crate::frame::{Dialog, Route, Screen, browser, notify, warn};
use crate::play::words::sentence;
use crate::views::parts::{button, folded, group, live, nothing, paragraph, problem};
use crate::worker::{Client, Event};
use front::{Export, Request};
use leptos::prelude::*;
use print::{Answers, Booklet, Paper};
use serde::de::DeserializeOwned;
use shared::formats::Format;
use workers::protocol::Workshop;
use workers::protocol::booklets::{Pdf, Svg};

const TITLE: &str = "Title";
const PAPER: &str = "Paper";
const PER_PAGE: &str = "Puzzles to a page";
const LARGE: &str = "Large print";
const ANSWERS: &str = "Answers";
const NAME_LINE: &str = "A line for a name";
const CODES: &str = "QR codes";
const BASE: &str = "Address for the QR codes";
const FORMAT: &str = "Format";

#[derive(Clone)]
enum State {
    Idle,
    Busy,
    Trouble(String),
}

#[derive(Clone, Copy)]
pub struct Saver {
    batch: Batch,
    fields: Fields,
    state: RwSignal<State>,
    client: Client<Workshop>,
}

fn this_site() -> String {
    Route::to(Screen::Play).url()
}

impl Saver {
    pub fn new(batch: Batch, fields: Fields) -> Self {
        Self { batch, fields, state: RwSignal::new(State::Idle), client: Client::default() }
    }

    fn save<R>(self, request: R, ending: &str, media_type: &'static str)
    where
        R: Request<Reply: DeserializeOwned + Into<Vec<u8>>> + Into<Workshop>,
    {
        let name = format!("lucidoku-{ending}");
        self.state.set(State::Busy);
        self.client.ask(request, move |event| match event {
            Event::Reply(file) => {
                browser::download(&name, media_type, &file.into());
                notify(format!("{name} is ready."));
                self.state.set(State::Idle);
            }
            Event::Failed(why) => self.state.set(State::Trouble(say(&why))),
            Event::Done => {}
        });
    }

    fn booklet(self) -> Booklet {
        let fields = self.fields;
        let base = || Some(fields.get(BASE).trim().to_owned()).filter(|base| !base.is_empty());
        untrack(|| Booklet {
            title: fields.get(TITLE),
            paper: if fields.get(PAPER) == "letter" { Paper::Letter } else { Paper::A4 },
            per_page: fields.chosen(PER_PAGE).unwrap_or(1),
            large_print: fields.is_on(LARGE),
            lettering: None,
            name_line: fields.is_on(NAME_LINE),
            answers: if fields.get(ANSWERS) == "back" { Answers::Back } else { Answers::None },
            base: fields.is_on(CODES).then(|| base().unwrap_or_else(this_site)),
        })
    }

    fn pdf(self, mut booklet: Booklet, ending: &str) {
        if let Some(warning) = booklet.title_warning().filter(|_| booklet.check().is_ok()) {
            booklet.lettering = lettering::draw(&booklet.plain_title());
            if booklet.lettering.is_none() {
                warn(sentence(&warning.to_string()));
            }
        }
        self.save(Pdf { codes: self.batch.codes(), booklet }, ending, "application/pdf");
    }

    pub fn svg(self, number: usize, code: &str, answers: Answers) {
        let request = Svg { code: code.into(), booklet: Booklet { answers, ..self.booklet() } };
        let kind = if answers == Answers::Only { "answer" } else { "puzzle" };
        self.save(request, &format!("{kind}-{number}.svg"), "image/svg+xml");
    }

    fn export(self) {
        let format = untrack(|| self.fields.get(FORMAT));
        let known = Format::ALL.iter().find(|it| it.name() == format);
        let format = known.copied().unwrap_or(Format::Line);
        let ending = format!("puzzles.{}", format.extension());
        self.save(
            Export { codes: self.batch.codes(), format },
            &ending,
            "application/octet-stream",
        );
    }

    pub fn panel(self) -> AnyView {
        let (fields, usual) = (self.fields, Booklet::default());
        let papers = vec![("a4".into(), "A4".into()), ("letter".into(), "Letter".into())];
        let counts = ["1", "2", "4", "6"].map(|count| (count.into(), count.into())).to_vec();
        let places =
            [("back", "At the back"), ("apart", "In a file of their own"), ("none", "None")];
        let layout = vec![
            fields.input(TITLE, "text", "None"),
            group(
                "pair",
                [
                    fields.list(PAPER, "a4", papers),
                    fields.list(PER_PAGE, &usual.per_page.to_string(), counts),
                ],
            ),
            fields.list(
                ANSWERS,
                "back",
                places.map(|(value, text)| (value.into(), text.into())).into(),
            ),
            fields.switch(NAME_LINE, "And for the date, on each page of puzzles", usual.name_line),
            fields.switch(LARGE, "", usual.large_print),
            fields.switch(CODES, "Each opens its puzzle in the app", false),
            fields.input(BASE, "url", this_site()),
        ];
        // A link is of no use without an address, and each puzzle's Play button is one already.
        let formats = Format::ALL.iter().filter(|&&format| format != Format::Link);
        let formats = formats.map(|it| {
            (
                it.name().into(),
                format!("{}: {}", it.name(), ::words::english().text(&it.description())),
            )
        });
        let export = vec![
            fields.list(FORMAT, Format::Line.name(), formats.collect()),
            button("", "Save the file", move || self.export()),
        ];
        let state = live(move || match self.state.get() {
            State::Idle => nothing(),
            State::Busy => paragraph("note", "Making the file…"),
            State::Trouble(why) => problem(why, Vec::new()),
        });
        let folds =
            [folded("Title and layout", layout), folded("Export for another program", export)];
        let is_apart = Memo::new(move |_| fields.get(ANSWERS) == "apart");
        let key = live(move || {
            let save = move || {
                self.pdf(Booklet { answers: Answers::Only, ..self.booklet() }, "answers.pdf")
            };
            if is_apart.get() { button("", "Save the answers", save) } else { nothing() }
        });
        let open = RwSignal::new(false);
        let buttons = [
            button("primary", "Save a PDF booklet", move || {
                self.pdf(self.booklet(), "puzzles.pdf")
            }),
            key,
            button("", "Preview", move || open.set(true)),
        ];
        let pages = move || {
            let booklet = self.booklet();
            let answers = if is_apart.get_untracked() { Answers::Back } else { booklet.answers };
            preview(self.batch.codes(), Booklet { answers, ..booklet })
        };
        let dialog = view! { <Dialog title="Preview" open>{pages()}</Dialog> }.into_any();
        group("card stack saving", [group("row", buttons), state, group("folds", folds), dialog])
    }
}
