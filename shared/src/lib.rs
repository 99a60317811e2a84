//! Reads, solves, explains, rates and generates Sudoku puzzles. It does no I/O, and with its
//! default features off it needs only `alloc`. Start from [`Puzzle`].
//!
//! All of it stays the same between releases.

#![no_std]
#![warn(missing_docs)]

extern crate alloc;

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::{fmt, str::FromStr};
use front::{Answer, Explain, Generate, Rate, Solve, Stream, Way};
use inner::explain::Repertoire;
use inner::formats::read_all;
use inner::generate::Request;
use inner::grid::Candidate;
use inner::message;
use inner::message::Say;
use inner::puzzle::Position;
use inner::rate::{Difficulty, seconds};
use inner::solve::Verdict;

/// A grid of digits and blanks, with its rules.
///
/// A classic puzzle parses from, and prints as, one line of symbols with `.` for a blank. Any other
/// is one line of f-puzzles JSON.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puzzle(inner::puzzle::Puzzle);

/// What [`Puzzle::solve`] finds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Solutions {
    /// There is no solution, perhaps because givens clash.
    None,
    /// The only solution.
    One(Puzzle),
    /// One of several solutions.
    Several(Puzzle),
}

/// One step of an explanation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// A name such as `x-wing`.
    pub technique: &'static str,
    /// Why the step holds, with a line for each link of a long argument.
    pub text: String,
    /// The digits that it places, each written as `r3c7=5`.
    pub place: Vec<String>,
    /// The candidates that it removes, written the same way.
    pub remove: Vec<String>,
}

/// How hard a puzzle is.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rating {
    /// The rating on the scale of Sudoku Explainer.
    pub se: f64,
    /// `easy`, `medium`, `hard`, `expert` or `extreme`.
    pub level: &'static str,
    /// A typical player's time.
    pub seconds: u32,
}

/// Says where and why, in words for a person.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

fn error(cause: impl Say) -> Error {
    Error(words::english().say(&cause))
}

impl Step {
    fn in_english(step: &inner::techniques::Step) -> Self {
        let names = |marks: &[Candidate]| marks.iter().map(ToString::to_string).collect();
        let mut text = words::english().paragraph(&step.sentences);
        for (line, number) in step.lines.iter().zip(1..) {
            let (indent, line) = ("  ".repeat(line.depth), words::english().text(&line.message));
            text += &format!("\n{number}. {indent}{line}");
        }
        let (place, remove) = (names(&step.place), names(&step.remove));
        Self { technique: step.technique.name(), text, place, remove }
    }
}

impl Puzzle {
    /// Reads the rules and givens of every puzzle in a file, whose format and encoding it works out.
    ///
    /// ```
    /// let puzzles = shared::Puzzle::read_all(b"12.4\n3..2\n2.43\n4.2.\n")?;
    /// assert_eq!(puzzles[0].to_string(), "12.43..22.434.2.");
    /// # Ok::<(), shared::Error>(())
    /// ```
    pub fn read_all(bytes: &[u8]) -> Result<Vec<Self>, Error> {
        let entries = read_all(bytes).map_err(error)?;
        Ok(entries.iter().map(|entry| Self(entry.puzzle().clone())).collect())
    }

    /// Makes 9x9 puzzles of a [level](Rating::level), without end or repeat. A seed always gives
    /// the same ones.
    ///
    /// ```
    /// for puzzle in shared::Puzzle::generate("hard", 1)?.take(3) {
    ///     assert_eq!(puzzle.rate()?.level, "hard");
    /// }
    /// # Ok::<(), shared::Error>(())
    /// ```
    pub fn generate(level: &str, seed: u64) -> Result<impl Iterator<Item = Self> + use<>, Error> {
        let wanted = Request { level: Some(level.parse().map_err(error)?), ..Request::default() };
        Ok(Generate { wanted, seed }.replies().map_err(error)?.flatten().map(Self))
    }

    /// Solves it exactly. A puzzle that is too hard for the solver's budget also gives
    /// [`Solutions::None`]: [`Self::try_solve`] tells the two apart.
    ///
    /// ```
    /// use shared::{Puzzle, Solutions};
    ///
    /// let puzzle: Puzzle = "12.43..22.434.2.".parse()?;
    /// assert_eq!(puzzle.solve(), Solutions::One("1234341221434321".parse()?));
    /// # Ok::<(), shared::Error>(())
    /// ```
    pub fn solve(&self) -> Solutions {
        self.try_solve().unwrap_or(Solutions::None)
    }

    /// As [`Self::solve`], but fails if the solver stops at its budget of work.
    pub fn try_solve(&self) -> Result<Solutions, Error> {
        let Ok(verdict) = Solve(&self.0).answer();
        match (&verdict, verdict.message()) {
            (Verdict::Undecided, Some(why)) => Err(error(why)),
            (&Verdict::Unique(grid), _) => Ok(Solutions::One(Self(self.0.with_givens(grid)))),
            (&Verdict::Multiple(grid, _), _) => {
                Ok(Solutions::Several(Self(self.0.with_givens(grid))))
            }
            _ => Ok(Solutions::None),
        }
    }

    /// The steps to the solution, simplest first. Fails unless there is exactly one solution.
    ///
    /// ```
    /// let puzzle: shared::Puzzle = "123434122143432.".parse()?;
    /// let steps: Vec<_> = puzzle.explain()?.collect();
    /// assert_eq!((steps[0].technique, steps[0].place[0].as_str()), ("full-house", "r4c4=1"));
    /// # Ok::<(), shared::Error>(())
    /// ```
    pub fn explain(&self) -> Result<impl Iterator<Item = Step> + use<>, Error> {
        let position = Position::new(&self.0);
        let request = Explain { position, repertoire: Repertoire::All, way: Way::Simplest };
        Ok(request.replies().map_err(error)?.map(|step| Step::in_english(&step)))
    }

    /// Fails unless it is a classic puzzle with exactly one solution.
    ///
    /// ```
    /// let empty: shared::Puzzle = "................".parse()?;
    /// assert!(empty.rate().unwrap_err().to_string().contains("several solutions"));
    /// # Ok::<(), shared::Error>(())
    /// ```
    pub fn rate(&self) -> Result<Rating, Error> {
        let Some(givens) = self.0.as_classic() else {
            let Ok(verdict) = Solve(&self.0).answer();
            return Err(error(verdict.message().unwrap_or(message!("rate-classic-only"))));
        };
        let rated = Rate { puzzle: &self.0, with_measures: false }.answer().map_err(error)?;
        let Difficulty { level, rating, .. } = rated.difficulty;
        let se = rating.map(|rating| rating.se).unwrap_or_default().into();
        Ok(Rating { se, level: level.name(), seconds: seconds(givens) })
    }
}

impl FromStr for Puzzle {
    type Err = Error;

    fn from_str(line: &str) -> Result<Self, Error> {
        line.parse().map(Self).map_err(error)
    }
}

impl fmt::Display for Puzzle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}
