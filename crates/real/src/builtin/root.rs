//! Roots of any integer degree.

use std::cmp::Ordering;

use metric::Ball;
use ops::{AppRationals, BigInteger};
use series::{Context, Stopped};

use super::shared::{disk, powers};
use crate::function::{
    About, Binary, Derivative, Function, Operands, Partial, Shape, Singularity, Symbol,
};
use crate::pass::{Number, Pass};
use crate::sets::{Domain, Extent, Signs};
use crate::{Error, ErrorKind, Fault, Ratio, Real};

method! {
    /// The real root of an integer degree other than zero. An even one is undefined below zero.
    root(degree) = Root, Real::from(-32).root(5) => "-2.000"
}

pub(super) struct Root;

impl<A: AppRationals> Function<A> for Root {
    fn about(&self) -> &About {
        &const {
            About::new("root(x, n)")
                .help(
                    "The real root of integer degree n. An even one needs x >= 0.",
                    "root(-32, 5)",
                )
                .elementary(Symbol::Binary(Binary::Root))
        }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(match short_degree(x) {
            Some(degree) => series::root(pass.context(), &x[0], degree, pass.prec())?,
            None => Ball::whole(),
        })
    }

    fn shape(&self, x: &Operands<A>) -> Shape {
        if Signs::ZERO.admit(x.signs(0)) == Some(false) { Shape::Smooth } else { Shape::Kinked }
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        match at.by {
            0 => Derivative::Formula(at.y() / (&at.operands[1] * at.x())),
            _ => Derivative::Unknown,
        }
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        short_degree(x).map_or(Ok(None), |degree| disk::root(pass, &x[0], degree))
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let (n, x) = (degree(pass, x[1])?, x[0]);
        let (is_odd, is_negative) = (n.word_at(0) & 1 == 1, n.sign().is_lt());
        if !is_odd {
            pass.require("root", EVEN, x)?;
        }
        let root = match u32::try_from(n.word_at(0)).ok().filter(|_| n.bit_len() <= 32) {
            Some(short) => powers::root(pass, x, short)?,
            None => {
                let size = if is_negative { -n } else { n };
                let share = Number::Exact(Ratio::coprime(1_i64.into(), size));
                match x.sign() {
                    Some(Ordering::Less) => powers::pow(pass, &x.negated(), &share)?.negated(),
                    _ => powers::pow(pass, x, &share)?,
                }
            }
        };
        if is_negative { pass.div(&Number::integer(1_i64), &root) } else { Ok(root) }.map(Some)
    }

    fn first_domain(&self, x: &Operands<A>) -> Option<(Domain, bool)> {
        let is_even = x[1].is_exact() && (1..i64::MAX).contains(&x[1].mid().lowest_bit());
        is_even.then_some((EVEN, true))
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        x[0].power::<A>(cx, Extent::from(1).quotient(x[1]))
    }

    fn far_extent(&self, pass: &Pass, x: &[Extent], last: Option<&Number<A>>) -> Option<Extent> {
        let is_defined = x[0].signs() == Signs::POSITIVE && degree(pass, last?).is_ok();
        is_defined.then(|| Function::<A>::extent(self, pass.context(), x).ok())?
    }

    fn singularity(&self, x: &Operands<A>, prec: i64) -> Singularity<A> {
        Singularity::Homogeneous(Ball::from(1).div(&x[1], prec))
    }

    fn written_out(
        &self,
        pass: &Pass,
        x: &[Real<A>],
        fixed: &[Option<&Number<A>>],
    ) -> Result<Option<Real<A>>, Fault> {
        let Some(n) = fixed[1] else { return Ok(None) };
        let n = degree(pass, n)?;
        let root = match n.to_i64().map(i64::unsigned_abs).filter(|&size| size >> 32 == 0) {
            Some(1) => x[0].clone(),
            Some(2) => x[0].sqrt(),
            Some(_) if n.sign().is_gt() => return Ok(None),
            Some(size) => x[0].root(size),
            None => {
                let message = "too large: the degree of a root of a variable is below 2^32";
                return Err(Error::new(ErrorKind::TooLarge, message).into());
            }
        };
        Ok(Some(if n.sign().is_lt() { 1 / root } else { root }))
    }
}

/// The domain for an even degree.
const EVEN: Domain =
    Domain::at_least(0).needs("an argument that is not negative, for an even degree");

fn degree<A: AppRationals>(pass: &Pass, n: &Number<A>) -> Result<A::Int, Fault> {
    let n = pass.require_integer("root", "an integer degree", n)?;
    if n.sign().is_eq() {
        Err(Error::domain("root", "a degree other than 0").into())
    } else {
        Ok(n)
    }
}

/// The degree, if it is positive and short, as it is once the root has been written out.
fn short_degree<A: AppRationals>(x: &Operands<A>) -> Option<u32> {
    u32::try_from(powers::small_integer(&x[1])?).ok().filter(|&degree| degree > 0)
}
