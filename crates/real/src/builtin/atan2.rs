//! The angle of a point.

use std::cmp::Ordering;

use metric::Ball;
use ops::AppRationals;

use crate::function::{
    About, Binary, Derivative, Function, Image, Operands, Partial, Shape, Symbol,
};
use crate::pass::Pass;
use crate::sets::{Domain, Signs};
use crate::{Error, Fault};

method! {
    /// The angle of the point `(x, self)`, in `(-pi, pi]`. Undefined at the origin.
    atan2(x) = Atan2, Real::from(1).atan2(-1) => "2.356"
}

pub(super) struct Atan2;

impl<A: AppRationals> Function<A> for Atan2 {
    fn about(&self) -> &About {
        &const {
            About::new("atan2(y, x)")
                .help(
                    "The angle of the point (x, y), in (-pi, pi]. Undefined at the origin.",
                    "atan2(1, -1)",
                )
                .elementary(Symbol::Binary(Binary::Atan2))
        }
    }

    fn range(&self) -> Domain {
        Domain::from_to(-4, 4)
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        let (y, x, is_range) = (&x[0], &x[1], x.is_range());
        match (y.sign(), x.sign()) {
            (Some(Ordering::Equal), Some(Ordering::Equal)) => Err(at_origin().into()),
            (Some(Ordering::Equal), None) if !is_range => {
                Err(Fault::near("the x of atan2", "zero", x.radius()))
            }
            (None, side) if !is_range && side != Some(Ordering::Greater) => {
                Err(Fault::near("the y of atan2", "zero", y.radius()))
            }
            _ => Ok(series::atan2(pass.context(), y, x, pass.prec())?),
        }
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        let [y, x] = [0, 1].map(|index| &at.operands[index]);
        Derivative::Formula(if at.by == 0 { x.clone() } else { -y } / (x * x + y * y))
    }

    fn on_disk(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Ball<A>>, Fault> {
        // The differential is (x dy - y dx) / (x² + y²). Any two points of a disk are within twice its
        // radius, and one of them may be taken over the interval.
        let (on_line, y, x, prec) = (x.on_line, &x[0], &x[1], pass.prec());
        let norm = x.mul(x, prec).add(&y.mul(y, prec), prec).abs_lower();
        let change = (x.abs_upper() * y.radius() + y.abs_upper() * x.radius()) / norm;
        Ok(on_line.map(|angle| angle.clone().widened(change << 1)))
    }

    fn image(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Image<A>>, Fault> {
        let (above, right) = (x.signs(0), x.signs(1));
        let is_apart = |signs: Signs| Signs::ZERO.admit(signs) == Some(false);
        let shape = if (above, right) == (Signs::ZERO, Signs::ZERO) {
            return Ok(Some(Image::outside(at_origin(), true)));
        } else if is_apart(above) || right == Signs::POSITIVE {
            Shape::Smooth
        } else if right != Signs::NEGATIVE {
            Shape::Singular
        } else if Signs::NEGATIVE.admit(above) == Some(false) {
            let is_flat = x.is_flat(0) && above == Signs::ZERO;
            let angle = upper(pass, &x[0], &x[1])?;
            return Ok(Some(Image::new(angle, if is_flat { Shape::Flat } else { Shape::Kinked })));
        } else {
            Shape::Jumpy
        };
        Ok(Some(Image::new(self.enclose(pass, x)?, shape)))
    }

    fn cases(&self, pass: &Pass, x: &Operands<A>, _: &Ball<A>) -> Result<Vec<Ball<A>>, Fault> {
        if x.signs(1) != Signs::NEGATIVE {
            return Ok(Vec::new());
        }
        let angle = upper(pass, &x[0].abs(), &x[1])?;
        Ok(vec![-angle.clone(), angle])
    }
}

fn at_origin() -> Error {
    Error::domain("atan2", "a point other than the origin")
}

/// The angle on the closed upper half plane, left of the origin, where it is continuous.
fn upper<A: AppRationals>(pass: &Pass, y: &Ball<A>, x: &Ball<A>) -> Result<Ball<A>, Fault> {
    let (cx, prec) = (pass.context(), pass.prec());
    let turn = series::atan(cx, &series::div(cx, y, x, prec)?, prec)?;
    Ok(series::pi(cx, prec)?.add(&turn, prec))
}
