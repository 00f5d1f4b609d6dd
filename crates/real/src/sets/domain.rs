//! Where a function is defined, and between what its values lie.

use std::cmp::Ordering::{self, Greater, Less};

use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::Error;

/// An interval whose ends are integers, or are missing: the domain of an operand of a
/// [`Function`](crate::Function), or the range of its values.
///
/// ```
/// use exact_real::Domain;
///
/// let probability = Domain::from_to(0, 1).needs("a probability");
/// assert_ne!(probability, Domain::between(0, 1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Domain {
    ends: [Option<i64>; 2],
    is_closed: bool,
    needs: Option<&'static str>,
}

/// One end of an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// Where it is.
    pub at: i64,
    /// How the points of the interval compare with it.
    pub inside: Ordering,
}

impl Domain {
    /// The whole line.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// # let identity_on = |domain| {
    /// #     let slope = |_: &exact_real::Real<dyadic_ibig::Dyadic>, _: &_| 1.into();
    /// #     Smooth::new("f(x)", |_, x, _| Ok(x.clone()), slope).on(domain).build()
    /// # };
    /// assert!(identity_on(Domain::ALL).apply([i64::MIN]).sign().is_ok());
    /// ```
    pub const ALL: Self = Self::new(None, None, true);

    const fn new(low: Option<i64>, high: Option<i64>, is_closed: bool) -> Self {
        Self { ends: [low, high], is_closed, needs: None }
    }

    /// `x >= low`.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// # let identity_on = |domain| {
    /// #     let slope = |_: &exact_real::Real<dyadic_ibig::Dyadic>, _: &_| 1.into();
    /// #     Smooth::new("f(x)", |_, x, _| Ok(x.clone()), slope).on(domain).build()
    /// # };
    /// let f = identity_on(Domain::at_least(1));
    /// assert!(f.apply([1]).sign().is_ok() && f.apply([0]).sign().is_err());
    /// ```
    pub const fn at_least(low: i32) -> Self {
        Self::new(Some(low as i64), None, true)
    }

    /// `x > low`.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// # let identity_on = |domain| {
    /// #     let slope = |_: &exact_real::Real<dyadic_ibig::Dyadic>, _: &_| 1.into();
    /// #     Smooth::new("f(x)", |_, x, _| Ok(x.clone()), slope).on(domain).build()
    /// # };
    /// let f = identity_on(Domain::above(1));
    /// assert!(f.apply([2]).sign().is_ok() && f.apply([1]).sign().is_err());
    /// ```
    pub const fn above(low: i32) -> Self {
        Self::new(Some(low as i64), None, false)
    }

    /// `x <= high`.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// # let identity_on = |domain| {
    /// #     let slope = |_: &exact_real::Real<dyadic_ibig::Dyadic>, _: &_| 1.into();
    /// #     Smooth::new("f(x)", |_, x, _| Ok(x.clone()), slope).on(domain).build()
    /// # };
    /// let f = identity_on(Domain::at_most(1));
    /// assert!(f.apply([1]).sign().is_ok() && f.apply([2]).sign().is_err());
    /// ```
    pub const fn at_most(high: i32) -> Self {
        Self::new(None, Some(high as i64), true)
    }

    /// `x < high`.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// # let identity_on = |domain| {
    /// #     let slope = |_: &exact_real::Real<dyadic_ibig::Dyadic>, _: &_| 1.into();
    /// #     Smooth::new("f(x)", |_, x, _| Ok(x.clone()), slope).on(domain).build()
    /// # };
    /// let f = identity_on(Domain::below(1));
    /// assert!(f.apply([0]).sign().is_ok() && f.apply([1]).sign().is_err());
    /// ```
    pub const fn below(high: i32) -> Self {
        Self::new(None, Some(high as i64), false)
    }

    /// `low <= x <= high`.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// # let identity_on = |domain| {
    /// #     let slope = |_: &exact_real::Real<dyadic_ibig::Dyadic>, _: &_| 1.into();
    /// #     Smooth::new("f(x)", |_, x, _| Ok(x.clone()), slope).on(domain).build()
    /// # };
    /// let f = identity_on(Domain::from_to(0, 2));
    /// assert!(f.apply([2]).sign().is_ok() && f.apply([3]).sign().is_err());
    /// ```
    pub const fn from_to(low: i32, high: i32) -> Self {
        Self::new(Some(low as i64), Some(high as i64), true)
    }

    /// `low < x < high`.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// # let identity_on = |domain| {
    /// #     let slope = |_: &exact_real::Real<dyadic_ibig::Dyadic>, _: &_| 1.into();
    /// #     Smooth::new("f(x)", |_, x, _| Ok(x.clone()), slope).on(domain).build()
    /// # };
    /// let f = identity_on(Domain::between(0, 2));
    /// assert!(f.apply([1]).sign().is_ok() && f.apply([2]).sign().is_err());
    /// ```
    pub const fn between(low: i32, high: i32) -> Self {
        Self::new(Some(low as i64), Some(high as i64), false)
    }

    /// Ends the message "`name` needs ..." with these words, in place of the usual ones.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// # let identity_on = |domain| {
    /// #     let slope = |_: &exact_real::Real<dyadic_ibig::Dyadic>, _: &_| 1.into();
    /// #     Smooth::new("f(x)", |_, x, _| Ok(x.clone()), slope).on(domain).build()
    /// # };
    /// let f = identity_on(Domain::from_to(0, 1).needs("a probability"));
    /// assert_eq!(f.apply([2]).sign().unwrap_err().to_string(), "f needs a probability");
    /// ```
    pub const fn needs(self, words: &'static str) -> Self {
        Self { needs: Some(words), ..self }
    }

    /// Whether the ends belong to it.
    #[doc(hidden)]
    pub fn is_closed(self) -> bool {
        self.is_closed
    }

    /// Its ends, the lower first.
    #[doc(hidden)]
    #[inline]
    pub fn edges(self) -> impl Iterator<Item = Edge> + Clone {
        let edge = |end: Option<i64>, inside| end.map(|at| Edge { at, inside });
        edge(self.ends[0], Greater).into_iter().chain(edge(self.ends[1], Less))
    }

    /// A ball around it.
    pub(crate) fn to_ball<A: AppRationals>(self) -> Ball<A> {
        match self.ends {
            [Some(low), Some(high)] => {
                let radius = Magnitude::from(high.abs_diff(low)) << -1;
                Ball::new(A::from(low + high) << -1, radius)
            }
            _ => Ball::whole(),
        }
    }

    /// The error of `function` for an argument outside.
    #[doc(hidden)]
    pub fn refusal(self, function: &str) -> Error {
        let usual = match (self.ends, self.is_closed) {
            ([Some(0), None], true) => "an argument that is not negative".to_owned(),
            ([Some(0), None], false) => "a positive argument".to_owned(),
            ([Some(low), None], true) => format!("an argument of at least {low}"),
            ([Some(low), None], false) => format!("an argument above {low}"),
            ([None, Some(high)], true) => format!("an argument of at most {high}"),
            ([None, Some(high)], false) => format!("an argument below {high}"),
            ([Some(low), Some(high)], true) => format!("an argument from {low} to {high}"),
            ([Some(low), Some(high)], false) => format!("an argument between {low} and {high}"),
            ([None, None], _) => "a real argument".to_owned(),
        };
        Error::domain(function, self.needs.unwrap_or(&usual))
    }
}

impl Edge {
    /// The edge of the numbers above `at`.
    pub const fn lower(at: i64) -> Self {
        Self { at, inside: Greater }
    }

    /// The edge of the numbers below `at`.
    pub const fn upper(at: i64) -> Self {
        Self { at, inside: Less }
    }

    /// How far the points of `x` are on the inner side.
    pub fn margin<A: AppRationals>(self, x: &Ball<A>, prec: i64) -> Ball<A> {
        let offset = if self.at == 0 { x.clone() } else { x.sub(&Ball::from(self.at), prec) };
        if self.inside.is_lt() { -offset } else { offset }
    }
}
