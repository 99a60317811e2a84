//! lz-string in its Base64 form, in which f-puzzles and SudokuPad pack a puzzle into a link.
//!
//! Written here because the crates for it need `std`, and put no cap on what they unpack.

use super::limits::DEFINITION_BYTES;
use crate::message;
use crate::message::Message;
use alloc::{collections::BTreeMap, string::String, vec, vec::Vec};
use core::ops::Range;

const ALPHABET: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/// The first three codes bring a new unit of 8 bits, bring one of 16, and end the text.
const END: usize = 2;

fn width(table_size: usize) -> u32 {
    table_size.ilog2() + 1
}

pub fn pack(text: &str) -> String {
    let mut bits: Vec<u8> = Vec::new();
    let mut put =
        |value: usize, width: u32| bits.extend((0..width).map(|bit| (value >> bit & 1) as u8));
    // A phrase is an earlier phrase, or none, and one more unit.
    let mut codes: BTreeMap<(Option<usize>, u16), usize> = BTreeMap::new();
    let (mut units, mut readers_size) = (text.encode_utf16().peekable(), END + 1);
    // A unit gets its code when it is first seen, which is just before it is sent.
    let mut unsent = units.peek().copied();
    codes.extend(unsent.map(|unit| ((None, unit), END + 1)));
    while let Some(unit) = units.next() {
        let (mut code, is_first) = (codes[&(None, unit)], readers_size == END + 1);
        if unsent.take().is_some() {
            put(usize::from(unit > 0xFF), width(readers_size));
            put(unit.into(), if unit > 0xFF { 16 } else { 8 });
            readers_size += 1;
        } else {
            while let Some(&longer) = units.peek().and_then(|&next| codes.get(&(Some(code), next)))
            {
                code = longer;
                units.next();
            }
            put(code, width(readers_size));
        }
        readers_size += usize::from(!is_first);
        if let Some(&next) = units.peek() {
            unsent = Some(next).filter(|&next| !codes.contains_key(&(None, next)));
            for phrase in unsent.map(|unit| (None, unit)).into_iter().chain([(Some(code), next)]) {
                codes.insert(phrase, END + 1 + codes.len());
            }
        }
    }
    put(END, width(readers_size));
    // The original always ends on a character that is not full.
    bits.resize((bits.len() + 1).next_multiple_of(6), 0);
    let symbol = |bits: &[u8]| {
        char::from(ALPHABET[bits.iter().fold(0, |all, &bit| all << 1 | usize::from(bit))])
    };
    let mut packed: String = bits.chunks(6).map(symbol).collect();
    packed.extend(core::iter::repeat_n('=', packed.len().next_multiple_of(4) - packed.len()));
    packed
}

/// Also takes `-` or a space for `+`, and `_` for `/`.
pub fn unpack(packed: &str) -> Result<String, Message> {
    let damaged = || message!("read-link-damaged");
    let value = |byte: u8| match byte {
        b'-' | b' ' => Some(62),
        b'_' => Some(63),
        _ => ALPHABET.iter().position(|&it| it == byte),
    };
    let mut bits = packed
        .bytes()
        .map_while(value)
        .flat_map(|value| (0..6).rev().map(move |bit| value >> bit & 1));
    let mut take = |width: u32| {
        (0..width).try_fold(0, |value, bit| Some(value | bits.next()? << bit)).ok_or_else(damaged)
    };
    // Every phrase has been written before, so it is kept as a range of the text.
    let (mut text, mut phrases): (Vec<u16>, Vec<Range<usize>>) = (Vec::new(), vec![0..0; END + 1]);
    let mut previous: Option<Range<usize>> = None;
    loop {
        let start = text.len();
        match take(width(phrases.len()))? {
            END => return String::from_utf16(&text).map_err(|_| damaged()),
            code @ ..END => {
                text.push(take(8 << code)? as u16);
                phrases.push(start..start + 1);
            }
            code if code < phrases.len() => text.extend_from_within(phrases[code].clone()),
            code => {
                text.extend_from_within(
                    previous.clone().filter(|_| code == phrases.len()).ok_or_else(damaged)?,
                );
                text.push(text[start]);
            }
        }
        if text.len() > DEFINITION_BYTES {
            return Err(message!("read-link-unpacks-large", kibibytes = DEFINITION_BYTES >> 10));
        }
        phrases
            .extend(previous.replace(start..text.len()).map(|previous| previous.start..start + 1));
    }
}
