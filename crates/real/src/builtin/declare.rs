//! The macros by which a function is put in the list, and made a method of `Real`.

/// Declares each `module::Type`, gives it its place, and makes the list for any dense set.
macro_rules! list {
    ($($module:ident::$Function:ident,)*) => {
        use ops::AppRationals;

        use crate::function::{Function, FunctionRef, Listed};

        $(mod $module;)*

        enum Place {
            $($Function,)*
        }

        $(impl Listed for $module::$Function {
            const INDEX: u16 = Place::$Function as u16;
        })*

        fn list<A: AppRationals>() -> &'static [&'static dyn Function<A>] {
            compiled!(fn() -> &'static [&'static dyn Function<A>] = || &[$(&$module::$Function,)*])()
        }

        impl<A: AppRationals> FunctionRef<A> {
            /// The built-in functions that the calculator has, in the order of its help.
            ///
            /// ```
            /// # type FunctionRef = exact_real::FunctionRef<dyadic_ibig::Dyadic>;
            /// assert!(FunctionRef::built_in().any(|f| f.about().name() == "sqrt"));
            /// ```
            pub fn built_in() -> impl Iterator<Item = Self> {
                Self::all().filter(|function| function.about().summary().is_some())
            }

            /// Those, and the ones that serve them.
            pub(crate) fn all() -> impl Iterator<Item = Self> {
                (0..list::<A>().len() as u16).map(Self::listed)
            }

            pub(crate) fn of<F: Listed>(_: F) -> Self {
                Self::listed(F::INDEX)
            }

            pub(crate) fn listed(index: u16) -> Self {
                Self::from_list(index, list()[usize::from(index)])
            }
        }
    };
}

/// Declares the method that applies a function. It names an example and its value to three places,
/// which become a test in its documentation.
macro_rules! method {
    ($(#[$doc:meta])* $name:ident($($operand:ident),*) = $Function:ident, $example:expr => $value:literal) => {
        impl<A: ops::AppRationals> $crate::Real<A> {
            $(#[$doc])*
            ///
            /// ```
            /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
            #[doc = concat!("let y = ", stringify!($example), ";")]
            #[doc = concat!("assert_eq!(format!(\"{y:.3}\"), \"", $value, "\");")]
            /// ```
            #[must_use]
            pub fn $name(&self $(, $operand: impl Into<Self>)*) -> Self {
                Self::built_in($Function, [self.clone() $(, $operand.into())*])
            }
        }
    };
}
