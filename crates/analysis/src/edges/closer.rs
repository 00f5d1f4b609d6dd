//! A form's function and bounds again: with more bits, and as formulas where they are short.

use metric::Ball;
use ops::AppRationals;
use real::internal::{Given, owned};
use real::{Fault, Pass, Real};

use super::EDGE_BITS;
use crate::body::Body;
use crate::formula;
use crate::tape::Tape;

pub(super) struct Closer<A: AppRationals> {
    pub prec: i64,
    pub tape: Tape<A>,
    /// The formula of each of the tape's constants.
    pub constants: Vec<Option<Real<A>>>,
    pub bounds: [Spot<A>; 2],
}

/// One value of the variable.
#[derive(Clone)]
pub(super) struct Spot<A: AppRationals> {
    pub ball: Ball<A>,
    pub formula: Option<Real<A>>,
    /// Whether it is surely among the form's points, so that the function must be defined there.
    pub counts: bool,
}

impl<A: AppRationals> Spot<A> {
    pub fn point(x: A, counts: bool) -> Self {
        Self { formula: Some(Real::from_dense(&x)), ball: Ball::exact(x), counts }
    }
}

impl<A: AppRationals> Closer<A> {
    pub fn new(
        outer: &Pass,
        body: &Body<A>,
        given: &[Given<A>],
        balls: &[Ball<A>],
    ) -> Result<Self, Fault> {
        let mut pass = outer.at(EDGE_BITS.min(outer.max_bits()).max(outer.prec()))?;
        let (mut numbers, mut formulas) =
            (Vec::from_iter(given.iter().map(owned)), body.formulas.clone());
        for ((number, formula), ball) in numbers.iter_mut().zip(&mut formulas).zip(balls) {
            pass.context().check()?;
            let Ok(known) = number else { continue };
            if let Some(ratio) = known.exact() {
                *formula = Some(ratio.clone().into());
            } else if let Some(formula) = formula.as_ref().filter(|_| ball.accuracy() < EDGE_BITS)
                && let Some(ball) =
                    formula::enclose(formula, ball.abs_upper().exponent() - EDGE_BITS)
            {
                *number = pass.settle("an operand", ball);
            }
        }
        let spot = |index: usize| {
            let ball = pass.closely(numbers[index].as_ref().map_err(Fault::clone)?)?;
            Ok::<_, Fault>(Spot { ball, formula: formulas[index].clone(), counts: true })
        };
        let bounds = [spot(0)?, spot(1)?];
        let captured = numbers.into_iter().zip(formulas).skip(body.own);
        let (tape, constants) =
            Tape::record_formulas(&mut pass, body.form, &body.closure, body.arity, captured)?;
        Ok(Self { prec: pass.prec(), tape, constants, bounds })
    }
}
