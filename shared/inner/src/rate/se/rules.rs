//! Sudoku Explainer's rules, in its order.

use super::{Removal, aligned, direct, grave, loops};
use crate::inference::CoverKind::{Claiming, Fish, Hidden, Naked, Pointing};
use crate::inference::{Branching, CoverKind, Effort, Form, Marks, Plan, Reach};
use crate::techniques::Technique as T;

pub(super) struct Rule {
    /// The least rating of a step.
    pub tenths: u8,
    pub technique: T,
    pub finder: Finder,
    /// From this rating on, later rules reach the same position at no higher rating.
    pub needless_from: u8,
}

pub(super) enum Finder {
    /// Fills cells, and says whether it filled any.
    Placing(fn(&mut Marks) -> bool),
    Cover(CoverKind),
    /// The finder of the rule's technique.
    Wing,
    Removing(fn(&Marks, &mut Effort) -> Option<Removal>),
    Chains(&'static Plan),
}

use Finder::{Chains, Cover, Placing, Removing, Wing};

const fn rule(tenths: u8, technique: T, finder: Finder) -> Rule {
    Rule { tenths, technique, finder, needless_from: u8::MAX }
}

const fn until(needless_from: u8, rule: Rule) -> Rule {
    Rule { needless_from, ..rule }
}

const fn dynamic(base: u8, reach: Reach) -> Plan {
    let forms = &[Form::Contradiction, Form::Either, Form::Cell, Form::Region];
    Plan::Branching(Branching { reach, forms, base, least_candidates: 2 })
}

const NISHIO: Plan = Plan::Branching(Branching {
    reach: Reach::NISHIO,
    forms: &[Form::Contradiction],
    base: 75,
    least_candidates: 2,
});
const MULTIPLE: Plan = Plan::Branching(Branching {
    reach: Reach::STATIC,
    forms: &[Form::Cell, Form::Region],
    base: 80,
    least_candidates: 3,
});
const DYNAMIC: Plan = dynamic(85, Reach::DYNAMIC);
const DYNAMIC_PLUS: Plan = dynamic(90, Reach::PLUS);
const LEVEL_2: Plan = dynamic(95, Reach::nesting(&[Plan::Alternating]));
const LEVEL_3: Plan = dynamic(100, Reach::nesting(&[Plan::Alternating, MULTIPLE]));
const LEVEL_4: Plan = dynamic(105, Reach::nesting(&[DYNAMIC]));
const LEVEL_5: Plan = dynamic(110, Reach::nesting(&[DYNAMIC, LEVEL_2]));

pub(super) static RULES: [Rule; 34] = [
    until(15, rule(10, T::FullHouse, Placing(direct::full_houses))),
    until(15, rule(12, T::HiddenSingle, Placing(direct::hidden_singles::<false>))),
    rule(15, T::HiddenSingle, Placing(direct::hidden_singles::<true>)),
    until(26, rule(17, T::Pointing, Placing(|marks| direct::locked(marks, Pointing)))),
    until(28, rule(19, T::Claiming, Placing(|marks| direct::locked(marks, Claiming)))),
    until(34, rule(20, T::HiddenPair, Placing(direct::hidden_subset::<2>))),
    rule(23, T::NakedSingle, Placing(direct::naked_singles)),
    until(40, rule(25, T::HiddenTriple, Placing(direct::hidden_subset::<3>))),
    rule(26, T::Pointing, Cover(Pointing)),
    rule(28, T::Claiming, Cover(Claiming)),
    rule(30, T::NakedPair, Cover(Naked(2))),
    rule(32, T::XWing, Cover(Fish(2))),
    rule(34, T::HiddenPair, Cover(Hidden(2))),
    rule(36, T::NakedTriple, Cover(Naked(3))),
    rule(38, T::Swordfish, Cover(Fish(3))),
    rule(40, T::HiddenTriple, Cover(Hidden(3))),
    rule(42, T::XyWing, Wing),
    rule(44, T::XyzWing, Wing),
    rule(45, T::UniqueRectangle1, Removing(loops::find)),
    rule(50, T::NakedQuad, Cover(Naked(4))),
    rule(52, T::Jellyfish, Cover(Fish(4))),
    rule(54, T::HiddenQuad, Cover(Hidden(4))),
    rule(56, T::BugPlusOne, Removing(grave::find)),
    rule(62, T::AlignedPairExclusion, Removing(aligned::pair)),
    rule(65, T::XChain, Chains(&Plan::Alternating)),
    rule(75, T::AlignedTripleExclusion, Removing(aligned::triple)),
    rule(75, T::Nishio, Chains(&NISHIO)),
    rule(80, T::CellForcingChain, Chains(&MULTIPLE)),
    rule(85, T::DynamicForcingChain, Chains(&DYNAMIC)),
    rule(90, T::DynamicForcingChain, Chains(&DYNAMIC_PLUS)),
    rule(95, T::NestedForcingChain, Chains(&LEVEL_2)),
    rule(100, T::NestedForcingChain, Chains(&LEVEL_3)),
    rule(105, T::NestedForcingChain, Chains(&LEVEL_4)),
    rule(110, T::NestedForcingChain, Chains(&LEVEL_5)),
];
