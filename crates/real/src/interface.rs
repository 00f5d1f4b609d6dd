//! What libraries that depend on the interfaces alone can do with a `Real`, beyond `Reals`.

use ops::{AppRationals, FullReals};

use crate::{Error, Real};

impl<A: AppRationals> FullReals for Real<A> {
    fn from_f64(value: f64) -> Result<Self, Error> {
        Self::try_from(value)
    }

    fn to_f64(&self) -> Result<f64, Error> {
        Real::to_f64(self)
    }
}
