//! The dense part of an unstructured encoder: F^-1, found 64 rows at a time.

/// Row operations on the gap's checks, which leave each check with one unknown bit.
pub(super) struct GapInverse {
    /// Bit b of `strips[s][row]` says that check 64 s + b is part of `row`.
    strips: Vec<Vec<u64>>,
    rows: usize,
}

impl GapInverse {
    pub fn new(rows: usize) -> Self {
        Self { strips: Vec::new(), rows }
    }

    /// Opens the next 64 rows, and returns for each check so far which of those rows it is part of.
    pub fn open_batch(&mut self) -> Vec<u64> {
        let mut strip = vec![0; self.rows];
        let start = 64 * self.strips.len();
        strip[start..].iter_mut().take(64).enumerate().for_each(|(bit, word)| *word = 1 << bit);
        self.strips.push(strip);
        let batch = self.batch();
        let member = |strip: &[u64], bit: usize| strip.iter().rev().fold(0, |word, row| word << 1 | (row >> bit & 1));
        (0..batch.end).map(|check| member(&self.strips[check / 64][batch.clone()], check % 64)).collect()
    }

    /// The rows that are open.
    pub fn batch(&self) -> std::ops::Range<usize> {
        64 * (self.strips.len() - 1)..self.rows.min(64 * self.strips.len())
    }

    /// Clears `count` columns from all rows but one open row each, and returns those rows. Bit i of `entries[check]`
    /// is column i in that check. The columns must be independent within the open rows.
    pub fn eliminate(&mut self, entries: &[u64], count: usize) -> Vec<usize> {
        let batch = self.batch();
        let mut current = self.apply(entries);
        // Rows not yet opened still hold their own check, which no strip records.
        current[batch.end..].iter_mut().zip(&entries[batch.end..]).for_each(|(row, own)| *row ^= own);

        let mut open: Vec<(u64, u64)> = current[batch.clone()].iter().zip(0..).map(|(&row, i)| (row, 1 << i)).collect();
        let mut pivots: Vec<usize> = Vec::new();
        for column in 0..count {
            let holds = |row: &(u64, u64)| row.0 >> column & 1 == 1;
            let pivot = (0..open.len()).find(|row| holds(&open[*row]) && !pivots.contains(row));
            let pivot = pivot.expect("the columns are independent");
            let (value, recipe) = open[pivot];
            for (_, row) in open.iter_mut().enumerate().filter(|(index, row)| *index != pivot && holds(row)) {
                *row = (row.0 ^ value, row.1 ^ recipe);
            }
            pivots.push(pivot);
        }

        let mut additions = vec![0; self.rows];
        add_selected(&mut additions, &current, &pivots.iter().map(|&pivot| open[pivot].1).collect::<Vec<_>>());
        for (index, (_, recipe)) in open.iter().enumerate() {
            additions[batch.start + index] = recipe ^ 1 << index;
        }
        for strip in &mut self.strips {
            let before = strip[batch.clone()].to_vec();
            add_selected(strip, &additions, &before);
        }
        pivots.into_iter().map(|pivot| batch.start + pivot).collect()
    }

    /// Multiplies by one word for each check.
    pub fn apply(&self, checks: &[u64]) -> Vec<u64> {
        let mut rows = vec![0; self.rows];
        for (strip, checks) in self.strips.iter().zip(checks.chunks(64)) {
            add_selected(&mut rows, strip, checks);
        }
        rows
    }

    /// The checks that make up a row.
    pub fn checks_in(&self, row: usize) -> impl Iterator<Item = usize> {
        (0..self.rows).filter(move |check| self.strips[check / 64][row] >> (check % 64) & 1 == 1)
    }

    pub fn weight(&self, row: usize) -> u64 {
        self.strips.iter().map(|strip| u64::from(strip[row].count_ones())).sum()
    }
}

/// Adds to each sum the `words` that its selector's bits name.
fn add_selected(sums: &mut [u64], selectors: &[u64], words: &[u64]) {
    if sums.len() < 128 {
        for (sum, &selector) in sums.iter_mut().zip(selectors) {
            *sum ^= words.iter().enumerate().fold(0, |sum, (bit, word)| sum ^ (word * (selector >> bit & 1)));
        }
        return;
    }
    // The method of the Four Russians: one look-up for each byte of a selector.
    let mut tables = [[0u64; 256]; 8];
    for (table, words) in tables.iter_mut().zip(words.chunks(8)) {
        for byte in 1..1usize << words.len() {
            table[byte] = table[byte & (byte - 1)] ^ words[byte.trailing_zeros() as usize];
        }
    }
    for (sum, selector) in sums.iter_mut().zip(selectors) {
        *sum ^= tables.iter().zip(selector.to_le_bytes()).fold(0, |sum, (table, byte)| sum ^ table[usize::from(byte)]);
    }
}
