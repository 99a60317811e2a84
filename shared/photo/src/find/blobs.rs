//! Seeds from patches that are closed in by lines and nearly square: cells, boxes or whole grids.

use super::grey::Level;
use super::profile::Ink;
use crate::Point;
use crate::vector::Vector;

/// How far the neighbourhood goes that a pixel is compared with.
const RADIUS: usize = 4;
/// Low, for faint lines. The specks of noise that this lets in close nothing off.
const INK_CONTRAST: f32 = 2.0;
const SMALLEST_SIDE: f32 = 8.0;
const MOST_SEEDS: usize = 600;

/// Each pixel's brightness less that of its neighbourhood.
pub fn relief(level: &Level) -> Vec<f32> {
    let (width, height) = (level.width, level.height);
    let row = |y: usize| &level.values[y.min(height - 1) * width..][..width];
    let mut columns = vec![0.0; width + 2 * RADIUS];
    for y in 0..=2 * RADIUS {
        let values = row(y.saturating_sub(RADIUS));
        columns[RADIUS..].iter_mut().zip(values).for_each(|(sum, value)| *sum += value);
    }
    let mut relief = Vec::with_capacity(width * height);
    for y in 0..height {
        let (first, last) = (columns[RADIUS], columns[RADIUS + width - 1]);
        columns[..RADIUS].fill(first);
        columns[RADIUS + width..].fill(last);
        let share = 1.0 / (2 * RADIUS + 1).pow(2) as f32;
        let around = columns.windows(2 * RADIUS + 1).map(|sums| sums.iter().sum::<f32>() * share);
        relief.extend(row(y).iter().zip(around).map(|(value, around)| value - around));
        let changes = row(y + RADIUS + 1).iter().zip(row(y.saturating_sub(RADIUS)));
        columns[RADIUS..].iter_mut().zip(changes).for_each(|(sum, (new, old))| *sum += new - old);
    }
    relief
}

/// Pixels side by side that are not ink. `end` is the first that is left out.
#[derive(Clone, Copy)]
struct Run {
    y: u32,
    start: u32,
    end: u32,
}

/// The corners of each patch, clockwise and in the picture's pixels. Those that have most others
/// like them alongside come first.
pub fn seeds(level: &Level, relief: &[f32], ink: Ink) -> Vec<[Point; 4]> {
    let outlines = patches(relief, level.width, ink);
    let mut seeds: Vec<_> = outlines.iter().filter_map(|rows| corners(rows)).collect();
    let side = |seed: &[Point; 4]| seed[0].distance(seed[2]) / 2f32.sqrt();
    seeds.sort_by(|a, b| side(b).total_cmp(&side(a)));
    seeds.truncate(MOST_SEEDS);
    let places: Vec<_> = seeds.iter().map(|it| (it[0].towards(it[2], 0.5), side(it))).collect();
    let company = |&(centre, side): &(Point, f32)| {
        let is_beside = |(other, its_side): &&(Point, f32)| {
            (its_side / side - 1.0).abs() < 0.2 && centre.distance(*other) < 2.0 * side
        };
        places.iter().filter(is_beside).count().min(5)
    };
    let mut ranked: Vec<_> = places.iter().map(company).zip(seeds).collect();
    ranked.sort_by_key(|&(company, _)| std::cmp::Reverse(company));
    ranked.into_iter().map(|(_, seed)| seed.map(|corner| corner.times(level.scale))).collect()
}

/// For each patch that is tall enough, one run a row: from its first pixel there to its last.
fn patches(relief: &[f32], width: usize, ink: Ink) -> Vec<Vec<Run>> {
    let mut runs: Vec<Run> = Vec::new();
    let mut parents: Vec<usize> = Vec::new();
    let mut above = 0..0;
    let is_ink = |value: &f32| value * ink.sign() < -INK_CONTRAST;
    for (y, row) in relief.chunks_exact(width).enumerate() {
        let (first, mut x) = (runs.len(), 0);
        while let Some(gap) = row[x..].iter().position(|value| !is_ink(value)) {
            let start = x + gap;
            x = row[start..].iter().position(is_ink).map_or(width, |length| start + length);
            let run = Run { y: y as u32, start: start as u32, end: x as u32 };
            let own = runs.len();
            runs.push(run);
            parents.push(own);
            while !above.is_empty() && runs[above.start].end <= run.start {
                above.start += 1;
            }
            for other in above.clone().take_while(|&other| runs[other].start < run.end) {
                let (a, b) = (root(&mut parents, own), root(&mut parents, other));
                parents[a.max(b)] = a.min(b);
            }
        }
        above = first..runs.len();
    }
    // A root is its patch's first run, so it knows the top.
    let mut places = vec![usize::MAX; runs.len()];
    let mut patches: Vec<Vec<Run>> = Vec::new();
    for (at, run) in runs.iter().enumerate() {
        let top = root(&mut parents, at);
        parents[at] = top;
        if places[top] == usize::MAX && (run.y - runs[top].y + 1) as f32 >= SMALLEST_SIDE {
            places[top] = patches.len();
            patches.push(Vec::new());
        }
    }
    for (run, &top) in runs.iter().zip(&parents) {
        let Some(rows) = patches.get_mut(places[top]) else { continue };
        match rows.last_mut() {
            Some(last) if last.y == run.y => last.end = run.end,
            _ => rows.push(*run),
        }
    }
    patches
}

fn root(parents: &mut [usize], mut at: usize) -> usize {
    while parents[at] != at {
        parents[at] = parents[parents[at]];
        at = parents[at];
    }
    at
}

/// The corners of a patch, if it looks like a square seen from some angle.
fn corners(rows: &[Run]) -> Option<[Point; 4]> {
    let ends =
        |run: &Run| [run.start as f32 + 0.5, run.end as f32 - 0.5].map(|x| [x, run.y as f32 + 0.5]);
    let furthest = |by: &dyn Fn(Point) -> f32| {
        let measured = rows.iter().flat_map(ends).map(|point| (by(point), point));
        measured.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, point)| point)
    };
    let start = ends(rows.first()?)[0];
    let opposite = furthest(&|point| point.distance(start))?;
    let a = furthest(&|point| point.distance(opposite))?;
    let c = furthest(&|point| point.distance(a))?;
    let b = furthest(&|point| point.minus(a).cross(c.minus(a)))?;
    let d = furthest(&|point| c.minus(a).cross(point.minus(a)))?;
    // Rounded corners leave the first two vague, so they are found again from the others.
    let a = furthest(&|point| d.minus(b).cross(point.minus(b)))?;
    let c = furthest(&|point| point.minus(b).cross(d.minus(b)))?;

    let sides = [a.distance(b), b.distance(c), c.distance(d), d.distance(a)];
    let shortest = sides.into_iter().fold(f32::MAX, f32::min);
    let longest = sides.into_iter().fold(0.0, f32::max);
    let area = c.minus(a).cross(d.minus(b)) / 2.0;
    let filled: f32 = rows.iter().map(|run| (run.end - run.start - 1) as f32).sum();
    let is_square = shortest >= SMALLEST_SIDE - 1.0
        && longest < 1.8 * shortest
        && area > 0.75 * shortest * longest
        && a.plus(c).distance(b.plus(d)) < 0.35 * shortest
        && (0.85..1.45).contains(&(filled / area));
    // The lines are just outside the patch.
    let centre = a.plus(b).plus(c).plus(d).times(0.25);
    let growth = (filled / area).max(1.0).sqrt() + 2.0 / shortest;
    is_square.then(|| [a, b, c, d].map(|corner| centre.towards(corner, growth)))
}
