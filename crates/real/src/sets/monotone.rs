//! Monotone functions on extents.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::Signs;
use super::end::End;
use super::extent::Extent;

/// A few more bits than an end has.
const PREC: i64 = 40;
/// `exp(2^GROWTH_BITS)` is in the range of a ball, and far past that of a real.
const GROWTH_BITS: i64 = 59;

type Kernel<A> = fn(&Context, &Ball<A>, i64) -> Result<Ball<A>, Stopped>;

impl Extent {
    /// The values of a rising function, which lie between those at the ends.
    pub(crate) fn rising<A: AppRationals>(
        self,
        cx: &Context,
        kernel: Kernel<A>,
    ) -> Result<Self, Stopped> {
        let at = |end: End| match end.to_dense() {
            Some(x) => Ok(Self::of_ball(&kernel(cx, &Ball::exact(x), PREC)?, PREC)),
            None => Ok(Self::WHOLE),
        };
        Ok(Self { low: at(self.low)?.low, high: at(self.high)?.high })
    }

    /// The same for a function that overflows, where an end is moved outward to a point in range.
    pub(crate) fn growing<A: AppRationals>(
        self,
        cx: &Context,
        kernel: Kernel<A>,
    ) -> Result<Self, Stopped> {
        let far = End::from(Magnitude::power_of_two(GROWTH_BITS));
        Self { low: self.low.min(far), high: self.high.max(far.negated()) }.rising(cx, kernel)
    }

    /// The square root of the size.
    pub(crate) fn sqrt(self) -> Self {
        Self { low: self.least().sqrt_down().into(), high: self.most().sqrt().into() }
    }

    /// `|x|^y` is `exp(y ln |x|)`, or its limit at zero. A negative `x` may give it either sign.
    pub(crate) fn power<A: AppRationals>(self, cx: &Context, y: Self) -> Result<Self, Stopped> {
        let log = y * self.abs().rising::<A>(cx, series::ln)?;
        let size = log.growing::<A>(cx, series::exp)?.max(Self::from(0));
        let may_be_negative = Signs::NEGATIVE.admit(self.signs()) != Some(false);
        Ok(if may_be_negative { size.join(-size) } else { size })
    }

    /// The numbers that are within 1 of a point, and not on the other side of zero.
    pub(crate) fn rounded(self) -> Self {
        let any_size = Self { high: End::INFINITY, ..Self::from(0) };
        (self + Self::from(-1).join(Self::from(1))).meet(self * any_size)
    }
}
