//! Rounding to an integer.

use std::cmp::Ordering;

use algebra::SemiRing;
use metric::Ball;
use ops::{AppRationals, BigInteger};
use series::internal::div_rem_floor;
use series::{Context, Stopped};

/// Which way to round.
///
/// ```
/// # use exact_real::*;
/// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
/// let rounded = |way| Real::ratio(-5, 2).digits(Format::places(0).rounding(way));
/// assert_eq!(rounded(Rounding::Nearest)?.to_string(), "-2");
/// assert_eq!(rounded(Rounding::Down)?.to_string(), "-3");
/// # Ok::<(), exact_real::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// To the nearest, with a tie going to an even last digit.
    #[default]
    Nearest,
    /// Toward minus infinity.
    Down,
    /// Toward plus infinity.
    Up,
    /// Toward zero.
    TowardZero,
}

impl Rounding {
    /// `numerator / denominator` rounded, and whether it was an integer. The denominator is
    /// positive.
    pub(crate) fn quotient<Z: BigInteger>(
        self,
        cx: &Context,
        numerator: &Z,
        denominator: &Z,
    ) -> Result<(Z, bool), Stopped> {
        let (floor, remainder) = div_rem_floor(cx, numerator, denominator)?;
        let up = match self {
            _ if remainder.is_zero() => return Ok((floor, true)),
            Self::Nearest => match remainder.shifted(1).cmp(denominator) {
                Ordering::Equal => floor.word_at(0) & 1 == 1,
                side => side.is_gt(),
            },
            Self::Down => false,
            Self::Up => true,
            Self::TowardZero => numerator.sign().is_lt(),
        };
        Ok((if up { floor + Z::one() } else { floor }, false))
    }

    /// What all points of a ball of radius at most 1/8 round to. If the ball reaches a point where
    /// the result jumps, the error is twice that point.
    pub(crate) fn of_ball<A: AppRationals>(self, x: &Ball<A>) -> Result<A::Int, A::Int> {
        let one = A::Int::one();
        let (floor, nearest) = (x.mid().floor_scaled(0), x.mid().round_scaled(0));
        // Other jumps are at least 1/2 from the midpoint.
        let jump = if self == Self::Nearest { floor.shifted(1) + &one } else { nearest.shifted(1) };
        if x.contains(&A::from_scaled(jump.clone(), -1))
            && !(self == Self::TowardZero && jump.is_zero())
        {
            return Err(jump);
        }
        Ok(match self {
            Self::Nearest => nearest,
            Self::Down => floor,
            Self::TowardZero if x.mid().sign().is_ge() => floor,
            Self::Up | Self::TowardZero => floor + one,
        })
    }

    /// Whether the size of a number goes up, if it lies strictly between two results and not on a
    /// tie.
    pub(super) fn grows(self, negative: bool, above_half: bool) -> bool {
        match self {
            Self::Nearest => above_half,
            Self::Down => negative,
            Self::Up => !negative,
            Self::TowardZero => false,
        }
    }
}
