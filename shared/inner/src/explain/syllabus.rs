//! The order in which to learn the techniques, and the names that they go by elsewhere.

use crate::techniques::{Needs, Technique};
use alloc::{string::String, vec::Vec};

pub struct Chapter {
    pub title: &'static str,
    pub about: &'static str,
    pub techniques: Vec<Technique>,
}

/// Each runs, by rank, from its technique to the next chapter's.
const CHAPTERS: [(Technique, &str, &str); 8] = [
    (Technique::FullHouse, "Start here", "These finish an easy puzzle, with no pencil marks."),
    (Technique::Pointing, "Pencil marks", "With these, most newspaper puzzles fall."),
    (Technique::XWing, "First patterns", "What a puzzle that is called hard may ask for."),
    (Technique::UniqueRectangle1, "More patterns", "Some rely on there being just one solution."),
    (Technique::FinnedXWing, "Fins and colours", "Longer arguments about a single digit."),
    (Technique::XChain, "Chains", "One idea that takes in most of the patterns before it."),
    (Technique::AlsXyWing, "Sets and strange fish", "For the puzzles that plain chains leave."),
    (Technique::Nishio, "Last resorts", "Suppose something, and follow it to its end."),
];

/// Every technique once, in the order to learn them. Those for variants alone come last.
pub fn syllabus() -> Vec<Chapter> {
    let chapter = |(_, title, about)| Chapter { title, about, techniques: Vec::new() };
    let mut chapters = Vec::from(CHAPTERS.map(chapter));
    let mut variants = Chapter {
        title: "Killer and other variants",
        about: "Take these up once you know the first two chapters.",
        techniques: Vec::new(),
    };
    for &technique in Technique::ALL {
        let chapter = match [Needs::Any, Needs::PlainBoxes].contains(&technique.needs()) {
            true => &mut chapters[CHAPTERS.partition_point(|it| it.0 <= technique) - 1],
            false => &mut variants,
        };
        chapter.techniques.push(technique);
    }
    chapters.extend((!variants.techniques.is_empty()).then_some(variants));
    chapters
}

impl Technique {
    /// What other tutors and the forums call it.
    pub fn other_names(self) -> &'static [&'static str] {
        match self {
            Self::FullHouse => &["Last digit", "Last free cell"],
            Self::HiddenSingle => &["Last remaining cell", "Cross-hatching", "Pinned digit"],
            Self::NakedSingle => &["Last possible number", "Sole candidate"],
            Self::Pointing => &[
                "Pointing pairs",
                "Pointing triples",
                "Locked candidates type 1",
                "Intersection removal",
            ],
            Self::Claiming => {
                &["Box/line reduction", "Locked candidates type 2", "Intersection removal"]
            }
            Self::NakedPair => &["Naked twins", "Obvious pair"],
            Self::NakedQuad => &["Naked quadruple"],
            Self::HiddenQuad => &["Hidden quadruple"],
            Self::TwoStringKite => &["2-string kite"],
            Self::XyWing => &["Y-wing"],
            Self::UniqueRectangle1 => &["Uniqueness test 1", "Unique corner", "UR"],
            Self::UniqueRectangle2 => &["Uniqueness test 2", "UR"],
            Self::UniqueRectangle3 => &["Uniqueness test 3", "UR"],
            Self::UniqueRectangle4 => &["Uniqueness test 4", "UR"],
            Self::UniqueRectangle5 => &["Uniqueness test 5", "UR"],
            Self::UniqueRectangle6 => &["Uniqueness test 6", "UR"],
            Self::HiddenRectangle => &["Hidden unique rectangle"],
            Self::BugPlusOne | Self::Bug => &["Bivalue universal grave"],
            Self::EmptyRectangle => &["Rectangle elimination"],
            Self::SimpleColouring => {
                &["Simple colors", "Singles chains", "Color trap", "Color wrap"]
            }
            Self::MultiColouring => &["Multi colors"],
            Self::XChain => &["X-cycles", "Fishy cycle"],
            Self::AlignedPairExclusion => &["APE"],
            Self::SueDeCoq => &["Two-sector disjoint subsets"],
            Self::Aic => &["AIC", "Nice loop", "Continuous loop", "Discontinuous loop"],
            Self::AlsXz => &["Almost locked set XZ-rule", "WXYZ-wing"],
            Self::GroupedAic => &["Grouped AIC", "Grouped nice loop", "Grouped X-cycles"],
            Self::AlsChain => &["Almost locked set chain", "ALS-XY-chain"],
            Self::AlsAic => &["AIC with ALSs"],
            Self::Template => &["Pattern overlay", "Template set", "Template delete"],
            Self::CellForcingChain => &["Forcing chain verity"],
            Self::RegionForcingChain => &["Unit forcing chain", "Forcing chain verity"],
            Self::DynamicForcingChain => {
                &["Forcing net", "Forcing chain contradiction", "Bowman's bingo"]
            }
            Self::Innie | Self::Outie | Self::Innies | Self::Outies => {
                &["Rule of 45", "Innies and outies"]
            }
            Self::CageCombination => &["Killer combinations"],
            Self::CageOverlap => &["Cage/unit overlap"],
            Self::LawOfLeftovers => &["LoL"],
            _ => &[],
        }
    }

    /// Whether one of its names holds `query`, whatever the capitals, hyphens, plural or spelling.
    pub fn answers_to(self, query: &str) -> bool {
        let plain = |text: &str| -> String {
            let letters = text.chars().filter(|letter| letter.is_alphanumeric());
            letters.flat_map(char::to_lowercase).collect::<String>().replace("colour", "color")
        };
        let query = plain(query);
        let query = query.strip_suffix('s').filter(|rest| rest.len() > 2).unwrap_or(&query);
        let own = [self.title(), self.name(), self.family().title()];
        own.iter().chain(self.other_names()).any(|name| plain(name).contains(query))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_syllabus_has_every_technique_once() {
        let mut all: Vec<_> = syllabus().into_iter().flat_map(|it| it.techniques).collect();
        all.sort_unstable();
        assert_eq!(all, Technique::ALL);
    }

    #[test]
    fn a_technique_is_found_by_its_other_names() {
        assert!(Technique::Claiming.answers_to("box line reduction"));
        assert!(Technique::SimpleColouring.answers_to("Simple Coloring"));
        assert!(Technique::NakedPair.answers_to("naked pairs"));
        assert!(!Technique::XWing.answers_to("y-wing"));
    }
}
