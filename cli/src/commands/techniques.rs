//! `lucidoku techniques`.

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args) -> anyhow::Result<crate::Outcome> {
    anyhow::bail!("`techniques` is not built yet")
}
