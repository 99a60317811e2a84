//! Tells givens from entries: first print from handwriting, and then one style of print from another.

use super::encoding::CELLS;
use super::guess::Guess;
use super::ink::{Ink, Inks};
use super::settle::FEWEST_GIVENS;
use super::styles;

/// The log odds of what is beyond reasonable doubt.
pub const CERTAIN: f32 = 9.0;

/// For each cell, the log odds that its digit, if it has one, is a given.
pub fn odds_of_givens(guesses: &[Guess], inks: &Inks) -> Vec<f32> {
    let digits: Vec<usize> = (0..CELLS).filter(|&cell| guesses[cell].has_digit()).collect();
    let odds_of_print = if inks.is_screenshot { on_a_screen } else { on_paper };
    let mut odds: Vec<f32> =
        (0..CELLS).map(|cell| odds_of_print(cell, &digits, guesses, &inks.cells)).collect();
    let mut printed: Vec<usize> = digits.iter().copied().filter(|&it| odds[it] > 0.0).collect();
    if printed.len() < FEWEST_GIVENS / 2 {
        // The givens too are handwritten, or in a font that looks so.
        let unless_inks_differ = if inks.is_screenshot { CERTAIN } else { 1.0 };
        digits.iter().for_each(|&cell| odds[cell] = unless_inks_differ);
        printed = digits;
    }
    for (cell, by_style) in styles::odds_of_givens(&printed, guesses, inks) {
        odds[cell] = odds[cell].min(by_style);
    }
    odds
}

/// Digits that look alike were most likely made alike, and print always has company.
fn on_paper(cell: usize, digits: &[usize], guesses: &[Guess], inks: &[Ink]) -> f32 {
    let (mut printed, mut handwritten) = (0.1, 0.3);
    for &other in digits.iter().filter(|&&other| other != cell) {
        let (likeness, odds) =
            (likeness(&inks[cell], &inks[other]), guesses[other].odds_of_print());
        printed += likeness * chance(odds);
        handwritten += likeness * chance(-odds);
    }
    guesses[cell].odds_of_print() + (printed / handwritten).ln()
}

/// From 1 for the same ink down to 0.
fn likeness(a: &Ink, b: &Ink) -> f32 {
    let gaps = [
        (a.contrast().max(1.0) / b.contrast().max(1.0)).ln() / 0.12,
        (a.colour[1] - b.colour[1]).hypot(a.colour[2] - b.colour[2]) / 8.0,
        (a.weight.max(1e-3) / b.weight.max(1e-3)).ln() / 0.15,
        (a.height / b.height).ln() / 0.12,
    ];
    (-0.5 * gaps.iter().map(|gap| gap * gap).sum::<f32>()).exp()
}

/// An odd font can make every 7 look handwritten. It is another font only if some other 7 does not.
fn on_a_screen(cell: usize, digits: &[usize], guesses: &[Guess], _: &[Ink]) -> f32 {
    let (own, digit) = (guesses[cell].odds_of_print(), guesses[cell].digit());
    let twins = digits.iter().map(|&other| &guesses[other]).filter(|it| it.digit() == digit);
    let most_printed = twins.map(Guess::odds_of_print).fold(own, f32::max);
    let is_another_font = own < 0.0 && most_printed > 0.0 && most_printed - own > 4.0;
    match is_another_font {
        true => own - most_printed.min(3.0),
        false if guesses[cell].has_digit() => CERTAIN,
        false => own,
    }
}

/// From log odds.
pub fn chance(odds: f32) -> f32 {
    1.0 / (1.0 + (-odds).exp())
}
