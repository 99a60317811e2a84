//! How well the exported model reads cells that it has not seen.

use super::Sample;
use crate::checkpoint::Metrics;
use anyhow::Result;
use photo::read::encoding::{CELLS, DIGITS, KINDS, Kind, LOGITS, SIDE, stretch};
use shared::engines::{Array, Model, strongest};
use std::collections::BTreeMap;
use words::InEnglish;

pub fn scores(set: &str, mut samples: Vec<Sample>, model: &dyn Model) -> Result<Metrics> {
    let mut tallies = BTreeMap::<&str, (f64, f64)>::new();
    let mut count = |figure: &'static str, is_right: bool| {
        let (right, all) = tallies.entry(figure).or_default();
        (*right, *all) = (*right + f64::from(is_right), *all + 1.0);
    };
    for samples in samples.chunks_mut(CELLS) {
        let mut cells = Array::zeros(&[CELLS, 1, SIDE, SIDE]);
        for (slot, sample) in cells.data.as_chunks_mut().0.iter_mut().zip(&mut *samples) {
            stretch(&mut sample.patch);
            *slot = sample.patch;
        }
        let [logits] = model.run_expecting(&[&cells], [&[CELLS, LOGITS]]).in_english()?;
        for (sample, logits) in samples.iter().zip(logits.data.chunks(LOGITS)) {
            let kind = strongest(&logits[KINDS]);
            let has_digit = kind == Kind::Printed as usize || kind == Kind::Handwritten as usize;
            let digit = has_digit.then(|| strongest(&logits[DIGITS]) + 1);
            let figure = match sample.kind {
                Some(Kind::Printed) => "printed digits right",
                Some(Kind::Handwritten) => "handwritten digits right",
                _ => "cells with no digit right",
            };
            count(figure, digit == sample.digit);
            if let (Some(wanted), Some(_)) = (sample.kind, sample.digit) {
                count("print told from handwriting", kind == wanted as usize);
            }
        }
    }
    let share = |(figure, (right, all))| (format!("{set}: {figure}"), right / all);
    Ok(tallies.into_iter().map(share).collect())
}
