//! How much the importer takes. Past a limit it refuses at once.

/// One line of text. Minified JSON puts a whole collection on one.
pub(super) const LINE_BYTES: usize = 16 << 20;

/// A text that is held whole: a file opened in the page, or an XML document.
pub const FILE_BYTES: usize = 16 << 20;

/// Arrays and objects within each other in JSON, and elements in XML.
pub(super) const NESTING: usize = 64;

/// A link. The longest that we write, a 16x16 with every mark, is under 2,300 bytes.
pub(super) const LINK_BYTES: usize = 8 << 10;
