//! What the statements after a literal do with its variable.

use crate::formats::stated::{is_name, last_name, tail};

/// Calls that join matrices.
const JOINS: [&str; 12] = [
    "horzcat",
    "vertcat",
    "cat",
    "blkdiag",
    "hstack",
    "vstack",
    "column_stack",
    "concatenate",
    "block",
    "bmat",
    "cbind",
    "rbind",
];
/// Calls that give the same cells in another order.
const REORDERINGS: [&str; 9] = ["flip", "fliplr", "flipud", "rot90", "circshift", "roll", "rev", "transpose", "t"];
/// Methods that change a list in place.
const MUTATORS: [&str; 8] = ["append", "extend", "insert", "pop", "remove", "reverse", "sort", "push"];

pub(super) enum Use<'a> {
    /// The variable gets a new value: its old one, with this text before and after it.
    Assigns(&'a str, String),
    /// The table changes, or becomes part of a larger one, in a way that cannot be followed.
    Changes,
    /// Another matrix is made of it, which may be the one that is meant.
    Derives,
}

/// Whether `c` can be part of a variable such as `cfg.P` or R's `cfg$P`.
pub(super) fn is_path(c: char) -> bool {
    is_name(c) || matches!(c, '.' | '$')
}

/// The text before and after each mention of `variable`.
fn mentions<'a>(text: &'a str, variable: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
    let sides = text.match_indices(variable).map(|(at, _)| (&text[..at], &text[at + variable.len()..]));
    sides.filter(|(before, after)| !before.ends_with(is_path) && !after.starts_with(is_name))
}

pub(super) fn of<'a>(variable: &'a str, statement: &'a str) -> Option<Use<'a>> {
    let Some(rest) = statement.strip_prefix(variable).filter(|rest| !rest.starts_with(is_name)) else {
        return in_other_statement(variable, statement);
    };
    let rest = rest.trim_start();
    let sets_cells = rest.starts_with(['(', '['])
        && rest
            .replace([' ', '-', '+', '*'], "")
            .replace("==", "")
            .replace(']', ")")
            .replace(")<", ")=")
            .contains(")=");
    let method = rest.strip_prefix('.').and_then(|call| call.split_once('('));
    if sets_cells || method.is_some_and(|(name, _)| MUTATORS.contains(&name)) || rest.len() > super::MAX_CONTEXT_BYTES {
        return Some(Use::Changes);
    }
    match rest.strip_prefix("<-").map(|value| ("", value)).or_else(|| rest.split_once('='))? {
        (sign @ ("-" | "+"), value) => Some(Use::Assigns("", format!("{sign}{value}"))),
        ("" | ":", value) => match mentions(value, variable).next()? {
            (before, _) if before.contains(['[', '{']) => Some(Use::Changes),
            (before, after) => Some(Use::Assigns(before, after.into())),
        },
        (sign, _) => sign.chars().all(|c| "*/^&|@.".contains(c)).then_some(Use::Changes),
    }
}

fn in_other_statement<'a>(variable: &str, statement: &str) -> Option<Use<'a>> {
    let start = statement.find("<-").map(|at| at + 2).or_else(|| statement.find('=').map(|at| at + 1));
    let value = statement[start.unwrap_or(0)..].trim();
    let first_call = value.split_once('(').map_or("", |(call, _)| last_name(call).1);
    let is_joined = start.is_some() && (value.starts_with('[') || JOINS.contains(&first_call));
    // In `[f(H), 2]` the table is an argument, and no part.
    let is_part = |before: &str| {
        let before = tail(before, super::MAX_CONTEXT_BYTES);
        !value.starts_with('[') || before.matches('(').count() == before.matches(')').count()
    };
    let is_whole =
        |after: &str| !after.starts_with(['(', '[', '.']) || after.starts_with(".'") || after.starts_with(".T");
    if is_joined && mentions(value, variable).any(|(before, after)| is_part(before) && is_whole(after)) {
        // Python's `[A, B]` only lists its tables.
        let inside = value.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let is_list = inside.is_some_and(|inside| {
            inside.split([',', ' ']).all(|word| word.chars().all(is_path) && !word.starts_with(char::is_numeric))
        });
        // A table named H is the code, whatever is made of it. A comprehension joins nothing.
        let may_be_meant = is_list || last_name(variable).1.eq_ignore_ascii_case("h") || value.contains(" for ");
        return Some(if may_be_meant { Use::Derives } else { Use::Changes });
    }
    let derives = |(before, after): (&str, &str)| {
        let (before, after) = (before.trim_end(), after.trim_start());
        let is_operand = before.is_empty() && start.is_some() || before.ends_with(['(', ',', '=']);
        // `H' * x` computes with the table, and makes no other of it.
        let ends = |rest: &str| rest.trim_start().chars().next().is_none_or(|c| ",)-+".contains(c));
        let is_transposed = ["'", ".'", ".T"].iter().any(|mark| after.strip_prefix(mark).is_some_and(ends));
        let is_reordered = before.strip_suffix('(').is_some_and(|call| REORDERINGS.contains(&last_name(call).1))
            || ["[::-1", "[:, ::-1", "[:,::-1"].iter().any(|slice| after.starts_with(slice));
        is_reordered || is_operand && (after.starts_with(['-', '+']) || is_transposed)
    };
    mentions(value, variable).any(derives).then_some(Use::Derives)
}
