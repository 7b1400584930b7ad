//! A LaTeX table or matrix as plain rows.

use std::borrow::Cow;

use super::comments;

const DECORATIONS: [&str; 11] = [
    "\\hline",
    "\\toprule",
    "\\midrule",
    "\\bottomrule",
    "\\left[",
    "\\left(",
    "\\right]",
    "\\right)",
    "\\[",
    "\\]",
    "$",
];

/// In LaTeX `&` separates cells, and elsewhere it joins a sum. Only the whole text tells which, since the last row
/// needs no `\\`.
pub(super) fn as_plain(text: &str) -> Cow<'_, str> {
    let ends_row = |line: &str| {
        let line = comments::before_comment(line);
        line.contains("\\\\") && !line.contains('"') && (line.contains('&') || line.trim_end().ends_with("\\\\"))
    };
    if !text.contains("\\\\") || !text.lines().any(ends_row) {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    for line in text.split('\n') {
        let code = comments::before_comment(line);
        let bare = DECORATIONS.iter().fold(with_line_ends(code), |code, mark| code.replace(mark, " "));
        // A word in place of each `\begin` keeps two tables apart.
        let rows = without_command(&without_command(&bare, "\\begin", " table\n"), "\\end", "\n").replace('&', ";");
        let rows: Vec<&str> = rows.split('\n').filter(|row| !row.trim().is_empty()).collect();
        plain.extend([&rows.join("\n"), &line[code.len()..], "\n"]);
    }
    plain.into()
}

/// `code` with a line end for each `\\`, which may set a height as in `\\[2pt]`.
fn with_line_ends(code: &str) -> String {
    let rows = code.split("\\\\").enumerate().map(|(index, row)| {
        let after_height = row.strip_prefix('[').and_then(|rest| rest.split_once(']')).filter(|_| index > 0);
        after_height.map_or(row, |(_, rest)| rest)
    });
    rows.collect::<Vec<_>>().join("\n")
}

/// `text` with `replacement` for each `command` and its arguments in braces.
fn without_command(text: &str, command: &str, replacement: &str) -> String {
    let after_arguments = |part: &str| {
        let mut depth = 0usize;
        let end = part.find(|c| {
            let is_outside = depth == 0 && c != '{';
            depth = (depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
            is_outside
        });
        part[end.unwrap_or(part.len())..].to_owned()
    };
    let mut parts = text.split(command);
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| text + replacement + &after_arguments(part))
}
