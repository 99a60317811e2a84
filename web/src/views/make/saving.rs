//! Taking a batch away: as a booklet, as pictures, or in another program's format.

use super::Batch;
use super::fields::Fields;
use crate::frame::{Route, Screen, browser, notify};
use crate::views::parts::{button, folded, group, live, nothing, paragraph, problem};
use leptos::prelude::*;
use shared::formats::Format;
use shared::print::{Booklet, Paper};
use shared::puzzle::Puzzle;
use web::protocol::workshop::{Reply, Request, Workshop};
use web::worker::{Client, Event};

const TITLE: &str = "Title";
const PAPER: &str = "Paper";
const PER_PAGE: &str = "Puzzles to a page";
const LARGE: &str = "Large print";
const ANSWERS: &str = "Answers at the back";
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
    batch: RwSignal<Batch>,
    fields: Fields,
    state: RwSignal<State>,
    client: Client<Workshop>,
}

fn this_site() -> String {
    Route::to(Screen::Play).url()
}

impl Saver {
    pub fn new(batch: RwSignal<Batch>, fields: Fields) -> Self {
        Self { batch, fields, state: RwSignal::new(State::Idle), client: Client::default() }
    }

    fn save(self, request: &Request, ending: &str, media_type: &'static str) {
        let name = format!("lucidoku-{}{ending}", self.batch.read_untracked().seed);
        self.state.set(State::Busy);
        self.client.ask(request, move |event| match event {
            Event::Bytes(bytes) => {
                browser::download(&name, media_type, &bytes);
                notify(format!("{name} is ready."));
                self.state.set(State::Idle);
            }
            Event::Reply(Reply::Unprintable(missing)) => self.state.set(State::Trouble(format!(
                "The PDF’s font lacks “{missing}”, so the title has question marks there."
            ))),
            Event::Failed(why) => self.state.set(State::Trouble(why)),
            _ => {}
        });
    }

    fn puzzles(self) -> Vec<Puzzle> {
        self.batch.read_untracked().puzzles.iter().map(|made| made.puzzle.clone()).collect()
    }

    fn booklet(self) -> Booklet {
        let fields = self.fields;
        let base = || Some(fields.get(BASE).trim().to_owned()).filter(|base| !base.is_empty());
        untrack(|| Booklet {
            title: fields.get(TITLE),
            paper: if fields.get(PAPER) == "letter" { Paper::Letter } else { Paper::A4 },
            per_page: fields.chosen(PER_PAGE).unwrap_or(1),
            large_print: fields.is_on(LARGE),
            answers: fields.is_on(ANSWERS),
            base: fields.is_on(CODES).then(|| base().unwrap_or_else(this_site)),
        })
    }

    fn pdf(self) {
        let request = Request::Pdf { puzzles: self.puzzles(), booklet: self.booklet() };
        self.save(&request, ".pdf", "application/pdf");
    }

    pub fn svg(self, number: usize, puzzle: Puzzle) {
        let request = Request::Svg { puzzle: puzzle.into(), booklet: self.booklet() };
        self.save(&request, &format!("-{number}.svg"), "image/svg+xml");
    }

    fn export(self) {
        let format = untrack(|| self.fields.get(FORMAT));
        let known = Format::ALL.iter().find(|it| it.name() == format);
        let ending = format!(".{}", known.map_or("txt", |it| it.extension()));
        self.save(
            &Request::Export { puzzles: self.puzzles(), format },
            &ending,
            "application/octet-stream",
        );
    }

    pub fn panel(self) -> AnyView {
        let (fields, usual) = (self.fields, Booklet::default());
        let papers = vec![("a4".into(), "A4".into()), ("letter".into(), "Letter".into())];
        let counts = ["1", "2", "4", "6"].map(|count| (count.into(), count.into())).to_vec();
        let layout = vec![
            fields.input(TITLE, "text", "None"),
            group(
                "pair",
                [
                    fields.list(PAPER, "a4", papers),
                    fields.list(PER_PAGE, &usual.per_page.to_string(), counts),
                ],
            ),
            fields.switch(LARGE, "", usual.large_print),
            fields.switch(ANSWERS, "", usual.answers),
            fields.switch(CODES, "Each opens its puzzle in the app", false),
            fields.input(BASE, "url", this_site()),
        ];
        // A link is of no use without an address, and each puzzle's Play button is one already.
        let formats = Format::ALL.iter().filter(|&&format| format != Format::Link);
        let formats =
            formats.map(|it| (it.name().into(), format!("{}: {}", it.name(), it.description())));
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
        group(
            "card stack saving",
            [
                button("primary", "Save a PDF booklet", move || self.pdf()),
                state,
                group("folds", folds),
            ],
        )
    }
}
