//! How far a puzzle is from what was asked for.

use super::Request;
use super::nearness::distance_from_using;
use crate::explain::{Path, Repertoire};
use crate::grid::Grid;
use crate::puzzle::{Position, Puzzle};
use crate::rate::{self, Se};
use crate::solve::minimise;
use crate::techniques::Technique;

/// The first test that a puzzle fails. The tests run from the last of these to the first, so a
/// lesser fault means a puzzle that got further.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fault {
    TooFewClues,
    WrongTime,
    NeedsHarderStep,
    RatedTooHigh,
    LacksTechnique,
    RatedTooLow,
    SpareClues,
    TooManyClues,
    SeveralSolutions,
}

/// The lesser miss is the nearer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Miss {
    pub fault: Fault,
    pub by: u64,
    /// Whether another clue is likely to help.
    pub wants_clue: bool,
}

fn fail_by(fault: Fault, by: usize, wants_clue: bool) -> Result<(), Miss> {
    if by == 0 { Ok(()) } else { Err(Miss { fault, by: by as u64, wants_clue }) }
}

/// Tests a proper puzzle, which already has the layout that was asked for.
pub(super) fn judge(request: &Request, puzzle: &Grid) -> Result<(), Miss> {
    let (clues, counts) = (puzzle.clue_count(), request.clue_counts());
    fail_by(Fault::TooManyClues, clues.saturating_sub(*counts.end()), false)?;
    // With no layout to keep, the search makes only minimal puzzles.
    if request.minimal && (request.pattern.is_some() || request.symmetry != Default::default()) {
        let needed = minimise(&Puzzle::classic(*puzzle)).map_or(0, |minimal| minimal.clue_count());
        fail_by(Fault::SpareClues, clues - needed, false)?;
    }

    // Ratings grow dear with their height, so look no higher than the answer needs.
    let (least, most) = request.ratings().into_inner();
    let ceiling = if most < Se::MAX { Some(most.tenths()) } else { least.tenths().checked_sub(1) };
    let rating = ceiling.map(|ceiling| rate::se_at_most(puzzle, Se::from_tenths(ceiling)));
    if let Some(Some(rating)) = &rating {
        fail_by(
            Fault::RatedTooLow,
            least.tenths().saturating_sub(rating.se.tenths()).into(),
            false,
        )?;
    }
    let too_high = most < Se::MAX && matches!(rating, Some(None));

    if let Some(technique) = request.technique {
        fail_by(Fault::LacksTechnique, distance_from_using(puzzle, technique), false)?;
    }
    fail_by(Fault::RatedTooHigh, too_high.into(), true)?;
    judge_path(request, puzzle)?;

    if request.minutes.is_set() {
        let (least, most) = request.minutes.within(0, u32::MAX).into_inner();
        let rounded = rate::seconds(puzzle).saturating_add(30);
        let over = rounded.saturating_sub(most.saturating_mul(60).saturating_add(59));
        fail_by(Fault::WrongTime, over as usize, true)?;
        fail_by(
            Fault::WrongTime,
            least.saturating_mul(60).saturating_sub(rounded) as usize,
            false,
        )?;
    }
    fail_by(Fault::TooFewClues, counts.start().saturating_sub(clues), true)
}

/// Follows the very path that an explanation takes. One that finishes under a limit on rank is
/// the same as with no limit.
fn judge_path(request: &Request, puzzle: &Grid) -> Result<(), Miss> {
    let highest = request.highest_rank();
    if highest.is_none() && request.technique.is_none() {
        return Ok(());
    }
    let Ok(mut path) =
        Path::new(&Position::classic(puzzle), highest.map_or(Repertoire::All, Repertoire::UpTo))
    else {
        return fail_by(Fault::SeveralSolutions, 1, true);
    };
    let uses = |technique: Technique| path.techniques().any(|used| used == technique);
    fail_by(Fault::LacksTechnique, (request.technique.map(uses) == Some(false)).into(), false)?;
    if highest.is_some() {
        // A share of what the technique had to do, or else any clue would pass for progress.
        let before = path.reached().empty_cells().len();
        path.techniques().for_each(drop);
        let left = (100 * path.reached().empty_cells().len()).div_ceil(before.max(1));
        fail_by(Fault::NeedsHarderStep, left, true)?;
    }
    Ok(())
}
