//! The circular functions at rational multiples of `pi`, and their inverses.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use series::internal::div_rem_floor;

use super::atom::Key;
use super::form::{Exponent, Form, Monomial};
use super::{Fact, Prover};
use crate::Fault;
use crate::function::{Binary, Constant, Unary};
use crate::pass::Number;
use crate::{Error, Ratio};

/// An inverse is recognised if it is a multiple of `pi / PARTS`.
const PARTS: i64 = 2520;

impl<A: AppRationals> Prover<'_, '_, A> {
    pub(super) fn pi_times(&mut self, q: Ratio<A::Int>) -> Form<A::Int> {
        Form::term(Monomial(vec![(self.atoms.get(Key::Pi, None), Exponent::ONE)]), q)
    }

    pub(super) fn cos(&mut self, x: &Form<A::Int>) -> Option<Form<A::Int>> {
        let quarter = self.pi_times(Ratio::reduced(1_i64, 2_i64));
        self.sin(&self.sum(x, &quarter)?)
    }

    /// Writes `x` as `q pi + rest`, and uses that the sine is odd and changes sign each half turn.
    pub(super) fn sin(&mut self, x: &Form<A::Int>) -> Option<Form<A::Int>> {
        let pi = self.atoms.get(Key::Pi, None);
        let (multiple, rest): (Vec<_>, Vec<_>) =
            x.0.iter().cloned().partition(|term| term.0.as_atom() == Some(&pi));
        let flip = rest.first().map_or(Ordering::Greater, |term| term.1.sign());
        let q = multiple.first().map_or_else(
            || Ratio::integer(0_i64),
            |term| if flip.is_lt() { -term.1.clone() } else { term.1.clone() },
        );
        let half_turns = div_rem_floor(self.pass.cx, q.numerator(), q.denominator()).ok()?.0;
        let sign = if half_turns.word_at(0) & 1 == 1 { flip.reverse() } else { flip };
        let q = q.plus_integer(&-half_turns);
        let size = if rest.is_empty() {
            self.sin_pi(Exponent::of_ratio(&q)?)?
        } else {
            let multiple = self.pi_times(q);
            let angle = self.sum(&Form(rest).signed(flip), &multiple)?;
            self.atoms.form(Key::Unary(Unary::Sin, angle), None)
        };
        Some(size.signed(sign))
    }

    /// `sin(q pi)` for `0 <= q < 1`.
    fn sin_pi(&mut self, q: Exponent) -> Option<Form<A::Int>> {
        let q = Exponent { numerator: q.numerator.min(q.denominator - q.numerator), ..q };
        // These are half the square root of an integer.
        let square: i64 = match (q.numerator, q.denominator) {
            (0, _) => return Some(Form::integer(0)),
            (1, 6) => 1,
            (1, 4) => 2,
            (1, 3) => 3,
            (1, 2) => 4,
            _ => return Some(self.atoms.form(Key::SinPi(q), None)),
        };
        self.power(
            &Form::constant(Ratio::reduced(square, 4_i64)),
            Some(Ordering::Greater),
            Exponent::new(1, 2)?,
        )
    }

    /// The fault of `tan(x)`, for which the ball of `x` gave this one.
    pub(super) fn fault_of_tan(&mut self, x: &Fact<A>, fault: Fault) -> Fault {
        match self.cos(&x.form) {
            Some(cos) if cos.0.is_empty() || (fault.is_doubt() && self.vanishes(&cos)) => {
                Error::domain("tan", "an argument that is not an odd multiple of pi/2").into()
            }
            _ => fault,
        }
    }

    /// The multiple `q` of `1 / PARTS` such that a narrow `angle` may be `q pi`.
    pub(super) fn simple_multiple_of_pi(&self, angle: &Number<A>) -> Option<Ratio<A::Int>> {
        let pi: Ball<A> = series::pi(self.pass.cx, 96).ok()?;
        let parts = self.pass.ball(angle).ok()?.mul(&Ball::from(PARTS), 96).div(&pi, 96);
        // A huge angle has a wide ball here, so the integer is short.
        let is_narrow = parts.radius() <= Magnitude::power_of_two(-8);
        let nearest = is_narrow.then(|| parts.mid().round_scaled(0))?;
        parts.contains(&A::from_scaled(nearest.clone(), 0)).then(|| Ratio::reduced(nearest, PARTS))
    }

    /// The form of `angle`, which encloses an inverse circular function, if it is a simple
    /// multiple of `pi`. `residual` is zero at the true angle, and at no other multiple of
    /// `pi / PARTS` that is the nearest to it.
    pub(super) fn simple_angle(
        &mut self,
        angle: &Number<A>,
        residual: impl FnOnce(&mut Self, &Fact<A>) -> Result<Fact<A>, Fault>,
    ) -> Option<Form<A::Int>> {
        let multiple = Fact::exact(self.simple_multiple_of_pi(angle)?);
        let pi = self.constant(Constant::Pi).ok()?;
        let guess = self.binary(Binary::Mul, &pi, &multiple).ok()?;
        let proven = residual(self, &guess).ok()?.number.sign() == Some(Ordering::Equal);
        proven.then(|| Form::clone(&guess.form))
    }

    /// The angle of the point `(x, y)` is where `y cos - x sin` is zero, up to half turns.
    pub(super) fn simple_direction(
        &mut self,
        angle: &Number<A>,
        y: &Fact<A>,
        x: &Fact<A>,
    ) -> Option<Form<A::Int>> {
        self.simple_angle(angle, |prover, guess| {
            let (cos, sin) = (prover.unary(Unary::Cos, guess)?, prover.unary(Unary::Sin, guess)?);
            let products =
                [prover.binary(Binary::Mul, y, &cos)?, prover.binary(Binary::Mul, x, &sin)?];
            prover.binary(Binary::Sub, &products[0], &products[1])
        })
    }
}
