//! Readings of a table as lists, pairs, circulants or addresses: on request, or to see which of them are plausible.

use std::borrow::Cow;

use super::entries::{self, Entries, Order, USUAL_ORDER};
use super::index_lists::{self, IndexLists};
use super::text::Line;
use super::{Fault, Format, ReadOptions, addresses, doubts, numbering};
use crate::Code;

/// A table that is taken for anything but shifts or bits.
pub(super) struct Listing<'a> {
    pub lines: &'a [Line<'a>],
    pub options: &'a ReadOptions,
    /// Whether it is known if the first column holds labels.
    pub labels_are_settled: bool,
    /// Whether it is known that the first row does not.
    pub first_row_is_settled: bool,
}

/// A plausible reading.
pub(super) struct Guess {
    pub format: Format,
    /// The options that ask for it.
    pub advice: String,
    /// The code and its warnings, unless it needs more than `--format`.
    pub reading: Option<(Code, Vec<String>)>,
    /// Whether the table has an order that shifts would not have by chance.
    pub is_evident: bool,
}

impl Guess {
    pub fn describe(&self) -> String {
        let what = match self.format {
            Format::RowLists => "a list of column indices for each row of H",
            Format::ColumnLists => "a list of row indices for each column of H",
            Format::Pairs => "the row and column of each one of H",
            Format::Circulants => "the row, column and shift of each circulant",
            _ => "a DVB-style address table",
        };
        format!("{what} ({})", self.advice)
    }
}

impl Listing<'_> {
    pub fn read(&self, format: Format, order: Order, warnings: &mut Vec<String>) -> Result<Code, Fault> {
        let options = self.options;
        let code = match format {
            Format::Pairs | Format::Circulants => {
                let lines = self.without_labels(format, warnings);
                let mut entries = Entries::parse(&lines, format, order, options)?;
                if entries::has_bare_size_line(&lines, format, options) {
                    warnings.push(format!("took line {} as the size of H", lines[0].number));
                }
                let lacks_z =
                    || Fault::whole_file("this is a list of circulants, and it does not give their size: add `.z = Z`");
                let z = if format == Format::Pairs { 1 } else { options.z.ok_or_else(lacks_z)? };
                entries.count_shifts_from_zero(z, options, warnings)?;
                entries.code(z, options)
            }
            Format::Addresses => {
                let lacks_n = || Fault::whole_file("an address table does not give the code's length: add `.n = N`");
                let lists = IndexLists::parse(&self.without_labels(format, warnings), options)?;
                addresses::read(&lists, options.n.ok_or_else(lacks_n)?, options, warnings)
            }
            _ => self.read_lists(&self.lists(warnings)?, format),
        };
        doubts::oriented(code?, options.transpose)
    }

    fn without_labels(&self, format: Format, warnings: &mut Vec<String>) -> Cow<'_, [Line<'_>]> {
        let settled = [self.first_row_is_settled, self.labels_are_settled];
        numbering::without_labels(self.lines, format, self.options, settled, warnings)
    }

    fn lists(&self, warnings: &mut Vec<String>) -> Result<IndexLists, Fault> {
        let mut lists = match IndexLists::by_columns(self.lines, self.options) {
            Some(lists) => {
                warnings.push("took each column of the table as a list, because the columns ascend".into());
                lists
            }
            None => IndexLists::parse(&self.without_labels(Format::RowLists, warnings), self.options)?,
        };
        lists.drop_common_padding(self.options, warnings);
        Ok(lists)
    }

    fn read_lists(&self, lists: &IndexLists, format: Format) -> Result<Code, Fault> {
        let names_columns = (format == Format::RowLists) != self.options.transpose;
        index_lists::read(lists, format, self.options.n.filter(|_| names_columns), self.options)
    }

    /// Whether every line ascends, as lists do and shifts hardly ever.
    pub fn ascends(&self) -> bool {
        self.lines.len() > 2 && self.lists(&mut Vec::new()).is_ok_and(|lists| lists.ascend())
    }

    pub fn guesses(&self) -> Vec<Guess> {
        let mut guesses = Vec::new();
        self.guess_lists(&mut guesses);
        self.guess_entries(&mut guesses);
        if let Some(lists) = IndexLists::parse(self.lines, self.options).ok().filter(addresses::resembles) {
            let (format, mut warnings) = (Format::Addresses, Vec::new());
            let code = self.read(format, USUAL_ORDER, &mut warnings).ok();
            let (advice, is_evident) = ("`.format = addresses` `.n = N`".into(), lists.is_counted);
            guesses.push(Guess { format, advice, reading: code.map(|code| (code, warnings)), is_evident });
        }
        guesses
    }

    fn guess_lists(&self, guesses: &mut Vec<Guess>) {
        let mut warnings = Vec::new();
        let Some(lists) = self.lists(&mut warnings).ok().filter(|lists| lists.may_cover(lists.largest())) else {
            return;
        };
        // With fewer lists than things to list, only the lists can be the rows.
        let format = if lists.items.len() <= lists.largest() { Format::RowLists } else { Format::ColumnLists };
        let is_open = lists.pads_with_zeros().is_none() && self.options.first_index.is_none();
        let options = ReadOptions {
            first_index: self.options.first_index.or(is_open.then_some(1)),
            transpose: false,
            ..self.options.clone()
        };
        if let Some(code) =
            (Listing { options: &options, ..*self }).read_lists(&lists, format).ok().filter(doubts::is_plausible)
        {
            let advice = format!("`.format = {format}`{}", if is_open { ", with `.first_index = 0` or 1" } else { "" });
            let is_evident = lists.ascend() || lists.is_counted;
            guesses.push(Guess { format, advice, reading: (!is_open).then_some((code, warnings)), is_evident });
        }
    }

    fn guess_entries(&self, guesses: &mut Vec<Guess>) {
        for format in [Format::Pairs, Format::Circulants] {
            let parsed =
                Entries::parse(&self.without_labels(format, &mut Vec::new()), format, USUAL_ORDER, self.options);
            let Some(entries) = parsed.ok().filter(Entries::may_cover) else { continue };
            let z = entries.least_z();
            let Ok(code) = entries.code(z, &ReadOptions::default()) else { continue };
            let transpose = code.m() > code.n();
            if !doubts::oriented(code, transpose).is_ok_and(|code| doubts::is_plausible(&code)) {
                continue;
            }
            let lacks_z = format == Format::Circulants && self.options.z.is_none();
            let extra = [(transpose, " `.transpose`"), (lacks_z, " `.z = Z`")]
                .map(|(is_needed, option)| if is_needed { option } else { "" });
            let mut warnings = Vec::new();
            let code =
                (transpose == self.options.transpose).then(|| self.read(format, USUAL_ORDER, &mut warnings).ok());
            let (advice, reading) =
                (format!("`.format = {format}`{}", extra.concat()), code.flatten().map(|code| (code, warnings)));
            return guesses.push(Guess { format, advice, reading, is_evident: true });
        }
    }
}
