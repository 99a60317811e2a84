//! Hints that give away a little more each time.

use super::table::Table;
use crate::board::{Face, Legend};
use crate::frame::{Icon, Route, Screen, announce, browser};
use leptos::prelude::*;
use shared::explain::{Grade, Mistake};
use shared::game::{Act, Move};
use shared::grid::CellSet;
use shared::puzzle::{Position, Rules};
use shared::techniques::Step;
use web::protocol::rules::{Advice, Referee, Reply, Request};
use web::worker::{Client, Event};

#[derive(Clone, PartialEq)]
enum State {
    Closed,
    Thinking,
    Failed(String),
    Shown(Box<Advice>, Grade),
}

#[derive(Clone, Copy)]
pub struct Hints {
    table: Table,
    position: Memo<Position>,
    state: RwSignal<State>,
    client: Client<Referee>,
}

impl Hints {
    pub fn new(table: Table) -> Self {
        let position = Memo::new(move |_| table.sheet.read().position());
        let hints = Self {
            table,
            position,
            state: RwSignal::new(State::Closed),
            client: Client::default(),
        };
        // A hint is true of one position only.
        Effect::watch(move || position.get(), move |_, _, _| hints.close(), false);
        hints.outlast_the_screen();
        hints
    }

    /// So that Back from a lesson finds the hint as it was left.
    fn outlast_the_screen(self) {
        thread_local! {
            static LEFT_OPEN: std::cell::Cell<Option<(Position, State)>> = Default::default();
        }
        let here = move || self.position.get_untracked();
        if let Some((_, state)) = LEFT_OPEN.take().filter(|(there, _)| *there == here()) {
            self.state.set(state);
        }
        Effect::new(move || {
            let shown = Some(self.state.get()).filter(|it| matches!(it, State::Shown(..)));
            LEFT_OPEN.set(shown.map(|state| (here(), state)));
        });
    }

    pub fn is_open(self) -> bool {
        *self.state.read_untracked() != State::Closed
    }

    pub fn close(self) {
        self.client.cancel();
        if self.is_open() {
            if browser::has_focus(".hint") {
                crate::board::focus_cell(self.table.selection.get_untracked().cursor);
            }
            self.state.set(State::Closed);
        }
    }

    /// Asks for a hint, or opens it further, or at last carries it out.
    pub fn advance(self) {
        match self.state.get_untracked() {
            _ if !self.table.is_playable() => {}
            State::Closed | State::Failed(_) => self.ask(),
            State::Thinking => {}
            State::Shown(advice, Grade::Where) => self.show(advice, Grade::Technique),
            State::Shown(advice, Grade::Technique) => self.show(advice, Grade::Step),
            State::Shown(advice, Grade::Step) => self.apply(&advice),
        }
    }

    fn ask(self) {
        self.state.set(State::Thinking);
        self.client.ask(&Request::Hint(self.position.get_untracked().into()), move |event| {
            match event {
                Event::Reply(Reply::Advice(advice)) => self.show(advice, Grade::Where),
                Event::Failed(why) => {
                    announce(&why);
                    self.state.set(State::Failed(why));
                }
                _ => {}
            }
        });
    }

    fn show(self, advice: Box<Advice>, grade: Grade) {
        let topic = advice.step.as_ref().map_or("mistake", |step| step.technique.name());
        self.table.change(|game| game.act(Act::Hint(grade, topic.into())));
        announce(&advice.words[grade as usize]);
        self.state.set(State::Shown(advice, grade));
    }

    fn apply(self, advice: &Advice) {
        let moves = match &advice.step {
            Some(step) => Move::of_step(step),
            None => advice.mistakes.iter().copied().map(Move::of_mistake).collect(),
        };
        self.close();
        moves.into_iter().for_each(|change| self.table.act(Act::Move(change)));
    }

    fn in_full(self) -> Option<Box<Advice>> {
        match self.state.get() {
            State::Shown(advice, Grade::Step) => Some(advice),
            _ => None,
        }
    }

    pub fn step(self) -> Option<Step> {
        self.in_full()?.step
    }

    /// Shows where to look; and in the end the mistakes, or the candidates that the step argues from.
    pub fn decorate(self, face: &mut Face) {
        if let State::Shown(advice, grade @ (Grade::Where | Grade::Technique)) = &*self.state.read()
        {
            for cell in places_named(&advice.words[*grade as usize], &face.rules) {
                face[cell].heat = Some(0.3);
            }
        }
        let Some(advice) = self.in_full() else { return };
        let argues_from_marks = advice.step.as_ref().is_some_and(|step| {
            !step.remove.is_empty()
                || !step.pattern.links.is_empty()
                || step.pattern.marks.len() > 1
        });
        let position = self.position.read();
        for cell in self.table.shape.cells() {
            let look = &mut face[cell];
            (look.shaded, look.lit) = Default::default();
            if argues_from_marks {
                (look.candidates, look.corner, look.centre) =
                    (position.candidates(cell), Default::default(), Default::default());
            }
        }
        for mistake in &advice.mistakes {
            let look = &mut face[mistake.candidate().cell];
            match mistake {
                Mistake::WrongDigit(_) => look.wrong = true,
                Mistake::StruckOut(_) => {
                    (look.heat, look.note) = (Some(0.6), "a mark is missing".into())
                }
            }
        }
    }
}

/// The cells and houses that a sentence names, for a player who does not know which is box 6.
fn places_named(sentence: &str, rules: &Rules) -> CellSet {
    let words: Vec<&str> = sentence.split([' ', ',', '.']).collect();
    let houses =
        words.windows(2).chain(words.windows(3)).filter_map(|it| it.join(" ").parse().ok());
    let cells: CellSet = words.iter().filter_map(|word| word.parse().ok()).collect();
    houses.fold(cells, |cells, house| cells | rules.cells_of(house)) & rules.cells()
}

#[component]
pub fn HintCard(hints: Hints) -> impl IntoView {
    let Hints { table, state, .. } = hints;
    let open = Memo::new(move |_| *state.read() != State::Closed);
    let step = Signal::derive(move || hints.step());
    let named = move || match &*state.read() {
        State::Shown(advice, grade) if *grade > Grade::Where => {
            Some(advice.step.as_ref()?.technique)
        }
        _ => None,
    };
    let words = move || match state.get() {
        State::Closed | State::Thinking => "Looking for the simplest step…".into(),
        State::Failed(why) => why,
        State::Shown(advice, grade) => advice.words[grade as usize].clone(),
    };
    let lines = move || {
        let lines = step.get().map(|step| step.lines).filter(|lines| !lines.is_empty())?;
        let lines = lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view();
        Some(view! { <ol tabindex="0" aria-label="The argument">{lines}</ol> })
    };
    // One button throughout, so that it keeps the focus.
    let next = move || match &*state.read() {
        State::Failed(_) => "Try again",
        State::Shown(_, Grade::Technique) => "Show me",
        State::Shown(advice, Grade::Step) if advice.step.is_some() => "Apply",
        State::Shown(_, Grade::Step) => "Put it right",
        _ => "Tell me more",
    };
    let way_back = move || {
        let State::Shown(..) = *state.read() else { return None };
        let count = table.game.read().moves_since_mistake(&table.solution.get()?);
        let count = count.filter(|&count| count > 0)?;
        let go_back = move |_| table.act(Act::Undo(count));
        Some(view! { <button on:click=go_back>"Go back to before my mistake"</button> })
    };
    let lesson = move || {
        let technique = named()?;
        let href = Route::to(Screen::Learn).with("technique", technique).href();
        Some(view! { <a class="button" href=href>"Lesson: " {technique.title()}</a> })
    };
    let card = move || {
        view! {
            <section class="hint" aria-label="Hint">
                <div class="hint-head">
                    {Icon::Hint.view()}
                    <p>{words}</p>
                    <button class="quiet" aria-label="Close the hint" on:click=move |_| hints.close()>
                        {Icon::Close.view()}
                    </button>
                </div>
                {lines}
                <Legend step />
                <div class="row">
                    <button
                        class="primary"
                        aria-disabled=move || (*state.read() == State::Thinking).then_some("true")
                        on:click=move |_| hints.advance()
                    >
                        {next}
                    </button>
                    {way_back}
                    {lesson}
                </div>
            </section>
        }
        .into_any()
    };
    move || open.get().then(card)
}
