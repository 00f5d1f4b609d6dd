//! The number `pi`.

use metric::Ball;
use ops::AppRationals;

use crate::function::{About, Constant, Function, Operands, Symbol};
use crate::pass::Pass;
use crate::{Fault, Real};

pub(super) struct Pi;

impl<A: AppRationals> Function<A> for Pi {
    fn about(&self) -> &About {
        &const {
            About::new("pi")
                .help("The ratio of a circle's circumference to its diameter.", "pi")
                .elementary(Symbol::Constant(Constant::Pi))
                .costing(About::CONSTANT)
        }
    }

    fn enclose(&self, pass: &mut Pass, _: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::pi(pass.context(), pass.prec())?)
    }
}

impl<A: AppRationals> Real<A> {
    /// The ratio of a circle's circumference to its diameter.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(format!("{:.3}", Real::pi()), "3.142");
    /// ```
    pub fn pi() -> Self {
        Self::built_in(Pi, [])
    }
}
