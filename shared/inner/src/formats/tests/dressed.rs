//! Grids whose rows have more on their lines.

use super::*;
use alloc::format;

/// Each `N` counts the rows from 1, and each `Z` from 0.
const DRESSES: [(&str, &str); 14] = [
    ("Row N: ", ""),
    ("Row N ", ""),
    ("N. ", ""),
    ("N) ", ""),
    ("    N\t", ""),
    ("Z  ", ""),
    (" [N,] ", ""),
    ("", "  N"),
    ("- ", ""),
    (" * ", ""),
    ("[10:3N] <ann> ", ""),
    ("", "<br />"),
    ("{", "}, /* row Z */"),
    ("", "\\"),
];

fn dress(rows: &[String], (before, after): (&str, &str)) -> String {
    let line = |(at, row): (usize, &String)| {
        let count =
            |text: &str| text.replace('N', &format!("{}", at + 1)).replace('Z', &format!("{at}"));
        format!("{}{row}{}\n", count(before), count(after))
    };
    rows.iter().enumerate().map(line).collect()
}

#[test]
fn every_row_may_have_a_label_a_bullet_or_a_tag() {
    for seed in 0..6 {
        let line = sample_of(Shape::NINE, seed).0.to_string();
        for dressing in DRESSES {
            for (blank, between) in [(".", ""), (".", " "), ("0", " ")] {
                let grid = dress(&rows(&line, blank, between), dressing);
                reads(&grid, &[&line]);
                reads(
                    format!("{PUZZLE}\nAnd these:\n{grid}\n{grid}Thanks"),
                    &[PUZZLE, &line, &line],
                );
            }
        }
    }
    reads(dress(&rows(PUZZLE, "0", " "), ("", "; ...")), &[PUZZLE]);
    let table = dress(&rows(PUZZLE, "0", "  "), ("Z  ", ""));
    reads(format!("   0  1  2  3  4  5  6  7  8\n{table}"), &[PUZZLE]);
}

#[test]
fn a_row_or_a_cell_that_is_missing_is_never_made_up_from_the_dress() {
    for dressing in DRESSES {
        for at in 0..9 {
            let (mut short, mut narrow) = (rows(PUZZLE, "0", " "), rows(PUZZLE, "0", " "));
            short.remove(at);
            narrow[at].truncate(15);
            for rows in [short, narrow] {
                let text = format!("{SOLUTION}\n\n{}", dress(&rows, dressing));
                assert!(read_all(text.as_bytes()).is_err(), "{text}");
            }
        }
    }
}

#[test]
fn words_may_lead_the_first_row_or_follow_the_last() {
    for between in ["", " "] {
        let grid = rows(PUZZLE, ".", between).join("\n");
        for lead in ["Here it is: ", "[25/12/2025, 10:31:22] Ann: ", "Try ", "Order 100200300\n"] {
            reads(format!("{lead}{grid}\nBob: thanks\n{lead}{grid}"), &[PUZZLE; 2]);
        }
        for note in ["*****", "3/5", "...any ideas?"] {
            reads(format!("{grid}   {note}"), &[PUZZLE]);
        }
    }
}

#[test]
fn a_list_of_numbers_is_no_grid() {
    let list = |line: &dyn Fn(usize) -> String| (1..20).map(line).collect::<Vec<_>>().join("\n");
    for text in [
        list(&|at| format!("order number {at:09} sent")),
        list(&|at| format!("Chapter the first ......... page {at}")),
        list(&|at| format!("this one took {} nanoseconds", 112_233_445 + at)),
        list(&|at| format!("{at}. Put a 5 in the cell at the top left of the grid")),
    ] {
        reads(format!("{text}\n{PUZZLE}\n{text}"), &[PUZZLE]);
    }
}

#[test]
fn a_grid_in_an_unknown_dress_is_not_passed_over() {
    for (blank, between, dressing) in
        [("blank", ", ", ("[", "],")), (" ", "}{", ("\\setrow {", "}"))]
    {
        let grid = dress(&rows(PUZZLE, blank, between), dressing);
        assert!(read_all(format!("{SOLUTION}\n\n{grid}").as_bytes()).is_err(), "{grid}");
    }
    let grid = dress(&rows(PUZZLE, "blank", ", "), ("row(", ")"));
    refuses(format!("{SOLUTION}\n{grid}"), "line 2: the lines from here on look like a grid");
}
