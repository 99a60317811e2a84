//! Picks the 9x9 grids out of a lattice, and scores them.

use super::grey::Grey;
use super::grow::Row;
use super::lattice::Lattice;
use super::ruled;
use super::vector::{Vector, encloses, mean, quantile};
use crate::{Concern, Mesh};

/// Below this, lines alone do not show that there is a grid.
const CLEAR: f32 = 0.33;

pub struct Candidate {
    pub mesh: Mesh,
    /// About 1 for a grid with crisp lines and plain boxes.
    pub score: f32,
    /// What the picture shows instead, unless the digits turn out to make a puzzle.
    pub unless_proper: Option<Concern>,
    /// Whether it is so clear and even that another fit of the same grid could be no better.
    pub is_plain: bool,
    pub has_boxes: bool,
    is_in_view: bool,
}

/// What the picture has along each cell's side of the lines that run one way.
pub struct Evidence {
    pub presence: Vec<Vec<f32>>,
    pub weight: Vec<Vec<f32>>,
}

impl Evidence {
    pub fn of_rows(lattice: &Lattice, grey: &Grey) -> Self {
        let (mut presence, mut weight) = (Vec::new(), Vec::new());
        for line in lattice.lines() {
            let profiles = line.sides().map(|side| side.profile(grey, lattice.ink, 1));
            presence.push(profiles.map(|profile| profile.presence[profile.peak()]).collect());
            weight.push(line.sides().map(|side| side.weight(grey, lattice.ink)).collect());
        }
        Self { presence, weight }
    }

    /// For the ten lines from `first`, over the nine sides from `start`: how clear the inner lines
    /// are, and how much those of the boxes stand out, from -1 to 1.
    fn rate(&self, first: usize, start: usize) -> Rating {
        let presence = |line: usize| &self.presence[first + line][start..start + 9];
        let along = |line: usize| mean(presence(line).iter().copied());
        let rungs = |at: usize| mean((1..9).map(|line| presence(line)[at]));
        let weight = |line: usize| {
            quantile(self.weight[first + line][start..start + 9].iter().copied(), 0.5)
        };
        let (thick, thin) =
            (weight(3).min(weight(6)), quantile([1, 2, 4, 5, 7, 8].map(weight), 0.9));
        Rating {
            clarity: mean((1..9).map(along)),
            weakest_line: (1..9).map(along).fold(1.0, f32::min),
            weakest_rungs: (0..9).map(rungs).fold(1.0, f32::min),
            border: (along(0) + along(9)) / 2.0,
            boxes: (thick - thin) / (thick + thin + 5.0),
        }
    }
}

struct Rating {
    clarity: f32,
    weakest_line: f32,
    weakest_rungs: f32,
    border: f32,
    boxes: f32,
}

impl Rating {
    fn score(&self) -> f32 {
        0.4 * self.clarity
            + 0.2 * self.weakest_line
            + 0.25 * self.weakest_rungs
            + 0.1 * self.border
            + 0.25 * self.boxes
    }
}

/// The ratings of rows and of columns for each window, by its first row and column.
fn windows(lattice: &Lattice, grey: &Grey) -> Vec<((usize, usize), [Rating; 2])> {
    let (rows, columns) =
        (Evidence::of_rows(lattice, grey), Evidence::of_rows(&lattice.turned(), grey));
    let (last_row, last_column) = (lattice.rows() - 9, lattice.columns() - 9);
    let places = (0..=last_row).flat_map(|row| (0..=last_column).map(move |column| (row, column)));
    let rate = |(row, column)| [rows.rate(row, column), columns.rate(last_column - column, row)];
    places.map(|place| (place, rate(place))).collect()
}

/// The likeliest grids in a lattice of at least seven rows and columns.
pub fn candidates(grown: &Lattice, grey: &Grey) -> Vec<Candidate> {
    let lattice = padded(grown, grey);
    let mut places = vec![(0.0, (0, 0))];
    if (lattice.rows(), lattice.columns()) != (9, 9) {
        let worth = |((row, column), ratings)| {
            (score(&ratings, unevenness(&lattice.window(row, column).to_mesh())), (row, column))
        };
        places = windows(&lattice, grey).into_iter().map(worth).collect();
        places.sort_by(|a, b| b.0.total_cmp(&a.0));
    }
    let candidate = |&(_, (row, column)): &(f32, (usize, usize))| {
        let mut window = lattice.window(row, column);
        window.settle(grey, 3);
        pull_in_border(&mut window);
        let mut best = Candidate::of(&window, grey);
        if let Some(straight) = ruled::straightened(&best.mesh, window.ink) {
            let straight = Candidate::of(&straight, grey);
            best = if straight.score > 0.95 * best.score { straight } else { best };
        }
        let shorter = grown.rows().min(grown.columns());
        if best.unless_proper.is_none() && (shorter < 9 || (shorter > 9 && !best.has_boxes)) {
            best.unless_proper = Some(misfit(grown, grey));
            best.is_plain = false;
        }
        best
    };
    places.iter().take(2).filter(|it| it.0 >= 0.85 * places[0].0).map(candidate).collect()
}

fn score(ratings: &[Rating; 2], unevenness: f32) -> f32 {
    let [rows, columns] = ratings.each_ref().map(Rating::score);
    // Lines of text are as good as a grid's, but run one way only.
    (0.7 * rows.min(columns) + 0.3 * rows.max(columns)) * (1.1 - unevenness).clamp(0.3, 1.0)
}

impl Candidate {
    /// Judges a lattice of nine rows and columns as it lies.
    pub fn of(lattice: &Lattice, grey: &Grey) -> Self {
        let ratings = [lattice, &lattice.turned()].map(|it| Evidence::of_rows(it, grey).rate(0, 0));
        let least = |of: fn(&Rating) -> f32| of(&ratings[0]).min(of(&ratings[1]));
        let mesh = lattice.to_mesh();
        let unevenness = unevenness(&mesh);
        let is_in_view = is_in_view(&mesh, grey);
        let weakest = least(|it| it.weakest_line.min(it.weakest_rungs));
        let unless_proper = if least(|it| it.clarity) < CLEAR || weakest < 0.22 || unevenness > 0.4
        {
            Some(Concern::NoGrid)
        } else {
            (!is_in_view).then_some(Concern::PartOfGrid)
        };

        Self {
            mesh,
            is_in_view,
            score: score(&ratings, unevenness),
            unless_proper,
            is_plain: unless_proper.is_none() && weakest > 0.38 && unevenness < 0.16,
            has_boxes: least(|it| it.boxes) > 0.1,
        }
    }

    /// Not if cells are out of view: the rest may make a puzzle, but not the one on the paper.
    pub fn is_worth_reading(&self) -> bool {
        self.is_in_view && (self.unless_proper.is_none() || self.score > 0.25)
    }

    pub fn overlaps(&self, other: &Mesh) -> bool {
        encloses(&other.corners(), self.mesh.at(4.5, 4.5))
    }
}

/// Why a lattice does not have nine rows and columns.
pub fn misfit(lattice: &Lattice, grey: &Grey) -> Concern {
    let mut sides = std::iter::successors(Some(lattice.clone()), |it| Some(it.turned())).take(4);
    let is_cut = sides.any(|side| side.rows() < 9 && Row::below(&side, grey).rungs.is_none());
    let (rows, columns) = (lattice.rows(), lattice.columns());
    match () {
        _ if rows.min(columns) > 9 || (rows == columns && (rows % 2 == 0 || !is_cut)) => {
            Concern::OtherSize
        }
        _ if rows.max(columns) > 10 && !is_cut => Concern::OtherSize,
        _ => Concern::PartOfGrid,
    }
}

/// With rows added on both sides of any that falls short of nine, as glare may have hidden them.
fn padded(lattice: &Lattice, grey: &Grey) -> Lattice {
    let missing = [lattice.rows(), lattice.columns()].map(|count| 9usize.saturating_sub(count));
    (0..4).fold(lattice.clone(), |mut lattice, side| {
        for _ in 0..missing[side % 2] {
            lattice.crossings.push(Row::below(&lattice, grey).line);
        }
        lattice.turned()
    })
}

/// A frame or the edge of a panel, just outside the grid, is easily taken for its border.
fn pull_in_border(lattice: &mut Lattice) {
    for _ in 0..4 {
        let expected = lattice.expected(0);
        for (at, expected) in expected.into_iter().enumerate() {
            let [outer, inner] = [0, 1].map(|row| lattice.crossings[row][at]);
            if outer.distance(inner) > 1.2 * expected.distance(inner) {
                lattice.crossings[0][at] = inner.towards(expected, 1.08);
            }
        }
        *lattice = lattice.turned();
    }
}

/// The most that a cell is narrower than the next, as a share. It is large where a lattice has
/// taken a row of digits for a line, or has strayed over texture.
fn unevenness(mesh: &Mesh) -> f32 {
    if Mesh::from_corners(mesh.corners()).is_none() {
        return 1.0;
    }
    let of_rows = |mesh: Mesh| {
        let change = |line: usize| {
            mean(mesh.crossings.iter().map(|row| {
                let [before, after] = [line - 1, line + 1].map(|at| row[at].distance(row[line]));
                1.0 - before.min(after) / before.max(after)
            }))
        };
        (1..9).map(change).fold(0.0, f32::max)
    };
    of_rows(mesh.turned(0)).max(of_rows(mesh.turned(1)))
}

/// Whether the picture holds the part of every cell where a digit would be.
fn is_in_view(mesh: &Mesh, grey: &Grey) -> bool {
    let ends = [0.35, 8.65];
    ends.iter().all(|&across| ends.iter().all(|&down| grey.contains(mesh.at(across, down))))
}
