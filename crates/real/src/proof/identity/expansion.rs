//! The normal form, and its arithmetic.

use std::collections::{BTreeMap, BTreeSet};

use ops::{AppRationals, BigInteger};
use series::internal::div_rem_floor;

use super::Search;
use crate::Ratio;
use crate::proof::atom::Atom;
use crate::proof::form::{Form, Monomial};

/// How many factors are looked at, and left as they are, for one unit of fuel.
const SCAN_RATE: i64 = 4;

/// Which way an exponent points.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Axis {
    Imaginary,
    Real,
}

/// An atom `a`, or `a^i = exp(i ln(a))` for a positive one. So `exp(i m)` is `exp(m)^i`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Base<Z: BigInteger> {
    pub axis: Axis,
    pub atom: Atom<Z>,
}

/// Powers of distinct bases, in order, under the same conditions as in a [`Monomial`]. An
/// imaginary base takes any exponent `q`, and gives `exp(i q ln(a))`. So exponents always add.
pub(super) type Product<Z> = Vec<(Base<Z>, Ratio<Z>)>;

/// A complex number: a sum of products, each with a coefficient other than zero.
pub(super) type Expansion<Z> = BTreeMap<Product<Z>, Ratio<Z>>;

/// The value of a base in other terms, if it has any.
type Definition<S, Z> = fn(&mut S, &Base<Z>) -> Option<Expansion<Z>>;

impl<Z: BigInteger> Base<Z> {
    pub fn real(atom: Atom<Z>) -> Self {
        Self { axis: Axis::Real, atom }
    }

    /// Whether it is `exp(i pi)`.
    pub fn is_half_turn(&self) -> bool {
        self.axis == Axis::Imaginary && self.atom.is_exp_of_pi()
    }

    fn as_integer(&self) -> Option<Z> {
        match self.axis {
            Axis::Real => self.atom.as_integer().cloned(),
            Axis::Imaginary => self.is_half_turn().then(|| Z::from(-1_i64)),
        }
    }
}

/// The exponent that `product` gives to `base`.
pub(super) fn exponent_of<Z: BigInteger>(product: &Product<Z>, base: &Base<Z>) -> Ratio<Z> {
    match product.binary_search_by(|factor| factor.0.cmp(base)) {
        Ok(at) => product[at].1.clone(),
        Err(_) => Ratio::integer(0_i64),
    }
}

/// Whether `0 <= q < 1`.
fn is_proper<Z: BigInteger>(q: &Ratio<Z>) -> bool {
    q.sign().is_ge() && q.numerator() < q.denominator()
}

/// The fuel for arithmetic on `q`, whose greatest common divisors take quadratic time.
fn cost<Z: BigInteger>(q: &Ratio<Z>) -> i64 {
    let words = q.size() / 64;
    1 + words / 2 + words * words / 256
}

pub(super) fn constant<Z: BigInteger>(value: Ratio<Z>) -> Expansion<Z> {
    value.sign().is_ne().then(|| (Vec::new(), value)).into_iter().collect()
}

pub(super) fn negated<Z: BigInteger>(x: Expansion<Z>) -> Expansion<Z> {
    x.into_iter().map(|(product, coefficient)| (product, -coefficient)).collect()
}

impl<A: AppRationals> Search<'_, '_, '_, A> {
    pub(super) fn of_form(&mut self, form: &Form<A::Int>) -> Option<Expansion<A::Int>> {
        let mut sum = Expansion::new();
        for (Monomial(powers), coefficient) in &form.0 {
            let factors = powers.iter().map(|(atom, q)| (Base::real(atom.clone()), q.to_ratio()));
            self.add_term(&mut sum, coefficient.clone(), factors)?;
        }
        Some(sum)
    }

    /// A coefficient times powers of bases, given in any order and with repeats.
    pub(super) fn term(
        &mut self,
        coefficient: Ratio<A::Int>,
        factors: impl IntoIterator<Item = (Base<A::Int>, Ratio<A::Int>)>,
    ) -> Option<Expansion<A::Int>> {
        let mut term = Expansion::new();
        self.add_term(&mut term, coefficient, factors).map(|()| term)
    }

    pub(super) fn add_term(
        &mut self,
        sum: &mut Expansion<A::Int>,
        mut coefficient: Ratio<A::Int>,
        factors: impl IntoIterator<Item = (Base<A::Int>, Ratio<A::Int>)>,
    ) -> Option<()> {
        let mut product: Product<A::Int> = Vec::new();
        for (base, exponent) in factors {
            self.spend(cost(&exponent))?;
            match product.binary_search_by(|factor| factor.0.cmp(&base)) {
                Ok(at) => product[at].1 = self.budget.add(&product[at].1, &exponent)?,
                Err(at) => product.insert(at, (base, exponent)),
            }
        }
        // Whole powers of integers belong in the coefficient. That is how `i² = -1`.
        for (base, exponent) in product.iter_mut().filter(|factor| !is_proper(&factor.1)) {
            if let Some(n) = base.as_integer() {
                let (whole, rest) = self.split(exponent)?;
                let power = self.budget.pow(&Ratio::integer(n), whole)?;
                (coefficient, *exponent) = (self.budget.mul(&coefficient, &power)?, rest);
            }
        }
        product.retain(|(_, exponent)| exponent.sign().is_ne());
        if let Some(earlier) = sum.remove(&product) {
            coefficient = self.budget.add(&earlier, &coefficient)?;
        }
        self.spend(cost(&coefficient))?;
        if coefficient.sign().is_ne() {
            sum.insert(product, coefficient);
        }
        Some(())
    }

    /// The integer part, rounded down, and the rest.
    fn split(&self, q: &Ratio<A::Int>) -> Option<(i64, Ratio<A::Int>)> {
        let (whole, rest) = div_rem_floor(self.budget.cx, q.numerator(), q.denominator()).ok()?;
        Some((whole.to_i64()?, Ratio::coprime(rest, q.denominator().clone())))
    }

    pub(super) fn sum(
        &mut self,
        mut x: Expansion<A::Int>,
        y: Expansion<A::Int>,
    ) -> Option<Expansion<A::Int>> {
        for (product, coefficient) in y {
            self.add_term(&mut x, coefficient, product)?;
        }
        Some(x)
    }

    pub(super) fn product(
        &mut self,
        x: &Expansion<A::Int>,
        y: &Expansion<A::Int>,
    ) -> Option<Expansion<A::Int>> {
        let mut product = Expansion::new();
        for (left, a) in x {
            for (right, b) in y {
                let factors = left.iter().chain(right).cloned();
                self.add_term(&mut product, self.budget.mul(a, b)?, factors)?;
            }
        }
        Some(product)
    }

    /// `x^n`, for `n >= 0`.
    pub(super) fn power(&mut self, x: &Expansion<A::Int>, n: i64) -> Option<Expansion<A::Int>> {
        match n {
            0 => Some(constant(Ratio::integer(1_i64))),
            1 => Some(x.clone()),
            _ => {
                let half = self.power(x, n / 2)?;
                let square = self.product(&half, &half)?;
                if n % 2 == 0 { Some(square) } else { self.product(&square, x) }
            }
        }
    }

    /// An expansion that is zero only if `x` is, and in which each base that has a definition has
    /// exponents in `[0, 1)`.
    ///
    /// Real bases go first and newer ones before older, so that what a definition brings in has
    /// every chance to cancel before its own turn comes.
    pub(super) fn opened(
        &mut self,
        mut x: Expansion<A::Int>,
        define: Definition<Self, A::Int>,
    ) -> Option<Expansion<A::Int>> {
        let mut closed = BTreeSet::new();
        loop {
            self.spend(x.keys().map(|product| product.len() as i64).sum::<i64>() / SCAN_RATE)?;
            let whole = x.keys().flatten().filter(|factor| !is_proper(&factor.1));
            let next = whole.map(|factor| &factor.0).filter(|base| !closed.contains(*base)).max();
            let Some(base) = next.cloned() else { return Some(x) };
            match define(self, &base) {
                Some(definition) => x = self.substituted(x, &base, &definition)?,
                None => _ = closed.insert(base),
            }
        }
    }

    /// Writes `x` as `y / base^shift`, and gives `y` with whole powers of the base replaced.
    ///
    /// A positive shift clears a denominator, and then the base is not zero. A negative one takes
    /// out a common factor, but for one power of a base that may itself be what is zero.
    fn substituted(
        &mut self,
        mut x: Expansion<A::Int>,
        base: &Base<A::Int>,
        definition: &Expansion<A::Int>,
    ) -> Option<Expansion<A::Int>> {
        let mut shift = -x.keys().map(|product| exponent_of(product, base)).min()?;
        if shift.sign().is_lt() && self.prover.atoms.sign(&base.atom).is_none() {
            shift = shift.plus_integer(&1_i64.into());
        }
        let changes = |product: &Product<A::Int>| {
            shift.sign().is_ne() || product.iter().any(|factor| factor.0 == *base)
        };
        let changed: Vec<_> = x.keys().filter(|product| changes(product)).cloned().collect();
        let changed: Vec<_> = changed.iter().filter_map(|term| x.remove_entry(term)).collect();
        let mut by_power = BTreeMap::from([(0, x)]);
        for (product, coefficient) in changed {
            let exponent = self.budget.add(&exponent_of(&product, base), &shift)?;
            let (whole, rest) = self.split(&exponent)?;
            let others = product.into_iter().filter(|factor| factor.0 != *base);
            let factors = others.chain([(base.clone(), rest)]);
            self.add_term(by_power.entry(whole).or_default(), coefficient, factors)?;
        }
        // Horner's rule, which ends at the power 0.
        let (mut degree, mut y) = by_power.pop_last()?;
        while let Some((lower, terms)) = by_power.pop_last() {
            let step = self.power(definition, degree - lower)?;
            let raised = self.product(&y, &step)?;
            (degree, y) = (lower, self.sum(terms, raised)?);
        }
        Some(y)
    }
}
