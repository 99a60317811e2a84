//! The worker that runs the models.

mod lab;
mod models;

use models::{load, refusal};
use shared::grid::Grid;
use shared::neural::{Attempt, Frame, ModelError, OnnxModel, explainer, network};
use web::protocol::network::{Network, Outcome, Reply, Request};
use web::worker::{Replies, serve};

fn main() {
    serve::<Network>(answer);
}

async fn answer(request: Request, replies: Replies<Network>) -> Result<(), String> {
    let (address, puzzle) = match request {
        Request::Lab(request) => return lab::answer(request, &replies).await,
        Request::Solve { model, puzzle } => (model, puzzle),
    };
    let model = load(network::ENGINE.name, address.as_deref(), |_, _| {}).await?;
    network::ENGINE.check_model(&*model).map_err(refusal)?;
    // Solving and proving do not need the explaining module, so a fault in it stops nothing.
    let head = load(explainer::NAME, None, |_, _| {}).await.ok().filter(|it| it.reads(&model));
    if let Some(puzzle) = puzzle {
        let outcome = run(&model, head.as_deref(), &puzzle, &replies).map_err(refusal)?;
        replies.send(&Reply::Outcome(outcome.into()));
    }
    Ok(())
}

fn run(
    model: &OnnxModel,
    head: Option<&OnnxModel>,
    puzzle: &Grid,
    replies: &Replies<Network>,
) -> Result<Outcome, ModelError> {
    let mut send_frame = |frame: Frame| {
        let byte = |belief: &f32| (belief * 255.0).round() as u8;
        replies.send_bytes(&frame.beliefs.iter().map(byte).collect::<Vec<u8>>());
    };
    let run = network::run(&mut Attempt {
        puzzle,
        model: Some(model),
        steps: network::ENGINE.default_steps,
        watcher: Some(&mut send_frame),
    })?;
    let read =
        |head: &OnnxModel| run.order.iter().map(|cell| explainer::read(head, cell).ok()).collect();
    let readings = head.and_then(read).unwrap_or_default();
    Ok(Outcome { run, readings })
}
