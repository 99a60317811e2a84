//! The worker that runs the models.

mod lab;
mod models;
mod scanner;

use models::{Shelf, refusal};
use onnx::OnnxModel;
use shared::engines::{Attempt, network, reasoner};
use shared::message::Message;
use std::rc::Rc;
use workers::protocol::Network;
use workers::protocol::network::{OwnModel, Reason};
use workers::worker::{Replies, serve};

fn main() {
    serve(async |request: Network| match request {
        Network::TryModel(request) => {
            models::fit(&request.0).await.map(|name| Replies::to(&*request).send(name.into()))
        }
        Network::LoadSolver(request) => solver_models(&request.0).await.map(drop),
        Network::Reason(request) => reason(&request).await,
        Network::Experiment(request) => lab::experiment(&request).await,
        Network::LoadScanner(_) => scanner::warm_up().await,
        Network::ScanPicture(request) => scanner::scan(&request).await,
    });
}

/// The reasoner, and the flagship that gives it hunches.
async fn solver_models(own: &[OwnModel]) -> Result<[Rc<OnnxModel>; 2], Message> {
    let shelf = Shelf { own, progress: &|_| {} };
    Ok([shelf.load(reasoner::ENGINE.name).await?, shelf.load(network::ENGINE.name).await?])
}

async fn reason(request: &Reason) -> Result<(), Message> {
    let [model, flagship] = solver_models(&request.own).await?;
    let attempt = Attempt::at(&request.puzzle, Some(&*model), reasoner::ENGINE.default_steps);
    let run = reasoner::run(&mut Attempt { hunches: Some(&*flagship), ..attempt });
    Replies::to(request).send(run.map_err(refusal)?);
    Ok(())
}
