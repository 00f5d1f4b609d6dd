//! A search for a jump, a pole or a kink where a function says that it has none.
//!
//! An interval is halved again and again, toward where the function is roughest. Roughness that
//! does not die away counts as a fault, so a function that is steep on a scale of `2^-HALVINGS`
//! fails too.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::Shape;

use super::case::Case;
use super::trial::{FINE, Trial, is_undefined, reals};

const HALVINGS: i64 = 80;
/// Roughness has died away once it has fallen by this many bits.
const FALL: i64 = 6;

/// Differences vanish, and a flat function has none.
pub fn is_continuous<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let case = widened(case);
    let ends = [-1, 0, 1].map(|t| on.outcome(&reals(&case.point(&t.into()))));
    let change =
        |[a, b, c]: [&Ball<A>; 3], _| b.sub(a, FINE).abs_lower().max(c.sub(b, FINE).abs_lower());
    Some(match (on.shape(&case), &ends) {
        (Shape::Singular, _) => true,
        _ if ends.iter().any(is_undefined) => false,
        (Shape::Flat, [Ok(a), Ok(b), Ok(c)]) => change([a, b, c], 0).is_zero(),
        (Shape::Smooth | Shape::Kinked, _) => dies_away(on, &case, change).unwrap_or(true),
        _ => true,
    })
}

/// The change of slope vanishes. Across a kink it stays.
pub fn is_smooth<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let case = widened(case);
    let bend = |[a, b, c]: [&Ball<A>; 3], halvings: i64| {
        c.sub(b, FINE).sub(&b.sub(a, FINE), FINE).abs_lower() << halvings
    };
    Some(on.shape(&case) != Shape::Smooth || dies_away(on, &case, bend).unwrap_or(true))
}

/// A narrow ball would seldom hold a bad point.
fn widened<A: AppRationals>(case: &Case<A>) -> Case<A> {
    case.at_scale(case.scale.rem_euclid(4) - 1)
}

/// `roughness` takes the values at the ends and the middle of an interval, and its depth.
fn dies_away<A: AppRationals>(
    on: &Trial<A>,
    case: &Case<A>,
    roughness: impl Fn([&Ball<A>; 3], i64) -> Magnitude,
) -> Option<bool> {
    let at = |t: &A| on.value(&case.point(t));
    let (mut middle, mut most) = (A::zero(), Magnitude::ZERO);
    let mut values = [at(&-A::one())?, at(&middle)?, at(&A::one())?];
    for depth in 1..=HALVINGS {
        let (step, [a, c, e]) = (A::one() << -depth, values);
        let (b, d) = (at(&middle.minus(&step))?, at(&middle.plus(&step))?);
        // Three halves that overlap, so that a bad point is well inside one of them.
        let halves = [(-1, [&a, &b, &c]), (0, [&b, &c, &d]), (1, [&c, &d, &e])];
        let (side, half) = halves.into_iter().max_by_key(|&(_, half)| roughness(half, depth))?;
        let rough = roughness(half, depth);
        most = most.max(rough);
        if rough <= most << -FALL {
            return Some(true);
        }
        (middle, values) = (middle + A::from(side) * step, half.map(Ball::clone));
    }
    Some(false)
}
