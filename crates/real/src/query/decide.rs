//! Signs, comparisons, choices and enclosures.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::Query;
use crate::eval::{Effort, Verdict};
use crate::fault::Fault;
use crate::pass::{Number, Pass};
use crate::{Error, ErrorKind, Limits, Ratio, Real};

impl<A: AppRationals> Query<'_, A> {
    /// How the value compares with zero.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert!((Real::pi() - 3).sign()?.is_gt());
    /// assert!(Real::pi().sin().sign()?.is_eq());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also if the value is zero, or next to it, and no proof of either is found.
    pub fn sign(&self) -> Result<Ordering, Error> {
        compiled!(fn(&Query<A>) -> Result<Ordering, Error> = |query| query.find_sign())(self)
    }

    fn find_sign(&self) -> Result<Ordering, Error> {
        let judge = |pass: &mut Pass, x: &Number<A>| {
            Ok(x.sign()
                .or(pass.proven_sign)
                .map_or_else(|| Verdict::Near(Ratio::integer(0_i64), "zero"), Verdict::Answer))
        };
        self.request.settle(self.value, 8, Effort::Full, judge)?.answer()
    }

    /// How the value compares with another.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let product = Real::from(2).sqrt() * Real::from(3).sqrt();
    /// assert!(product.compare(Real::from(6).sqrt())?.is_eq());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also if the values are equal, or nearly so, and no proof of either is found.
    pub fn compare(&self, other: impl Into<Real<A>>) -> Result<Ordering, Error> {
        let difference = self.value - other.into();
        let mut query = self.about(&difference);
        query.request.subject = "the difference";
        query.sign()
    }

    /// How the value compares with another, with no need to prove an equality.
    ///
    /// The answer is `Equal` if they are within half the tolerance, and is the true order if they
    /// are further apart than the tolerance. In between it is one or the other.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let one = (Real::pi().pow(2) + Real::tau() + 1).sqrt() - Real::pi();
    /// assert!(one.compare_within(1, Real::from(10).pow(-500))?.is_eq());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also if the tolerance is not positive.
    pub fn compare_within(
        &self,
        other: impl Into<Real<A>>,
        tolerance: impl Into<Real<A>>,
    ) -> Result<Ordering, Error> {
        compiled!(fn(&Query<A>, Real<A>, Real<A>) -> Result<Ordering, Error> = |query, other, tolerance| query.find_order_within(other, tolerance))(
            self,
            other.into(),
            tolerance.into(),
        )
    }

    fn find_order_within(&self, other: Real<A>, tolerance: Real<A>) -> Result<Ordering, Error> {
        let Some(tolerance) = self.about(&tolerance).positive_lower_bound()? else {
            return Err(Error::new(ErrorKind::Invalid, "a tolerance must be positive"));
        };
        // The bound is over 15/16 of the tolerance, so 5/8 of it is over half the tolerance, and a
        // ball that is narrow enough lies wholly below the first mark or wholly above the second.
        let judge = |pass: &mut Pass, x: &Number<A>| {
            let x = pass.ball(x)?;
            Ok(if x.abs_upper() <= tolerance {
                Verdict::Answer(Ordering::Equal)
            } else if x.abs_lower() > tolerance * Magnitude::up(5, -3) {
                Verdict::Answer(x.mid().sign())
            } else {
                Verdict::Short(x.radius().exponent() - tolerance.exponent() + 4)
            })
        };
        let difference = self.value - other;
        self.request
            .settle(&difference, (-tolerance.exponent()).max(8), Effort::Full, judge)?
            .answer()
    }

    /// A ball around the value, of radius at most `2^k`.
    ///
    /// ```
    /// # use metric::Magnitude;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Real::pi().enclose(-100)?.radius() <= Magnitude::power_of_two(-100));
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn enclose(&self, k: i64) -> Result<Ball<A>, Error> {
        compiled!(fn(&Query<A>, i64) -> Result<Ball<A>, Error> = |query, k| query.find_enclosure(k))(
            self, k,
        )
    }

    fn find_enclosure(&self, k: i64) -> Result<Ball<A>, Error> {
        let k = k.clamp(-1 << 59, 1 << 59);
        let judge = |pass: &mut Pass, x: &Number<A>| {
            let size = |x: &Ratio<A::Int>| x.numerator().bit_len() - x.denominator().bit_len();
            let prec = x.exact().map_or(0, |x| size(x) - k + 8).max(8);
            pass.check_size(prec)?;
            let ball = x.to_ball(pass.cx, prec)?;
            Ok(match ball.radius().exponent() - k {
                ..=0 => Verdict::Answer(ball.into_owned()),
                short => Verdict::Short(short),
            })
        };
        self.request.settle(self.value, (-k).max(8), Effort::Full, judge)?.answer()
    }

    /// An element of the dense set within `2^k` of the value: the paper's definition of a real.
    ///
    /// ```
    /// # use dyadic_ibig::Dyadic;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let near = Real::pi().approximate(-4)?;
    /// assert!(Dyadic::from(3) < near && near < Dyadic::from(13) << -2);
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn approximate(&self, k: i64) -> Result<A, Error> {
        let k = k.clamp(-1 << 58, 1 << 58);
        Ok(self.enclose(k - 1)?.mid().app_approx(k - 1))
    }

    /// If the value is positive, a bound from below that is over 15/16 of it.
    fn positive_lower_bound(&self) -> Result<Option<Magnitude>, Error> {
        let bound =
            self.with_leading_bits(|_, x| Ok(x.mid().sign().is_gt().then(|| x.abs_lower())))?;
        Ok(bound.flatten())
    }

    /// Unless the value is zero, applies `read` to a ball whose radius is below 1/128 of it.
    pub(super) fn with_leading_bits<T>(
        &self,
        read: impl Fn(&mut Pass, &Ball<A>) -> Result<T, Fault>,
    ) -> Result<Option<T>, Error> {
        let judge = |pass: &mut Pass, x: &Number<A>| {
            let ball = x.to_ball(pass.cx, 64)?;
            Ok(match ball.sign() {
                None => Verdict::Near(Ratio::integer(0_i64), "zero"),
                Some(Ordering::Equal) => Verdict::Answer(None),
                Some(_) if ball.accuracy() < 9 => Verdict::Short(16),
                Some(_) => Verdict::Answer(Some(read(pass, &ball)?)),
            })
        };
        self.request.settle(self.value, 16, Effort::Full, judge)?.answer()
    }
}

impl<A: AppRationals> Real<A> {
    /// The index of some pair `(a, b)` with `a < b`.
    ///
    /// If any pair is in that order, this ends with one of them, however many of the others are
    /// equalities that cannot be proven. So overlapping conditions make a test that cannot hang.
    /// Which of several true conditions is chosen may vary.
    ///
    /// ```
    /// # use exact_real::Limits;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let x = (Real::pi().pow(2) + Real::tau() + 1).sqrt() - Real::pi();
    /// let below_one_or_above_zero = [(x.clone(), Real::from(1)), (Real::from(0), x)];
    /// assert_eq!(Real::choose(&below_one_or_above_zero, &Limits::default())?, 1);
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no pair is in order, a value is undefined, or a limit is reached.
    pub fn choose(pairs: &[(Self, Self)], limits: &Limits) -> Result<usize, Error> {
        compiled!(fn(&[(Real<A>, Real<A>)], &Limits) -> Result<usize, Error> = Real::find_choice)(
            pairs, limits,
        )
    }

    fn find_choice(pairs: &[(Self, Self)], limits: &Limits) -> Result<usize, Error> {
        let none = || Error::new(ErrorKind::Domain, "none of the conditions holds");
        let gaps: Vec<Self> = pairs.iter().map(|(a, b)| b - a).collect();
        let widest = gaps.iter().cloned().reduce(|a, b| a.max(b)).ok_or_else(none)?;
        let query = widest.within(limits);
        let bound = query.positive_lower_bound()?.ok_or_else(none)?;
        // Holding a gap within these bounds keeps its sign, and spares the bits of a huge one.
        let cap = Self::from(2).pow(bound.exponent());
        for (index, gap) in gaps.iter().enumerate() {
            // The widest gap is at least four times this radius, so it at least will show its sign.
            if query.about(&gap.max(0).min(&cap)).enclose(bound.exponent() - 3)?.sign()
                == Some(Ordering::Greater)
            {
                return Ok(index);
            }
        }
        Err(none())
    }
}
