//! What a paste brings along around a puzzle: a mail's quoting, a forum's tags, Markdown's
//! bold, a program's syntax, a shell's prompt and a sentence's full stop.

use super::row::{self, Row};
use super::symbols::{Content, puzzle_line};
use super::{json, notes};
use crate::formats::variants;
use crate::grid::Shape;
use crate::puzzle::Puzzle;
use crate::solve::solve;
use alloc::{borrow::Cow, string::String, vec::Vec};

const FORUM_TAGS: [&str; 18] = [
    "code", "quote", "pre", "tt", "font", "size", "color", "colour", "b", "i", "u", "spoiler",
    "hidden", "hide", "center", "mono", "fixed", "noparse",
];
/// What phpBB puts above a block, and a copy joins to its first line.
const FORUM_HEADING: &str = "Code: Select all";

/// Takes off `> `, and the `Ann> ` of mailers that say who is quoted.
pub fn without_quoting(mut line: &str) -> &str {
    // A Killer's short form may start with the same sign.
    while let Some(rest) =
        line.trim_start_matches(' ').trim_start_matches(char::is_alphabetic).strip_prefix('>')
        && !(line.len() < 90 && variants::short_killer(line.trim()).is_some())
    {
        line = rest.strip_prefix(' ').unwrap_or(rest);
    }
    line
}

/// Chats let a code fence touch the text that it holds.
pub fn without_fence(line: &str) -> &str {
    let bare = line.trim().trim_start_matches("```").trim_end_matches("```");
    let is_language =
        line.trim().starts_with("```") && bare.starts_with(char::is_alphabetic) && bare.len() < 16;
    if bare.len() == line.trim().len() || bare.len() < 4 || is_language { line } else { bare }
}

pub fn without_forum_tags(line: &str) -> Cow<'_, str> {
    let line = line.strip_prefix(FORUM_HEADING).unwrap_or(line);
    let mut pieces = line.split('[');
    if !pieces.clone().skip(1).any(|piece| after_tag(piece).is_some()) {
        return line.into();
    }
    let mut bare = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        bare.extend(after_tag(piece).map_or(["[", piece], |rest| ["", rest]));
    }
    bare.into()
}

fn after_tag(piece: &str) -> Option<&str> {
    let (tag, rest) = piece.split_once(']')?;
    let name = tag.trim_start_matches('/').split(['=', ' ', ':']).next()?;
    FORUM_TAGS.iter().any(|known| known.eq_ignore_ascii_case(name)).then_some(rest)
}

/// Takes Markdown's `**` from around cells, unless the stars are the line's blanks.
pub fn without_bold(line: &str) -> Cow<'_, str> {
    if !line.contains("**") {
        return line.into();
    }
    let pieces: Vec<&str> = line.split("**").collect();
    let is_bold = |at: usize| {
        let (before, inside, after) = (pieces[at - 1], pieces[at], pieces[at + 1]);
        let is_cell = |symbol: char| {
            Content::from_symbol(symbol)
                .or(Content::from_letter(symbol).filter(|_| inside.len() == 1))
                .is_some()
        };
        !before.ends_with(char::is_alphanumeric)
            && !after.starts_with(char::is_alphanumeric)
            && inside.starts_with(is_cell)
            && inside.chars().all(|symbol| is_cell(symbol) || " |,".contains(symbol))
    };
    let is_paired = pieces.len() % 2 == 1
        && pieces.iter().all(|piece| !piece.contains('*'))
        && (1..pieces.len()).step_by(2).all(is_bold);
    let are_blanks = || {
        let has_dots = pieces.iter().skip(1).step_by(2).any(|inside| inside.contains('.'));
        let note = pieces.last().filter(|last| notes::is_note(last.trim_start()));
        let cells = &line[..line.len() - note.map_or(0, |note| note.len())];
        let is_puzzle = |word: &str| word.contains('*') && puzzle_line(word).is_ok();
        !has_dots
            && (Row::read(0, cells).is_some()
                || row::whole_puzzle(cells).is_some()
                || row::words(cells).any(is_puzzle))
    };
    if is_paired && !are_blanks() { pieces.concat().into() } else { line.into() }
}

/// Takes out what a program's text has between the rows of a grid.
pub fn without_syntax(line: &str) -> Cow<'_, str> {
    // Markdown escapes these blanks.
    if line.contains("\\_") || line.contains("\\*") {
        return line.replace("\\_", "_").replace("\\*", "*").into();
    }
    // A rule or a row of LaTeX's `tabular`.
    if ["\\hline", "\\cline", "\\midrule"].iter().any(|rule| line.trim_start().starts_with(rule))
        && !line.contains('&')
    {
        return "+".into();
    }
    if line.matches('&').count() >= 3 && !line.contains([';', '=']) {
        let row = line.trim_start().trim_start_matches("\\hline");
        return row.split("\\\\").next().unwrap_or(row).replace('&', ",").into();
    }
    if line.contains("vec![") {
        return line.replace("vec![", "[").into();
    }
    // Each row is a call, as in `array(array(5, 3, ...), array(6, ...`.
    if ["rray(", "Of(", "of(", "List("].iter().any(|call| line.matches(call).count() > 3) {
        let calls = line.split('(').map(|it| it.trim_end_matches(char::is_alphabetic));
        return calls.collect::<Vec<_>>().join("(").into();
    }
    let joins = ["\\n", "\" +", "' +", "\"+", "'+", "+ \"", "+ '", "\" \\", "' \\"];
    let is_joined = line.contains(['"', '\'']) && joins.iter().any(|join| line.contains(join));
    // A + inside a string is a frame's corner or a placed digit.
    if !is_joined
        || line.contains("-+")
        || line.contains("\"+") && !line.contains("+\"") && !line.trim_end().ends_with('+')
    {
        return line.into();
    }
    let mut bare = line.replace("\\n", " ");
    for join in &joins[1..] {
        bare = bare.replace(join, "\"");
    }
    bare.into()
}

/// The JSON that follows some code or words, as in `window.game = {"easy": ...`.
pub fn embedded_json(line: &str) -> Option<&str> {
    let (mut cells, mut has_name) = (0, false);
    for (at, character) in line.char_indices() {
        let (before, rest) = line.split_at(at);
        if matches!(character, '[' | '{') && has_name {
            let lead = before.trim_end_matches([' ', '\'', '`']);
            let is_led = lead.ends_with(['=', ':', '('])
                || lead.ends_with(',') && lead.contains('(')
                || before.ends_with(' ') && lead.ends_with(char::is_alphabetic);
            let inside = rest[1..].trim_start();
            let is_data = match character {
                '{' => starts_with_key(inside),
                _ => {
                    inside.starts_with(['[', '{']) && !is_type(inside)
                        || inside.starts_with('"') && json::starts(rest)
                }
            };
            if is_led && is_data {
                return Some(rest);
            }
        }
        // After a puzzle, JSON is only a note on it.
        cells = if character.is_ascii_digit() || ".,".contains(character) { cells + 1 } else { 0 };
        has_name |= character.is_alphabetic();
        if cells > 12 {
            break;
        }
    }
    None
}

/// The inside of `[[u8; 9]; 9]` or `[[Int]]`.
fn is_type(inside: &str) -> bool {
    let name = inside.trim_start_matches('[');
    name.starts_with(|c: char| c.is_ascii_lowercase() && c != 'n' || c == 'I')
        && !name[1..].starts_with([',', ' '])
}

pub fn starts_with_key(text: &str) -> bool {
    let is_name = |c: char| c.is_ascii_alphanumeric() || "_-+$".contains(c);
    let name = text.trim_start_matches(['"', '\'']);
    name.starts_with(|c: char| c.is_ascii_alphabetic() || "_$".contains(c))
        && name.trim_start_matches(is_name).trim_start_matches(['"', '\'', ' ']).starts_with(':')
}

/// The bracket that code leaves open at the end of this line, which may hold JSON or rows.
pub fn opened_bracket(line: &str) -> Option<&'static str> {
    let is_value = |code: &str| code.trim_end().ends_with(['=', '(']);
    ["{", "["].into_iter().find(|it| line.trim_end().strip_suffix(it).is_some_and(is_value))
}

/// The longest stretch between brackets in a call, as in `matrix(c(5, 3, ...), 9, 9)`.
pub fn longest_argument(line: &str) -> Option<&str> {
    let (_, arguments) =
        line.split_once('(').filter(|(name, _)| name.ends_with(char::is_alphabetic))?;
    arguments
        .split(['(', ')', '[', ']', '{', '}'])
        .max_by_key(|it| it.len())
        .filter(|it| it.len() > 160)
}

/// The rows of a 9x9 in a sentence, as in `The rows are 530070000, 600195000, ...`.
pub fn rows_in_sentence(line: &str) -> Option<&str> {
    let start = line.find(|c: char| c.is_ascii_digit() || c == '.')?;
    let rows = line.get(start..).filter(|_| line[..start].ends_with(' '))?;
    let gap = if rows.get(9..11) == Some(", ") { 2 } else { 1 };
    let (rows, rest) = rows.split_at_checked(81 + 8 * gap)?;
    let is_end = rest.trim_start_matches(['.', ' ']).chars().next().is_none_or(char::is_alphabetic);
    let words = rows.split([' ', ',']).filter(|word| !word.is_empty());
    (is_end && words.map(str::len).eq([9; 9])).then_some(rows)
}

/// What follows the name in `int grid[9][9] = {{5, 3, ...` or `listOf(5, 3, ...`, up to the
/// last bracket or quotation mark.
pub fn literal(line: &str) -> Option<&str> {
    let value = line.rsplit_once('=').filter(|(_, it)| it.len() > 16).map_or(line, |(_, it)| it);
    let start = value.find(['{', '(', '"', '\'', '`']).or_else(|| value.find('['))?;
    let is_named = line[..line.len() - value.len() + start].contains(char::is_alphabetic);
    let is_cells = value[..start].chars().filter(char::is_ascii_digit).count() > 4;
    let inside = &value[start..];
    let end =
        inside.rfind([']', '}', ')', '"', '\'']).filter(|&end| end > 2).unwrap_or(inside.len());
    (is_named && !is_cells).then(|| inside[..end].trim_start_matches('`'))
}

/// Whether it was typed to a shell: `$ solve 135 144`, `ann@home:~$ make`, `C:\> solve`.
pub fn is_command(line: &str) -> bool {
    let line = line.trim_start();
    let line = line.strip_prefix('(').and_then(|it| it.split_once(") ")).map_or(line, |it| it.1);
    let prompt = line.split(' ').next().unwrap_or_default();
    let has_drive = line.trim_start_matches("PS ").get(1..3) == Some(":\\") && line.contains('>');
    let is_program = |name: &str| name.starts_with(char::is_alphabetic);
    (prompt.ends_with('$') || prompt.contains('@') || ["❯", "➜"].contains(&prompt))
        && line.contains(char::is_alphabetic)
        || prompt.strip_prefix("./").is_some_and(is_program)
        || has_drive
}

/// A puzzle that ends a sentence loses the stop. Where its blanks are dots too, that takes words
/// before it and one solution without it, since the dot might be a cell too many.
pub fn without_full_stop(line: &str) -> Cow<'_, str> {
    let mut at = 0;
    for word in line.split_inclusive([' ', ':']) {
        let (before, cells) = (&line[..at], word.trim_end());
        let stops = ['.', '?', '!'];
        let bare = cells.trim_end_matches(stops);
        let is_whole = |cells: &str| Shape::from_cell_count(cells.len()).is_some();
        let is_proper = |cells: &&str| {
            puzzle_line(cells).is_ok_and(|it| solve(&Puzzle::classic(it)).unique().is_some())
        };
        let puzzle = if bare.len() == cells.len() || is_whole(cells) {
            None
        } else if is_whole(bare) && !bare.contains(&cells[bare.len()..][..1]) {
            Some(bare)
        } else {
            let is_sentence = |it: &&str| is_whole(it) && before.contains(char::is_alphabetic);
            cells.strip_suffix(stops).filter(is_sentence).filter(is_proper)
        };
        if let Some(puzzle) = puzzle {
            return [before, puzzle, &line[at + cells.len()..]].concat().into();
        }
        at += word.len();
    }
    line.into()
}
