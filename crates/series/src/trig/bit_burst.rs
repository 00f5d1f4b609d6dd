//! The cosine by the bit-burst method: a rotation for each piece of the argument.

use algebra::SemiRing;
use metric::Ball;
use ops::AppRationals;

use super::versine::{sine_from, taylor};
use crate::constants::product;
use crate::estimate::size_exponent;
use crate::exp::{Piece, cut};
use crate::splitting::{Hypergeometric, sum};
use crate::{Context, Result, div, sqrt};

/// Arguments are halved below `2^-FIRST_BIT`.
pub(super) const FIRST_BIT: i64 = 20;

/// `sin(x) / x`, given `-x²`. For `|x| <= 1`, each term is at most half the one before.
struct SineSeries<A>(A);

impl<A: AppRationals> Hypergeometric<A> for SineSeries<A> {
    fn argument(&self) -> A {
        self.0.clone()
    }

    fn ratio(&self, k: u64) -> (A::Int, A::Int) {
        (A::Int::one(), product([2 * k, 2 * k + 1]))
    }
}

/// The point `(cos + i sin) / scale` of the unit circle, with a positive scale.
struct Rotation<A> {
    cos: Ball<A>,
    sin: Ball<A>,
    scale: Ball<A>,
}

impl<A: AppRationals> Rotation<A> {
    fn by(cx: &Context, piece: &Piece<A>, prec: i64) -> Result<Self> {
        match piece {
            Piece::Slice(x) => {
                let inner = prec + size_exponent(x);
                let square =
                    cx.operation::<A::Int, _>(size_exponent(x) - x.lowest_bit(), || x.times(x))?;
                let series = sum(cx, &SineSeries(-square), inner)?;
                let (sin, scale) = (
                    cx.mul(&Ball::exact(x.clone()), &series.numerator, inner)?,
                    series.denominator,
                );
                // The slice is below pi/2, so its cosine is positive.
                let square = cx.mul(&scale, &scale, prec)?.sub(&cx.mul(&sin, &sin, inner)?, prec);
                Ok(Self { cos: sqrt(cx, &square, prec)?, sin, scale })
            }
            Piece::Rest(x) => {
                let inner = (prec + size_exponent(x.mid())).max(8);
                let versine = taylor(cx, x, inner)?;
                let sin = sine_from(cx, &versine, x.sign(), inner)?;
                Ok(Self { cos: Ball::from(1).sub(&versine, prec), sin, scale: Ball::from(1) })
            }
        }
    }

    /// The complex product, in three real ones.
    fn then(&self, cx: &Context, other: &Self, prec: i64) -> Result<Self> {
        let (cosines, sines) = cx.join(
            prec,
            || cx.mul(&self.cos, &other.cos, prec),
            || cx.mul(&self.sin, &other.sin, prec),
        )?;
        let sums =
            cx.mul(&self.cos.add(&self.sin, prec), &other.cos.add(&other.sin, prec), prec)?;
        Ok(Self {
            cos: cosines.sub(&sines, prec),
            sin: sums.sub(&cosines, prec).sub(&sines, prec),
            scale: cx.mul(&self.scale, &other.scale, prec)?,
        })
    }
}

/// Encloses `1 - cos(x)` for `0 < |x| <= 1/8`.
pub(super) fn versine<A: AppRationals>(cx: &Context, x: &A, prec: i64) -> Result<Ball<A>> {
    // Subtracting from 1 cancels twice the bits by which x is small.
    let prec = prec - 2 * size_exponent(x).max(-prec) + 16;
    let by_piece = |piece: &Piece<A>| Rotation::by(cx, piece, prec);
    let compose = |a: Rotation<A>, b: Rotation<A>| a.then(cx, &b, prec);
    let total = cx.reduce(prec, &cut(cx, x, 3, prec)?, &by_piece, &compose)?;
    div(cx, &total.scale.sub(&total.cos, prec), &total.scale, prec)
}
