//! The worker that runs the models.

mod lab;
mod models;
mod scanner;

use models::{Shelf, refusal};
use shared::engines::{Attempt, network, reasoner};
use workers::protocol::network::{Network, Reply, Request};
use workers::worker::{Replies, serve};

fn main() {
    serve::<Network>(answer);
}

async fn answer(request: Request, replies: Replies<Network>) -> Result<(), String> {
    match request {
        Request::Try(address) => replies.send(&Reply::Fits(models::fit(&address).await?.into())),
        Request::Solve { own, puzzle } => {
            let shelf = Shelf { own, progress: &|_| {} };
            let model = shelf.load(reasoner::ENGINE.name).await?;
            let flagship = shelf.load(network::ENGINE.name).await?;
            let Some(puzzle) = puzzle else { return Ok(()) };
            let attempt = Attempt::at(&puzzle, Some(&*model), reasoner::ENGINE.default_steps);
            let run = reasoner::run(&mut Attempt { hunches: Some(&*flagship), ..attempt });
            replies.send(&Reply::Run(run.map_err(refusal)?.into()));
        }
        Request::Lab { own, request } => lab::answer(request, own, &replies).await?,
        Request::Photo(request) => scanner::answer(request, &replies).await?,
    }
    Ok(())
}
