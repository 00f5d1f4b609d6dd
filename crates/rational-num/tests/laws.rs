//! The backend obeys the laws, also on its elements that are not dyadic.

use exact_rational_num::{Integer, Rational};
use laws::sample::quotients;

laws::certify!(Rational);

laws::instance!(rationals: quotients::<Rational>() =>
    laws::algebra::rationals::<_, Integer>,
    laws::ops::dec_int_pow,
    laws::ops::app_rationals,
);
