//! Wolfram's square root of 2, through the interfaces and without them.

use dyadic_ibig::Dyadic;
use ops::AppRationals;

/// `s` after this many steps, by the generic code of `series::reference`.
pub fn wolfram_generic<A: AppRationals>(steps: usize) -> Option<A> {
    series::reference::wolfram_steps(A::from(2)).nth(steps).map(|(_, s)| s)
}

/// The same steps as a plain loop on the default backend's own type and operators.
pub fn wolfram_direct(steps: usize) -> Dyadic {
    let (mut r, mut s) = (Dyadic::from(2), Dyadic::from(0));
    for _ in 0..steps {
        let next = Dyadic::from(1) + &s;
        (r, s) = if next <= r {
            ((r - &next) << 2, (next + Dyadic::from(1)) << 1)
        } else {
            (r << 2, s << 1)
        };
    }
    s
}
