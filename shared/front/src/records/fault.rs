//! The fields of a refusal to reason from a position.

use alloc::string::String;
use serde::Serialize;
use shared::explain::{Fault, Mistake};
use shared::grid::{CellSet, Grid};
use shared::solve::Verdict;
use words::Catalogue;

#[derive(Serialize)]
pub struct FaultFields<'a> {
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    mistakes: Option<&'a [Mistake]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    solutions: Option<[&'a Grid; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    differing: Option<CellSet>,
}

impl<'a> FaultFields<'a> {
    pub fn new(fault: &'a Fault, catalogue: &Catalogue) -> Self {
        let fields = Self::message_only(fault, catalogue);
        match fault {
            Fault::Mistakes(mistakes) => Self { mistakes: Some(mistakes), ..fields },
            Fault::Improper(verdict) => match &**verdict {
                Verdict::Multiple(first, second) => Self {
                    solutions: Some([first, second]),
                    differing: Some(verdict.differing_cells()),
                    ..fields
                },
                _ => fields,
            },
        }
    }

    pub fn message_only(fault: &Fault, catalogue: &Catalogue) -> Self {
        Self { message: catalogue.say(fault), mistakes: None, solutions: None, differing: None }
    }
}
