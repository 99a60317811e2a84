//! Pixels, and the ways to look at them.

use crate::Point;
use shared::message;
use shared::message::{Message, Say};

/// The most pixels that a picture file may have. Whoever decodes it checks this first.
pub const MAX_PIXELS: u64 = 120_000_000;
/// The longest side worth keeping: callers shrink a picture to about this.
pub const WORKING_SIDE: usize = 1600;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PictureError {
    width: usize,
    height: usize,
    bytes: usize,
}

impl Say for PictureError {
    fn message(&self) -> Message {
        let Self { width, height, bytes } = *self;
        message!("photo-not-pixels", bytes, width, height)
    }
}

/// An opaque picture of at least one pixel. Pixel (0, 0) covers the square from (0, 0) to (1, 1).
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    width: usize,
    height: usize,
    pixels: Vec<[u8; 3]>,
}

impl Picture {
    pub fn from_rgb(width: usize, height: usize, bytes: &[u8]) -> Result<Self, PictureError> {
        let pixels = pixels_of(width, height, bytes)?.to_vec();
        Ok(Self { width, height, pixels })
    }

    /// What is transparent becomes white, or black where all that is drawn on it is light.
    pub fn from_rgba(width: usize, height: usize, bytes: &[u8]) -> Result<Self, PictureError> {
        let pixels = pixels_of::<4>(width, height, bytes)?;
        if pixels.iter().all(|pixel| pixel[3] == u8::MAX) {
            let pixels = pixels.iter().map(|&[red, green, blue, _]| [red, green, blue]).collect();
            return Ok(Self { width, height, pixels });
        }
        let share = |kept: fn(&[u8; 4]) -> bool| pixels.iter().filter(|pixel| kept(pixel)).count();
        let drawn = share(|pixel| pixel[3] > 127);
        let dark = share(|pixel| pixel[3] > 127 && pixel[1] < 128);
        let backdrop = if dark * 100 < drawn && drawn * 2 < pixels.len() { 0 } else { 255 };
        let blend = |&[red, green, blue, alpha]: &[u8; 4]| {
            let alpha = u32::from(alpha);
            [red, green, blue]
                .map(|value| ((u32::from(value) * alpha + backdrop * (255 - alpha)) / 255) as u8)
        };
        Ok(Self { width, height, pixels: pixels.iter().map(blend).collect() })
    }

    /// As [`Self::from_rgb`], but shrunk to the working size, with no copy at full size.
    pub fn shrunk_from_rgb(
        width: usize,
        height: usize,
        bytes: &[u8],
    ) -> Result<Self, PictureError> {
        pixels_of::<3>(width, height, bytes)?;
        // By area, so that a long screenshot keeps as many pixels as a photo of 4 by 3.
        let scale = ((WORKING_SIDE.pow(2) * 3 / 4) as f64 / (width * height) as f64).sqrt();
        if scale > 0.85 {
            return Self::from_rgb(width, height, bytes);
        }
        let [columns, rows] =
            [width, height].map(|side| shares(side, (side as f64 * scale).round() as usize));
        let mut pixels = Vec::with_capacity(columns.len() * rows.len());
        let mut blended = vec![0.0; width * 3];
        for row in &rows {
            blended.fill(0.0);
            for &(y, share) in row {
                let line = &bytes[y * width * 3..];
                blended.iter_mut().zip(line).for_each(|(sum, &it)| *sum += f32::from(it) * share);
            }
            pixels.extend(columns.iter().map(|column| {
                let channel = |c: usize| {
                    column.iter().map(|&(x, share)| blended[x * 3 + c] * share).sum::<f32>()
                };
                [0, 1, 2].map(|c| (channel(c) + 0.5) as u8)
            }));
        }
        Ok(Self { width: columns.len(), height: rows.len(), pixels })
    }

    /// Asks `colour` for each pixel, by column and row.
    pub fn from_fn(
        width: usize,
        height: usize,
        mut colour: impl FnMut(usize, usize) -> [u8; 3],
    ) -> Self {
        let (width, height) = (width.max(1), height.max(1));
        let pixels = (0..width * height).map(|at| colour(at % width, at / width)).collect();
        Self { width, height, pixels }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    /// Red, green and blue, row by row.
    pub fn pixels(&self) -> &[[u8; 3]] {
        &self.pixels
    }

    pub fn to_rgba(&self) -> Vec<u8> {
        self.pixels.iter().flat_map(|&[red, green, blue]| [red, green, blue, u8::MAX]).collect()
    }

    /// The colour at a point, from 0 to 255, blended from the four nearest pixels. Beyond the
    /// picture, its edge goes on.
    #[inline]
    pub fn sample(&self, [x, y]: Point) -> [f32; 3] {
        let (left, right, across) = neighbours(x, self.width);
        let (top, bottom, down) = neighbours(y, self.height);
        let blend = |row: usize| {
            let (a, b) =
                (self.pixels[row * self.width + left], self.pixels[row * self.width + right]);
            [0, 1, 2].map(|c| f32::from(a[c]) + (f32::from(b[c]) - f32::from(a[c])) * across)
        };
        let (upper, lower) = (blend(top), blend(bottom));
        [0, 1, 2].map(|c| upper[c] + (lower[c] - upper[c]) * down)
    }
}

/// The two pixels on either side of a coordinate, and the weight of the second.
#[inline]
pub(crate) fn neighbours(coordinate: f32, length: usize) -> (usize, usize, f32) {
    // By way of `i32`, which converts to and from floats in one instruction.
    let last = length as i32 - 1;
    let first = ((coordinate - 0.5) as i32).min(last).max(0);
    let weight = (coordinate - 0.5 - first as f32).clamp(0.0, 1.0);
    (first as usize, (first + 1).min(last) as usize, weight)
}

/// For each of `fewer` pixels, those of `many` that it covers, and the share of each.
fn shares(many: usize, fewer: usize) -> Vec<Vec<(usize, f32)>> {
    let fewer = fewer.max(1);
    let span = many as f64 / fewer as f64;
    let covered = |at: usize| {
        let (start, end) = (at as f64 * span, (at + 1) as f64 * span);
        let share = |it: usize| (end.min(it as f64 + 1.0) - start.max(it as f64)) / span;
        (start as usize..many.min(end.ceil() as usize)).map(|it| (it, share(it) as f32)).collect()
    };
    (0..fewer).map(covered).collect()
}

fn pixels_of<const N: usize>(
    width: usize,
    height: usize,
    bytes: &[u8],
) -> Result<&[[u8; N]], PictureError> {
    match bytes.as_chunks() {
        (pixels @ [_, ..], []) if Some(pixels.len()) == width.checked_mul(height) => Ok(pixels),
        _ => Err(PictureError { width, height, bytes: bytes.len() }),
    }
}

impl std::fmt::Debug for Picture {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "Picture({} by {})", self.width, self.height)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_must_fill_the_picture() {
        assert!(Picture::from_rgb(2, 2, &[0; 12]).is_ok());
        for (width, height, bytes) in [(2, 2, 11), (0, 0, 0), (usize::MAX, 2, 6)] {
            assert!(Picture::from_rgb(width, height, &vec![0; bytes]).is_err());
        }
    }

    #[test]
    fn what_is_drawn_on_nothing_stays_visible() {
        for (ink, backdrop) in [(0, 255), (255, 0)] {
            let pixels = [[ink, ink, ink, 255], [0; 4], [0; 4]];
            let picture = Picture::from_rgba(3, 1, pixels.as_flattened()).unwrap();
            assert_eq!(picture.pixels(), [[ink; 3], [backdrop; 3], [backdrop; 3]]);
        }
    }

    #[test]
    fn shrinking_averages_thin_lines_and_drops_none() {
        let stripes = Picture::from_fn(3200, 2400, |x, _| [if x % 2 == 0 { 0 } else { 200 }; 3]);
        let shrunk = Picture::shrunk_from_rgb(3200, 2400, stripes.pixels().as_flattened());
        assert_eq!(shrunk.unwrap(), Picture::from_fn(1600, 1200, |_, _| [100; 3]));
    }
}
