//! The numbers that a file states beside its table, such as `Z = 27`, `"n": 648` or `#define ROWS 12`.

use super::cells::{self, Cell};
use crate::Code;

const MAX_STATEMENTS: usize = 10_000;
/// A comment that describes the code is near the top.
const COMMENT_LINES: usize = 100;
const MAX_NAME_BYTES: usize = 80;

const Z_NAMES: &[&str] = &[
    "z",
    "zc",
    "lifting",
    "liftingsize",
    "liftingfactor",
    "blocksize",
    "subblocksize",
    "submatrixsize",
    "circulantsize",
    "expansionfactor",
    "ldpcz",
];
const N_NAMES: &[&str] = &["n", "nldpc", "ldpcn"];
const ROW_NAMES: &[&str] = &["rows", "nrows", "numrows", "blockrows", "mb"];
const COLUMN_NAMES: &[&str] = &["cols", "columns", "ncols", "numcols", "blockcols", "blockcolumns", "nb"];

#[derive(Clone)]
struct Statement {
    name: String,
    value: usize,
    in_comment: bool,
}

#[derive(Clone, Default)]
pub(super) struct Stated(Vec<Statement>);

/// A stated value, and whether only a comment states it.
pub(super) type Value = Option<(usize, bool)>;

impl Stated {
    pub fn add(&mut self, name: &str, value: usize) {
        if self.0.len() < MAX_STATEMENTS {
            self.0.push(Statement { name: name.into(), value, in_comment: false });
        }
    }

    /// `code` is `text` without its comments.
    pub fn scan(&mut self, text: &str, code: &str) {
        let is_entry = |name: &str| super::records::field(name).is_some();
        assignments(code)
            .filter(|(name, _)| !is_entry(name))
            .take(MAX_STATEMENTS)
            .for_each(|(name, value)| self.add(name, value));
        for (at, _) in code.match_indices("define ").take(MAX_STATEMENTS) {
            let rest = code[at + "define ".len()..].trim_start_matches(' ');
            let (name, value) = rest.split_at(rest.find(|c| !is_name(c)).unwrap_or(0));
            number(value.trim_start_matches([' ', '\t', '('])).into_iter().for_each(|value| self.add(name, value));
        }
        let comments = text.split('\n').zip(code.split('\n')).take(COMMENT_LINES).filter(|(all, code)| all != code);
        let found = comments.flat_map(|(line, _)| assignments(line)).take(MAX_STATEMENTS);
        self.0.extend(found.map(|(name, value)| Statement { name: name.into(), value, in_comment: true }));
    }

    /// AMD's files call the circulant size `p`.
    pub fn rename(&mut self, from: &str, to: &str) {
        self.0.iter_mut().filter(|s| s.name.eq_ignore_ascii_case(from)).for_each(|s| s.name = to.into());
    }

    /// Where a size is stated once for each of several tables, keeps that of the chosen one.
    pub fn keep_for(&mut self, table: usize, tables: usize) {
        for (names, in_comment) in [Z_NAMES, N_NAMES, &["k"], ROW_NAMES, COLUMN_NAMES]
            .into_iter()
            .flat_map(|names| [(names, false), (names, true)])
        {
            let is_one = |s: &Statement| s.in_comment == in_comment && has_name(s, names);
            let count = self.0.iter().filter(|s| is_one(s)).count();
            let mut index = 0..;
            self.0.retain(|s| !is_one(s) || count != tables || index.next() == Some(table));
        }
    }

    /// The value of a number, or of a constant that has one value.
    pub fn resolve(&self, word: &str) -> Option<usize> {
        let mut values = self.0.iter().filter(|s| !s.in_comment && s.name.eq_ignore_ascii_case(word)).map(|s| s.value);
        word.parse().ok().or_else(|| values.next().filter(|&first| values.all(|value| value == first)))
    }

    pub fn z(&self) -> Value {
        self.only(Z_NAMES)
    }

    pub fn n(&self) -> Value {
        self.only(N_NAMES)
    }

    fn only(&self, names: &[&str]) -> Value {
        let named = || self.0.iter().filter(|s| has_name(s, names));
        let in_comment = named().all(|s| s.in_comment);
        let mut values = named().filter(|s| s.in_comment == in_comment).map(|s| s.value);
        values.next().filter(|&first| first > 0 && values.all(|value| value == first)).map(|value| (value, in_comment))
    }

    /// A stated size that the code has neither in bits nor in blocks. Only a grid has the rows and columns of H.
    pub fn contradiction(&self, code: &Code, is_grid: bool) -> Option<String> {
        let z = if code.z() > 1 { code.z() } else { self.z().map_or(1, |(z, _)| z) };
        let (n, m, k) = (code.n(), code.m(), code.n().saturating_sub(code.m()));
        let is = |stated: usize, own: usize| stated == own || stated == own / z;
        // Dependent rows raise k a little.
        let is_k = |stated: usize| is(stated, k) || (k..=k + m / 4).contains(&stated);
        let stated_k = self.only(&["k"]).map(|(k, _)| k);
        // A comment may count only the bits that are sent.
        let is_n = |&(stated, in_comment): &(usize, bool)| {
            is(stated, n) || in_comment && (k..n).contains(&stated) && stated_k == Some(k)
        };
        // The table may be stored by columns.
        let side =
            |names| self.only(names).map(|(size, _)| size).filter(|&size| is_grid && !is(size, m) && !is(size, n));
        let wrong = [
            ("n", self.n().filter(|stated| !is_n(stated)).map(|(n, _)| n), n),
            ("k", stated_k.filter(|&stated| !is_k(stated)), k),
            ("rows", side(ROW_NAMES), code.block_rows()),
            ("columns", side(COLUMN_NAMES), code.block_columns()),
        ];
        wrong.into_iter().find_map(|(name, stated, own)| {
            Some(format!("the file states {name} = {}, but its table gives {own}", stated?))
        })
    }
}

fn has_name(statement: &Statement, names: &[&str]) -> bool {
    names.contains(&statement.name.replace('_', "").to_lowercase().as_str())
}

pub(super) fn is_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// The last `bytes` of `text`, or a little less.
pub(super) fn tail(text: &str, bytes: usize) -> &str {
    (text.len().saturating_sub(bytes)..).find_map(|start| text.get(start..)).unwrap_or_default()
}

/// The name that `text` ends with, and what stands before it.
pub(super) fn last_name(text: &str) -> (&str, &str) {
    let text = text.trim_end_matches([' ', '\t', '"', '\'']);
    text.split_at(text.trim_end_matches(is_name).len())
}

fn assignments(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let signs = text.bytes().enumerate().filter(|(_, byte)| matches!(byte, b'=' | b':'));
    signs.take(100 * MAX_STATEMENTS).filter_map(|(at, sign)| {
        let value = number(text[at + 1..].trim_start_matches([' ', '\t']))?;
        let (before, mut name) = last_name(tail(&text[..at], MAX_NAME_BYTES).trim_end_matches(':'));
        // VHDL and Rust put a type between the name and the value.
        if let Some(typed) = before.trim_end_matches(' ').strip_suffix(':').filter(|typed| !typed.ends_with(':'))
            && sign == b'='
            && ["int", "natural", "positive", "usize", "u8", "u16", "u32", "i32"].iter().any(|t| name.starts_with(t))
        {
            name = last_name(typed).1;
        }
        name.starts_with(char::is_alphabetic).then_some((name, value))
    })
}

/// The number that `text` starts with, unless it is part of a sum, a range or a list.
fn number(text: &str) -> Option<usize> {
    let (digits, rest) = text.split_at(text.find(|c: char| !is_name(c) && c != '.').unwrap_or(text.len()));
    let next = rest.trim_start_matches([' ', '\t', ',']);
    let goes_on = next.starts_with(|c: char| c.is_ascii_digit() || "+-*/:^<".contains(c)) || next.starts_with("or ");
    match cells::parse(digits) {
        Some(Cell::Number(value)) if !goes_on && digits.starts_with(|c: char| c.is_ascii_digit()) => Some(value),
        _ => None,
    }
}
