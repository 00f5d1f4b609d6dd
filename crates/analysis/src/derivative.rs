//! Derivatives of any order, from Taylor coefficients.

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use real::{About, Error, ErrorKind, Fault, Function, Limit, Operands, Pass};

use crate::ball::is_positive;
use crate::body::Body;
use crate::enclose::{Jet, Shape, Values};
use crate::tape::Role;

/// Its operands are the point, the order, and what the closure captured.
pub(crate) struct Derivative<A: AppRationals> {
    pub body: Body<A>,
}

/// The highest order.
const MOST_ORDER: u32 = 1 << 20;
/// A product of two coefficients costs about as much as this many rounds of a loop.
const ROUNDS: u64 = 4;

impl<A: AppRationals> Function<A> for Derivative<A> {
    fn about(&self) -> &About {
        &self.body.about
    }

    fn enclose(&self, pass: &mut Pass<'_>, operands: &Operands<A>) -> Result<Ball<A>, Fault> {
        let order = order(&operands[1])?;
        let tape = self.body.record(pass, operands.numbers)?;
        let products = u64::from(order).pow(2) / 2 * tape.steps(Role::Slope).count() as u64;
        if products > pass.max_iterations() / ROUNDS {
            let message = format!("too large: a derivative of order {order} takes too many steps");
            return Err(Error::new(ErrorKind::TooLarge, message)
                .with_limit(Limit::MaxIterations)
                .into());
        }
        let prec = pass.prec() + 16;
        let values = Values::with_slopes(pass, &tape, &operands[..1], [prec; 2])?.defined()?;
        let (culprit, is_certain) = values.culprit();
        if order == 0
            && !values.edge
            && (values.shape <= Shape::Kinked || values.value().is_exact())
            && values.is_bounded()
        {
            return Ok(values.value().clone());
        } else if !values.is_smooth() && is_certain && !values.edge {
            let message = format!(
                "diff needs every part to be differentiable, and {culprit} is not at this point"
            );
            return Err(Error::new(ErrorKind::Domain, message).into());
        } else if !values.is_smooth() {
            return Err(values.doubt("diff"));
        }
        let mut jet = Jet::new(values, prec);
        jet.reach(pass, order as usize)?;
        let factorial = series::factorial(pass.context(), order, prec)?;
        Ok(jet.coefficient(order as usize).mul(&factorial, prec))
    }
}

/// The natural number that `ball` is proven to be.
pub(crate) fn order<A: AppRationals>(ball: &Ball<A>) -> Result<u32, Fault> {
    let domain =
        || Error::new(ErrorKind::Domain, "diff needs an order that is an integer and not negative");
    if is_positive(&-ball.clone()) {
        return Err(domain().into());
    } else if ball.abs_lower() > Magnitude::from(u64::from(MOST_ORDER)) {
        let message = format!("too large: the order of a derivative is at most {MOST_ORDER}");
        return Err(Error::new(ErrorKind::TooLarge, message).into());
    } else if ball.radius() > Magnitude::power_of_two(-3) {
        return Err(Fault::imprecise("the order of diff", ball.radius() << 3));
    }
    let nearest = ball.abs().mid().round_scaled(0).word_at(0) as u32;
    match ball.contains(&A::from(i64::from(nearest))) {
        true if ball.is_exact() => Ok(nearest),
        true => Err(Fault::near("the order of diff", "an integer", ball.radius())),
        false => Err(domain().into()),
    }
}
