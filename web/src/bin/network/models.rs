//! Downloads models, and keeps those that have been loaded.

use shared::neural::{ModelError, OnnxModel};
use std::{cell::RefCell, collections::BTreeMap, rc::Rc};
use web::worker::fetch;

thread_local! {
    /// By address.
    static LOADED: RefCell<BTreeMap<String, Rc<OnnxModel>>> = RefCell::default();
}

pub fn refusal(error: ModelError) -> String {
    format!("The network cannot run, because {error}.")
}

/// The shipped model of this name, or a user's own at `address`.
pub async fn load(
    name: &str,
    address: Option<&str>,
    progress: impl Fn(usize, usize),
) -> Result<Rc<OnnxModel>, String> {
    let address = address.map_or_else(|| format!("models/{name}.onnx"), String::from);
    if let Some(model) = LOADED.with_borrow(|loaded| loaded.get(&address).cloned()) {
        return Ok(model);
    }
    let model = Rc::new(OnnxModel::load(&fetch(&address, progress).await?, name).map_err(refusal)?);
    LOADED.with_borrow_mut(|loaded| {
        // Only the latest of a user's own files is worth its memory.
        loaded.retain(|kept, _| !kept.starts_with("blob:"));
        loaded.insert(address, Rc::clone(&model));
    });
    Ok(model)
}
