//! The tangent.

use metric::Ball;
use ops::AppRationals;

use super::shared::{disk, growth};
use crate::Fault;
use crate::function::{
    About, Derivative, Function, Image, Operands, Partial, Singularity, Symbol, Unary,
};
use crate::pass::Pass;

method! {
    /// The tangent. Undefined at odd multiples of `pi/2`.
    tan() = Tan, Real::from(1).tan() => "1.557"
}

pub(super) struct Tan;

impl<A: AppRationals> Function<A> for Tan {
    fn about(&self) -> &About {
        &const {
            About::new("tan(x)")
                .help("The tangent. Undefined at odd multiples of pi/2.", "tan(1)")
                .elementary(Symbol::Unary(Unary::Tan))
        }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        let (angle, cx, prec) = (growth::angle(pass, "tan", x)?, pass.context(), pass.prec());
        if x.is_range() {
            return Ok(series::tan(cx, angle, prec)?);
        }
        let (sin, cos) = series::sin_cos(cx, angle, prec)?;
        // The distance to a pole is at most pi/2 times the cosine.
        cos.sign().ok_or_else(|| Fault::argument_near("tan", "a pole", cos.radius() << 1))?;
        Ok(series::div(cx, &sin, &cos, prec)?)
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        Derivative::Formula(1 + at.y() * at.y())
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        disk::tangent(pass, &x[0], series::tan)
    }

    fn image(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Image<A>>, Fault> {
        let ball = self.enclose(pass, x)?;
        Ok(Some(if ball.is_finite() { Image::smooth(ball) } else { Image::singular() }))
    }

    fn singularity(&self, _: &Operands<A>, _: i64) -> Singularity<A> {
        Singularity::LikeArgument
    }
}
