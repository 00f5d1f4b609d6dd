//! Derivatives as further nodes on a tape.

use ops::AppRationals;

use super::Node::{
    Add, Apply, Constant, Derivative, Div, Failed, Input, Integer, Mul, Neg, Parameter, Select, Sub,
};
use super::{Id, Tape};

impl<A: AppRationals> Tape<A> {
    /// The rates of change of `targets`, where each `(node, rate)` of `seeds` changes at that rate
    /// and the other inputs stand still. They are right wherever the targets are smooth.
    pub fn derive(&mut self, targets: &[Id], seeds: &[(Id, Id)]) -> Vec<Id> {
        let mut needed = vec![false; self.nodes.len()];
        targets.iter().for_each(|&target| needed[target] = true);
        for id in (0..needed.len()).rev() {
            if needed[id] {
                self.operands(id).for_each(|operand| needed[operand] = true);
            }
        }
        // `None` is a rate of zero.
        let mut rates: Vec<Option<Id>> = vec![None; needed.len()];
        seeds.iter().for_each(|&(node, rate)| rates[node] = Some(rate));
        for id in 0..needed.len() {
            if needed[id] && rates[id].is_none() {
                rates[id] = self.rate(id, &rates);
            }
        }
        targets.iter().map(|&id| rates[id].unwrap_or_else(|| self.push(Integer(0)))).collect()
    }

    fn rate(&mut self, id: Id, rates: &[Option<Id>]) -> Option<Id> {
        match self.nodes[id] {
            Parameter(x, _) | Derivative(x, _) => rates[x],
            Neg(x) => self.difference(None, rates[x]),
            Add(x, y) => self.sum(rates[x], rates[y]),
            Sub(x, y) => self.difference(rates[x], rates[y]),
            Mul(x, y) => {
                let terms = (self.scaled(y, rates[x]), self.scaled(x, rates[y]));
                self.sum(terms.0, terms.1)
            }
            Div(x, y) => {
                let taken = self.scaled(id, rates[y]);
                self.difference(rates[x], taken).map(|above| self.push(Div(above, y)))
            }
            Select(signs, gap, x, y) => rates[x].or(rates[y]).map(|_| {
                let zero = self.push(Integer(0));
                self.push(Select(signs, gap, rates[x].unwrap_or(zero), rates[y].unwrap_or(zero)))
            }),
            Apply(call) => {
                let call = self.calls[call].clone();
                if let Some(by) = call.taylor {
                    let rate = rates[call.operands[by]]?;
                    let slope = self.push_call(&call.derived(by), 0, &call.operands, Some(by));
                    return self.scaled(slope, Some(rate));
                }
                call.links.into_iter().fold(None, |total, (operand, slope)| {
                    let term = self.scaled(slope, rates[operand]);
                    self.sum(total, term)
                })
            }
            Integer(_) | Constant(_) | Input(_) | Failed(_) => None,
        }
    }

    fn scaled(&mut self, factor: Id, rate: Option<Id>) -> Option<Id> {
        let rate = rate?;
        match (self.nodes[factor], self.nodes[rate]) {
            (Integer(0), _) => None,
            (_, Integer(1)) => Some(factor),
            _ => Some(self.push(Mul(factor, rate))),
        }
    }

    fn sum(&mut self, x: Option<Id>, y: Option<Id>) -> Option<Id> {
        x.zip(y).map(|(x, y)| self.push(Add(x, y))).or(x).or(y)
    }

    fn difference(&mut self, x: Option<Id>, y: Option<Id>) -> Option<Id> {
        y.map(|y| self.push(x.map_or(Neg(y), |x| Sub(x, y)))).or(x)
    }
}
