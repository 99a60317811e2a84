//! Any number of rows and columns of cells, laid over the picture.

use super::grey::Grey;
use super::line::Line;
use super::profile::{Ink, Side};
use crate::vector::{Vector, mean};
use crate::{Mesh, Point};
use std::array::from_fn;

#[derive(Clone)]
pub struct Lattice {
    /// By row, then column; at least two each way.
    pub crossings: Vec<Vec<Point>>,
    pub ink: Ink,
}

impl Lattice {
    /// One cell, with whichever ink its sides have more of.
    pub fn of_cell(grey: &Grey, [a, b, c, d]: [Point; 4]) -> Self {
        Self { crossings: vec![vec![a, b], vec![d, c]], ink: Ink::Dark }.with_likelier_ink(grey)
    }

    pub fn of_mesh(grey: &Grey, mesh: &Mesh) -> Self {
        Self { crossings: mesh.crossings.map(Vec::from).into(), ink: Ink::Dark }
            .with_likelier_ink(grey)
    }

    pub fn with_likelier_ink(mut self, grey: &Grey) -> Self {
        let lines: Vec<Line> = self.lines().chain(self.turned().lines()).collect();
        // A dark line has light ones beside it, and the other way round, but they are weaker.
        let pull = |side: Side, ink| {
            let profile = side.profile(grey, ink, 3);
            profile.pull[profile.peak()]
        };
        let sides = || lines.iter().flat_map(Line::sides);
        let sample = || sides().step_by(1 + sides().count() / 24);
        let weight = |ink| mean(sample().map(|side| pull(side, ink)));
        self.ink = if weight(Ink::Light) > weight(Ink::Dark) { Ink::Light } else { Ink::Dark };
        self
    }

    pub fn rows(&self) -> usize {
        self.crossings.len() - 1
    }

    pub fn columns(&self) -> usize {
        self.crossings[0].len() - 1
    }

    /// Clockwise from the first.
    pub fn corners(&self) -> [Point; 4] {
        let (rows, columns) = (self.rows(), self.columns());
        [(0, 0), (0, columns), (rows, columns), (rows, 0)].map(|(row, at)| self.crossings[row][at])
    }

    pub fn cell_size(&self) -> f32 {
        let [a, b, c, d] = self.corners();
        (c.minus(a).cross(d.minus(b)).abs() / (2 * self.rows() * self.columns()) as f32).sqrt()
    }

    /// The most that a row or column is narrower than the next, as a share. It is large where the
    /// lattice has taken a row of digits for a line, or has strayed over texture.
    pub fn unevenness(&self) -> f32 {
        if Mesh::from_corners(self.corners()).is_none() {
            return 1.0;
        }
        let of_columns = |lattice: &Self| {
            let change = |line: usize| {
                mean(lattice.crossings.iter().map(|row| {
                    let [before, after] =
                        [line - 1, line + 1].map(|at| row[at].distance(row[line]));
                    1.0 - before.min(after) / before.max(after)
                }))
            };
            (1..lattice.columns()).map(change).fold(0.0, f32::max)
        };
        of_columns(self).max(of_columns(&self.turned()))
    }

    /// The same lattice, whose first row is what was its last column.
    pub fn turned(&self) -> Self {
        let column = |at: usize| self.crossings.iter().map(|row| row[at]).collect();
        Self { crossings: (0..=self.columns()).rev().map(column).collect(), ink: self.ink }
    }

    /// The line above a row.
    pub fn line(&self, row: usize) -> Line {
        let (first, last) = (row.saturating_sub(1), (row + 1).min(self.rows()));
        Line { crossings: self.crossings[row].clone(), across: self.pitches(first, last) }
    }

    pub fn lines(&self) -> impl Iterator<Item = Line> {
        (0..=self.rows()).map(|row| self.line(row))
    }

    /// For each column's line, the average step from one row to the next between two lines.
    pub fn pitches(&self, first: usize, last: usize) -> Vec<Point> {
        let ends = self.crossings[first].iter().zip(&self.crossings[last]);
        ends.map(|(from, to)| to.minus(*from).times(1.0 / (last as f32 - first as f32).abs()))
            .collect()
    }

    /// Where the other lines would have this one.
    pub fn expected(&self, row: usize) -> Vec<Point> {
        let rows = self.rows();
        let (near, far) = match row {
            _ if rows == 1 => return self.crossings[row].clone(),
            0 => (1, rows.min(3)),
            _ if row == rows => (rows - 1, rows.saturating_sub(3)),
            _ => (row - 1, row + 1),
        };
        let share = (row as f32 - near as f32) / (far as f32 - near as f32);
        let ends = self.crossings[near].iter().zip(&self.crossings[far]);
        ends.map(|(near, far)| near.towards(*far, share)).collect()
    }

    /// Fits every line to the picture, looking `reach` steps to either side.
    pub fn settle(&mut self, grey: &Grey, reach: usize) {
        for _ in 0..2 {
            for row in 0..=self.rows() {
                let expected = self.expected(row);
                self.crossings[row] = self.line(row).fitted(grey, self.ink, reach, &expected).0;
            }
            *self = self.turned();
        }
        *self = self.turned().turned();
    }

    /// Finds lines again where they have been lost.
    pub fn trace(&mut self, grey: &Grey) {
        for _ in 0..2 {
            self.crossings = self.lines().map(|line| line.traced(grey, self.ink)).collect();
            *self = self.turned();
        }
        *self = self.turned().turned();
    }

    /// With each cell cut into three by three.
    pub fn subdivided(&self) -> Self {
        let thirds = |points: &Vec<Point>| {
            let cut = |ends: &[Point]| [0.0, 1.0, 2.0].map(|it| ends[0].towards(ends[1], it / 3.0));
            points.windows(2).flat_map(cut).chain(points.last().copied()).collect()
        };
        let wider = |lattice: &Self| Self {
            crossings: lattice.crossings.iter().map(thirds).collect(),
            ink: self.ink,
        };
        wider(&wider(self).turned())
    }

    /// The nine rows and columns from these on.
    pub fn window(&self, row: usize, column: usize) -> Self {
        let rows = self.crossings[row..=row + 9].iter();
        Self { crossings: rows.map(|it| it[column..=column + 9].to_vec()).collect(), ink: self.ink }
    }

    /// The first nine rows and columns, turned so that the rows run most nearly to the right.
    pub fn to_mesh(&self) -> Mesh {
        let mesh = Mesh { crossings: from_fn(|row| from_fn(|column| self.crossings[row][column])) };
        let rightwards = |turns: &usize| {
            let [a, b, c, d] = mesh.turned(*turns).corners();
            let along = b.minus(a).plus(c.minus(d));
            along[0] / along.length()
        };
        mesh.turned((0..4).max_by(|a, b| rightwards(a).total_cmp(&rightwards(b))).unwrap_or(0))
    }
}
