//! What a function says of its derivatives bounds how its values change.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{Derivative, Shape};

use super::case::Case;
use super::trial::{FINE, Trial, computed, reals};

/// The highest order of a Taylor coefficient that is checked.
const ORDER: usize = 8;

/// `f(x + h) - f(x) = h f'(ξ)`, for some `ξ` between.
pub fn mean_value_theorem<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let case = case.along_one();
    let anywhere = |ball: Ball<A>| computed(move |_| ball.clone());
    let x = Vec::from_iter(case.balls().into_iter().map(anywhere));
    let Derivative::Formula(slope) = on.derivative(&x, &case) else { return Some(true) };
    let Some((h, start, end)) = step(on, &case) else { return Some(true) };
    Some(match on.evaluate(&slope) {
        Ok(slope) => end.sub(&start, FINE).overlaps(&slope.mul(&h, FINE)),
        // An operand that is held fixed at zero, say, may leave a formula with no value.
        Err(_) => true,
    })
}

/// `f(x + h) = c_0(x) + ... + c_(n-1)(x) h^(n-1) + c_n(ξ) h^n`, for some `ξ` between.
pub fn taylors_theorem<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let case = case.along_one();
    let Derivative::Taylor = on.derivative(&reals(&case.centre), &case) else { return Some(true) };
    let Some((h, _, end)) = step(on, &case) else { return Some(true) };
    let terms = |balls| {
        let found = on.f.taylor(&mut on.pass.beside(FINE), &on.operands(balls), case.by, ORDER + 1);
        found.unwrap_or_default()
    };
    let at_centre = terms(case.centre.iter().cloned().map(Ball::exact).collect());
    let (mut sum, mut power) = (Ball::from(0), Ball::from(1));
    Some(at_centre.iter().zip(terms(case.balls())).all(|(term, between)| {
        let holds = sum.add(&between.mul(&power, FINE), FINE).overlaps(&end);
        (sum, power) = (sum.add(&term.mul(&power, FINE), FINE), power.mul(&h, FINE));
        holds
    }))
}

/// If `g` maps the unit disk into one of radius `R`, then `|g(t) - g(0)| <= 2R|t|`. An enclosure
/// that is right only on the real line breaks this on a wide disk.
pub fn schwarz_lemma<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let image = on.image(case.balls(), FINE).filter(|image| image.shape <= Shape::Smooth);
    let Some(image) = image else { return Some(true) };
    let mut x = on.operands(case.balls());
    x.on_line = Some(&image.ball);
    let Ok(Some(disk)) = on.f.on_disk(&mut on.pass.beside(FINE), &x) else { return Some(true) };
    let start = on.value(&case.centre)?;
    Some([0, -4].into_iter().all(|shift| {
        on.value(&case.point(&(A::one() << shift))).is_none_or(|end| {
            let most: Magnitude = disk.radius() << (1 + shift);
            disk.overlaps(&end) && end.sub(&start, FINE).abs_lower() <= most
        })
    }))
}

/// The step in the operand `by` and the values at its ends, if the function is smooth along it.
fn step<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<(Ball<A>, Ball<A>, Ball<A>)> {
    let h = Ball::exact(case.direction[case.by].clone() << case.scale);
    (on.shape(case) <= Shape::Smooth).then_some(())?;
    Some((h, on.value(&case.centre)?, on.value(&case.point(&A::one()))?))
}
