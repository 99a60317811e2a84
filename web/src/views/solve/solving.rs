//! The solver once it has a proper puzzle: the reasoner's rounds, or else a proof by the rules.

use super::model::Models;
use super::round_card::round_card;
use super::rounds::{Part, Rounds, State};
use super::strip::{by_rule, strip};
use crate::board::{Board, Face, Selection};
use crate::frame::{Route, Screen, announce, browser, rewrite};
use crate::play::words::counted;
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

const HOW_IT_WORKS: &str = "Each round makes every move that the network reads for one rule. The \
    rule engine only checks it afterwards. This network was taught the rules, and did not discover \
    them. Where it reads none, a second network, the flagship, gives a hunch. The flagship was \
    taught no rule.";
const PICK_A_CELL: &str = "Pick a cell to see why its digit is right.";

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
    let it = Solving {
        rounds: Rounds::new(puzzle.clone(), solution, address.clone()),
        walk: Walk::new(Position::new(&puzzle), address),
        is_exact: RwSignal::new(false),
        models,
        selection: RwSignal::default(),
        puzzle: StoredValue::new(puzzle),
        solution: StoredValue::new(solution),
    };
    it.start();

    let edit = move || {
        focus_screen();
        rewrite(&Route::to(Screen::Solve));
        draft.submitted.set(false);
    };
    let face = Signal::derive(move || it.face());
    let step = Signal::derive(move || {
        if it.is_exact.get() { it.walk.viewer.picture.get() } else { it.rounds.drawing() }
    });
    let on_press = move |cell: Cell| untrack(|| it.press(cell));
    stage(
        "Solver",
        Signal::derive(move || it.status()),
        button("", "Change puzzle", edit),
        view! { <Board face step selection=it.selection on_press /> }.into_any(),
        it.panel(),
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
            self.selection.update(|it| it.cells = Default::default());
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
        if let Some(&chosen) = round.moves().iter().find(|it| it.cell == cell) {
            self.rounds.choose(Part::Move(chosen));
        }
    }

    fn status(self) -> String {
        if self.is_given_full() {
            return "Already solved".into();
        }
        if self.is_exact.get() {
            return "Solved by the exact solver".into();
        }
        match (self.rounds.shortfall(), self.rounds.state.get()) {
            (Some((0, 0)), _) => {
                format!(
                    "Solved by the network in {}",
                    counted(self.rounds.all.read().len(), "round")
                )
            }
            (Some(_), _) => "Not solved by the network".into(),
            (_, State::Running) if self.models.warm.get() => "The network is solving…".into(),
            (_, State::Running) => "Loading the network…".into(),
            _ => "Not solved yet".into(),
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
            return paragraph("", "Every cell is filled, and the grid keeps all the rules.");
        }
        let content = live(move || {
            if self.is_exact.get() {
                return untrack(|| walkthrough(self.walk, Callback::new(move |()| self.opening())));
            }
            match self.rounds.state.get() {
                State::Running => {
                    let bar = view! { <progress aria-label="The network is working"></progress> };
                    group("working", [bar.into_any(), self.act("", "Stop", |it| it.rounds.stop())])
                }
                State::Broken(why) => {
                    problem(why, vec![self.exact_button(), self.act("", "Try again", Self::run)])
                }
                State::Finished(_) => untrack(|| self.account()),
            }
        });
        let to = |screen| Route::to(screen).with_puzzle(&self.puzzle.read_value());
        let is_classic = self.puzzle.read_value().rules().is_classic();
        let short = to(Screen::Solve).with("path", 1);
        let ways_on = [
            Some(link("note", "Play this puzzle yourself", &to(Screen::Play))),
            is_classic.then(|| link("note", "Watch the flagship in the Lab", &to(Screen::Lab))),
            self.fits_network().then(|| link("note", "The short path, by the rules alone", &short)),
        ];
        let ways_on = ways_on.into_iter().flatten();
        view! { {content}{self.models.panel()}{group("row spread ways-on", ways_on)} }.into_any()
    }

    /// A button that goes once it is pressed.
    fn act(self, class: &'static str, name: &'static str, action: fn(Self)) -> AnyView {
        button(class, name, move || {
            focus_screen();
            untrack(|| action(self));
        })
    }

    fn exact_button(self) -> AnyView {
        self.act("primary", "Use the exact solver", |it| {
            it.walk.go(0);
            it.use_exact_solver();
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
            <section class="card step round" aria-label="Explanation">{words}{why}</section>
            {self.failure()}
            {by_rule(rounds)}
            {paragraph("note", HOW_IT_WORKS)}
        }
        .into_any()
    }

    fn failure(self) -> AnyView {
        let why = match self.rounds.shortfall() {
            None | Some((0, 0)) => return nothing(),
            Some((0, empty)) => format!(
                "The network did not solve this puzzle. With {} to fill, it reads no rule and has no hunch.",
                counted(empty, "cell"),
            ),
            Some((wrong, _)) => format!(
                "The network did not solve this puzzle. Its last grid has {}, struck through.",
                counted(wrong, "wrong digit"),
            ),
        };
        problem(why, vec![self.exact_button()])
    }

    /// For the places before the first round and after the last.
    fn summary(self) -> AnyView {
        let rounds = self.rounds;
        let (count, hunches) = (rounds.all.read().len(), rounds.places_of(Rule::Hunch).len());
        let confirmed = rounds.all.read().iter().filter(|round| round.confirmed).count();
        let title = match hunches {
            0 => format!("{}, and no hunch", counted(count, "round")),
            1 => format!("{}, with 1 hunch", counted(count, "round")),
            _ => format!("{}, with {hunches} hunches", counted(count, "round")),
        };
        let verdict = match count - hunches - confirmed {
            _ if count == hunches => "The network named no rule.".into(),
            0 => "The rule engine confirms every rule that the network named.".into(),
            doubted => format!("The rule engine cannot confirm {}.", counted(doubted, "round")),
        };
        let first = move || {
            button("", "Read round 1", move || {
                browser::focus(NEXT_BUTTON);
                rounds.go(1);
            })
        };
        let way_in = live(move || match self.why() {
            Some(why) => why,
            None if count == 0 => nothing(),
            None => group("stack", [first(), paragraph("note", PICK_A_CELL)]),
        });
        let path = Route::to(Screen::Solve).with_puzzle(&self.puzzle.read_value()).with("path", 1);
        let short = link("button primary", "Read the short path", &path);
        group("stack", [heading(title), short, paragraph("", verdict), way_in])
    }

    /// The exact solver's overview.
    fn opening(self) -> AnyView {
        let mut parts = Vec::new();
        if !self.fits_network() {
            let why = format!(
                "The network takes no rule but houses, so it cannot take this puzzle ({}).",
                crate::frame::wording::catalogue().text(&self.puzzle.read_value().rules().title())
            );
            parts.push(paragraph("", why));
        }
        parts.push(live(move || self.why().unwrap_or_else(|| paragraph("note", PICK_A_CELL))));
        group("stack", parts)
    }

    /// A button that leads to the reason for the picked cell's digit, if there is one.
    fn why(self) -> Option<AnyView> {
        let cell = self.selection.get().cells.first()?;
        let is_exact = self.is_exact.get();
        let (place, entry) = match is_exact {
            true => self.walk.filling(cell)?,
            false => self.rounds.filling(cell)?,
        };
        Some(button("why", format!("Why {} in {cell}?", entry.digit), move || {
            browser::focus(NEXT_BUTTON);
            if is_exact {
                self.walk.go(place)
            } else {
                self.rounds.open(place, Some(Part::Move(entry)))
            }
        }))
    }
}
