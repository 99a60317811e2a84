//! The worker that runs the models.

use super::{lab, photo};
use crate::worker::Service;
use serde::{Deserialize, Serialize};
use shared::engines::reasoner::Run;
use shared::puzzle::Puzzle;

pub struct Network;

impl Service for Network {
    const NAME: &'static str = "network";
    type Request = Request;
    type Reply = Reply;
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// The address of a user's file, to be tried for one step. Answered by `Fits`.
    Try(String),
    /// Answered by the reasoner's `Run`. With no puzzle, the models are only loaded.
    Solve {
        own: Vec<OwnModel>,
        puzzle: Option<Box<Puzzle>>,
    },
    Lab {
        own: Vec<OwnModel>,
        request: lab::Request,
    },
    /// With no picture, the reader is only made ready.
    Photo(Option<photo::Request>),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The name of the shipped model that the file can stand in for.
    Fits(String),
    Run(Box<Run>),
    Lab(lab::Reply),
    Photo(Box<photo::Reply>),
}

/// A user's file, which runs in place of a shipped model.
#[derive(Clone, Serialize, Deserialize)]
pub struct OwnModel {
    pub replaces: String,
    pub file_name: String,
    /// A `blob:` address, from which the worker reads the file itself.
    pub address: String,
}
