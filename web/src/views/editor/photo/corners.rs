//! Four corners to drag over the whole picture.

use super::pixels::Pixels;
use crate::frame::say;
use leptos::{ev, html, prelude::*};
use workers::protocol::photo::Corners;

/// The shares of the picture by which an arrow key moves a corner, alone and with Shift.
const NUDGES: [f32; 2] = [0.005, 0.05];

/// A square in the middle of a picture whose width over its height is `aspect`.
pub fn centred(aspect: f32) -> Corners {
    let (across, down) = (0.4 / aspect.max(1.0), 0.4 * aspect.min(1.0));
    [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]]
        .map(|[x, y]: [f32; 2]| [0.5 + x * across, 0.5 + y * down])
}

pub fn framing(whole: Pixels, corners: RwSignal<Corners>) -> AnyView {
    let frame = NodeRef::<html::Div>::new();
    let outline = move || corners.get().map(|[x, y]| format!("{x},{y}")).join(" ");
    view! {
        <div class="framing" node_ref=frame style=("--aspect", whole.aspect().to_string())>
            {whole.clone().view(say!("editor-picture-whole"))}
            <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
                <polygon points=outline />
            </svg>
            {(0..4).map(|index| handle(index, corners, frame)).collect_view()}
        </div>
    }
    .into_any()
}

fn handle(index: usize, corners: RwSignal<Corners>, frame: NodeRef<html::Div>) -> AnyView {
    let place = move || corners.get_untracked()[index];
    let put = move |to: [f32; 2]| corners.write()[index] = to.map(|share| share.clamp(0.0, 1.0));
    let under = move |event: &ev::PointerEvent| {
        let bounds = frame.get_untracked()?.get_bounding_client_rect();
        let x = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        let y = (f64::from(event.client_y()) - bounds.top()) / bounds.height();
        Some([x as f32, y as f32])
    };
    // From the pointer to the corner, so that a finger need not cover the spot.
    let grip = StoredValue::new(None::<[f32; 2]>);
    let grab = move |event: ev::PointerEvent| {
        let _ = event_target::<web_sys::Element>(&event).set_pointer_capture(event.pointer_id());
        grip.set_value(under(&event).map(|[x, y]| [place()[0] - x, place()[1] - y]));
    };
    let drag = move |event: ev::PointerEvent| {
        if let (Some([across, down]), Some([x, y])) = (grip.get_value(), under(&event)) {
            put([x + across, y + down]);
        }
    };
    let nudge = move |event: ev::KeyboardEvent| {
        let ([x, y], by) = (place(), NUDGES[usize::from(event.shift_key())]);
        put(match event.key().as_str() {
            "ArrowLeft" => [x - by, y],
            "ArrowRight" => [x + by, y],
            "ArrowUp" => [x, y - by],
            "ArrowDown" => [x, y + by],
            _ => return,
        });
        event.prevent_default();
    };
    let per_cent = move |axis: usize| format!("{}%", corners.get()[index][axis] * 100.0);
    view! {
        <button
            aria-label=say!("editor-picture-corner", number = index + 1)
            aria-description=say!("editor-picture-corner-keys")
            style=("left", move || per_cent(0))
            style=("top", move || per_cent(1))
            on:pointerdown=grab
            on:pointermove=drag
            on:lostpointercapture=move |_| _ = grip.try_set_value(None)
            on:keydown=nudge
        ></button>
    }
    .into_any()
}
