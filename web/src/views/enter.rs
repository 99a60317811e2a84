//! Entering one's own puzzle, which is checked as it grows.

use crate::board::{Board, Face, Selection, digit_of_key, enter_on_arrow, focus_cell};
use crate::frame::{Choice, Icon, Problem, Route, Screen, announce, browser, navigate, rewrite};
use crate::play::{FileButton, words};
use leptos::{ev, prelude::*};
use shared::formats::Snapshot;
use shared::grid::{Cell, CellSet, Digit, Shape};
use shared::puzzle::Puzzle;
use web::protocol::rules::{Referee, Reply, Request};
use web::worker::{Client, Event};

#[derive(Clone, PartialEq)]
enum Finding {
    Checking,
    Proper,
    /// Why, and the cells at fault.
    Improper(String, CellSet),
}

#[derive(Clone, Copy)]
struct Draft {
    /// Text may bring placed digits and marks with it, which an edit on the board drops.
    snapshot: RwSignal<Snapshot>,
    puzzle: Memo<Puzzle>,
    selection: RwSignal<Selection>,
}

impl Draft {
    fn write(self, digit: Option<Digit>) {
        let puzzle = self.puzzle.get_untracked();
        let mut givens = *puzzle.givens();
        givens.set(self.selection.get_untracked().cursor, digit);
        self.snapshot.set(Snapshot::new(&puzzle.with_givens(givens)));
    }

    /// Moves along the reading order, and stops at either end.
    fn step(self, by: isize) {
        let shape = self.puzzle.get_untracked().shape();
        let index = shape.index_of(self.selection.get_untracked().cursor).saturating_add_signed(by);
        let cell = shape.cell_at(index.min(shape.cell_count() - 1));
        self.selection.update(|selection| selection.select(cell));
        if browser::has_focus("[role=grid]") {
            focus_cell(cell);
        }
    }

    fn type_in(self, digit: Option<Digit>) {
        self.write(digit);
        announce(digit.map_or("blank".into(), |digit| digit.to_string()));
        self.step(1);
    }

    fn replace(self, snapshot: Snapshot) {
        self.selection.update(|selection| selection.select(Cell::new(0, 0)));
        self.snapshot.set(snapshot);
    }

    fn on_key(self, event: &ev::KeyboardEvent) -> bool {
        if browser::is_for_a_field(event) || event.ctrl_key() || event.meta_key() || event.alt_key()
        {
            return false;
        }
        let puzzle = self.puzzle.get_untracked();
        match (digit_of_key(event, puzzle.shape()), event.key().as_str()) {
            (Some(digit), _) => self.type_in(Some(digit)),
            (_, "0" | "." | "-") => self.type_in(None),
            (_, " ") if !browser::happened_in(event, "button, a, input") => self.type_in(None),
            (_, "Delete") => self.write(None),
            (_, "Backspace") => {
                if puzzle.givens().get(self.selection.get_untracked().cursor).is_none() {
                    self.step(-1);
                }
                self.write(None);
            }
            _ => return enter_on_arrow(event, self.selection),
        }
        true
    }
}

#[component]
pub fn Enter(route: Route) -> impl IntoView {
    let snapshot = RwSignal::new(Snapshot::new(&Puzzle::empty(Shape::NINE)));
    let puzzle = Memo::new(move |_| snapshot.read().puzzle().clone());
    let shape = Memo::new(move |_| puzzle.get().shape());
    let draft = Draft { snapshot, puzzle, selection: RwSignal::default() };
    let (text, unreadable) = (RwSignal::new(String::new()), RwSignal::new(None));
    let finding = RwSignal::new(Finding::Checking);
    // While the puzzle is still being typed, it is no fault that it has several solutions.
    let wanted = RwSignal::new(None::<Screen>);
    let [reader, checker] = [(); 2].map(|()| Client::<Referee>::default());

    let read = move |typed: String| {
        if typed.trim().is_empty() {
            reader.cancel();
            unreadable.set(None);
        } else {
            reader.ask(&Request::read(typed.as_bytes()), move |event| match event {
                Event::Reply(Reply::Reading(reading)) => {
                    unreadable.set(reading.problem);
                    let first =
                        reading.puzzles.first().and_then(|it| Snapshot::from_link(&it.link)?.ok());
                    first.into_iter().for_each(|first| draft.replace(first));
                }
                Event::Failed(why) => unreadable.set(Some(why)),
                _ => {}
            });
        }
        text.set(typed);
    };
    match route.snapshot() {
        Some(Ok(given)) => draft.replace(given),
        Some(Err(why)) => {
            unreadable.set(Some(why));
            text.set(route.get("p").unwrap_or_default().into());
        }
        None => read(route.get("text").unwrap_or_default().into()),
    }
    draft.step(0);
    browser::listen(ev::keydown, move |event| {
        if draft.on_key(&event) {
            event.prevent_default();
        }
    });

    let check = move || {
        finding.set(Finding::Checking);
        let request = Request::Check { puzzle: puzzle.get_untracked(), rate: false };
        checker.ask(&request, move |event| match event {
            Event::Reply(Reply::Solution(_)) => finding.set(Finding::Proper),
            Event::Reply(Reply::Improper { why, cells }) => {
                finding.set(Finding::Improper(why, cells))
            }
            Event::Failed(why) => finding.set(Finding::Improper(why, CellSet::EMPTY)),
            _ => {}
        });
    };
    let edited = move |puzzle: &Puzzle, before: Option<&Puzzle>, _| {
        if before.is_some() {
            rewrite(&Route::to(Screen::Enter).with_puzzle(puzzle));
            wanted.set(None);
        }
        check();
    };
    Effect::watch(move || puzzle.get(), edited, true);
    Effect::new(move || {
        if let (Some(screen), Finding::Proper) = (wanted.get(), finding.get()) {
            navigate(&Route::to(screen).with_snapshot(&snapshot.read_untracked()));
        }
    });
    let go = move |screen| {
        wanted.set(Some(screen));
        check();
    };

    let refusal = move || match finding.get() {
        Finding::Improper(why, cells) if wanted.get().is_some() => Some((why, cells)),
        _ => None,
    };
    let face = Signal::derive(move || {
        let mut face = Face::of_grid(&puzzle.get(), snapshot.read().position().grid());
        face.mark_clashes();
        for cell in refusal().map_or(CellSet::EMPTY, |(_, cells)| cells & face.shape.cells()) {
            (face[cell].heat, face[cell].note) = (Some(0.4), "not settled".into());
        }
        face
    });
    let status = move || {
        let clues = words::counted(puzzle.get().givens().clue_count(), "clue");
        match finding.get() {
            _ if puzzle.get().givens().clue_count() == 0 => {
                "Type it row by row, with 0 for a blank.".into()
            }
            Finding::Proper => format!("{clues}, one solution. Ready to play."),
            _ => format!("{clues} so far."),
        }
    };
    let keys = move || {
        let key = move |digit: Digit| {
            view! { <button on:click=move |_| draft.type_in(Some(digit))>{digit.to_string()}</button> }
        };
        shape.get().digits().iter().map(key).collect_view()
    };
    let problem = |text: String| view! { <Problem text /> };
    view! {
        <div class="stage game">
            <div class="game-bar">
                <div class="game-name"><h1>"Your own puzzle"</h1><p class="muted">{status}</p></div>
            </div>
            <div class="game-board"><Board face selection=draft.selection /></div>
            <div class="panel">
                {move || refusal().map(|(why, _)| problem(why))}
                {move || unreadable.get().map(problem)}
                <div class="pad" role="group" aria-label="Digits" data-side=move || shape.get().side()>{keys}</div>
                <div class="row fill">
                    <button on:click=move |_| draft.type_in(None)>"Blank"</button>
                    <button on:click=move |_| go(Screen::Solve)>"Solve"</button>
                    <button class="primary" on:click=move |_| go(Screen::Play)>{Icon::Play.view()}"Play"</button>
                </div>
                <label class="field">
                    <span>"Or paste it as text"</span>
                    <textarea rows="2" spellcheck="false" prop:value=text on:input=move |event| read(event_target_value(&event)) />
                </label>
                <FileButton name="Open a file" />
                <Choice
                    label="Size"
                    options=Shape::CLASSIC.map(words::size).to_vec()
                    chosen=Signal::derive(move || Shape::CLASSIC.iter().position(|&it| it == shape.get()).unwrap_or(usize::MAX))
                    on_choose=move |index: usize| navigate(&Route::to(Screen::Enter).with_puzzle(&Puzzle::empty(Shape::CLASSIC[index])))
                />
            </div>
        </div>
    }
    .into_any()
}
