//! Series whose terms have ratios that are rational in the index.

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use real::{About, Error, ErrorKind, Fault, Function, Operands, Pass};
use series::internal::{Hypergeometric, partial_sum};

use super::promise::too_many_terms;

/// Coefficients, the constant first and the last not zero.
struct Polynomial(Vec<i64>);

pub(super) struct Series {
    weight: Polynomial,
    numerator: Polynomial,
    denominator: Polynomial,
}

impl Polynomial {
    fn new(coefficients: &[i64]) -> Self {
        let length = coefficients.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1);
        Self(coefficients[..length].to_vec())
    }

    fn at<Z: BigInteger>(&self, k: u64) -> Z {
        self.0.iter().rev().fold(Z::zero(), |sum, &c| sum * Z::from(k) + Z::from(c))
    }

    /// The degree and the size of the leading coefficient, ordered as the growth is.
    fn growth(&self) -> (usize, u64) {
        (self.0.len(), self.0.last().map_or(0, |c| c.unsigned_abs()))
    }
}

/// `Σ |c_i| k^(i - degree)`, which does not rise with `k` if no `i` is above the degree.
fn majorant(coefficients: &[i64], k: u64, degree: usize) -> Magnitude {
    let inverse = Magnitude::ONE / Magnitude::down(k, 0);
    let term = |(i, c): (usize, &i64)| {
        Magnitude::from(c.unsigned_abs()) * inverse.pow((degree - i) as u64)
    };
    coefficients.iter().enumerate().map(term).fold(Magnitude::ZERO, |sum, term| sum + term)
}

impl Series {
    pub fn new(weight: &[i64], numerator: &[i64], denominator: &[i64]) -> Self {
        let [weight, numerator, denominator] =
            [weight, numerator, denominator].map(Polynomial::new);
        Self { weight, numerator, denominator }
    }

    /// A bound on the sum of the terms after `n`, in units of `|t(n)|`. If it is finite, the
    /// denominator has no zero from `n` on.
    fn tail(&self, n: u64) -> Magnitude {
        // For k >= n, divide both polynomials by k^d: the ratio is at most its bound at n.
        let (degree, lead) = (self.denominator.0.len() - 1, self.denominator.growth().1);
        let below =
            Magnitude::down(lead, 0).sub_down(majorant(&self.denominator.0[..degree], n, degree));
        let ratio = majorant(&self.numerator.0, n, degree) / below;
        // W(k) = Σ |w_i| k^i bounds the weight, and grows by at most (1 + 1/n)^e a step.
        let e = self.weight.0.len().saturating_sub(1);
        let weight = majorant(&self.weight.0, n, e) * Magnitude::from(n).pow(e as u64);
        let ratio = ratio * (Magnitude::ONE + Magnitude::ONE / Magnitude::down(n, 0)).pow(e as u64);
        weight * ratio / Magnitude::ONE.sub_down(ratio)
    }

    /// An estimate of the last term to add. Its weight is not zero, unless all are.
    fn last<Z: BigInteger>(&self, pass: &Pass) -> Result<u64, Fault> {
        let log = |p: &Polynomial, k: u64| {
            Magnitude::above_integer(&p.at::<Z>(k)).max(Magnitude::ONE).log2()
        };
        let rise = |k: u64| log(&self.numerator, k) - log(&self.denominator, k);
        let (mut k, mut size, mut peak) = (0, 0.0, 0.0_f64);
        loop {
            pass.context().check()?;
            let next = k + 1 + k / 64;
            size += rise(k + 1).max(rise(next)) * (next - k) as f64;
            (k, peak) = (next, peak.max(size));
            if k > pass.max_iterations() {
                return Err(too_many_terms("a hypergeometric series", pass.max_iterations()));
            }
            let is_small = size + self.tail(k).log2() < peak - pass.prec() as f64;
            if is_small && (self.weight.0.is_empty() || !self.weight.at::<Z>(k).is_zero()) {
                return Ok(k);
            }
        }
    }
}

impl<A: AppRationals> Hypergeometric<A> for Series {
    fn ratio(&self, k: u64) -> (A::Int, A::Int) {
        (self.numerator.at(k), self.denominator.at(k))
    }

    fn weight(&self, k: u64) -> A::Int {
        self.weight.at(k)
    }
}

impl<A: AppRationals> Function<A> for Series {
    fn about(&self) -> &About {
        &const { About::form("hypergeometric", 0) }
    }

    fn enclose(&self, pass: &mut Pass<'_>, _: &Operands<A>) -> Result<Ball<A>, Fault> {
        let zero_divisor =
            || Error::new(ErrorKind::DivisionByZero, "division by zero in a hypergeometric series");
        if self.denominator.0.is_empty() {
            return Err(zero_divisor().into());
        } else if self.numerator.growth() >= self.denominator.growth() {
            let message =
                "a hypergeometric series needs ratios that tend to a limit below 1 in size";
            return Err(Error::new(ErrorKind::Invalid, message).into());
        }
        let last = self.last::<A::Int>(pass)?;
        let partial = partial_sum::<A>(pass.context(), self, last, pass.prec() + 8)?;
        if !partial.sum.is_finite() {
            return Err(zero_divisor().into());
        }
        // The last term is weight(last) t(last).
        let weight = Ball::<A>::integer(self.weight.at(last)).abs_lower().max(Magnitude::ONE);
        Ok(partial.sum.widened(partial.last_term / weight * self.tail(last)))
    }
}
