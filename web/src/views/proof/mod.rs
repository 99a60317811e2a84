//! Walking through a solution path, whose steps may still be arriving.

mod card;
mod path;

pub use card::walkthrough;
pub use path::path_screen;

use crate::board::Face;
use crate::frame::{Route, announce, rewrite};
use leptos::prelude::*;
use shared::explain::{Mistake, Repertoire};
use shared::grid::{Candidate, Cell};
use shared::puzzle::Position;
use shared::techniques::{Step, Technique};
use web::protocol::workshop::{Reply, Request, Workshop};
use web::worker::{Client, Event};

#[derive(Clone, PartialEq)]
enum Progress {
    Working,
    /// The grid is full, or the rules ran out.
    Ended,
    /// Why there are no more steps.
    Broken(String),
}

/// Place 0 is the opening, which each screen fills in its own way. Then comes a place for each
/// step, and one for the end.
#[derive(Clone, Copy)]
pub struct Walk {
    start: RwSignal<Position>,
    steps: RwSignal<Vec<Step>>,
    /// What was undone to get `start`.
    mistakes: RwSignal<Vec<Mistake>>,
    progress: RwSignal<Progress>,
    /// May lie beyond the steps that have arrived.
    wanted: RwSignal<usize>,
    last: Memo<usize>,
    pub place: Memo<usize>,
    pub step: Memo<Option<Step>>,
    six_rules: RwSignal<bool>,
    all_marks: RwSignal<bool>,
    address: StoredValue<Route>,
    client: Client<Workshop>,
}

impl Walk {
    /// The place is kept in `address`, so that Back from a lesson returns to it.
    pub fn new(start: Position, address: Route) -> Self {
        let steps = RwSignal::new(Vec::<Step>::new());
        let progress = RwSignal::new(Progress::Working);
        let wanted = RwSignal::new(address.get("step").and_then(|it| it.parse().ok()).unwrap_or(0));
        let has_end = move || *progress.read() != Progress::Working;
        let last = Memo::new(move |_| steps.read().len() + usize::from(has_end()));
        let place = Memo::new(move |_| last.get().min(wanted.get()));
        let step = move |_: Option<&_>| {
            let index = place.get().checked_sub(1)?;
            Some(steps.read().get(index)?.clone())
        };
        Self {
            start: RwSignal::new(start),
            steps,
            mistakes: RwSignal::default(),
            progress,
            wanted,
            last,
            place,
            step: Memo::new(step),
            six_rules: RwSignal::new(false),
            all_marks: RwSignal::new(false),
            address: StoredValue::new(address),
            client: Client::default(),
        }
    }

    /// Asks for the steps, simplest first.
    pub fn restart(self) {
        self.steps.set(Vec::new());
        self.progress.set(Progress::Working);
        let request = Request::Explain {
            position: self.start.get_untracked().into(),
            rules: if self.six_rules.get_untracked() { Repertoire::Six } else { Repertoire::All },
        };
        self.client.ask(&request, move |event| match event {
            Event::Reply(Reply::Step(step)) => self.steps.write().push(*step),
            Event::Reply(Reply::Mended { position, mistakes }) => {
                self.start.set(*position);
                self.mistakes.set(mistakes);
            }
            Event::Done => self.progress.set(Progress::Ended),
            Event::Failed(why) => self.progress.set(Progress::Broken(why)),
            _ => {}
        });
    }

    fn stop(self) {
        self.client.cancel();
        self.progress.set(Progress::Broken("The search for more steps was stopped.".into()));
    }

    pub fn go(self, place: usize) {
        self.wanted.set(place);
        rewrite(&self.address.get_value().with("step", place));
        untrack(|| {
            let text = self.step.get().map(|step| step.text).unwrap_or_default();
            announce(format!("{}. {text}", self.where_we_are()));
        });
    }

    fn where_we_are(self) -> String {
        let count = self.steps.read().len();
        match self.place.get() {
            0 => "Overview".into(),
            place if place > count => "The end".into(),
            place if *self.progress.read() == Progress::Working => format!("Step {place}"),
            place => format!("Step {place} of {count}"),
        }
    }

    fn position_after(self, count: usize) -> Position {
        let mut position = self.start.get();
        self.steps.read().iter().take(count).for_each(|it| it.apply(&mut position));
        position
    }

    /// The position before the step that is shown.
    pub fn face(self) -> Face {
        let position = self.position_after(self.place.get().saturating_sub(1));
        let needs_marks = self.step.read().as_ref().is_none_or(|it| rests_on_marks(it, &position));
        if needs_marks || self.all_marks.get() {
            Face::of_position(&position)
        } else {
            Face::of_grid(&position.puzzle(), position.grid())
        }
    }

    /// The place of the first step in a cell's proof.
    pub fn proof_of(self, cell: Cell) -> Option<usize> {
        let steps = self.steps.read();
        let filling = steps.iter().position(|it| it.place.iter().any(|it| it.cell == cell))?;
        let before = steps[..filling].iter().rposition(|it| !it.place.is_empty());
        Some(before.map_or(1, |index| index + 2))
    }
}

/// A single that the digits alone show is clearer on a board with no marks.
pub fn rests_on_marks(step: &Step, position: &Position) -> bool {
    let Some(entry) = step.place.first().filter(|_| step.technique <= Technique::NakedSingle)
    else {
        return true;
    };
    let in_base =
        |cell| step.pattern.base.iter().any(|&it| position.rules().cells_of(it).contains(cell));
    let bears = |mark: &Candidate| match step.technique {
        Technique::NakedSingle => mark.cell == entry.cell,
        _ => mark.digit == entry.digit && in_base(mark.cell),
    };
    position.removed().iter().any(bears)
}
