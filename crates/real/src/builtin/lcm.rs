//! The least common multiple.

use ops::{AppRationals, BigInteger};

use crate::Fault;
use crate::function::{About, Function};
use crate::pass::{Number, Pass};
use crate::ratio::gcd;
use series::internal::div_rem_floor;

method! {
    /// The least common multiple, which is never negative. Undefined unless both are integers.
    lcm(other) = Lcm, Real::from(-12).lcm(18) => "36.000"
}

pub(super) struct Lcm;

impl<A: AppRationals> Function<A> for Lcm {
    fn about(&self) -> &About {
        &const {
            About::new("lcm(m, n, ...)")
                .help("The least common multiple of integers.", "lcm(4, 6, 10)")
                .costing(About::SERIES)
        }
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let ([a, b], cx) = (pass.integers("lcm", x)?, pass.context());
        if a.is_zero() || b.is_zero() {
            return Ok(Some(Number::integer(0_i64)));
        }
        let rest = div_rem_floor(cx, &a, &gcd(cx, &a, &b)?)?.0;
        pass.check_size(rest.bit_len() + b.bit_len() - 1)?;
        Ok(Some(Number::<A>::integer(cx.times(&rest, &b)?).abs()))
    }
}
