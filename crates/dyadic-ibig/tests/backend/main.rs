//! Both instances obey the laws, and the fast integers agree with ibig's.

mod against_ibig;
mod extremes;

/// Defines a test, such as `plain_integers`, for each suite of a backend.
macro_rules! suites {
    ($backend:ident = $dense:ty: $($suite:ident)*) => {
        paste::paste! {$(
            #[test]
            fn [<$backend _ $suite>]() {
                laws::backend::$suite::<$dense>().assert_holds();
            }
        )*}
    };
}

suites!(fast = exact_dyadic_ibig::Dyadic: integers naturals fractions dense_set line completion);

// The other suites use nothing of a backend but what these test. Conformance runs them all.
suites!(plain = exact_dyadic_ibig::plain::Dyadic: integers dense_set);
