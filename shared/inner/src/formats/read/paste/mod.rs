//! Finds grids in loose text.
//!
//! A recogniser looks at the lines ahead and may offer a span of them. [`Paste::choose`] takes one
//! offer, and a line that none explains is weighed in `unread`. Rows then make a `block`, and grids
//! make `games`. No recogniser looks further than 65 lines, so a text of any length streams.

mod block;
mod dressed;
mod games;
mod notes;
mod recognisers;
mod unread;
pub mod wrapping;

use super::cells::characters::to_ascii;
use super::named::{sadman::Section, table::Table};
use super::{prelude::*, retelling::Forms};
use crate::formats::variants;
use recognisers::{self as offer, Span};

#[derive(Default)]
pub struct Paste {
    /// The lines that no span has taken yet.
    ahead: Vec<Line>,
    /// The line before them, if it was a span by itself.
    above: Option<Line>,
    /// A table's line that stopped inside quotes.
    unclosed: Option<Line>,
    pub table: Table,
    block: block::Block,
    pub games: games::Games,
    unread: unread::Unread,
}

impl Paste {
    /// Whether a puzzle on the next line would have nothing to do with the lines before.
    pub fn is_idle(&self) -> bool {
        (self.ahead.is_empty() && self.unclosed.is_none())
            && (self.block.is_empty() && self.games.is_idle())
    }

    pub fn line(&mut self, number: usize, text: &str, out: &mut Vec<Entry>) -> Result {
        let mut line = self.unclosed.take().unwrap_or(Line { number, text: String::new() });
        let (goes_on, is_odd) = (line.number != number, text.matches('"').count() % 2 == 1);
        line.text.extend([if goes_on { " " } else { "" }, text]);
        if is_odd && !goes_on {
            self.settle(false, out)?;
        }
        let opens = || is_odd && !notes::is_comment(text) && self.table.has_quoted_field(text);
        if if goes_on { !is_odd } else { opens() } {
            let is_too_long = self.unclosed.insert(line).text.len() > limits::LINE_BYTES;
            return if is_too_long { self.finish(out) } else { Ok(()) };
        }
        to_plain(&mut line.text, to_ascii);
        to_plain(&mut line.text, wrapping::without_bold);
        // Once a recogniser has asked for more lines, let them gather before it is asked again.
        let is_due = self.ahead.len().is_multiple_of(128) || line.text.len() > 4096;
        self.ahead.push(line);
        if is_due { self.settle(false, out) } else { Ok(()) }
    }

    /// Takes every span that later lines cannot change.
    pub fn settle(&mut self, is_whole: bool, out: &mut Vec<Entry>) -> Result {
        let mut ahead = take(&mut self.ahead);
        while !ahead.is_empty() {
            let ran_out = core::cell::Cell::new(false);
            let end = core::iter::from_fn(|| ran_out.replace(true).then_some(None)?);
            let (count, span) = self.choose(&ahead[0], ahead.iter().chain(end));
            if ran_out.get() && !is_whole {
                break;
            }
            self.accept(&ahead[0], span, out)?;
            self.above = ahead.drain(..count).next().filter(|_| count == 1);
        }
        self.ahead = ahead;
        Ok(())
    }

    /// Ends the paste, as the end of the text or the start of a named format does.
    pub fn finish(&mut self, out: &mut Vec<Entry>) -> Result {
        self.settle(true, out)?;
        if let Some(line) = &self.unclosed {
            return Err(message!("read-open-quote")).at(line.number);
        }
        self.end_grid(out).map(|()| self.games.finish(out))
    }

    /// Beside puzzles that are written out, a short link only says where they came from.
    pub fn check_links(&mut self) -> Result {
        self.unread
            .empty_link
            .take()
            .filter(|_| !self.games.retelling.has_cells)
            .map_or(Ok(()), Err)
    }

    /// The span that starts at `line`, and how many lines it takes. The first offer wins.
    fn choose<'a>(
        &mut self,
        line: &Line,
        ahead: impl Iterator<Item = &'a Line> + Clone,
    ) -> (usize, Span) {
        let one = |span| (1, span);
        let sure = (offer::stacked_candidates(line, ahead.clone()))
            .or_else(|| offer::layout(&line.text).map(one))
            .or_else(|| self.games.has_detail(line.text.trim()).then_some(one(Span::Detail)))
            .or_else(|| offer::table_row(line, &mut self.table).map(one))
            .or_else(|| offer::part_of_sheet(self.above.as_ref(), ahead.clone()));
        sure.unwrap_or_else(|| {
            let code = wrapping::without_syntax(&line.text);
            let bare = notes::without_comment(&code);
            let among_words = wrapping::without_full_stop;
            let listed = || self.table.read(line.number, &among_words(&line.text));
            (offer::part_of_grid(line.number, bare, &self.block).map(one))
                .or_else(|| offer::whole_puzzle(line, bare).map(one))
                .or_else(|| Some(one(Span::Puzzle({ listed }()?, Forms::LINE))))
                .or_else(|| Some(one(Span::EmptyLink(variants::empty_link(&line.text)?))))
                .or_else(|| offer::dressed_rows(ahead, &self.block))
                .unwrap_or(one(Span::Unread))
        })
    }

    fn accept(&mut self, line: &Line, span: Span, out: &mut Vec<Entry>) -> Result {
        match span {
            Span::Gap => self.block.gap()?,
            Span::Rule(frame) => self.block.rule(frame),
            Span::Rows(rows) => rows.into_iter().try_for_each(|row| self.block.push(row))?,
            Span::Detail => self.games.detail(line.text.trim()).at(line.number)?,
            Span::Comment => {
                self.table.title(line.text.trim());
                self.games.comment(out);
            }
            Span::Heading(section, name) => self.heading(Some(section), &name, out)?,
            Span::Puzzle(found, forms) => {
                self.end_grid(out)?;
                self.games.entry(found.at(line.number)?, forms, out)?;
            }
            Span::Note | Span::EmptyLink(_) | Span::Unread => {
                self.unread.weigh(line, span, self.block.open_side())?;
                self.table.title(&line.text);
                self.heading(None, line.text.trim(), out)?;
            }
        }
        self.pass_on(out)
    }

    fn heading(&mut self, section: Option<Section>, name: &str, out: &mut Vec<Entry>) -> Result {
        self.end_grid(out).map(|()| self.games.heading(section, name, out))
    }

    fn end_grid(&mut self, out: &mut Vec<Entry>) -> Result {
        self.block.close().and_then(|()| self.pass_on(out))
    }

    fn pass_on(&mut self, out: &mut Vec<Entry>) -> Result {
        self.block.finished.drain(..).try_for_each(|grid| self.games.grid(grid, out))
    }
}

fn to_plain(text: &mut String, change: fn(&str) -> Cow<'_, str>) {
    if let Cow::Owned(plain) = change(text) {
        *text = plain;
    }
}
