//! The greater of two values.

use metric::Ball;
use ops::AppRationals;
use series::{Context, Stopped};

use crate::function::{
    About, Binary, Branch, Derivative, Function, Image, Operands, Partial, Shape, Switch, Symbol,
};
use crate::pass::{Number, Pass};
use crate::sets::Extent;
use crate::{Fault, Real};

method! {
    /// The greater of two values. It needs no decision, so they may be equal.
    max(other) = Max, Real::pi().max(3) => "3.142"
}

pub(super) struct Max;

impl<A: AppRationals> Function<A> for Max {
    fn about(&self) -> &About {
        &const {
            About::new("max(x, y, ...)")
                .help("The greatest of the arguments.", "max(e^pi, pi^e)")
                .elementary(Symbol::Binary(Binary::Max))
                .costing(About::LINEAR)
                .keeping_integers()
                .called("min or max")
        }
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(x[0].max(&x[1], pass.prec()))
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        let side = (&at.operands[0] - &at.operands[1]).signum();
        Derivative::Formula(if at.by == 0 { 1 + side } else { 1 - side } / 2)
    }

    /// The branch that holds on the interval is the one that is continued.
    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        Ok(greater(x.real(0), x.real(1), pass.prec()).map(|index| x[index].clone()))
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let index = match x {
            [Number::Exact(a), Number::Exact(b)] => Some(usize::from(a < b)),
            _ => greater(&*pass.ball(x[0])?, &*pass.ball(x[1])?, 64),
        };
        Ok(index.map(|index| x[index].clone()))
    }

    fn image(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Image<A>>, Fault> {
        let prec = pass.prec();
        if let Some(index) = greater(&x[0], &x[1], prec) {
            let shape = if x.is_flat(index) { Shape::Flat } else { Shape::Smooth };
            return Ok(Some(Image::new(x[index].clone(), shape)));
        }
        // The maximum rises with each operand.
        let ball = match (x[0].bounds(prec), x[1].bounds(prec)) {
            (Some([a, b]), Some([c, d])) => {
                Ball::exact(a.max(c)).hull(&Ball::exact(b.max(d)), prec)
            }
            _ => Ball::whole(),
        };
        Ok(Some(Image::new(ball, Shape::Kinked)))
    }

    fn extent(&self, _: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok(x[0].max(x[1]))
    }

    fn switch(&self, _: &Operands<A>) -> Option<Switch<A>> {
        Some(Switch { level: Branch::Operand(1), sides: [Branch::Operand(1), Branch::Operand(0)] })
    }

    fn written_out(
        &self,
        _: &Pass,
        x: &[Real<A>],
        _: &[Option<&Number<A>>],
    ) -> Result<Option<Real<A>>, Fault> {
        Ok(x[0].is_same_node(&x[1]).then(|| x[0].clone()))
    }
}

/// The index of the operand that is proven to be the greater.
fn greater<A: AppRationals>(x: &Ball<A>, y: &Ball<A>, prec: i64) -> Option<usize> {
    x.sub(y, prec).sign().filter(|sign| sign.is_ne()).map(|sign| usize::from(sign.is_lt()))
}
