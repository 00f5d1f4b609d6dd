//! Functions that are defined as a user would define them, against closed forms.

mod misuse;
mod samples;
mod shapes;
mod smooth;
mod suite;

use exact_reals::generic::Real;
use exact_reals::ops::AppRationals;

/// Makes a test of each generic function, on each of two backends.
macro_rules! on_backends {
    ($($test:ident)*) => {
        mod selected {
            $(#[test]
            fn $test() {
                super::$test::<exact_reals::backend::Selected>();
            })*
        }

        mod rational {
            $(#[test]
            fn $test() {
                super::$test::<rational_num::Rational>();
            })*
        }
    };
}
use on_backends;

#[track_caller]
fn agree_to<A: AppRationals>(places: usize, found: Real<A>, expected: impl Into<Real<A>>) {
    let digits = |x: Real<A>| x.digits(exact_reals::Format::places(places)).map(|x| x.to_string());
    let expected = digits(expected.into()).unwrap();
    assert_eq!(digits(found).map_err(|error| error.to_string()), Ok(expected));
}

#[track_caller]
fn agree<A: AppRationals>(found: Real<A>, expected: impl Into<Real<A>>) {
    agree_to(15, found, expected);
}
