//! Writing files so that a kill or a full disk never leaves half of one.

use anyhow::{Context, Result};
use std::io::Write;
use std::path::Path;

pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    // A fixed name, so that what a killed run leaves is overwritten by the next.
    let partial = path.with_added_extension("partial");
    let write = || {
        let mut file = std::fs::File::create(&partial)?;
        file.write_all(bytes)?;
        file.sync_all()?;
        std::fs::rename(&partial, path)
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}
