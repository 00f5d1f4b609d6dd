//! The root separation bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt.

use metric::Magnitude;
use ops::BigInteger;

use super::form::{Exponent, Form};
use crate::Ratio;

/// A field of higher degree gives a bound beyond any precision in reach.
const MAX_DEGREE: u64 = 1 << 32;

/// No atom has these numbers.
const SINES: u64 = 0;
const TURNS: u64 = u64::MAX;

/// Says that a number is `U / L`, for algebraic integers `U` and `L` whose conjugates are at most
/// `upper` and `lower` in size, and which lie in the field that `generators` give.
#[derive(Clone)]
pub(super) struct Bound {
    upper: Magnitude,
    lower: Magnitude,
    /// In order. `(id, n)` adjoins the positive `n`-th root of an atom, `(SINES, n)` the sines of
    /// the multiples of `pi / n`, and `(TURNS, n)` `exp(i pi / n)`. Each multiplies the degree by at
    /// most `n`.
    generators: Vec<(u64, u64)>,
}

impl Bound {
    pub fn of_integer<Z: BigInteger>(n: &Z) -> Self {
        Self { upper: Magnitude::above_integer(n), lower: Magnitude::ONE, generators: Vec::new() }
    }

    pub fn of_ratio<Z: BigInteger>(x: &Ratio<Z>) -> Self {
        Self { lower: Magnitude::above_integer(x.denominator()), ..Self::of_integer(x.numerator()) }
    }

    /// For `sin(a pi / b)`. Twice that is `z + 1/z` for a `4b`-th root of unity `z`: an algebraic
    /// integer with conjugates in `[-2, 2]`, in a field of degree at most `φ(4b) / 2 <= b`. That
    /// field lies in the one for any multiple of `b`.
    pub fn of_sine(b: u64) -> Self {
        let two = Magnitude::from(2);
        Self { upper: two, lower: two, generators: vec![(SINES, b)] }
    }

    /// For `exp(i a pi / b)`, a power of a root of `z^b + 1`: an algebraic integer whose conjugates
    /// have size 1. Its field lies in the one for any multiple of `b`.
    pub fn of_root_of_unity(b: u64) -> Self {
        Self { upper: Magnitude::ONE, lower: Magnitude::ONE, generators: vec![(TURNS, b)] }
    }

    /// `None` unless every atom is known to be algebraic.
    pub fn of_form<Z: BigInteger>(form: &Form<Z>) -> Option<Self> {
        let zero = Self::of_integer(&Z::zero());
        form.0.iter().try_fold(zero, |sum, (monomial, coefficient)| {
            let term = monomial.0.iter().try_fold(
                Self::of_ratio(coefficient),
                |product, (atom, exponent)| {
                    product.product(&atom.bound()?.power(atom.id(), *exponent)?)
                },
            )?;
            sum.sum(&term)
        })
    }

    /// For a sum or a difference: `(U L' ± L U') / (L L')`.
    pub fn sum(&self, other: &Self) -> Option<Self> {
        let upper = self.upper * other.lower + self.lower * other.upper;
        Some(Self {
            upper,
            lower: self.lower * other.lower,
            generators: joined(&self.generators, &other.generators)?,
        })
    }

    pub fn product(&self, other: &Self) -> Option<Self> {
        let (upper, lower) = (self.upper * other.upper, self.lower * other.lower);
        Some(Self { upper, lower, generators: joined(&self.generators, &other.generators)? })
    }

    /// For an integer power, of a number other than zero if it is negative.
    pub fn integer_power(&self, n: i64) -> Self {
        let (upper, lower) =
            if n < 0 { (self.lower, self.upper) } else { (self.upper, self.lower) };
        Self {
            upper: upper.pow(n.unsigned_abs()),
            lower: lower.pow(n.unsigned_abs()),
            generators: self.generators.clone(),
        }
    }

    /// For a power of the atom `id`. Its `n`-th root is `V / L`, where `V^n = U L^(n-1)`.
    pub fn power(&self, id: u64, exponent: Exponent) -> Option<Self> {
        let n = exponent.denominator.unsigned_abs();
        if n == 1 {
            return Some(self.integer_power(exponent.numerator));
        }
        let radicand = (self.upper * self.lower.pow(n - 1)).max(Magnitude::ONE);
        let upper = match n {
            _ if !radicand.is_finite() => return None,
            2 => radicand.sqrt(),
            _ => Magnitude::power_of_two((radicand.exponent() as u64).div_ceil(n) as i64),
        };
        let root =
            Self { upper, lower: self.lower, generators: joined(&self.generators, &[(id, n)])? };
        Some(root.integer_power(exponent.numerator))
    }

    /// A number with this bound is zero or at least this large in size.
    ///
    /// If `U` is not zero its norm is an integer other than zero, and is a product of `U` and at
    /// most `degree - 1` conjugates. So `|U| >= 1 / upper^(degree - 1)`.
    pub fn least_nonzero(&self) -> Magnitude {
        let degree: u64 = self.generators.iter().map(|generator| generator.1).product();
        let inverse = self.upper.max(Magnitude::ONE).pow(degree - 1) * self.lower;
        if inverse.is_finite() { Magnitude::down(1, -inverse.exponent()) } else { Magnitude::ZERO }
    }
}

/// The generators of a field that holds both fields. Positive roots of one number are all powers
/// of one root, whose degree is the least common multiple of theirs.
fn joined(a: &[(u64, u64)], b: &[(u64, u64)]) -> Option<Vec<(u64, u64)>> {
    let mut all = a.to_vec();
    for &(name, degree) in b {
        match all.binary_search_by_key(&name, |generator| generator.0) {
            Ok(at) => {
                all[at].1 = all[at].1.checked_mul(
                    Exponent::new(all[at].1 as i64, degree as i64)?.denominator as u64,
                )?
            }
            Err(at) => all.insert(at, (name, degree)),
        }
    }
    let degree = all.iter().try_fold(1_u64, |degree, generator| degree.checked_mul(generator.1))?;
    (degree <= MAX_DEGREE).then_some(all)
}
