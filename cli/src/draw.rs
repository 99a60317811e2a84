//! A step for a person at a terminal: its words, and the grid with its pattern marked.

use crate::frame::Report;
use anstyle::{AnsiColor, Style};
use shared::grid::{Candidate, Cell, CellSet, Grid, Position, Shape};
use shared::techniques::{Family, Role, Step};

const TEXT_WIDTH: usize = 100;
pub const INDENT: &str = "     ";

/// How a digit is marked. Each has a sign as well as a colour, so that a pipe loses nothing.
#[derive(Clone, Copy, PartialEq)]
enum Marking {
    Place,
    Remove,
    Part(Role),
}

impl Marking {
    const ALL: [Self; 6] = [
        Self::Place,
        Self::Remove,
        Self::Part(Role::Key),
        Self::Part(Role::On),
        Self::Part(Role::Off),
        Self::Part(Role::Extra),
    ];

    fn of(step: &Step, candidate: Candidate) -> Option<Self> {
        let part = step.pattern.marks.iter().find(|mark| mark.candidate == candidate);
        (step.place.contains(&candidate).then_some(Self::Place))
            .or(step.remove.contains(&candidate).then_some(Self::Remove))
            .or(part.map(|mark| Self::Part(mark.role)))
    }

    fn sign_and_colour(self) -> (char, AnsiColor) {
        match self {
            Self::Place => ('=', AnsiColor::Green),
            Self::Remove => ('-', AnsiColor::Red),
            Self::Part(Role::Key) => ('*', AnsiColor::Cyan),
            Self::Part(Role::On) => ('+', AnsiColor::Blue),
            Self::Part(Role::Off) => ('~', AnsiColor::Yellow),
            Self::Part(Role::Extra) => ('^', AnsiColor::Magenta),
        }
    }

    fn meaning(self, step: &Step) -> &'static str {
        let is_chain =
            !step.pattern.links.is_empty() && step.technique.family() != Family::Colouring;
        match (self, step.technique.family()) {
            (Self::Place, _) => "place",
            (Self::Remove, _) => "remove",
            (Self::Part(Role::On), _) if is_chain => "true in the chain",
            (Self::Part(Role::Off), _) if is_chain => "false in the chain",
            (Self::Part(Role::On), _) => "one group",
            (Self::Part(Role::Off), _) => "the other",
            (Self::Part(Role::Key), Family::Colouring) => "a third",
            (Self::Part(Role::Extra), Family::Colouring) => "its opposite",
            (Self::Part(Role::Key), _) => "pattern",
            (Self::Part(Role::Extra), Family::Fish) => "fin",
            (Self::Part(Role::Extra), Family::Uniqueness) => "extra",
            (Self::Part(Role::Extra), _) => "supposed",
        }
    }
}

/// Text with colour codes in it, and its width on the screen.
#[derive(Default)]
struct Drawn {
    text: String,
    width: usize,
}

impl Drawn {
    fn push(&mut self, report: &Report, text: &str, marking: Option<Marking>) {
        self.width += text.len() + usize::from(marking.is_some());
        match marking.map(Marking::sign_and_colour) {
            Some((sign, colour)) => {
                let style = report.style(colour.on_default().bold());
                self.text += &format!("{style}{sign}{text}{style:#}");
            }
            None => self.text += text,
        }
    }
}

/// Writes `label`, then `text` broken into lines that all start under its first letter.
pub fn paragraph(report: &mut Report, label: &str, text: &str) {
    let mut column = label.len();
    report.push(label);
    for word in text.split_whitespace() {
        if column > label.len() && column + 1 + word.len() > TEXT_WIDTH {
            write!(report, "\n{:1$}", "", label.len());
            column = label.len();
        }
        let space = if column > label.len() { " " } else { "" };
        write!(report, "{space}{word}");
        column += space.len() + word.len();
    }
    report.push("\n");
}

pub fn heading(report: &mut Report, text: &str) {
    let bold = report.style(Style::new().bold());
    writeln!(report, "{bold}{text}{bold:#}");
}

/// A step's heading, sentence, numbered lines and notation.
pub fn words(report: &mut Report, number: Option<usize>, step: &Step) {
    let label = number.map_or_else(String::new, |number| format!("{number:>3}. "));
    report.push(&label);
    heading(report, step.technique.title());
    paragraph(report, INDENT, &step.text);
    for (index, line) in step.lines.iter().enumerate() {
        let depth = line.len() - line.trim_start().len();
        paragraph(
            report,
            &format!("{INDENT}{:>4} {:depth$}", format!("({})", index + 1), ""),
            line,
        );
    }
    if let Some(eureka) = &step.eureka {
        paragraph(report, &format!("{INDENT}Eureka: "), eureka);
    }
}

/// The position before a step, with pencil marks unless the step is a single.
pub fn pattern(report: &mut Report, position: &Position, step: &Step) {
    let with_marks = step.technique.family() != Family::Singles;
    let mut used = Vec::new();
    let mut draw = |cell: Cell| {
        let mut drawn = Drawn::default();
        let mut push = |text: String, marking: Option<Marking>| {
            used.extend(marking);
            drawn.push(report, &text, marking);
        };
        let placed = step.place.iter().find(|entry| entry.cell == cell);
        let in_pattern = step.pattern.cells.contains(cell).then_some(Marking::Part(Role::Key));
        match (position.grid().get(cell), placed) {
            (Some(digit), _) if with_marks => push(format!("[{digit}]"), in_pattern),
            (None, _) if with_marks => {
                // Unmarked digits come first, so that a sign belongs to the one digit after it.
                let digits = position.candidates(cell).iter();
                let mut digits: Vec<_> =
                    digits.map(|digit| (digit, Marking::of(step, cell.with(digit)))).collect();
                digits.sort_by_key(|(_, marking)| marking.is_some());
                digits.into_iter().for_each(|(digit, marking)| push(digit.to_string(), marking));
            }
            (Some(digit), _) if in_pattern.is_some() => push(digit.to_string(), in_pattern),
            (Some(digit), _) => push(format!(" {digit}"), None),
            (None, Some(entry)) => push(entry.digit.to_string(), Some(Marking::Place)),
            (None, None) => push(" .".into(), None),
        }
        drawn
    };
    let cells: Vec<Drawn> = position.shape().cells().iter().map(&mut draw).collect();
    table(report, position.shape(), &cells);
    let mut key = Drawn::default();
    for marking in Marking::ALL.into_iter().filter(|marking| used.contains(marking)) {
        key.push(report, "   ", None);
        key.push(report, &format!(" {}", marking.meaning(step)), Some(marking));
    }
    writeln!(report, "{INDENT} {}{}", key.text, if with_marks { "   [ ] filled" } else { "" });
}

/// A grid without pencil marks, with a star in each cell of `marked`.
pub fn digits(report: &mut Report, grid: &Grid, marked: CellSet) {
    let draw = |cell: Cell| {
        let symbol = grid.get(cell).map_or('.', |digit| digit.symbol());
        let mut drawn = Drawn::default();
        match marked.contains(cell) {
            true => drawn.push(report, &symbol.to_string(), Some(Marking::Part(Role::Key))),
            false => drawn.push(report, &format!(" {symbol}"), None),
        }
        drawn
    };
    let cells: Vec<Drawn> = grid.shape().cells().iter().map(draw).collect();
    table(report, grid.shape(), &cells);
}

/// Lays out cells in reading order, with rules between boxes and numbers on two sides.
fn table(report: &mut Report, shape: Shape, cells: &[Drawn]) {
    let side = shape.side();
    let heading = |column: usize| {
        let text = format!("c{}", column + 1);
        Drawn { width: text.len(), text }
    };
    let headings: Vec<Drawn> = (0..side).map(heading).collect();
    let widest = |column: usize| {
        cells
            .iter()
            .skip(column)
            .step_by(side)
            .fold(headings[column].width, |widest, cell| widest.max(cell.width))
    };
    let widths: Vec<usize> = (0..side).map(widest).collect();
    let line = |label: &str, row: &[Drawn], bar: char| {
        let mut line = format!("{INDENT}{label:>3} {bar}");
        for (column, cell) in row.iter().enumerate() {
            line += &format!(" {}{:2$}", cell.text, "", widths[column] - cell.width);
            if (column + 1) % shape.box_width() == 0 {
                line += &format!(" {bar}");
            }
        }
        line
    };
    let dashes =
        |widths: &[usize]| "-".repeat(widths.iter().sum::<usize>() + widths.len() + 1) + "+";
    let rule = format!(
        "{INDENT}    +{}",
        widths.chunks(shape.box_width()).map(dashes).collect::<String>()
    );
    writeln!(report, "{}\n{rule}", line("", &headings, ' ').trim_end());
    for (row, cells) in cells.chunks(side).enumerate() {
        writeln!(report, "{}", line(&format!("r{}", row + 1), cells, '|'));
        if (row + 1) % shape.box_height() == 0 {
            writeln!(report, "{rule}");
        }
    }
}
