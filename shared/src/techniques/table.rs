//! The one table of techniques, simplest first.

use super::{Search, forcing, intersections, singles, subsets};
use alloc::string::String;
use core::{fmt, str::FromStr};
use serde::{Deserialize, Serialize};

struct Row {
    name: &'static str,
    title: &'static str,
    rating: f32,
    family: Family,
    finder: fn(&mut Search),
}

macro_rules! techniques {
    ($($variant:ident: $name:literal, $title:literal, $rating:literal, $family:ident, $finder:expr;)+) => {
        /// Ordered by rank: an explanation tries them from the least up.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(into = "&'static str", try_from = "String")]
        pub enum Technique {
            $($variant),+
        }

        impl Technique {
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];
        }

        static ROWS: &[Row] = &[$(
            Row { name: $name, title: $title, rating: $rating, family: Family::$family, finder: $finder }
        ),+];
    };
}

techniques! {
    FullHouse: "full-house", "Full house", 1.0, Singles, singles::full_house;
    HiddenSingle: "hidden-single", "Hidden single", 1.2, Singles, singles::hidden;
    NakedSingle: "naked-single", "Naked single", 2.3, Singles, singles::naked;
    Pointing: "pointing", "Pointing", 2.6, Intersections, intersections::find;
    Claiming: "claiming", "Claiming", 2.8, Intersections, intersections::find;
    LockedPair: "locked-pair", "Locked pair", 3.0, Subsets, subsets::locked::<2>;
    NakedPair: "naked-pair", "Naked pair", 3.0, Subsets, subsets::naked::<2>;
    HiddenPair: "hidden-pair", "Hidden pair", 3.4, Subsets, subsets::hidden::<2>;
    LockedTriple: "locked-triple", "Locked triple", 3.6, Subsets, subsets::locked::<3>;
    NakedTriple: "naked-triple", "Naked triple", 3.6, Subsets, subsets::naked::<3>;
    XWing: "x-wing", "X-wing", 3.2, Fish, |_| {};
    HiddenTriple: "hidden-triple", "Hidden triple", 4.0, Subsets, subsets::hidden::<3>;
    Swordfish: "swordfish", "Swordfish", 3.8, Fish, |_| {};
    Skyscraper: "skyscraper", "Skyscraper", 6.6, SingleDigit, |_| {};
    TwoStringKite: "two-string-kite", "Two-string kite", 6.6, SingleDigit, |_| {};
    XyWing: "xy-wing", "XY-wing", 4.2, Wings, |_| {};
    XyzWing: "xyz-wing", "XYZ-wing", 4.4, Wings, |_| {};
    UniqueRectangle1: "unique-rectangle-1", "Unique rectangle, type 1", 4.5, Uniqueness, |_| {};
    UniqueRectangle2: "unique-rectangle-2", "Unique rectangle, type 2", 4.5, Uniqueness, |_| {};
    UniqueRectangle4: "unique-rectangle-4", "Unique rectangle, type 4", 4.5, Uniqueness, |_| {};
    BugPlusOne: "bug-plus-one", "BUG+1", 5.6, Uniqueness, |_| {};
    TurbotFish: "turbot-fish", "Turbot fish", 6.6, SingleDigit, |_| {};
    EmptyRectangle: "empty-rectangle", "Empty rectangle", 6.6, SingleDigit, |_| {};
    RemotePair: "remote-pair", "Remote pair", 6.6, Chains, |_| {};
    WWing: "w-wing", "W-wing", 7.1, Wings, |_| {};
    NakedQuad: "naked-quad", "Naked quad", 5.0, Subsets, subsets::naked::<4>;
    Jellyfish: "jellyfish", "Jellyfish", 5.2, Fish, |_| {};
    HiddenQuad: "hidden-quad", "Hidden quad", 5.4, Subsets, subsets::hidden::<4>;
    UniqueRectangle3: "unique-rectangle-3", "Unique rectangle, type 3", 4.6, Uniqueness, |_| {};
    UniqueRectangle5: "unique-rectangle-5", "Unique rectangle, type 5", 4.5, Uniqueness, |_| {};
    UniqueRectangle6: "unique-rectangle-6", "Unique rectangle, type 6", 6.6, Uniqueness, |_| {};
    HiddenRectangle: "hidden-rectangle", "Hidden rectangle", 7.1, Uniqueness, |_| {};
    AvoidableRectangle: "avoidable-rectangle", "Avoidable rectangle", 4.5, Uniqueness, |_| {};
    UniqueLoop: "unique-loop", "Unique loop", 4.6, Uniqueness, |_| {};
    Bug: "bug", "BUG", 5.7, Uniqueness, |_| {};
    FinnedXWing: "finned-x-wing", "Finned X-wing", 6.6, Fish, |_| {};
    SashimiXWing: "sashimi-x-wing", "Sashimi X-wing", 6.6, Fish, |_| {};
    SimpleColouring: "simple-colouring", "Simple colouring", 6.6, Colouring, |_| {};
    MultiColouring: "multi-colouring", "Multi-colouring", 6.7, Colouring, |_| {};
    FinnedSwordfish: "finned-swordfish", "Finned swordfish", 7.1, Fish, |_| {};
    SashimiSwordfish: "sashimi-swordfish", "Sashimi swordfish", 7.1, Fish, |_| {};
    XChain: "x-chain", "X-chain", 6.7, Chains, |_| {};
    XyChain: "xy-chain", "XY-chain", 7.1, Chains, |_| {};
    FinnedJellyfish: "finned-jellyfish", "Finned jellyfish", 7.5, Fish, |_| {};
    SashimiJellyfish: "sashimi-jellyfish", "Sashimi jellyfish", 7.5, Fish, |_| {};
    SueDeCoq: "sue-de-coq", "Sue de Coq", 7.2, AlmostLockedSets, |_| {};
    Aic: "aic", "Alternating inference chain", 7.2, Chains, |_| {};
    AlsXz: "als-xz", "ALS-XZ", 7.5, AlmostLockedSets, |_| {};
    AlignedPairExclusion: "aligned-pair-exclusion", "Aligned pair exclusion", 6.2, AlmostLockedSets, |_| {};
    GroupedAic: "grouped-aic", "Grouped chain", 7.8, Chains, |_| {};
    AlsXyWing: "als-xy-wing", "ALS-XY-wing", 8.0, AlmostLockedSets, |_| {};
    AlsChain: "als-chain", "ALS chain", 8.2, AlmostLockedSets, |_| {};
    DeathBlossom: "death-blossom", "Death blossom", 8.3, AlmostLockedSets, |_| {};
    AlignedTripleExclusion: "aligned-triple-exclusion", "Aligned triple exclusion", 7.5, AlmostLockedSets, |_| {};
    FrankenFish: "franken-fish", "Franken fish", 7.6, Fish, |_| {};
    MutantFish: "mutant-fish", "Mutant fish", 7.8, Fish, |_| {};
    Nishio: "nishio", "Nishio", 7.6, Forcing, forcing::find;
    Template: "template", "Template", 7.8, SingleDigit, |_| {};
    CellForcingChain: "cell-forcing-chain", "Cell forcing chain", 8.3, Forcing, forcing::find;
    RegionForcingChain: "region-forcing-chain", "Region forcing chain", 8.3, Forcing, forcing::find;
    DigitForcingChain: "digit-forcing-chain", "Digit forcing chain", 8.6, Forcing, forcing::find;
    DynamicForcingChain: "dynamic-forcing-chain", "Dynamic forcing chain", 9.0, Forcing, forcing::find;
    NestedForcingChain: "nested-forcing-chain", "Nested forcing chain", 10.5, Forcing, forcing::find;
}

impl Technique {
    fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    /// As in JSON and on the command line: `x-wing`.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// For a heading: `X-wing`.
    pub fn title(self) -> &'static str {
        self.row().title
    }

    /// Roughly what a puzzle that needs this technique rates on the Sudoku Explainer scale.
    pub fn typical_rating(self) -> f32 {
        self.row().rating
    }

    pub fn family(self) -> Family {
        self.row().family
    }

    pub(super) fn finder(self) -> fn(&mut Search) {
        self.row().finder
    }
}

impl fmt::Display for Technique {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no technique is called {0:?}")]
pub struct UnknownTechnique(String);

impl FromStr for Technique {
    type Err = UnknownTechnique;

    fn from_str(name: &str) -> Result<Self, UnknownTechnique> {
        let known = Self::ALL.iter().copied().find(|technique| technique.name() == name);
        known.ok_or_else(|| UnknownTechnique(name.into()))
    }
}

impl From<Technique> for &'static str {
    fn from(technique: Technique) -> Self {
        technique.name()
    }
}

impl TryFrom<String> for Technique {
    type Error = UnknownTechnique;

    fn try_from(name: String) -> Result<Self, UnknownTechnique> {
        name.parse()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Family {
    Singles,
    Intersections,
    Subsets,
    Fish,
    SingleDigit,
    Wings,
    Uniqueness,
    Colouring,
    Chains,
    AlmostLockedSets,
    Forcing,
}

impl Family {
    pub const ALL: [Self; 11] = [
        Self::Singles,
        Self::Intersections,
        Self::Subsets,
        Self::Fish,
        Self::SingleDigit,
        Self::Wings,
        Self::Uniqueness,
        Self::Colouring,
        Self::Chains,
        Self::AlmostLockedSets,
        Self::Forcing,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Singles => "Singles",
            Self::Intersections => "Intersections",
            Self::Subsets => "Subsets",
            Self::Fish => "Fish",
            Self::SingleDigit => "Single-digit patterns",
            Self::Wings => "Wings",
            Self::Uniqueness => "Uniqueness",
            Self::Colouring => "Colouring",
            Self::Chains => "Chains",
            Self::AlmostLockedSets => "Almost locked sets",
            Self::Forcing => "Forcing chains",
        }
    }

    /// Its techniques, simplest first.
    pub fn techniques(self) -> impl Iterator<Item = Technique> {
        Technique::ALL.iter().copied().filter(move |technique| technique.family() == self)
    }
}
