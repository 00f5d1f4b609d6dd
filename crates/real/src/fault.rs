//! Why a pass ends early.

use metric::Magnitude;
use series::Stopped;

use crate::sets::Extent;
use crate::{Error, ErrorKind, Limit};

/// A value, or the fault that stands in its place.
pub type Outcome<V> = Result<V, Fault>;

/// Why a [`Pass`](crate::Pass) ends early: for good, or until it is tried again with more precision.
///
/// An [`Error`] converts to one that is final, and so does a kernel's word that it was stopped.
///
/// ```
/// use exact_real::Fault;
/// use metric::Magnitude;
///
/// let doubt = Fault::near("the argument of gamma", "a pole", Magnitude::power_of_two(-100));
/// assert!(doubt.is_doubt() && doubt.error().is_none());
/// ```
#[derive(Clone, Debug)]
pub struct Fault(pub(crate) Cause);

#[derive(Clone, Debug)]
pub(crate) enum Cause {
    Error(Error),
    /// An overflow, and where the value that is too large to hold lies.
    Huge(Box<(Error, Extent)>),
    Stopped,
    Doubt(Box<Doubt>),
}

#[derive(Clone, Debug)]
pub(crate) struct Doubt {
    /// What is in doubt, such as "the divisor".
    pub subject: String,
    /// What it cannot be told from; `None` if its ball is merely too wide to go on with.
    pub point: Option<&'static str>,
    pub radius: Magnitude,
    pub tag: Option<u32>,
    /// Whether the rule for the edge of a domain could have ended it.
    pub is_assumable: bool,
}

impl Fault {
    /// `subject`, such as "the divisor", has a ball of this radius that reaches a critical
    /// `point`, such as "zero". More precision may tell them apart, or they may be equal.
    ///
    /// ```
    /// # use exact_real::*;
    /// # use metric::Magnitude;
    /// assert!(Fault::near("the divisor", "zero", Magnitude::power_of_two(-60)).is_doubt());
    /// ```
    pub fn near(subject: impl Into<String>, point: &'static str, radius: Magnitude) -> Self {
        Self::doubt(subject.into(), Some(point), radius)
    }

    /// `subject` has a ball of this radius, which is too wide to go on with. The next pass will
    /// have at least enough further bits to bring that radius below 1.
    ///
    /// ```
    /// # use exact_real::*;
    /// # use metric::Magnitude;
    /// assert!(Fault::imprecise("the angle", Magnitude::from(8)).is_doubt());
    /// ```
    pub fn imprecise(subject: impl Into<String>, radius: Magnitude) -> Self {
        Self::doubt(subject.into(), None, radius)
    }

    /// Whether narrower operands or more precision might avoid this fault.
    ///
    /// ```
    /// # use exact_real::*;
    /// # use metric::Magnitude;
    /// assert!(Fault::imprecise("the angle", Magnitude::ONE).is_doubt());
    /// assert!(!Fault::from(Error::new(ErrorKind::Domain, "no such angle")).is_doubt());
    /// ```
    pub fn is_doubt(&self) -> bool {
        matches!(self.0, Cause::Doubt(_))
    }

    /// The error, if the fault is one that no further pass can avoid.
    ///
    /// ```
    /// # use exact_real::*;
    /// let error = Error::new(ErrorKind::Domain, "no such angle");
    /// assert_eq!(Fault::from(error.clone()).error(), Some(&error));
    /// ```
    pub fn error(&self) -> Option<&Error> {
        match &self.0 {
            Cause::Error(error) => Some(error),
            Cause::Huge(huge) => Some(&huge.0),
            Cause::Stopped | Cause::Doubt(_) => None,
        }
    }

    /// Whether the request was stopped, so that nothing more may be tried.
    ///
    /// ```
    /// # use exact_real::*;
    /// # use metric::Magnitude;
    /// assert!(!Fault::imprecise("the angle", Magnitude::ONE).is_stop());
    /// ```
    pub fn is_stop(&self) -> bool {
        matches!(self.0, Cause::Stopped)
    }

    /// Where the value lies, if all that is wrong with it is that it is too large to hold.
    pub(crate) fn extent(&self) -> Option<Extent> {
        if let Cause::Huge(huge) = &self.0 { Some(huge.1) } else { None }
    }

    pub(crate) fn with_extent(self, extent: Extent) -> Self {
        match self.0 {
            Cause::Error(error) => Self(Cause::Huge(Box::new((error, extent)))),
            _ => self,
        }
    }

    pub(crate) fn without_extent(self) -> Self {
        if let Cause::Huge(huge) = self.0 { huge.0.into() } else { self }
    }

    pub(crate) fn assumable(mut self) -> Self {
        if let Cause::Doubt(doubt) = &mut self.0 {
            doubt.is_assumable = true;
        }
        self
    }

    fn doubt(subject: String, point: Option<&'static str>, radius: Magnitude) -> Self {
        Self(Cause::Doubt(Box::new(Doubt {
            subject,
            point,
            radius,
            tag: None,
            is_assumable: false,
        })))
    }

    pub(crate) fn argument_near(function: &str, point: &'static str, radius: Magnitude) -> Self {
        Self::near(format!("the argument of {function}"), point, radius)
    }

    pub(crate) fn argument_imprecise(function: &str, radius: Magnitude) -> Self {
        Self::imprecise(format!("the argument of {function}"), radius)
    }

    /// Blames the tagged operation, unless one inside it is already blamed.
    pub(crate) fn blaming(self, tag: Option<u32>) -> Self {
        Self(match self.0 {
            Cause::Error(error) => Cause::Error(error.blaming(tag)),
            Cause::Huge(huge) => Cause::Huge(Box::new((huge.0.blaming(tag), huge.1))),
            Cause::Doubt(doubt) => {
                Cause::Doubt(Box::new(Doubt { tag: doubt.tag.or(tag), ..*doubt }))
            }
            Cause::Stopped => Cause::Stopped,
        })
    }
}

impl Doubt {
    /// The error to report once the limits have run out.
    pub fn undecided(&self, prec: i64) -> Error {
        // A ball that reaches a point lies within twice its radius of it, and 0.30102 < log10(2)
        // < 0.30103, so the power of ten is a bound for either sign of the exponent.
        let bits = i128::from(self.radius.exponent() + 1);
        let decimals = -(-bits * if bits < 0 { 30_102 } else { 30_103 }).div_euclid(100_000);
        let message = match self.point {
            Some(point) if self.radius.is_finite() => {
                format!(
                    "undecided: {} is within 1e{decimals} of {point}, and cannot be told from it",
                    self.subject
                )
            }
            Some(point) => format!("undecided: {} cannot be told from {point}", self.subject),
            None => format!(
                "undecided: {} is still not known well enough at a precision of {prec} bits",
                self.subject
            ),
        };
        Error::new(ErrorKind::Undecided, message).with_limit(Limit::ExtraBits).blaming(self.tag)
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self(Cause::Error(error))
    }
}

impl From<Stopped> for Fault {
    fn from(_: Stopped) -> Self {
        Self(Cause::Stopped)
    }
}
