//! The controls under the player's thumb.

use super::hints::Hints;
use super::settings::DIGIT_FIRST;
use super::table::Table;
use crate::board::COLOUR_NAMES;
use crate::frame::{Choice, Icon};
use leptos::prelude::*;
use shared::game::{Act, Move, Tool};
use shared::grid::Digit;

pub const TOOL_NAMES: [&str; 4] = ["Digit", "Corner", "Centre", "Colour"];

/// An icon over a small name.
#[component]
pub fn ToolButton(
    icon: Icon,
    name: &'static str,
    #[prop(into)] on_press: Callback<()>,
    #[prop(optional)] class: &'static str,
    #[prop(optional)] title: Option<&'static str>,
    #[prop(into, optional)] pressed: Option<Signal<bool>>,
    /// Not `disabled`, which would drop the keyboard's focus.
    #[prop(into, optional)]
    idle: Signal<bool>,
) -> impl IntoView {
    view! {
        <button
            class=format!("tool {class}")
            title=title
            aria-pressed=move || pressed.map(|pressed| pressed.get().to_string())
            aria-disabled=move || idle.get().then_some("true")
            on:click=move |_| on_press.run(())
        >
            {icon.view()}
            {name}
        </button>
    }
    .into_any()
}

fn digit_key(table: Table, digit: Digit) -> AnyView {
    let colour =
        move || COLOUR_NAMES.get(digit.index()).filter(|_| table.tool.get() == Tool::Colour);
    let left = Memo::new(move |_| {
        let entered = table.sheet.read().grid().entries().filter(|it| it.digit == digit).count();
        table.shape.side().saturating_sub(entered)
    });
    let press = move |_| {
        if untrack(|| DIGIT_FIRST.is_on() || table.selection.get().cells.is_empty()) {
            table.armed.update(|armed| *armed = (*armed != Some(digit)).then_some(digit));
        } else {
            table.armed.set(None);
            table.write(table.tool.get_untracked(), digit);
        }
    };
    let pressed = move || {
        let armed = table.armed.get() == Some(digit);
        (armed || DIGIT_FIRST.is_on()).then(|| armed.to_string())
    };
    view! {
        <button
            class=move || colour().map(|_| format!("colour-{digit}"))
            data-left=left
            aria-label=move || colour().map_or(digit.to_string(), |name| format!("{digit} {name}"))
            aria-description=move || format!("{} left", left.get())
            aria-pressed=pressed
            disabled=move || !table.tool.get().digits(table.shape).contains(digit)
            on:click=press
        >
            {digit.to_string()}
        </button>
    }
    .into_any()
}

#[component]
pub fn Pad(table: Table, hints: Hints) -> impl IntoView {
    let automatic = Signal::derive(move || table.sheet.read().is_automatic());
    let switch_order = move || {
        DIGIT_FIRST.set(!untrack(|| DIGIT_FIRST.is_on()));
        table.armed.set(None);
    };
    view! {
        <div
            class="pad"
            role="group"
            aria-label="Digits"
            data-side=table.shape.side()
            data-tool=move || TOOL_NAMES[table.tool.get() as usize]
        >
            {table.shape.digits().iter().map(|digit| digit_key(table, digit)).collect_view()}
        </div>
        <div class="modes">
            <Choice
                label="Tool"
                options=TOOL_NAMES.map(String::from).to_vec()
                chosen=Signal::derive(move || table.tool.get() as usize)
                on_choose=move |index: usize| table.tool.set(Tool::ALL[index])
            />
            <ToolButton
                icon=Icon::Several
                name="Several"
                title="Each tap adds a cell to the selection"
                pressed=Signal::derive(move || table.selection.get().additive)
                on_press=move || table.selection.update(|selection| selection.additive ^= true)
            />
            <ToolButton
                icon=Icon::Stamp
                name="Digit first"
                title="Choose a digit, then tap the cells for it"
                pressed=Signal::derive(|| DIGIT_FIRST.is_on())
                on_press=switch_order
            />
        </div>
        <div class="tools">
            <ToolButton
                icon=Icon::Undo
                name="Undo"
                idle=Signal::derive(move || !table.game.read().can_undo())
                on_press=move || table.act(Act::Undo(1))
            />
            <ToolButton
                icon=Icon::Redo
                name="Redo"
                idle=Signal::derive(move || !table.game.read().can_redo())
                on_press=move || table.act(Act::Redo)
            />
            <ToolButton icon=Icon::Erase name="Erase" on_press=move || table.erase() />
            <ToolButton
                icon=Icon::Marks
                name="Auto"
                title="Automatic candidates"
                pressed=automatic
                on_press=move || table.act(Act::Move(Move::Automatic(!automatic.get_untracked())))
            />
            <ToolButton icon=Icon::Hint name="Hint" class="wide glow" on_press=move || hints.advance() />
            <ToolButton
                icon=Icon::Spark
                name="Solve"
                class="wide primary"
                title="Watch the network solve this puzzle. Your game is kept."
                on_press=move || table.show_network()
            />
        </div>
    }
    .into_any()
}
