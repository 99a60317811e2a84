//! Files, puzzle strings and standard input, as one stream of batches.

use anyhow::{Context, Result, anyhow, bail};
use shared::formats::{Entry, ReadError, Reader, read_all};
use std::collections::VecDeque;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::{ffi::OsString, fs, path::Path, path::PathBuf, sync::Arc};

/// Small enough for its entries to stay in the processor's cache.
const CHUNK_BYTES: usize = 64 << 10;
/// A file up to this size is read to its end first, so that a damaged one gives no results.
const WHOLE_FILE_BYTES: u64 = 1 << 20;

/// What a message calls a source.
#[derive(Clone)]
pub enum SourceName {
    Stream(Arc<str>),
    /// Counts from 1. `None` if it is the only one.
    Argument(Option<usize>),
}

impl SourceName {
    /// The start of a message about a line.
    pub fn locate(&self, line: usize) -> String {
        let line_part = if line > 1 { format!("line {line}: ") } else { String::new() };
        match self {
            Self::Stream(name) => format!("{name}, line {line}: "),
            Self::Argument(Some(number)) => format!("argument {number}: {line_part}"),
            Self::Argument(None) => line_part,
        }
    }

    fn error(&self, error: &ReadError) -> anyhow::Error {
        anyhow!("{}{}", self.locate(error.line()), error.cause())
    }
}

/// Consecutive puzzles of one source.
pub struct Batch {
    pub source: SourceName,
    pub entries: Vec<Entry>,
    /// About how far into the input this batch ends.
    pub bytes_done: u64,
}

enum Source {
    StandardInput,
    File(PathBuf),
    Puzzles(SourceName, Vec<Entry>),
}

struct Stream {
    bytes: Box<dyn Read + Send>,
    reader: Reader,
    is_file: bool,
    read_whole: bool,
    has_puzzles: bool,
}

pub struct Sources {
    waiting: VecDeque<Source>,
    name: SourceName,
    stream: Option<Stream>,
    ready: VecDeque<Entry>,
    /// Comes out after the entries that were read before it.
    error: Option<anyhow::Error>,
    buffer: Vec<u8>,
    bytes_read: u64,
    bytes_done: u64,
    /// Known if every source is a regular file.
    pub total_bytes: Option<u64>,
    pub is_typed: bool,
}

impl Sources {
    /// Checks every argument, so that a mistyped one is refused before any work is done.
    pub fn open(arguments: &[OsString]) -> Result<Self> {
        let mut waiting = VecDeque::new();
        for (index, argument) in arguments.iter().enumerate() {
            waiting.push_back(classify(argument, (arguments.len() > 1).then_some(index + 1))?);
        }
        if waiting.is_empty() {
            waiting.push_back(Source::StandardInput);
        }
        let size = |source: &Source| match source {
            Source::File(path) => regular_size(path),
            Source::StandardInput | Source::Puzzles(..) => None,
        };
        let reads_input = waiting.iter().any(|source| matches!(source, Source::StandardInput));
        let is_typed = reads_input && io::stdin().is_terminal();
        if is_typed {
            super::report::tell("type or paste puzzles, and end with Ctrl-D");
        }
        Ok(Self {
            total_bytes: waiting.iter().map(size).sum(),
            is_typed,
            waiting,
            name: SourceName::Argument(None),
            stream: None,
            ready: VecDeque::new(),
            error: None,
            buffer: vec![0; CHUNK_BYTES],
            bytes_read: 0,
            bytes_done: 0,
        })
    }

    /// Up to `most` puzzles. It waits for input only if it has none to give.
    pub fn next_batch(&mut self, most: usize) -> Result<Option<Batch>> {
        while self.ready.is_empty() {
            if let Some(error) = self.error.take() {
                self.waiting.clear();
                return Err(error);
            } else if let Some(stream) = self.stream.take() {
                self.error = self.read(stream).err();
            } else if let Some(source) = self.waiting.pop_front() {
                self.error = self.start(source).err();
            } else {
                return Ok(None);
            }
        }
        let count = most.min(self.ready.len());
        self.bytes_done +=
            (self.bytes_read - self.bytes_done) * count as u64 / self.ready.len() as u64;
        let entries = if count == self.ready.len() {
            std::mem::take(&mut self.ready).into()
        } else {
            self.ready.drain(..count).collect()
        };
        Ok(Some(Batch { source: self.name.clone(), entries, bytes_done: self.bytes_done }))
    }

    fn start(&mut self, source: Source) -> Result<()> {
        let (name, bytes, size): (String, Box<dyn Read + Send>, _) = match source {
            Source::Puzzles(name, entries) => {
                (self.name, self.ready) = (name, entries.into());
                return Ok(());
            }
            Source::StandardInput => ("standard input".into(), Box::new(io::stdin()), None),
            Source::File(path) => {
                let name = path.display().to_string();
                let file = fs::File::open(&path).with_context(|| format!("cannot read {name}"))?;
                (name, Box::new(file), regular_size(&path))
            }
        };
        self.name = SourceName::Stream(name.into());
        self.stream = Some(Stream {
            bytes,
            reader: Reader::default(),
            is_file: size.is_some(),
            read_whole: size.is_some_and(|size| size <= WHOLE_FILE_BYTES),
            has_puzzles: false,
        });
        Ok(())
    }

    /// Reads one chunk, or a whole small file, and puts the stream back unless it has ended.
    fn read(&mut self, mut stream: Stream) -> Result<()> {
        let SourceName::Stream(name) = &self.name else { return Ok(()) };
        let (mut entries, read_whole) = (Vec::new(), stream.read_whole);
        let result = loop {
            let count = match stream.bytes.read(&mut self.buffer) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                result => result.with_context(|| format!("cannot read {name}"))?,
            };
            self.bytes_read += count as u64;
            if count == 0 {
                let result = stream.reader.finish(&mut entries);
                // An empty pipe is an empty batch, but a file was meant to hold something.
                if result.is_ok() && stream.is_file && !stream.has_puzzles && entries.is_empty() {
                    bail!("{name}: there is no puzzle here");
                }
                break result;
            }
            entries.reserve(count / 81);
            let result = stream.reader.feed(&self.buffer[..count], &mut entries);
            stream.has_puzzles |= !entries.is_empty();
            if result.is_err() {
                break result;
            } else if !read_whole {
                self.stream = Some(stream);
                break result;
            }
        };
        if result.is_ok() || !read_whole {
            self.ready = entries.into();
        }
        result.map_err(|error| self.name.error(&error))
    }
}

fn regular_size(path: &Path) -> Option<u64> {
    fs::metadata(path).ok().filter(fs::Metadata::is_file).map(|metadata| metadata.len())
}

fn classify(argument: &OsString, number: Option<usize>) -> Result<Source> {
    if argument == "-" {
        return Ok(Source::StandardInput);
    }
    let path = Path::new(argument);
    let missing = match fs::metadata(path) {
        Ok(found) if found.is_dir() => bail!("{} is a folder: name its files", path.display()),
        Ok(_) => return Ok(Source::File(path.into())),
        Err(error) => error,
    };
    let text = argument.as_encoded_bytes();
    if !looks_like_puzzle(text) {
        return Err(missing).with_context(|| format!("cannot read {}", path.display()));
    }
    let name = SourceName::Argument(number);
    let entries = read_all(text).map_err(|error| name.error(&error))?;
    Ok(Source::Puzzles(name, entries))
}

/// Tells a mistyped puzzle from a mistyped path, since each needs its own message.
fn looks_like_puzzle(text: &[u8]) -> bool {
    let is_path_letter =
        |byte: &&u8| matches!(byte.to_ascii_lowercase(), b'h'..=b'w' | b'y' | b'z');
    let is_link = text.starts_with(b"http") && text.contains(&b':') || text.contains(&b'?');
    is_link
        || text.iter().any(|byte| b"\n[{".contains(byte))
        || text.iter().filter(is_path_letter).count() * 12 < text.len()
            && text.iter().any(|byte| !byte.is_ascii_alphabetic())
}
