//! `trainer list`.

use crate::device::Cpu;
use crate::models;
use crate::settings::{Preset, Settings};
use anyhow::Result;
use std::io::Write;

#[derive(clap::Args)]
pub struct Args {
    /// Show this model's settings, as a config file to start from
    model: Option<String>,

    #[arg(long, value_enum, default_value = "cpu")]
    preset: Preset,
}

pub fn run(args: Args) -> Result<()> {
    let mut out = std::io::stdout();
    if let Some(name) = args.model {
        let settings = Settings::from_layers(models::named::<Cpu>(&name)?.preset(args.preset))?;
        return Ok(write!(out, "{}", toml::to_string(&settings)?)?);
    }
    writeln!(out, "{:<12} {:>10}", "model", "parameters")?;
    for entry in models::table::<Cpu>() {
        let model = (entry.build)(&Settings::from_layers(entry.preset(args.preset))?)?;
        let size: usize = model.parameters().iter().map(|p| p.shape[0] * p.shape[1]).sum();
        writeln!(out, "{:<12} {size:>10}  {}", entry.name, entry.summary)?;
    }
    Ok(())
}
