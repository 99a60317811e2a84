//! `generate`.

use crate::support::{Run, run};
use shared::generate::{Batch, Generator, Request};
use shared::rate::Level;

fn generate(options: &str) -> Run {
    run(&["generate"].into_iter().chain(options.split(' ')).collect::<Vec<_>>(), "")
}

#[test]
fn any_number_of_threads_gives_the_batch_that_the_page_gets() {
    let request = Request { level: Some(Level::Hard), ..Request::default() };
    let mut batch = Batch::new(Generator::new(&request, 7).unwrap());
    let steps = std::iter::repeat_with(|| batch.step());
    let expected: Vec<String> = steps.flatten().take(30).map(|grid| grid.to_string()).collect();
    for threads in [1, 4] {
        let made = generate(&format!("--count 30 --seed 7 --level hard --threads {threads}"));
        assert_eq!(made.exits(0).lines(), expected);
    }
}

#[test]
fn a_random_seed_is_reported_and_can_be_used_again() {
    let record = generate("--json --size 16").exits(0).json().remove(0);
    let again = generate(&format!("--size 16 --seed {}", record["seed"])).exits(0);
    assert_eq!(record["puzzle"], again.lines()[0]);
    run(&["solve"], &again.stdout).exits(0);
}

#[test]
fn the_explanation_uses_the_technique() {
    let puzzles = generate("--technique x-wing --count 2 --seed 1").exits(0).stdout;
    for record in run(&["explain", "--json"], puzzles).exits(0).json() {
        assert!(
            record["steps"].as_array().unwrap().iter().any(|step| step["technique"] == "x-wing")
        );
    }
}

#[test]
fn a_pattern_comes_from_a_file_and_sets_the_size() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "xx..\n..x.\n.x..\n..xx\n").unwrap();
    let made = run(&["generate", "--pattern", file.path().to_str().unwrap()], "").exits(0);
    assert_eq!(made.lines()[0].replace(char::is_numeric, "x"), "xx....x..x....xx");
    assert!(generate("--pattern no-such-file").exits(2).stderr.contains("no-such-file"));
}

#[test]
fn the_impossible_is_refused() {
    for options in ["--clues 16", "--size 4 --level extreme", "--level easy --technique swordfish"]
    {
        let refused = generate(options).exits(2);
        assert!(refused.stdout.is_empty() && refused.stderr.contains("puzzle"), "{options}");
    }
    for options in ["--size 5", "--se hard", "--time-limit=-1", "--technique luck"] {
        generate(options).exits(2);
    }
}

#[test]
fn the_time_limit_keeps_what_was_found() {
    // Only 288 puzzles have this pattern.
    let stopped = generate("--pattern .xxxxxxxxxxxxxxx --count 300 --time-limit 1").exits(1);
    let made = stopped.lines().len();
    assert!((1..=288).contains(&made) && stopped.stderr.contains(&format!("{made} of 300")));
}
