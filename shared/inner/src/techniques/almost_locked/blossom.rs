//! Death blossom: each candidate of a stem cell locks a set, and every such set then holds one digit.

use super::{AlmostLocked, sets};
use crate::grid::{Candidate, Cell, CellSet, Digit, DigitSet};
use crate::message;
use crate::puzzle::Position;
use crate::techniques::chains::StrongLink;
use crate::techniques::{Beat, Effect, Proof, Role, Search, Strength};
use alloc::{vec, vec::Vec};

pub(in crate::techniques) fn find(search: &mut Search) {
    let position = search.position;
    let sets = sets(position, usize::MAX);
    let watchers: Vec<[CellSet; 16]> = sets.iter().map(|set| set.watchers(position)).collect();
    for Candidate { cell: target, digit } in position.all_candidates() {
        if search.memory.is_known_true(target.with(digit)) {
            continue;
        }
        // Were the target true, these sets would be locked, and would take candidates from others.
        let locked: Vec<usize> =
            (0..sets.len()).filter(|&set| watchers[set][digit.index()].contains(target)).collect();
        let mut taken = [CellSet::EMPTY; 16];
        for &set in &locked {
            for other in sets[set].digits.without(digit) {
                taken[other.index()] |= watchers[set][other.index()];
            }
        }
        for stem in position.empty_cells().without(target) {
            let options = position.candidates(stem);
            if options.len() < 2
                || !options.iter().all(|option| taken[option.index()].contains(stem))
            {
                continue;
            }
            let petal = |option: Digit| {
                let set =
                    locked.iter().find(|&&set| watchers[set][option.index()].contains(stem))?;
                Some((option, *set))
            };
            let petals: Vec<(Digit, usize)> = options.iter().filter_map(petal).collect();
            let victims = (petals.iter()).fold(position.places(digit), |cells, &(_, set)| {
                cells & watchers[set][digit.index()]
            });
            let petals: Vec<_> =
                petals.into_iter().map(|(option, set)| (option, sets[set])).collect();
            let length = petals.iter().map(|(_, set)| set.digits.len()).sum();
            search.offer(length, Effect::clear(digit, victims), || {
                prove(position, stem, digit, &petals)
            });
        }
    }
}

fn prove(position: &Position, stem: Cell, digit: Digit, petals: &[(Digit, AlmostLocked)]) -> Proof {
    let options = position.candidates(stem);
    let mut proof = Proof::default().on_cells(CellSet::of(stem));
    proof = proof.marking(position, options, CellSet::of(stem), Role::Extra);
    let mut homes = CellSet::EMPTY;
    for (option, set) in petals {
        let link @ StrongLink { off, on, .. } = StrongLink::in_set(position, set, *option, digit);
        homes |= on.cells;
        let outcome = match set.cells.single() {
            Some(_) => message!("chain-holds", cells = on.cells, digit),
            None => {
                proof.pattern.sets.push(set.cells);
                link.set_outcome(position, set.cells, proof.pattern.sets.len() - 1)
            }
        };
        proof.lines.push(message!("blossom-line", stem, option = *option, outcome).into());
        let beat = Beat::supposing([stem.with(*option)], Role::Extra)
            .marking(off.candidates(), Role::Off)
            .marking(on.candidates(), Role::On)
            .linking(vec![stem.with(*option)], off.candidates(), Strength::Weak)
            .linking(off.candidates(), on.candidates(), Strength::Strong);
        proof.pattern.beats.push(beat);
        proof = proof
            .on_cells(set.cells)
            .marking(position, DigitSet::of(digit), set.cells, Role::On)
            .marking(position, DigitSet::of(*option), set.cells, Role::Off)
            .marking(position, set.digits, set.cells, Role::Key)
            .linking(vec![stem.with(*option)], off.candidates(), Strength::Weak)
            .linking(off.candidates(), on.candidates(), Strength::Strong);
    }
    proof.then(message!("blossom", stem, options, cells = homes, digit)).then(message!(
        "chain-sees-ends",
        digit,
        grouped = true
    ))
}
