//! `lucidoku completions`.

use crate::frame::{Outcome, Output};
use crate::wording::Result;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  lucidoku completions bash > ~/.local/share/bash-completion/completions/lucidoku
  lucidoku completions zsh > ~/.zfunc/_lucidoku
  lucidoku completions fish > ~/.config/fish/completions/lucidoku.fish")]
pub struct Args {
    /// The shell to write them for
    shell: clap_complete::Shell,
}

pub fn run(args: Args, mut command: clap::Command) -> Result<Outcome> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "lucidoku", &mut script);
    let mut output = Output::open(None, false)?;
    output.write_bytes(&script)?;
    output.finish()
}
