//! An operation with one result, as proofs see it.

use ops::AppRationals;
use smallvec::SmallVec;

use crate::fault::Outcome;
use crate::function::{Binary, FunctionRef, Given, Operands, Symbol, Unary};
use crate::pass::{Arithmetic, Number, Pass};
use crate::{Domain, Fault};

#[derive(Clone)]
pub(super) enum Operation<A: AppRationals> {
    Neg,
    Arithmetic(Arithmetic),
    Apply(FunctionRef<A>),
}

const FIELD: [(Arithmetic, Binary); 4] = [
    (Arithmetic::Add, Binary::Add),
    (Arithmetic::Sub, Binary::Sub),
    (Arithmetic::Mul, Binary::Mul),
    (Arithmetic::Div, Binary::Div),
];

impl<A: AppRationals> Operation<A> {
    /// The one that has this name in forms.
    pub fn named(symbol: Symbol) -> Self {
        let field = FIELD.into_iter().map(|(op, _)| Self::Arithmetic(op));
        let mut all = field.chain([Self::Neg]).chain(FunctionRef::all().map(Self::Apply));
        all.find(|op| op.symbol() == Some(symbol)).expect("each symbol is some function's")
    }

    pub fn symbol(&self) -> Option<Symbol> {
        match self {
            Self::Neg => Some(Symbol::Unary(Unary::Neg)),
            Self::Arithmetic(op) => {
                FIELD.iter().find(|row| row.0 == *op).map(|row| Symbol::Binary(row.1))
            }
            Self::Apply(function) => function.about().habits.symbol,
        }
    }

    pub fn function(&self) -> Option<&FunctionRef<A>> {
        if let Self::Apply(function) = self { Some(function) } else { None }
    }

    /// Its value.
    pub fn on(&self, pass: &mut Pass, x: &[&Number<A>]) -> Outcome<Number<A>> {
        match self {
            Self::Neg => Ok(x[0].negated()),
            Self::Arithmetic(op) => pass.arithmetic(*op, x[0], x[1]),
            Self::Apply(function) => {
                let given: SmallVec<[Given<A>; 3]> = x.iter().copied().map(Ok).collect();
                pass.apply(function, &given)
            }
        }
    }

    /// The operands whose balls reach an edge of their domains, each with that domain.
    pub fn at_edges(&self, pass: &Pass, x: &[&Number<A>]) -> Result<Vec<(usize, Domain)>, Fault> {
        let Self::Apply(function) = self else { return Ok(Vec::new()) };
        let mut domains = Vec::from_iter((0..x.len()).map(|index| (index, function.domain(index))));
        if let [Number::Ball(_), _, ..] = x {
            let balls = x.iter().map(|x| Ok(pass.ball(x)?.into_owned()));
            let first = function.first_domain(&balls.collect::<Result<Operands<A>, Fault>>()?);
            domains.extend(first.filter(|first| first.1).map(|first| (0, first.0)));
        }
        domains
            .retain(|(index, domain)| domain.edges().any(|edge| x[*index].side_of(edge).is_none()));
        Ok(domains)
    }
}
