//! The figures of a puzzle's rules, in a PDF's operators.

use super::drawing::{BLACK, Placed, Text, Type, colour_of, rounded, shade_of};
use super::fonts::Weight;
use pdf_writer::Content;
use pdf_writer::types::{LineCapStyle, LineJoinStyle};
use shared::puzzle::figure::{DASHES, Figure, LABEL_SIZE, Pen, Point, TEXT_SIZE, Tone};

/// How far along its tangents the control points of a quarter circle lie.
const QUARTER_CIRCLE: f32 = 0.5523;

fn on_page(placed: &Placed, point: Point) -> Point {
    [0, 1].map(|axis| placed.origin[axis] + placed.scale * point[axis])
}

/// All of a figure but its text.
pub fn paint(content: &mut Content, placed: &Placed, page_height: f32) {
    let at = |point: Point| {
        let [x, y] = on_page(placed, point);
        [x, page_height - y].map(rounded)
    };
    let trace = |content: &mut Content, points: &[Point]| {
        for (index, [x, y]) in points.iter().copied().map(at).enumerate() {
            if index == 0 {
                content.move_to(x, y)
            } else {
                content.line_to(x, y)
            };
        }
    };
    let (fill, pen) = match placed.figure {
        Figure::Line(_, pen) => (None, Some(pen)),
        Figure::Loops(_, fill, pen) | Figure::Disc(_, _, fill, pen) => (fill, pen),
        Figure::Label(..) => (Some(Tone::White), None),
        Figure::Number(..) | Figure::Text(..) => return,
    };
    let grey = |tone| rounded(f32::from(shade_of(tone)) / 255.0);
    let rgb = |tone| colour_of(tone).map(|part| rounded(f32::from(part) / 255.0));
    content.save_state();
    match fill.map(|tone| (tone, rgb(tone))) {
        Some((Tone::Hued(_), [red, green, blue])) => content.set_fill_rgb(red, green, blue),
        _ => content.set_fill_gray(fill.map_or(0.0, grey)),
    };
    if let Some(Pen { tone, width, is_dashed }) = pen {
        match (tone, rgb(tone)) {
            (Tone::Hued(_), [red, green, blue]) => content.set_stroke_rgb(red, green, blue),
            _ => content.set_stroke_gray(grey(tone)),
        };
        content.set_line_width(rounded(width * placed.scale));
        match is_dashed {
            true => {
                content.set_dash_pattern(DASHES.map(|length| rounded(length * placed.scale)), 0.0)
            }
            false => {
                content.set_line_cap(LineCapStyle::RoundCap).set_line_join(LineJoinStyle::RoundJoin)
            }
        };
    }
    match &placed.figure {
        Figure::Line(points, _) => trace(content, points),
        Figure::Loops(loops, ..) => loops.iter().for_each(|points| {
            trace(content, points);
            content.close_path();
        }),
        &Figure::Disc([x, y], radius, ..) => {
            let point = |[dx, dy]: Point, [ex, ey]: Point, lean: f32| {
                at([x + radius * (dx + lean * ex), y + radius * (dy + lean * ey)])
            };
            trace(content, &[[x + radius, y]]);
            for pair in [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0], [1.0, 0.0]].windows(2) {
                let [x1, y1] = point(pair[0], pair[1], QUARTER_CIRCLE);
                let ([x2, y2], [x3, y3]) =
                    (point(pair[1], pair[0], QUARTER_CIRCLE), point(pair[1], pair[0], 0.0));
                content.cubic_to(x1, y1, x2, y2, x3, y3);
            }
        }
        Figure::Label(cell, text) => {
            let ([x, y], [width, height], _) = Figure::label_place(*cell, text);
            trace(content, &[[x, y], [x + width, y], [x + width, y + height], [x, y + height]]);
        }
        Figure::Number(..) | Figure::Text(..) => {}
    }
    match (fill, pen) {
        (Some(_), Some(_)) => content.fill_nonzero_and_stroke(),
        (Some(_), None) => content.fill_nonzero(),
        (None, _) => content.stroke(),
    };
    content.restore_state();
}

pub fn writing(placed: &Placed) -> Option<Text> {
    let below = |&[x, y]: &Point, size: f32| [x, y + 0.35 * size];
    let (content, start, size, shade) = match &placed.figure {
        Figure::Label(cell, text) => (text, Figure::label_place(*cell, text).2, LABEL_SIZE, BLACK),
        Figure::Number(point, text, tone) => {
            (text, below(point, LABEL_SIZE), LABEL_SIZE, shade_of(*tone))
        }
        Figure::Text(point, text) => (text, below(point, TEXT_SIZE), TEXT_SIZE, BLACK),
        _ => return None,
    };
    let ([x, baseline], size) = (on_page(placed, start), size * placed.scale);
    Some(Text {
        content: content.clone(),
        x,
        baseline,
        is_centred: !matches!(placed.figure, Figure::Label(..)),
        style: Type { size, weight: Weight::Regular, shade },
    })
}
