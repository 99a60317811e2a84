//! A web page, or a piece of one: puzzles in its scripts, its preformatted blocks and its text.

use super::{Parser, field, symbols::plain_line};
use crate::formats::{Entry, ReadError};
use crate::grid::Grid;
use crate::puzzle::Puzzle;
use alloc::{format, string::String, vec::Vec};

const TAGS: [&str; 18] = [
    "!doctype html",
    "html",
    "head",
    "body",
    "script",
    "pre",
    "code",
    "textarea",
    "div",
    "p",
    "br",
    "span",
    "tt",
    "blockquote",
    "table",
    "meta",
    "form",
    "input",
];
/// The elements whose insides are read by themselves.
const BLOCKS: [&str; 5] = ["script", "style", "pre", "code", "textarea"];
const LINE_ENDS: [&str; 5] = ["br", "/p", "/div", "/tr", "/li"];
const ENTITIES: [(&str, &str); 6] = [
    ("&nbsp;", " "),
    ("&quot;", "\""),
    ("&#39;", "'"),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&amp;", "&"),
];

fn starts_with_tag(text: &str, name: &str) -> bool {
    text.strip_prefix('<').and_then(|rest| rest.split_at_checked(name.len())).is_some_and(
        |(found, rest)| found.eq_ignore_ascii_case(name) && rest.starts_with([' ', '>', '/', '\n']),
    )
}

pub fn starts(text: &str) -> bool {
    TAGS.iter().any(|name| starts_with_tag(text, name))
}

/// Most of a page is no puzzle, so a part that cannot be read is an error only if no other can.
pub fn read(first_line: usize, page: &str) -> Result<Vec<Entry>, ReadError> {
    let lower = page.to_ascii_lowercase();
    let (mut parts, mut done, mut line) = (Vec::new(), 0, first_line);
    let mut add = |text: &str, kind: &str| {
        match kind {
            "style" => {}
            "script" => parts.push(read_part(line, text)),
            _ => parts.push(read_part(line, &without_tags(text))),
        }
        line += text.matches('\n').count();
    };
    for (at, _) in page.match_indices('<') {
        let block =
            BLOCKS.into_iter().find(|name| at >= done && starts_with_tag(&page[at..], name));
        let Some(name) = block else { continue };
        let start = page[at..].find('>').map_or(page.len(), |end| at + end + 1);
        let end = lower[start..].find(&format!("</{name}")).map_or(page.len(), |end| start + end);
        add(&page[done..start], "");
        add(&page[start..end], name);
        done = end;
    }
    add(&page[done..], "");
    let mut entries: Vec<Entry> = parts.iter().flatten().flatten().cloned().collect();
    if lower.contains("editmask")
        && let Some(puzzle) = unmasked(&entries)
    {
        return Ok([puzzle].into());
    }
    // A page keeps its solutions anywhere, under any name.
    if !entries.iter().all(field::is_full) {
        entries.retain(|entry| !field::is_full(entry));
    }
    match parts.into_iter().find_map(Result::err) {
        Some(error) if entries.is_empty() => Err(error),
        _ => Ok(entries),
    }
}

/// Web Sudoku's page has the solution, and a mask with 1 for each cell that the player fills.
fn unmasked(entries: &[Entry]) -> Option<Entry> {
    let solution = entries.iter().find(|entry| field::is_full(entry))?;
    let mut givens = *solution.givens();
    let is_mask = |it: &&Grid| it.shape() == givens.shape() && it.values().iter().all(|&it| it < 2);
    let mask = entries.iter().map(Entry::givens).find(is_mask)?;
    mask.filled().iter().for_each(|cell| givens.set(cell, None));
    Some(Entry::new(solution.line(), Puzzle::classic(givens)))
}

fn read_part(first_line: usize, text: &str) -> Result<Vec<Entry>, ReadError> {
    let (mut parser, mut entries) = (Parser { is_in_page: true, ..Parser::default() }, Vec::new());
    for (line, number) in text.lines().zip(first_line..) {
        parser.line(number, line.as_bytes(), &mut entries)?;
    }
    parser.finish(&mut entries).map(|()| entries)
}

fn without_tags(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let Some((tag, rest)) = piece.split_once('>') else {
            text.extend(["<", piece]);
            continue;
        };
        let values = tag.split(['"', '\'']).filter(|value| plain_line(value.as_bytes()).is_some());
        text.extend(values.flat_map(|value| [" ", value, " "]));
        let name = tag.split([' ', '\n']).next().unwrap_or_default().trim_end_matches('/');
        let is = |known: &&str| known.eq_ignore_ascii_case(name);
        let ends_line = LINE_ENDS.iter().any(is) && !rest.starts_with('\n');
        text.extend([
            if ends_line {
                "\n"
            } else if is(&"/td") {
                "\t"
            } else {
                ""
            },
            rest,
        ]);
    }
    ENTITIES.iter().fold(text, |text, (entity, plain)| text.replace(entity, plain))
}
