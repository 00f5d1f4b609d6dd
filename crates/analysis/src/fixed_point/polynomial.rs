//! A dense set of functions.

use metric::{Failure, Magnitude, MetricSpace, PrelengthSpace, UniformlyContinuous};
use ops::AppRationals;
use real::{Limits, Real};

use crate::Analysis;

/// A polynomial on `[0, 1]`, under the metric of the greatest difference.
///
/// By Weierstrass's theorem, `Complete<Polynomial<A>>` is all continuous functions on `[0, 1]`.
///
/// ```
/// # use exact_analysis::*;
/// # use dyadic_ibig::Dyadic;
/// use metric::MetricSpace;
///
/// let [x, square] = [[0, 1, 0], [0, 0, 1]].map(|p| Polynomial::new(p.map(Dyadic::from).to_vec()));
/// assert!(x.is_within(&(Dyadic::from(1) << -1), &square, -10).unwrap());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial<A>(Vec<A>);

impl<A: AppRationals> Polynomial<A> {
    /// The polynomial with these coefficients, the constant first.
    ///
    /// ```
    /// # use exact_analysis::*;
    /// # use dyadic_ibig::Dyadic;
    /// let p = Polynomial::new([1, 0, 4, 0].map(Dyadic::from).to_vec());
    /// assert_eq!(p, Polynomial::new([1, 0, 4].map(Dyadic::from).to_vec()));
    /// ```
    pub fn new(mut coefficients: Vec<A>) -> Self {
        while coefficients.pop_if(|last| last.sign().is_eq()).is_some() {}
        Self(coefficients)
    }

    /// The coefficients, the constant first, with no zeros at the end.
    ///
    /// ```
    /// # use exact_analysis::*;
    /// # use dyadic_ibig::Dyadic;
    /// let p = Polynomial::new([1, 0, 4, 0].map(Dyadic::from).to_vec());
    /// assert_eq!(p.coefficients(), [1, 0, 4].map(Dyadic::from));
    /// ```
    pub fn coefficients(&self) -> &[A] {
        &self.0
    }

    /// Taking the value at `x`, which is moved into `[0, 1]` if it is outside. That stretches no
    /// distance, so [`Complete::map`](metric::Complete::map) extends it to continuous functions.
    ///
    /// ```
    /// # use exact_analysis::*;
    /// # use dyadic_ibig::Dyadic;
    /// let p = Polynomial::new([1, 0, 4, 0].map(Dyadic::from).to_vec());
    /// assert_eq!(Polynomial::evaluation(Dyadic::from(1) << -1).apply(&p), Dyadic::from(2));
    /// ```
    pub fn evaluation(x: A) -> UniformlyContinuous<Self, A> {
        let x = x.clamp(A::zero(), A::one());
        UniformlyContinuous::lipschitz(0, move |p: &Self| {
            p.0.iter().rev().fold(A::zero(), |sum, c| sum * &x + c)
        })
    }

    /// Applies `join` to each pair of coefficients.
    fn zip_with(&self, other: &Self, join: impl Fn(A, A) -> A) -> Self {
        let term = |p: &Self, k: usize| p.0.get(k).cloned().unwrap_or_else(A::zero);
        let length = self.0.len().max(other.0.len());
        Self::new((0..length).map(|k| join(term(self, k), term(other, k))).collect())
    }
}

impl<A: AppRationals> MetricSpace for Polynomial<A> {
    type Radius = A;

    fn is_within(&self, radius: &A, other: &Self, k: i64) -> Result<bool, Failure> {
        let gap = self.zip_with(other, |a, b| a - b).0;
        let total = gap.iter().fold(Magnitude::ZERO, |sum, c| sum + Magnitude::above(c));
        if radius.sign().is_ge() && total <= Magnitude::below(radius) {
            return Ok(true);
        }
        let horner = |x: &Real<A>| {
            gap.iter().rev().fold(Real::from(0), |sum, c| sum * x + Real::from_dense(c))
        };
        // With the distance known within 2^k / 4, the mark between yes and no is halfway.
        // A finer resolution is as good, and a very coarse one would be a very large number.
        let k = k.clamp(i64::MIN / 2, 0);
        let (distance, limits) = (Real::maximum(0, 1, |x| horner(x).abs()), Limits::default());
        let distance =
            distance.within(&limits.nested()).approximate(k - 2).map_err(Failure::new)?;
        Ok(distance <= radius.plus(&(A::one() << (k - 1))))
    }
}

impl<A: AppRationals> PrelengthSpace for Polynomial<A> {
    fn waypoint(&self, other: &Self, radius: &A, [first, second]: [&A; 2]) -> Self {
        // Any share from 1 - second/radius to first/radius will do. This one is in the middle,
        // within a quarter of the difference between those.
        let room = Magnitude::below(&(first.plus(second) - radius));
        let k = (room.exponent() - Magnitude::above(radius).exponent() - 3).min(0);
        let share = (radius.plus(first) - second).app_div(&(radius.clone() << 1), k);
        let share = share.clamp(A::zero(), A::one());
        self.zip_with(other, |a, b| (b - &a) * &share + a)
    }
}
