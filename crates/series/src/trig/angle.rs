//! Angles as a count of quarter turns and a rest.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::versine::{reduced_bits, sine_from, small_sine, versine};
use crate::constants::known_pi;
use crate::estimate::size_exponent;
use crate::{Context, Result, div, pi};

/// The angle `quarter_turns * pi / 2 + rest`, and the precision wanted of its functions.
pub(super) struct Angle<A> {
    quarter_turns: u64,
    rest: Ball<A>,
    /// The sign of `sin(rest)`, unless it may be zero.
    sine_sign: Option<Ordering>,
    /// `pi / 2`, if the reduction used it.
    quarter: Option<Ball<A>>,
    prec: i64,
}

/// Doubling back from below `2^UNREDUCED_TOP` costs less than computing `pi`.
const UNREDUCED_TOP: i64 = 16;

impl<A: AppRationals> Angle<A> {
    /// The midpoint of `x` as an angle.
    pub fn reduce(cx: &Context, x: &Ball<A>, prec: i64) -> Result<Self> {
        let size = size_exponent(x.mid());
        let unreduced = |sine_sign: Option<Ordering>, prec: i64| Self {
            quarter_turns: 0,
            rest: x.center(),
            sine_sign,
            quarter: None,
            prec,
        };
        if size <= 0 {
            return Ok(unreduced(Some(x.mid().sign()), prec));
        }
        let working = prec + size + 8;
        let known = known_pi(working).filter(|_| prec < cx.thresholds.known_pi);
        if known.is_none() && size <= UNREDUCED_TOP && prec >= cx.thresholds.avoid_pi {
            let (sin, cos) = Self::by_pi(cx, x, pi(cx, 128)?, 100, 128)?.sin_cos(cx)?;
            // A sine taken from its versine loses twice the bits by which it is small, and each
            // doubling of an angle beyond 1 may widen a ball twelvefold.
            let smallness = -sin.abs_lower().min(cos.abs_lower()).exponent();
            if smallness < 32 {
                return Ok(unreduced(sin.sign(), prec + 2 * smallness.max(0) + 4 * size));
            }
        }
        let half_turn = known.map_or_else(|| pi(cx, working), Ok)?;
        Self::by_pi(cx, x, half_turn, prec, working)
    }

    /// Takes off a multiple of `pi / 2`. Any would be right; the nearest leaves the least.
    fn by_pi(
        cx: &Context,
        x: &Ball<A>,
        half_turn: Ball<A>,
        prec: i64,
        working: i64,
    ) -> Result<Self> {
        let (x, quarter) = (x.center(), half_turn << -1);
        let rough = size_exponent(x.mid()) + 16;
        let turns =
            div(cx, &x.rounded(rough), &quarter.rounded(rough), rough)?.mid().round_scaled(0);
        let quarter_turns = turns.low_bits(2).word_at(0);
        let rest = x.sub(&cx.mul(&quarter, &Ball::integer(turns), working)?, working);
        // The sine has the sign of its argument below pi.
        let sine_sign = rest.sign().filter(|_| rest.abs_upper() < Magnitude::from(3));
        Ok(Self { quarter_turns, rest, sine_sign, quarter: Some(quarter), prec })
    }

    pub fn turned(self, quarter_turns: u64) -> Self {
        Self { quarter_turns: self.quarter_turns + quarter_turns, ..self }
    }

    pub fn sin(self, cx: &Context) -> Result<Ball<A>> {
        let (one, prec) = (Ball::from(1), self.prec);
        let value = match &self.quarter {
            _ if self.quarter_turns % 2 == 1 => one.sub(&versine(cx, &self.rest, prec)?, prec),
            // sin|t| = cos(|t| - pi/2) spares a square root, and cancels at most five bits.
            Some(quarter) if self.rest.abs_lower() > Magnitude::power_of_two(-4) => {
                let complement = self.rest.abs().sub(quarter, prec + 8);
                let size = one.sub(&versine(cx, &complement, prec + 8)?, prec);
                if self.rest.mid().sign().is_lt() { -size } else { size }
            }
            _ if self.rest.abs_upper().exponent() < -reduced_bits(prec)
                && prec < cx.thresholds.trig_burst =>
            {
                small_sine(cx, &self.rest, prec)?
            }
            _ => sine_from(cx, &versine(cx, &self.rest, prec)?, self.sine_sign, prec)?,
        };
        Ok(if self.quarter_turns % 4 >= 2 { -value } else { value })
    }

    pub fn sin_cos(self, cx: &Context) -> Result<(Ball<A>, Ball<A>)> {
        let versine = versine(cx, &self.rest, self.prec)?;
        let sin = sine_from(cx, &versine, self.sine_sign, self.prec)?;
        let cos = Ball::from(1).sub(&versine, self.prec);
        Ok(super::turned(sin, cos, self.quarter_turns))
    }
}
