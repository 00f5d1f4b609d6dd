//! A real of any dense set, as a [`Number`].

use std::any::Any;
use std::cmp::Ordering;
use std::sync::Arc;

use ops::AppRationals;
use real::{Digits, Error, Format, Limits, Real};

use crate::number::{Number, Questions};

pub fn real<A: AppRationals>(number: &Number) -> &Real<A> {
    (&**number as &dyn Any).downcast_ref().expect("a session has one backend")
}

fn integer<A: AppRationals>(value: A::Int) -> Number {
    Arc::new(Real::<A>::from_integer(value))
}

impl<A: AppRationals> Questions for Real<A> {
    fn digits(&self, format: Format, limits: &Limits) -> Result<Digits, Error> {
        self.within(limits).digits(format)
    }

    fn sign(&self, limits: &Limits) -> Result<Ordering, Error> {
        self.within(limits).sign()
    }

    fn compare(&self, other: &Number, limits: &Limits) -> Result<Ordering, Error> {
        self.within(limits).compare(real::<A>(other))
    }

    fn to_f64(&self, limits: &Limits) -> Result<f64, Error> {
        self.within(limits).to_f64()
    }

    fn fraction(&self, limits: &Limits) -> Result<[Number; 2], Error> {
        let ratio = self.within(limits).to_ratio()?;
        Ok([ratio.numerator().clone(), ratio.denominator().clone()].map(integer::<A>))
    }

    fn continued_fraction(&self, terms: usize, limits: &Limits) -> Result<Vec<Number>, Error> {
        Ok(self.within(limits).continued_fraction(terms)?.into_iter().map(integer::<A>).collect())
    }

    fn nudged(&self, direction: i8, base: u32, places: usize, relative: bool) -> Number {
        let step = Self::ratio(direction, 2) / Self::from(base).pow(places);
        Arc::new(self + if relative { step * self.abs() } else { step })
    }
}
