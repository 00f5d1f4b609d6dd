//! Powers of two.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::{disk, powers};
use crate::function::{About, Derivative, Function, Operands, Partial};
use crate::pass::{Number, Pass};
use crate::sets::{Domain, Extent};
use crate::{Fault, Real};

method! {
    /// `2^x`.
    exp2() = Exp2, Real::pi().exp2() => "8.825"
}

pub(super) struct Exp2;

impl<A: AppRationals> Function<A> for Exp2 {
    fn about(&self) -> &About {
        &const { About::new("exp2(x)").help("2^x.", "exp2(1/2)").costing(About::SERIES) }
    }

    fn range(&self) -> Domain {
        Domain::at_least(0)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::pow(pass.context(), &Ball::from(2), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.y() * Real::from(2).ln())
    }

    /// `2^z = exp(z ln 2)`.
    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        let ln2 = series::ln2(pass.context(), pass.prec())?;
        disk::exp(pass, &x[0].mul(&ln2, pass.prec())).map(Some)
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(Real::from(2).pow(&x[0]))
    }

    /// A whole power stays exact.
    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        powers::pow(pass, &Number::integer(2_i64), x[0]).map(Some)
    }

    fn extent(&self, cx: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Extent::from(2).power::<A>(cx, x[0])
    }
}
