//! Puzzles to train and validate on: read from files, or generated.

use crate::settings::Settings;
use anyhow::{Context, Result, bail, ensure};
use rayon::prelude::*;
use sha2::{Digest, Sha256};
use shared::grid::{Grid, Shape};
use shared::puzzle::Puzzle;
use shared::random::Rng;
use shared::{formats, generate, rate, solve};
use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy)]
pub struct Example {
    pub puzzle: Grid,
    pub solution: Grid,
}

/// Examples of one size, packed, since there can be millions.
pub struct Set {
    pub name: String,
    shape: Shape,
    values: Vec<u8>,
}

impl Set {
    fn new(name: impl Into<String>, shape: Shape) -> Self {
        Self { name: name.into(), shape, values: Vec::new() }
    }

    /// Reads any file that the product reads. Every puzzle must be proper.
    pub fn read(path: &Path, shape: Shape) -> Result<Self> {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let mut set = Self::new(name, shape);
        read_entries(path, |entries| {
            let examples: Vec<_> = entries.par_iter().map(|entry| solved(entry, shape)).collect();
            examples.into_iter().try_for_each(|example| example.map(|example| set.push(&example)))
        })?;
        ensure!(set.len() > 0, "{} holds no puzzles", path.display());
        Ok(set)
    }

    pub fn len(&self) -> usize {
        self.values.len() / self.stride()
    }

    pub fn get(&self, index: usize) -> Example {
        let values = &self.values[index * self.stride()..][..self.stride()];
        let (puzzle, solution) = values.split_at(self.shape.cell_count());
        let grid = |values| Grid::from_values(values).expect("these were a grid's values");
        Example { puzzle: grid(puzzle), solution: grid(solution) }
    }

    pub fn examples(&self) -> impl IndexedParallelIterator<Item = Example> {
        (0..self.len()).into_par_iter().map(|index| self.get(index))
    }

    pub fn truncate(&mut self, count: usize) {
        self.values.truncate(count.saturating_mul(self.stride()));
    }

    fn stride(&self) -> usize {
        2 * self.shape.cell_count()
    }

    fn push(&mut self, example: &Example) {
        self.values.extend(example.puzzle.values().iter().chain(example.solution.values()));
    }

    /// Takes off the last rows, but never more than half.
    fn hold_out(&mut self, count: usize) -> Self {
        let kept = self.len() - count.min(self.len() / 2);
        let values = self.values.split_off(kept * self.stride());
        Self { name: self.name.clone(), shape: self.shape, values }
    }
}

fn solved(entry: &formats::Entry, shape: Shape) -> Result<Example> {
    let line = entry.line();
    let classic = entry.puzzle().as_classic();
    let puzzle =
        *classic.with_context(|| format!("line {line}: the model takes classic puzzles only"))?;
    let size = puzzle.shape();
    ensure!(size == shape, "line {line}: the model takes {shape} puzzles, and this one is {size}");
    let verdict = solve::solve(entry.puzzle());
    match verdict.unique() {
        Some(&solution) => Ok(Example { puzzle, solution }),
        None => bail!("line {line}: {}", verdict.message().unwrap_or_default()),
    }
}

fn read_entries(path: &Path, mut take: impl FnMut(&[formats::Entry]) -> Result<()>) -> Result<()> {
    let mut read = || {
        let mut file = std::fs::File::open(path)?;
        let (mut reader, mut entries) = (formats::Reader::default(), Vec::new());
        let mut block = vec![0; 1 << 18];
        while let length @ 1.. = file.read(&mut block)? {
            reader.feed(&block[..length], &mut entries)?;
            take(&std::mem::take(&mut entries))?;
        }
        reader.finish(&mut entries)?;
        take(&entries)
    };
    read().with_context(|| format!("cannot use {}", path.display()))
}

fn generated(kind: &str, shape: Shape, settings: &Settings) -> Result<Set> {
    let make: fn(Shape, &mut Rng) -> Example = match kind {
        "easy" => easy_example,
        "minimal" => minimal_example,
        "hard" if shape == Shape::NINE => hard_example,
        _ => bail!("`generate` takes easy, minimal or, at 9x9, hard; not {kind:?}"),
    };
    let seed = settings.seed ^ Rng::seed_from(kind.as_bytes());
    let indices: Vec<u64> = (0..settings.generated_puzzles as u64).collect();
    let mut set = Set::new(kind, shape);
    for indices in indices.chunks(4096) {
        let made: Vec<_> =
            indices.par_iter().map(|&i| make(shape, &mut Rng::stream(seed, i))).collect();
        made.iter().for_each(|example| set.push(example));
    }
    Ok(set)
}

fn minimal_example(shape: Shape, rng: &mut Rng) -> Example {
    let solution = generate::full_grid(shape, rng);
    Example { puzzle: generate::minimal_puzzle(&solution, rng), solution }
}

/// A minimal puzzle that needs chains: about one in three does.
fn hard_example(shape: Shape, rng: &mut Rng) -> Example {
    loop {
        let example = minimal_example(shape, rng);
        if rate::se_at_most(&example.puzzle, *rate::Level::Hard.bounds().end()).is_none() {
            return example;
        }
    }
}

/// A minimal puzzle with digits put back, until 40 to 50% of its cells are given.
fn easy_example(shape: Shape, rng: &mut Rng) -> Example {
    let Example { mut puzzle, solution } = minimal_example(shape, rng);
    let clues = shape.cell_count() * (40 + rng.below(11)) / 100;
    while puzzle.clue_count() < clues {
        let cell = shape.cell_at(rng.below(shape.cell_count()));
        puzzle.set(cell, solution.get(cell));
    }
    Example { puzzle, solution }
}

#[derive(Default)]
pub struct Data {
    pub training: Vec<Set>,
    /// The last rows of each set, never trained on.
    pub validation: Vec<Set>,
    /// The training rows that were left out as copies of excluded or validation rows.
    pub excluded: usize,
    /// Each training set's index, as many times as its part in the mix.
    tickets: Vec<usize>,
}

/// Where an example is among the training sets.
pub type Place = [usize; 2];

impl Data {
    pub fn load(settings: &Settings, shape: Shape) -> Result<Self> {
        let mut training: Vec<Set> = if settings.data.is_empty() {
            settings
                .generate
                .iter()
                .map(|kind| generated(kind, shape, settings))
                .collect::<Result<_>>()?
        } else {
            settings.data.iter().map(|path| Set::read(path, shape)).collect::<Result<_>>()?
        };
        ensure!(!training.is_empty(), "there is nothing to train on: give `data` or `generate`");
        if let Some(set) = training.iter().find(|set| set.len() < 2) {
            bail!("{} needs two puzzles or more: one to train on, and one to validate", set.name);
        }
        let validation =
            training.iter_mut().map(|set| set.hold_out(settings.validation_puzzles)).collect();
        let mix = if settings.mix.is_empty() { &vec![1; training.len()] } else { &settings.mix };
        let tickets = |(set, &part): (usize, &u8)| std::iter::repeat_n(set, part.into());
        let tickets: Vec<usize> = mix.iter().enumerate().flat_map(tickets).collect();
        ensure!(
            mix.len() == training.len() && !tickets.is_empty(),
            "`mix` needs a number for each of the {} sets, and not all 0",
            training.len()
        );
        let mut data = Self { training, validation, excluded: 0, tickets };
        if !settings.exclude.is_empty() {
            data.exclude(&settings.exclude)?;
        }
        Ok(data)
    }

    /// Drops the training rows that are, up to symmetry and relabelling, in these files or among
    /// the validation rows.
    fn exclude(&mut self, paths: &[PathBuf]) -> Result<()> {
        let form = |puzzle: &Grid| {
            solve::canonical(&Puzzle::classic(*puzzle)).unwrap_or(*puzzle).values().to_vec()
        };
        let held_out = self.validation.par_iter().flat_map(Set::examples);
        let mut barred: HashSet<_> = held_out.map(|example| form(&example.puzzle)).collect();
        for path in paths {
            read_entries(path, |entries| {
                barred.par_extend(entries.par_iter().map(|entry| form(entry.givens())));
                Ok(())
            })?;
        }
        for set in &mut self.training {
            let is_barred: Vec<bool> =
                set.examples().map(|e| barred.contains(&form(&e.puzzle))).collect();
            let mut kept = Set::new(&set.name, set.shape);
            (0..set.len()).filter(|&row| !is_barred[row]).for_each(|row| kept.push(&set.get(row)));
            ensure!(kept.len() > 0, "every puzzle of {} is excluded", set.name);
            self.excluded += set.len() - kept.len();
            *set = kept;
        }
        Ok(())
    }

    pub fn draw_place(&self, rng: &mut Rng) -> Place {
        let set = self.tickets[rng.below(self.tickets.len())];
        [set, rng.below(self.training[set].len())]
    }

    pub fn at(&self, [set, row]: Place) -> Example {
        self.training[set].get(row)
    }

    /// SHA-256 of the training puzzles, in order.
    pub fn digest(&self) -> String {
        let hasher =
            self.training.iter().fold(Sha256::new(), |sum, set| sum.chain_update(&set.values));
        format!("{:x}", hasher.finalize())
    }
}
