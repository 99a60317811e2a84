//! Downloads models, and keeps those that have been loaded.

use onnx::OnnxModel;
use shared::engines::{Engine, ModelError, network, reasoner};
use shared::message;
use shared::message::{Message, Say};
use std::{cell::RefCell, collections::BTreeMap, rc::Rc};
use workers::protocol::{lab::Download, network::OwnModel};
use workers::worker::fetch;

thread_local! {
    /// By name, each with the address that it came from.
    static LOADED: RefCell<BTreeMap<String, (String, Rc<OnnxModel>)>> = RefCell::default();
}

pub fn refusal(error: ModelError) -> Message {
    message!("worker-cannot-run", cause = error.message())
}

/// The shipped models, with the user's own in place of some.
pub struct Shelf<'a> {
    pub own: &'a [OwnModel],
    pub progress: &'a dyn Fn(Download),
}

impl Shelf<'_> {
    pub async fn load(&self, name: &str) -> Result<Rc<OnnxModel>, Message> {
        let own = self.own.iter().find(|own| own.replaces == name);
        let address = own.map_or_else(|| format!("models/{name}.onnx"), |own| own.address.clone());
        let kept = LOADED.with_borrow(|loaded| loaded.get(name).cloned());
        if let Some((_, model)) = kept.filter(|(source, _)| *source == address) {
            return Ok(model);
        }
        let progress = |bytes, size| (self.progress)(Download { model: name.into(), bytes, size });
        let bytes = fetch(&address, progress).await?;
        let model = Rc::new(OnnxModel::load(&bytes, name).map_err(refusal)?);
        LOADED.with_borrow_mut(|loaded| loaded.insert(name.into(), (address, Rc::clone(&model))));
        Ok(model)
    }
}

/// Which of the Solver's two models a user's file can stand in for.
pub async fn fit(address: &str) -> Result<&'static str, Message> {
    let bytes = fetch(address, |_, _| {}).await.map_err(|_| message!("worker-file-lost"))?;
    let try_as = |engine: &Engine| {
        engine.check_model(&OnnxModel::load(&bytes, engine.name)?).map(|()| engine.name)
    };
    let fit = try_as(&network::ENGINE).or_else(|fault| match fault {
        ModelError::OtherEngine { found, .. } if found == reasoner::ENGINE.name => {
            try_as(&reasoner::ENGINE)
        }
        // A file that names no engine is known by its shapes.
        ModelError::WrongShape(_) => try_as(&reasoner::ENGINE).map_err(|_| fault),
        _ => Err(fault),
    });
    fit.map_err(refusal)
}
