//! Factorials.

use metric::Magnitude;
use ops::{AppRationals, BigInteger};

use crate::function::{About, Function, Symbol, Unary};
use crate::pass::{Number, Pass};
use crate::sets::{Domain, Extent};
use crate::{Error, ErrorKind, Fault, Limit};

method! {
    /// `x!`. Undefined unless `x` is an integer and not negative.
    factorial() = Factorial, Real::from(5).factorial() => "120.000"
}

pub(super) struct Factorial;

impl<A: AppRationals> Function<A> for Factorial {
    fn about(&self) -> &About {
        &const {
            About::new("factorial(n)")
                .help("n!, for an integer n >= 0.", "factorial(20)")
                .elementary(Symbol::Unary(Unary::Factorial))
        }
    }

    fn range(&self) -> Domain {
        Domain::at_least(1)
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let (x, needs) = (x[0], "an integer that is not negative");
        let limit = pass.max_iterations().min(u32::MAX.into());
        if x.sign().is_some_and(|sign| sign.is_lt()) {
            return Err(Error::domain("factorial", needs).into());
        } else if pass.ball(x)?.abs_lower() > Magnitude::from(limit) {
            let message = format!("too large: a factorial has at most {limit} factors");
            return Err(Error::new(ErrorKind::TooLarge, message)
                .with_limit(Limit::MaxIterations)
                .into());
        }
        let n = pass.require_integer("factorial", needs, x)?.word_at(0) as u32;
        // n! has fewer than n log2(n) bits, so at that precision it is exact.
        let exact_bits = i64::from(n) * i64::from(n.max(1).ilog2() + 1);
        let fits = exact_bits <= pass.budget().bits;
        pass.spilled |= !fits;
        let product = series::factorial(
            pass.context(),
            n,
            if fits { exact_bits.max(1) } else { pass.prec() },
        )?;
        pass.settle("factorial", product).map(Some)
    }

    fn far_extent(&self, _: &Pass, _: &[Extent], _: Option<&Number<A>>) -> Option<Extent> {
        None
    }
}
