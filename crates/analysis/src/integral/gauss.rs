//! Gauss-Legendre quadrature of one piece, with a proven error.
//!
//! Map the piece to `[-1, 1]`. If `f` is analytic and within `M` of a constant inside the ellipse
//! with foci `±1` whose semi-axes add up to `ρ`, its Chebyshev coefficients are at most `2M ρ^-k`.
//! A rule with `n` nodes integrates `T_k` exactly for `k < 2n` and for odd `k`. For the others it
//! errs by at most `2 + 2/3`, as its weights are positive and add up to 2. So its error is at most
//! `(16/3) M ρ^-2n / (1 - ρ^-2)`, which is below `6 M ρ^-2n` for `ρ >= 7/2`.
//!
//! A function with no rule for disks goes by its Taylor coefficient `c` of order `2n` instead. On a
//! piece of radius `h` the error is `(2h)^(2n + 1) c(ξ) / ((2n + 1) C(2n, n)²)` for some `ξ` in it,
//! and `C(2n, n)² >= 16^n / 4n`, so it is at most `4 h (h/2)^2n max |c|`.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{Fault, Pass};

use super::legendre;
use crate::enclose::{Jet, Values, bound_on_disk};
use crate::interval::Interval;
use crate::tape::Tape;

/// A rule's degree, and a bound on its error.
struct Plan {
    degree: u64,
    error: Magnitude,
}

/// The highest degree. Nodes cost the square of the degree, and twice the degree saves more than
/// half the pieces; for elementary functions the two balance near an eighth of the precision.
fn most_degree(prec: i64) -> u64 {
    48 + prec as u64 / 8
}

/// The least of 2, 4, 6, 8, 12, 16, 24, ... that is at least `wanted`, so that rules are reused.
fn standard_degree(wanted: u64) -> u64 {
    let power = wanted.max(2).next_power_of_two();
    if power >= 8 && wanted <= power / 4 * 3 { power / 4 * 3 } else { power }
}

/// The integral of a function that is smooth on `piece`, if a rule has an error within `tolerance`.
pub(super) fn integrate<A: AppRationals>(
    pass: &Pass,
    tape: &Tape<A>,
    piece: &Interval<A>,
    values: &Values<A>,
    tolerance: Magnitude,
) -> Result<Option<Ball<A>>, Fault> {
    let Some(plan) = plan(pass, piece, values, tolerance)? else {
        return Ok(None);
    };
    // A small part needs few bits, unless the function turns out to lose some.
    let most = piece.prec(pass) + 16;
    let size = values.value().abs_upper();
    let needed = (size * piece.width() / tolerance).exponent().max(0) + piece.shared_bits();
    let mut prec = most.min(needed + 32);
    loop {
        let sum = apply(pass, tape, piece, plan.degree, prec)?;
        let short = (sum.radius() / tolerance).exponent();
        if short <= 8 || prec >= most {
            return Ok(sum.is_finite().then(|| sum.widened(plan.error)));
        }
        prec = most.min(prec + short.max(prec / 2));
    }
}

/// Tries larger and larger disks, for as long as the degree that they call for falls.
fn plan<A: AppRationals>(
    pass: &Pass,
    piece: &Interval<A>,
    values: &Values<A>,
    tolerance: Magnitude,
) -> Result<Option<Plan>, Fault> {
    let (ball, prec) = (piece.ball(), piece.prec(pass));
    let (mut best, mut least, mut doublings) = (None, f64::INFINITY, 1);
    while least > 2.0 {
        let disk = Ball::new(ball.mid().clone(), ball.radius() << doublings);
        let Some(bound) = bound_on_disk(pass, values, &disk, prec)? else {
            return plan_by_terms(pass, values, ball.radius(), tolerance);
        };
        // With s = 2^doublings and ρ = 2s - 1/s, the long semi-axis (ρ + 1/ρ) / 2 is at most s.
        let rho =
            Magnitude::power_of_two(doublings + 1).sub_down(Magnitude::power_of_two(-doublings));
        let factor = Magnitude::from(6) * bound * ball.radius();
        let wanted = (factor / tolerance).log2() / (2.0 * rho.log2());
        if !bound.is_finite() || wanted >= least {
            break;
        }
        least = wanted;
        let degree = standard_degree(wanted.clamp(0.0, 1e9).ceil() as u64);
        if degree <= most_degree(pass.prec()) {
            let error = factor * (Magnitude::ONE / rho).pow(2 * degree);
            best = Some(Plan { degree, error });
        }
        doublings += 1 + doublings / 4;
    }
    Ok(best)
}

/// Tries higher and higher degrees, for as long as their errors fall.
fn plan_by_terms<A: AppRationals>(
    pass: &Pass,
    values: &Values<A>,
    radius: Magnitude,
    tolerance: Magnitude,
) -> Result<Option<Plan>, Fault> {
    let (mut jet, mut degree, mut last) = (Jet::new(values.clone(), 64), 2, Magnitude::INFINITY);
    while degree <= most_degree(pass.prec()) {
        jet.reach(pass, 2 * degree as usize)?;
        let size = jet.coefficient(2 * degree as usize).abs_upper();
        let error = (size * radius * (radius << -1).pow(2 * degree)) << 2;
        if error <= tolerance {
            return Ok(Some(Plan { degree, error }));
        } else if error >= last {
            break;
        }
        (degree, last) = (standard_degree(degree + 1), error);
    }
    Ok(None)
}

fn apply<A: AppRationals>(
    pass: &Pass,
    tape: &Tape<A>,
    piece: &Interval<A>,
    degree: u64,
    prec: i64,
) -> Result<Ball<A>, Fault> {
    let cx = pass.context();
    let (middle, half) = (Ball::exact(piece.middle()), Ball::exact(piece.length() << -1));
    let rule =
        legendre::rule::<A>(pass, degree, (prec - piece.shared_bits()).min(pass.prec() + 32))?;
    let mut sum = Ball::from(0);
    for (node, weight) in &rule.pairs {
        let offset = node.mul(&half, prec);
        let at = |x: Ball<A>| Values::new(pass, tape, &[x], prec);
        let (left, right) = (at(middle.sub(&offset, prec))?, at(middle.add(&offset, prec))?);
        sum = sum.add(&cx.mul(&left.value().add(right.value(), prec), weight, prec)?, prec);
    }
    Ok(sum.mul(&half, prec))
}
