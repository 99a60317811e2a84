//! Fills the blanks of a catalogue's entries.

use crate::pattern::{Function, Part};
use crate::{Catalogue, Passage};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{Display, Write};
use grid::House;
use grid::message;
use grid::message::{Arg, Message, Place};

pub struct Writer<'a> {
    catalogue: &'a Catalogue,
    passage: Passage,
    notes_places: bool,
}

/// What an entry can see: its message's arguments, and the options of the call that it is in.
#[derive(Clone, Copy)]
struct Scope<'a> {
    message: &'a Message,
    options: &'a [(String, String)],
}

impl<'a> Scope<'a> {
    fn option(self, name: &str) -> Option<&'a str> {
        self.options.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }
}

impl<'a> Writer<'a> {
    pub fn new(catalogue: &'a Catalogue, notes_places: bool) -> Self {
        let passage = Passage { text: String::with_capacity(128), places: Vec::new() };
        Self { catalogue, passage, notes_places }
    }

    pub fn paragraph<'m>(mut self, sentences: impl IntoIterator<Item = &'m Message>) -> Passage {
        for (index, message) in sentences.into_iter().enumerate() {
            if index > 0 {
                self.passage.text += self.joint("joint-sentences");
            }
            self.message(message, &[]);
        }
        self.passage
    }

    fn message(&mut self, message: &Message, options: &[(String, String)]) {
        self.entry(message.id(), Scope { message, options });
    }

    fn entry(&mut self, id: &str, scope: Scope) {
        match self.catalogue.entries.get(id) {
            Some(parts) => self.parts(parts, scope),
            None => self.missing(id, scope),
        }
    }

    /// Tests stop here. A release shows the name, which says more than a gap would.
    fn missing(&mut self, name: &str, scope: Scope) {
        debug_assert!(false, "no `{name}` for {:?}", scope.message);
        self.show(format_args!("{{{name}}}"));
    }

    fn parts(&mut self, parts: &[Part], scope: Scope) {
        for part in parts {
            match part {
                Part::Text(text) => self.passage.text += text,
                Part::Entry(id) => self.entry(id, scope),
                Part::Blank(name) => match scope.message.arg(name) {
                    Some(value) => self.value(value, scope),
                    None => self.missing(name, scope),
                },
                Part::Call(function, subject, options) => {
                    let options = if options.is_empty() { scope.options } else { options };
                    self.call(*function, subject, Scope { options, ..scope });
                }
                Part::Choice(name, cases) => {
                    let is_chosen = |key: &str| match scope.message.arg(name) {
                        Some(value) => answers_to(value, key),
                        None => scope.option(name) == Some(key),
                    };
                    let chosen = cases.iter().find(|(key, _)| is_chosen(key)).or(cases.last());
                    chosen.into_iter().for_each(|(_, case)| self.parts(case, scope));
                }
            }
        }
    }

    fn call(&mut self, function: Function, subject: &[Part], scope: Scope) {
        let value = match (function, subject) {
            (Function::Form, _) => return self.parts(subject, scope),
            (Function::Capital, _) => return self.capitalised(subject, scope),
            (_, [Part::Blank(name)]) => match scope.message.arg(name) {
                Some(value) => value,
                None => return self.missing(name, scope),
            },
            _ => return,
        };
        match (function, value) {
            (Function::And | Function::Or, _) if quantity(value) == Some(1) => {
                self.list(value, ["", ""], scope)
            }
            (Function::And, _) => self.list(value, self.joints("joint-and"), scope),
            (Function::Or, _) => self.list(value, self.joints("joint-or"), scope),
            (Function::Join, _) => {
                let with = scope.option("with").unwrap_or(self.joint("joint-list"));
                self.list(value, [with, scope.option("last").unwrap_or(with)], scope);
            }
            (Function::Houses, _) => self.houses(houses_in(value), scope),
            (Function::Numbers, _) => {
                let joints = self.joints("joint-and");
                self.joined(houses_in(value), joints, |writer, house| {
                    let number = house.number().unwrap_or_default();
                    writer.naming(Place::House(house), |writer| writer.show(number));
                });
            }
            (Function::Count, _) => self.show(quantity(value).unwrap_or(1)),
            (Function::Spelt, _) => {
                self.message(&message!("spelt", number = quantity(value)), scope.options);
            }
            (Function::Grouped, &Arg::Number(number)) => self.grouped(number),
            _ => self.value(value, scope),
        }
    }

    fn value(&mut self, value: &Arg, scope: Scope) {
        match value {
            &Arg::Number(number @ 0..=9) => self.passage.text.push(char::from(b'0' + number as u8)),
            Arg::Number(number) => self.show(number),
            &Arg::Decimal(units, places) => self.decimal(units, places.into()),
            Arg::Digit(digit) => self.passage.text.push(digit.symbol()),
            &Arg::Cell(cell) => {
                self.naming(Place::Cell(cell), |writer| writer.passage.text += cell.name())
            }
            &Arg::House(house) => self.naming(Place::House(house), |writer| {
                let kind = Arg::name(house.keyword());
                writer.message(&message!("house", kind, number = house.number()), scope.options);
            }),
            Arg::Name(name) => self.passage.text += name,
            Arg::Text(text) => self.passage.text += text,
            Arg::Message(message) => self.message(message, scope.options),
            Arg::Digits(_) | Arg::Cells(_) | Arg::List(_) => {
                self.list(value, self.joints("joint-and"), scope);
            }
        }
    }

    fn list(&mut self, value: &Arg, joints: [&str; 2], scope: Scope) {
        let write = |writer: &mut Self, item: Arg| writer.value(&item, scope);
        match value {
            Arg::Digits(digits) => self.joined(digits.iter().map(Arg::Digit), joints, write),
            Arg::Cells(cells) => self.joined(cells.iter().map(Arg::Cell), joints, write),
            Arg::List(items) => {
                self.joined(items, joints, |writer, item| writer.value(item, scope))
            }
            single => self.value(single, scope),
        }
    }

    fn joined<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        [with, last]: [&str; 2],
        write: impl Fn(&mut Self, T),
    ) {
        let mut items = items.into_iter().peekable();
        items.next().into_iter().for_each(|first| write(self, first));
        while let Some(item) = items.next() {
            self.passage.text += if items.peek().is_some() { with } else { last };
            write(self, item);
        }
    }

    fn houses(&mut self, mut houses: Vec<House>, scope: Scope) {
        houses.sort_unstable();
        let kind = Arg::name(match houses[..] {
            [House::FALLING_DIAGONAL, House::RISING_DIAGONAL] => "diagonals",
            [first, .., last] if first.keyword() == last.keyword() => first.keyword(),
            _ => "mixed",
        });
        self.message(&message!("houses", kind, houses), scope.options);
    }

    fn capitalised(&mut self, subject: &[Part], scope: Scope) {
        let (start, earlier) = (self.passage.text.len(), self.passage.places.len());
        let notes_places = core::mem::replace(&mut self.notes_places, true);
        self.parts(subject, scope);
        self.notes_places = notes_places;
        let Passage { text, places } = &mut self.passage;
        let Some(first) = text[start..].chars().next() else { return };
        let capital = first.to_uppercase().to_string();
        // Notation keeps its case; so does the rare letter whose capital would move the places.
        let is_notation =
            matches!(places.get(earlier), Some((span, Place::Cell(_))) if span.start == start);
        if !is_notation && capital.len() == first.len_utf8() {
            text.replace_range(start..start + capital.len(), &capital);
        }
    }

    fn grouped(&mut self, number: i64) {
        if number.abs() < 1000 {
            return self.show(number);
        }
        self.grouped(number / 1000);
        let joint = self.joint("joint-thousands");
        self.show(format_args!("{joint}{:03}", (number % 1000).abs()));
    }

    fn decimal(&mut self, units: i64, places: usize) {
        let (sign, scale) =
            (if units < 0 { "-" } else { "" }, 10_u64.saturating_pow(places as u32));
        self.show(format_args!("{sign}{}", units.unsigned_abs() / scale));
        if places > 0 {
            let point = self.joint("joint-decimals");
            self.show(format_args!("{point}{:0places$}", units.unsigned_abs() % scale));
        }
    }

    fn naming(&mut self, place: Place, write: impl FnOnce(&mut Self)) {
        let start = self.passage.text.len();
        write(self);
        if self.notes_places {
            self.passage.places.push((start..self.passage.text.len(), place));
        }
    }

    fn show(&mut self, value: impl Display) {
        // Writing to a `String` cannot fail.
        let _ = write!(self.passage.text, "{value}");
    }

    fn joints(&self, last: &str) -> [&'a str; 2] {
        [self.joint("joint-list"), self.joint(last)]
    }

    fn joint(&self, id: &str) -> &'a str {
        match self.catalogue.entries.get(id).map(Vec::as_slice) {
            Some([Part::Text(joint)]) => joint,
            _ => " ",
        }
    }
}

fn houses_in(value: &Arg) -> Vec<House> {
    match value {
        &Arg::House(house) => alloc::vec![house],
        Arg::List(items) => items.iter().flat_map(houses_in).collect(),
        _ => Vec::new(),
    }
}

/// A number, or the length of a list.
fn quantity(value: &Arg) -> Option<i64> {
    Some(match value {
        &Arg::Number(number) => number,
        Arg::Digit(digit) => digit.value() as i64,
        Arg::Digits(digits) => digits.len() as i64,
        Arg::Cells(cells) => cells.len() as i64,
        Arg::List(items) => items.len() as i64,
        _ => return None,
    })
}

/// Whether a value chooses the case with this key. The plurals are English's: `one` and the rest.
fn answers_to(value: &Arg, key: &str) -> bool {
    match value {
        Arg::Name(name) => name == key,
        Arg::House(house) => house.keyword() == key,
        Arg::Message(message) => message.id() == key,
        _ => quantity(value).is_some_and(|it| key.parse() == Ok(it) || (it == 1 && key == "one")),
    }
}
