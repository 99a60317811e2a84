//! `lucidoku count`.

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args) -> anyhow::Result<crate::Outcome> {
    anyhow::bail!("`count` is not built yet")
}
