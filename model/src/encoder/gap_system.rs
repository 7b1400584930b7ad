//! Gaussian elimination on the gap of a quasi-cyclic code, where every entry is a circulant.
//!
//! Circulants form a ring and not a field, so a column may have no invertible entry. Euclid's algorithm then gathers
//! the column into one divisor d of x^Z + 1 (the Howell form), and deg d bits of that block stay free.

use super::polynomial::Polynomial;

/// About a second of word operations. Past it, working on single bits is the better way.
const WORK_LIMIT: usize = 2_000_000_000;
/// What allocating a polynomial costs, in word operations.
const OVERHEAD: usize = 40;

/// The elimination would take too much time or memory.
pub(super) struct TooCostly;

/// `pivot` times the block `column` equals the sum of `row` times the blocks and syndromes.
pub(super) struct Solved {
    pub column: usize,
    pub pivot: Polynomial,
    /// How many bits, at the start of the block, the equation leaves free.
    pub free_bits: usize,
    pub row: Vec<Polynomial>,
}

/// Each row has a coefficient for every block column, and then one for each of the original checks.
pub(super) struct GapSystem {
    z: usize,
    columns: usize,
    rows: Vec<Vec<Polynomial>>,
    work: usize,
    /// In the order of elimination, which is the reverse of the order of solving.
    pub solved: Vec<Solved>,
}

impl GapSystem {
    /// `circulants` is the size of H, which is swept once for each check.
    pub fn new(z: usize, columns: usize, checks: usize, circulants: usize) -> Result<Self, TooCostly> {
        let mut system = Self { z, columns, rows: Vec::new(), work: 0, solved: Vec::new() };
        // Weighted so that the limit on work also keeps the rows to a few hundred megabytes.
        system.spend(checks.saturating_mul(columns + checks + circulants).saturating_mul(8 * OVERHEAD + z))?;
        Ok(system)
    }

    pub fn push(&mut self, row: Vec<Polynomial>) {
        self.rows.push(row);
    }

    /// Whether the remaining rows constrain nothing.
    pub fn is_done(&self) -> bool {
        self.rows.iter().all(|row| row[..self.columns].iter().all(Polynomial::is_zero))
    }

    /// Eliminates, in this order, each column that the rows determine completely.
    pub fn eliminate_whole(&mut self, columns: &[usize]) -> Result<(), TooCostly> {
        for &column in columns {
            if let Some(row) = self.lightest_invertible(column)? {
                self.pivot_on(row, column)?;
            } else if self.divisor(column)?.is_one() {
                self.gather(column)?;
            }
        }
        Ok(())
    }

    /// Eliminates what is left in these columns, always taking the one that keeps the fewest bits free.
    pub fn eliminate_parts(&mut self, columns: &[usize]) -> Result<(), TooCostly> {
        loop {
            let mut best = (self.z, 0);
            for &column in columns {
                let free_bits = self.divisor(column)?.degree();
                if free_bits < best.0 {
                    best = (free_bits, column);
                }
                if free_bits <= 1 {
                    break;
                }
            }
            if best.0 == self.z {
                return Ok(());
            }
            self.gather(best.1)?;
        }
    }

    fn lightest_invertible(&mut self, column: usize) -> Result<Option<usize>, TooCostly> {
        // An entry of even weight has the factor x + 1.
        let weights = self.rows.iter().map(|row| row[column].weight()).zip(0..);
        let mut odd: Vec<(usize, usize)> = weights.filter(|(weight, _)| weight % 2 == 1).collect();
        odd.sort_unstable();
        for (weight, row) in odd {
            if weight == 1 || self.gcd(Polynomial::modulus(self.z), row, column)?.is_one() {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    /// The greatest common divisor of the column and x^Z + 1.
    fn divisor(&mut self, column: usize) -> Result<Polynomial, TooCostly> {
        self.spend(OVERHEAD + self.rows.len())?;
        (0..self.rows.len()).try_fold(Polynomial::modulus(self.z), |divisor, row| self.gcd(divisor, row, column))
    }

    fn gcd(&mut self, divisor: Polynomial, row: usize, column: usize) -> Result<Polynomial, TooCostly> {
        if self.rows[row][column].is_zero() {
            return Ok(divisor);
        }
        self.spend(self.z * (8 + divisor.degree() / 64))?;
        Ok(divisor.gcd(self.rows[row][column].clone()))
    }

    /// Cross-multiplies in place of dividing, because an inverse is dense and the rows often are not.
    fn pivot_on(&mut self, row: usize, column: usize) -> Result<(), TooCostly> {
        let mut pivot_row = self.rows.remove(row);
        let pivot = std::mem::take(&mut pivot_row[column]);
        for mut other in std::mem::take(&mut self.rows) {
            let entry = std::mem::take(&mut other[column]);
            let cleared = if entry.is_zero() { other } else { self.combine(&pivot, &other, &entry, &pivot_row)? };
            self.rows.push(cleared);
        }
        self.solved.push(Solved { column, pivot, free_bits: 0, row: pivot_row });
        Ok(())
    }

    /// Starts from the trivial equation (x^Z + 1) v = 0. That leaves among the other rows the conditions under which
    /// the gathered equation has a solution.
    fn gather(&mut self, column: usize) -> Result<(), TooCostly> {
        let mut pivot = Polynomial::modulus(self.z);
        let mut pivot_row = vec![Polynomial::default(); self.rows[0].len()];
        for mut other in std::mem::take(&mut self.rows) {
            let entry = std::mem::take(&mut other[column]);
            if !entry.is_zero() {
                let [gcd, u, v] = Polynomial::bezout(&entry, &pivot);
                let cleared = self.combine(&entry.quotient(&gcd), &pivot_row, &pivot.quotient(&gcd), &other)?;
                pivot_row = self.combine(&u, &other, &v, &pivot_row)?;
                (pivot, other) = (gcd, cleared);
            }
            if !other[..self.columns].iter().all(Polynomial::is_zero) {
                self.rows.push(other);
            }
        }
        self.solved.push(Solved { column, free_bits: pivot.degree(), pivot, row: pivot_row });
        Ok(())
    }

    /// `a` times the row `first`, plus `b` times the row `second`.
    fn combine(
        &mut self,
        a: &Polynomial,
        first: &[Polynomial],
        b: &Polynomial,
        second: &[Polynomial],
    ) -> Result<Vec<Polynomial>, TooCostly> {
        let entry = |(first, second): (&Polynomial, &Polynomial)| {
            let shifts = a.weight().min(first.weight()) + b.weight().min(second.weight());
            self.spend(OVERHEAD + shifts * (8 + self.z / 64))?;
            let mut sum = Polynomial::default();
            sum.add_product(a, first);
            sum.add_product(b, second);
            Ok(sum.wrapped(self.z))
        };
        first.iter().zip(second).map(entry).collect()
    }

    fn spend(&mut self, work: usize) -> Result<(), TooCostly> {
        self.work = self.work.saturating_add(work);
        if self.work > WORK_LIMIT { Err(TooCostly) } else { Ok(()) }
    }
}
