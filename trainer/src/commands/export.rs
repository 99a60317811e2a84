//! `trainer export`.

use crate::checkpoint::Checkpoint;
use crate::device::Cpu;
use crate::files::write_whole;
use crate::{models, run_folder};
use anyhow::Result;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A run's folder, or its checkpoint
    run: PathBuf,

    /// The ONNX file to write
    #[arg(long, short, value_name = "FILE")]
    out: PathBuf,

    /// Write the model's card too, beside it
    #[arg(long)]
    card: bool,
}

pub fn run(args: Args) -> Result<()> {
    let checkpoint = Checkpoint::load(&args.run)?;
    let model = super::model_of::<Cpu>(&checkpoint)?;
    let name = &checkpoint.header.settings.model;
    let (onnx, gap) =
        run_folder::checked_export(&*model, name, &checkpoint.weights, &Default::default())?;
    write_whole(&args.out, &onnx)?;
    if args.card {
        let card = run_folder::card(&models::named::<Cpu>(name)?, &checkpoint)?;
        write_whole(&args.out.with_extension("md"), card.as_bytes())?;
    }
    eprintln!("wrote {}; in tract it is within {gap:.0e} of burn", args.out.display());
    Ok(())
}
