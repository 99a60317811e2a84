//! `trainer eval`.

use crate::checkpoint::Checkpoint;
use crate::data::Set;
use crate::device::Cpu;
use crate::files::write_whole;
use crate::models;
use crate::settings::{Settings, parse_assignment};
use anyhow::{Context, Result};
use std::io::Write;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A run's folder, or its checkpoint
    run: PathBuf,

    /// Puzzles, in any format that `lucidoku` reads
    #[arg(required = true)]
    files: Vec<PathBuf>,

    /// Take only the first puzzles of each file
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    limit: Option<u32>,

    /// Change a setting, such as options.validation_steps=1024
    #[arg(long, value_name = "KEY=VALUE", value_parser = parse_assignment)]
    set: Vec<toml::Table>,

    /// Draw `rrn`'s solving and rule accuracy by step, as SVG files in this folder
    #[arg(long, value_name = "FOLDER")]
    plots: Option<PathBuf>,

    /// Write one JSON object for each file
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<()> {
    let mut checkpoint = Checkpoint::load(&args.run)?;
    let stored = toml::Table::try_from(&checkpoint.header.settings)?;
    checkpoint.header.settings = Settings::from_layers([stored].into_iter().chain(args.set))?;
    let model = super::model_of::<Cpu>(&checkpoint)?;
    let entry = models::named::<Cpu>(&checkpoint.header.settings.model)?;
    let sets: Vec<Set> =
        args.files.iter().map(|path| Set::read(path, entry.layouts())).collect::<Result<_>>()?;
    let mut out = std::io::stdout();
    for mut set in sets {
        set.truncate(args.limit.map_or(usize::MAX, |limit| limit as usize));
        if let Some(folder) = &args.plots {
            for (name, svg) in model.plots(&checkpoint.weights, &set)? {
                std::fs::create_dir_all(folder)
                    .with_context(|| format!("cannot make {}", folder.display()))?;
                let file = format!("{}-{}-{name}.svg", entry.name, set.name);
                write_whole(&folder.join(file), svg.as_bytes())?;
            }
        }
        let metrics = model.evaluate(entry.name, &checkpoint.weights, &set)?;
        if args.json {
            let record =
                serde_json::json!({"set": set.name, "puzzles": set.len(), "metrics": metrics});
            writeln!(out, "{record}")?;
        } else {
            writeln!(out, "{}, {} puzzles", set.name, set.len())?;
            metrics
                .iter()
                .try_for_each(|(name, figure)| writeln!(out, "  {name:<36} {figure:.4}"))?;
        }
    }
    Ok(())
}
