//! Requests that no puzzle can meet, and why.

use super::{Pattern, Request, Variant};
use crate::grid::{House, HouseKind, Shape};
use crate::puzzle::Rules;
use crate::rate::{Level, Se};
use crate::techniques::Technique;
use alloc::{format, string::String, vec};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(String);

macro_rules! refuse_if {
    ($condition:expr, $($reason:tt)+) => {
        if $condition {
            return Err(Refusal(format!($($reason)+)));
        }
    };
}

impl Request {
    /// Refuses what is known to be impossible. A request that passes may still be too unlikely.
    pub fn check(&self) -> Result<(), Refusal> {
        refuse_if!(
            self.se.is_backwards() || self.minutes.is_backwards() || self.clues.is_backwards(),
            "a range must run from its lower end to its higher"
        );
        if let Some(variant) = self.variant {
            return self.check_variant(variant);
        }
        refuse_if!(
            !Shape::CLASSIC.contains(&self.size),
            "a classic puzzle has a side of 4, 6, 8, 9, 12 or 16"
        );
        for technique in self.technique.into_iter().chain(self.hardest) {
            refuse_if!(
                technique.typical_rating().is_none(),
                "{technique} is a technique for variants, and no classic puzzle needs it"
            );
        }
        refuse_if!(self.minutes.max == Some(0), "no puzzle is solved in no time");
        refuse_if!(
            self.size <= Shape::NINE && self.minutes.min > Some(60),
            "no {} puzzle is expected to take over 60 minutes",
            self.size
        );
        self.check_clues()?;
        self.pattern.map_or(Ok(()), |pattern| self.check_pattern(pattern))?;
        self.check_ratings()?;
        self.technique.map_or(Ok(()), |technique| self.check_technique(technique))
    }

    fn check_variant(&self, variant: Variant) -> Result<(), Refusal> {
        let (title, size) = (variant.title(), self.size);
        refuse_if!(!variant.sizes().contains(&size), "{title} is not made in {size}");
        refuse_if!(
            self.se.is_set() || self.minutes.is_set(),
            "ratings and times are for classic puzzles only: ask for a level"
        );
        if let Some(technique) = self.technique {
            refuse_if!(!variant.may_need(technique), "no {title} needs {technique}");
            refuse_if!(
                self.hardest.is_some_and(|it| it < technique),
                "{technique} is harder than the hardest that is allowed"
            );
        }
        refuse_if!(
            size == Shape::FOUR && self.level > Some(Level::Easy),
            "a 4x4 {title} is too small to be more than easy"
        );
        refuse_if!(self.pattern.is_some(), "patterns of clues are for classic puzzles only");
        refuse_if!(
            self.clue_counts().is_empty(),
            "a {size} puzzle has fewer than {} clues",
            size.cell_count()
        );
        Ok(())
    }

    fn check_clues(&self) -> Result<(), Refusal> {
        let (size, counts) = (self.size, self.clue_counts());
        let cells = size.cell_count();
        refuse_if!(counts.is_empty(), "a {size} puzzle has fewer than {cells} clues");
        check_enough_clues(size, *counts.end())?;
        let most_if_minimal = if size == Shape::FOUR { 6 } else { cells / 2 };
        refuse_if!(
            self.minimal && *counts.start() > most_if_minimal,
            "no minimal {size} puzzle with more than {most_if_minimal} clues is within reach"
        );
        let mut possible = vec![false; cells + 1];
        possible[0] = true;
        for step in self.symmetry.orbits(size).into_iter().map(|orbit| orbit.len()) {
            (step..=cells).rev().for_each(|count| possible[count] |= possible[count - step]);
        }
        refuse_if!(
            !possible[counts].contains(&true),
            "the symmetry {} cannot be made with that number of clues",
            self.symmetry.name()
        );
        Ok(())
    }

    fn check_pattern(&self, pattern: Pattern) -> Result<(), Refusal> {
        let (size, cells, count) = (self.size, pattern.cells(), pattern.cells().len());
        refuse_if!(pattern.shape() != size, "the pattern is {}, not {size}", pattern.shape());
        check_enough_clues(size, count)?;
        refuse_if!(cells == size.cells(), "the pattern leaves no cell blank");
        refuse_if!(
            !self.clue_counts().contains(&count),
            "the pattern has {count} clues, which is not the number asked for"
        );
        let orbits = self.symmetry.orbits(size);
        refuse_if!(
            orbits.iter().any(|orbit| orbit.intersects(cells) && !orbit.is_subset_of(cells)),
            "the pattern does not have the symmetry {}",
            self.symmetry.name()
        );
        for (kind, group) in
            [(HouseKind::Row, size.box_height()), (HouseKind::Column, size.box_width())]
        {
            let is_blank = |&line: &House| !Rules::classic(size).cells_of(line).intersects(cells);
            let blank = Rules::classic(size).houses_of_kind(kind).filter(is_blank);
            for (first, second) in blank.clone().zip(blank.skip(1)) {
                refuse_if!(
                    first.index() / group == second.index() / group,
                    "the pattern leaves {first} and {second} blank, so they could change places \
                     in any solution"
                );
            }
        }
        Ok(())
    }

    fn check_ratings(&self) -> Result<(), Refusal> {
        let (size, (least, most)) = (self.size, self.ratings().into_inner());
        if let Some(level) = self.level {
            refuse_if!(least > most, "no {level} puzzle has a rating in that range");
        }
        refuse_if!(most < Se::from_tenths(10), "no puzzle rates below 1.0");
        let highest = Se::from_tenths(match size {
            Shape::FOUR => 12,
            Shape::SIX | Shape::EIGHT | Shape::NINE => 119,
            _ => Se::MAX.tenths(),
        });
        refuse_if!(least > highest, "no {size} puzzle is known to rate above {highest}");
        if let Some((hardest, limit)) = self.hardest.and_then(|h| Some((h, rating_at_most(h)?))) {
            refuse_if!(
                least > limit,
                "a puzzle that needs nothing harder than {hardest} rates {limit} at most"
            );
        }
        Ok(())
    }

    fn check_technique(&self, technique: Technique) -> Result<(), Refusal> {
        use Technique::*;
        if let Some(hardest) = self.hardest {
            refuse_if!(technique > hardest, "{technique} is harder than {hardest}");
        }
        refuse_if!(
            self.size == Shape::FOUR && technique > HiddenSingle,
            "hidden singles solve every 4x4 puzzle, so none needs {technique}"
        );
        refuse_if!(
            self.size == Shape::SIX
                && matches!(technique, HiddenTriple | NakedQuad | HiddenQuad | Jellyfish),
            "in a 6x6 puzzle, {technique} always comes with a simpler step that does the same"
        );
        let least = rating_at_least(technique);
        refuse_if!(
            *self.ratings().end() < least,
            "a puzzle that needs {technique} rates {least} or more, which makes it at least {}",
            Level::of(least)
        );
        Ok(())
    }
}

fn check_enough_clues(size: Shape, count: usize) -> Result<(), Refusal> {
    let (fewest, verb) = match size {
        Shape::FOUR => (4, "has"),
        Shape::SIX => (8, "has"),
        Shape::NINE => (17, "has"),
        Shape::EIGHT => (14, "is known to have"),
        Shape::TWELVE => (30, "is known to have"),
        _ => (55, "is known to have"),
    };
    refuse_if!(
        count < fewest,
        "no {size} puzzle with fewer than {fewest} clues {verb} just one solution"
    );
    Ok(())
}

fn typical(technique: Technique) -> Option<Se> {
    Some(Se::from_tenths((technique.typical_rating()? * 10.0 + 0.5) as u8))
}

/// An explanation uses a technique only when all of lower rank fail, so the rating must come from
/// one of the rest. The scale is kinder to an intersection or hidden set that gives a digit at once.
fn rating_at_least(technique: Technique) -> Se {
    match technique {
        _ if technique <= Technique::HiddenSingle => Se::from_tenths(10),
        _ if technique <= Technique::HiddenPair => Se::from_tenths(17),
        _ if technique <= Technique::HiddenTriple => Se::from_tenths(25),
        _ => Technique::ALL[technique as usize..]
            .iter()
            .copied()
            .filter_map(typical)
            .min()
            .unwrap_or_default(),
    }
}

/// `None` among the chains, whose ratings grow with their length.
fn rating_at_most(hardest: Technique) -> Option<Se> {
    let highest = Technique::ALL[..=hardest as usize].iter().copied().filter_map(typical).max()?;
    match hardest {
        Technique::HiddenSingle => Some(Se::from_tenths(15)),
        _ if hardest <= Technique::Swordfish => Some(highest),
        _ if hardest < Technique::XChain => Some(Se::from_tenths(79)),
        _ => None,
    }
}
