//! A clue as an item of f-puzzles JSON, in the form that its site has; and as a draft stores it.

use super::clue::{Clue, Kind, Site, Takes};
use super::item::{Item, distinct, name, names, spot, spot_name};
use crate::grid::message::{Arg, Message};
use crate::grid::{Cell, Shape};
use crate::message;
use alloc::string::{String, ToString};
use alloc::{vec, vec::Vec};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Value, json};

impl Kind {
    /// An item with several lines is several clues, and one that lacks a needed value is none.
    pub(super) fn read(self, item: &Item) -> Result<Vec<Clue>, Message> {
        if let Some(notation) = &self.0.notation {
            return (notation.read)(item);
        }
        let clue = |cells: Vec<Cell>| Clue::new(self, item.shape, cells, None);
        let clues = match self.site() {
            Site::Everywhere if item.json == true => vec![clue(Vec::new())],
            Site::Everywhere => return Err(message!("item-not-a-flag")),
            Site::Cell => vec![clue(vec![item.cell(&item.json["cell"])?])],
            Site::Edge => match item.cells()? {
                cells if cells.len() == 2 => vec![clue(cells)],
                _ => return Err(message!("item-not-two-cells")),
            },
            Site::Region => vec![Clue::new(self, item.shape, distinct(&item.cells()?)?, None)],
            Site::Line => {
                let lines = item.lines()?;
                for line in lines.iter().filter(|_| !self.0.may_revisit) {
                    distinct(line)?;
                }
                lines.into_iter().map(clue).collect()
            }
            Site::Outside => {
                let spot @ [row, column] = spot(&item.json["cell"])?;
                vec![Clue::outside(self, item.shape, spot, None).ok_or_else(|| {
                    let cell = Arg::text(format_args!("R{row}C{column}"));
                    message!("item-not-outside", cell, shape = item.shape)
                })?]
            }
        };
        match self.takes() {
            Takes::Nothing => Ok(clues),
            takes => Ok(match item.value()? {
                None if takes == Takes::Needed => Vec::new(),
                value => clues.into_iter().map(|clue| clue.with_value(value)).collect(),
            }),
        }
    }
}

impl Clue {
    /// Its item in the list under its kind's key, or `true` if the key is a flag.
    pub(super) fn item(&self) -> Value {
        if let Some(notation) = &self.kind().0.notation {
            return (notation.write)(self);
        }
        let mut item = match self.kind().site() {
            Site::Everywhere => return true.into(),
            Site::Cell => json!({ "cell": name(self.ends()[0]) }),
            Site::Edge | Site::Region => json!({ "cells": names(self.path()) }),
            Site::Line => json!({ "lines": [names(self.path())] }),
            Site::Outside => json!({ "cell": self.outside_spot().map(spot_name) }),
        };
        if let Some(value) = self.value().filter(|_| !self.has_usual_value()) {
            item["value"] = value.to_string().into();
        }
        item
    }
}

impl Serialize for Kind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.key())
    }
}

impl<'de> Deserialize<'de> for Kind {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let key = String::deserialize(deserializer)?;
        Self::of_key(&key).ok_or_else(|| de::Error::unknown_variant(&key, &[]))
    }
}

/// Unlike an item, it can hold a clue that makes no sense.
#[derive(Serialize, Deserialize)]
struct StoredClue {
    kind: Kind,
    size: Shape,
    path: Vec<Cell>,
    head: Vec<Cell>,
    value: Option<usize>,
}

impl Serialize for Clue {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (path, head) = (self.path().into(), self.head().into());
        StoredClue { kind: self.kind(), size: self.shape(), path, head, value: self.value() }
            .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Clue {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let StoredClue { kind, size, path, head, value } = StoredClue::deserialize(deserializer)?;
        Ok(Self::new(kind, size, path, value).with_head(head.into_iter().collect()))
    }
}
