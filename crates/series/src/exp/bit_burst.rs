//! `exp` by Brent's bit-burst method: the argument is cut into ever longer and smaller slices,
//! and each is summed by binary splitting.

use algebra::SemiRing;
use metric::Ball;
use ops::AppRationals;

use super::taylor;
use crate::estimate::size_exponent;
use crate::splitting::{Fraction, Hypergeometric, sum};
use crate::{Context, Result};

/// Arguments are halved below `2^-FIRST_BIT`.
pub(super) const FIRST_BIT: i64 = 20;

/// `Σ x^k / k!`. For `|x| <= 1`, each term from term 1 on is at most half the one before.
pub(crate) struct ExpSeries<A>(pub A);

impl<A: AppRationals> Hypergeometric<A> for ExpSeries<A> {
    fn argument(&self) -> A {
        self.0.clone()
    }

    fn ratio(&self, k: u64) -> (A::Int, A::Int) {
        (A::Int::one(), k.into())
    }
}

/// A part of an argument, with the method that suits it.
pub(crate) enum Piece<A> {
    /// Short for its size, so binary splitting suits it.
    Slice(A),
    /// So small that few terms are left, so rectangular splitting suits it.
    Rest(Ball<A>),
}

/// Cuts `x`, with `|x| <= 1/8`, into pieces no larger that add up to it, and into at least one.
/// A slice that starts at `2^-r` ends at `2^-(growth * r)`.
pub(crate) fn cut<A: AppRationals>(
    cx: &Context,
    x: &A,
    growth: i64,
    prec: i64,
) -> Result<Vec<Piece<A>>> {
    let last_start = prec / cx.thresholds.burst_tail_terms;
    let (mut pieces, mut rest) = (Vec::new(), x.clone());
    while rest.sign().is_ne() && -size_exponent(&rest) < last_start {
        cx.check_before_copy(&rest)?;
        let end = size_exponent(&rest) * growth;
        let slice = A::from_scaled(rest.floor_scaled(end), end);
        rest = rest - &slice;
        pieces.push(Piece::Slice(slice));
    }
    if rest.sign().is_ne() || pieces.is_empty() {
        pieces.push(Piece::Rest(Ball::exact(rest)));
    }
    Ok(pieces)
}

/// Encloses `exp(x)` for `|x| <= 1/8`, as the product over its pieces, with one division.
pub(super) fn exp<A: AppRationals>(cx: &Context, x: &A, prec: i64) -> Result<Ball<A>> {
    let prec = prec + 8;
    let of_piece = |piece: &Piece<A>| match piece {
        Piece::Slice(slice) => sum(cx, &ExpSeries(slice.clone()), prec),
        Piece::Rest(rest) => {
            Ok(Fraction { numerator: taylor::exp(cx, rest, prec)?, denominator: 1.into() })
        }
    };
    let product = |a: Fraction<A>, b: Fraction<A>| {
        Ok(Fraction {
            numerator: cx.mul(&a.numerator, &b.numerator, prec)?,
            denominator: cx.mul(&a.denominator, &b.denominator, prec)?,
        })
    };
    cx.reduce(prec, &cut(cx, x, 2, prec)?, &of_piece, &product)?.value(cx, prec)
}
