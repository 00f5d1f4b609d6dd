//! Why a point of a completion has no approximation.

use std::error::Error;
use std::fmt;
use std::sync::Arc;

/// The reason that an approximation could not be given.
///
/// In the paper, proofs rule out `1 / 0` before anything runs. Here such a number can be written,
/// and asking for its value gives this error.
///
/// ```
/// # use dyadic_ibig::Dyadic;
/// # use exact_metric::*;
/// let undefined = Complete::<Dyadic>::try_new(|_| Err(Failure::new("1 / 0")));
/// assert!(undefined.approximate(0).is_err());
/// ```
#[derive(Clone, Debug)]
pub struct Failure(Arc<dyn Error + Send + Sync>);

impl Failure {
    /// Wraps an error or a message.
    ///
    /// ```
    /// # use exact_metric::*;
    /// assert_eq!(Failure::new("no such number").to_string(), "no such number");
    /// ```
    pub fn new(reason: impl Into<Box<dyn Error + Send + Sync>>) -> Self {
        Self(reason.into().into())
    }

    /// The wrapped error, if it is an `E`.
    ///
    /// ```
    /// # use exact_metric::*;
    /// let failure = Failure::new(std::fmt::Error);
    /// assert!(failure.downcast_ref::<std::fmt::Error>().is_some());
    /// assert!(failure.downcast_ref::<std::io::Error>().is_none());
    /// ```
    pub fn downcast_ref<E: Error + 'static>(&self) -> Option<&E> {
        self.0.downcast_ref()
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Error for Failure {}
