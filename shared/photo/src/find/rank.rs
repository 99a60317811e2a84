//! The order in which candidates are read.

use super::judge::Candidate;
use crate::Point;
use crate::vector::Vector;

/// Puts large, central and clear grids first. Of several fits of one grid, the score alone
/// picks the first, and those that are the same are dropped.
pub fn rank(candidates: &mut Vec<Candidate>, size: Point) {
    let quality = |it: &Candidate| it.score * if it.unless_proper.is_some() { 0.6 } else { 1.0 };
    candidates.sort_by(|a, b| quality(b).total_cmp(&quality(a)));
    let mut ranked: Vec<(f32, Candidate)> = Vec::new();
    for candidate in candidates.drain(..) {
        let (centre, cell_size) = (candidate.mesh.at(4.5, 4.5), candidate.mesh.cell_size());
        let is_same = |(_, other): &(f32, Candidate)| {
            let mut pairs = other.mesh.corners().into_iter().zip(candidate.mesh.corners());
            pairs.all(|(a, b)| a.distance(b) < 0.4 * cell_size)
        };
        if ranked.iter().any(is_same) {
            continue;
        }
        let off_centre = centre.distance(size.times(0.5)) / size.length();
        let rivals = ranked.iter().filter(|(_, other)| candidate.overlaps(&other.mesh));
        let own = quality(&candidate) * cell_size * (1.0 - off_centre);
        let own = if candidate.unless_proper.is_some() { own / 2.0 } else { own };
        ranked.push((rivals.map(|(worth, _)| worth * 0.6).fold(own, f32::min), candidate));
    }
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    *candidates = ranked.into_iter().map(|(_, candidate)| candidate).collect();
}
