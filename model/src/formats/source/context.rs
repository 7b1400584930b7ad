//! What a program says around a literal: its name and dimensions, and what it does to the values.

use super::uses::{self, Use};
use crate::formats::cells;
use crate::formats::stated::{Stated, is_name, last_name, tail};
use crate::formats::table::Orientation;

/// Calls that change a table's type and nothing else. So do those that start with `int` or `uint`.
const CONVERSIONS: &[&str] = &[
    "",
    "array",
    "asarray",
    "matrix",
    "mat",
    "tensor",
    "constant",
    "sparse",
    "full",
    "csr_matrix",
    "csc_matrix",
    "coo_matrix",
    "csr_array",
    "logical",
    "double",
    "single",
    "list",
    "c",
    "dataframe",
    "gf",
    "gf2",
];
/// How far before a table Fortran's and VHDL's declarations are sought.
const DECLARATION_BYTES: usize = 1 << 14;
const MAX_TYPES: usize = 100;

/// The sizes of a table. Either may be left to follow from the number of cells.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Shape {
    /// How many runs the cells are written in, and how many cells each has.
    pub runs: Option<usize>,
    pub length: Option<usize>,
}

#[derive(Default)]
pub(super) struct Context {
    pub shape: Shape,
    /// The sizes of three dimensions, or the size of one.
    pub cells: Option<usize>,
    /// Whether `shape` is a product such as `[4 * 8]`, whose order is only a custom.
    pub is_product: bool,
    pub orientation: Orientation,
    /// What is added to each value.
    pub offset: i64,
    pub warnings: Vec<String>,
}

/// A statement's start, as what is declared and the calls around the literal.
fn split(before: &str) -> (&str, &str) {
    // Python's `def f():` ends as a YAML key does, but starts no assignment.
    let is_own = |(start, line): &(&str, &str)| start.trim_end().ends_with(':') && line.contains('=');
    let mut lines = before.rmatch_indices('\n').map(|(at, _)| before.split_at(at));
    let before = lines.find(is_own).map_or(before, |(_, line)| line);
    let start = before.find('=').map(|at| (at, 1)).or(before.find("<-").map(|at| (at, 2)));
    let key = || before.rfind(':').filter(|&at| !before[..at].ends_with(':') && !before[at..].contains(']'));
    match (start, key()) {
        (Some((at, length)), _) => (before[..at].trim_end_matches(':'), &before[at + length..]),
        (None, Some(at)) => (&before[..at], before[at + 1..].trim_end_matches(['-', ' '])),
        _ if before.trim_end().ends_with('(') => ("", before),
        _ => (before, ""),
    }
}

/// A declaration's name, and the inside of each pair of brackets after it.
fn declared(declaration: &str) -> (&str, Vec<&str>) {
    // VHDL and Rust put the type after the name.
    let typed = declaration.split_once(':').filter(|(name, kind)| !name.contains(['[', '(']) && !kind.starts_with(':'));
    let mut rest =
        typed.map_or(declaration, |(name, _)| name).trim_end_matches(|c: char| c.is_whitespace() || "'&\\".contains(c));
    let mut sizes = Vec::new();
    while let Some(open) = rest.strip_suffix([']', ')']).and_then(|inside| inside.rfind(['[', '('])) {
        sizes.insert(0, &rest[open + 1..rest.len() - 1]);
        rest = rest[..open].trim_end();
    }
    (last_name(rest).1, sizes)
}

pub(super) fn name(before: &str) -> &str {
    Some(declared(split(before).0).0).filter(|name| name.starts_with(char::is_alphabetic)).unwrap_or_default()
}

/// A declaration's `name` with what owns it, as in `cfg.P`.
fn variable<'a>(declaration: &'a str, name: &'a str) -> &'a str {
    let last = declaration.trim_end().rsplit(|c| !uses::is_path(c)).next().unwrap_or_default();
    if last_name(last).1 == name { last } else { name }
}

/// Whether an HDL declaration, or a type of it in the text before, numbers rows or columns downwards.
fn indices_descend(declaration: &str, is_vhdl: bool, earlier: &str) -> bool {
    if is_vhdl {
        let has_downto = |text: &str, end: &str| text.split(end).next().is_some_and(|range| range.contains("downto"));
        return has_downto(declaration, ")") || earlier.split("array").skip(1).any(|rest| has_downto(rest, " of"));
    }
    let descends = |range: &str| {
        let bounds = range.split(']').next().and_then(|range| range.split_once(':'));
        bounds.is_some_and(|(first, last)| matches!(last.trim(), "0" | "1") && !matches!(first.trim(), "" | "0" | "1"))
    };
    let has_descending = |declaration: &str| {
        // The last range before the name is the bits of one entry.
        let (name, sizes) = declared(declaration);
        let start = declaration.rsplit_once(&format!(" {name}")).map_or("", |(start, _)| start);
        let packed = start.rsplit_once('[').map_or("", |(outer, _)| outer);
        sizes.into_iter().chain(packed.split('[').skip(1)).any(descends)
    };
    let mut user = declaration;
    let types = earlier.rsplit(';').filter_map(|statement| Some(statement.split_once("typedef ")?.1));
    let mut used =
        types.take(MAX_TYPES).map(|definition| tail(definition, super::MAX_CONTEXT_BYTES)).filter(|definition| {
            let name = declared(definition).0;
            let is_used = user.split(|c| !is_name(c)).any(|word| word == name);
            user = if is_used { definition } else { user };
            is_used
        });
    has_descending(declaration) || used.any(has_descending)
}

impl Context {
    /// `before` and `after` are the rest of the literal's statement, and `earlier` and `later` the text around that.
    pub fn new(before: &str, after: &str, earlier: &str, later: &[&str], stated: &Stated) -> Result<Self, String> {
        let mut context = Self::default();
        let (declaration, calls) = split(before);
        let (name, sizes) = declared(declaration);
        let earlier = tail(earlier, DECLARATION_BYTES).to_lowercase();
        if declaration.trim_start().to_lowercase().starts_with("data ") {
            context.fill_by_columns(fortran_sizes(&earlier, &name.to_lowercase()), stated);
        } else if !declaration.contains('(') {
            context.declare(&sizes, stated);
        }
        if indices_descend(&declaration.to_lowercase(), before.contains(":="), &earlier) {
            context
                .warnings
                .push("the table's indices descend, but it was read in the order in which it is written".into());
        }
        let reshapes = context.call(calls)?;
        let own_shape = format!("shape({})", name.to_lowercase());
        if after.to_lowercase().contains(&own_shape) {
            let sizes = format!("[{}]", fortran_sizes(&earlier, &name.to_lowercase()));
            context.operate(&after.to_lowercase().replace(&own_shape, &sizes), reshapes, stated)?;
        } else {
            context.operate(after, reshapes, stated)?;
        }
        if !name.is_empty() && before.contains(['=', '<']) {
            context.follow(variable(declaration, name), later, stated)?;
        }
        Ok(context)
    }

    fn declare(&mut self, sizes: &[&str], stated: &Stated) {
        let size = |text: &str| match text.split_once(':') {
            Some((first, last)) => stated.resolve(first.trim())?.abs_diff(stated.resolve(last.trim())?).checked_add(1),
            None => stated.resolve(text.trim()),
        };
        match sizes[..] {
            [only] => match only.split_once('*') {
                Some((runs, length)) => {
                    (self.shape, self.is_product) = (Shape { runs: size(runs), length: size(length) }, true)
                }
                None => self.cells = size(only),
            },
            [runs, length] => self.shape = Shape { runs: size(runs), length: size(length) },
            [_, _, _] => self.cells = sizes.iter().try_fold(1usize, |product, text| product.checked_mul(size(text)?)),
            _ => {}
        }
    }

    /// `sizes` is `ROWS,COLUMNS` of an array whose first index runs fastest.
    fn fill_by_columns(&mut self, sizes: &str, stated: &Stated) {
        let size = |text: &str| stated.resolve(text.trim());
        self.shape =
            sizes.split_once(',').map_or(self.shape, |(length, runs)| Shape { runs: size(runs), length: size(length) });
        self.orientation = Orientation::Either;
    }

    fn transpose(&mut self) {
        self.orientation = match self.orientation {
            Orientation::AsWritten => Orientation::Transposed,
            Orientation::Transposed => Orientation::AsWritten,
            Orientation::Either => Orientation::Either,
        };
    }

    /// Reads the calls before the literal. If one of them takes a shape, gives whether that fills by columns.
    fn call(&mut self, calls: &str) -> Result<Option<bool>, String> {
        let calls = calls.replace("...", "").to_lowercase();
        if calls.contains(['-', '+', '*', '~']) {
            return Err(cannot_follow(calls.trim(), "before"));
        }
        let mut by_columns = calls.contains("matrix(c").then_some(true);
        for (open, _) in calls.match_indices('(') {
            match last_name(&calls[..open]) {
                (_, "transpose" | "t") => self.transpose(),
                (module, "reshape") => by_columns = Some(!module.ends_with('.')),
                (_, call) if CONVERSIONS.contains(&call) || call.trim_start_matches('u').starts_with("int") => {}
                (_, call) => return Err(cannot_follow(call, "around")),
            }
        }
        Ok(by_columns)
    }

    /// Reads what follows the literal in its statement.
    fn operate(&mut self, text: &str, mut by_columns: Option<bool>, stated: &Stated) -> Result<(), String> {
        let packed: String = text
            .replace("...", "")
            .to_lowercase()
            .chars()
            .filter(|&c| !c.is_whitespace() && !matches!(c, '&' | '\\'))
            .collect();
        let (mut rest, mut sizes, mut by_rows) = (packed.as_str(), Vec::new(), false);
        fn word(text: &str) -> (&str, &str) {
            text.split_at(text.find(|c: char| !is_name(c)).unwrap_or(text.len()))
        }
        let strip = |text: &'_ str, starts: &[&str]| {
            starts.iter().find(|start| text.starts_with(**start)).map(|start| start.len())
        };
        while !rest.is_empty() {
            let is_in_shape = by_columns.is_some() && sizes.len() < 2;
            let length = if let Some(length) = strip(rest, &[".transpose()", ".'", "'"])
                .or((rest.starts_with('.') && word(&rest[1..]).0 == "t").then_some(2))
            {
                self.transpose();
                length
            } else if let Some(length) = strip(rest, &["byrow=true", "byrow=t", "order=[2,1]", "order=(/2,1/)"]) {
                by_rows = true;
                length
            } else if let Some(length) = strip(rest, &[".reshape("]) {
                (by_columns, sizes) = (Some(false), Vec::new());
                length
            } else if strip(rest, &[".astype(", "dtype=", "np.", "int", "bool", "float"]).is_some() {
                rest.find([',', ')']).unwrap_or(rest.len())
            } else if let Some(length) = strip(rest, &["[]", "-1"]).filter(|_| is_in_shape) {
                sizes.push(None);
                length
            } else if let Some(length) = strip(rest, &["nrow=", "ncol=", "shape="]).filter(|_| by_columns.is_some()) {
                sizes.extend((rest.starts_with("ncol") && sizes.is_empty()).then_some(None));
                length
            } else if rest.starts_with([')', ',']) || by_columns.is_some() && rest.starts_with(['(', '[', ']', '/']) {
                1
            } else if let Some(size) = stated.resolve(word(rest).0).filter(|_| is_in_shape) {
                sizes.push(Some(size));
                word(rest).0.len()
            } else if let Some(Ok(size)) = rest.strip_prefix(['-', '+']).map(|number| word(number).0.parse::<u16>()) {
                self.offset += if rest.starts_with('-') { -i64::from(size) } else { size.into() };
                1 + word(&rest[1..]).0.len()
            } else {
                return Err(cannot_follow(text.trim(), "after"));
            };
            rest = &rest[length..];
        }
        let [rows, columns] = [0, 1].map(|index| sizes.get(index).copied().flatten());
        if by_columns == Some(true) && !by_rows {
            (self.shape, self.orientation) = (Shape { runs: columns, length: rows }, Orientation::Either);
        } else if by_columns.is_some() {
            self.shape = Shape { runs: rows, length: columns };
        }
        Ok(())
    }

    /// Reads later statements that change the table, such as `P = P - 1`.
    fn follow(&mut self, variable: &str, later: &[&str], stated: &Stated) -> Result<(), String> {
        let statements = later.iter().flat_map(|part| part.split([';', '\n'])).take(2 * super::MAX_OTHER_LINES);
        let mut derived = None;
        for statement in statements.map(str::trim) {
            match uses::of(variable, statement) {
                Some(Use::Assigns(calls, after)) if self.call(calls).is_ok_and(|reshapes| reshapes.is_none()) => {
                    self.operate(&after, None, stated)?
                }
                Some(Use::Assigns(..) | Use::Changes) => return Err(cannot_follow(statement, "after")),
                Some(Use::Derives) => derived = derived.or(Some(statement)),
                None => {}
            }
        }
        let warning =
            |statement| format!("read {variable} as it is written, and did not follow {}", cells::quote(statement));
        self.warnings.extend(derived.map(warning));
        Ok(())
    }
}

/// The `ROWS,COLUMNS` of `integer name(ROWS,COLUMNS)` or of `integer, dimension(ROWS,COLUMNS) :: name`.
fn fortran_sizes<'a>(earlier: &'a str, name: &str) -> &'a str {
    let sizes = |line: &'a str| {
        let inside = |wanted: &str| {
            let open = line.match_indices('(').map(|(at, _)| at).find(|&at| last_name(&line[..at]).1 == wanted)?;
            line[open + 1..].split(')').next()
        };
        inside(name).or_else(|| inside("dimension").filter(|_| line.split(|c| !is_name(c)).any(|word| word == name)))
    };
    earlier.lines().find_map(sizes).unwrap_or_default()
}

fn cannot_follow(code: &str, place: &str) -> String {
    format!(
        "{} {place} the table may change it, and is not understood; save the table's final values",
        cells::quote(code)
    )
}
