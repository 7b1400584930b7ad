//! An error rate against Eb/N0, from a results file or a table.

use std::fmt;
use std::path::Path;

use super::results::read_text;
use super::run::MAX_ABSOLUTE_DB;
use super::{Estimate, Results};
use crate::{Error, Result};

/// Which error rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Metric {
    /// Of frames.
    Fer,
    /// Of message bits.
    Ber,
}

impl fmt::Display for Metric {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Fer { "FER" } else { "BER" })
    }
}

/// A labelled curve.
#[derive(Clone, Debug)]
pub struct Curve {
    /// The text in a legend.
    pub label: String,
    /// By rising Eb/N0.
    pub(super) points: Vec<(f64, Estimate)>,
    /// The run, unless the curve is from a table.
    pub(super) results: Option<Results>,
}

impl Curve {
    /// A run's curve, labelled with its code and decoder.
    pub fn new(results: Results, metric: Metric) -> Self {
        let estimate =
            |counts: &super::Counts| if metric == Metric::Fer { counts.fer() } else { counts.ber(results.code.k) };
        let counted = results.points.iter().filter(|point| point.counts.frames > 0);
        let points = counted.map(|point| (point.ebn0_db, estimate(&point.counts))).collect();
        Self::sorted(format!("{}, {}", results.code.name, results.decoder), points, Some(results))
    }

    fn sorted(label: String, mut points: Vec<(f64, Estimate)>, results: Option<Results>) -> Self {
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self { label, points, results }
    }

    /// Reads a results file, or a `.csv` of numbers with the columns `ebn0_db` and `fer` or `ber`.
    ///
    /// A table may also have `fer_low` and `fer_high`, or the same for `ber`, and comment lines that start with `#`.
    pub fn read(path: impl AsRef<Path>, metric: Metric) -> Result<Self> {
        let path = path.as_ref();
        let refuse = |line, cause| Error::Parse { file: path.display().to_string(), line, cause };
        let curve = if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv")) {
            let points = table(&read_text(path)?, metric).map_err(|(line, cause)| refuse(Some(line), cause))?;
            Self::sorted(path.file_stem().unwrap_or_default().to_string_lossy().into_owned(), points, None)
        } else {
            Self::new(Results::read(path)?, metric)
        };
        if curve.points.is_empty() { Err(refuse(None, "it has no points".into())) } else { Ok(curve) }
    }

    /// The Eb/N0 at which the curve first falls through `rate`, between two points that both have errors.
    pub fn crossing(&self, rate: f64) -> Option<f64> {
        self.points.windows(2).find_map(|pair| {
            let [(left_db, left), (right_db, right)] = [pair[0], pair[1]].map(|(db, estimate)| (db, estimate.rate));
            let falls_through = left >= rate && rate >= right && right > 0.0 && left > right;
            falls_through.then(|| left_db + (right_db - left_db) * libm::log(left / rate) / libm::log(left / right))
        })
    }
}

fn table(text: &str, metric: Metric) -> Result<Vec<(f64, Estimate)>, (usize, String)> {
    let numbered = (1..).zip(text.trim_start_matches('\u{feff}').lines().map(str::trim));
    let mut lines = numbered.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
    let (header_line, header) = lines.next().unwrap_or((1, ""));
    let find = |name: &str| header.split(',').position(|field| field.trim().trim_matches('"') == name);
    let require = |name: &str| find(name).ok_or_else(|| (header_line, format!("no column is named {name}")));
    let name = metric.to_string().to_lowercase();
    let (ebn0, rate) = (require("ebn0_db")?, require(&name)?);
    let [low, high] = ["low", "high"].map(|end| find(&format!("{name}_{end}")).unwrap_or(rate));
    let point = |(line, text): (usize, &str)| {
        let number = |column: usize, least: f64, most: f64| {
            let value = text.split(',').nth(column).and_then(|field| field.trim().parse().ok());
            let cause = || (line, format!("field {} is not a number from {least} to {most}", column + 1));
            value.filter(|value| (least..=most).contains(value)).ok_or_else(cause)
        };
        let rate = number(rate, 0.0, 1.0)?;
        let estimate = Estimate { rate, low: number(low, 0.0, rate)?, high: number(high, rate, 1.0)? };
        Ok((number(ebn0, -MAX_ABSOLUTE_DB, MAX_ABSOLUTE_DB)?, estimate))
    };
    lines.map(point).collect()
}
