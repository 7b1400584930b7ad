//! Steps that solve d v = s for a block v, where d is a circulant that need not be invertible.

use super::builder::Builder;
use super::gap_system::Solved;
use super::polynomial::Polynomial;
use super::program::Term;

/// Correcting a free bit takes up to Z terms, so past this many it is quicker to solve bit by bit.
const MAX_CORRECTED_BITS: usize = 16;

/// Registers, each multiplied by a circulant.
type Sum = Vec<(Polynomial, usize)>;

/// The terms of v. Its free bits come from the register `free`, or are zero.
pub(super) fn divide(builder: &mut Builder, sum: Sum, solved: &Solved, free: Option<usize>) -> Vec<Term> {
    let (z, divisor) = (builder.z(), &solved.pivot);
    let free = Vec::from_iter(free.map(Term::whole));
    if solved.free_bits == 0 {
        return multiply(builder, sum, divisor.inverse_factors(z).expect("a pivot with no free bits is invertible"));
    }
    match divisor.inverse(&Polynomial::modulus(z).quotient(divisor)) {
        Some(inverse) if solved.free_bits <= MAX_CORRECTED_BITS => {
            let any_solution = multiply(builder, sum, vec![inverse]);
            set_free_bits(builder, any_solution, divisor, &free)
        }
        _ => {
            let sum = expand(builder, &sum);
            solve_bit_by_bit(builder, sum, divisor, free)
        }
    }
}

/// Multiplies in stages or all at once, whichever takes fewer terms.
fn multiply(builder: &mut Builder, sum: Sum, factors: Vec<Polynomial>) -> Vec<Term> {
    let z = builder.z();
    let product = factors.iter().fold(Polynomial::one(), |product, factor| product.times(factor, z));
    let at_once: Sum = sum.iter().map(|(factor, source)| (factor.times(&product, z), *source)).collect();
    let weight = |sum: &Sum| sum.iter().map(|(factor, _)| factor.weight()).sum::<usize>();
    if weight(&at_once) <= weight(&sum) + factors.iter().map(Polynomial::weight).sum::<usize>() {
        return expand(builder, &at_once);
    }
    let mut terms = expand(builder, &sum);
    for factor in factors {
        let source = builder.temporary(terms);
        terms = expand(builder, &[(factor, source)]);
    }
    terms
}

/// A circulant that is mostly ones is cheaper as the all-ones circulant, shared by all such, plus its complement.
fn expand(builder: &mut Builder, sum: &[(Polynomial, usize)]) -> Vec<Term> {
    let z = builder.z();
    let (mut terms, mut heavy) = (Vec::new(), Vec::new());
    for (factor, source) in sum {
        let mut factor = factor.clone();
        if 2 * factor.weight() > z + 8 * z.ilog2() as usize {
            factor.add_shifted(&Polynomial::from_powers(0..z), 0);
            heavy.push(Term::whole(*source));
        }
        terms.extend(factor.powers().map(|shift| Term { source: *source, shift }));
    }
    if !heavy.is_empty() {
        let source = builder.temporary(heavy);
        terms.push(Term::whole(sum_of_rotations(builder, source, z)));
    }
    terms
}

/// The sum of `source` at shifts 0 to `count` - 1, by doubling.
fn sum_of_rotations(builder: &mut Builder, source: usize, count: usize) -> usize {
    if count == 1 {
        return source;
    }
    let half = sum_of_rotations(builder, source, count / 2);
    let mut terms = vec![Term::whole(half), Term { source: half, shift: count / 2 }];
    terms.extend((count % 2 == 1).then_some(Term { source, shift: count - 1 }));
    builder.temporary(terms)
}

/// For each free bit that is wrong, adds the solution of d v = 0 that changes no other free bit.
fn set_free_bits(builder: &mut Builder, any_solution: Vec<Term>, divisor: &Polynomial, free: &[Term]) -> Vec<Term> {
    let (z, degree) = (builder.z(), divisor.degree());
    let solution = Term::whole(builder.temporary(any_solution));
    let mut corrections = vec![(Polynomial::one(), solution.source)];
    for bit in 0..degree {
        let wrong = builder.first_bit(free.iter().chain([&solution]).map(|term| term.rotated(bit, z)).collect());
        let mut null: Vec<bool> = (0..degree).map(|other| other == bit).collect();
        for start in 0..z - degree {
            null.push(divisor.powers().filter(|&tap| tap < degree).fold(false, |sum, tap| sum ^ null[start + tap]));
        }
        corrections.push((Polynomial::from_powers((0..z).filter(|&r| null[r]).map(|r| (z - r) % z)), wrong));
    }
    expand(builder, &corrections)
}

/// No circulant undoes d when it shares a factor with (x^Z + 1) / d, which happens only for even Z. But row r of
/// d v = s gives bit r + deg d from the bits before it.
fn solve_bit_by_bit(builder: &mut Builder, sum: Vec<Term>, divisor: &Polynomial, free: Vec<Term>) -> Vec<Term> {
    let (z, degree) = (builder.z(), divisor.degree());
    let sum = builder.temporary(sum);
    let mut known = builder.temporary(free);
    for row in 0..z - degree {
        let taps = divisor.powers().filter(|&tap| tap < degree).map(|tap| Term { source: known, shift: row + tap });
        let bit = builder.first_bit(taps.chain([Term { source: sum, shift: row }]).collect());
        known = builder.temporary(vec![Term::whole(known), Term { source: bit, shift: z - row - degree }]);
    }
    vec![Term::whole(known)]
}
