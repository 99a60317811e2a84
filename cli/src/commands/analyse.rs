//! `lucidoku analyse`.

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args) -> anyhow::Result<crate::Outcome> {
    anyhow::bail!("`analyse` is not built yet")
}
