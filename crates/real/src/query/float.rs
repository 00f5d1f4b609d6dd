//! Correctly rounded conversion to hardware floats.

use ops::{AppRationals, BigInteger};
use series::internal::div_rem_floor;

use super::Query;
use crate::eval::{Effort, Verdict};
use crate::pass::{Number, Pass};
use crate::{Error, Ratio};

/// An IEEE 754 binary format.
#[derive(Clone, Copy)]
struct Layout {
    /// Significant bits, the implicit one among them.
    bits: i64,
    /// The exponent of the least subnormal.
    least: i64,
    /// The bit pattern of infinity.
    infinity: i64,
}

const DOUBLE: Layout = Layout { bits: 53, least: -1074, infinity: 0x7ff << 52 };
const SINGLE: Layout = Layout { bits: 24, least: -149, infinity: 0xff << 23 };

/// A float as a sign and the bit pattern of its size, which counts the floats from zero.
#[derive(Clone, Copy)]
struct Float {
    negative: bool,
    pattern: i64,
}

impl<A: AppRationals> Query<'_, A> {
    /// The nearest `f64`, with a tie going to even. Values out of range give an infinity or a
    /// zero, which is negative only if the value is proven to be.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!((Real::ratio(1, 10) + Real::ratio(2, 10)).to_f64()?, 0.3);
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also if the value cannot be told from a tie.
    pub fn to_f64(&self) -> Result<f64, Error> {
        let Float { negative, pattern } = self.nearest(DOUBLE)?;
        Ok(f64::from_bits(u64::from(negative) << 63 | pattern as u64))
    }

    /// The nearest `f32`, rounded once, and otherwise like [`to_f64`](Self::to_f64).
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::pi().to_f32()?, std::f32::consts::PI);
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    pub fn to_f32(&self) -> Result<f32, Error> {
        let Float { negative, pattern } = self.nearest(SINGLE)?;
        Ok(f32::from_bits(u32::from(negative) << 31 | pattern as u32))
    }

    fn nearest(&self, layout: Layout) -> Result<Float, Error> {
        compiled!(fn(&Query<A>, Layout) -> Result<Float, Error> = |query, layout| query.find_nearest(layout))(
            self, layout,
        )
    }

    fn find_nearest(&self, layout: Layout) -> Result<Float, Error> {
        let judge = |pass: &mut Pass, x: &Number<A>| {
            let ball = match x {
                Number::Ball(ball) => ball,
                Number::Exact(x) => {
                    // A quotient of over 60 bits, made odd if inexact, rounds as the fraction does.
                    let shift = 64 + x.denominator().bit_len() - x.numerator().bit_len();
                    let (above, below) = (
                        x.numerator().shifted(shift.max(0)),
                        x.denominator().shifted(-shift.min(0)),
                    );
                    let (floor, rest) = div_rem_floor(pass.cx, &above, &below)?;
                    let sticky = floor.shifted(1) + A::Int::from(u64::from(!rest.is_zero()));
                    return Ok(Verdict::Answer(layout.round(&A::from_scaled(sticky, -shift - 1))));
                }
            };
            let Some([low, high]) = ball.bounds(pass.prec + 64) else {
                return Ok(Verdict::Short(pass.prec));
            };
            // Rounding is monotone, so the ends speak for all points between them.
            let (low, high) = (layout.round(&low), layout.round(&high));
            Ok(match high.rank() - low.rank() {
                0 => Verdict::Answer(high),
                1 => Verdict::Near(layout.tie::<A::Int>(low, high), "a tie between two floats"),
                _ if ball.sign().is_none() => Verdict::Near(Ratio::integer(0_i64), "zero"),
                _ => Verdict::Short(layout.bits + 8 - ball.accuracy()),
            })
        };
        self.request.settle(self.value, layout.bits + 8, Effort::Full, judge)?.answer()
    }
}

impl Float {
    /// The place in the order of floats, with both zeros at 0.
    fn rank(self) -> i128 {
        i128::from(if self.negative { -self.pattern } else { self.pattern })
    }
}

impl Layout {
    fn round<A: AppRationals>(self, x: &A) -> Float {
        let negative = x.sign().is_lt();
        let size = if negative { -x.clone() } else { x.clone() };
        let size_exponent = size.leading_bits().map_or(self.least, |(_, exponent)| exponent + 32);
        let unit = (size_exponent - self.bits).max(self.least);
        if unit - self.least >= self.infinity >> (self.bits - 1) {
            return Float { negative, pattern: self.infinity };
        }
        let halves = size.floor_scaled(unit - 1).word_at(0) as i64;
        let up = halves & 1 == 1 && (size.lowest_bit() < unit - 1 || halves & 2 == 2);
        // The implicit bit, and a carry out of the mantissa, add into the exponent field.
        let pattern =
            ((unit - self.least) << (self.bits - 1)).saturating_add(halves / 2 + i64::from(up));
        Float { negative, pattern: pattern.min(self.infinity) }
    }

    /// The point halfway between two neighbouring floats.
    fn tie<Z: BigInteger>(self, low: Float, high: Float) -> Ratio<Z> {
        let inner = low.pattern.min(high.pattern);
        let steps = ((inner >> (self.bits - 1)) - 1).max(0);
        let halves = 2 * (inner - (steps << (self.bits - 1))) + 1;
        Ratio::dyadic(
            &Z::from(if low.rank() < 0 { -halves } else { halves }),
            self.least + steps - 1,
        )
    }
}
