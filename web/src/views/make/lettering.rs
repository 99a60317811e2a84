//! Has the browser draw a title, in whatever script, for a PDF that has no font for it.

use leptos::prelude::document;
use print::Lettering;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Within what a phone allows a canvas. A wider title is squeezed.
const WIDEST: f64 = 8192.0;

#[wasm_bindgen]
extern "C" {
    type Ruler;
    type Metrics;

    #[wasm_bindgen(method, js_name = measureText)]
    fn measure(this: &Ruler, text: &str) -> Metrics;

    #[wasm_bindgen(method, getter)]
    fn width(this: &Metrics) -> f64;
}

pub fn draw(title: &str) -> Option<Lettering> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    // The marks make the line run in the direction of its first letter.
    let text = format!("\u{2068}{title}\u{2069}");
    // Ink may overhang the width that is measured.
    let overhang = Lettering::EM as f64 / 16.0;
    let font = format!("bold {}px Helvetica, Arial, sans-serif", Lettering::EM); // not said
    pen.set_font(&font);
    let length = pen.unchecked_ref::<Ruler>().measure(&text).width().clamp(1.0, WIDEST);
    let (width, height) = ((length + 2.0 * overhang).ceil(), Lettering::HEIGHT as f64);
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    pen.set_font(&font);
    pen.fill_text_with_max_width(&text, overhang, Lettering::BASELINE as f64, length).ok()?;
    let pixels = pen.get_image_data(0.0, 0.0, width, height).ok()?.data();
    let is_ink = |x: usize, y: usize| {
        let [_, green, _, opacity] =
            [0, 1, 2, 3].map(|it| pixels[4 * (y * width as usize + x) + it]);
        opacity > 127 && green < 160
    };
    Some(Lettering::new(width as usize, is_ink))
}
