//! A program that imports the crate by glob keeps the common names that it has from elsewhere.

macro_rules! own {
    ($($name:ident)*) => {
        mod own {
            $(pub struct $name;)*

            pub mod series {
                pub const TERMS: i32 = 3;
            }
        }

        /// A name that two globs give would not compile.
        #[test]
        fn the_names_for_functions_are_in_no_older_module() {
            #[allow(unused_imports)]
            use exact_reals::{generic::*, *};
            use own::*;

            assert_eq!(series::TERMS, 3);
            $(assert!(std::any::type_name_of_val(&$name).contains("own"));)*
        }
    };
}

own!(About Derivative Domain Fault Function FunctionRef Operands Partial Pass Shape Smooth);
