//! `lucidoku print`.

use crate::frame::{Input, Output, one_of, tell};
use ::print::{Answers, Booklet, Item, MOST_PUZZLES, Paper, PrintError};
use anyhow::{Result, ensure};
use words::InEnglish;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// A booklet
    Pdf,
    /// One puzzle, as a picture
    Svg,
}

#[derive(clap::Args)]
#[command(after_help = "Examples:
  lucidoku generate --count 12 --level easy | lucidoku print --title 'Class 4' -o class.pdf
  lucidoku print --large-print --paper letter puzzles.sdm -o large.pdf
  lucidoku print --per-page 6 --base https://example.org/sudoku/ puzzles.sdm -o codes.pdf
  lucidoku print puzzle.sdk -o puzzle.svg")]
pub struct Args {
    /// What to write [default: svg if the output's name ends in .svg, otherwise pdf]
    #[arg(long)]
    format: Option<Format>,

    /// The heading of each page
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,

    /// The size of the pages
    #[arg(long, default_value = "a4", ignore_case = true)]
    #[arg(value_parser = one_of(&[Paper::A4, Paper::Letter], describe))]
    paper: Paper,

    /// Puzzles on a page: 1, 2, 4 or 6 [default: 2, or 1 in large print]
    #[arg(long, value_name = "N")]
    per_page: Option<usize>,

    /// Big bold digits and heavy lines
    #[arg(long)]
    large_print: bool,

    /// Leave out the solutions at the back
    #[arg(long)]
    no_answers: bool,

    /// Print the solutions alone, to keep apart from a booklet with --no-answers
    #[arg(long, conflicts_with = "no_answers")]
    answers_only: bool,

    /// Put a line for a name and the date on each page of puzzles
    #[arg(long)]
    name_line: bool,

    /// Give each puzzle a QR code that opens it in the app at this address
    #[arg(long, value_name = "URL")]
    base: Option<String>,

    #[command(flatten)]
    input: Input,
}

fn describe(paper: Paper) -> (&'static str, &'static str) {
    match paper {
        Paper::A4 => ("a4", "210 by 297 mm"),
        Paper::Letter => ("letter", "8.5 by 11 inches"),
    }
}

pub fn run(args: Args) -> Result<crate::Outcome> {
    let options = &args.input.options;
    let extension = options.output.as_ref().and_then(|path| path.extension());
    let is_svg = args
        .format
        .map_or(extension.is_some_and(|end| end.eq_ignore_ascii_case("svg")), |format| {
            format == Format::Svg
        });
    let booklet = Booklet {
        title: args.title.unwrap_or_default(),
        lettering: None,
        name_line: args.name_line,
        paper: args.paper,
        per_page: args.per_page.unwrap_or(if args.large_print { 1 } else { 2 }),
        large_print: args.large_print,
        answers: match (args.no_answers, args.answers_only) {
            (true, _) => Answers::None,
            (_, true) => Answers::Only,
            _ => Answers::Back,
        },
        base: args.base,
    };
    booklet.check().in_english()?;
    let mut output = options.open()?;
    ensure!(
        is_svg || !output.is_terminal(),
        "a PDF cannot be shown here: name a file with --output"
    );
    let has_file = options.output.as_ref().is_some_and(|path| path != "-");
    ensure!(has_file || !options.json, "with --json, name a file for the pages with --output");

    // What was printed and what was left out, for standard output and standard error.
    let mut listing = Output::open(None, options.json)?;
    let mut items = Vec::new();
    args.input.fold_reports(
        &mut listing,
        |entry, report| {
            let item = Item::new(entry.puzzle()).in_english();
            let puzzle = entry.puzzle();
            let record = match &item {
                Ok(item) => serde_json::json!({ "caption": words::english().text(item.caption()) }),
                Err(error) => {
                    report.fail_because(entry, format_args!("left out: {error}"));
                    serde_json::json!({ "message": error.to_string() })
                }
            };
            if report.wants_json() {
                report.record(puzzle, &record)?;
            }
            Ok(item.ok())
        },
        |item| {
            items.extend(item);
            ensure!(!is_svg || items.len() <= 1, "an SVG holds one puzzle; a PDF holds more");
            ensure!(items.len() <= MOST_PUZZLES, words::english().say(&PrintError::Count));
            Ok(())
        },
    )?;
    let outcome = listing.finish()?;
    let Some(first) = items.first() else {
        ensure!(!outcome.all_well, "there is no puzzle to print");
        return Ok(outcome);
    };
    output.write_bytes(&if is_svg {
        booklet.svg(first, words::english()).in_english()?.into()
    } else {
        booklet.pdf(&items, words::english()).in_english()?
    })?;
    output.finish()?;
    if let Some(warning) = booklet.title_warning().filter(|_| !is_svg) {
        let warning = words::english().say(&warning);
        tell(format_args!(
            "{warning}; an SVG, or a PDF from the app's Make screen, shows any script"
        ));
    }
    Ok(outcome)
}
