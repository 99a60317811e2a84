//! Reads, solves, explains, rates and generates Sudoku puzzles. It does no I/O, and with its
//! default features off it needs only `alloc`. Start from [`Puzzle`].
//!
//! All of it stays the same between releases.

#![no_std]
#![warn(missing_docs)]

extern crate alloc;

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::{fmt, str::FromStr};
use inner::explain::{Path, Repertoire};
use inner::formats::read_all;
use inner::generate::{Batch, Generator, Request};
use inner::grid::Candidate;
use inner::puzzle::Position;
use inner::rate;
use inner::solve::{Verdict, solve};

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

fn error(cause: impl fmt::Display) -> Error {
    Error(cause.to_string())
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
        Ok(read_all(bytes)
            .map_err(|why| Error(words::english().say(&why)))?
            .iter()
            .map(|entry| Self(entry.puzzle().clone()))
            .collect())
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
        let request = Request { level: Some(words::InEnglish::in_english(level.parse()).map_err(error)?), ..Request::default() };
        let mut batch = Batch::new(words::InEnglish::in_english(Generator::new(&request, seed)).map_err(error)?);
        Ok(core::iter::repeat_with(move || batch.step()).flatten().map(Self))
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
        Ok(match solve(&self.0) {
            verdict @ Verdict::Undecided => {
                return Err(Error(
                    verdict.message().map(|why| words::english().text(&why)).unwrap_or_default(),
                ));
            }
            Verdict::Unique(grid) => Solutions::One(Self(self.0.with_givens(grid))),
            Verdict::Multiple(grid, _) => Solutions::Several(Self(self.0.with_givens(grid))),
            Verdict::None | Verdict::Invalid(_) => Solutions::None,
        })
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
        self.check()?;
        let names = |marks: &[Candidate]| marks.iter().map(ToString::to_string).collect();
        let steps = Path::new(&Position::new(&self.0), Repertoire::All).into_iter().flatten();
        Ok(steps.map(move |step| Step {
            technique: step.technique.name(),
            place: names(&step.place),
            remove: names(&step.remove),
            text: (step.lines.iter().zip(1..)).fold(
                words::english().paragraph(&step.sentences),
                |text, (line, number)| {
                    let (indent, line) =
                        ("  ".repeat(line.depth), words::english().text(&line.message));
                    alloc::format!("{text}\n{number}. {indent}{line}")
                },
            ),
        }))
    }

    /// Fails unless it is a classic puzzle with exactly one solution.
    ///
    /// ```
    /// let empty: shared::Puzzle = "................".parse()?;
    /// assert!(empty.rate().unwrap_err().to_string().contains("several solutions"));
    /// # Ok::<(), shared::Error>(())
    /// ```
    pub fn rate(&self) -> Result<Rating, Error> {
        self.check()?;
        let givens =
            self.0.as_classic().ok_or_else(|| error(words::english().text(&inner::message!("rate-classic-only"))))?;
        let (rating, seconds) = (rate::se(givens), rate::seconds(givens));
        let se = f64::from(rating.se.tenths()) / 10.0;
        Ok(Rating { se, level: rating.level().name(), seconds })
    }

    fn check(&self) -> Result<(), Error> {
        solve(&self.0)
            .message()
            .map(|why| words::english().text(&why))
            .map_or(Ok(()), |why| Err(Error(why)))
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
