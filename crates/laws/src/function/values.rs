//! Two balls that hold one value overlap.

use metric::Magnitude;
use ops::AppRationals;
use real::{Real, Shape};

use super::case::Case;
use super::trial::{FINE, Trial, is_undefined, reals};

/// A coarse enclosure on a ball meets the fine ones at its points and on a ball inside it.
pub fn enclosure_holds_the_values<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let centre = on.value(&case.centre)?;
    let ends = [-1, 1].into_iter().filter_map(|t| on.value(&case.point(&t.into())));
    let part = on.image(case.at_scale(case.scale - 3).balls(), FINE).map(|image| image.ball);
    let inner = Vec::from_iter(ends.chain(part).chain([centre.clone()]));
    let point = || case.centre.iter().cloned().map(metric::Ball::exact).collect();
    Some([24, 100].into_iter().all(|prec| {
        let holds = |balls, inner: &[_]| {
            on.image(balls, prec).is_none_or(|image| {
                image.undefined.is_none() && inner.iter().all(|ball| image.ball.overlaps(ball))
            })
        };
        holds(case.balls(), &inner) && holds(point(), std::slice::from_ref(&centre))
    }))
}

/// At a point, and on a tiny ball where it is smooth, a quarter of the bits at least are right.
pub fn enclosure_narrows<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let (tiny, outcome) = (case.at_scale(-FINE), on.outcome(&reals(&case.centre)));
    let is_smooth = on.shape(&tiny) <= Shape::Smooth;
    let Ok(value) = outcome else {
        return (is_smooth && !is_undefined(&outcome)).then_some(false);
    };
    let most = value.abs_lower().max(Magnitude::ONE) << (-FINE / 4);
    let is_narrow = || on.image(tiny.balls(), FINE).is_some_and(|y| y.ball.radius() <= most);
    Some(value.radius() <= most && (!is_smooth || is_narrow()))
}

pub fn range_holds_the_values<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let value = on.value(&case.centre)?;
    Some(
        on.f.range()
            .edges()
            .all(|edge| !edge.margin(&value, FINE).sign().is_some_and(|s| s.is_lt())),
    )
}

/// It has the same values, and is undefined at the same points.
pub fn definition_agrees<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    // The mirror image may be outside the domain.
    let mirrored = Vec::from_iter(case.centre.iter().map(|x| -x.clone()));
    Some(
        [&case.centre, &mirrored].into_iter().map(|point| reals(point)).all(|x| {
            on.f.definition(&x).is_none_or(|formula| case.of > 0 || agrees(on, &x, &formula))
        }),
    )
}

/// The operand `by` runs through the simple fractions, since few points have an exact value.
pub fn exact_values_agree<A: AppRationals>(on: &Trial<A>, case: &Case<A>) -> Option<bool> {
    let fractions =
        [1, 2, 3, 4, 6].into_iter().flat_map(|d| (-6..=6).map(move |n| Real::ratio(n, d)));
    let mut x = reals(&case.centre);
    let mut holds = is_exact_at(on, &x);
    if case.by < x.len() {
        for fraction in fractions {
            x[case.by] = fraction;
            holds &= is_exact_at(on, &x);
        }
    }
    Some(case.of > 0 || holds)
}

fn is_exact_at<A: AppRationals>(on: &Trial<A>, x: &[Real<A>]) -> bool {
    let Ok(ratios) = x.iter().map(Real::to_ratio).collect::<Result<Vec<_>, _>>() else {
        return true;
    };
    // The method may only be asked inside the domain.
    let is_inside = |(index, x): (usize, &Real<A>)| {
        let domain = on.f.domain(index);
        domain.edges().all(|edge| {
            x.compare(edge.at)
                .is_ok_and(|side| side == edge.inside || side.is_eq() && domain.is_closed())
        })
    };
    !x.iter().enumerate().all(is_inside)
        || on.f.exact(&Vec::from_iter(&ratios)).is_none_or(|formula| agrees(on, x, &formula))
}

fn agrees<A: AppRationals>(on: &Trial<A>, x: &[Real<A>], formula: &Real<A>) -> bool {
    match (on.outcome(x), on.evaluate(formula)) {
        (Ok(value), Ok(other)) => value.overlaps(&other),
        (Ok(_), failed) | (failed, Ok(_)) => !is_undefined(&failed),
        _ => true,
    }
}
