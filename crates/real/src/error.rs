//! Why a question has no answer.

use std::borrow::Cow;
use std::fmt;

/// Why a question about a real has no answer.
///
/// The message is for people, and its wording may change. A program should go by
/// [`kind`](Self::kind).
///
/// ```
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// assert_eq!(Real::ratio(1, 0).sign().unwrap_err().to_string(), "division by zero");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: Cow<'static, str>,
    limit: Option<Limit>,
    tag: Option<u32>,
    is_overflow: bool,
}

/// The kinds of [`Error`].
///
/// ```
/// # use exact_real::*;
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// assert_eq!(Real::from(-1).sqrt().sign().unwrap_err().kind(), ErrorKind::Domain);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A divisor is proven to be zero.
    DivisionByZero,
    /// An argument is proven to be outside a function's domain.
    Domain,
    /// The limits ran out before the answer was proven.
    Undecided,
    /// The answer, or a step toward it, is past a limit on size.
    TooLarge,
    /// The time limit passed.
    TimedOut,
    /// The cancel flag was set.
    Cancelled,
    /// The request makes no sense: text that is not a number, or a base of 37, say.
    Invalid,
}

/// The setting of [`Limits`](crate::Limits) that stopped a request.
///
/// ```
/// # use exact_real::*;
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let limits = Limits::default().max_bits(100);
/// let error = Real::pi().within(&limits).digits(Format::places(50)).unwrap_err();
/// assert_eq!(error.limit(), Some(Limit::MaxBits));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// [`extra_bits`](crate::Limits::extra_bits), or [`patience`](crate::Limits::patience).
    ExtraBits,
    /// [`max_bits`](crate::Limits::max_bits).
    MaxBits,
    /// [`max_iterations`](crate::Limits::max_iterations).
    MaxIterations,
    /// [`timeout`](crate::Limits::timeout).
    Timeout,
}

impl Error {
    /// An error of your own. Wrapped in the [`Failure`](metric::Failure) of a
    /// [`Complete`](metric::Complete), it becomes the error of the real that is made from that.
    ///
    /// ```
    /// # use exact_real::*;
    /// assert_eq!(Error::new(ErrorKind::Domain, "no such angle").to_string(), "no such angle");
    /// ```
    pub fn new(kind: ErrorKind, message: impl Into<Cow<'static, str>>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            limit: None,
            tag: None,
            is_overflow: false,
        }))
    }

    /// The same error, naming the limit that caused it.
    #[doc(hidden)]
    #[must_use]
    pub fn with_limit(mut self, limit: Limit) -> Self {
        self.0.limit = Some(limit);
        self
    }

    /// What kind of error this is.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::ratio(1, 0).sign().unwrap_err().kind(), ErrorKind::DivisionByZero);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Whether the value is proven not to exist, so that no limit would help.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert!(Real::from(0).ln().sign().unwrap_err().is_undefined());
    /// assert!(!Real::pi().to_ratio().unwrap_err().is_undefined());
    /// ```
    pub fn is_undefined(&self) -> bool {
        matches!(self.kind(), ErrorKind::DivisionByZero | ErrorKind::Domain)
    }

    /// The limit to raise, if raising one might give an answer.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// let limits = Limits::default().max_bits(100);
    /// let error = Real::pi().within(&limits).digits(Format::places(50)).unwrap_err();
    /// assert_eq!(error.limit(), Some(Limit::MaxBits));
    /// assert_eq!(Real::ratio(1, 0).sign().unwrap_err().limit(), None);
    /// ```
    pub fn limit(&self) -> Option<Limit> {
        self.0.limit
    }

    /// The [tag](crate::Real::tagged) of the operation that failed, if it has one.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::ratio(1, 0).tagged(7).sign().unwrap_err().tag(), Some(7));
    /// ```
    pub fn tag(&self) -> Option<u32> {
        self.0.tag
    }

    /// Blames the tagged operation, unless one inside it is already blamed.
    pub(crate) fn blaming(mut self, tag: Option<u32>) -> Self {
        self.0.tag = self.0.tag.or(tag);
        self
    }

    #[doc(hidden)]
    pub fn division_by_zero() -> Self {
        Self::new(ErrorKind::DivisionByZero, "division by zero")
    }

    #[doc(hidden)]
    pub fn domain(function: &str, needs: &str) -> Self {
        Self::new(ErrorKind::Domain, format!("{function} needs {needs}"))
    }

    /// Past the range of exponents, which no limit raises.
    #[doc(hidden)]
    pub fn overflow(function: &str) -> Self {
        let message = format!("the result of {function} is too large: above 2^(2^58)");
        let mut error = Self::new(ErrorKind::TooLarge, message);
        error.0.is_overflow = true;
        error
    }

    /// Whether this is past the range of exponents.
    #[doc(hidden)]
    pub fn is_overflow(&self) -> bool {
        self.0.is_overflow
    }

    pub(crate) fn too_many_bits(needed: i64, limit: i64) -> Self {
        let message =
            format!("too large: this needs a number of {needed} bits, and the limit is {limit}");
        Self::new(ErrorKind::TooLarge, message).with_limit(Limit::MaxBits)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}
