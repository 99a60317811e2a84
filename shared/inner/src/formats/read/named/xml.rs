//! Puzzles in the attributes or the text of XML, as OpenSudoku keeps them.

use super::{opensudoku, value};
use crate::formats::read::{cells::characters::to_ascii, prelude::*};
use xmlparser::{ElementEnd, Token, Tokenizer};

pub fn starts(line: &str) -> bool {
    let tag = line.strip_prefix('<').filter(|tag| !tag.starts_with("http")).unwrap_or_default();
    tag.starts_with(|c: char| c.is_ascii_alphabetic() || "?!".contains(c))
}

pub fn add_line(document: &mut Line, number: usize, line: &str) -> Result {
    if document.text.len() + line.len() > limits::FILE_BYTES {
        return Err(message!("read-xml-large", mebibytes = limits::FILE_BYTES >> 20)).at(number);
    }
    document.text.extend([if line.starts_with("```") { "" } else { line }, "\n"]);
    Ok(())
}

pub fn read(Line { number, text }: &Line) -> Result<Vec<Entry>> {
    let (mut line, mut counted, mut open, mut entries) = (*number, 0, Vec::new(), Vec::new());
    for token in Tokenizer::from(&text[..]) {
        let token = token.or_else(|why| {
            let line = number + why.pos().row as usize - 1;
            Err(message!("read-xml-damaged", why = Arg::text(why))).at(line)
        })?;
        let start = token.span().start().max(counted);
        (line, counted) = (line + text[counted..start].matches('\n').count(), start);
        let element = open.last().copied().unwrap_or_default();
        let mut add =
            |name, text| puzzle_in(element, name, line, text).map(|found| entries.extend(found));
        match token {
            Token::ElementStart { .. } if open.len() == limits::NESTING => {
                return Err(message!("read-xml-deep", limit = limits::NESTING)).at(line);
            }
            Token::ElementStart { local, .. } => open.push(local.as_str()),
            Token::ElementEnd { end, .. } if end != ElementEnd::Open => _ = open.pop(),
            Token::Attribute { local, value, .. } => {
                add(local.as_str(), value.as_str()).at(line)?
            }
            Token::Text { text } | Token::Cdata { text, .. } => {
                add(element, text.as_str()).at(line)?
            }
            _ => {}
        }
    }
    let cut_short = |name| Err(message!("read-xml-cut-short", text = quote(name))).at(line);
    open.pop().map_or(Ok(entries), cut_short)
}

fn puzzle_in(element: &str, name: &str, line: usize, text: &str) -> Found<Option<Entry>> {
    const ASIDES: [&str; 5] =
        ["command_stack", "comment", "description", "note", "original_values"];
    let is_aside = |name| value::names_solution(name) || ASIDES.contains(&name);
    match (element, name, to_ascii(text).trim()) {
        ("game", "data" | "cells_data", game) => {
            Ok(Some(Entry::from_snapshot(line, opensudoku::game(game)?)))
        }
        _ if is_aside(name) || is_aside(element) => Ok(None),
        (.., text) => value::read(line, text).transpose(),
    }
}
