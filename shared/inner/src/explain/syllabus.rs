//! The order in which to learn the techniques, and the names that they go by elsewhere.

use crate::message::Message;
use crate::techniques::{Needs, Technique};
use alloc::{string::String, vec::Vec};

pub struct Chapter {
    pub title: Message,
    pub about: Message,
    pub techniques: Vec<Technique>,
}

/// Each runs, by rank, from its technique to the next chapter's.
const CHAPTERS: [(Technique, &str); 8] = [
    (Technique::FullHouse, "start"),
    (Technique::Pointing, "marks"),
    (Technique::XWing, "first-patterns"),
    (Technique::UniqueRectangle1, "more-patterns"),
    (Technique::FinnedXWing, "fins"),
    (Technique::XChain, "chains"),
    (Technique::AlsXyWing, "sets"),
    (Technique::Nishio, "last-resorts"),
];

/// Every technique once, in the order to learn them. Those for variants alone come last.
pub fn syllabus() -> Vec<Chapter> {
    let chapter = |name| Chapter {
        title: Message::of("chapter", name, ""),
        about: Message::of("chapter", name, "about"),
        techniques: Vec::new(),
    };
    let mut chapters = Vec::from(CHAPTERS.map(|(_, name)| chapter(name)));
    let mut variants = chapter("variants");
    for &technique in Technique::ALL {
        let chapter = if [Needs::Any, Needs::PlainBoxes].contains(&technique.needs()) {
            &mut chapters[CHAPTERS.partition_point(|&(first, _)| first <= technique) - 1]
        } else {
            &mut variants
        };
        chapter.techniques.push(technique);
    }
    chapters.extend((!variants.techniques.is_empty()).then_some(variants));
    chapters
}

impl Technique {
    /// What other tutors and the forums call it.
    pub fn other_names(self) -> Vec<Message> {
        self.aliases().iter().map(|alias| Message::of("alias", alias, "")).collect()
    }

    fn aliases(self) -> &'static [&'static str] {
        match self {
            Self::FullHouse => &["last-digit", "last-free-cell"],
            Self::HiddenSingle => &["last-remaining-cell", "cross-hatching", "pinned-digit"],
            Self::NakedSingle => &["last-possible-number", "sole-candidate"],
            Self::Pointing => &[
                "pointing-pairs",
                "pointing-triples",
                "locked-candidates-type-1",
                "intersection-removal",
            ],
            Self::Claiming => {
                &["box-line-reduction", "locked-candidates-type-2", "intersection-removal"]
            }
            Self::NakedPair => &["naked-twins", "obvious-pair"],
            Self::NakedQuad => &["naked-quadruple"],
            Self::HiddenQuad => &["hidden-quadruple"],
            Self::TwoStringKite => &["2-string-kite"],
            Self::XyWing => &["y-wing"],
            Self::UniqueRectangle1 => &["uniqueness-test-1", "unique-corner", "ur"],
            Self::UniqueRectangle2 => &["uniqueness-test-2", "ur"],
            Self::UniqueRectangle3 => &["uniqueness-test-3", "ur"],
            Self::UniqueRectangle4 => &["uniqueness-test-4", "ur"],
            Self::UniqueRectangle5 => &["uniqueness-test-5", "ur"],
            Self::UniqueRectangle6 => &["uniqueness-test-6", "ur"],
            Self::HiddenRectangle => &["hidden-unique-rectangle"],
            Self::BugPlusOne | Self::Bug => &["bivalue-universal-grave"],
            Self::EmptyRectangle => &["rectangle-elimination"],
            Self::SimpleColouring => {
                &["simple-colors", "singles-chains", "color-trap", "color-wrap"]
            }
            Self::MultiColouring => &["multi-colors"],
            Self::XChain => &["x-cycles", "fishy-cycle"],
            Self::AlignedPairExclusion => &["ape"],
            Self::SueDeCoq => &["two-sector-disjoint-subsets"],
            Self::Aic => &["aic", "nice-loop", "continuous-loop", "discontinuous-loop"],
            Self::AlsXz => &["almost-locked-set-xz-rule", "wxyz-wing"],
            Self::GroupedAic => &["grouped-aic", "grouped-nice-loop", "grouped-x-cycles"],
            Self::AlsChain => &["almost-locked-set-chain", "als-xy-chain"],
            Self::AlsAic => &["aic-with-alss"],
            Self::Template => &["pattern-overlay", "template-set", "template-delete"],
            Self::CellForcingChain => &["forcing-chain-verity"],
            Self::RegionForcingChain => &["unit-forcing-chain", "forcing-chain-verity"],
            Self::DynamicForcingChain => {
                &["forcing-net", "forcing-chain-contradiction", "bowmans-bingo"]
            }
            Self::Innie | Self::Outie | Self::Innies | Self::Outies => {
                &["rule-of-45", "innies-and-outies"]
            }
            Self::CageCombination => &["killer-combinations"],
            Self::CageOverlap => &["cage-unit-overlap"],
            Self::LawOfLeftovers => &["lol"],
            _ => &[],
        }
    }

    /// Whether one of its names holds `query`, whatever the capitals, hyphens, plural or spelling.
    pub fn answers_to(self, query: &str, say: impl Fn(&Message) -> String) -> bool {
        let plain = |text: &str| -> String {
            let letters = text.chars().filter(|letter| letter.is_alphanumeric());
            letters.flat_map(char::to_lowercase).collect::<String>().replace("colour", "color")
        };
        let query = plain(query);
        let query = query.strip_suffix('s').filter(|rest| rest.len() > 2).unwrap_or(&query);
        let names = [self.title(), self.family().title()].into_iter().chain(self.other_names());
        let mut names = names.map(|name| say(&name)).chain([self.name().into()]);
        names.any(|name| plain(&name).contains(query))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_syllabus_has_every_technique_once() {
        let mut all: Vec<_> =
            syllabus().into_iter().flat_map(|chapter| chapter.techniques).collect();
        all.sort_unstable();
        assert_eq!(all, Technique::ALL);
    }

    #[test]
    fn a_technique_is_found_by_its_other_names() {
        let say = |name: &Message| ::words::english().text(name);
        assert!(Technique::Claiming.answers_to("box line reduction", say));
        assert!(Technique::SimpleColouring.answers_to("Simple Coloring", say));
        assert!(Technique::NakedPair.answers_to("naked pairs", say));
        assert!(!Technique::XWing.answers_to("y-wing", say));
    }
}
