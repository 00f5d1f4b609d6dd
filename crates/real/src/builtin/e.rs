//! The number `e`.

use metric::Ball;
use ops::AppRationals;

use crate::function::{About, Constant, Function, Operands, Symbol};
use crate::pass::Pass;
use crate::{Fault, Real};

pub(super) struct E;

impl<A: AppRationals> Function<A> for E {
    fn about(&self) -> &About {
        &const {
            About::new("e")
                .help("The base of the natural logarithm.", "e")
                .elementary(Symbol::Constant(Constant::E))
                .costing(About::CONSTANT)
        }
    }

    fn enclose(&self, pass: &mut Pass, _: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(series::e(pass.context(), pass.prec())?)
    }
}

impl<A: AppRationals> Real<A> {
    /// The base of the natural logarithm.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(format!("{:.3}", Real::e()), "2.718");
    /// ```
    pub fn e() -> Self {
        Self::built_in(E, [])
    }
}
