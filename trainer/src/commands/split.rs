//! `trainer split`: the parts of the public sets that the shipped models' cards name.

use crate::data::read_entries;
use crate::files::write_whole;
use anyhow::{Context, Result, ensure};
use rand_mt::Mt;
use sha2::{Digest, Sha256};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    #[arg(value_enum)]
    set: PublicSet,

    /// The set's public file; docs/data.md says where each is
    file: PathBuf,

    /// The folder to write its parts in
    #[arg(long, short, value_name = "FOLDER", default_value = "data")]
    out: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum PublicSet {
    /// Gordon Royle's 49,151 puzzles of 17 clues
    #[value(name = "17clue")]
    SeventeenClue,
    /// Sudoku Exchange's puzzles of SE 5.0 and more
    Diabolical,
    /// The New Sudoku Players' Forum's 48,766 puzzles of SE 11 and more
    Forum,
}

/// A file's name, its rows, and how the SHA-256 of those rows begins.
type Part = (&'static str, usize, &'static str);

impl PublicSet {
    /// The seed of its shuffle, if it has one, and its parts in order. The last rows are unused.
    fn recipe(self) -> (Option<u32>, &'static [Part]) {
        match self {
            Self::SeventeenClue => (
                Some(17),
                &[
                    ("17clue_train.txt", 39_321, "a3d4916e88f6b75d"),
                    ("17clue_valid.txt", 4_915, "9b702507cfd23e96"),
                    ("17clue_test.txt", 2_457, "e03fc0dc4c6b79a9"),
                ],
            ),
            Self::Diabolical => (
                None,
                &[
                    ("diabolical_train.csv", 30_000, "7a79868b6186ab3f"),
                    ("diabolical_test.csv", 5_000, "f6978621c5be900c"),
                ],
            ),
            Self::Forum => (
                Some(17),
                &[
                    ("forum_11plus_train.txt", 40_000, "81cf47f59af22864"),
                    ("forum_11plus_test.txt", 4_000, "71aeb264a7a058f2"),
                ],
            ),
        }
    }
}

pub fn run(Args { set, file, out }: Args) -> Result<()> {
    let mut lines = Vec::new();
    read_entries(&file, |entries| {
        lines.extend(entries.iter().map(|entry| format!("{}\n", entry.puzzle().givens())));
        Ok(())
    })?;
    let (seed, parts) = set.recipe();
    if let Some(seed) = seed {
        shuffle(&mut lines, seed);
    }
    let (count, mut lines, mut files) = (lines.len(), lines.into_iter(), Vec::new());
    for &(name, rows, digest) in parts {
        let (path, text) = (out.join(name), lines.by_ref().take(rows).collect::<String>());
        ensure!(
            format!("{:x}", Sha256::digest(&text)).starts_with(digest),
            "the {count} puzzles of {} do not give {name}: it is another set, or another version \
             of this one. docs/data.md names the right file",
            file.display()
        );
        let is_spare = std::fs::read(&path).ok().is_none_or(|old| old == text.as_bytes());
        ensure!(is_spare, "{} holds something else: choose another --out", path.display());
        files.push((path, rows, text));
    }
    std::fs::create_dir_all(&out).with_context(|| format!("cannot make {}", out.display()))?;
    for (path, rows, text) in files {
        write_whole(&path, text.as_bytes())?;
        eprintln!("wrote {rows} puzzles to {}", path.display());
    }
    Ok(())
}

/// The order that Python's `random.Random(seed).shuffle` gives, which the sets were split by.
fn shuffle<T>(items: &mut [T], seed: u32) {
    let mut twister = Mt::new_with_key([seed]);
    for last in (1..items.len()).rev() {
        let spare_bits = (last as u32 + 1).leading_zeros();
        let mut draws = std::iter::repeat_with(|| (twister.next_u32() >> spare_bits) as usize);
        items.swap(last, draws.find(|&draw| draw <= last).expect("the draws never end"));
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_shuffle_is_pythons() {
        let mut items = Vec::from_iter(0..10);
        super::shuffle(&mut items, 17);
        assert_eq!(items, [7, 3, 0, 5, 1, 9, 2, 4, 6, 8]);
    }
}
