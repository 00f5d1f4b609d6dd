//! Symbolic values: sums of products of powers of atoms, with rational coefficients.

use std::cmp::Ordering;

use ops::BigInteger;

use super::atom::Atom;
use crate::Ratio;

/// A short rational exponent in lowest terms, with a positive denominator.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Exponent {
    pub numerator: i64,
    pub denominator: i64,
}

impl Exponent {
    pub const ONE: Self = Self::integer(1);

    pub const fn integer(numerator: i64) -> Self {
        Self { numerator, denominator: 1 }
    }

    /// From a positive denominator, unless the reduced terms are too long.
    pub fn new(numerator: impl Into<i128>, denominator: impl Into<i128>) -> Option<Self> {
        let (numerator, denominator): (i128, i128) = (numerator.into(), denominator.into());
        let (mut a, mut b) = (numerator.abs(), denominator);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        Some(Self {
            numerator: (numerator / a).try_into().ok()?,
            denominator: (denominator / a).try_into().ok()?,
        })
    }

    pub fn of_ratio<Z: BigInteger>(ratio: &Ratio<Z>) -> Option<Self> {
        Self::new(ratio.numerator().to_i64()?, ratio.denominator().to_i64()?)
    }

    pub fn to_ratio<Z: BigInteger>(self) -> Ratio<Z> {
        Ratio::coprime(self.numerator.into(), self.denominator.into())
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        let ([a, b], [c, d]) = (self.terms(), other.terms());
        Self::new(a * d + c * b, b * d)
    }

    pub fn times(self, other: Self) -> Option<Self> {
        let ([a, b], [c, d]) = (self.terms(), other.terms());
        Self::new(a * c, b * d)
    }

    /// The integer part, rounded down, and the rest.
    pub fn split(self) -> (i64, Self) {
        let rest = Self { numerator: self.numerator.rem_euclid(self.denominator), ..self };
        (self.numerator.div_euclid(self.denominator), rest)
    }

    fn terms(self) -> [i128; 2] {
        [self.numerator.into(), self.denominator.into()]
    }
}

pub(super) type Powers<Z> = Vec<(Atom<Z>, Exponent)>;

/// A product of powers of distinct atoms, in order. No exponent is zero; only an atom that is not
/// zero has a negative one, and only a positive atom has a fractional one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Monomial<Z>(pub Powers<Z>);

impl<Z> Monomial<Z> {
    pub const ONE: Self = Self(Vec::new());

    /// The atom, if the monomial is just that.
    pub fn as_atom(&self) -> Option<&Atom<Z>> {
        match self.0.as_slice() {
            [(atom, Exponent::ONE)] => Some(atom),
            _ => None,
        }
    }
}

/// A sum of distinct monomials, in order, with coefficients other than zero.
///
/// Equal forms have equal values. Unequal forms may have too.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Form<Z>(pub Vec<(Monomial<Z>, Ratio<Z>)>);

impl<Z: BigInteger> Form<Z> {
    pub fn term(monomial: Monomial<Z>, coefficient: Ratio<Z>) -> Self {
        Self(if coefficient.sign().is_eq() { Vec::new() } else { vec![(monomial, coefficient)] })
    }

    pub fn constant(value: Ratio<Z>) -> Self {
        Self::term(Monomial::ONE, value)
    }

    pub fn integer(value: i64) -> Self {
        Self::constant(Ratio::integer(value))
    }

    pub fn atom(atom: Atom<Z>) -> Self {
        Self::term(Monomial(vec![(atom, Exponent::ONE)]), Ratio::integer(1_i64))
    }

    pub fn as_constant(&self) -> Option<Ratio<Z>> {
        match self.0.as_slice() {
            [] => Some(Ratio::integer(0_i64)),
            [(monomial, value)] if monomial.0.is_empty() => Some(value.clone()),
            _ => None,
        }
    }

    pub fn negated(&self) -> Self {
        Self(
            self.0
                .iter()
                .map(|(monomial, coefficient)| (monomial.clone(), -coefficient.clone()))
                .collect(),
        )
    }

    /// The form, or its negation if `sign` is `Less`.
    pub fn signed(&self, sign: Ordering) -> Self {
        if sign.is_lt() { self.negated() } else { self.clone() }
    }

    /// About how many bytes it takes.
    pub fn weight(&self) -> usize {
        let term = |(monomial, coefficient): &(Monomial<Z>, Ratio<Z>)| {
            size_of::<(Monomial<Z>, Ratio<Z>)>()
                + 16 * monomial.0.len()
                + coefficient.size() as usize / 8
        };
        self.0.iter().map(term).sum()
    }
}
