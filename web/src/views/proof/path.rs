//! The whole solution path from a position, such as a game in progress.

use super::{Walk, walkthrough};
use crate::board::{Board, Face};
use crate::frame::{Route, Screen};
use crate::play::words::{counted, sentence};
use crate::views::parts::{group, heading, link, paragraph, problem, stage};
use leptos::prelude::*;
use shared::explain::Mistake;
use shared::puzzle::Position;

pub fn path_screen(position: Position, address: Route) -> AnyView {
    let walk = Walk::new(position.clone(), address);
    walk.restart();
    let status = format!(
        "From your position, with {} to fill",
        counted(position.empty_cells().len(), "cell")
    );
    let game = Route::to(Screen::Play).with_puzzle(&position.puzzle());

    let face = Signal::derive(move || {
        if walk.place.get() > 0 {
            return walk.face();
        }
        let mut face = Face::of_position(&position);
        for mistake in walk.mistakes.get() {
            let look = &mut face[mistake.candidate().cell];
            match mistake {
                Mistake::WrongDigit(_) => look.wrong = true,
                Mistake::StruckOut(_) => {
                    (look.heat, look.note) = (Some(0.6), "a mark is missing".into())
                }
            }
        }
        face
    });
    let opening = Callback::new(move |()| {
        let mistakes: Vec<String> = walk.mistakes.read().iter().map(Mistake::to_string).collect();
        let words = if mistakes.is_empty() {
            paragraph("", "Each step is the simplest on offer. Your game stays as it is.")
        } else {
            let mistakes = sentence(&mistakes.join("; "));
            problem(format!("{mistakes} The path starts with that put right."), Vec::new())
        };
        group("stack", [heading("From here to the solution"), words])
    });
    stage(
        "Solution path",
        Signal::stored(status),
        link("button", "To the game", &game),
        view! { <Board face step=walk.step /> }.into_any(),
        walkthrough(walk, opening),
    )
}
