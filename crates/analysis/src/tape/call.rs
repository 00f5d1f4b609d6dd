//! A function applied to nodes.

use metric::Ball;
use ops::AppRationals;
use real::internal::Image;
use real::{About, Fault, Function, FunctionRef, Operands, Pass, Shape};

use super::Id;

/// One result of a function, and where its derivatives come from.
#[derive(Clone)]
pub(crate) struct Call<A: AppRationals> {
    pub function: FunctionRef<A>,
    pub result: usize,
    pub operands: Vec<Id>,
    /// The operands that vary, each with the partial derivative by it. That may come later on the
    /// tape, or be the node itself.
    pub links: Vec<(Id, Id)>,
    /// In place of links, the one operand that varies, in which the function has Taylor
    /// coefficients of its own.
    pub taylor: Option<usize>,
    /// An index into the tape's families.
    pub family: Option<usize>,
}

/// Nodes that one function with several results finds together.
#[derive(Clone)]
pub(crate) struct Family<A: AppRationals> {
    pub function: FunctionRef<A>,
    /// Each node with its place among the results, in the order of the tape.
    pub members: Vec<(Id, usize)>,
}

impl<A: AppRationals> Call<A> {
    /// The derivative of a call that goes by Taylor coefficients in the operand `by`.
    pub(super) fn derived(&self, by: usize) -> FunctionRef<A> {
        let about = About::form("diff", self.operands.len());
        FunctionRef::new(match self.function.downcast::<Derived<A>>() {
            Some(last) => Derived { order: last.order + 1, ..last.clone() },
            None => Derived {
                about,
                function: self.function.clone(),
                result: self.result,
                by,
                order: 1,
            },
        })
    }
}

/// A derivative of a function that has Taylor coefficients.
#[derive(Clone)]
struct Derived<A: AppRationals> {
    about: About,
    function: FunctionRef<A>,
    result: usize,
    by: usize,
    order: usize,
}

impl<A: AppRationals> Derived<A> {
    fn operands(&self, x: &Operands<A>) -> Operands<'static, A> {
        let mut x: Operands<A> = x.iter().cloned().collect();
        x.result = self.result;
        x
    }
}

impl<A: AppRationals> Function<A> for Derived<A> {
    fn about(&self) -> &About {
        &self.about
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(self.image(pass, x)?.map_or_else(Ball::whole, |image| image.ball))
    }

    fn image(&self, pass: &mut Pass, x: &Operands<A>) -> Result<Option<Image<A>>, Fault> {
        let is_smooth = pass.image(&self.function, &self.operands(x), None)?.shape <= Shape::Smooth;
        if !is_smooth || !x.iter().all(Ball::is_finite) {
            return Ok(Some(Image::singular()));
        }
        let value = coefficients(pass, |pass| self.taylor(pass, x, self.by, 1))?.into_iter().next();
        Ok(Some(Image::smooth(value.unwrap_or_else(Ball::whole))))
    }

    /// Term `k` of derivative `n` is `(k + 1) ··· (k + n)` times term `k + n` of the function.
    fn taylor(
        &self,
        pass: &mut Pass,
        x: &Operands<A>,
        by: usize,
        count: usize,
    ) -> Result<Vec<Ball<A>>, Fault> {
        let (function, x, prec) = (&self.function, self.operands(x), pass.prec());
        let terms =
            pass.inside(function, |pass| function.taylor(pass, &x, by, count + self.order))?;
        let scaled = |(k, term): (usize, Ball<A>)| {
            (k + 1..=k + self.order)
                .fold(term, |term, factor| term.mul(&Ball::from(factor as i64), prec))
        };
        Ok(terms.into_iter().skip(self.order).enumerate().map(scaled).collect())
    }
}

/// Taylor coefficients, of which none is known if the operands are too wide for them.
pub(crate) fn coefficients<A>(
    pass: &mut Pass,
    find: impl FnOnce(&mut Pass) -> Result<Vec<Ball<A>>, Fault>,
) -> Result<Vec<Ball<A>>, Fault> {
    find(pass).or_else(|fault| if fault.is_doubt() { Ok(Vec::new()) } else { Err(fault) })
}
