//! Parsers for the values of flags.

use crate::wording::say;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Command};
use shared::message::{Message, Say};
use std::{ffi::OsStr, str::FromStr};
use words::WordedError;

/// Reads a value whose error is a message.
pub fn parsed<T: FromStr<Err: Say>>(text: &str) -> Result<T, WordedError> {
    text.parse().map_err(|error| WordedError(say(&error)))
}

/// A flag whose values are the rows of a table.
#[derive(Clone)]
pub struct OneOf<Row> {
    rows: Vec<Row>,
    name: fn(Row) -> &'static str,
    help: Option<fn(Row) -> Message>,
}

pub fn one_of<Row>(
    rows: impl IntoIterator<Item = Row>,
    name: fn(Row) -> &'static str,
) -> OneOf<Row> {
    OneOf { rows: rows.into_iter().collect(), name, help: None }
}

impl<Row> OneOf<Row> {
    /// Help is in English, as the rest of clap's is, and is worded only if it is shown.
    pub fn with_help(self, help: fn(Row) -> Message) -> Self {
        Self { help: Some(help), ..self }
    }
}

impl<Row: Copy + Send + Sync + 'static> TypedValueParser for OneOf<Row> {
    type Value = Row;

    fn parse_ref(
        &self,
        command: &Command,
        flag: Option<&Arg>,
        text: &OsStr,
    ) -> Result<Row, clap::Error> {
        let mut rows = self.rows.iter().copied();
        let names = PossibleValuesParser::new(rows.clone().map(self.name));
        let name = names.parse_ref(command, flag, text)?;
        let row = rows.find(|&row| (self.name)(row).eq_ignore_ascii_case(&name));
        Ok(row.expect("clap takes only these names"))
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.rows.iter().map(|&row| {
            let value = PossibleValue::new((self.name)(row));
            match self.help {
                Some(help) => value.help(words::english().text(&help(row))),
                None => value,
            }
        })))
    }
}
