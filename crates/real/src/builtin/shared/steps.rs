//! Functions that go in steps, or have a kink.

use metric::{Ball, Magnitude};
use ops::AppRationals;

use crate::function::{Branch, Image, Shape, Switch};
use crate::pass::{Number, Pass};
use crate::{Error, Fault, Rounding};

/// Declares the function that rounds to an integer in one direction, with its usage and its help.
macro_rules! rounding {
    ($Function:ident, $Direction:ident, $usage:literal, $help:literal, $example:literal) => {
        pub(super) struct $Function;

        const _: () = {
            use metric::Ball;
            use ops::AppRationals;
            use series::{Context, Stopped};
            use $crate::builtin::shared::steps;
            use $crate::fault::Outcome;
            use $crate::function::*;
            use $crate::pass::{Number, Pass};
            use $crate::sets::Extent;

            const DIRECTION: $crate::Rounding = $crate::Rounding::$Direction;
            const ABOUT: About = About::new($usage)
                .help($help, $example)
                .elementary(Symbol::Unary(Unary::$Function))
                .costing(About::LINEAR)
                .integer_valued();

            impl<A: AppRationals> Function<A> for $Function {
                fn about(&self) -> &About {
                    &ABOUT
                }

                fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Outcome<Ball<A>> {
                    Ok(steps::image(DIRECTION, &x[0], pass.prec()).ball)
                }

                fn derivative(&self, _: &Partial<A>) -> Derivative<A> {
                    Derivative::Formula(0.into())
                }

                fn evaluate(
                    &self,
                    pass: &mut Pass,
                    x: &[&Number<A>],
                ) -> Outcome<Option<Number<A>>> {
                    steps::integer_part(pass, ABOUT.name(), DIRECTION, x[0]).map(Some)
                }

                fn image(&self, pass: &mut Pass, x: &Operands<A>) -> Outcome<Option<Image<A>>> {
                    Ok(Some(steps::image(DIRECTION, &x[0], pass.prec())))
                }

                fn extent(&self, _: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
                    Ok(x[0].rounded())
                }

                fn switch(&self, x: &Operands<A>) -> Option<Switch<A>> {
                    steps::switch(DIRECTION, &x[0])
                }

                fn cases(
                    &self,
                    pass: &Pass,
                    _: &Operands<A>,
                    y: &Ball<A>,
                ) -> Outcome<Vec<Ball<A>>> {
                    Ok(steps::levels(y, pass.prec()))
                }
            }
        };
    };
}
pub(crate) use rounding;

/// The shape of a continuous function that is analytic except at zero.
pub fn kink_at_zero<A: AppRationals>(x: &Ball<A>) -> Shape {
    if x.abs_lower().is_zero() { Shape::Kinked } else { Shape::Smooth }
}

/// A single number, rounded to an integer on behalf of `function`.
pub fn integer_part<A: AppRationals>(
    pass: &Pass,
    function: &str,
    rounding: Rounding,
    x: &Number<A>,
) -> Result<Number<A>, Fault> {
    match x {
        Number::Exact(x) => {
            Ok(Number::integer(rounding.quotient(pass.cx, x.numerator(), x.denominator())?.0))
        }
        Number::Ball(ball) if ball.is_exact() && ball.mid().lowest_bit() >= 0 => Ok(x.clone()),
        Number::Ball(ball) if ball.radius() > Magnitude::power_of_two(-3) => {
            Err(Fault::argument_imprecise(function, ball.radius() << 3))
        }
        Number::Ball(ball) if ball.abs_upper().exponent() > pass.max_bits() => {
            Err(Error::too_many_bits(ball.abs_upper().exponent(), pass.max_bits()).into())
        }
        Number::Ball(ball) => rounding.of_ball(ball).map(Number::integer).map_err(|_| {
            let point = if rounding == Rounding::Nearest { "a tie" } else { "an integer" };
            Fault::argument_near(function, point, ball.radius())
        }),
    }
}

fn of_point<A: AppRationals>(rounding: Rounding, x: &A) -> A {
    let floor = || A::from_scaled(x.floor_scaled(0), 0);
    match rounding {
        _ if x.lowest_bit() >= 0 => x.clone(),
        Rounding::Down => floor(),
        Rounding::TowardZero if x.sign().is_gt() => floor(),
        Rounding::Up | Rounding::TowardZero => floor() + A::one(),
        // A tie is within 1/2 of just one even integer.
        Rounding::Nearest if x.lowest_bit() == -1 => A::from_scaled(x.round_scaled(1), 1),
        Rounding::Nearest => A::from_scaled(x.round_scaled(0), 0),
    }
}

/// The ball between two points, which is a point if they are the same.
pub fn between<A: AppRationals>([low, high]: [A; 2], prec: i64) -> Ball<A> {
    if low == high { Ball::exact(low) } else { Ball::exact(low).hull(&Ball::exact(high), prec) }
}

/// A rounding on a range. Each is monotone.
pub fn image<A: AppRationals>(rounding: Rounding, x: &Ball<A>, prec: i64) -> Image<A> {
    let prec = prec + 64;
    let on = |x: &Ball<A>| Some(x.bounds(prec)?.each_ref().map(|end| of_point(rounding, end)));
    let Some(ends) = on(x) else { return Image::new(Ball::whole(), Shape::Jumpy) };
    // A jump at the very end of x shows on a ball that is a little wider.
    let margin = x.abs_upper().max(Magnitude::power_of_two(-prec)) << -prec;
    let is_steady = on(&x.clone().widened(margin)).is_some_and(|[low, high]| low == high);
    Image::new(between(ends, prec), if is_steady { Shape::Flat } else { Shape::Jumpy })
}

/// Jumps are 1 apart, so only the nearest to the midpoint can be in a narrow ball.
pub fn switch<A: AppRationals>(rounding: Rounding, x: &Ball<A>) -> Option<Switch<A>> {
    if x.is_exact() || x.radius() >= Magnitude::power_of_two(-2) {
        return None;
    }
    let jump = match rounding {
        Rounding::Nearest => A::from_scaled(x.mid().floor_scaled(0), 0) + (A::one() << -1),
        _ => A::from_scaled(x.mid().round_scaled(0), 0),
    };
    let quarter = A::one() << -2;
    let sides = [jump.minus(&quarter), jump.plus(&quarter)];
    let sides = sides.map(|x| Branch::Constant(of_point(rounding, &x)));
    Some(Switch { level: Branch::Constant(jump), sides })
}

/// The integers in a ball, if there are two or three.
pub fn levels<A: AppRationals>(values: &Ball<A>, prec: i64) -> Vec<Ball<A>> {
    if values.is_exact()
        || values.radius() > Magnitude::ONE
        || values.abs_upper().exponent() >= prec
    {
        return Vec::new();
    }
    let middle = Ball::integer(values.mid().floor_scaled(0));
    let levels = (-1..=1).map(|n| middle.add(&Ball::from(n), prec + 64));
    levels.filter(|level| level.overlaps(values)).collect()
}
