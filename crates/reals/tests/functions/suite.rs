//! The suite of laws passes sound functions, and names the law that a faulty one breaks.

use exact_reals::Real;
use exact_reals::backend::Selected;
use exact_reals::function::{
    About, Ball, Derivative, Domain, Fault, Function, FunctionRef, Magnitude, Operands, Pass,
    Shape, Smooth, series,
};
use laws::function::{check, function, points};

use crate::samples::{self, Parts, exp_terms};

#[track_caller]
fn assert_breaks(f: FunctionRef, law: &str) {
    let report = check(&f);
    let name = format!("Function<{}>: {law}", f.about().name());
    assert!(report.failures().any(|outcome| outcome.name == name), "{name} should fail: {report}");
}

#[test]
fn every_built_in_function_keeps_them() {
    let suites = |on: &mut _| FunctionRef::built_in().for_each(|f| function(on, &f));
    laws::check(points().with_cases(8), suites).assert_holds();
}

#[test]
fn every_sample_keeps_them() {
    use samples::{circle, closed, exponentials, jump, kink, open, pole, scaled};
    let others = [scaled(), circle(), kink(), jump(), pole(), closed(), open()];
    for f in exponentials::<Selected>().into_iter().chain(others) {
        laws::check(points().with_cases(12), |on| function(on, &f)).assert_holds();
    }
}

#[test]
fn faulty_enclosures_are_caught() {
    let with = |enclose| Parts { enclose, ..Parts::new("f(x)") }.build();
    let midpoint =
        with(|pass, x| Ok(vec![series::exp(pass.context(), &x[0].center(), pass.prec())?]));
    assert_breaks(midpoint, "enclosure_holds_the_values");
    let unrounded = with(|pass, x| {
        let third = Ball::from(1).div(&Ball::from(3), pass.prec()).center();
        Ok(vec![x[0].add(&third, 1000)])
    });
    assert_breaks(unrounded, "enclosure_holds_the_values");
    let blurred = with(|_, x| Ok(vec![x[0].clone().widened(Magnitude::power_of_two(-53))]));
    assert_breaks(blurred, "enclosure_narrows");
}

#[test]
fn faulty_derivatives_are_caught() {
    let off = Smooth::new("f(x)", series::exp, |_, y| y + Real::ratio(1, 1_000_000));
    assert_breaks(off.build(), "mean_value_theorem");
    let f = Parts {
        derivative: |_| Derivative::Taylor,
        taylor: |pass, x, count| {
            let mut terms = exp_terms(pass, x, count)?;
            terms[5] = terms[4].clone();
            Ok(terms)
        },
        ..Parts::new("f(x)")
    };
    assert_breaks(f.build(), "taylors_theorem");
}

#[test]
fn a_faulty_exact_value_is_caught() {
    let f = Parts { exact: |x| (x.to_string() == "1/2").then(Real::e), ..Parts::new("f(x)") };
    assert_breaks(f.build(), "exact_values_agree");
}

#[test]
fn faulty_shapes_are_caught() {
    let claiming = |shape, enclose| Parts { shape, enclose, ..Parts::new("f(x)") }.build();
    let kink = claiming(|_| Shape::Smooth, |_, x| Ok(vec![x[0].abs()]));
    assert_breaks(kink, "shape_is_as_smooth_as_claimed");
    let slope = claiming(|_| Shape::Flat, |_, x| Ok(vec![x[0].clone()]));
    let pole = claiming(
        |_| Shape::Smooth,
        |pass, x| {
            let below = x[0].mul(&Ball::from(3), pass.prec()).sub(&Ball::from(1), pass.prec());
            Ok(vec![Ball::from(1).div(&below, pass.prec())])
        },
    );
    let jump = claiming(
        |_| Shape::Kinked,
        |_, x| Ok(vec![x[0].sign().map_or_else(Ball::whole, |sign| Ball::from(sign as i64))]),
    );
    for f in [slope, pole, jump] {
        assert_breaks(f, "shape_is_as_continuous_as_claimed");
    }
}

#[test]
fn a_faulty_range_definition_and_disk_are_caught() {
    struct Sine;

    impl Function<Selected> for Sine {
        fn about(&self) -> &About {
            &const { About::new("sine(x)") }
        }

        fn range(&self) -> Domain {
            Domain::from_to(0, 1)
        }

        fn enclose(
            &self,
            pass: &mut Pass,
            x: &Operands<Selected>,
        ) -> Result<Ball<Selected>, Fault> {
            Ok(series::sin(pass.context(), &x[0], pass.prec())?)
        }

        fn on_disk(
            &self,
            pass: &mut Pass,
            x: &Operands<Selected>,
        ) -> Result<Option<Ball<Selected>>, Fault> {
            self.enclose(pass, x).map(Some)
        }

        fn definition(&self, x: &[Real]) -> Option<Real> {
            Some((1 - x[0].cos().pow(2)).sqrt())
        }
    }
    let report = check(&FunctionRef::new(Sine));
    let broken = Vec::from_iter(report.failures().filter_map(|law| law.name.split(' ').nth(1)));
    assert_eq!(broken, ["range_holds_the_values", "definition_agrees", "schwarz_lemma_on_disk"]);
}
