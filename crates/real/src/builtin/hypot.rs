//! The length of a vector.

use ops::AppRationals;
use series::{Context, Stopped};

use super::shared::powers;
use crate::function::{About, Binary, Function, Symbol};
use crate::pass::{Arithmetic, Number, Pass};
use crate::sets::{Domain, Extent};
use crate::{Fault, Real};

method! {
    /// `sqrt(self² + other²)`.
    hypot(other) = Hypot, Real::from(3).hypot(4) => "5.000"
}

pub(super) struct Hypot;

impl<A: AppRationals> Function<A> for Hypot {
    fn about(&self) -> &About {
        &const {
            About::new("hypot(x, y, ...)")
                .help("The square root of the sum of the squares.", "hypot(3, 4)")
                .elementary(Symbol::Binary(Binary::Hypot))
        }
    }

    fn range(&self) -> Domain {
        Domain::at_least(0)
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some((&x[0] * &x[0] + &x[1] * &x[1]).sqrt())
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let two = Number::integer(2_i64);
        let squares = [powers::pow(pass, x[0], &two)?, powers::pow(pass, x[1], &two)?];
        let sum = pass.arithmetic(Arithmetic::Add, &squares[0], &squares[1])?;
        powers::root(pass, &sum, 2).map(Some)
    }

    fn extent(&self, _: &Context, x: &[Extent]) -> Result<Extent, Stopped> {
        Ok((x[0].square() + x[1].square()).sqrt())
    }
}
