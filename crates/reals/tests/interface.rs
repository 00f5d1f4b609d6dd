//! The names and bounds that programs rely on, and that no release may take away.
//! The compiler does most of the checking.

use std::fmt::{Debug, Display, LowerExp};
use std::hash::Hash;
use std::str::FromStr;

use exact_reals::algebra::Field;
use exact_reals::backend::Selected;
use exact_reals::metric::{Ball, Complete, Failure, Magnitude, PrelengthSpace};
use exact_reals::ops::AppRationals;
use exact_reals::order::Lattice;
use exact_reals::{
    Analysis, Curve, Digits, Error, ErrorKind, Format, Limit, Limits, Polynomial, Progress, Query,
    Range, Ratio, Real, Reals, Rounding, Sequences, generic,
};

type Integer = <Selected as AppRationals>::Int;

/// Compiles only if each type has the bounds.
macro_rules! implement {
    ($($type:ty),+: $($bounds:tt)+) => {
        const _: () = {
            const fn check<T: $($bounds)+>() {}
            $(check::<$type>();)+
        };
    };
}

implement!(Real, generic::Real<Selected>: Reals<Error = Error> + Field + Lattice + PrelengthSpace);
implement!(Real: Analysis + Sequences + Default + LowerExp + FromStr + TryFrom<f64> + From<u128>);
implement!(Real: From<Ratio<Integer>> + From<Complete<Selected>> + Into<Complete<Selected>>);
implement!(Error, Failure: std::error::Error + Clone + Send + Sync + 'static);
implement!(ErrorKind, Limit, Rounding: Copy + Eq + Hash);
implement!(Format, Progress, Magnitude: Copy + Debug + PartialEq + Send + Sync);
implement!(Digits, Ratio<Integer>, Error: Clone + Display + Eq + Send + Sync);
implement!(Limits, Query<'static, Selected>, Ball<Selected>: Clone + Debug + Send + Sync);
implement!(Curve<Selected>, Range<Selected>, Polynomial<Selected>: Clone + Debug + Send + Sync);

laws::instance!(real_has_calculus: laws::sample::reals::<Real>() => laws::ops::calculus);

mod globs {
    use exact_reals::algebra::*;
    use exact_reals::metric::*;
    use exact_reals::ops::*;
    use exact_reals::order::*;
    use exact_reals::*;

    fn generic<R: Calculus<M>, M>() -> Result<f64, R::Error> {
        R::integrate(0, 3, |x| x * x).to_f64()
    }

    #[test]
    fn no_method_is_ambiguous_with_every_trait_in_scope() {
        let area = Real::integrate(0, 3, |x| x * x);
        assert_eq!((area.to_f64(), generic::<Real, _>()), (Ok(9.0), Ok(9.0)));
        assert!(Real::one().lt_at(&area, 0) && area.is_within(&1.into(), &9.into(), 0).unwrap());
    }
}
