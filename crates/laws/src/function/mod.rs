//! A [`Function`](real::Function) against itself: each thing that it says of its values must agree
//! with its enclosure. This module needs the feature `function`, which brings in the engine.
//!
//! ```
//! use exact_laws::function;
//!
//! type FunctionRef = real::FunctionRef<dyadic_ibig::Dyadic>;
//! let sine = FunctionRef::built_in().find(|f| f.about().name() == "sin");
//! function::check(&sine.unwrap()).assert_holds();
//! ```

mod case;
mod derivatives;
mod shape;
mod trial;
mod values;

use ops::AppRationals;
use proptest::prelude::*;
use real::FunctionRef;

use crate::{Carrier, Report, Suite};
use trial::Law;

/// Runs the [laws](function) on the usual [`points`].
pub fn check<A: AppRationals>(f: &FunctionRef<A>) -> Report {
    crate::check(points(), |on| function(on, f))
}

/// Points from -8 to 8: integers, quarters, and some that are finer.
pub fn points<A: AppRationals>() -> Carrier<A> {
    let scaled = |most: i64, shift: i64| (-most..=most).prop_map(move |m| A::from(m) << shift);
    Carrier::new(prop_oneof![scaled(4, 0), scaled(8, -2), scaled(1 << 13, -10)]).with_cases(48)
}

/// The laws of a function, on balls around the carrier's points. A point outside the domain is
/// moved into it. A law about a method that the function does not have holds.
pub fn function<A: AppRationals>(on: &mut Suite<A>, f: &FunctionRef<A>) {
    let laws: [(&str, Law<A>); 10] = [
        ("enclosure_holds_the_values", values::enclosure_holds_the_values),
        ("enclosure_narrows", values::enclosure_narrows),
        ("range_holds_the_values", values::range_holds_the_values),
        ("definition_agrees", values::definition_agrees),
        ("exact_values_agree", values::exact_values_agree),
        ("mean_value_theorem", derivatives::mean_value_theorem),
        ("taylors_theorem", derivatives::taylors_theorem),
        ("schwarz_lemma_on_disk", derivatives::schwarz_lemma),
        ("shape_is_as_continuous_as_claimed", shape::is_continuous),
        ("shape_is_as_smooth_as_claimed", shape::is_smooth),
    ];
    let cases = case::cases(f, on.elements());
    on.class(&format!("Function<{}>", f.about().name()), |on| {
        for (name, law) in laws {
            on.law_with(name, &cases, |[], case, _| trial::run(f, case, law));
        }
    });
}
