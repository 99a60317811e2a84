//! A picture's brightness, at its own size and at each half of that.

use crate::picture::neighbours;
use crate::vector::Vector;
use crate::{Picture, Point};

const SMALLEST_SIDE: usize = 32;

pub struct Level {
    pub width: usize,
    pub height: usize,
    /// How many of the picture's pixels lie along one of this level's.
    pub scale: f32,
    /// From 0 to 255, row by row.
    pub values: Vec<f32>,
}

impl Level {
    fn halved(&self) -> Self {
        let (width, height) = (self.width / 2, self.height / 2);
        let mut values = Vec::with_capacity(width * height);
        for rows in self.values.chunks_exact(self.width * 2) {
            let (upper, lower) = rows.split_at(self.width);
            let pairs = upper.as_chunks::<2>().0.iter().zip(lower.as_chunks::<2>().0);
            values.extend(pairs.map(|(a, b)| (a[0] + a[1] + b[0] + b[1]) * 0.25));
        }
        Self { width, height, scale: self.scale * 2.0, values }
    }

    /// Sets each shade to the brightness at one of a row of points, given in this level's pixels.
    #[inline]
    pub fn sample_along<'a>(
        &self,
        start: Point,
        step: Point,
        shades: impl ExactSizeIterator<Item = &'a mut f32>,
    ) {
        let is_inside = |[x, y]: Point| {
            (1.0..self.width as f32 - 1.0).contains(&x)
                && (1.0..self.height as f32 - 1.0).contains(&y)
        };
        if !is_inside(start) || !is_inside(start.plus(step.times(shades.len() as f32))) {
            shades
                .enumerate()
                .for_each(|(at, shade)| *shade = self.sample(start.plus(step.times(at as f32))));
            return;
        }
        // Most of a search is spent here, so it is in fixed point and never meets an edge.
        let fixed = |value: f32| (value * 65536.0) as i64;
        let fraction = |value: i64| f32::from(value as u16) / 65536.0;
        let ([mut x, mut y], step) = (start.map(|it| fixed(it - 0.5)), step.map(fixed));
        for shade in shades {
            let near = &self.values[(y >> 16) as usize * self.width + (x >> 16) as usize..]
                [..self.width + 2];
            let blend = |at: usize| near[at] + (near[at + 1] - near[at]) * fraction(x);
            let upper = blend(0);
            *shade = upper + (blend(self.width) - upper) * fraction(y);
            (x, y) = (x + step[0], y + step[1]);
        }
    }

    /// The brightness at a point that is given in this level's pixels.
    pub fn sample(&self, [x, y]: Point) -> f32 {
        let (left, right, across) = neighbours(x, self.width);
        let (top, bottom, down) = neighbours(y, self.height);
        let blend = |row: usize| {
            let first = self.values[row * self.width + left];
            first + (self.values[row * self.width + right] - first) * across
        };
        let upper = blend(top);
        upper + (blend(bottom) - upper) * down
    }
}

pub struct Grey {
    /// Largest first.
    pub levels: Vec<Level>,
}

impl Grey {
    pub fn new(picture: &Picture) -> Self {
        let brightness = |&[red, green, blue]: &[u8; 3]| {
            (5 * i32::from(red) + 9 * i32::from(green) + 2 * i32::from(blue)) as f32 / 16.0
        };
        let values = picture.pixels().iter().map(brightness).collect();
        let mut levels =
            vec![Level { width: picture.width(), height: picture.height(), scale: 1.0, values }];
        while let Some(last) = levels.last().filter(|it| it.width.min(it.height) >= SMALLEST_SIDE) {
            levels.push(last.halved());
        }
        Self { levels }
    }

    /// The sharpest level on which samples this far apart miss no thin line.
    pub fn level_for(&self, spacing: f32) -> &Level {
        let fitting = self.levels.iter().find(|level| spacing <= level.scale * 1.5);
        fitting.unwrap_or(&self.levels[self.levels.len() - 1])
    }

    pub fn size(&self) -> Point {
        [self.levels[0].width as f32, self.levels[0].height as f32]
    }

    pub fn contains(&self, [x, y]: Point) -> bool {
        let [width, height] = self.size();
        (0.0..=width).contains(&x) && (0.0..=height).contains(&y)
    }
}
