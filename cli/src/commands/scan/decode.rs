//! A picture file as pixels of the working size, within limits on time and memory.

use anyhow::{Context, Result, anyhow, bail, ensure};
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};
use photo::{MAX_PIXELS, Picture};
use std::io::{Cursor, Read};
use std::path::Path;
use std::sync::{Mutex, PoisonError};
use words::InEnglish;

const MAX_FILE_BYTES: u64 = 256 << 20;
const MAX_DECODED_BYTES: u64 = 512 << 20;
/// As in JPEG. A row's worth of working space is then small, whatever the shape.
const MAX_SIDE: u32 = 65_535;
/// Pictures that take more are opened one at a time, so that threads do not multiply the memory.
const LARGE_BYTES: u64 = 48 << 20;
const FORMATS: &str = "JPEG, PNG, WebP or BMP";

static ONE_LARGE_PICTURE: Mutex<()> = Mutex::new(());

pub struct Decoded {
    pub picture: Picture,
    /// How many of the file's pixels lie along one of the picture's.
    pub scale: f32,
    /// The JPEG decoder fills in whatever is missing, and says nothing.
    pub is_cut_short: bool,
}

/// `-` is standard input. A rotation tag is ignored, since the digits show which way is up.
pub fn open(file: &Path) -> Result<Decoded> {
    let take_turn = || ONE_LARGE_PICTURE.lock().unwrap_or_else(PoisonError::into_inner);
    let source: Box<dyn Read> = match file == "-" {
        true => Box::new(std::io::stdin()),
        false => Box::new(std::fs::File::open(file).context("cannot read the file")?),
    };
    let (mut source, mut bytes) = (source.take(0), Vec::new());
    let mut read_up_to = |length: u64, bytes: &mut Vec<u8>| {
        source.set_limit(length - bytes.len() as u64);
        source.read_to_end(bytes).context("cannot read the file").map(|_| source.limit() == 0)
    };
    read_up_to(64, &mut bytes)?;
    let format = format_of(&bytes)?;
    let mut turn = read_up_to(LARGE_BYTES, &mut bytes)?.then(take_turn);
    let is_too_long = read_up_to(MAX_FILE_BYTES + 1, &mut bytes)?;
    ensure!(!is_too_long, "the file is over the limit of {} MB", MAX_FILE_BYTES >> 20);

    let mut limits = Limits::default();
    limits.max_alloc = Some(MAX_DECODED_BYTES);
    let mut reader = ImageReader::with_format(Cursor::new(&bytes), format);
    reader.limits(limits);
    let decoder = reader.into_decoder().map_err(explain)?;
    let (width, height) = decoder.dimensions();
    ensure!(
        u64::from(width) * u64::from(height) <= MAX_PIXELS && width.max(height) <= MAX_SIDE,
        "the picture is {width} by {height} pixels, and the limit is {} megapixels and \
         {MAX_SIDE} a side",
        MAX_PIXELS / 1_000_000
    );
    ensure!(decoder.total_bytes() <= MAX_DECODED_BYTES, too_much_memory());
    if decoder.total_bytes() > LARGE_BYTES {
        turn.get_or_insert_with(take_turn);
    }
    let picture = shrunk(DynamicImage::from_decoder(decoder).map_err(explain)?)?;
    Ok(Decoded {
        scale: width as f32 / picture.width() as f32,
        picture,
        is_cut_short: format == ImageFormat::Jpeg && jpeg_is_cut_short(&bytes),
    })
}

fn shrunk(image: DynamicImage) -> Result<Picture> {
    let (width, height) = (image.width() as usize, image.height() as usize);
    if !image.color().has_alpha() {
        return Ok(Picture::shrunk_from_rgb(width, height, &image.into_rgb8()).in_english()?);
    }
    let opaque = Picture::from_rgba(width, height, &image.into_rgba8()).in_english()?;
    Ok(Picture::shrunk_from_rgb(width, height, opaque.pixels().as_flattened()).in_english()?)
}

/// By the first bytes, since a name may say anything.
fn format_of(start: &[u8]) -> Result<ImageFormat> {
    use ImageFormat::{Bmp, Jpeg, Png, WebP};
    let brand = start.get(4..12).and_then(|bytes| bytes.strip_prefix(b"ftyp"));
    match (image::guess_format(start), brand) {
        (Ok(format @ (Jpeg | Png | WebP | Bmp)), _) => Ok(format),
        (_, Some(b"heic" | b"heix" | b"hevc" | b"heim" | b"heis" | b"mif1" | b"msf1")) => {
            bail!("HEIC pictures cannot be decoded: save this one as {FORMATS}")
        }
        _ if start.is_empty() => bail!("the file is empty"),
        _ => bail!("this is not a {FORMATS} picture"),
    }
}

fn too_much_memory() -> String {
    format!("the picture needs more than the limit of {} MB of memory", MAX_DECODED_BYTES >> 20)
}

fn explain(error: ImageError) -> anyhow::Error {
    match error {
        ImageError::Limits(_) => anyhow!(too_much_memory()),
        ImageError::Unsupported(cause) => anyhow!("the picture cannot be decoded: {cause}"),
        cause => anyhow!("the picture is damaged: {}", cause.to_string().trim()),
    }
}

/// Whether no end marker follows the headers, which may hold a whole thumbnail.
fn jpeg_is_cut_short(bytes: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xda;
    let mut rest = &bytes[2..];
    while let &[0xff, marker, high, low, ..] = rest
        && marker != START_OF_SCAN
        && let Some(next) = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..)
    {
        rest = next;
    }
    memchr::memmem::find(rest, &[0xff, 0xd9]).is_none()
}
