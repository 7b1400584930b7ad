//! Polynomials over GF(2). Modulo x^Z + 1 they are the Z x Z circulants: x^s is the circulant with shift s.

/// Bit i is the coefficient of x^i. The last word is never zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Polynomial(Vec<u64>);

impl Polynomial {
    /// The sum of these powers of x.
    pub fn from_powers(powers: impl IntoIterator<Item = usize>) -> Self {
        let mut sum = Self::default();
        powers.into_iter().for_each(|power| sum.flip(power));
        sum
    }

    pub fn one() -> Self {
        Self(vec![1])
    }

    /// x^z + 1.
    pub fn modulus(z: usize) -> Self {
        Self::from_powers([0, z])
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_one(&self) -> bool {
        self.0 == [1]
    }

    /// The degree, or 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.last().map_or(0, |last| 64 * (self.0.len() - 1) + last.ilog2() as usize)
    }

    pub fn weight(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The powers that are present, ascending.
    pub fn powers(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(index, &word)| {
            std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)))
                .take_while(|&rest| rest != 0)
                .map(move |rest| 64 * index + rest.trailing_zeros() as usize)
        })
    }

    /// Adds `other` times x^`shift`.
    pub fn add_shifted(&mut self, other: &Self, shift: usize) {
        if other.is_zero() {
            return;
        }
        let (words, bits) = (shift / 64, shift % 64);
        self.0.resize(self.0.len().max(words + other.0.len() + 1), 0);
        self.0[words..].iter_mut().zip(&other.0).for_each(|(sum, word)| *sum ^= word << bits);
        if bits != 0 {
            self.0[words + 1..].iter_mut().zip(&other.0).for_each(|(sum, word)| *sum ^= word >> (64 - bits));
        }
        self.trim();
    }

    /// Adds `a` times `b`.
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        let (sparse, dense) = if a.weight() <= b.weight() { (a, b) } else { (b, a) };
        sparse.powers().for_each(|power| self.add_shifted(dense, power));
    }

    /// The remainder modulo x^z + 1.
    pub fn wrapped(mut self, z: usize) -> Self {
        while self.degree() >= z {
            let (words, bits) = (z / 64, z % 64);
            let pair =
                |index: usize| u128::from(self.0[index]) | u128::from(*self.0.get(index + 1).unwrap_or(&0)) << 64;
            let mut high = Self((words..self.0.len()).map(|index| (pair(index) >> bits) as u64).collect());
            high.trim();
            self.0.truncate(words + 1);
            self.0[words] &= (1 << bits) - 1;
            self.add_shifted(&high, 0);
        }
        self
    }

    /// The product modulo x^z + 1.
    pub fn times(&self, other: &Self, z: usize) -> Self {
        let mut product = Self::default();
        product.add_product(self, other);
        product.wrapped(z)
    }

    /// The quotient by a non-zero `divisor`.
    pub fn quotient(&self, divisor: &Self) -> Self {
        let (mut quotient, mut rest) = (Self::default(), self.clone());
        while let Some(shift) = rest.excess_over(divisor) {
            rest.add_shifted(divisor, shift);
            quotient.flip(shift);
        }
        quotient
    }

    pub fn gcd(mut self, mut other: Self) -> Self {
        while !other.is_zero() {
            while let Some(shift) = self.excess_over(&other) {
                self.add_shifted(&other, shift);
            }
            std::mem::swap(&mut self, &mut other);
        }
        self
    }

    /// `[g, u, v]`, with g the greatest common divisor and g = u a + v b.
    pub fn bezout(a: &Self, b: &Self) -> [Self; 3] {
        let mut larger = [a.clone(), Self::one(), Self::default()];
        let mut smaller = [b.clone(), Self::default(), Self::one()];
        while !smaller[0].is_zero() {
            while let Some(shift) = larger[0].excess_over(&smaller[0]) {
                larger.iter_mut().zip(&smaller).for_each(|(sum, term)| sum.add_shifted(term, shift));
            }
            std::mem::swap(&mut larger, &mut smaller);
        }
        larger
    }

    pub fn inverse(&self, modulus: &Self) -> Option<Self> {
        let [gcd, inverse, _] = Self::bezout(self, modulus);
        gcd.is_one().then_some(inverse)
    }

    /// Polynomials of little total weight whose product is the inverse modulo x^z + 1, if there is an inverse.
    ///
    /// 1/f = f * 1/f^2, and f^2 has only even powers, which halves the weight of its inverse while z is even. So when
    /// z is a power of two, a sparse f is undone by log z sparse factors in place of one with z/2 terms.
    pub fn inverse_factors(&self, z: usize) -> Option<Vec<Self>> {
        if self.weight() == 1 {
            return Some(vec![Self::from_powers([(z - self.degree()) % z])]);
        }
        let square = |f: &Self| Self::from_powers(f.powers().map(|power| 2 * power % z));
        let (mut factor, mut rest) = (self.clone(), self.inverse(&Self::modulus(z))?);
        let mut factors = Vec::new();
        loop {
            let lighter_rest = square(&rest);
            if factor.weight() + lighter_rest.weight() >= rest.weight() {
                factors.push(rest);
                return Some(factors);
            }
            let next = square(&factor);
            factors.push(std::mem::replace(&mut factor, next));
            rest = lighter_rest;
        }
    }

    fn excess_over(&self, divisor: &Self) -> Option<usize> {
        self.degree().checked_sub(divisor.degree()).filter(|_| !self.is_zero())
    }

    fn flip(&mut self, power: usize) {
        self.0.resize(self.0.len().max(power / 64 + 1), 0);
        self.0[power / 64] ^= 1 << (power % 64);
        self.trim();
    }

    fn trim(&mut self) {
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
    }
}
