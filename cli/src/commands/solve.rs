//! `lucidoku solve`.

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args) -> anyhow::Result<crate::Outcome> {
    anyhow::bail!("`solve` is not built yet")
}
