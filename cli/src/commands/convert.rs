//! `lucidoku convert`.

use crate::frame::Input;

#[derive(clap::Args)]
pub struct Args {
    /// The format to write
    #[arg(long, value_parser = ["line"], default_value = "line")]
    to: String,

    #[command(flatten)]
    input: Input,
}

pub fn run(args: Args) -> anyhow::Result<crate::Outcome> {
    args.input.for_each(|entry, report| {
        if report.wants_json() {
            return report.json(&serde_json::json!({ "puzzle": entry.puzzle() }));
        }
        report.push_grid(entry.puzzle());
        report.push("\n");
        Ok(())
    })
}
