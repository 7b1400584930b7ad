//! The groups of checks that the decoder updates at once, and their order.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::{Circulant, Code, Error, Result};

/// How many checks are updated at once, and in which order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LayerOrder {
    /// The checks in a layer: a divisor of Z.
    pub lanes: usize,
    /// Each index into the layers of [`fold`], once.
    pub order: Vec<u32>,
}

impl LayerOrder {
    /// The layers from first to last.
    pub fn natural(code: &Code, lanes: usize) -> Result<Self> {
        check_lanes(code, lanes)?;
        Ok(Self { lanes, order: (0..(code.m() / lanes) as u32).collect() })
    }

    /// Checks that the lanes divide Z, and that the order names every layer once.
    pub fn validate(&self, code: &Code) -> Result<()> {
        let natural = Self::natural(code, self.lanes)?.order;
        let mut sorted = self.order.clone();
        sorted.sort_unstable();
        if sorted != natural {
            let last = natural.len() - 1;
            return Err(Error::InvalidOption(format!("the layer order must name each layer from 0 to {last} once")));
        }
        Ok(())
    }
}

fn check_lanes(code: &Code, lanes: usize) -> Result<()> {
    let z = code.z();
    if lanes != 0 && z.is_multiple_of(lanes) {
        return Ok(());
    }
    if z == 1 {
        let cause = "its matrix has no circulants in this column order, so it runs on 1";
        return Err(Error::InvalidOption(format!("--lanes is {lanes}, but must divide Z: {cause}")));
    }
    let divisors: Vec<String> = (1..=z).filter(|&d| z.is_multiple_of(d)).map(|d| d.to_string()).collect();
    Err(Error::InvalidOption(format!("--lanes is {lanes}, but must divide Z = {z}: {}", divisors.join(", "))))
}

/// Rewrites H with circulants of size `lanes`. Each inner list is one layer, and its columns are memory words.
///
/// With F = Z / `lanes`, lane j of word c F + g holds bit c Z + j F + g, and lane j of layer b F + f holds check
/// b Z + j F + f. A layer's entries are in the order of [`Code::circulants`].
///
/// # Panics
///
/// If `lanes` does not divide Z. [`LayerOrder::natural`] checks that.
pub fn fold(code: &Code, lanes: usize) -> Vec<Vec<Circulant>> {
    assert!(lanes != 0 && code.z().is_multiple_of(lanes), "{lanes} lanes do not divide Z = {}", code.z());
    let folds = code.z() / lanes;
    let layer = |index: usize| {
        let (block_row, f) = (index / folds, index % folds);
        let entry = |c: &Circulant| Circulant {
            column: c.column * folds + (f + c.shift) % folds,
            shift: (f + c.shift) / folds % lanes,
        };
        code.circulants(block_row).iter().map(entry).collect()
    };
    (0..code.block_rows() * folds).map(layer).collect()
}

/// For each pass of a layer, which of its entries write their posteriors and messages.
///
/// Every pass reads every entry. A word that the layer touches w times is written by its entries in turn, so that
/// their updates add up. There are as many passes as the largest w, and none for an empty layer.
pub fn passes(layer: &[Circulant]) -> Vec<Vec<bool>> {
    let mut multiplicity: HashMap<usize, usize> = HashMap::new();
    let mut turns = Vec::with_capacity(layer.len());
    for entry in layer {
        let seen = multiplicity.entry(entry.column).or_default();
        turns.push(*seen);
        *seen += 1;
    }
    let writers = |pass| layer.iter().zip(&turns).map(|(e, &turn)| pass % multiplicity[&e.column] == turn).collect();
    (0..multiplicity.values().copied().max().unwrap_or(0)).map(writers).collect()
}

/// A layer, expanded to the bits that it touches.
#[derive(Clone)]
pub(crate) struct Layer {
    /// The edges of each check.
    pub degree: usize,
    /// The bit at each edge, lane after lane.
    pub bits: Vec<u32>,
    /// The layer's [`passes`].
    pub passes: Vec<Vec<bool>>,
}

/// The layers that are not empty, in the order in which they run.
pub(crate) fn expand(code: &Code, layers: &LayerOrder) -> Vec<Layer> {
    let (z, lanes) = (code.z(), layers.lanes);
    let folds = z / lanes;
    let folded = fold(code, lanes);
    let bit = |word: usize, lane: usize| (word / folds * z + lane * folds + word % folds) as u32;
    let expand_one = |entries: &Vec<Circulant>| Layer {
        degree: entries.len(),
        bits: (0..lanes).flat_map(|j| entries.iter().map(move |e| bit(e.column, (j + e.shift) % lanes))).collect(),
        passes: passes(entries),
    };
    layers.order.iter().map(|&index| &folded[index as usize]).filter(|e| !e.is_empty()).map(expand_one).collect()
}
