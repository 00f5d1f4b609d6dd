//! Powers.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use series::{Context, Stopped};

use super::shared::{disk, powers};
use crate::function::{
    About, Binary, Derivative, Function, Image, Operands, Partial, Shape, Singularity, Symbol,
};
use crate::pass::{Number, Pass};
use crate::sets::{Domain, Extent, Signs};
use crate::{Error, Fault, Ratio, Real};

method! {
    /// `x^exponent`, where `0^0` is 1. A negative base takes only integer exponents.
    #[doc(alias = "powi", alias = "powf")]
    pow(exponent) = Pow, Real::from(2).pow(Real::pi()) => "8.825"
}

pub(super) struct Pow;

impl<A: AppRationals> Function<A> for Pow {
    fn about(&self) -> &About {
        &const {
            About::new("pow(x, y)")
                .help(
                    "x^y, where 0^0 is 1 and a negative x takes only an integer y.",
                    "pow(2, 100)",
                )
                .elementary(Symbol::Binary(Binary::Pow))
                .called(powers::POWER)
        }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(self.image(pass, x)?.map_or_else(Ball::whole, |image| image.ball))
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        let [x, y] = [0, 1].map(|index| &at.operands[index]);
        Derivative::Formula(if at.by == 0 { y * at.y() / x } else { at.y() * x.ln() })
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        let (exponent, prec) = (x.real(1), pass.prec());
        if x.is_integer(1) && exponent.is_exact() {
            return Ok(Some(disk::integer_power(&x[0], powers::small_integer(exponent), prec)));
        }
        let log = disk::ln(pass, &x[0])?;
        disk::exp(pass, &log.mul(&x[1], prec)).map(Some)
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        powers::pow(pass, x[0], x[1]).map(Some)
    }

    fn image(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Image<A>>, Fault> {
        if x.is_integer(1) {
            of_integers(pass, &x[0], &x[1])
        } else if x.is_flat(0) && [x.signs(0), x.signs(1)] == [Signs::ZERO, Signs::POSITIVE] {
            Ok(Image::new(Ball::from(0), Shape::Flat))
        } else {
            of_reals(pass, &x[0], &x[1])
        }
        .map(Some)
    }

    fn first_domain(&self, x: &Operands<A>) -> Option<(Domain, bool)> {
        // A negative base is no fault if the exponent may be an integer.
        Some((powers::BASE, x[1].is_fractional()))
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].power::<A>(cx, x[1])
    }

    fn far_extent(&self, pass: &Pass, x: &[Extent], last: Option<&Number<A>>) -> Option<Extent> {
        let size = x[0].abs().power::<A>(pass.context(), x[1]).ok()?;
        if x[0].signs() == Signs::POSITIVE {
            return Some(size);
        }
        let n = pass.require_integer(powers::POWER, "an integer", last?).ok()?;
        (x[0].signs() == Signs::NEGATIVE).then_some(if n.word_at(0) & 1 == 1 {
            -size
        } else {
            size
        })
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::Power
    }

    /// A whole power as products, so that it is smooth at zero.
    fn written_out(
        &self,
        _: &Pass,
        x: &[Real<A>],
        fixed: &[Option<&Number<A>>],
    ) -> Result<Option<Real<A>>, Fault> {
        let (x, Some(exponent)) = (&x[0], fixed[1].and_then(Number::exact)) else {
            return Ok(None);
        };
        let Some(n) = exponent.to_i64() else {
            return Ok((*exponent == Ratio::reduced(1_i64, 2_i64)).then(|| x.sqrt()));
        };
        let power = match n.unsigned_abs() {
            // This is still undefined where x is.
            0 => 1 + Real::from(0) * x,
            size => (0..size.ilog2()).rev().fold(x.clone(), |power, bit| match size >> bit & 1 {
                0 => &power * &power,
                _ => &power * &power * x,
            }),
        };
        Ok(Some(if n < 0 { 1 / power } else { power }))
    }
}

fn of_reals<A: AppRationals>(pass: &Pass, x: &Ball<A>, y: &Ball<A>) -> Result<Image<A>, Fault> {
    use Ordering::{Equal, Greater, Less};
    let power = |x: &Ball<A>| series::pow(pass.context(), x, y, pass.prec());
    let image = match (x.sign(), y.sign()) {
        (Some(Greater), _) => Image::smooth(power(x)?),
        (Some(Less), _) if y.is_fractional() => {
            Image::outside(powers::BASE.refusal(powers::POWER), false)
        }
        (Some(Equal), Some(Less)) => Image::outside(Error::division_by_zero(), true),
        (Some(Equal), Some(Equal)) => Image::new(Ball::from(1), Shape::Jumpy),
        (Some(Equal) | None, Some(Greater)) => {
            // For y > 0 the size of the power rises with |x| from 0, so the far end bounds it.
            let most = match x.sign() {
                Some(_) => Magnitude::ZERO,
                None => power(&Ball::of_magnitude(x.abs_upper()))?.abs_upper(),
            };
            let edge = !x.is_nonnegative();
            let may_be_negative = edge && !y.is_fractional();
            let ball = if may_be_negative { Ball::about_zero(most) } else { Ball::zero_to(most) };
            Image { edge, ..Image::new(ball, Shape::Kinked) }
        }
        _ => Image::singular(),
    };
    Ok(Image { inner_shape: Shape::Smooth, ..image })
}

/// `x^n`, where the exponent takes no values but integers.
fn of_integers<A: AppRationals>(pass: &Pass, x: &Ball<A>, n: &Ball<A>) -> Result<Image<A>, Fault> {
    let (cx, prec) = (pass.context(), pass.prec());
    if let Some(n) = powers::small_integer(n) {
        let power = series::nat_pow(cx, x, n.unsigned_abs(), prec)?;
        return Ok(if n < 0 {
            Image::quotient(cx, &Ball::from(1), &power, prec)?
        } else {
            Image::smooth(power)
        });
    }
    let base = match x.sign() {
        Some(Ordering::Greater) => return of_reals(pass, x, n),
        Some(Ordering::Less) => x.abs(),
        // Up to 1 no power is above 1, and beyond that the power rises with the base.
        _ if n.is_nonnegative() => Ball::of_magnitude(x.abs_upper().max(Magnitude::ONE)),
        _ => return Ok(Image::singular()),
    };
    // Its jumps are those of the exponent, whose own shape says so.
    Ok(Image::smooth(Ball::about_zero(series::pow(cx, &base, n, prec)?.abs_upper())))
}
