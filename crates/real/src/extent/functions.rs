//! The built-in operations on extents.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::{End, Extent};
use crate::graph::{Binary, Domain, Signs, Unary};

/// A few more bits than an end has.
const PREC: i64 = 40;
/// `exp(2^GROWTH_BITS)` is in the range of a ball, and far past that of a real.
const GROWTH_BITS: i64 = 59;

type Kernel<A> = fn(&Context, &Ball<A>, i64) -> Result<Ball<A>, Stopped>;

impl Extent {
    /// Holds `op(x)` for each point `x` at which that is defined.
    ///
    /// # Errors
    ///
    /// If the request is stopped.
    pub fn unary<A: AppRationals>(self, cx: &Context, op: Unary) -> Result<Self, Stopped> {
        use Unary::*;
        let x = op.domain().into_iter().flat_map(Domain::edges).fold(self, Self::clamped);
        let image = match op {
            Neg => -x,
            Abs => x.abs(),
            Sqrt => Self { low: x.least().sqrt_down().into(), high: x.most().sqrt().into() },
            Cbrt => x.rising::<A>(cx, |cx, x, prec| series::root(cx, x, 3, prec))?,
            Exp => x.growing::<A>(cx, series::exp)?,
            Expm1 => x.growing::<A>(cx, series::expm1)?,
            Sinh => x.growing::<A>(cx, series::sinh)?,
            Cosh => x.abs().growing::<A>(cx, series::cosh)?,
            Ln => x.rising::<A>(cx, series::ln)?,
            Log1p => x.rising::<A>(cx, series::log1p)?,
            Asin => x.rising::<A>(cx, series::asin)?,
            Acos => -x.rising::<A>(cx, |cx, x, prec| Ok(-series::acos(cx, x, prec)?))?,
            Atan => x.rising::<A>(cx, series::atan)?,
            Tanh => x.rising::<A>(cx, series::tanh)?,
            Asinh => x.rising::<A>(cx, series::asinh)?,
            Acosh => x.rising::<A>(cx, series::acosh)?,
            Atanh => x.rising::<A>(cx, series::atanh)?,
            // Up to 3 in size, which is below pi, the sine has the sign of its argument.
            Sin if x.most() <= Magnitude::from(3) => x.join(Self::from(0)),
            // Each moves a number by less than 1, and leaves zero on the side where it was.
            Floor | Ceil | Round | Trunc => {
                (x + Self::from(-1).join(Self::from(1))).meet(x * Self::from(0).up_to_infinity())
            }
            Sin | Cos | Tan | Log2 | Log10 | Frac | Sign | Factorial => Self::WHOLE,
        };
        Ok(op.range().fold(image, Self::clamped))
    }

    /// Holds `op(x, y)` for each pair of points at which that is defined.
    ///
    /// # Errors
    ///
    /// If the request is stopped.
    pub fn binary<A: AppRationals>(
        self,
        cx: &Context,
        op: Binary,
        y: Self,
    ) -> Result<Self, Stopped> {
        Ok(match op {
            Binary::Add => self + y,
            Binary::Sub => self - y,
            Binary::Mul => self * y,
            Binary::Div => self.quotient(y),
            Binary::Pow => self.power::<A>(cx, y)?,
            Binary::Root => self.power::<A>(cx, Self::from(1).quotient(y))?,
            Binary::Hypot => (self.square() + y.square()).unary::<A>(cx, Unary::Sqrt)?,
            Binary::Min => self.min(y),
            Binary::Max => self.max(y),
            Binary::Log | Binary::Atan2 => Self::WHOLE,
        })
    }

    /// `|x|^y` is `exp(y ln |x|)`, or its limit at zero. A negative `x` may give it either sign.
    fn power<A: AppRationals>(self, cx: &Context, y: Self) -> Result<Self, Stopped> {
        let size = (y * self.abs().unary::<A>(cx, Unary::Ln)?).unary::<A>(cx, Unary::Exp)?;
        let may_be_negative = Signs::NEGATIVE.admit(self.signs()) != Some(false);
        Ok(if may_be_negative { size.join(-size) } else { size })
    }

    fn up_to_infinity(self) -> Self {
        Self { high: End::INFINITY, ..self }
    }

    /// The values of a rising function, which lie between those at the ends.
    fn rising<A: AppRationals>(self, cx: &Context, kernel: Kernel<A>) -> Result<Self, Stopped> {
        let at = |end: End| match end.to_dense() {
            Some(x) => Ok(Self::of_ball(&kernel(cx, &Ball::exact(x), PREC)?, PREC)),
            None => Ok(Self::WHOLE),
        };
        Ok(Self { low: at(self.low)?.low, high: at(self.high)?.high })
    }

    /// The same for a function that overflows, where an end is moved outward to a point in range.
    fn growing<A: AppRationals>(self, cx: &Context, kernel: Kernel<A>) -> Result<Self, Stopped> {
        let far = End::from(Magnitude::power_of_two(GROWTH_BITS));
        Self { low: self.low.min(far), high: self.high.max(far.negated()) }.rising(cx, kernel)
    }
}
