//! Identities: the search for a proof that a form is zero, once its ball has reached zero.
//!
//! Forms keep `sin(2)` and `sin(1)` as unrelated atoms, which is cheap. Here each atom is replaced
//! by its [definition](Search::definition) in exponentials, as in `sin(x) = (e^ix - e^-ix) / 2i`,
//! and denominators are cleared. In that normal form, an [`Expansion`], the laws of the circular
//! and hyperbolic functions are just the laws of powers, and both sides of an identity cancel.
//!
//! Each step turns one claim "this is zero" into another that implies it. A step that fails or
//! runs out of fuel gives `None`, which claims nothing.

mod angle;
mod definition;
mod expansion;
mod inverse;
mod remainder;
#[cfg(test)]
mod tests;
mod value;

use std::collections::{HashMap, HashSet};

use metric::Ball;
use ops::AppRationals;

use super::Prover;
use super::atom::Atom;
use super::form::Form;
use crate::Ratio;
use crate::ratio::Budget;
use expansion::Expansion;

/// What one search may spend, for each bit of the pass's precision and at the least and the most.
/// A unit is one short factor of one term.
const FUEL_PER_BIT: i64 = 1 << 8;
const LEAST_FUEL: i64 = 1 << 16;
const MOST_FUEL: i64 = 1 << 19;
/// Once failed searches have spent this many times that, a pass searches only for its result.
const FAILURES: i64 = 2;
/// What it costs to begin a search.
const START_FUEL: i64 = 64;
/// How deep claims, and the definitions of atoms, may nest.
const MAX_DEPTH: u32 = 24;
/// Coefficients may be this many times as long as the pass's rationals.
const LENGTH_FACTOR: i64 = 4;

/// One search for a proof.
struct Search<'s, 'p, 'a, A: AppRationals> {
    prover: &'s mut Prover<'p, 'a, A>,
    budget: Budget<'a>,
    fuel: i64,
    depth: u32,
    /// The atoms that have been enclosed, by number.
    values: HashMap<u64, Ball<A>>,
    /// The atoms that definitions have put under a root.
    radicands: HashSet<Atom<A::Int>>,
}

impl<A: AppRationals> Prover<'_, '_, A> {
    /// Whether an identity shows that the value of `form` is zero.
    pub(super) fn vanishes(&mut self, form: &Form<A::Int>) -> bool {
        self.search(|search| search.form_is_zero(form))
    }

    /// Whether an identity shows that the value of `form` is `point`.
    pub(super) fn is_identically(&mut self, form: &Form<A::Int>, point: &Ratio<A::Int>) -> bool {
        self.search(|search| {
            let mut gap = search.of_form(form)?;
            search.add_term(&mut gap, -point.clone(), [])?;
            search.is_zero(gap)
        })
    }

    /// Whether failed searches have left room for another.
    pub(super) fn may_search(&self) -> bool {
        self.wasted_fuel < FAILURES * self.fuel()
    }

    fn fuel(&self) -> i64 {
        (FUEL_PER_BIT * self.pass.prec).clamp(LEAST_FUEL, MOST_FUEL)
    }

    fn search(&mut self, proof: impl FnOnce(&mut Search<A>) -> Option<()>) -> bool {
        if !self.may_search() {
            return false;
        }
        let (fuel, mut budget) = (self.fuel(), self.pass.budget());
        budget.bits = (LENGTH_FACTOR * budget.bits).min(self.pass.max_bits());
        let (values, radicands) = Default::default();
        let mut search = Search { prover: self, budget, fuel, depth: 0, values, radicands };
        let proven = proof(&mut search).is_some();
        if !proven {
            self.wasted_fuel += START_FUEL + fuel - search.fuel.max(0);
        }
        proven
    }
}

impl<A: AppRationals> Search<'_, '_, '_, A> {
    fn form_is_zero(&mut self, form: &Form<A::Int>) -> Option<()> {
        let expansion = self.of_form(form)?;
        self.is_zero(expansion)
    }

    /// `Some` if `x` is proven to be zero.
    fn is_zero(&mut self, x: Expansion<A::Int>) -> Option<()> {
        self.nested(|search| {
            let x = search.opened(x, Self::long_sum)?;
            if x.is_empty() || search.inverses_cancel(&x).is_some() {
                return Some(());
            }
            // A sum of inverses is tried first, since clearing denominators would spoil it.
            let x = search.opened(x, Self::definition)?;
            search
                .coefficients_vanish(&x)
                .or_else(|| search.roots_cancel(&x))
                .or_else(|| search.exponents_agree(&x))
        })
    }

    /// Does `work` one level deeper, unless that is too deep.
    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.depth += 1;
        let result = if self.depth <= MAX_DEPTH { work(self) } else { None };
        self.depth -= 1;
        result
    }

    /// Fails if the fuel has run out, or the request is stopped.
    fn spend(&mut self, fuel: i64) -> Option<()> {
        const BETWEEN_POLLS: i64 = 1 << 10;
        let before = self.fuel;
        self.fuel = before.saturating_sub(fuel);
        if before / BETWEEN_POLLS != self.fuel / BETWEEN_POLLS && self.budget.cx.check().is_err() {
            self.fuel = 0;
        }
        (self.fuel > 0).then_some(())
    }
}
