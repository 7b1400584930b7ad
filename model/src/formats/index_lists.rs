//! H as the columns of each row's ones, or as the rows of each column's.

use std::collections::HashSet;

use super::cells::{self, Cell};
use super::text::{self, Line};
use super::{Fault, Format, ReadOptions};
use crate::Code;
use crate::limits::MAX_DIMENSION;
use crate::lists::Lists;

/// A list of numbers for each line, without what is certainly padding.
pub(super) struct IndexLists {
    pub items: Lists<u32>,
    pub line_numbers: Vec<usize>,
    /// Whether each list started with its length, which is gone.
    pub is_counted: bool,
    /// Whether every line has as many cells, so that zeros at the end may be padding.
    pub is_rectangular: bool,
}

impl IndexLists {
    pub fn parse(lines: &[Line], options: &ReadOptions) -> Result<Self, Fault> {
        text::check_table_size(lines)?;
        let (mut items, mut widths) = (Lists::new(), (usize::MAX, 0));
        let mut list = Vec::new();
        for line in lines {
            let mut padding = 0;
            for token in line.tokens() {
                match cells::parse(token) {
                    Some(Cell::Blank) => padding += 1,
                    Some(Cell::Number(index)) if Some(index) == options.zero_block || index == u32::MAX as usize => {
                        padding += 1
                    }
                    Some(Cell::Number(index)) if padding == 0 && index <= MAX_DIMENSION => list.push(index as u32),
                    Some(Cell::Number(_)) if padding > 0 => {
                        return Err(line.fault("an index follows this list's padding"));
                    }
                    _ => return Err(line.fault(format!("{} is not an index", cells::quote(token)))),
                }
            }
            widths = (widths.0.min(list.len()), widths.1.max(list.len()));
            items.push(list.drain(..));
        }
        let (line_numbers, is_rectangular) = (lines.iter().map(|line| line.number).collect(), widths.0 == widths.1);
        let mut lists = Self { items, line_numbers, is_counted: false, is_rectangular };
        if lists.is_rectangular {
            lists.drop_filler();
        }
        let is_counted = |list: &[u32]| {
            let rest = list.split_first().and_then(|(&count, rest)| rest.get(count as usize..).filter(|_| count > 0));
            rest.is_some_and(|padding| padding.iter().all(|&value| value == 0))
        };
        if lines.len() > 1 && options.skip_columns.is_none() && lists.items.iter().all(is_counted) {
            lists.items = lists.items.iter().map(|list| list[1..=list[0] as usize].iter().copied()).collect();
            (lists.is_counted, lists.is_rectangular) = (true, false);
        }
        Ok(lists)
    }

    /// The largest value pads the lists if one of them repeats it, or if it is a usual filler far above the rest.
    fn drop_filler(&mut self) {
        let largest = self.largest() as u32;
        let next = self.items.items().iter().copied().filter(|&index| index != largest).max().unwrap_or(0);
        let is_repeated = self.items.iter().any(|list| list.ends_with(&[largest; 2]));
        if is_repeated || cells::is_filler(largest as usize) && largest > 2 * next {
            self.items = self.items.iter().map(|list| without_trailing(list, largest).iter().copied()).collect();
            self.is_rectangular = false;
        }
    }

    /// How often each index stands.
    pub fn degrees(&self) -> Vec<u32> {
        let mut degrees = vec![0; self.largest() + 1];
        self.items.items().iter().for_each(|&index| degrees[index as usize] += 1);
        degrees
    }

    /// Drops 0 or the largest value if it stands only at the lists' ends, and far more often than any index does.
    pub fn drop_common_padding(&mut self, options: &ReadOptions, warnings: &mut Vec<String>) {
        const MIN_PADDING: u32 = 5;
        let (degrees, largest) = (self.degrees(), self.largest());
        let Some(&usual) = degrees.get(1..largest).and_then(|others| others.iter().max()) else { return };
        let is_common = |count: u32| count > 2 * usual || count > usual && count as usize >= self.items.len();
        if options.zero_block.is_some() || self.is_counted {
            return;
        }
        let only_pads = |value: u32| self.items.iter().all(|list| !trimmed(list, value).contains(&value));
        // Zeros that only fill up a rectangle are judged with the lists' order.
        let fills_up = self.is_rectangular && self.items.iter().all(|list| !without_trailing(list, 0).contains(&0));
        let zero_pads = options.first_index != Some(0) && degrees[0] >= MIN_PADDING && is_common(degrees[0]);
        let is_last_bit = options.n == Some(largest + usize::from(degrees[0] > 0));
        let may_end = !is_last_bit
            && degrees[largest] >= MIN_PADDING.max(usual + 2)
            && (self.is_rectangular || degrees[largest] as usize >= self.items.len())
            && only_pads(largest as u32);
        let padding = if zero_pads && !fills_up && only_pads(0) {
            if options.first_index.is_none() {
                warnings.push("took 0 as padding, because so many lists have it; `.first_index = 1` says so, and `.first_index = 0` keeps it".into());
            }
            0
        } else if may_end && is_common(degrees[largest]) {
            warnings.push(format!(
                "took {largest} as padding, because so many lists end in it; `.zero_block = {largest}` says so, and any unused value there keeps it"
            ));
            largest as u32
        } else {
            let doubt = format!(
                "more lists have {largest} than any other index; if it pads them, add `.zero_block = {largest}`"
            );
            return warnings.extend(may_end.then_some(doubt));
        };
        self.items = self.items.iter().map(|list| trimmed(list, padding).iter().copied()).collect();
        self.is_rectangular = false;
    }

    /// The lists of a table that has one in each column, which shows in that they ascend and its lines repeat an index.
    pub fn by_columns(lines: &[Line], options: &ReadOptions) -> Option<Self> {
        let width = lines[0].width();
        if !(3..width).contains(&lines.len()) || text::check_table_size(lines).is_err() {
            return None;
        }
        let (first, second) = (lines[0].numbers().ok()?, lines[1].numbers().ok()?);
        let repeats = first.iter().collect::<HashSet<_>>().len() < width;
        if !repeats || !first.iter().zip(&second).all(|(a, b)| a < b) || lines.iter().any(|line| line.width() != width)
        {
            return None;
        }
        let mut columns = vec![Line { number: lines[0].number, text: String::new().into() }; width];
        for line in lines {
            columns.iter_mut().zip(line.tokens()).for_each(|(column, cell)| column.text.to_mut().extend([cell, " "]));
        }
        Self::parse(&columns, options).ok().filter(Self::ascend)
    }

    pub fn largest(&self) -> usize {
        self.items.items().iter().max().map_or(0, |&index| index as usize)
    }

    /// Whether there are enough entries to name each of `count` things.
    pub fn may_cover(&self, count: usize) -> bool {
        count <= self.items.items().len()
    }

    pub fn ascend(&self) -> bool {
        self.items.iter().all(|list| without_trailing(list, 0).is_sorted_by(|a, b| a < b))
    }

    pub fn fault(&self, list: usize, cause: String) -> Fault {
        Fault::at(self.line_numbers[list], cause)
    }

    /// Whether the zeros at the lists' ends are padding, if the lists show that.
    pub fn pads_with_zeros(&self) -> Option<bool> {
        let ends_in = |zeros: &[u32]| self.items.iter().filter(|list| list.len() > 1 && list.ends_with(zeros)).count();
        match () {
            _ if !self.is_rectangular || ends_in(&[0]) == 0 => Some(false),
            _ if ends_in(&[0, 0]) > 0 || self.ascend() => Some(true),
            _ => self.items.iter().any(|list| without_trailing(list, 0).contains(&0)).then_some(false),
        }
    }
}

pub(super) fn without_trailing(list: &[u32], padding: u32) -> &[u32] {
    &list[..list.iter().rposition(|&index| index != padding).map_or(0, |last| last + 1)]
}

/// Without `padding` at either end.
fn trimmed(list: &[u32], padding: u32) -> &[u32] {
    without_trailing(&list[list.iter().take_while(|&&index| index == padding).count()..], padding)
}

/// `range` is how many things the indices choose from, if that is known.
pub(super) fn read(
    lists: &IndexLists,
    format: Format,
    range: Option<usize>,
    options: &ReadOptions,
) -> Result<Code, Fault> {
    let is_padded = match (options.first_index, lists.pads_with_zeros()) {
        (Some(1), _) => true,
        (_, Some(is_padded)) => is_padded,
        (Some(_), None) => false,
        (None, None) if range.is_some() => range == Some(lists.largest()),
        (None, None) => {
            return Err(Fault::whole_file(
                "the zeros at the lists' ends may be indices or padding: add `.first_index = 0` or `.first_index = 1`",
            ));
        }
    };
    let entries = |index: usize| if is_padded { without_trailing(&lists.items[index], 0) } else { &lists.items[index] };
    let count = lists.items.len();
    let first = options.first_index.unwrap_or_else(|| (0..count).all(|index| !entries(index).contains(&0)).into());
    let range = range.unwrap_or((lists.largest() + 1).saturating_sub(first));
    let mut sorted = Lists::new();
    for index in 0..count {
        let list = sorted.push(entries(index).iter().map(|&entry| entry.wrapping_sub(first as u32)));
        list.sort_unstable();
        if let Some(entry) = list.last().filter(|&&entry| entry as usize >= range) {
            let (entry, last) = (entry.wrapping_add(first as u32), (range + first).saturating_sub(1));
            return Err(lists.fault(index, format!("index {entry} is not from {first} to {last}")));
        }
        if let Some(pair) = list.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(lists.fault(index, format!("this list has {} twice", pair[0] as usize + first)));
        }
    }
    crate::limits::check_matrix(1, range, count, 0)?;
    let (n, rows) = if format == Format::RowLists { (range, sorted) } else { (count, sorted.transposed(range)) };
    Ok(Code::from_rows("", n, rows.iter().map(|row| row.iter().map(|&column| column as usize)))?)
}
