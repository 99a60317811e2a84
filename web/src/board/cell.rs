//! How one cell looks and is spoken.

use super::CellFace;
use shared::grid::{Candidate, Cell, Digit, DigitSet, Shape};
use shared::puzzle::Rules;
use shared::techniques::{Role, Step};

pub const COLOUR_NAMES: [&str; 9] =
    ["yellow", "green", "blue", "pink", "orange", "purple", "teal", "red", "grey"];
const CORNER_PLACES: usize = 8;

#[derive(Clone, PartialEq)]
pub(super) struct Drawn {
    pub class: String,
    pub heat: String,
    pub label: String,
    /// Made of digits and class names alone, never of outside text.
    pub html: String,
}

/// A candidate's part in a step: its class, and how that is spoken.
type Part = (&'static str, &'static str);
const PLACED: Part = ("placed", "goes here");
const REMOVED: Part = ("removed", "is removed");

pub(super) fn part_of(role: Role) -> Part {
    match role {
        Role::Key => ("key", "in the pattern"),
        Role::Extra => ("extra", "the exception"),
        Role::On => ("on", "on"),
        Role::Off => ("off", "off"),
    }
}

/// Conclusions come first, since a candidate is drawn as the first part that it has.
fn parts_in(step: &Step, cell: Cell) -> Vec<(Digit, Part)> {
    let placed = step.place.iter().map(|&candidate| (candidate, PLACED));
    let removed = step.remove.iter().map(|&candidate| (candidate, REMOVED));
    let marks = step.pattern.marks.iter().map(|mark| (mark.candidate, part_of(mark.role)));
    let mut parts: Vec<(Digit, Part)> = Vec::new();
    for (Candidate { cell: home, digit }, part) in placed.chain(removed).chain(marks) {
        if home == cell && parts.iter().all(|&(other, _)| other != digit) {
            parts.push((digit, part));
        }
    }
    parts
}

pub(super) fn draw(rules: &Rules, cell: Cell, face: &CellFace, step: Option<&Step>) -> Drawn {
    let parts = step.map(|step| parts_in(step, cell)).unwrap_or_default();
    let pattern = step.map(|step| &step.pattern);
    let within = |houses: &[_]| houses.iter().any(|&house| rules.cells_of(house).contains(cell));
    let matters = pattern.is_some_and(|pattern| pattern.cells.contains(cell));
    let flags = [
        (" given", face.given),
        (" wrong", face.wrong),
        (" clash", face.clash),
        (" shaded", face.shaded),
        (" heated", face.heat.is_some()),
        (" lit", face.digit.is_some_and(|digit| face.lit.contains(digit))),
        (" in-house", pattern.is_some_and(|each| within(&each.base) || within(&each.cover))),
        (" matters", matters),
        (" target", parts.first().is_some_and(|&(_, part)| part == PLACED)),
    ];
    let mut class = String::from("cell");
    class.extend(flags.iter().filter(|(_, on)| *on).map(|(name, _)| *name));
    if let Some(colour) = face.colour {
        class += &format!(" colour-{colour}");
    }
    let heat = face.heat.map(|heat| format!("{}%", (heat.clamp(0.0, 1.0) * 100.0) as u8));
    Drawn {
        class,
        heat: heat.unwrap_or_default(),
        label: label(cell, face, &parts, matters),
        html: face
            .digit
            .map_or_else(|| marks(rules.shape(), face, &parts), |digit| digit.to_string()),
    }
}

fn marks(shape: Shape, face: &CellFace, parts: &[(Digit, Part)]) -> String {
    let mark = |digit: Digit, class: &str| {
        let lit = if face.lit.contains(digit) { " lit" } else { "" };
        format!(r#"<i class="{class}{lit}" data-digit="{digit}"></i>"#)
    };
    let group = |class: &str, marks: String| {
        if marks.is_empty() {
            return marks;
        }
        format!(r#"<span class="{class}" aria-hidden="true">{marks}</span>"#)
    };
    let plain = |digits: DigitSet| digits.iter().map(|digit| mark(digit, "")).collect();

    if let ([(digit, PLACED)], true) = (parts, face.candidates.is_empty()) {
        return group("answer", mark(*digit, ""));
    }
    let bare = face.candidates.is_empty() && parts.is_empty();
    if bare && face.corner.len() <= CORNER_PLACES {
        let centre = if face.centre.len() > 4 { "centre crowded" } else { "centre" };
        return group("corner", plain(face.corner)) + &group(centre, plain(face.centre));
    }
    if parts.is_empty() && face.corner.is_empty() {
        let sheet = |class, digits| as_text(shape, class, digits);
        return sheet("sheet", face.candidates - face.lit)
            + &sheet("sheet lit", face.candidates & face.lit);
    }
    let slot = |digit: Digit| {
        if let Some((_, (class, _))) = parts.iter().find(|&&(other, _)| other == digit) {
            mark(digit, class)
        } else if face.corner.contains(digit) {
            mark(digit, "noted")
        } else if face.candidates.contains(digit) {
            mark(digit, "")
        } else {
            "<i></i>".into()
        }
    };
    group("keypad", shape.digits().iter().map(slot).collect())
}

/// Plain candidates as one text, set out by tabs. A move redraws up to 20 cells, and this is
/// several times quicker to lay out than an element for each digit.
fn as_text(shape: Shape, class: &str, digits: DigitSet) -> String {
    if digits.is_empty() {
        return String::new();
    }
    let mut text = String::new();
    for digit in shape.digits() {
        text.extend(digits.contains(digit).then(|| digit.symbol()));
        text.push(if (digit.index() + 1).is_multiple_of(shape.keypad().0) { '\n' } else { '\t' });
    }
    format!(r#"<span class="{class}" aria-hidden="true" data-digits="{}"></span>"#, text.trim_end())
}

pub(super) fn label(cell: Cell, face: &CellFace, parts: &[(Digit, Part)], matters: bool) -> String {
    let mut words = vec![face.digit.map_or("empty".into(), |digit| digit.to_string())];
    let states = [("given", face.given), ("wrong", face.wrong), ("clashes", face.clash)];
    words.extend(states.iter().filter(|(_, on)| *on).map(|(word, _)| word.to_string()));
    words.push(format!("row {}, column {}", cell.row() + 1, cell.column() + 1));
    if face.digit.is_none() {
        let kinds = [
            ("candidates", face.candidates),
            ("corner marks", face.corner),
            ("centre marks", face.centre),
        ];
        for (kind, digits) in kinds.into_iter().filter(|(_, digits)| !digits.is_empty()) {
            words.push(digits.iter().fold(kind.into(), |list, digit| format!("{list} {digit}")));
        }
    }
    words.extend(face.colour.and_then(|it| COLOUR_NAMES.get(it.index())).map(|it| it.to_string()));
    words.extend(parts.iter().map(|(digit, (_, spoken))| format!("{digit} {spoken}")));
    words.extend((matters && parts.is_empty()).then(|| "in the pattern".into()));
    words.extend((!face.note.is_empty()).then(|| face.note.clone()));
    words.join(", ")
}
