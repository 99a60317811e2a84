//! A draft as text, so that half a Killer outlasts a reload.

use super::{Draft, DrawnCage, Feature, Hand};
use crate::formats::Snapshot;
use crate::grid::{CellSet, Grid};
use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Saved {
    version: u32,
    givens: Grid,
    placed: Grid,
    features: Vec<Feature>,
    cages: Vec<DrawnCage>,
    regions: Vec<CellSet>,
    /// As a link.
    rest: String,
}

impl Draft {
    pub fn save(&self) -> String {
        let Self { givens, placed, features, cages, regions, rest } = self.clone();
        let rest = rest.link("");
        let saved = Saved { version: VERSION, givens, placed, features, cages, regions, rest };
        serde_json::to_string(&saved).unwrap_or_default()
    }

    /// `None` if the text is damaged, or of a later version. It is entered again move by move, so
    /// that no text can make a draft which the moves could not.
    pub fn load(text: &str) -> Option<Self> {
        let saved: Saved = serde_json::from_str(text).ok()?;
        let (shape, rest) = (saved.givens.shape(), Snapshot::from_link(&saved.rest)?.ok()?);
        if (saved.version, saved.placed.shape(), rest.puzzle().shape()) != (VERSION, shape, shape) {
            return None;
        }
        let (givens, features) = (saved.givens, Vec::new());
        let mut draft = Self { givens, features, rest, ..Self::empty(shape) };
        saved.features.into_iter().for_each(|feature| draft.switch(feature, true));
        saved.placed.entries().for_each(|it| draft.write(it.cell, Some(it.digit), Hand::Player));
        for DrawnCage { cells, total } in saved.cages {
            draft.draw_cage(cells & shape.cells(), total.filter(|&total| total < 1000));
        }
        for &region in &saved.regions {
            draft.draw_region(region & shape.cells());
        }
        // The last region draws itself, and may have been rubbed out on purpose.
        draft.regions.retain(|region| saved.regions.contains(region));
        Some(draft)
    }
}
