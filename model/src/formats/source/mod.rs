//! Tables in a program's source: C, Python, MATLAB, R, Rust, SystemVerilog, VHDL, Fortran, JSON and YAML.
//!
//! This finds each literal. [`context`] reads what stands around it, and [`literal`] what is inside.

mod context;
mod literal;
mod uses;
mod writer;

use std::ops::Range;

use context::Context;

use super::Fault;
use super::stated::{Stated, is_name, last_name, tail};
use super::table::{self, Candidate, Table};
use super::text::Line;
use super::{cells, labels};
use crate::limits::{self, MAX_DIMENSION, MAX_TABLE_BYTES};

/// The most text that is searched for a declaration before a literal, or for operations after it.
const MAX_CONTEXT_BYTES: usize = 400;
/// How much code beyond the next literal is searched for changes to a table. Each table pays for it anew.
const MAX_LATER_BYTES: usize = 1 << 15;
/// The most lines of a source file that are in no table.
const MAX_OTHER_LINES: usize = 100_000;
/// Brackets around so few numbers may be a size, a remark in a title, or a sum in a plain table.
const FEW_NUMBERS: usize = 4;

/// One literal, or a run of them that are a row each.
struct Found<'a> {
    line: usize,
    before: &'a str,
    after: &'a str,
    /// From the first opening bracket to the last closing one.
    span: Range<usize>,
    count: usize,
}

impl Found<'_> {
    fn is_small(&self, text: &str) -> bool {
        let inside = &text[self.span.clone()];
        self.count == 1
            && inside
                .split(|c: char| !c.is_ascii_digit())
                .filter(|digits| !digits.is_empty())
                .nth(FEW_NUMBERS - 1)
                .is_none()
    }
}

/// The tables of a text without comments. There is none if its numbers are not in brackets.
pub(super) fn tables(text: &str, stated: &Stated) -> Result<Vec<Candidate<Table<'static>>>, Fault> {
    let mut found = find(text)?;
    if !found.iter().all(|literal| literal.is_small(text)) {
        found.retain(|literal| !literal.is_small(text));
    }
    let mut tables = Vec::new();
    for (index, literal) in found.iter().enumerate() {
        let (earlier, later) = (&text[..literal.span.start], later_code(text, &found[index..]));
        let name = context::name(literal.before);
        let context = Context::new(literal.before, literal.after, earlier, &later, stated);
        let context = context.map_err(|cause| Fault::at(literal.line, cause));
        let inside = &text[literal.span.clone()];
        let inside = if literal.count > 1 { inside } else { literal::inside(inside) };
        let layers = context
            .and_then(|context| literal::tables(inside, literal.line, text.as_bytes()[literal.span.start], &context));
        let is_lone_row = || !inside.trim().contains(['\n', ';', '[', '{', '(']);
        match layers {
            Ok(layers) => {
                let is_stack = layers.len() > 1;
                tables.extend(layers.into_iter().enumerate().map(|(layer, table)| Candidate {
                    name: if is_stack { format!("{name}[{layer}]") } else { name.into() },
                    line: Some(table.lines[0].number),
                    is_vector: table.lines.len() == 1,
                    content: Ok(table),
                }));
            }
            Err(fault) => tables.push(Candidate {
                name: name.into(),
                line: Some(literal.line),
                is_vector: is_lone_row(),
                content: Err(fault),
            }),
        }
        table::check_count(tables.len())?;
    }
    Ok(tables)
}

/// The text between the first of `found` and the next literal of the same name, without the literals in between.
fn later_code<'a>(text: &'a str, found: &[Found]) -> Vec<&'a str> {
    let (name, mut parts, mut budget) = (context::name(found[0].before), Vec::new(), MAX_LATER_BYTES);
    for (index, literal) in found.iter().enumerate() {
        let next = found.get(index + 1);
        let end = next.map_or(text.len(), |next| next.span.start - next.before.len());
        let mut part = &text[literal.span.end..end.max(literal.span.end)];
        if index > 0 {
            part = head(part, budget);
            budget = budget.saturating_sub(part.len() + literal.before.len() + 1);
        }
        parts.push(part);
        if budget == 0 || next.is_some_and(|next| context::name(next.before) == name) {
            break;
        }
    }
    parts
}

/// The first `bytes` of `text`, or a little less.
fn head(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

fn find(text: &str) -> Result<Vec<Found<'_>>, Fault> {
    let (bytes, mut found) = (text.as_bytes(), Vec::<Found>::new());
    // Where the present statement starts, and the part of the present line that is in no literal.
    let (mut at, mut line, mut statement, mut outside, mut has_header) = (0, 1, 0, 0, false);
    let (mut other_lines, mut literal_bytes) = (0, 0);
    while let Some(offset) = bytes[at..].iter().position(|byte| b"[{(/;\n".contains(byte)) {
        let here = at + offset;
        at = here + 1;
        match bytes[here] {
            b';' => statement = at,
            b'\n' if here == outside && here == statement => (line, outside, statement) = (line + 1, at, at),
            b'\n' => {
                other_lines += usize::from(found.last().is_none_or(|last| last.span.end < outside));
                if other_lines > MAX_OTHER_LINES || here - outside > MAX_TABLE_BYTES {
                    return if found.is_empty() {
                        Ok(found)
                    } else {
                        Err(Fault::at(line, "there is too much text around the table"))
                    };
                }
                let follows_large = found.last().is_some_and(|last| last.span.end >= outside && !last.is_small(text));
                if !follows_large && is_data(&text[outside..here]) {
                    if !found.iter().all(|literal| literal.is_small(text) || literal.line == line) {
                        return Err(Fault::at(line, "numbers after the table's closing bracket"));
                    }
                    // One short line of sizes may come first.
                    if !found.is_empty() || has_header || cells::tokens(&text[outside..here]).nth(3).is_some() {
                        return Ok(Vec::new());
                    }
                    has_header = true;
                }
                let so_far = tail(&text[statement..here], MAX_CONTEXT_BYTES).trim_end();
                if !(so_far.ends_with(['=', '(', '&', ':', '\\']) || so_far.ends_with("...")) {
                    statement = at;
                }
                (line, outside) = (line + 1, at);
            }
            opener => {
                let before = tail(&text[statement..here], MAX_CONTEXT_BYTES);
                if !may_open(before, opener) {
                    continue;
                }
                let content = text[at..].trim_start_matches(|c: char| cells::is_padding(c) || "[{(/&.\\".contains(c));
                if !starts_with_cell(content) {
                    // The brackets in between would fare no better.
                    let skipped = &text[at..text.len() - content.len()];
                    at += skipped
                        .find('\n')
                        .unwrap_or(skipped.len())
                        .max(skipped.rfind(['[', '{', '(']).map_or(0, |last| last + 1));
                    line += text[here..at].matches('\n').count();
                    continue;
                }
                if opener == b'(' && only_groups_arithmetic(&text[at..]) {
                    continue;
                }
                let length = if opener == b'/' {
                    text[at..].find('/').map(|end| end + 2)
                } else {
                    literal::length(&text[here..])
                };
                let last_line = || line + text[here..].trim_end().matches('\n').count();
                let end = here
                    + length
                        .ok_or_else(|| Fault::at(last_line(), "the file ends before the table's closing bracket"))?;
                literal_bytes += end - here;
                limits::check("the size in bytes of the tables in brackets", literal_bytes as u128, MAX_TABLE_BYTES)?;
                let open = before.matches('(').count().saturating_sub(before.matches(')').count());
                let after = statement_rest(&text[end..], open);
                let is_row = |before: &str| {
                    before.chars().all(|c| c.is_whitespace() || c.is_ascii_digit() || ",-:'".contains(c))
                };
                match found.last_mut() {
                    Some(last)
                        if is_row(&text[last.span.end..here])
                            && last.after.trim().is_empty()
                            && (last.count > 1 || is_flat(&text[last.span.clone()])) =>
                    {
                        (last.span.end, last.after, last.count) = (end, after, last.count + 1);
                        limits::check("the number of rows", last.count as u128, MAX_DIMENSION)?;
                    }
                    _ => found.push(Found { line, before, after, span: here..end, count: 1 }),
                }
                table::check_count(found.len())?;
                at = if open > 0 || after.contains('\n') { end + after.len() } else { end };
                line += text[here..at].matches('\n').count();
                (statement, outside) = (at, at);
            }
        }
    }
    Ok(found)
}

/// Whether the parenthesis before `text` is one of arithmetic, as in `([1 2] - 1)'`, and not a tuple of lists.
fn only_groups_arithmetic(text: &str) -> bool {
    let text = text.trim_start();
    let end = text.starts_with('[').then(|| literal::length(text)).flatten();
    end.is_some_and(|end| !text[end..].trim_start().starts_with(','))
}

/// Whether a literal could be one row: it has no rows of its own, though it may have a few sums.
fn is_flat(literal: &str) -> bool {
    let inside = literal::inside(literal).trim();
    let is_nested =
        inside.starts_with(['[', '{', '(', '\'']) && inside.trim_end_matches(',').ends_with([']', '}', ')']);
    !is_nested && !inside.contains(';')
}

fn is_data(text: &str) -> bool {
    let line = Line { number: 0, text: text.trim_start_matches([',', ';', ')', ']', '}', ' ']).into() };
    let starts_with_number = line.tokens().next().is_some_and(|token| cells::parse(token).is_some());
    (starts_with_number && !line.is_prose() || labels::is_labelled_row(&line))
        && line.text.contains(|c: char| c.is_ascii_digit())
}

/// Whether a bracket after this text can start a value, and not an index, a size or a call's arguments.
fn may_open(before: &str, opener: u8) -> bool {
    let before = before.trim_end();
    let starts_value = before.is_empty() || before.ends_with(['=', ':', '(', '-', '&', '\\']) || before == ",";
    match opener {
        b'/' => {
            before.trim_start().get(..5).is_some_and(|word| word.eq_ignore_ascii_case("data ")) && !before.contains('/')
        }
        b'{' => !last_name(before).1.starts_with(|c: char| c.is_ascii_digit()) || before.ends_with(':'),
        b'[' => {
            starts_value
                || before.ends_with(['!', '+', '*', '~'])
                || before.ends_with("...")
                || last_name(before).1 == "return"
        }
        _ => starts_value || before.ends_with('\'') || last_name(before).1 == "c",
    }
}

fn starts_with_cell(text: &str) -> bool {
    let word = &text[..text.find(|c: char| !is_name(c) && c != '.').unwrap_or(text.len())];
    let is_dash = || text.split_inclusive(|_| true).next().is_some_and(|first| cells::parse(first).is_some());
    match word.chars().next() {
        Some(first) => {
            first.is_ascii_digit()
                || text.starts_with("vec!")
                || cells::parse(word).is_some()
                || word.starts_with("np.") && cells::is_type_name(word)
        }
        None => is_dash() || text.starts_with("],"),
    }
}

/// What follows a literal in its statement, within `open` parentheses.
fn statement_rest(text: &str, mut open: usize) -> &str {
    let text = head(text, MAX_CONTEXT_BYTES);
    // A bracket right after a literal starts the next row, unless it holds an index or a slice.
    let subscript = text.trim_start_matches(' ').strip_prefix('[').and_then(|rest| rest.split_once(']'));
    let is_indexed = subscript.is_some_and(|(inside, _)| inside.contains(':') || inside.parse::<i64>().is_ok());
    for (at, c) in text.char_indices() {
        match c {
            '[' | '{' | '(' if open == 0 && !is_indexed && text[..at].trim().is_empty() => return "",
            '[' | '{' | '(' => open += 1,
            ']' | '}' | ')' if open > 0 => open -= 1,
            '\n' if ["...", "\\", "&"].iter().any(|mark| text[..at].trim_end_matches(' ').ends_with(mark)) => {}
            ']' | '}' | ')' | ',' | '\n' if open == 0 => return &text[..at],
            ';' => return &text[..at],
            _ => {}
        }
    }
    text
}
