//! A step as a row of scenes, each a little to read and a picture of just that.

use super::names::names;
use crate::grid::{Cell, DigitSet};
use crate::puzzle::{Position, Rules};
use crate::techniques::{Beat, Mark, Pattern, Role, Step};
use alloc::{string::String, vec::Vec};
use core::ops::Range;

/// More arrows than this at once are a tangle.
const MOST_LINKS: usize = 14;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub text: String,
    /// Its number among the step's lines, from 1. The scenes before and after those have none.
    pub line: Option<usize>,
    /// The scenes of the inner argument that this one sums up, which a reader may skip.
    pub inner: Range<usize>,
    /// What to draw.
    pub picture: Step,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// As many sentences at a time as fit in this many letters, with the conclusion drawn throughout.
    Letters(usize),
    /// A sentence at a time, and the conclusion last.
    Sentences,
}

/// The claim, then each line of the argument, then the conclusion. There is at least one scene.
pub fn scenes(step: &Step, rules: &Rules, pace: Pace) -> Vec<Scene> {
    let sentences: Vec<&str> = step.text.split_inclusive(". ").collect();
    let (claim, rest) =
        sentences.split_at(usize::from(!step.lines.is_empty()).min(sentences.len()));
    let scene = |text: String, pattern: Pattern, concludes: bool| {
        let mut picture = Step {
            technique: step.technique,
            text: String::new(),
            place: if concludes { step.place.clone() } else { Vec::new() },
            remove: if concludes { step.remove.clone() } else { Vec::new() },
            lines: Vec::new(),
            eureka: None,
            pattern,
        };
        light_names(&text, rules, &mut picture.pattern);
        Scene { text, line: None, inner: 0..0, picture }
    };
    let is_early = pace != Pace::Sentences && !step.technique.is_last_resort();
    let mut scenes: Vec<Scene> =
        claim.iter().map(|text| scene(text.trim().into(), overview(step), is_early)).collect();
    let first = scenes.len();
    let depths: Vec<usize> = step.lines.iter().map(|it| it.len() - it.trim_start().len()).collect();
    let mut held: Vec<(usize, Mark)> = Vec::new();
    for (index, (line, &depth)) in step.lines.iter().zip(&depths).enumerate() {
        let pattern = match step.pattern.beats.get(index) {
            Some(beat) => pattern_of(beat, depth, &mut held, step),
            None => overview(step),
        };
        let inner = depths[..index].iter().rev().take_while(|&&other| other > depth).count();
        scenes.push(Scene {
            line: Some(index + 1),
            inner: first + index - inner..first + index,
            ..scene(line.trim().into(), pattern, false)
        });
    }
    let pages = pages(rest, pace);
    let count = pages.len();
    for (text, number) in pages.into_iter().zip(1..) {
        scenes.push(scene(text, overview(step), is_early || number == count));
    }
    scenes
}

impl Step {
    /// A placement that the digits alone show is clearer on a board with no marks.
    pub fn rests_on_marks(&self) -> bool {
        let Pattern { struck, links, marks, .. } = &self.pattern;
        !(self.remove.is_empty() && struck.is_empty() && links.is_empty() && marks.len() < 2)
    }

    /// The candidates worth drawing with it. A cell that has them all, and no part in the step,
    /// is left blank: on a Killer they would hide the cages.
    pub fn marks_to_show(&self, position: &Position, cell: Cell) -> DigitSet {
        let digits = position.candidates(cell);
        let has_part = self.pattern.cells.contains(cell)
            || self.remove.iter().any(|mark| mark.cell == cell)
            || self
                .pattern
                .beats
                .iter()
                .flat_map(|it| &it.marks)
                .any(|it| it.candidate.cell == cell);
        let is_telling = has_part || digits != position.shape().digits();
        if self.rests_on_marks() && is_telling { digits } else { DigitSet::EMPTY }
    }
}

fn pages(sentences: &[&str], pace: Pace) -> Vec<String> {
    let room = if let Pace::Letters(room) = pace { room } else { 0 };
    let mut pages: Vec<String> = alloc::vec![String::new()];
    for sentence in sentences {
        match pages.last_mut() {
            Some(page) if page.is_empty() || page.len() + sentence.len() <= room => {
                *page += sentence
            }
            _ => pages.push((*sentence).into()),
        }
    }
    pages.iter().map(|page| page.trim().into()).collect()
}

/// The whole pattern; or, of a tangle, only what is supposed and where that ends.
fn overview(step: &Step) -> Pattern {
    let whole = Pattern { beats: Vec::new(), ..step.pattern.clone() };
    let is_tangle = step.technique.is_last_resort() || whole.links.len() > MOST_LINKS;
    if !is_tangle || step.lines.is_empty() {
        return whole;
    }
    if !step.technique.is_last_resort() {
        return Pattern { links: Vec::new(), ..whole };
    }
    let outer = step.pattern.beats.iter().zip(&step.lines).filter(|it| !it.1.starts_with(' '));
    let mut marks: Vec<Mark> =
        outer.filter(|it| it.0.opens_case).flat_map(|it| it.0.marks.clone()).collect();
    marks.dedup_by_key(|mark| mark.candidate);
    let cells = marks.iter().map(|mark| mark.candidate.cell).collect();
    Pattern { cells, marks, links: Vec::new(), ..whole }
}

/// A line's own links, over the digits that are `held` true by the lines before it.
fn pattern_of(beat: &Beat, depth: usize, held: &mut Vec<(usize, Mark)>, step: &Step) -> Pattern {
    held.retain(|&(since, _)| since < depth || (since == depth && !beat.opens_case));
    let earlier = held.iter().map(|&(_, mark)| mark);
    let is_new = |mark: &Mark| beat.marks.iter().all(|own| own.candidate != mark.candidate);
    let marks = beat.marks.iter().copied().chain(earlier.filter(is_new)).collect();
    let lasting = beat.marks.iter().filter(|mark| matches!(mark.role, Role::On | Role::Extra));
    held.extend(lasting.map(|&mark| (depth, mark)));
    Pattern {
        cells: beat.marks.iter().map(|mark| mark.candidate.cell).collect(),
        marks,
        links: beat.links.clone(),
        sets: step.pattern.sets.clone(),
        dead_end: beat.dead_end,
        ..Pattern::default()
    }
}

fn light_names(text: &str, rules: &Rules, pattern: &mut Pattern) {
    for name in names(text, rules) {
        match name.house {
            Some(house) if pattern.base.contains(&house) || pattern.cover.contains(&house) => {}
            Some(house) => pattern.base.push(house),
            // The cells that lose a candidate are told apart from the pattern by that alone.
            None if text.rfind("So remove").is_some_and(|start| start < name.span.start) => {}
            None => pattern.cells |= name.cells,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explain::example;
    use crate::techniques::{Search, Technique};

    #[test]
    fn the_scenes_of_every_lesson_say_it_all_and_light_what_they_name() {
        for &technique in Technique::ALL {
            let position = example(technique, 0);
            let step = Search::by_name(&position, technique).unwrap().step;
            let scenes = scenes(&step, position.rules(), Pace::Sentences);
            let prose = scenes.iter().filter(|it| it.line.is_none()).map(|it| it.text.as_str());
            assert_eq!(prose.collect::<Vec<_>>().join(" "), step.text);
            assert_eq!(scenes.iter().filter_map(|it| it.line).count(), step.lines.len());
            let (last, earlier) = scenes.split_last().unwrap();
            assert_eq!((&last.picture.place, &last.picture.remove), (&step.place, &step.remove));
            for Scene { text, picture, .. } in earlier {
                assert!(picture.remove.is_empty() && picture.place.is_empty());
                let cells =
                    names(text, position.rules()).into_iter().filter(|it| it.house.is_none());
                cells.for_each(|name| assert!(name.cells.is_subset_of(picture.pattern.cells)));
            }
            let beats = step.pattern.beats.len();
            assert!(beats == 0 || beats == step.lines.len(), "{technique}");
        }
    }
}
