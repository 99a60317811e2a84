//! Finds grids in loose text.
//!
//! A recogniser looks at the lines ahead and may offer a span of them. [`Paste::choose`] takes one
//! offer, and a line that none explains is weighed in `unread`. Rows then make a `block`, and grids
//! make `games`. No recogniser looks further than 64 lines, so a text of any length streams.

mod block;
mod dressed;
mod games;
mod notes;
mod recognisers;
mod unread;
pub mod wrapping;

use super::{cells::characters::to_ascii, named::table::Table, prelude::*};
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
    pub unread: unread::Unread,
}

impl Paste {
    /// Whether a puzzle on the next line would have nothing to do with the lines before.
    pub fn is_idle(&self) -> bool {
        let is_waiting = !self.ahead.is_empty() || self.unclosed.is_some();
        !is_waiting && self.block.is_empty() && self.games.is_idle()
    }

    pub fn line(&mut self, number: usize, text: &str) -> Result {
        let mut line = self.unclosed.take().unwrap_or(Line { number, text: String::new() });
        let quotes = memchr::memchr_iter(b'"', text.as_bytes()).count();
        let (goes_on, is_odd) = (line.number != number, quotes % 2 == 1);
        line.text.extend([if goes_on { " " } else { "" }, text]);
        if is_odd && !goes_on {
            self.settle(false)?;
        }
        let has_quoted = |sign| text.split(sign).any(|field| field.trim_start().starts_with('"'));
        let opens = || !notes::is_comment(text) && self.table.separator().is_some_and(has_quoted);
        if goes_on != is_odd && (goes_on || opens()) {
            let is_too_long = self.unclosed.insert(line).text.len() > limits::LINE_BYTES;
            return if is_too_long { self.finish() } else { Ok(()) };
        }
        for simplify in [to_ascii, wrapping::without_bold] {
            if let Cow::Owned(simpler) = simplify(&line.text) {
                line.text = simpler;
            }
        }
        // Once a recogniser has asked for more lines, let them gather before it is asked again.
        let is_due = self.ahead.len().is_multiple_of(128) || line.text.len() > 4096;
        self.ahead.push(line);
        if is_due { self.settle(false) } else { Ok(()) }
    }

    /// Takes every span that later lines cannot change.
    pub fn settle(&mut self, is_whole: bool) -> Result {
        let mut ahead = take(&mut self.ahead);
        while !ahead.is_empty() {
            let ran_out = core::cell::Cell::new(false);
            let end = core::iter::repeat_with(|| ran_out.set(true)).map_while(|()| None);
            let (count, span) = self.choose(&ahead[0], ahead.iter().chain(end));
            if ran_out.get() && !is_whole {
                break;
            }
            self.accept(&ahead[0], span)?;
            self.above = ahead.drain(..count).next().filter(|_| count == 1);
        }
        self.ahead = ahead;
        Ok(())
    }

    /// Ends the paste, as the end of the text or the start of a named format does.
    pub fn finish(&mut self) -> Result {
        self.settle(true)?;
        if let Some(line) = &self.unclosed {
            return Err(message!("read-open-quote")).at(line.number);
        }
        self.end_grid().map(games::Games::finish)
    }

    /// The span that starts at `line`, and how many lines it takes. The first offer wins.
    fn choose<'a>(&mut self, line: &Line, ahead: impl Ahead<'a>) -> (usize, Span) {
        let one = |span| (1, span);
        let sure = (offer::stacked_candidates(line, ahead.clone()))
            .or_else(|| offer::layout(&line.text).map(one))
            .or_else(|| self.games.has_detail(line.text.trim()).then(|| one(Span::Detail)))
            .or_else(|| offer::table_row(line, &mut self.table).map(one))
            .or_else(|| offer::part_of_sheet(self.above.as_ref(), ahead.clone()));
        sure.unwrap_or_else(|| {
            let code = wrapping::without_syntax(&line.text);
            let bare = notes::without_comment(&code);
            (offer::part_of_grid(line.number, bare, &self.block).map(one))
                .or_else(|| offer::whole_puzzle(line, bare, &mut self.table).map(one))
                .or_else(|| dressed::rows(ahead, self.block.lacking()))
                .unwrap_or((1, Span::Unread))
        })
    }

    fn accept(&mut self, line: &Line, span: Span) -> Result {
        let text = line.text.trim();
        match span {
            Span::Gap => self.block.gap()?,
            Span::Rule(frame) => self.block.rule(frame),
            Span::Rows(rows) => rows.into_iter().try_for_each(|row| self.block.push(row))?,
            Span::Detail => self.games.detail(text).at(line.number)?,
            Span::Comment => {
                self.table.title(text);
                self.games.comment();
            }
            Span::Heading(section) => self.end_grid()?.heading(section, text),
            Span::Puzzle(found, forms) => self.end_grid()?.entry(found.at(line.number)?, forms)?,
            Span::Unread => {
                self.unread.weigh(line, self.block.open_side())?;
                self.table.title(&line.text);
                self.end_grid()?.heading(None, text);
            }
        }
        self.pass_on()
    }

    fn end_grid(&mut self) -> Result<&mut games::Games> {
        self.block.close().and_then(|()| self.pass_on()).map(|()| &mut self.games)
    }

    fn pass_on(&mut self) -> Result {
        self.block.finished.drain(..).try_for_each(|grid| self.games.grid(grid))
    }
}
