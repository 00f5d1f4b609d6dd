//! The greatest common divisor.

use ops::AppRationals;

use crate::Fault;
use crate::function::{About, Function};
use crate::pass::{Number, Pass};
use crate::ratio::gcd;

method! {
    /// The greatest common divisor, which is never negative. Undefined unless both are integers.
    gcd(other) = Gcd, Real::from(-12).gcd(18) => "6.000"
}

pub(super) struct Gcd;

impl<A: AppRationals> Function<A> for Gcd {
    fn about(&self) -> &About {
        &const {
            About::new("gcd(m, n, ...)")
                .help("The greatest common divisor of integers.", "gcd(2^60 - 1, 2^84 - 1)")
                .costing(About::SERIES)
        }
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let [a, b] = pass.integers("gcd", x)?;
        Ok(Some(Number::integer(gcd(pass.context(), &a, &b)?)))
    }
}
