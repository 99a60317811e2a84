//! Puzzles with other rules, through each command.

use crate::support::run;

const KILLER: &str = "2x2k:p,a_a_____a__aabaa,4a7_7_7c5b3a7b";
const JIGSAW: &str = "4j:b1c2b3c1b,d__a__ab_aa_b";

#[test]
fn a_record_has_the_definition_and_reads_back_as_the_same_puzzle() {
    let solved = run(&["solve", "--json", KILLER], "").exits(0);
    let record: serde_json::Value = serde_json::from_str(&solved.stdout).unwrap();
    assert_eq!(record["puzzle"], ".".repeat(16));
    assert_eq!(record["definition"]["killercage"].as_array().unwrap().len(), 7);
    assert_eq!(run(&["solve"], &solved.stdout).exits(0).lines(), ["1324421331422431"]);
}

#[test]
fn links_for_other_programs_open_here_too_and_a_line_is_refused() {
    for format in ["fpuzzles", "fpuzzles-link", "sudokupad", "link"] {
        let written = run(&["convert", "--to", format, JIGSAW], "").exits(0).stdout;
        assert_eq!(run(&["solve", written.trim()], "").exits(0).lines(), ["4213342113422134"]);
    }
    let refused = run(&["convert", "--to", "line", JIGSAW], "").exits(2);
    assert!(refused.stdout.is_empty() && refused.stderr.contains("cannot hold"));
}

#[test]
fn counting_and_minimising_keep_the_rules() {
    assert_eq!(run(&["count", "2x2x:p"], "").exits(0).lines(), ["48"]);
    let minimal = run(&["minimise", "2x2x:4_1_2_3_2_3_4_1_3_2_1_4_1_4_3_2"], "").exits(0).stdout;
    assert_eq!(run(&["solve"], &minimal).exits(0).lines(), ["4123234132141432"]);
}

#[test]
fn what_is_defined_for_classic_puzzles_alone_says_so() {
    assert!(run(&["canonical", JIGSAW], "").exits(2).stderr.contains("classic puzzles only"));
    let refused = run(&["solve", "--engine", "backtracking", KILLER], "").exits(1);
    assert!(refused.stderr.contains("classic puzzles only"));
    let rated = run(&["rate", "--json", JIGSAW], "").exits(0).stdout;
    assert!(rated.contains(r#""level":"easy""#) && !rated.contains(r#""se""#));
}
