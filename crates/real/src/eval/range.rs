//! Applying a function to the whole range of a variable.

use metric::Ball;
use ops::AppRationals;

use crate::function::{FunctionRef, Image, Operands, Shape};
use crate::{Domain, Fault, Pass};

impl Pass<'_> {
    /// One result of a function on balls of any width. `known` encloses it, if it has been found
    /// along with another.
    #[doc(hidden)]
    pub fn image<A: AppRationals>(
        &mut self,
        function: &FunctionRef<A>,
        x: &Operands<A>,
        known: Option<Ball<A>>,
    ) -> Result<Image<A>, Fault> {
        if let Some(image) = function.image(self, x)? {
            return Ok(image);
        }
        let (about, prec) = (function.about(), self.prec);
        let mut image = Image::new(function.range().to_ball(), function.shape(x));
        for (index, domain, _) in function.domains(x).filter(|domain| domain.2) {
            image = image.on_domain(about.habits.label, domain, &x[index], prec);
            if image.undefined.is_some() {
                return Ok(image);
            }
        }
        let is_past_open_edge = image.shape == Shape::Singular && image.inner_shape < image.shape;
        if is_past_open_edge || !x.iter().all(Ball::is_finite) {
            return Ok(image);
        }
        let found = match (known, about.results()) {
            (Some(ball), _) => Ok(ball),
            (None, 1) => self.inside(function, |pass| function.enclose(pass, x)),
            (None, _) => self.enclose_all(function, x).map(|mut all| all.swap_remove(x.result)),
        };
        match found {
            Ok(ball) => Ok(Image { ball, ..image }),
            // Narrower operands may do, and they come from the form and not from another pass.
            Err(fault) if fault.is_doubt() => Ok(Image::singular()),
            Err(fault) => Err(fault),
        }
    }
}

impl<A: AppRationals> FunctionRef<A> {
    /// The operands that have a domain, each with that domain and whether it surely applies.
    #[doc(hidden)]
    #[inline]
    pub fn domains(
        &self,
        x: &Operands<A>,
    ) -> impl Iterator<Item = (usize, Domain, bool)> + use<'_, A> {
        let own = (0..x.len()).map(|index| (index, self.domain(index), true));
        let first = self.first_domain(x).map(|(domain, is_sure)| (0, domain, is_sure));
        own.chain(first).filter(|(_, domain, _)| domain.edges().next().is_some())
    }
}
