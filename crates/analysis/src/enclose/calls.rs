//! A function of a tape's nodes, on their values.

use metric::Ball;
use ops::AppRationals;
use real::internal::{Image, Known};
use real::{Domain, Fault, Operands, Pass};

use super::{Shape, Values};
use crate::tape::{Call, Id, Role};

/// An operand that has to stay in an interval.
#[derive(Clone, Copy)]
pub(crate) struct Confined {
    pub argument: Id,
    pub domain: Domain,
    /// A negative base, say, is no fault if the exponent may be an integer.
    pub is_sure: bool,
}

impl<A: AppRationals> Values<'_, A> {
    /// The operands of a call, and what is known of them.
    pub fn operands(&self, call: &Call<A>) -> Operands<'_, A> {
        self.operands_in(call, &self.balls)
    }

    /// The same, where the nodes have other values than those on the real line.
    pub(super) fn operands_in(&self, call: &Call<A>, balls: &[Ball<A>]) -> Operands<'_, A> {
        let mut x: Operands<A> = call.operands.iter().map(|&id| balls[id].clone()).collect();
        x.result = call.result;
        x.known.extend(call.operands.iter().map(|&id| Known {
            ball: &self.balls[id],
            signs: self.signs(id),
            is_flat: self.shapes[id] == Shape::Flat,
            is_integer: self.tape.is_integer[id],
        }));
        x
    }

    pub fn domains(&self, id: Id) -> Vec<Confined> {
        let Some(call) = self.tape.call(id) else { return Vec::new() };
        let confined = |(index, domain, is_sure): (usize, _, _)| Confined {
            argument: call.operands[index],
            domain,
            is_sure,
        };
        call.function.domains(&self.operands(call)).map(confined).collect()
    }

    /// The image of a call. `prec` gives the precision of each node whose role is at least `least`.
    pub(super) fn applied(
        &mut self,
        pass: &Pass,
        (id, call): (Id, &Call<A>),
        least: Role,
        prec: impl Fn(Id) -> i64,
    ) -> Result<Image<A>, Fault> {
        let tape = self.tape;
        if let Some(family) = call.family {
            // The first member to be evaluated leaves balls for all.
            let family = &tape.families[family];
            let members = || family.members.iter().filter(|member| tape.roles[member.0] >= least);
            let x = self.operands(call);
            let is_inside = || {
                family.function.domains(&x).all(|(index, domain, _)| {
                    domain.edges().all(|edge| {
                        edge.margin(&x[index], 64).sign().is_some_and(|sign| sign.is_gt())
                    })
                })
            };
            if members().next().is_some_and(|first| first.0 == id)
                && members().nth(1).is_some()
                && x.iter().all(Ball::is_finite)
                && is_inside()
            {
                let most = members().map(|member| prec(member.0)).fold(0, i64::max);
                let found = pass.beside(most).enclose_all(&family.function, &x);
                drop(x);
                // Each member meets a fault again by itself.
                for (member, balls) in
                    found.iter().flat_map(|balls| members().map(move |member| (member, balls)))
                {
                    self.balls[member.0] = balls[member.1].clone();
                }
            }
        }
        let known = self.balls[id].is_finite().then(|| self.balls[id].clone());
        pass.beside(prec(id)).image(&call.function, &self.operands(call), known)
    }
}
