//! The worker behind play.

use shared::explain::{Fault, Grade, Hint, KeyHint, Wanted, hint, key_hint};
use shared::formats::{Entry, Format, Reader, Snapshot};
use shared::game::{Game, Label, Review, daily_puzzle, fresh_puzzles};
use shared::puzzle::{Position, Puzzle};
use shared::{rate, solve::solve};
use workers::protocol::rules::{Advice, Found, Reading, Referee, Reply, Request};
use workers::worker::{Replies, serve};

const MOST_PUZZLES_LISTED: usize = 100;
/// A puzzle that is made in advance is not worth more of a phone's battery.
const GENERATING_MILLISECONDS: f64 = 20_000.0;

fn main() {
    serve::<Referee>(answer);
}

async fn answer(request: Request, replies: Replies<Referee>) -> Result<(), String> {
    match request {
        Request::Read(text) => replies.send(&Reply::Reading(read(&text))),
        Request::Write { link, format } => {
            let snapshot = Snapshot::from_link(&link)
                .ok_or("There is no puzzle to write.")?
                .map_err(|why| words::english().text(&why))?;
            let text = Format::ALL[format].write_all(&[snapshot]);
            replies.send_bytes(
                text.map_err(|why| format!("Nothing was saved: {}.", words::english().say(&why)))?
                    .as_bytes(),
            );
        }
        Request::Check { puzzle, rate } => check(&puzzle, rate, &replies),
        Request::Hint(position) => replies.send(&Reply::Advice(advise(&position)?.into())),
        Request::KeyHint(position) => replies.send(&Reply::Advice(advise_key(&position)?.into())),
        Request::Generate { variant, shape, level, seed } => {
            let deadline = js_sys::Date::now() + GENERATING_MILLISECONDS;
            let tries = fresh_puzzles(variant, shape, level, seed);
            if let Some(puzzle) =
                tries.take_while(|_| js_sys::Date::now() < deadline).flatten().next()
            {
                replies.send(&Reply::Puzzle(puzzle));
            }
        }
        Request::Daily(day, level) => {
            replies.send(&Reply::Puzzle(Puzzle::classic(daily_puzzle(day, level))));
        }
        Request::Review(save) => {
            let game = Game::load(&save).map_err(|why| format!("There is no review: {why}."))?;
            replies.send(&Reply::Review(Review::of(&game)));
        }
    }
    Ok(())
}

fn read(text: &str) -> Reading {
    let bytes: Vec<u8> = text.chars().map(|byte| byte as u8).collect();
    let (mut reader, mut entries) = (Reader::default(), Vec::new());
    let mut outcome = Ok(());
    for chunk in bytes.chunks(1 << 16) {
        if outcome.is_ok() && entries.len() <= MOST_PUZZLES_LISTED {
            outcome = reader.feed(chunk, &mut entries);
        }
    }
    let more = entries.len() > MOST_PUZZLES_LISTED;
    let outcome = if more { Ok(()) } else { outcome.and_then(|()| reader.finish(&mut entries)) };
    let problem = match outcome {
        Err(error) => {
            Some(format!("Line {}: {}.", error.line(), words::english().text(error.cause())))
        }
        Ok(()) => entries.is_empty().then(|| "There is no puzzle here.".into()),
    };
    let found = |entry: &Entry| Found {
        line: entry.line(),
        puzzle: entry.puzzle().clone(),
        link: entry.snapshot().link(""),
    };
    Reading {
        puzzles: entries.iter().take(MOST_PUZZLES_LISTED).map(found).collect(),
        problem,
        more,
    }
}

fn check(puzzle: &Puzzle, rate: bool, replies: &Replies<Referee>) {
    let verdict = solve(puzzle);
    let Some(&solution) = verdict.unique() else {
        let cells = verdict.differing_cells();
        let why = words::english().paragraph(
            &Hint::Fault(Fault::Improper(verdict.into())).sentences(puzzle.rules(), Grade::Step),
        );
        return replies.send(&Reply::Improper { why, cells });
    };
    replies.send(&Reply::Solution(solution));
    if rate {
        let difficulty = rate::Difficulty::roughly(puzzle);
        replies.send(&Reply::Label(Label {
            level: Some(difficulty.level),
            se: difficulty.rating.map(|it| it.se),
            typical_seconds: puzzle.as_classic().map(rate::seconds),
            daily: None,
        }));
    }
}

fn advise(position: &Position) -> Result<Advice, String> {
    let hint = hint(position, Wanted::default());
    let words = [Grade::Where, Grade::Technique, Grade::Step]
        .map(|grade| words::english().paragraph(&hint.sentences(position.rules(), grade)));
    match hint {
        Hint::Fault(Fault::Mistakes(mistakes)) => Ok(Advice { words, step: None, mistakes }),
        Hint::Steps(steps) if !steps.is_empty() => {
            Ok(Advice { words, step: steps.into_iter().next(), mistakes: Vec::new() })
        }
        _ => Err(words::english().paragraph(&hint.sentences(position.rules(), Grade::Step))),
    }
}

fn advise_key(position: &Position) -> Result<Advice, String> {
    let Ok(Some(KeyHint { worth, step })) = key_hint(position) else { return advise(position) };
    let nudge = words::english()
        .paragraph(&Hint::Steps(vec![step.clone()]).sentences(position.rules(), Grade::Where));
    let words = [
        nudge.clone(),
        format!("{} {nudge}", words::english().text(&worth)),
        words::english().paragraph(&step.sentences),
    ];
    Ok(Advice { words, step: Some(step), mistakes: Vec::new() })
}
