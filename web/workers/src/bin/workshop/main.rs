//! The worker behind solution paths, lessons and puzzles to order.

mod lessons;
mod orders;
mod paths;

use shared::draft::Suspects;
use shared::solve::{Verdict, solve};
use workers::protocol::workshop::{Reply, Request, Workshop};
use workers::worker::{Replies, serve};

fn main() {
    serve::<Workshop>(answer);
}

async fn answer(request: Request, replies: Replies<Workshop>) -> Result<(), String> {
    match request {
        Request::Check(puzzle) => {
            let verdict = solve(&puzzle);
            replies.send(&Reply::Verdict(verdict.clone().into()));
            if verdict == Verdict::None {
                replies.send(&Reply::Suspects(Suspects::of(&puzzle)));
            }
        }
        Request::Explain { position, rules, short } => {
            paths::explain(*position, rules, short, &replies)?;
        }
        Request::Account { puzzle, rounds, wanted } => {
            paths::give_accounts(&puzzle, &rounds, &wanted, &replies);
        }
        Request::Example { technique, number } => {
            replies.send(&Reply::Example(lessons::example(technique, number)?.into()));
        }
        Request::Mark { technique, number, answer } => {
            replies.send(&Reply::Marking(lessons::mark(technique, number, &answer)?.into()));
        }
        Request::Make { wanted, seed, count, known } => {
            orders::make(&wanted, seed, count, &known, &replies)?;
        }
        Request::Export { codes, format } => {
            replies.send_bytes(orders::export(&codes, &format)?.as_bytes());
        }
        Request::Pdf { codes, booklet } => replies.send_bytes(&orders::pdf(&codes, &booklet)?),
        Request::Preview { codes, booklet, page } => {
            let (svg, pages) = orders::preview(&codes, &booklet, page)?;
            replies.send(&Reply::Pages(pages));
            replies.send_bytes(svg.as_bytes());
        }
        Request::Svg { code, booklet } => {
            replies.send_bytes(orders::svg(&code, &booklet)?.as_bytes())
        }
    }
    Ok(())
}
