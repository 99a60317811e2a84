//! The subcommands, one to a file.

mod analyse;
mod canonical;
mod compare;
mod completions;
mod convert;
mod count;
mod explain;
mod generate;
mod hint;
mod minimise;
mod print;
mod rate;
mod scan;
mod solve;
mod techniques;

use crate::Outcome;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Solve puzzles, exactly or with a learned engine
    Solve(solve::Args),
    /// Solve puzzles step by step, with the reason for each step
    Explain(explain::Args),
    /// Show the next step from a position
    Hint(hint::Args),
    /// Read puzzles from photos and screenshots
    Scan(scan::Args),
    /// List the techniques, or teach one
    Techniques(techniques::Args),
    /// Say how hard puzzles are
    Rate(rate::Args),
    /// Describe a set of puzzles: clues, ratings, repeats and what solves them
    Analyse(analyse::Args),
    /// Measure engines against each other on a set of puzzles
    Compare(compare::Args),
    /// Make new puzzles
    Generate(generate::Args),
    /// Lay puzzles out as a PDF booklet or an SVG picture
    Print(print::Args),
    /// Write puzzles in another format
    Convert(convert::Args),
    /// Count or list the solutions of puzzles
    Count(count::Args),
    /// Take out every clue that a puzzle can spare
    Minimise(minimise::Args),
    /// Give the canonical form of puzzles, the same for all that are isomorphic
    Canonical(canonical::Args),
    /// Write shell completions
    Completions(completions::Args),
}

impl Command {
    pub fn run(self) -> anyhow::Result<Outcome> {
        match self {
            Self::Solve(args) => solve::run(args),
            Self::Explain(args) => explain::run(args),
            Self::Hint(args) => hint::run(args),
            Self::Scan(args) => scan::run(args),
            Self::Techniques(args) => techniques::run(args),
            Self::Rate(args) => rate::run(args),
            Self::Analyse(args) => analyse::run(args),
            Self::Compare(args) => compare::run(args),
            Self::Generate(args) => generate::run(args),
            Self::Print(args) => print::run(args),
            Self::Convert(args) => convert::run(args),
            Self::Count(args) => count::run(args),
            Self::Minimise(args) => minimise::run(args),
            Self::Canonical(args) => canonical::run(args),
            Self::Completions(args) => completions::run(args),
        }
    }
}
