//! How much the importer takes. Past a limit it refuses at once.

/// One line of text. Minified JSON puts a whole collection on one.
pub(super) const LINE_BYTES: usize = 16 << 20;

/// A text that is held whole: a file opened in the page, or an XML document.
pub const FILE_BYTES: usize = 16 << 20;

/// Arrays and objects within each other in JSON, and elements in XML.
pub(super) const NESTING: usize = 64;

/// A link. A classic 16x16 with every mark takes under 2,300 bytes, and a 9x9 Killer about 800.
pub(super) const LINK_BYTES: usize = 64 << 10;

/// A puzzle with its rules, as JSON or unpacked from a link.
pub(super) const DEFINITION_BYTES: usize = 512 << 10;
