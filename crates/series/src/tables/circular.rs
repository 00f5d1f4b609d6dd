//! `sin` and `cos` from a table of rotations.

use algebra::SemiRing;
use metric::Ball;
use ops::{AppRationals, BigInteger};

use super::{Table, ball, entry};
use crate::estimate::size_exponent;
use crate::newton::fixed_sqrt;
use crate::rectangular::fixed_sum;
use crate::{Context, Result};

const LEVELS: i64 = 3;
/// The bits after the point that the table covers. An angle with no more needs no series.
pub(crate) const ANGLE_BITS: i64 = 8 * LEVELS;
/// Results this many bits below 1 are left to the general method, which keeps their accuracy.
const SMALL_BITS: i64 = 10;
/// From this precision a square root is cheaper than a second series.
const ROOT_BITS: i64 = 600;

/// A cosine and a sine.
type Point<Z> = [Z; 2];

type Rotations<Z> = Table<Z, Point<Z>>;

fn build<A: AppRationals>(cx: &Context, bits: i64) -> Result<Option<Rotations<A::Int>>> {
    let prec = bits + 32;
    let mut levels = Vec::new();
    for level in 1..=LEVELS {
        let (s, c) = crate::sin_cos(cx, &(Ball::<A>::from(1) << (-8 * level)), prec)?;
        let turn = |[cos, sin]: &Point<Ball<A>>| {
            Some([
                cos.mul(&c, prec).sub(&sin.mul(&s, prec), prec),
                sin.mul(&c, prec).add(&cos.mul(&s, prec), prec),
            ])
        };
        // The first level reaches pi/2, which is below 403/256.
        let points = std::iter::successors(Some([Ball::from(1), Ball::from(0)]), turn)
            .take(if level == 1 { 403 } else { 256 });
        levels.push(
            points
                .map(|[cos, sin]| Some([entry(&cos, bits)?, entry(&sin, bits)?]))
                .collect::<Option<Vec<_>>>(),
        );
    }
    let period = entry(&(crate::pi::<A>(cx, prec)? << -1), bits);
    Ok(period.zip(levels.into_iter().collect()).map(|(period, levels)| Table {
        bits,
        period,
        levels,
    }))
}

/// Encloses `sin(x)` and `cos(x)`.
pub(crate) fn sin_cos<A: AppRationals>(
    cx: &Context,
    x: &A,
    prec: i64,
) -> Result<Option<(Ball<A>, Ball<A>)>> {
    let (w, size) = (prec.max(ANGLE_BITS) + SMALL_BITS + 12, size_exponent(x));
    if size <= -SMALL_BITS {
        return Ok(None);
    }
    let Some(table) = Table::get(cx, w + size.max(0) + 4, build::<A>)? else {
        return Ok(None);
    };
    let (quarter_turns, t) = table.reduce(x, size.max(0), w);
    let digits = t.word_at(w - ANGLE_BITS);
    if !(1 << (ANGLE_BITS - SMALL_BITS)..=402 << (ANGLE_BITS - 8)).contains(&digits) {
        return Ok(None);
    }
    // Errors are distances in the plane, which a rotation keeps. Each adds under 3 units from its
    // entry and under 3 from its four products, with room for second-order terms. t brings 2.
    let (small, error) = small_angle(cx, &t.low_bits(w - ANGLE_BITS), w)?;
    let [cos, sin] = table.select(digits).fold(small, |[cos, sin], [c, s]| {
        let times = |a: &A::Int, b: &A::Int| a.mul_shr(b, table.bits, 1);
        [times(&cos, c) - times(&sin, s), times(&sin, c) + times(&cos, s)]
    });
    let [cos, sin] = [cos, sin].map(|value| ball(value, error + 6 * LEVELS as u64 + 2, -w));
    Ok(Some(crate::trig::turned(sin, cos, quarter_turns.low_bits(2).word_at(0))))
}

/// The point at an angle in `[0, 2^-ANGLE_BITS)`, and a bound on its error.
fn small_angle<Z: BigInteger>(cx: &Context, t: &Z, w: i64) -> Result<(Point<Z>, u64)> {
    let one = <Z as SemiRing>::one().shifted(w);
    if t.is_zero() {
        return Ok(([one, Z::zero()], 0));
    }
    // A unit of error in the square moves either series by at most 2.
    let square = -t.mul_shr(t, w, 1);
    let (series, sin_error) = fixed_sum(cx, square.clone(), w, |k| (1, 2 * k * (2 * k + 1)))?;
    let (sin, sin_error) =
        (t.mul_shr(&series, w, 1), (sin_error + 2).div_ceil(1 << ANGLE_BITS) + 1);
    if w < ROOT_BITS {
        let (cos, cos_error) = fixed_sum(cx, square, w, |k| (1, 2 * k * (2 * k - 1)))?;
        return Ok(([cos, sin], sin_error + cos_error + 2));
    }
    // Two units less keep the square below 1. It errs by under 4 units, the root by 2 + 2.
    let square = one - sin.mul_shr(&sin, w, 1) - Z::from(2_u64);
    Ok(([fixed_sqrt(cx, &square, w, w)?, sin], sin_error + 4))
}
