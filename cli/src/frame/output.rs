//! Standard output, or a file that is replaced whole or not at all.

use super::progress::tell;
use super::report::{MOST_MESSAGES, Medium, Report};
use crate::wording::Result;
use shared::message;
use shared::message::{Arg, Message};
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::{fs, path::Path, path::PathBuf};
use tempfile::NamedTempFile;

/// Whether every puzzle was proper and solved.
pub struct Outcome {
    pub all_well: bool,
}

enum Target {
    Standard,
    /// A device or a named pipe, which cannot be replaced.
    Device(fs::File),
    /// Beside the file that it will replace.
    Draft(NamedTempFile, PathBuf),
}

/// Dropped without [`Output::finish`], it leaves an output file as it was.
pub struct Output {
    target: Target,
    name: Arg,
    medium: Medium,
    reasons: usize,
    all_well: bool,
}

impl Output {
    /// `None` and `-` are standard output.
    pub fn open(path: Option<&Path>, json: bool) -> Result<Self> {
        let (target, name) = match path.filter(|&path| path != "-") {
            None => (Target::Standard, message!("cli-standard-output").into()),
            Some(path) => {
                let name = Arg::text(path.display());
                (open_file(path).map_err(|error| unwritable(&name, &error))?, name)
            }
        };
        let standard = matches!(target, Target::Standard);
        let choice = anstream::AutoStream::choice(&io::stdout());
        let medium = Medium {
            json,
            terminal: standard && io::stdout().is_terminal(),
            colour: standard && !json && choice != anstream::ColorChoice::Never,
        };
        Ok(Self { target, name, medium, reasons: 0, all_well: true })
    }

    pub fn is_terminal(&self) -> bool {
        self.medium.terminal
    }

    /// An empty report, to fill and then [`write`](Self::write).
    pub fn report(&self) -> Report {
        Report::new(self.medium)
    }

    /// Writes at once.
    pub fn write(&mut self, report: &Report) -> Result<()> {
        self.write_bytes(&report.bytes)?;
        report.messages.iter().take(MOST_MESSAGES.saturating_sub(self.reasons)).for_each(tell);
        self.reasons += report.reasons;
        self.all_well &= !report.failed;
        Ok(())
    }

    /// If the reader of a pipe has gone, the program ends here, quietly.
    pub fn write_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        let to_standard = || {
            let mut standard = io::stdout().lock();
            standard.write_all(bytes).and_then(|()| standard.flush())
        };
        let written = match &mut self.target {
            Target::Standard if self.medium.terminal => super::progress::above_bars(to_standard),
            Target::Standard => to_standard(),
            Target::Device(file) => file.write_all(bytes),
            Target::Draft(draft, _) => draft.as_file_mut().write_all(bytes),
        };
        if written.as_ref().is_err_and(|error| error.kind() == ErrorKind::BrokenPipe) {
            super::progress::clear_bars();
            std::process::exit(0);
        }
        Ok(written.map_err(|error| unwritable(&self.name, &error))?)
    }

    /// Puts an output file in its place.
    pub fn finish(self) -> Result<Outcome> {
        if self.reasons > MOST_MESSAGES {
            tell(&message!("cli-more-reasons", count = self.reasons - MOST_MESSAGES));
        }
        if let Target::Draft(draft, path) = self.target {
            let replaced = draft.as_file().sync_all().and_then(|()| Ok(draft.persist(path)?));
            replaced.map_err(|error| unwritable(&self.name, &error))?;
        }
        Ok(Outcome { all_well: self.all_well })
    }
}

fn unwritable(name: &Arg, error: &io::Error) -> Message {
    message!("cli-cannot-write", name = name.clone(), error = Arg::text(error))
}

fn open_file(path: &Path) -> io::Result<Target> {
    let existing = fs::metadata(path).ok();
    if existing.is_some() {
        // A rename would get past a read-only file's protection, so ask as any writer would.
        let file = fs::OpenOptions::new().write(true).open(path)?;
        if !file.metadata()?.is_file() {
            return Ok(Target::Device(file));
        }
    }
    // A symbolic link stays, and the file that it names is replaced.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    fs::metadata(folder)?;
    // Unlike a temporary file's own permissions, these are what any new file gets.
    let draft = tempfile::Builder::new()
        .prefix(".lucidoku-")
        .make_in(folder, |name| fs::File::create_new(name))?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    Ok(Target::Draft(draft, path))
}
