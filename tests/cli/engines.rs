//! The published systems, `analyse` and `compare`.

use crate::support::{Run, run};
use serde_json::json;

const MODELS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../public/models");
const SMALL: &str = "12.43..22.434.2.";

fn generated(flags: &str) -> String {
    let line = format!("generate --seed 1 {flags}");
    run(&line.split(' ').collect::<Vec<_>>(), "").exits(0).stdout
}

fn with_models(line: &str, input: &str) -> Run {
    run(&line.split(' ').chain(["--models", MODELS]).collect::<Vec<_>>(), input)
}

#[test]
fn each_shipped_model_solves_most_easy_puzzles() {
    let nine = "network,rrn,dense,dense-val,conv,conv-val,cnn,mask-mlp,hybrid,naked-twin";
    let sets = [("--level easy --clues 40", nine), ("--size 4", "mlp-4x4,q-learning")];
    for (kind, engines) in sets {
        let puzzles = generated(&format!("--count 20 {kind}"));
        let rows = with_models(&format!("compare --json --engines {engines}"), &puzzles).exits(0);
        for (row, engine) in rows.json().iter().zip(engines.split(',')) {
            assert_eq!((&row["by"], &row["engine"]), (&json!("all"), &json!(engine)));
            assert!(row["solved"].as_u64().unwrap() >= 16, "{row}");
        }
    }
}

#[test]
fn the_models_keep_to_their_size_and_each_has_a_card() {
    let files = std::fs::read_dir(MODELS).unwrap().map(|entry| entry.unwrap().path());
    let models: Vec<_> = files.filter(|path| path.extension().unwrap() == "onnx").collect();
    let sizes: Vec<u64> = models.iter().map(|path| path.metadata().unwrap().len()).collect();
    assert!(
        sizes.iter().all(|&size| size <= 10_000_000) && sizes.iter().sum::<u64>() <= 35_000_000
    );
    assert!(models.iter().all(|path| path.with_extension("md").exists()));
}

#[test]
fn a_spent_budget_a_wrong_size_and_a_wrong_model_are_each_told() {
    for engine in ["backtracking", "q-learning"] {
        let spent =
            run(&["solve", "--engine", engine, "--steps", "3", "--json"], generated("-n 1"));
        assert_eq!(spent.exits(1).json()[0]["status"], "unsolved");
    }
    let wrong_size = with_models("compare --engines greedy,dense", SMALL).exits(2);
    assert!(wrong_size.stderr.contains("line 1: `dense` takes 9x9"), "{}", wrong_size.stderr);
    let missing = run(&["solve", "--engine", "rrn", "--models", "."], SMALL).exits(2);
    assert!(missing.stderr.contains("rrn.onnx"), "{}", missing.stderr);
    let other = format!("{MODELS}/conv.onnx");
    let other = run(&["solve", "--engine", "dense", "--model", &other], SMALL).exits(2);
    assert!(other.stderr.contains("a model for `conv`, not for `dense`"), "{}", other.stderr);
}

#[test]
fn compare_groups_its_rows_and_writes_csv_and_plots() {
    let folder = tempfile::tempdir().unwrap();
    let plots = folder.path().to_str().unwrap();
    // The second has several solutions, and greedy fails on it; the third has none.
    let input = format!("{SMALL}\n......4...3.....\n11..............\n");
    let arguments = ["compare", "--engines", "exact,greedy", "--csv", "--plots", plots];
    let compared = run(&arguments, input).exits(1);
    assert!(compared.stderr.contains("line 3"), "{}", compared.stderr);
    let starts: Vec<_> = compared
        .lines()
        .iter()
        .map(|line| line.split(',').take(5).collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!(
        starts[..3],
        ["by group engine puzzles solved", "all all exact 2 2", "all all greedy 2 1"]
    );
    for row in ["clues 2 greedy 1 0", "level easy greedy 1 1", "consistency AC exact 1 1"] {
        assert!(starts.contains(&row.to_string()), "{row}");
    }
    for kind in ["all", "clues", "level", "consistency"] {
        let svg = std::fs::read_to_string(folder.path().join(format!("{kind}.svg"))).unwrap();
        assert!(svg.contains("greedy") && svg.trim_end().ends_with("</svg>"));
    }
}

#[test]
fn analyse_counts_repeats_ratings_and_each_consistency() {
    let relabelled = SMALL.replace('1', "x").replace('2', "1").replace('x', "2");
    let extreme = generated("--se 9.0-");
    let input = format!("{SMALL}\n{SMALL}\n{relabelled}\n{}\n{extreme}", ".".repeat(16));
    let summary = &run(&["analyse", "--json"], &input).exits(1).json()[0];
    assert_eq!(summary["sizes"], json!({"4": 4, "9": 1}));
    assert_eq!(summary["status"], json!({"unique": 4, "multiple": 1}));
    assert_eq!((&summary["repeats"], &summary["isomorphic_repeats"]), (&json!(1), &json!(2)));
    assert_eq!(summary["levels"], json!({"easy": 3, "extreme": 1}));
    assert_eq!((&summary["clues"]["10"], &summary["se"]["1.0"]), (&json!(3), &json!(3)));
    assert_eq!(summary["solved_by"], json!({"AC": 3, "GAC": 3, "SAC": 4, "none": 0}));
    assert!(
        run(&["analyse", SMALL], "").exits(0).stdout.contains("  AC                 1 100.00%")
    );
}

#[test]
fn the_taylor_rating_heats_the_clues_alone_and_uses_every_level() {
    let puzzles = generated("--count 40 --clues 24-40");
    let records = with_models("rate --method taylor --json", &puzzles).exits(0).json();
    for record in &records {
        let heat = record["taylor"]["heat"].as_array().unwrap().iter();
        let blanks = record["puzzle"].as_str().unwrap().chars().map(|symbol| symbol == '.');
        assert!(heat.map(|heat| heat == 0.0).eq(blanks));
    }
    assert!((1..=4).all(|level| records.iter().any(|it| it["taylor"]["level"] == level)));
    let small = &with_models("rate --method taylor --json", SMALL).exits(1).json()[0];
    assert!(small["message"].as_str().unwrap().contains("takes 9x9") && small["se"] == 1.0);
}
