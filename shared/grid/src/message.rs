//! What is to be said, as data. The `words` crate turns it into text, and nothing reads that text.

use crate::{Cell, CellSet, Digit, DigitSet, House, Shape};
use alloc::string::{String, ToString};
use alloc::{borrow::Cow, boxed::Box, vec::Vec};
use core::fmt;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A name in the code, or one that has been read back from JSON.
pub type Name = Cow<'static, str>;

/// The id of a catalogue's entry, and a value for each of its blanks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Message {
    id: Name,
    args: Args,
}

/// Makes a [`Message`]: `message!("full-house", house, cell = entry.cell)`.
///
/// A test finds every use of this macro, and holds its id and its blanks to the English catalogue.
#[macro_export]
macro_rules! message {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::message::Message::new($id, [
            $((stringify!($name), $crate::message::Arg::from($crate::message!(@value $name $($value)?)))),*
        ])
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

impl Message {
    #[doc(hidden)]
    pub fn new<const N: usize>(id: &'static str, args: [(&'static str, Arg); N]) -> Self {
        let args = args.into_iter().map(|(name, value)| (name.into(), value)).collect();
        Self { id: id.into(), args: Args(args) }
    }

    /// For a row of a table: `Message::of("technique", "x-wing", "title")` is the attribute `title`
    /// of the entry `technique-x-wing`. An empty `part` is the entry itself.
    pub fn of(table: &'static str, row: &str, part: &str) -> Self {
        let dot = if part.is_empty() { "" } else { "." };
        Self { id: [table, "-", row, dot, part].concat().into(), args: Args(Vec::new()) }
    }

    #[must_use]
    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.args.0.push((name.into(), value.into()));
        self
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    pub fn arg(&self, name: &str) -> Option<&Arg> {
        self.args().find(|&(own, _)| own == name).map(|(_, value)| value)
    }

    pub fn args(&self) -> impl Iterator<Item = (&str, &Arg)> {
        self.args.0.iter().map(|(name, value)| (&**name, value))
    }

    /// Visits each cell and house that it names, at any depth.
    pub fn places(&self, visit: &mut impl FnMut(Place)) {
        self.args().for_each(|(_, value)| value.places(visit));
    }
}

/// An error, a verdict, or anything else that has something to tell a person.
pub trait Say {
    fn message(&self) -> Message;
}

impl Say for Message {
    fn message(&self) -> Message {
        self.clone()
    }
}

impl Say for core::convert::Infallible {
    fn message(&self) -> Message {
        match *self {}
    }
}

impl<T: Say + ?Sized> Say for &T {
    fn message(&self) -> Message {
        (**self).message()
    }
}

/// A part of the grid that words can point to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Cell(Cell),
    House(House),
}

/// What fills a blank. None of these is a phrase of ours.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Arg {
    Number(i64),
    /// So many units of the last of so many decimal places: 7.2 is `(72, 1)`.
    Decimal(i64, u8),
    Digit(Digit),
    Digits(DigitSet),
    Cell(Cell),
    Cells(CellSet),
    House(#[serde(with = "house_as_data")] House),
    /// A keyword by which an entry chooses among its sentences. A `bool` is `yes` or `no`.
    Name(Name),
    /// What is the same in every language: notation, a file's name, a piece of the user's input.
    Text(String),
    /// A thing that has a name in each language, such as a clue; or a whole sentence that is quoted.
    Message(Box<Message>),
    List(Vec<Arg>),
}

impl Arg {
    pub fn name(keyword: &'static str) -> Self {
        Self::Name(keyword.into())
    }

    pub fn text(text: impl fmt::Display) -> Self {
        Self::Text(text.to_string())
    }

    pub fn list(items: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    /// Rounds a half away from zero.
    pub fn decimal(value: f64, places: u8) -> Self {
        let scaled = value * 10_u64.pow(places.into()) as f64;
        Self::Decimal((scaled + 0.5_f64.copysign(scaled)) as i64, places)
    }

    fn places(&self, visit: &mut impl FnMut(Place)) {
        match self {
            &Self::Cell(cell) => visit(Place::Cell(cell)),
            Self::Cells(cells) => cells.iter().for_each(|cell| visit(Place::Cell(cell))),
            &Self::House(house) => visit(Place::House(house)),
            Self::Message(message) => message.places(visit),
            Self::List(items) => items.iter().for_each(|item| item.places(visit)),
            _ => {}
        }
    }
}

macro_rules! arg_from {
    ($($type:ty => $make:expr,)+) => {$(
        impl From<$type> for Arg {
            #[inline]
            fn from(value: $type) -> Self {
                $make(value)
            }
        }
    )+};
}

// No string is among these: a caller says which it means, with `Arg::name` or `Arg::text`.
arg_from! {
    u8 => |number| Self::Number(i64::from(number)),
    u16 => |number| Self::Number(i64::from(number)),
    u32 => |number| Self::Number(i64::from(number)),
    i32 => |number| Self::Number(i64::from(number)),
    i64 => Self::Number,
    u64 => |number| i64::try_from(number).map_or_else(|_| Self::text(number), Self::Number),
    usize => |number| Self::from(number as u64),
    bool => |is_so| Self::name(if is_so { "yes" } else { "no" }),
    Digit => Self::Digit,
    DigitSet => Self::Digits,
    Cell => Self::Cell,
    CellSet => Self::Cells,
    House => Self::House,
    Shape => Self::text,
    Message => |message| Self::Message(Box::new(message)),
}

/// What is absent is the keyword `none`.
impl<T: Into<Arg>> From<Option<T>> for Arg {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::name("none"), Into::into)
    }
}

impl<T: Into<Arg>> From<Vec<T>> for Arg {
    fn from(items: Vec<T>) -> Self {
        Self::list(items)
    }
}

/// A JSON object. A message has too few for a map to pay.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Args(Vec<(Name, Arg)>);

impl Serialize for Args {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl<'de> Deserialize<'de> for Args {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Args {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("args")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

/// `["row", 3]`, or `["rising-diagonal", null]`.
mod house_as_data {
    use super::{Deserialize, Deserializer, House, Name, Serialize, Serializer};

    pub fn serialize<S: Serializer>(house: &House, serializer: S) -> Result<S::Ok, S::Error> {
        (house.keyword(), house.number()).serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<House, D::Error> {
        let (keyword, number) = <(Name, Option<usize>)>::deserialize(deserializer)?;
        House::all()
            .find(|house| house.number() == number && house.keyword() == keyword)
            .ok_or_else(|| serde::de::Error::unknown_variant(&keyword, &[]))
    }
}
