//! The rule of 45: innies, outies, and the cages that they split.

use super::equation::Equation;
use super::sums::Known;
use crate::grid::{CellSet, DigitSet, House};
use crate::puzzle::{Balance, Position};
use crate::techniques::{Proof, Search, Technique, words};
use alloc::{format, string::String, vec::Vec};

/// A single cell counts as the easier technique when it comes from no more houses than this.
const FEW_HOUSES: usize = 3;
/// Of open cells, unless they all differ.
const MOST_CELLS: usize = 5;
const MOST_IN_A_DIFFERENCE: usize = 4;
/// With more cages, their sum is given without its terms.
const MOST_ADDED_ALOUD: usize = 8;

pub(crate) fn find(search: &mut Search) {
    let (position, technique) = (search.position, search.technique);
    let (rules, open) = (position.rules(), position.empty_cells());
    let is_wanted = |houses: &[House], cells: CellSet| match technique {
        Technique::Innie | Technique::Outie => houses.len() <= FEW_HOUSES && cells.len() == 1,
        Technique::InnieOutieDifference => (2..=MOST_IN_A_DIFFERENCE).contains(&cells.len()),
        _ => (1..=MOST_CELLS).contains(&cells.len()) || houses.len() == 1 && !cells.is_empty(),
    };
    let cages = rules.cages();
    for balance in rules.balances(open, is_wanted) {
        let (innies, outies) = (balance.innies & open, balance.outies & open);
        let cells = innies | outies;
        let split = cages.iter().find(|cage| cells.len() > 1 && cells.is_subset_of(cage.0));
        let fits = match technique {
            Technique::InnieOutieDifference => !innies.is_empty() && !outies.is_empty(),
            Technique::CageSplitting => split.is_some(),
            Technique::Innie | Technique::Innies => outies.is_empty() && split.is_none(),
            _ => innies.is_empty() && split.is_none(),
        };
        if !fits {
            continue;
        }
        let equation = Equation::new(position, balance.terms(), balance.total - balance.caged);
        let known = Known {
            equation: &equation,
            length: 4 * balance.houses.len() + 2 * balance.cells().len(),
            opening: &|| opening(position, &balance, equation.total, split.copied()),
        };
        if cells.len() == 1 {
            known.offer_answer(search);
        } else if equation.is_cage() {
            known.offer_combinations(search);
            known.offer_fit(search);
            known.offer_needed_digit(search);
        } else if cells.len() <= MOST_CELLS {
            known.offer_fit(search);
        }
    }
}

/// `rest` is what the open cells make, or by how much those inside exceed those outside.
fn opening(
    position: &Position,
    balance: &Balance,
    rest: i32,
    split: Option<(CellSet, i32)>,
) -> Proof {
    let (rules, open) = (position.rules(), position.empty_cells());
    let covered = (rules.cells_of_all(&balance.houses) - balance.innies) | balance.outies;
    let counted = rules.cages().into_iter().filter(|cage| cage.0.is_subset_of(covered));
    let terms: Vec<usize> = counted.map(|(_, total)| total as usize).collect();
    let mut sentences = Vec::from([totals(balance, &terms)]);
    let value = |cells: CellSet| -> usize {
        cells.iter().filter_map(|cell| position.grid().get(cell)).map(|it| it.value()).sum()
    };
    let [inside, outside] = [balance.innies, balance.outies].map(|cells| cells - open);
    if !outside.is_empty() {
        let (value, cells) = (value(outside), words::and(outside));
        sentences.push(format!("Of that sum, {value} lies outside, in {cells}."));
    }
    if !inside.is_empty() {
        let (value, cells) = (value(inside), words::and(inside));
        sentences.push(format!("Another {value} is placed inside, in {cells}."));
    }
    let [innies, outies] = [balance.innies, balance.outies].map(|cells| cells & open);
    sentences.push(outcome(innies, outies, rest));
    if let Some((cells, total)) = split {
        let first = words::and(cells.first());
        sentences.push(format!("This splits the {total} cage at {first}."));
    }
    let mut proof = Proof::as_written(sentences.join(" "));
    proof.pattern.cells = balance.cells();
    balance.houses.iter().fold(proof, |proof, &house| proof.on_house(house, DigitSet::EMPTY))
}

fn totals(balance: &Balance, terms: &[usize]) -> String {
    let (houses, total, caged) = (words::houses(&balance.houses), balance.total, balance.caged);
    let caged = match terms.len() {
        2..=MOST_ADDED_ALOUD => format!("{} = {caged}", words::added(terms)),
        _ => format!("{caged}"),
    };
    let (innies, has_both) =
        (words::and(balance.innies), !balance.outies.is_empty() && !balance.innies.is_empty());
    words::capitalised(&match (balance.houses.len(), balance.outies.is_empty()) {
        (1, _) if has_both => format!(
            "{houses} adds up to {total}, and the cages that cover all of it but {innies} to {caged}."
        ),
        _ if has_both => format!(
            "{houses} add up to {total}, and the cages that cover all of them but {innies} to {caged}."
        ),
        (1, true) => format!("{houses} adds up to {total}, and the cages within it to {caged}."),
        (_, true) => format!("{houses} add up to {total}, and the cages within them to {caged}."),
        (1, false) => {
            format!("{houses} adds up to {total}, and the cages that cover it to {caged}.")
        }
        _ => format!("{houses} add up to {total}, and the cages that cover them to {caged}."),
    })
}

fn outcome(innies: CellSet, outies: CellSet, rest: i32) -> String {
    let [inner, outer] = [innies, outies].map(words::and);
    match (innies.is_empty(), outies.is_empty(), rest) {
        (_, true, _) => format!("That leaves {rest} for {inner}."),
        (true, ..) => format!("The {rest} too many must lie outside, in {outer}."),
        (.., 0) => format!("What is left inside, in {inner}, equals what sticks out, in {outer}."),
        (.., 1..) => {
            format!(
                "What is left inside, in {inner}, is {rest} more than what sticks out, in {outer}."
            )
        }
        _ => format!(
            "What is left inside, in {inner}, is {} less than what sticks out, in {outer}.",
            -rest
        ),
    }
}
