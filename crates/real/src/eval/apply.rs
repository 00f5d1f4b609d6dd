//! Applying a function to numbers: the one place where its domain is checked.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use smallvec::SmallVec;

use super::numeric::Numeric;
use crate::fault::{Fault, Outcome};
use crate::function::{About, FunctionRef, Given, Listed, Operands, Shape, owned};
use crate::graph::Closure;
use crate::pass::{Number, Pass};
use crate::{Error, ErrorKind, Real};

/// Functions that are not built in may evaluate further reals, so they may nest only this deep.
const MAX_DEPTH: u32 = 24;
/// A form sees a rational to this many bits at least, to tell it from the edge of a domain.
const RATIONAL_OPERAND_BITS: i64 = 2112;

type Definition<'d, A> = dyn Fn(&[Real<A>]) -> Option<Real<A>> + 'd;

impl Pass<'_> {
    /// Encloses a real at this pass's precision.
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Dyadic = dyadic_ibig::Dyadic;
    /// # type Ball = metric::Ball<Dyadic>;
    /// # struct F;
    /// # impl Function<Dyadic> for F {
    /// # fn about(&self) -> &About { &const { About::new("f()") } }
    /// fn enclose(&self, pass: &mut Pass, _: &Operands<Dyadic>) -> Result<Ball, Fault> {
    ///     pass.evaluate(&(4 * Real::from(1).atan()))
    /// }
    /// # }
    /// # let f = FunctionRef::new(F).apply([0; 0]);
    /// assert_eq!(format!("{f:.5}"), "3.14159");
    /// ```
    ///
    /// # Errors
    ///
    /// The first fault in its graph.
    pub fn evaluate<A: AppRationals>(&mut self, x: &Real<A>) -> Result<Ball<A>, Fault> {
        let evaluate = compiled!(fn(&mut Pass, &Real<A>) -> Outcome<Ball<A>> = |pass, x| {
            let value = pass.run(x)?;
            Ok(pass.ball(&value.number)?.into_owned())
        });
        evaluate(self, x)
    }

    /// Encloses the first result of a closure.
    ///
    /// # Errors
    ///
    /// The first fault in it.
    #[doc(hidden)]
    pub fn call<A: AppRationals>(
        &mut self,
        closure: &Closure<A>,
        inputs: &[Outcome<Number<A>>],
    ) -> Result<Ball<A>, Fault> {
        let call = compiled!(
            fn(&mut Pass, &Closure<A>, &[Outcome<Number<A>>]) -> Outcome<Ball<A>> =
                |pass, closure, inputs| {
                    let outputs = closure.run(&mut Numeric::new(pass), &Vec::from_iter(inputs))?;
                    Ok(pass.ball(&outputs[0])?.into_owned())
                }
        );
        call(self, closure, inputs)
    }

    /// Encloses a function by its definition.
    pub(crate) fn by_definition<A: AppRationals>(
        &mut self,
        about: &About,
        definition: &Definition<A>,
        x: &Operands<A>,
    ) -> Result<Ball<A>, Fault> {
        let closure = Closure::whole(x.len(), |x| Vec::from_iter(definition(x)));
        if closure.results() == 0 {
            let message = format!("{} has neither an enclosure nor a definition", about.name());
            return Err(Error::new(ErrorKind::Invalid, message).into());
        }
        let inputs: Vec<_> = match x.is_range() {
            true => x.iter().map(|x| self.settle(about.name(), x.clone())).collect(),
            false => x.numbers.iter().map(owned).collect(),
        };
        self.call(&closure, &inputs)
    }

    /// A number as a form receives it.
    #[doc(hidden)]
    pub fn closely<A: AppRationals>(&self, x: &Number<A>) -> Result<Ball<A>, Fault> {
        Ok(x.to_ball(self.cx, self.prec.max(RATIONAL_OPERAND_BITS))?.into_owned())
    }

    /// One of the built-in functions.
    pub(crate) fn built_in<A: AppRationals>(
        &mut self,
        function: impl Listed,
        x: &[&Number<A>],
    ) -> Outcome<Number<A>> {
        self.apply(
            &FunctionRef::of(function),
            &SmallVec::<[_; 2]>::from_iter(x.iter().copied().map(Ok)),
        )
    }

    /// A function with one result.
    #[doc(hidden)]
    pub fn apply<A: AppRationals>(
        &mut self,
        function: &FunctionRef<A>,
        given: &[Given<A>],
    ) -> Outcome<Number<A>> {
        let numbers = self.admit(function, given)?;
        if let Some(value) = function.evaluate(self, &numbers)? {
            return Ok(value);
        }
        let x = self.operands(function, given)?;
        let ball = self.inside(function, |pass| function.enclose(pass, &x))?;
        self.settle(function.about().habits.label, ball)
    }

    /// A function with several.
    #[doc(hidden)]
    pub fn apply_all<A: AppRationals>(
        &mut self,
        function: &FunctionRef<A>,
        given: &[Given<A>],
    ) -> Result<Vec<Number<A>>, Fault> {
        self.admit(function, given)?;
        let x = self.operands(function, given)?;
        let balls = self.enclose_all(function, &x)?;
        balls.into_iter().map(|ball| self.settle(function.about().habits.label, ball)).collect()
    }

    /// Every result of a function, whose operands have been checked.
    #[doc(hidden)]
    pub fn enclose_all<A: AppRationals>(
        &mut self,
        function: &FunctionRef<A>,
        x: &Operands<A>,
    ) -> Result<Vec<Ball<A>>, Fault> {
        let (about, balls) =
            (function.about(), self.inside(function, |pass| function.enclose_all(pass, x))?);
        if balls.len() != about.results() {
            let message = format!(
                "{} has {} results, but gave {}",
                about.name(),
                about.results(),
                balls.len()
            );
            return Err(Error::new(ErrorKind::Invalid, message).into());
        }
        Ok(balls)
    }

    /// The operands that must have values, once they are proven or taken to be in their domains.
    fn admit<'x, A: AppRationals>(
        &self,
        function: &FunctionRef<A>,
        given: &[Given<'x, A>],
    ) -> Result<SmallVec<[&'x Number<A>; 3]>, Fault> {
        let habits = &function.about().habits;
        let mut numbers: SmallVec<[&Number<A>; 3]> = SmallVec::new();
        for operand in given.iter().take(habits.own.unwrap_or(usize::MAX)) {
            numbers.push(operand.map_err(Fault::clone)?);
        }
        for (index, number) in numbers.iter().enumerate() {
            self.require(habits.label, function.domain(index), number)?;
        }
        Ok(numbers)
    }

    fn operands<'x, A: AppRationals>(
        &mut self,
        function: &FunctionRef<A>,
        given: &'x [Given<'x, A>],
    ) -> Result<Operands<'x, A>, Fault> {
        let habits = &function.about().habits;
        let ball = |operand: &Given<A>| match operand {
            Ok(number) if habits.own.is_some() => self.closely(number),
            Ok(number) => Ok(self.ball(number)?.into_owned()),
            Err(_) => Ok(Ball::whole()),
        };
        let mut x: Operands<A> = given.iter().map(ball).collect::<Result<_, _>>()?;
        x.numbers = given;
        if function.shape(&x) == Shape::Singular {
            // A value would prove nothing here, but the function may know that it has none.
            if !function.is_listed()
                && let Err(fault) = self.enclose_all(function, &x)
                && (fault.is_stop() || fault.error().is_some_and(Error::is_undefined))
            {
                return Err(fault);
            }
            let radius = x.iter().map(Ball::radius).max().filter(|radius| !radius.is_zero());
            let radius = radius.unwrap_or(Magnitude::power_of_two(-self.prec));
            return Err(Fault::argument_near(
                habits.label,
                "a point where it is undefined",
                radius,
            ));
        }
        Ok(x)
    }

    /// Does work that belongs to a function, and so may come back here.
    #[doc(hidden)]
    #[inline]
    pub fn inside<A: AppRationals, T>(
        &mut self,
        function: &FunctionRef<A>,
        work: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        if function.is_listed() {
            return work(self);
        }
        let outer = self.depth;
        self.depth = outer.min(MAX_DEPTH) + 1;
        if self.depth > MAX_DEPTH {
            let name = function.about().name();
            let message = format!("too large: {name} is nested more than {MAX_DEPTH} deep");
            return Err(Error::new(ErrorKind::TooLarge, message).into());
        }
        self.has_unknown_cost = true;
        let result = work(self);
        // Once too deep, it stays so until the outermost function returns. A definition that calls
        // itself in both branches of an open choice would otherwise be tried 2^MAX_DEPTH times.
        if outer == 0 || self.depth <= MAX_DEPTH {
            self.depth = outer;
        }
        result
    }
}
