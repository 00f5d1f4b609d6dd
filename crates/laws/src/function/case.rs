//! Where a function is tried.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use proptest::prelude::*;
use real::{Domain, FunctionRef};

/// Enough bits for the sum of a point and a step to be exact.
const EXACT: i64 = 1 << 20;

/// A point of the domain, and a direction from it.
#[derive(Clone, Debug)]
pub struct Case<A> {
    pub centre: Vec<A>,
    /// Each is from -1 to 1.
    pub direction: Vec<A>,
    /// The operand that varies, in a law where only one does.
    pub by: usize,
    /// The result that is looked at.
    pub of: usize,
    /// The exponent of the radius of a ball around the centre.
    pub scale: i64,
}

pub fn cases<A: AppRationals>(
    f: &FunctionRef<A>,
    point: BoxedStrategy<A>,
) -> BoxedStrategy<Case<A>> {
    let (operands, results) = (f.about().operands(), f.about().results());
    let operand = |domain: Domain| point.clone().prop_map(move |x| moved_into(domain, x));
    let centre = Vec::from_iter((0..operands).map(|index| operand(f.domain(index))));
    let eighths = prop_oneof![Just(8), Just(-8), 1..8_i64, -7..0_i64];
    let direction = vec![eighths.prop_map(|n| A::from(n) << -3); operands];
    let scale = prop_oneof![-2..=3_i64, -40..-2_i64];
    (centre, direction, 0..operands.max(1), 0..results.max(1), scale)
        .prop_map(|(centre, direction, by, of, scale)| Case { centre, direction, by, of, scale })
        .boxed()
}

/// `x` if it is in the domain or on its edge. Otherwise its mirror image in the edge, drawn toward
/// that until it is inside the other one too.
fn moved_into<A: AppRationals>(domain: Domain, x: A) -> A {
    let passed = |x: &A| {
        let x = Ball::exact(x.clone());
        domain.edges().find(|edge| !edge.margin(&x, EXACT).is_nonnegative())
    };
    let Some(edge) = passed(&x) else { return x };
    let mirrored = |halvings: i64| A::from(edge.at) + ((A::from(edge.at) - x.clone()) << -halvings);
    (0..64).map(mirrored).find(|x| passed(x).is_none()).unwrap_or_else(|| A::from(edge.at))
}

impl<A: AppRationals> Case<A> {
    /// The point `t * 2^scale` along the direction.
    pub fn point(&self, t: &A) -> Vec<A> {
        let moved = |(x, step): (&A, &A)| x.plus(&(step.times(t) << self.scale));
        self.centre.iter().zip(&self.direction).map(moved).collect()
    }

    /// Balls that hold the points from `t = -1` to `t = 1`.
    pub fn balls(&self) -> Vec<Ball<A>> {
        let ball = |(x, step): (&A, &A)| Ball::new(x.clone(), Magnitude::above(step) << self.scale);
        self.centre.iter().zip(&self.direction).map(ball).collect()
    }

    /// The same case, where only the operand `by` varies.
    pub fn along_one(&self) -> Self {
        let kept =
            |(index, step): (usize, &A)| if index == self.by { step.clone() } else { A::zero() };
        Self { direction: self.direction.iter().enumerate().map(kept).collect(), ..self.clone() }
    }

    pub fn at_scale(&self, scale: i64) -> Self {
        Self { scale, ..self.clone() }
    }
}
