//! What a paste brings along around a puzzle: a mail's quoting, a forum's tags, Markdown's
//! bold, a program's syntax, a shell's prompt and a sentence's full stop.
//! The text here is not said.

use super::notes;
use crate::formats::read::cells::{board::puzzle_line, content::Content, row, row::Row};
use crate::formats::{read::prelude::*, read::tiebreak::has_one_solution, variants};

const FORUM_TAGS: &str = "code quote pre tt font size color colour b i u spoiler hidden hide \
                          center mono fixed noparse";

/// Takes off what may wrap any format: quoting, a code fence and a forum's tags.
pub fn unwrapped(mut line: &str) -> Cow<'_, str> {
    // `> `, or `Ann> `. A Killer's short form may start with the same sign.
    let is_killer = |line: &str| line.len() < 90 && variants::short_killer(line.trim()).is_some();
    let quoted = |line| str::trim_start_matches(line, ' ').trim_start_matches(char::is_alphabetic);
    while let Some(rest) = quoted(line).strip_prefix('>').filter(|_| !is_killer(line)) {
        line = rest.strip_prefix(' ').unwrap_or(rest);
    }
    // Chats let a fence touch the text that it holds, where others have its language.
    let (whole, fence) = (line.trim(), "```");
    let unfenced = || whole.trim_start_matches(fence).trim_end_matches(fence);
    let bare = if whole.starts_with('`') || whole.ends_with('`') { unfenced() } else { whole };
    let is_name = bare.starts_with(char::is_alphabetic) && bare.len() < 16;
    let is_language = is_name && whole.starts_with(fence);
    let line = if (4..whole.len()).contains(&bare.len()) && !is_language { bare } else { line };
    // phpBB puts this above a block, and a copy joins it to the first line.
    let line = line.strip_prefix("Code: Select all").unwrap_or(line);
    let Some((first, rest)) = line.split_once('[') else { return line.into() };
    let untagged = |piece| after_tag(piece).map_or(["[", piece], |rest| ["", rest]);
    [first].into_iter().chain(rest.split('[').flat_map(untagged)).collect()
}

fn after_tag(piece: &str) -> Option<&str> {
    let (tag, rest) = piece.split_once(']')?;
    let name = tag.trim_start_matches('/').split(['=', ' ', ':']).next()?;
    let is_known = || FORUM_TAGS.split(' ').any(|known| known.eq_ignore_ascii_case(name));
    (name.starts_with(char::is_alphabetic) && is_known()).then_some(rest)
}

/// Takes Markdown's `**` from around cells, unless the stars are the line's blanks.
pub fn without_bold(line: &str) -> Cow<'_, str> {
    if !line.contains('*') {
        return line.into();
    }
    let pieces: Vec<&str> = line.split("**").collect();
    let is_bold = |&[before, inside, after]: &[&str; 3]| {
        let letter = |symbol| Content::from_letter(symbol).filter(|_| inside.len() == 1);
        let is_cell = |symbol| Content::from_symbol(symbol).or(letter(symbol)).is_some();
        (!before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric))
            && inside.starts_with(is_cell)
            && inside.chars().all(|symbol| is_cell(symbol) || " |,".contains(symbol))
    };
    let is_paired = (pieces.len() % 2 == 1 && !pieces.iter().any(|piece| piece.contains('*')))
        && pieces.array_windows().step_by(2).all(is_bold);
    let has_dots = pieces.iter().skip(1).step_by(2).any(|inside| inside.contains('.'));
    let note = pieces.last().filter(|last| notes::is_note(last));
    let cells = &line[..line.len() - note.map_or(0, |note| note.len())];
    let is_puzzle = |word: &str| word.contains('*') && puzzle_line(word).is_ok();
    let is_line = || row::whole_puzzle(cells).is_some() || row::words(cells).any(is_puzzle);
    let are_blanks = || !has_dots && (Row::read(cells).is_some() || is_line());
    if is_paired && !are_blanks() { pieces.concat().into() } else { line.into() }
}

/// Takes out what a program's text has between the rows of a grid.
pub fn without_syntax(line: &str) -> Cow<'_, str> {
    const RULES: [&str; 3] = ["\\hline", "\\cline", "\\midrule"];
    const JOINS: [&str; 8] = ["\" +", "' +", "\"+", "'+", "+ \"", "+ '", "\" \\", "' \\"];
    let (has, start) = (|text: &str| line.contains(text), line.trim_start());
    // A + inside a string is a frame's corner or a placed digit.
    let is_inside = || has("-+") || has("\"+") && !has("+\"") && !line.trim_end().ends_with('+');
    if has("\\_") || has("\\*") {
        // Markdown escapes these blanks.
        line.replace("\\_", "_").replace("\\*", "*").into()
    } else if RULES.iter().any(|rule| start.starts_with(rule)) && !has("&") {
        // A rule of LaTeX's `tabular`, and then a row.
        "+".into()
    } else if line.matches('&').count() >= 3 && !line.contains([';', '=']) {
        let row = start.trim_start_matches("\\hline");
        row.split("\\\\").next().unwrap_or(row).replace('&', ",").into()
    } else if has("vec![") {
        line.replace("vec![", "[").into()
    } else if ["rray(", "Of(", "of(", "List("].iter().any(|call| line.matches(call).count() > 3) {
        // Each row is a call, as in `array(array(5, 3, ...), array(6, ...`.
        let calls = line.split('(').map(|call| call.trim_end_matches(char::is_alphabetic));
        calls.collect::<Vec<_>>().join("(").into()
    } else if line.contains(['"', '\'']) && !is_inside() {
        JOINS.iter().fold(line.replace("\\n", " "), |bare, join| bare.replace(join, "\"")).into()
    } else {
        line.into()
    }
}

/// The longest stretch between brackets in a call, as in `matrix(c(5, 3, ...), 9, 9)`.
pub fn longest_argument(line: &str) -> Option<&str> {
    let call = line.split_once('(').filter(|(name, _)| name.ends_with(char::is_alphabetic))?;
    let arguments = call.1.split(['(', ')', '[', ']', '{', '}']);
    arguments.filter(|argument| argument.len() > 160).max_by_key(|argument| argument.len())
}

/// The rows of a 9x9 in a sentence, as in `The rows are 530070000, 600195000, ...`.
pub fn rows_in_sentence(line: &str) -> Option<&str> {
    let (before, rows) = line.split_at(line.find(|c: char| c.is_ascii_digit() || c == '.')?);
    let gap = if rows.get(9..11) == Some(", ") { 2 } else { 1 };
    let (rows, rest) = rows.split_at_checked(81 + 8 * gap)?;
    let is_end = rest.trim_start_matches(['.', ' ']).chars().next().is_none_or(char::is_alphabetic);
    let words = rows.split([' ', ',']).filter(|word| !word.is_empty());
    (before.ends_with(' ') && is_end && words.map(str::len).eq([9; 9])).then_some(rows)
}

/// The value in `int grid[9][9] = {{5, 3, ...` or `listOf(5, 3, ...`, up to its last bracket.
pub fn literal(line: &str) -> Option<&str> {
    let value = line.rsplit('=').next().filter(|value| value.len() > 16).unwrap_or(line);
    let start = value.find(['{', '(', '"', '\'', '`']).or_else(|| value.find('['))?;
    let (before, inside) = value.split_at(start);
    let is_named = line[..line.len() - inside.len()].contains(char::is_alphabetic);
    let is_cells = before.chars().filter(char::is_ascii_digit).count() > 4;
    let end = inside.rfind([']', '}', ')', '"', '\'']).filter(|&end| end > 2);
    (is_named && !is_cells).then(|| inside[..end.unwrap_or(inside.len())].trim_start_matches('`'))
}

/// Whether it was typed to a shell: `$ solve 135 144`, `ann@home:~$ make`, `C:\> solve`.
pub fn is_command(line: &str) -> bool {
    let in_brackets = line.trim_start().strip_prefix('(').and_then(|rest| rest.split_once(") "));
    let line = in_brackets.map_or(line.trim_start(), |(_, rest)| rest);
    let prompt = line.split(' ').next().unwrap_or_default();
    let is_prompt = prompt.ends_with('$') || prompt.contains('@') || ["❯", "➜"].contains(&prompt);
    is_prompt && line.contains(char::is_alphabetic)
        || prompt.strip_prefix("./").is_some_and(|name| name.starts_with(char::is_alphabetic))
        || line.trim_start_matches("PS ").get(1..3) == Some(":\\") && line.contains('>')
}

/// A puzzle that ends a sentence loses the stop. Where its blanks are dots too, that takes words
/// before it and one solution without it, since the dot might be a cell too many.
pub fn without_full_stop(line: &str) -> Cow<'_, str> {
    let (stops, mut at) = (['.', '?', '!'], 0);
    let is_whole = |cells: &&str| Shape::from_cell_count(cells.len()).is_some();
    let is_proper = |line| puzzle_line(line).is_ok_and(|g| has_one_solution(&Puzzle::classic(g)));
    for word in line.split_inclusive([' ', ':']).take(4096) {
        let (before, cells) = (&line[..at], word.trim_end());
        if let Some(shorter) = cells.strip_suffix(stops).filter(|_| !is_whole(&cells)) {
            let sure = Some(cells.trim_end_matches(stops)).filter(is_whole);
            let sure = sure.filter(|bare| !bare.contains(&cells[bare.len()..][..1]));
            let is_sentence = is_whole(&shorter) && before.contains(char::is_alphabetic);
            let likely = || (is_sentence && is_proper(shorter)).then_some(shorter);
            if let Some(puzzle) = sure.or_else(likely) {
                return [before, puzzle, &line[at + cells.len()..]].concat().into();
            }
        }
        at += word.len();
    }
    line.into()
}
