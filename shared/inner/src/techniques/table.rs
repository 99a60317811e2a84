//! The one table of techniques, simplest first.

use super::almost_locked::{self, aligned, blossom, sue_de_coq};
use super::fish::{self, Kind};
use super::variants::{cages, forty_five, layouts, lines};
use super::{
    Needs, Search, chains, colouring, forcing, intersections, single_digit, singles, subsets,
};
use super::{templates, uniqueness, wings};

use alloc::string::String;
use core::{fmt, str::FromStr};
use serde::{Deserialize, Serialize};

struct Row {
    name: &'static str,
    title: &'static str,
    rating: Option<f32>,
    family: Family,
    needs: Needs,
}

macro_rules! techniques {
    ($($variant:ident: $name:literal, $title:literal, $rating:expr, $family:ident, $needs:ident, $finder:expr;)+) => {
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
            Row { name: $name, title: $title, rating: $rating, family: Family::$family, needs: Needs::$needs }
        ),+];

        /// Apart from the rows, so that a program that only names techniques links no finder.
        static FINDERS: &[fn(&mut Search)] = &[$($finder),+];
    };
}

techniques! {
    FullHouse: "full-house", "Full house", Some(1.0), Singles, Any, singles::full_house;
    HiddenSingle: "hidden-single", "Hidden single", Some(1.2), Singles, Any, singles::hidden;
    NakedSingle: "naked-single", "Naked single", Some(2.3), Singles, Any, singles::naked;
    CageSum: "cage-sum", "Last cell of a cage", None, Killer, Cages, cages::find;
    Innie: "innie", "Innie", None, Killer, Cages, forty_five::find;
    Outie: "outie", "Outie", None, Killer, Cages, forty_five::find;
    CageCombination: "cage-combination", "Cage combination", None, Killer, Cages, cages::find;
    CageFit: "cage-fit", "Cage fit", None, Killer, Cages, cages::find;
    Thermometer: "thermometer", "Thermometer", None, Variants, Thermometers, lines::find;
    KropkiDot: "kropki-dot", "Kropki dot", None, Variants, Dots, lines::find;
    ArrowSum: "arrow-sum", "Arrow sum", None, Variants, Arrows, lines::find;
    Pointing: "pointing", "Pointing", Some(2.6), Intersections, Any, intersections::find;
    Claiming: "claiming", "Claiming", Some(2.8), Intersections, Any, intersections::find;
    CageMustHold: "cage-must-hold", "Digit that a cage must hold", None, Killer, Cages, cages::find;
    CommonPeer: "common-peer", "Common peer", None, Variants, OtherPeers, layouts::common_peer;
    LockedPair: "locked-pair", "Locked pair", Some(3.0), Subsets, Any, subsets::locked::<2>;
    NakedPair: "naked-pair", "Naked pair", Some(3.0), Subsets, Any, subsets::naked::<2>;
    HiddenPair: "hidden-pair", "Hidden pair", Some(3.4), Subsets, Any, subsets::hidden::<2>;
    HiddenWindow: "hidden-window", "Hidden window", None, Variants, Windows, layouts::hidden_window;
    LawOfLeftovers: "law-of-leftovers", "Law of leftovers", None, Variants, Regions, layouts::leftovers;
    CageSplitting: "cage-splitting", "Cage splitting", None, Killer, Cages, forty_five::find;
    Innies: "innies", "Sum of innies", None, Killer, Cages, forty_five::find;
    Outies: "outies", "Sum of outies", None, Killer, Cages, forty_five::find;
    LockedTriple: "locked-triple", "Locked triple", Some(3.6), Subsets, Any, subsets::locked::<3>;
    NakedTriple: "naked-triple", "Naked triple", Some(3.6), Subsets, Any, subsets::naked::<3>;
    CageOverlap: "cage-overlap", "Cage and house overlap", None, Killer, Cages, cages::find;
    CageConflict: "cage-conflict", "Cage conflict", None, Killer, Cages, cages::find;
    XWing: "x-wing", "X-wing", Some(3.2), Fish, Any, |search| fish::find(search, Kind::Basic, 2..=2);
    HiddenTriple: "hidden-triple", "Hidden triple", Some(4.0), Subsets, Any, subsets::hidden::<3>;
    Swordfish: "swordfish", "Swordfish", Some(3.8), Fish, Any, |search| fish::find(search, Kind::Basic, 3..=3);
    InnieOutieDifference: "innie-outie-difference", "Innie and outie difference", None, Killer, Cages, forty_five::find;
    Skyscraper: "skyscraper", "Skyscraper", Some(6.6), SingleDigit, Any, single_digit::find;
    TwoStringKite: "two-string-kite", "Two-string kite", Some(6.6), SingleDigit, Any, single_digit::find;
    XyWing: "xy-wing", "XY-wing", Some(4.2), Wings, Any, wings::pivoted::<2>;
    XyzWing: "xyz-wing", "XYZ-wing", Some(4.4), Wings, Any, wings::pivoted::<3>;
    UniqueRectangle1: "unique-rectangle-1", "Unique rectangle, type 1", Some(4.5), Uniqueness, PlainBoxes, uniqueness::unique_rectangle;
    UniqueRectangle2: "unique-rectangle-2", "Unique rectangle, type 2", Some(4.5), Uniqueness, PlainBoxes, uniqueness::unique_rectangle;
    UniqueRectangle5: "unique-rectangle-5", "Unique rectangle, type 5", Some(4.5), Uniqueness, PlainBoxes, uniqueness::unique_rectangle;
    UniqueRectangle4: "unique-rectangle-4", "Unique rectangle, type 4", Some(4.5), Uniqueness, PlainBoxes, uniqueness::unique_rectangle;
    BugPlusOne: "bug-plus-one", "BUG+1", Some(5.6), Uniqueness, PlainBoxes, uniqueness::bug;
    TurbotFish: "turbot-fish", "Turbot fish", Some(6.6), SingleDigit, Any, single_digit::find;
    EmptyRectangle: "empty-rectangle", "Empty rectangle", Some(6.6), SingleDigit, Any, single_digit::find;
    RemotePair: "remote-pair", "Remote pair", Some(6.6), Chains, Any, chains::remote_pair;
    WWing: "w-wing", "W-wing", Some(7.1), Wings, Any, wings::w_wing;
    NakedQuad: "naked-quad", "Naked quad", Some(5.0), Subsets, Any, subsets::naked::<4>;
    Jellyfish: "jellyfish", "Jellyfish", Some(5.2), Fish, Any, |search| fish::find(search, Kind::Basic, 4..=4);
    HiddenQuad: "hidden-quad", "Hidden quad", Some(5.4), Subsets, Any, subsets::hidden::<4>;
    UniqueRectangle3: "unique-rectangle-3", "Unique rectangle, type 3", Some(4.6), Uniqueness, PlainBoxes, uniqueness::unique_rectangle;
    UniqueRectangle6: "unique-rectangle-6", "Unique rectangle, type 6", Some(6.6), Uniqueness, PlainBoxes, uniqueness::unique_rectangle;
    HiddenRectangle: "hidden-rectangle", "Hidden rectangle", Some(7.1), Uniqueness, PlainBoxes, uniqueness::unique_rectangle;
    AvoidableRectangle: "avoidable-rectangle", "Avoidable rectangle", Some(4.5), Uniqueness, PlainBoxes, uniqueness::avoidable_rectangle;
    UniqueLoop: "unique-loop", "Unique loop", Some(4.6), Uniqueness, PlainBoxes, uniqueness::unique_loop;
    Bug: "bug", "BUG", Some(5.7), Uniqueness, PlainBoxes, uniqueness::bug;
    FinnedXWing: "finned-x-wing", "Finned X-wing", Some(6.6), Fish, Any, |search| fish::find(search, Kind::Finned, 2..=2);
    SashimiXWing: "sashimi-x-wing", "Sashimi X-wing", Some(6.6), Fish, Any, |search| fish::find(search, Kind::Sashimi, 2..=2);
    SimpleColouring: "simple-colouring", "Simple colouring", Some(6.6), Colouring, Any, colouring::simple;
    MultiColouring: "multi-colouring", "Multi-colouring", Some(6.7), Colouring, Any, colouring::multi;
    FinnedSwordfish: "finned-swordfish", "Finned swordfish", Some(7.1), Fish, Any, |search| fish::find(search, Kind::Finned, 3..=3);
    SashimiSwordfish: "sashimi-swordfish", "Sashimi swordfish", Some(7.1), Fish, Any, |search| fish::find(search, Kind::Sashimi, 3..=3);
    XChain: "x-chain", "X-chain", Some(6.7), Chains, Any, chains::find;
    XyChain: "xy-chain", "XY-chain", Some(7.1), Chains, Any, chains::find;
    FinnedJellyfish: "finned-jellyfish", "Finned jellyfish", Some(7.5), Fish, Any, |search| fish::find(search, Kind::Finned, 4..=4);
    SashimiJellyfish: "sashimi-jellyfish", "Sashimi jellyfish", Some(7.5), Fish, Any, |search| fish::find(search, Kind::Sashimi, 4..=4);
    AlignedPairExclusion: "aligned-pair-exclusion", "Aligned pair exclusion", Some(6.2), AlmostLockedSets, Any, aligned::find::<2>;
    SueDeCoq: "sue-de-coq", "Sue de Coq", Some(7.2), AlmostLockedSets, Any, sue_de_coq::find;
    Aic: "aic", "Alternating inference chain", Some(7.2), Chains, Any, chains::find;
    AlsXz: "als-xz", "ALS-XZ", Some(7.5), AlmostLockedSets, Any, almost_locked::xz;
    GroupedAic: "grouped-aic", "Grouped chain", Some(7.8), Chains, Any, chains::find;
    AlsXyWing: "als-xy-wing", "ALS-XY-wing", Some(8.0), AlmostLockedSets, Any, chains::find;
    AlsChain: "als-chain", "ALS chain", Some(8.2), AlmostLockedSets, Any, chains::find;
    AlsAic: "als-aic", "Chain with almost locked sets", Some(8.3), AlmostLockedSets, Any, chains::find;
    DeathBlossom: "death-blossom", "Death blossom", Some(8.3), AlmostLockedSets, Any, blossom::find;
    AlignedTripleExclusion: "aligned-triple-exclusion", "Aligned triple exclusion", Some(7.5), AlmostLockedSets, Any, aligned::find::<3>;
    FrankenFish: "franken-fish", "Franken fish", Some(7.6), Fish, Any, |search| fish::find(search, Kind::Franken, 2..=4);
    MutantFish: "mutant-fish", "Mutant fish", Some(7.8), Fish, Any, |search| fish::find(search, Kind::Mutant, 2..=6);
    Nishio: "nishio", "Nishio", Some(7.6), Forcing, Any, forcing::find;
    Template: "template", "Template", Some(7.8), SingleDigit, Any, templates::find;
    CellForcingChain: "cell-forcing-chain", "Cell forcing chain", Some(8.3), Forcing, Any, forcing::find;
    RegionForcingChain: "region-forcing-chain", "Region forcing chain", Some(8.3), Forcing, Any, forcing::find;
    DigitForcingChain: "digit-forcing-chain", "Digit forcing chain", Some(8.6), Forcing, Any, forcing::find;
    DynamicForcingChain: "dynamic-forcing-chain", "Dynamic forcing chain", Some(9.0), Forcing, Any, forcing::find;
    NestedForcingChain: "nested-forcing-chain", "Nested forcing chain", Some(10.5), Forcing, Any, forcing::find;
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

    /// Roughly what a puzzle that needs it rates on the Sudoku Explainer scale. `None` for one
    /// that no classic puzzle has a use for.
    pub fn typical_rating(self) -> Option<f32> {
        self.row().rating
    }

    pub fn family(self) -> Family {
        self.row().family
    }

    pub fn needs(self) -> Needs {
        self.row().needs
    }

    pub(super) fn finder(self) -> fn(&mut Search) {
        FINDERS[self as usize]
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
    Killer,
    Variants,
}

impl Family {
    pub const ALL: [Self; 13] = [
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
        Self::Killer,
        Self::Variants,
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
            Self::Killer => "Killer cages",
            Self::Variants => "Other variants",
        }
    }

    /// Its techniques, simplest first.
    pub fn techniques(self) -> impl Iterator<Item = Technique> {
        Technique::ALL.iter().copied().filter(move |technique| technique.family() == self)
    }
}
