//! Conditions, and values that are defined by cases.

use std::ops::Not;

use ops::AppRationals;

use crate::Real;
use crate::graph::Op;
use crate::sets::Signs;

/// A statement about reals, which [`select`](Self::select) turns into a choice between two values.
///
/// Making one decides nothing, so it may speak of the parameter of a closure. It is decided like
/// any comparison when a value that depends on it is asked for, and may then be undecided.
///
/// ```
/// # use exact_real::Condition;
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let sinc = |x: &Real| Condition::equal(x, 0).select(1, x.sin() / x);
/// assert_eq!(format!("{:.3}", Real::sum_over(-1, 1, sinc)), "2.683");
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Condition<A: AppRationals> {
    /// It holds if this number has one of the signs.
    gap: Real<A>,
    signs: Signs,
}

/// Declares the comparisons. Each names the signs of `a - b`, and what 1, 2 and 3 give against 2.
macro_rules! comparisons {
    ($($(#[$doc:meta])* $name:ident = $signs:expr => $answers:literal;)*) => {$(
        $(#[$doc])*
        ///
        /// ```
        /// # type Condition = exact_real::Condition<dyadic_ibig::Dyadic>;
        #[doc = concat!("let test = |a| Condition::", stringify!($name), "(a, 2).select(1, 0);")]
        #[doc = concat!("assert_eq!(format!(\"{} {} {}\", test(1), test(2), test(3)), \"", $answers, "\");")]
        /// ```
        pub fn $name(a: impl Into<Real<A>>, b: impl Into<Real<A>>) -> Self {
            Self { gap: a.into() - b.into(), signs: $signs }
        }
    )*};
}

impl<A: AppRationals> Condition<A> {
    comparisons! {
        /// `a < b`.
        less = Signs::NEGATIVE => "1 0 0";
        /// `a <= b`.
        at_most = !Signs::POSITIVE => "1 1 0";
        /// `a > b`.
        greater = Signs::POSITIVE => "0 0 1";
        /// `a >= b`.
        at_least = !Signs::NEGATIVE => "0 1 1";
        /// `a == b`.
        equal = Signs::ZERO => "0 1 0";
        /// `a != b`.
        unequal = !Signs::ZERO => "1 0 1";
    }

    /// Both hold. `other` need only make sense where `self` holds.
    ///
    /// ```
    /// # use exact_real::Condition;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let x = Real::from(-1);
    /// let is_large = Condition::greater(&x, 0).and(Condition::greater(x.ln(), 1));
    /// assert_eq!(is_large.select(1, 0).to_string(), "0");
    /// ```
    pub fn and(self, other: Self) -> Self {
        Self::greater(self.select(other.select(1, -1), -1), 0)
    }

    /// Either holds. `other` need only make sense where `self` fails.
    ///
    /// ```
    /// # use exact_real::Condition;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let x = Real::from(0);
    /// let is_small = Condition::equal(&x, 0).or(Condition::greater(1 / &x, 100));
    /// assert_eq!(is_small.select(1, 0).to_string(), "1");
    /// ```
    pub fn or(self, other: Self) -> Self {
        !(!self).and(!other)
    }

    /// `then` if the condition holds, and `otherwise` if not. Only the chosen value need be
    /// defined.
    ///
    /// ```
    /// # use exact_real::Condition;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let one = Condition::greater(Real::pi(), 3).select(1, Real::ratio(1, 0));
    /// assert_eq!(one.to_string(), "1");
    /// ```
    #[must_use]
    #[doc(alias = "if", alias = "where")]
    pub fn select(self, then: impl Into<Real<A>>, otherwise: impl Into<Real<A>>) -> Real<A> {
        Real::node(Op::Select(self.signs), [self.gap, then.into(), otherwise.into()])
    }

    /// Marks the comparison, as [`Real::tagged`] marks an operation.
    ///
    /// ```
    /// # use exact_real::Condition;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let huge = Real::from(2).pow(1_u64 << 57).pow(2) / 4 * 3;
    /// let x = Condition::less(&huge, -&huge).tagged(7).select(1, 0);
    /// assert_eq!(x.sign().unwrap_err().tag(), Some(7));
    /// ```
    pub fn tagged(self, tag: u32) -> Self {
        Self { gap: self.gap.tagged(tag), ..self }
    }
}

impl<A: AppRationals> Not for Condition<A> {
    type Output = Self;

    /// The opposite condition.
    fn not(self) -> Self {
        Self { signs: !self.signs, ..self }
    }
}
