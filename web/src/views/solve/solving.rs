//! The solver once it has a proper puzzle: the network's run, and then the proof.

use super::draft::Draft;
use super::model::Models;
use super::network_tab;
use super::thinking::{Pace, State, Thinking};
use crate::board::{Board, Face, Selection};
use crate::frame::{Choice, Route, Screen, announce, browser, rewrite};
use crate::play::words::{counted, size};
use crate::views::parts::{
    NEXT_BUTTON, button, focus_screen, group, heading, link, live, nothing, paragraph, problem,
    stage,
};
use crate::views::proof::{Walk, walkthrough};
use leptos::prelude::*;
use shared::grid::{Cell, Grid, Position, Shape};
use shared::neural::network::ENGINE;

const NETWORK_TAKES: Option<Shape> = ENGINE.shape;

#[derive(Clone, Copy, PartialEq)]
enum Solver {
    Network,
    Exact,
}

#[derive(Clone, Copy)]
pub struct Solving {
    pub thinking: Thinking,
    pub walk: Walk,
    pub models: Models,
    /// The cell that the user picked on the board.
    pub picked: Memo<Option<Cell>>,
    /// Whether the board shows when each cell settled, rather than the beliefs.
    pub shows_order: RwSignal<bool>,
    selection: RwSignal<Selection>,
    puzzle: StoredValue<Grid>,
    solution: StoredValue<Grid>,
    solved_by: RwSignal<Option<Solver>>,
    on_network_tab: RwSignal<bool>,
}

pub fn solving(
    puzzle: Grid,
    solution: Grid,
    address: Route,
    draft: Draft,
    models: Models,
) -> AnyView {
    let selection = RwSignal::<Selection>::default();
    let it = Solving {
        thinking: Thinking::new(puzzle, solution),
        walk: Walk::new(Position::new(&puzzle), address),
        models,
        picked: Memo::new(move |_| selection.get().cells.first()),
        shows_order: RwSignal::new(false),
        selection,
        puzzle: StoredValue::new(puzzle),
        solution: StoredValue::new(solution),
        solved_by: RwSignal::new(None),
        on_network_tab: RwSignal::new(false),
    };
    it.start();

    let edit = move || {
        focus_screen();
        rewrite(&Route::to(Screen::Solve));
        draft.submitted.set(false);
    };
    let face = Signal::derive(move || it.face());
    let step = Signal::derive(move || it.walk.step.get().filter(|_| !it.on_network_tab.get()));
    let tags =
        live(move || if it.on_network_tab.get() { network_tab::tags(it) } else { nothing() });
    stage(
        "Solver",
        Signal::derive(move || it.status()),
        button("", "Change puzzle", edit),
        view! { <Board face step selection />{tags} }.into_any(),
        it.panel(),
    )
}

impl Solving {
    fn fits_network(self) -> bool {
        NETWORK_TAKES == Some(self.puzzle.read_value().shape())
    }

    fn start(self) {
        if !self.fits_network() {
            let given = size(self.puzzle.read_value().shape());
            let why = format!("The network takes 9×9 puzzles only, and this one is {given}.");
            return self.thinking.state.set(State::Broken(why));
        }
        Effect::new(move || {
            if self.models.warm.get() && *self.thinking.state.read_untracked() == State::Running {
                self.run();
            }
        });
        Effect::new(move || {
            if self.thinking.wrong_cells() == Some(0) {
                untrack(|| self.prove(Solver::Network));
            }
        });
        // A selection would hide the cells that a step lights.
        Effect::new(move || {
            self.walk.place.track();
            self.selection.update(|it| it.cells = Default::default());
        });
    }

    fn run(self) {
        self.thinking.run(self.models.own.get_untracked().map(|own| own.address));
    }

    fn prove(self, solver: Solver) {
        self.walk.follow(self.thinking.outcome().filter(|_| solver == Solver::Network));
        self.solved_by.set(Some(solver));
        announce(self.status());
    }

    /// Opens the proof at a place.
    pub fn show_proof(self, place: usize) {
        self.choose_tab(false);
        self.walk.go(place);
        request_animation_frame(|| browser::focus(NEXT_BUTTON));
    }

    fn choose_tab(self, network: bool) {
        self.thinking.skip_to_end();
        self.on_network_tab.set(network);
    }

    fn status(self) -> String {
        let steps = self.thinking.step_count();
        match (self.solved_by.get(), &*self.thinking.state.read()) {
            (Some(Solver::Network), _) => {
                format!("Solved by the network in {}", counted(steps, "step"))
            }
            (Some(Solver::Exact), _) => "Solved by the exact solver".into(),
            (None, State::Running) if steps == 0 => "Loading the network…".into(),
            (None, State::Running) => format!("The network is at step {steps}…"),
            (None, _) => "Not solved yet".into(),
        }
    }

    fn face(self) -> Face {
        if self.on_network_tab.get() {
            network_tab::face(self)
        } else if self.walk.place.get() > 0 {
            self.walk.face()
        } else if self.solved_by.get() == Some(Solver::Exact) {
            Face::of_grid(&self.puzzle.read_value(), &self.solution.read_value())
        } else {
            self.thinking.face()
        }
    }

    fn panel(self) -> AnyView {
        let has_run = Memo::new(move |_| {
            self.thinking.step_count() > 0 && *self.thinking.state.read() != State::Running
        });
        let tabs = move || {
            view! {
                <Choice
                    label="What to show"
                    options=vec!["The proof".into(), "Watch it think".into()]
                    chosen=Signal::derive(move || usize::from(self.on_network_tab.get()))
                    on_choose=move |index: usize| self.choose_tab(index == 1)
                />
            }
            .into_any()
        };
        let content = live(move || match (self.on_network_tab.get(), self.solved_by.get()) {
            (true, _) => untrack(|| network_tab::panel(self)),
            (false, Some(solver)) => {
                let opening = Callback::new(move |()| self.overview(solver));

                untrack(|| walkthrough(self.walk, opening))
            }
            (false, None) => self.unsolved(),
        });
        let game = Route::to(Screen::Play).with_puzzle(&self.puzzle.read_value());
        view! {
            {live(move || if has_run.get() { tabs() } else { nothing() })}
            {content}
            {self.models.panel()}
            {link("note", "Play this puzzle yourself", &game)}
        }
        .into_any()
    }

    fn unsolved(self) -> AnyView {
        let act = move |class, name: &'static str, action: fn(Self)| {
            button(class, name, move || {
                focus_screen();
                untrack(|| action(self));
            })
        };
        let exact = || act("primary", "Use the exact solver", |it| it.prove(Solver::Exact));
        match (self.thinking.state.get(), self.thinking.wrong_cells()) {
            (State::Broken(why), _) => {
                let again = self.fits_network().then(|| act("", "Try again", Self::run));
                problem(why, [exact()].into_iter().chain(again).collect())
            }
            (_, Some(wrong @ 1..)) => {
                let steps = counted(self.thinking.step_count(), "step");
                let why = format!(
                    "The network did not solve this puzzle in {steps}. Its last grid has {}, struck through.",
                    counted(wrong, "wrong digit"),
                );
                problem(why, vec![exact()])
            }
            _ => {
                let bar =
                    view! { <progress aria-label="The network is working"></progress> }.into_any();
                group("working", [bar, act("", "Stop", |it| it.thinking.stop())])
            }
        }
    }

    fn overview(self, solver: Solver) -> AnyView {
        let about = match solver {
            Solver::Network => {
                "The rules prove each digit, in the order in which the network settled on them."
            }
            Solver::Exact => "The rules prove each digit, simplest step first.",
        };
        let ask = live(move || {
            let why = self.picked.get().and_then(|cell| self.why(cell));
            why.unwrap_or_else(|| paragraph("note", "Pick a cell to go straight to its proof."))
        });
        group("stack", [heading("Why is it right?"), paragraph("", about), ask])
    }

    /// A button that leads to a cell's proof, if it has one.
    pub fn why(self, cell: Cell) -> Option<AnyView> {
        let (first, _) = self.walk.proof_of(cell)?;
        let digit = self.solution.read_value().get(cell)?;
        Some(button("", format!("Why {digit} in {cell}?"), move || self.show_proof(first)))
    }

    pub fn is_playing(self) -> bool {
        self.thinking.pace.get() != Pace::Paused
    }
}
