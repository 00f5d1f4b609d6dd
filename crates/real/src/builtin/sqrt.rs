//! The square root.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::{disk, powers};
use crate::Fault;
use crate::function::{About, Derivative, Function, Operands, Partial, Singularity, Symbol, Unary};
use crate::pass::{Number, Pass};
use crate::sets::{Domain, Extent};

method! {
    /// The square root. Undefined below zero.
    sqrt() = Sqrt, Real::from(2).sqrt() => "1.414"
}

pub(super) struct Sqrt;

impl<A: AppRationals> Function<A> for Sqrt {
    fn about(&self) -> &About {
        &const {
            About::new("sqrt(x)")
                .help("The square root, for x >= 0.", "sqrt(2)")
                .elementary(Symbol::Unary(Unary::Sqrt))
                .costing(About::PRODUCT)
        }
    }

    fn domain(&self, _: usize) -> Domain {
        Domain::at_least(0)
    }

    fn range(&self) -> Domain {
        Domain::at_least(0)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::sqrt(pass.context(), &x[0], pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(at.y() / (2 * at.x()))
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::root(pass, &x[0], 2)
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        powers::root(pass, x[0], 2).map(Some)
    }

    fn extent(&self, _: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok(x[0].sqrt())
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::Homogeneous(Ball::from(1) << -1)
    }
}
