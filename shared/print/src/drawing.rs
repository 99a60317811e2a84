//! A page as rectangles and text, in points from its top left corner.

use super::fonts::{self, Weight};
use alloc::{string::String, vec::Vec};
use qrcodegen::QrCode;
use shared::grid::Grid;
use shared::puzzle::Puzzle;
use shared::puzzle::figure::{Figure, Frame, Hue, Point, Tone};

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

/// A figure of the rules, with where its grid starts and how wide a cell is.
pub struct Placed {
    pub figure: Figure,
    pub origin: [f32; 2],
    pub scale: f32,
}

/// A hue's is about what a printer with no colours makes of it.
pub fn shade_of(tone: Tone) -> u8 {
    match tone {
        Tone::Ink | Tone::Black => BLACK,
        Tone::Grey => 120,
        Tone::Faint => 214,
        Tone::White | Tone::Paper => 255,
        Tone::Hued(_) => 190,
    }
}

/// Red, green and blue. The hues are dark enough to show in grey, and light enough to write on.
pub fn colour_of(tone: Tone) -> [u8; 3] {
    match tone {
        Tone::Hued(Hue::Green) => [134, 220, 140],
        Tone::Hued(Hue::Orange) => [255, 170, 90],
        Tone::Hued(Hue::Purple) => [220, 160, 240],
        Tone::Hued(Hue::Blue) => [125, 190, 250],
        Tone::Hued(Hue::Lavender) => [190, 180, 245],
        Tone::Hued(Hue::Peach) => [255, 185, 160],
        Tone::Hued(Hue::Teal) => [100, 210, 200],
        Tone::Hued(Hue::Yellow) => [230, 205, 70],
        Tone::Hued(Hue::Red) => [255, 160, 160],
        _ => [shade_of(tone); 3],
    }
}

#[derive(Default)]
pub struct Drawing {
    pub width: f32,
    pub height: f32,
    /// Each group is filled as one shape, so that no seams show within a QR code.
    pub fills: Vec<(u8, Vec<Area>)>,
    /// Those that are no background lie over the fills.
    pub figures: Vec<Placed>,
    pub texts: Vec<Text>,
    /// Where the picture of the title goes, if it is one.
    pub lettering: Option<Area>,
    /// A QR code could not be made, or leaves its grid too little room.
    pub is_crowded: bool,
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

    /// Draws `digits` in a square, with any clues outside the grid. Those that are not givens are lighter.
    pub fn grid(
        &mut self,
        puzzle: &Puzzle,
        digits: &Grid,
        [left, top]: [f32; 2],
        size: f32,
        is_large: bool,
    ) {
        let (rules, givens, shape) = (puzzle.rules(), puzzle.givens(), puzzle.shape());
        let heavy = (size / 150.0).clamp(1.2, 2.6) * if is_large { 1.5 } else { 1.0 };
        let figures = rules.figures();
        let frame = Frame::around(shape.side(), &figures);
        let step = (size - heavy) / frame.span;
        let [left, top] = [left + step * frame.inset[0], top + step * frame.inset[1]];
        let middle = |index: f32| heavy / 2.0 + index * step;
        let stroke = |[from, to]: [Point; 2], thickness: f32| {
            let [x, y] = [0, 1].map(|axis| middle(from[axis].min(to[axis])) - thickness / 2.0);
            let [width, height] =
                [0, 1].map(|axis| step * (to[axis] - from[axis]).abs() + thickness);
            Area { left: left + x, top: top + y, width, height }
        };
        let far = shape.side() as f32;
        let lines = (1..shape.side())
            .map(|line| line as f32)
            .flat_map(|at| [[[0.0, at], [far, at]], [[at, 0.0], [at, far]]]);
        self.fills.push((
            if is_large { BLACK } else { GREY },
            lines.map(|it| stroke(it, heavy / 3.5)).collect(),
        ));
        self.fills.push((BLACK, rules.walls().into_iter().map(|it| stroke(it, heavy)).collect()));
        let origin = [left + middle(0.0), top + middle(0.0)];
        self.figures.extend(figures.into_iter().map(|figure| Placed {
            figure,
            origin,
            scale: step,
        }));
        let (across, down) = shape.keypad();
        for cell in rules.marked_cells() - digits.filled() {
            for digit in rules.allowed(cell) {
                let within = |place: usize, places: usize| {
                    0.08 + 0.84 * (place as f32 + 0.5) / places as f32
                };
                let x = middle(cell.column() as f32 + within(digit.index() % across, across));
                let y = middle(cell.row() as f32 + within(digit.index() / across, down));
                let style = Type {
                    size: 0.8 * step / across as f32,
                    weight: Weight::Regular,
                    shade: BLACK,
                };
                self.centred(digit.symbol().into(), [left + x, top + y], style);
            }
        }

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
