//! The worker behind solution paths, lessons and puzzles to order.

mod lessons;
mod orders;
mod paths;

use shared::{print::Item, solve::solve};
use web::protocol::workshop::{Reply, Request, Workshop};
use web::worker::{Replies, serve};

fn main() {
    serve::<Workshop>(answer);
}

async fn answer(request: Request, replies: Replies<Workshop>) -> Result<(), String> {
    match request {
        Request::Check(puzzle) => replies.send(&Reply::Verdict(solve(&puzzle).into())),
        Request::Explain { position, rules } => paths::explain(*position, rules, &replies)?,
        Request::Account { puzzle, rounds, wanted } => {
            paths::give_accounts(&puzzle, &rounds, &wanted, &replies);
        }
        Request::Example { technique, number } => {
            replies.send(&Reply::Example(lessons::example(technique, number)?.into()));
        }
        Request::Mark { technique, number, answer } => {
            replies.send(&Reply::Marking(lessons::mark(technique, number, &answer)?.into()));
        }
        Request::Make { wanted, seed, count } => orders::make(&wanted, seed, count, &replies)?,
        Request::Export { puzzles, format } => {
            replies.send_bytes(orders::export(&puzzles, &format)?.as_bytes());
        }
        Request::Pdf { puzzles, booklet } => {
            orders::pdf(&puzzles, &booklet, &replies).map_err(orders::unsaved)?;
        }
        Request::Svg { puzzle, booklet } => {
            let svg = Item::new(&puzzle).and_then(|item| booklet.svg(&item));
            replies.send_bytes(svg.map_err(orders::unsaved)?.as_bytes());
        }
    }
    Ok(())
}
