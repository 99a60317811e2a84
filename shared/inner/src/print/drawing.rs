//! A page as rectangles and text, in points from its top left corner.

use super::fonts::{self, Weight};
use crate::grid::Grid;
use alloc::{string::String, vec::Vec};
use qrcodegen::QrCode;

/// Shades of grey, from 0 for black to 255 for white.
pub const BLACK: u8 = 0;
pub const GREY: u8 = 90;

/// The height of a digit or a capital, as a share of the type's size.
const CAP_HEIGHT: f32 = 0.71;

#[derive(Clone, Copy)]
pub struct Area {
    pub left: f32,
    pub top: f32,
    pub width: f32,
    pub height: f32,
}

#[derive(Clone, Copy)]
pub struct Type {
    pub size: f32,
    pub weight: Weight,
    pub shade: u8,
}

pub struct Text {
    pub content: String,
    pub x: f32,
    pub baseline: f32,
    pub is_centred: bool,
    pub style: Type,
}

#[derive(Default)]
pub struct Drawing {
    pub width: f32,
    pub height: f32,
    /// Each group is filled as one shape, so that no seams show within a QR code.
    pub fills: Vec<(u8, Vec<Area>)>,
    pub texts: Vec<Text>,
}

impl Drawing {
    /// Writes from `x` rightwards, in smaller type if it would be wider than `room`.
    /// Returns where it ends.
    pub fn text(&mut self, content: &str, [x, baseline]: [f32; 2], room: f32, style: Type) -> f32 {
        let length = fonts::width(content, style.weight);
        let style = Type { size: style.size.min(room / length), ..style };
        if !content.is_empty() {
            self.texts.push(Text {
                content: content.into(),
                x,
                baseline,
                is_centred: false,
                style,
            });
        }
        x + length * style.size
    }

    pub fn centred(&mut self, content: String, [x, y]: [f32; 2], style: Type) {
        let baseline = y + style.size * CAP_HEIGHT / 2.0;
        self.texts.push(Text { content, x, baseline, is_centred: true, style });
    }

    /// Draws `digits` in a square. Those that are not among the `givens` are lighter.
    pub fn grid(
        &mut self,
        givens: &Grid,
        digits: &Grid,
        [left, top]: [f32; 2],
        size: f32,
        is_large: bool,
    ) {
        let shape = givens.shape();
        let heavy = (size / 150.0).clamp(1.2, 2.6) * if is_large { 1.5 } else { 1.0 };
        let step = (size - heavy) / shape.side() as f32;
        let middle = |index: f32| heavy / 2.0 + index * step;
        let lines = |thickness: f32, [across, down]: [usize; 2]| {
            let start = |index: usize| middle(index as f32) - thickness / 2.0;
            let row =
                |index| Area { left, top: top + start(index), width: size, height: thickness };
            let column =
                |index| Area { left: left + start(index), top, width: thickness, height: size };
            let every = |cells| (0..=shape.side()).step_by(cells);
            every(down).map(row).chain(every(across).map(column)).collect()
        };
        self.fills.push((if is_large { BLACK } else { GREY }, lines(heavy / 3.5, [1, 1])));
        self.fills.push((BLACK, lines(heavy, [shape.box_width(), shape.box_height()])));

        let size = step * if is_large { 0.8 } else { 0.6 };
        let is_answer = givens != digits;
        for entry in digits.entries() {
            let is_given = givens.get(entry.cell).is_some();
            let weight =
                if is_given && (is_large || is_answer) { Weight::Bold } else { Weight::Regular };
            let shade = if is_given || is_large { BLACK } else { GREY };
            let [x, y] = [entry.cell.column(), entry.cell.row()].map(|n| middle(n as f32 + 0.5));
            self.centred(
                entry.digit.symbol().into(),
                [left + x, top + y],
                Type { size, weight, shade },
            );
        }
    }

    pub fn code(&mut self, code: &QrCode, [left, top]: [f32; 2], module: f32) {
        let mut runs = Vec::new();
        for y in 0..code.size() {
            let is_dark = |x| code.get_module(x, y);
            for x in (0..code.size()).filter(|&x| is_dark(x) && !is_dark(x - 1)) {
                let width = (x..code.size()).take_while(|&x| is_dark(x)).count() as f32 * module;
                let (left, top) = (left + x as f32 * module, top + y as f32 * module);
                runs.push(Area { left, top, width, height: module });
            }
        }
        self.fills.push((BLACK, runs));
    }
}

/// To a hundredth of a point, which no printer can tell and which keeps the files short.
pub fn rounded(value: f32) -> f32 {
    (value * 100.0).round() / 100.0
}
