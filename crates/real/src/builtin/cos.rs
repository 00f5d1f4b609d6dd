//! The cosine.

use metric::Ball;
use ops::AppRationals;

use super::shared::{disk, growth};
use super::sin_cos::SinCos;
use crate::Fault;
use crate::function::{About, Derivative, Function, FunctionRef, Operands, Partial, Symbol, Unary};
use crate::pass::Pass;
use crate::sets::Domain;

method! {
    /// The cosine of an angle in radians.
    cos() = Cos, Real::from(1).cos() => "0.540"
}

pub(super) struct Cos;

impl<A: AppRationals> Function<A> for Cos {
    fn about(&self) -> &About {
        &const {
            About::new("cos(x)")
                .help("The cosine of an angle in radians.", "cos(60 deg)")
                .elementary(Symbol::Unary(Unary::Cos))
        }
    }

    fn range(&self) -> Domain {
        Domain::from_to(-1, 1)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        let angle = growth::angle(pass, "cos", x)?;
        Ok(series::cos(pass.context(), angle, pass.prec())?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(-at.x().sin())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::wave(pass, &x[0], [series::cos, series::sin])
    }

    fn part_of(&self) -> Option<(FunctionRef<A>, usize)> {
        Some((FunctionRef::of(SinCos), 1))
    }
}
