//! The worker that runs the models.

use shared::grid::Grid;
use shared::neural::{Attempt, Frame, ModelError, OnnxModel, explainer, network};
use std::{cell::RefCell, rc::Rc};
use web::protocol::network::{Network, Outcome, Request};
use web::worker::{Replies, fetch, serve};

const FLAGSHIP: &str = "models/network.onnx";
const EXPLAINER: &str = "models/explainer.onnx";

struct Models {
    address: String,
    network: OnnxModel,
    head: Option<OnnxModel>,
}

thread_local! {
    static LOADED: RefCell<Option<Rc<Models>>> = const { RefCell::new(None) };
}

fn main() {
    serve::<Network>(answer);
}

async fn answer(request: Request, replies: Replies<Network>) -> Result<(), String> {
    let models = load(request.model.as_deref().unwrap_or(FLAGSHIP)).await?;
    if let Some(puzzle) = request.puzzle {
        replies.send(&run(&models, &puzzle, &replies).map_err(refusal)?);
    }
    Ok(())
}

fn refusal(error: ModelError) -> String {
    format!("The network cannot run, because {error}.")
}

async fn load(address: &str) -> Result<Rc<Models>, String> {
    if let Some(models) = LOADED.with_borrow(Clone::clone).filter(|it| it.address == address) {
        return Ok(models);
    }
    let network = OnnxModel::load(&fetch(address).await?, network::ENGINE.name).map_err(refusal)?;
    network::ENGINE.check_model(&network).map_err(refusal)?;
    // Solving and proving do not need the explaining module, so a fault in it stops nothing.
    let head = fetch(EXPLAINER).await.ok();
    let head = head.and_then(|bytes| OnnxModel::load(&bytes, explainer::NAME).ok());
    let head = head.filter(|head| head.reads(&network));
    let models = Rc::new(Models { address: address.into(), network, head });
    LOADED.set(Some(Rc::clone(&models)));
    Ok(models)
}

fn run(models: &Models, puzzle: &Grid, replies: &Replies<Network>) -> Result<Outcome, ModelError> {
    let mut send_frame = |frame: Frame| {
        let byte = |belief: &f32| (belief * 255.0).round() as u8;
        replies.send_bytes(&frame.beliefs.iter().map(byte).collect::<Vec<u8>>());
    };
    let run = network::run(&mut Attempt {
        puzzle,
        model: Some(&models.network),
        steps: network::ENGINE.default_steps,
        watcher: Some(&mut send_frame),
    })?;
    let read =
        |head: &OnnxModel| run.order.iter().map(|cell| explainer::read(head, cell).ok()).collect();
    let readings = models.head.as_ref().and_then(read).unwrap_or_default();
    Ok(Outcome { run, readings })
}
