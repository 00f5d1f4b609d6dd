//! The logarithm in any base.

use std::cmp::Ordering;

use ops::AppRationals;

use super::ln::Ln;
use crate::function::{About, Binary, Function, Symbol};
use crate::pass::{Number, Pass};
use crate::sets::Domain;
use crate::{Error, Fault, Real};

method! {
    /// The logarithm in a base. Both must be positive, and the base must not be 1.
    log(base) = Log, Real::from(125).log(5) => "3.000"
}

pub(super) struct Log;

impl<A: AppRationals> Function<A> for Log {
    fn about(&self) -> &About {
        &const {
            About::new("log(x, base)")
                .help("The logarithm in a base, for x > 0.", "log(125, 5)")
                .elementary(Symbol::Binary(Binary::Log))
        }
    }

    fn domain(&self, operand: usize) -> Domain {
        if operand == 0 { Domain::above(0) } else { Domain::above(0).needs("a positive base") }
    }

    fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
        Some(x[0].ln() / x[1].ln())
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let below = pass.built_in(Ln, &x[1..])?;
        match below.sign() {
            Some(Ordering::Equal) => Err(Error::domain("log", "a base other than 1").into()),
            None => Err(Fault::near("the logarithm of the base", "zero", below.radius())),
            Some(_) => {
                let above = pass.built_in(Ln, &x[..1])?;
                pass.div(&above, &below).map(Some)
            }
        }
    }
}
