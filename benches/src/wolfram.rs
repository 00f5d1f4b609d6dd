//! Wolfram's square root of 2, for any dense set and for one.

use std::iter::successors;

use algebra::{Ring, SemiRing};
use dyadic_ibig::Dyadic;
use ops::AppRationals;

/// `s` after this many steps, by the generic code of `series::reference`.
pub fn wolfram_generic<A: AppRationals>(steps: usize) -> Option<A> {
    series::reference::wolfram_steps(A::from(2)).nth(steps).map(|(_, s)| s)
}

/// The same stream, step for step, written for the default backend's own type.
pub fn wolfram_direct(steps: usize) -> Option<Dyadic> {
    let step = |(r, s): &(Dyadic, Dyadic)| {
        let next = s.plus(&Dyadic::from(1));
        Some(if next <= *r {
            (r.minus(&next) << 2, (next + Dyadic::from(1)) << 1)
        } else {
            (r.clone() << 2, s.clone() << 1)
        })
    };
    successors(Some((Dyadic::from(2), Dyadic::from(0))), step).nth(steps).map(|(_, s)| s)
}
