//! What each engine is, for a reader who has not seen the papers. The models' cards say more.

/// Where some engines come from.
pub struct Source {
    pub authors: &'static str,
    /// `None` for our own.
    pub paper: Option<&'static str>,
    pub systems: &'static [About],
}

pub struct About {
    /// That of an engine, or of the Taylor rating.
    pub name: &'static str,
    pub title: &'static str,
    /// The count of its shipped model's parameters, and what that was trained on.
    pub training: Option<(u32, &'static str)>,
}

const EASY: &str = "100,000 generated easy puzzles";
const FEW_EASY: &str = "20,000 generated easy puzzles";

const fn learned(name: &'static str, title: &'static str, size: u32, data: &'static str) -> About {
    About { name, title, training: Some((size, data)) }
}

const fn untrained(name: &'static str, title: &'static str) -> About {
    About { name, title, training: None }
}

pub static SOURCES: &[Source] = &[
    Source {
        authors: "Lucidoku’s own",
        paper: None,
        systems: &[
            learned(
                "network",
                "Flagship network",
                21_152,
                "17-clue, diabolical and very hard puzzles, and generated ones of other layouts",
            ),
            learned(
                "reasoner",
                "Rule-naming network",
                6_886,
                "17-clue and diabolical puzzles, and other layouts, labelled by rule",
            ),
        ],
    },
    Source {
        authors: "Cheewaprakobkit, Shih and others",
        paper: Some("Rule-based Explaining Module"),
        systems: &[learned("rrn", "Relational network", 43_208, "17-clue and generated puzzles")],
    },
    Source {
        authors: "Tran and Manley",
        paper: Some("Solving Sudoku with Neural Networks"),
        systems: &[
            learned("dense", "Dense network", 709_697, EASY),
            learned("dense-val", "Dense network, staged validation", 709_697, EASY),
            learned("conv", "Convolutional network", 712_513, EASY),
            learned("conv-val", "Convolutional network, staged validation", 712_513, EASY),
        ],
    },
    Source {
        authors: "Melnikova",
        paper: Some("Sudoku Studying"),
        systems: &[
            learned("mask-mlp", "Perceptron for one cell", 3_709, FEW_EASY),
            learned("hybrid", "Perceptron, then search", 3_709, FEW_EASY),
            untrained("naked-twin", "Search with naked pairs"),
            untrained("backtracking", "Plain search"),
        ],
    },
    Source {
        authors: "Du, Gao and Hu",
        paper: Some("A 4x4 Sudoku Solving Model Based on Multi-layer Perceptron"),
        systems: &[
            learned("mlp-4x4", "Perceptron for 4×4", 16_816, "10,000 generated 4×4 puzzles"),
            untrained("q-learning", "Q-learning on the puzzle itself"),
            untrained("greedy", "First digit that fits"),
        ],
    },
    Source {
        authors: "Huang and Tang",
        paper: Some("Sudoku generation and rating algorithm"),
        systems: &[
            learned("cnn", "Network that sees an image", 948_425, EASY),
            learned(
                "taylor",
                "Taylor heat map and rating",
                954_696,
                "generated easy and minimal puzzles",
            ),
        ],
    },
];

pub fn about(name: &str) -> Option<&'static About> {
    SOURCES.iter().flat_map(|source| source.systems).find(|about| about.name == name)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engines::{ENGINES, taylor};

    #[test]
    fn every_engine_is_described_as_its_models_card_has_it() {
        let models = ENGINES.iter().map(|engine| (engine.name, engine.model));
        for (name, model) in models.chain([(taylor::NAME, Some(taylor::NAME))]) {
            let training = about(name).expect(name).training;
            assert_eq!(training.is_some(), model.is_some(), "{name}");
            if let Some(((size, _), model)) = training.zip(model) {
                let path = format!("{}/../../public/models/{model}.md", env!("CARGO_MANIFEST_DIR"));
                let card = std::fs::read_to_string(path).unwrap();
                assert!(card.contains(&format!("| parameters | {size} |")), "{name}");
            }
        }
    }
}
