//! Puzzles, by their codes, laid out for paper.

use front::Request;
use print::Booklet;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Pdf {
    pub codes: Vec<String>,
    pub booklet: Booklet,
}

#[derive(Serialize, Deserialize)]
pub struct PdfFile {
    #[serde(skip)]
    pub bytes: Vec<u8>,
}

impl From<PdfFile> for Vec<u8> {
    fn from(file: PdfFile) -> Self {
        file.bytes
    }
}

impl Request for Pdf {
    type Reply = PdfFile;

    fn attachments(file: &mut PdfFile) -> Vec<&mut Vec<u8>> {
        vec![&mut file.bytes]
    }
}

/// One page of the PDF.
#[derive(Serialize, Deserialize)]
pub struct Preview {
    pub codes: Vec<String>,
    pub booklet: Booklet,
    /// Counted from 0.
    pub page: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Page {
    pub svg: String,
    /// How many the booklet has.
    pub pages: usize,
}

impl Request for Preview {
    type Reply = Page;
}

/// A picture of one puzzle.
#[derive(Serialize, Deserialize)]
pub struct Svg {
    pub code: String,
    pub booklet: Booklet,
}

impl Request for Svg {
    type Reply = String;
}
