//! Grids that are square to the picture, as in a screenshot, where straight and evenly spaced lines
//! fit better than those that follow every mark.

use super::grey::Level;
use super::lattice::Lattice;
use super::profile::Ink;
use crate::Mesh;
use crate::vector::quantile;
use std::array::from_fn;

/// In a level's pixels: longer than most strokes of text, and shorter than a dash between cells.
const SHORTEST_EDGE: u32 = 9;
const FAINTEST_EDGE: f32 = 3.0;
const SMALLEST_PITCH: f32 = 12.0;

fn lattice_of(xs: [f32; 10], ys: [f32; 10], ink: Ink) -> Lattice {
    Lattice { crossings: ys.iter().map(|&y| xs.map(|x| [x, y]).to_vec()).collect(), ink }
}

/// The mesh with straight lines, if most of it lies on such lines already.
pub fn straightened(mesh: &Mesh, ink: Ink) -> Option<Lattice> {
    let lines = |at: &dyn Fn(usize, usize) -> f32| {
        let middles: [f32; 10] = from_fn(|line| quantile((1..9).map(|along| at(line, along)), 0.5));
        // Lines that are a box apart are evenly spaced even where the boxes have gaps.
        let pitch = quantile((1..6).map(|line| (middles[line + 3] - middles[line]) / 3.0), 0.5);
        let start = quantile((1..9).map(|line| middles[line] - pitch * line as f32), 0.5);
        let lean = |line: usize| {
            let [near, far] = [1..5, 5..9].map(|half| quantile(half.map(|it| at(line, it)), 0.5));
            (near - far).abs()
        };
        let stray = quantile((1..9).map(lean), 0.6);
        let place = |line: usize| {
            let even = start + pitch * line as f32;
            if (middles[line] - even).abs() < 0.07 * pitch { middles[line] } else { even }
        };
        (stray < 0.018 * pitch).then(|| from_fn(place))
    };
    let xs = lines(&|line, along| mesh.crossings[along][line][0])?;
    let ys = lines(&|line, along| mesh.crossings[line][along][1])?;
    Some(lattice_of(xs, ys, ink))
}

/// The square grid whose eight inner lines each way best match the level's straight edges. This
/// needs no closed cell, so it finds grids drawn with dashes.
pub fn by_edges(level: &Level) -> Option<Lattice> {
    let [columns, rows] = edge_lengths(level);
    let largest = (level.width.min(level.height) + 4) as f32 / 9.0;
    let pitches = std::iter::successors(Some(SMALLEST_PITCH), |pitch| Some(pitch + 0.2));
    let fits = pitches.take_while(|&pitch| pitch <= largest).filter_map(|pitch| {
        let ((across, left), (down, top)) = (best_comb(&columns, pitch)?, best_comb(&rows, pitch)?);
        Some((across.min(down), left, top, pitch))
    });
    let (_, left, top, pitch) =
        fits.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|fit| fit.0 > 0.0)?;
    let lines = |start: f32| from_fn(|line| (start + pitch * line as f32) * level.scale);
    Some(lattice_of(lines(left), lines(top), Ink::Dark))
}

/// The strength and start of the best ten lines at this pitch. The weakest inner line counts
/// most, so that a few strong lines are no grid.
fn best_comb(lengths: &[f32], pitch: f32) -> Option<(f32, f32)> {
    let teeth: [usize; 8] = from_fn(|line| (pitch * line as f32 + 0.5) as usize);
    let last = lengths.len().checked_sub((7.8 * pitch) as usize + 1)?;
    let strength = |first: usize| {
        let found = teeth.map(|tooth| lengths[first + tooth]);
        let weakest = found.into_iter().fold(f32::MAX, f32::min);
        (weakest + found.iter().sum::<f32>() / 8.0, first as f32 + 0.5 - pitch)
    };
    ((0.8 * pitch) as usize..last).map(strength).max_by(|a, b| a.0.total_cmp(&b.0))
}

/// For each column and each row, the root of how many of its pixels are beside a long edge.
fn edge_lengths(level: &Level) -> [Vec<f32>; 2] {
    let (mut columns, mut rows) = (vec![0; level.width], vec![0; level.height]);
    let extend = |run: &mut u32, step: f32| {
        *run = (*run + 1) * u32::from(step.abs() > FAINTEST_EDGE);
        u32::from(*run >= SHORTEST_EDGE) + u32::from(*run == SHORTEST_EDGE) * (SHORTEST_EDGE - 1)
    };
    let mut runs_down = vec![0; level.width];
    let lines = level.values.chunks_exact(level.width);
    for ((line, next), row) in lines.clone().zip(lines.skip(1)).zip(&mut rows) {
        let steps = line.iter().zip(&line[1..]).map(|(a, b)| a - b);
        for ((total, run), step) in columns.iter_mut().zip(&mut runs_down).zip(steps) {
            *total += extend(run, step);
        }
        let mut run = 0;
        *row = line.iter().zip(next).map(|(a, b)| extend(&mut run, a - b)).sum();
    }
    [columns, rows].map(|counts: Vec<u32>| {
        let near = |at: usize| {
            counts[at.saturating_sub(2)..(at + 2).min(counts.len())].iter().sum::<u32>()
        };
        (0..counts.len()).map(|at| (near(at) as f32).sqrt()).collect()
    })
}
