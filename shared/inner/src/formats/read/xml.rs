//! Puzzles in the attributes or the text of XML, as OpenSudoku keeps them.

use super::characters::to_ascii;
use super::{field, html, opensudoku};
use crate::formats::limits::{FILE_BYTES, NESTING};
use crate::formats::{Entry, ReadError, error::AtLine};
use crate::message;
use crate::message::Arg;
use alloc::{string::String, vec::Vec};
use xmlparser::{ElementEnd, Token, Tokenizer};

pub fn starts(line: &str) -> bool {
    let is_link = line.starts_with("<http");
    let mut rest = line.strip_prefix('<').unwrap_or_default().chars();
    rest.next().is_some_and(|c| c.is_ascii_alphabetic() || "?!".contains(c)) && !is_link
}

/// The document so far. It is parsed when it is whole.
pub struct Xml {
    first_line: usize,
    text: String,
}

impl Xml {
    pub fn new(first_line: usize) -> Self {
        Self { first_line, text: String::new() }
    }

    pub fn line(&mut self, number: usize, line: &str) -> Result<(), ReadError> {
        if self.text.len() + line.len() > FILE_BYTES {
            let cause = message!("read-xml-large", mebibytes = FILE_BYTES >> 20);
            return Err(ReadError::new(number, cause));
        }
        self.text.extend([if line.starts_with("```") { "" } else { line }, "\n"]);
        Ok(())
    }

    pub fn finish(self, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        let text = self.text.trim_start();
        if !html::starts(text) {
            return self.read(text, out);
        }
        // A page that is well formed may have its puzzles in attributes.
        let mut entries = Vec::new();
        if self.read(text, &mut entries).is_err() || entries.is_empty() {
            entries = html::read(self.first_line, text)?;
        }
        out.extend(entries);
        Ok(())
    }

    fn read(&self, text: &str, out: &mut Vec<Entry>) -> Result<(), ReadError> {
        let (mut line, mut counted) = (self.first_line, 0);
        let mut open: Vec<&str> = Vec::new();
        for token in Tokenizer::from(text) {
            let token = token.map_err(|error| {
                let line = self.first_line + error.pos().row as usize - 1;
                ReadError::new(line, message!("read-xml-damaged", why = Arg::text(error)))
            })?;
            let start = token.span().start().max(counted);
            line += text[counted..start].matches('\n').count();
            counted = start;
            let element = open.last().copied().unwrap_or_default();
            let (name, value) = match token {
                Token::ElementStart { .. } if open.len() == NESTING => {
                    let cause = message!("read-xml-deep", limit = NESTING);
                    return Err(ReadError::new(line, cause));
                }
                Token::ElementStart { local, .. } => {
                    open.push(local.as_str());
                    continue;
                }
                Token::ElementEnd { end: ElementEnd::Empty | ElementEnd::Close(..), .. } => {
                    open.pop();
                    continue;
                }
                Token::Attribute { local, value, .. } => (local.as_str(), value.as_str()),
                Token::Text { text } | Token::Cdata { text, .. } => (element, text.as_str()),
                _ => continue,
            };
            let value = to_ascii(value);
            if matches!((element, name), ("game", "data" | "cells_data")) {
                out.push(Entry::from_snapshot(line, opensudoku::game(value.trim()).at(line)?));
            } else if !is_aside(name) && !is_aside(element) {
                out.extend(field::read(line, value.trim()).transpose().at(line)?);
            }
        }
        match open.last() {
            Some(name) => {
                Err(ReadError::new(line, message!("read-xml-cut-short", text = field::quote(name))))
            }
            None => Ok(()),
        }
    }
}

fn is_aside(name: &str) -> bool {
    field::names_solution(name)
        || ["command_stack", "comment", "description", "note", "original_values"].contains(&name)
}
