//! The embedding that gives approximate rationals their meaning.

use std::marker::PhantomData;

use algebra::{DecField, Frac, Injective, SemiRingMorphism, SetoidMorphism};
use order::{OrderPreserving, OrderReflecting, StrictlyOrderPreserving, StrictlyOrderReflecting};

use crate::AppRationals;

/// [`AppRationals::to_fraction`] as a morphism: the paper's `AQtoQ`.
///
/// ```
/// # use {algebra::*, exact_ops::*};
/// # use dyadic_ibig::Dyadic;
/// # let int = |n: i64| dyadic_ibig::Integer::from(n);
/// let image = ToRationals::default().apply(&(Dyadic::from(3) << -2));
/// assert_eq!(image, Frac::new(int(3), int(4)).unwrap());
/// ```
#[derive(Clone, Debug)]
pub struct ToRationals<A>(PhantomData<fn(A)>);

impl<A> Default for ToRationals<A> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<A: AppRationals> ToRationals<A> {
    /// An element within `2^k` of `q`: the paper's `AppInverse`, which makes the embedding dense.
    ///
    /// ```
    /// # use {algebra::*, exact_ops::*};
    /// # use dyadic_ibig::Dyadic;
    /// # let int = |n: i64| dyadic_ibig::Integer::from(n);
    /// let third = Frac::new(int(1), int(3)).unwrap();
    /// let near = ToRationals::<Dyadic>::default().app_inverse(&third, -20);
    /// assert_eq!(near.floor_scaled(-10), int(341));
    /// ```
    pub fn app_inverse(&self, q: &Frac<A::Int>, k: i64) -> A {
        let embed = |n: &A::Int| A::from_scaled(n.clone(), 0);
        embed(q.numerator()).app_div(&embed(q.denominator()), k)
    }
}

impl<A: AppRationals> SetoidMorphism for ToRationals<A> {
    type Source = A;
    type Target = Frac<A::Int>;
    fn apply(&self, x: &A) -> Self::Target {
        let (numerator, denominator) = x.to_fraction();
        Frac::from(numerator) * Frac::from(denominator).dec_recip()
    }
}

impl<A: AppRationals> SemiRingMorphism for ToRationals<A> {}
impl<A: AppRationals> Injective for ToRationals<A> {}
impl<A: AppRationals> OrderPreserving for ToRationals<A> {}
impl<A: AppRationals> OrderReflecting for ToRationals<A> {}
impl<A: AppRationals> StrictlyOrderPreserving for ToRationals<A> {}
impl<A: AppRationals> StrictlyOrderReflecting for ToRationals<A> {}
