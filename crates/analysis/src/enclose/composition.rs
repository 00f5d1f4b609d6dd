//! The Taylor series of a function that has coefficients of its own, at a series.
//!
//! If `x = x₀ + u` and `f` has the coefficients `c` at `x₀`, then term `k` of `f(x)` is the sum
//! over `j` of `c_j` times term `k` of `u^j`.

use metric::Ball;
use ops::AppRationals;
use real::{Fault, Operands, Pass};

use crate::tape::{Call, coefficients};

pub(super) struct Composition<A> {
    coefficients: Vec<Ball<A>>,
    /// How many were asked for, and with what precision.
    asked: (usize, i64),
    /// `powers[k - 1][j - 1]` is term `k` of `u^j`, for `1 <= j <= k`.
    powers: Vec<Vec<Ball<A>>>,
}

impl<A: AppRationals> Composition<A> {
    pub fn new() -> Self {
        Self { coefficients: Vec::new(), asked: (0, 0), powers: Vec::new() }
    }

    /// How many balls it holds.
    pub fn size(&self) -> usize {
        self.coefficients.len() + self.powers.len() * self.powers.len() / 2
    }

    /// Term `k >= 1` of a call, given the terms of every node, at the precision of `pass`.
    pub fn term(
        &mut self,
        pass: &mut Pass,
        (call, by): (&Call<A>, usize),
        terms: &[Vec<Ball<A>>],
        k: usize,
    ) -> Result<Ball<A>, Fault> {
        let (function, u, prec) = (&call.function, &terms[call.operands[by]][1..], pass.prec());
        let mut x: Operands<A> = call.operands.iter().map(|&id| terms[id][0].clone()).collect();
        x.result = call.result;
        if (k >= self.asked.0 || prec > self.asked.1) && x.iter().all(Ball::is_finite) {
            self.asked = (2 * k, prec);
            let find = |pass: &mut Pass| {
                pass.inside(function, |pass| function.taylor(pass, &x, by, 2 * k))
            };
            self.coefficients = coefficients(pass, find)?;
        }
        if self.coefficients.len() <= k {
            return Ok(Ball::whole());
        } else if let [slope] = u {
            let power = series::nat_pow(pass.context(), slope, k as u64, prec)?;
            return Ok(self.coefficients[k].mul(&power, prec));
        }
        while self.powers.len() < k {
            self.extend(pass, u)?;
        }
        let products = self.coefficients[1..].iter().zip(&self.powers[k - 1]);
        Ok(products.fold(Ball::from(0), |sum, (c, power)| sum.add(&c.mul(power, prec), prec)))
    }

    /// Adds the next term of each power, from `u^j = u u^(j - 1)`. `u[i - 1]` is term `i` of `u`.
    fn extend(&mut self, pass: &Pass, u: &[Ball<A>]) -> Result<(), Fault> {
        let (k, prec) = (self.powers.len() + 1, pass.prec());
        let mut terms = vec![u.get(k - 1).cloned().unwrap_or_else(|| Ball::from(0))];
        for j in 2..=k {
            pass.context().check()?;
            let products =
                (1..=k - j + 1).zip(u).map(|(i, u)| u.mul(&self.powers[k - i - 1][j - 2], prec));
            terms.push(products.fold(Ball::from(0), |sum, product| sum.add(&product, prec)));
        }
        self.powers.push(terms);
        Ok(())
    }
}
