//! The solver once it has a proper puzzle: the reasoner's rounds, or else a proof by the rules.

use super::model::Models;
use super::round_card::round_card;
use super::rounds::{Part, Rounds, State};
use super::strip::{by_rule, strip};
use crate::board::{Board, Face, Selection};
use crate::frame::{Route, Screen, announce, browser, rewrite, say};
use crate::views::editor::Editor;
use crate::views::parts::{
    NEXT_BUTTON, button, focus_screen, group, heading, link, live, nothing, paragraph, problem,
    stage,
};
use crate::views::proof::{Walk, walkthrough};
use leptos::prelude::*;
use shared::engines::reasoner::{ENGINE, Rule};
use shared::grid::{Cell, Grid};
use shared::puzzle::{Position, Puzzle};

#[derive(Clone, Copy)]
struct Solving {
    rounds: Rounds,
    /// The rules' own proof, for a puzzle that the network does not take or does not solve.
    walk: Walk,
    is_exact: RwSignal<bool>,
    models: Models,
    selection: RwSignal<Selection>,
    puzzle: StoredValue<Puzzle>,
    solution: StoredValue<Grid>,
}

pub fn solving(
    puzzle: Puzzle,
    solution: Grid,
    address: Route,
    draft: Editor,
    models: Models,
) -> AnyView {
    let solving = Solving {
        rounds: Rounds::new(puzzle.clone(), solution, address.clone()),
        walk: Walk::new(Position::new(&puzzle), address),
        is_exact: RwSignal::new(false),
        models,
        selection: RwSignal::default(),
        puzzle: StoredValue::new(puzzle),
        solution: StoredValue::new(solution),
    };
    solving.start();

    let edit = move || {
        focus_screen();
        rewrite(&Route::to(Screen::Solve));
        draft.submitted.set(false);
    };
    let face = Signal::derive(move || solving.face());
    let step = Signal::derive(move || {
        if solving.is_exact.get() {
            solving.walk.viewer.picture.get()
        } else {
            solving.rounds.drawing()
        }
    });
    let on_press = move |cell: Cell| untrack(|| solving.press(cell));
    stage(
        Screen::Solve.title(),
        Signal::derive(move || solving.status()),
        button("", say!("solver-change"), edit),
        view! { <Board face step selection=solving.selection on_press /> }.into_any(),
        solving.panel(),
    )
}

impl Solving {
    fn fits_network(self) -> bool {
        ENGINE.takes(&self.puzzle.read_value()).is_ok()
    }

    fn is_given_full(self) -> bool {
        self.puzzle.read_value().givens().is_full()
    }

    fn start(self) {
        // A selection would hide the cells that a step lights.
        Effect::new(move || {
            self.walk.place.track();
            self.rounds.place.track();
            self.rounds.chosen.track();
            self.selection.update(|selection| selection.cells = Default::default());
        });
        if !self.fits_network() || self.is_given_full() {
            return self.use_exact_solver();
        }
        Effect::new(move || {
            if self.models.warm.get() && *self.rounds.state.read_untracked() == State::Running {
                self.run();
            }
        });
        Effect::new(move || {
            if self.rounds.shortfall().is_some() {
                announce(untrack(|| self.status()));
            }
        });
    }

    fn run(self) {
        self.rounds.run(self.models.own.get_untracked());
    }

    fn use_exact_solver(self) {
        self.walk.restart();
        self.is_exact.set(true);
    }

    /// A cell in which the round moves brings up that move's reason.
    fn press(self, cell: Cell) {
        let Some(round) = self.rounds.round.get().filter(|_| !self.is_exact.get()) else { return };
        if let Some(&chosen) = round.moves().iter().find(|made| made.cell == cell) {
            self.rounds.choose(Part::Move(chosen));
        }
    }

    fn status(self) -> String {
        if self.is_given_full() {
            return say!("solver-already-solved");
        }
        if self.is_exact.get() {
            return say!("solver-exactly");
        }
        match (self.rounds.shortfall(), self.rounds.state.get()) {
            (Some((0, 0)), _) => {
                say!("solver-solved", count = self.rounds.all.read().len())
            }
            (Some(_), _) => say!("solver-failed"),
            (_, State::Running) if self.models.warm.get() => say!("solver-solving"),
            (_, State::Running) => say!("solver-loading"),
            _ => say!("solver-not-yet"),
        }
    }

    fn face(self) -> Face {
        if !self.is_exact.get() {
            self.rounds.face()
        } else if self.walk.place.get() > 0 {
            self.walk.face()
        } else {
            Face::of_grid(&self.puzzle.read_value(), &self.solution.read_value())
        }
    }

    fn panel(self) -> AnyView {
        if self.is_given_full() {
            return paragraph("", say!("solver-full"));
        }
        let content = live(move || {
            if self.is_exact.get() {
                return untrack(|| walkthrough(self.walk, Callback::new(move |()| self.opening())));
            }
            match self.rounds.state.get() {
                State::Running => {
                    let bar = view! { <progress aria-label=say!("solver-working")></progress> };
                    group(
                        "working",
                        [
                            bar.into_any(),
                            self.act("", say!("page-stop"), |solving| solving.rounds.stop()),
                        ],
                    )
                }
                State::Broken(why) => problem(
                    why,
                    vec![self.exact_button(), self.act("", say!("page-try-again"), Self::run)],
                ),
                State::Finished(_) => untrack(|| self.account()),
            }
        });
        let to = |screen| Route::to(screen).with_puzzle(&self.puzzle.read_value());
        let is_classic = self.puzzle.read_value().rules().is_classic();
        let short = to(Screen::Solve).with("path", 1);
        let ways_on = [
            Some(link("note", say!("solver-play"), &to(Screen::Play))),
            is_classic.then(|| link("note", say!("solver-to-lab"), &to(Screen::Lab))),
            self.fits_network().then(|| link("note", say!("solver-to-short"), &short)),
        ];
        let ways_on = ways_on.into_iter().flatten();
        view! { {content}{self.models.panel()}{group("row spread ways-on", ways_on)} }.into_any()
    }

    /// A button that goes once it is pressed.
    fn act(self, class: &'static str, name: String, action: fn(Self)) -> AnyView {
        button(class, name, move || {
            focus_screen();
            untrack(|| action(self));
        })
    }

    fn exact_button(self) -> AnyView {
        self.act("primary", say!("solver-use-exact"), |solving| {
            solving.walk.go(0);
            solving.use_exact_solver();
        })
    }

    fn account(self) -> AnyView {
        let rounds = self.rounds;
        let words = live(move || {
            rounds.place.track();
            let round = rounds.round.get();
            untrack(|| round.map_or_else(|| self.summary(), |round| round_card(rounds, round)))
        });
        let why = live(move || match *rounds.round.read() {
            Some(_) => self.why().unwrap_or_else(nothing),
            None => nothing(),
        });
        view! {
            {strip(rounds)}
            <section class="card step round" aria-label=say!("path-explanation")>{words}{why}</section>
            {self.failure()}
            {by_rule(rounds)}
            {paragraph("note", say!("solver-how"))}
        }
        .into_any()
    }

    fn failure(self) -> AnyView {
        let why = match self.rounds.shortfall() {
            None | Some((0, 0)) => return nothing(),
            Some((0, empty)) => say!("solver-stuck", empty),
            Some((wrong, _)) => say!("solver-wrong", wrong),
        };
        problem(why, vec![self.exact_button()])
    }

    /// For the places before the first round and after the last.
    fn summary(self) -> AnyView {
        let rounds = self.rounds;
        let (count, hunches) = (rounds.all.read().len(), rounds.places_of(Rule::Hunch).len());
        let confirmed = rounds.all.read().iter().filter(|round| round.confirmed).count();
        let title = say!("solver-summary", count, hunches);
        let verdict = match count - hunches - confirmed {
            _ if count == hunches => say!("solver-no-rule"),
            0 => say!("solver-all-confirmed"),
            doubted => say!("solver-doubted", doubted),
        };
        let first = move || {
            button("", say!("solver-read-first"), move || {
                browser::focus(NEXT_BUTTON);
                rounds.go(1);
            })
        };
        let way_in = live(move || match self.why() {
            Some(why) => why,
            None if count == 0 => nothing(),
            None => group("stack", [first(), paragraph("note", say!("solver-pick"))]),
        });
        let path = Route::to(Screen::Solve).with_puzzle(&self.puzzle.read_value()).with("path", 1);
        let short = link("button primary", say!("solver-read-short"), &path);
        group("stack", [heading(title), short, paragraph("", verdict), way_in])
    }

    /// The exact solver's overview.
    fn opening(self) -> AnyView {
        let mut parts = Vec::new();
        if !self.fits_network() {
            let why = say!("solver-not-taken", rules = self.puzzle.read_value().rules().title());
            parts.push(paragraph("", why));
        }
        parts.push(live(move || {
            self.why().unwrap_or_else(|| paragraph("note", say!("solver-pick")))
        }));
        group("stack", parts)
    }

    /// A button that leads to the reason for the picked cell's digit, if there is one.
    fn why(self) -> Option<AnyView> {
        let cell = self.selection.get().cells.first()?;
        let is_exact = self.is_exact.get();
        let (place, entry) =
            if is_exact { self.walk.filling(cell)? } else { self.rounds.filling(cell)? };
        Some(button("why", say!("path-why", digit = entry.digit, cell), move || {
            browser::focus(NEXT_BUTTON);
            if is_exact {
                self.walk.go(place)
            } else {
                self.rounds.open(place, Some(Part::Move(entry)))
            }
        }))
    }
}
