//! The worker that runs the models.

use super::lab;
use crate::worker::Service;
use serde::{Deserialize, Serialize};
use shared::grid::Grid;
use shared::neural::{explainer::Reading, network::Run};

pub struct Network;

impl Service for Network {
    const NAME: &'static str = "network";
    type Request = Request;
    type Reply = Reply;
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Each step comes back as bytes: for each cell in reading order, a belief in each digit, from
    /// 0 to 255. The `Outcome` follows the last.
    Solve {
        /// The address of a user's own model, to run in place of the flagship.
        model: Option<String>,
        /// With none, the model is only loaded and checked.
        puzzle: Option<Box<Grid>>,
    },
    Lab(lab::Request),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Outcome(Box<Outcome>),
    Lab(lab::Reply),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub run: Run,
    /// One for each cell of the run's order, if the explaining module was trained on this network.
    pub readings: Vec<Reading>,
}
