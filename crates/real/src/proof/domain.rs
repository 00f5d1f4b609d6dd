//! Arguments that a ball cannot tell from the edge of a domain, but a form can.

use metric::{Ball, Magnitude};
use ops::AppRationals;

use super::form::Form;
use super::operation::Operation;
use super::{Fact, Prover};
use crate::Fault;
use crate::Ratio;
use crate::pass::Number;
use crate::sets::{Edge, Signs};

impl<A: AppRationals> Prover<'_, '_, A> {
    /// The signs that a value may have.
    pub(super) fn signs(&self, x: &Fact<A>) -> Signs {
        match &x.number {
            Number::Ball(ball) if ball.sign().is_none() => match self.signs_of_form(x) {
                Signs::ANY => Signs::of_ball(ball),
                signs => signs,
            },
            Number::Ball(_) | Number::Exact(_) => x.number.signs(),
        }
    }

    /// Where no sign is known, the terms may still all be squares times factors of one sign.
    fn signs_of_form(&self, x: &Fact<A>) -> Signs {
        if let Some(sign) = self.sign(x) {
            return sign.into();
        }
        let sides = x.form.0.iter().map(|(monomial, coefficient)| {
            let mut odd = monomial.0.iter().filter(|(_, exponent)| exponent.numerator % 2 != 0);
            let side = odd.try_fold(coefficient.sign(), |side, (atom, _)| {
                Some(if self.atoms.sign(atom)?.is_lt() { side.reverse() } else { side })
            });
            side.map_or(Signs::ANY, Signs::from)
        });
        sides.fold(Signs::ZERO, |signs, side| signs | side)
    }

    /// The numbers to give an operation for those operands whose forms show more of their place
    /// than their balls do.
    ///
    /// # Errors
    ///
    /// If a form shows that an operand is outside its domain.
    pub(super) fn placed(
        &mut self,
        op: &Operation<A>,
        operands: &[&Fact<A>],
    ) -> Result<Vec<(usize, Number<A>)>, Fault> {
        let (Some(function), mut placed) = (op.function(), Vec::new()) else {
            return Ok(Vec::new());
        };
        let numbers = Vec::from_iter(operands.iter().map(|x| &x.number));
        for (index, domain) in op.at_edges(self.pass, &numbers)? {
            let x = operands[index];
            let Number::Ball(ball) = &x.number else { continue };
            for edge in domain.edges().filter(|&edge| x.number.side_of(edge).is_none()) {
                let signs = self.margin_signs(x, edge);
                if signs == Signs::NEGATIVE {
                    return Err(domain.refusal(function.about().habits.label).into());
                } else if domain.is_closed() && Signs::NEGATIVE.admit(signs) == Some(false) {
                    placed.push((index, Number::Ball(inner_part(ball, edge, self.pass.prec))));
                }
            }
        }
        Ok(placed)
    }

    /// The signs that the distance into an interval from one of its edges may have.
    fn margin_signs(&mut self, x: &Fact<A>, edge: Edge) -> Signs {
        if x.made_by
            .as_ref()
            .is_some_and(|function| function.range().edges().any(|end| end == edge))
        {
            return !Signs::NEGATIVE;
        }
        let offset = self.sum(&x.form, &Form::constant(Ratio::integer(-edge.at)));
        offset.map_or(Signs::ANY, |offset| {
            self.signs_of_form(&Fact { form: offset.signed(edge.inside).into(), ..x.clone() })
        })
    }
}

/// A ball that ends at the edge, and holds the points of `x` that are not outside it.
fn inner_part<A: AppRationals>(x: &Ball<A>, edge: Edge, prec: i64) -> Ball<A> {
    // Next to any other edge than zero, a far smaller radius would make a long midpoint.
    let least = if edge.at == 0 { Magnitude::ZERO } else { Magnitude::power_of_two(-2 * prec) };
    let margin = Ball::<A>::zero_to(edge.margin(x, 64).abs_upper().max(least));
    let offset = if edge.inside.is_lt() { -margin } else { margin };
    match edge.at {
        0 => offset,
        at => Ball::new(A::from(at) + offset.mid(), offset.radius()),
    }
}
