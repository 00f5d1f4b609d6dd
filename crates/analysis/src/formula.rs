//! A closure applied to reals again, so that `real` can prove what no ball shows: that `sin π = 0`.

use std::time::Duration;

use ops::AppRationals;
use real::internal::{Binary, Constant, Fault, Function, Operator, Semantics, Unary};
use real::{Error, ErrorKind, Limits, Ratio, Real};

// The proof is a request of its own, which nothing can interrupt. These limits keep it brief.
const MOST_OPERATIONS: u32 = 64;
const EXTRA_BITS: u64 = 512;
const MOST_BITS: u64 = 1 << 12;

/// The first result of `function`, if it is short and has only operations that proofs are about.
pub(crate) fn apply<A: AppRationals>(
    function: &Function<A>,
    inputs: &[Real<A>],
) -> Option<Real<A>> {
    let inputs: Vec<_> = inputs.iter().collect();
    function.run(&mut Builder { operations: 0 }, &inputs).ok()?.into_iter().next()
}

pub(crate) fn is_proven_zero<A: AppRationals>(x: &Real<A>) -> bool {
    let limits =
        Limits::default().extra_bits(EXTRA_BITS).max_bits(MOST_BITS).patience(Duration::MAX);
    x.within(&limits.threads(1)).sign().is_ok_and(|sign| sign.is_eq())
}

struct Builder {
    operations: u32,
}

fn refused<T>() -> Result<T, Fault> {
    Err(Error::new(ErrorKind::Undecided, "undecided: not a short formula").into())
}

impl<A: AppRationals> Semantics<A> for Builder {
    type Value = Real<A>;

    fn ratio(&mut self, value: Ratio<A::Int>) -> Result<Real<A>, Fault> {
        Ok(value.into())
    }

    fn constant(&mut self, constant: Constant) -> Result<Real<A>, Fault> {
        match constant {
            Constant::Pi => Ok(Real::pi()),
            Constant::E => Ok(Real::e()),
            _ => refused(),
        }
    }

    fn unary(&mut self, op: Unary, x: &Real<A>) -> Result<Real<A>, Fault> {
        Ok(match op {
            Unary::Neg => -x,
            Unary::Abs => x.abs(),
            Unary::Sqrt => x.sqrt(),
            Unary::Cbrt => x.cbrt(),
            Unary::Exp => x.exp(),
            Unary::Ln => x.ln(),
            Unary::Sin => x.sin(),
            Unary::Cos => x.cos(),
            Unary::Tan => x.tan(),
            Unary::Asin => x.asin(),
            Unary::Acos => x.acos(),
            Unary::Atan => x.atan(),
            _ => return refused(),
        })
    }

    fn binary(&mut self, op: Binary, x: &Real<A>, y: &Real<A>) -> Result<Real<A>, Fault> {
        Ok(match op {
            Binary::Add => x + y,
            Binary::Sub => x - y,
            Binary::Mul => x * y,
            Binary::Div => x / y,
            Binary::Pow => x.pow(y),
            _ => return refused(),
        })
    }

    fn custom(&mut self, _: &dyn Operator<A>, _: &[&Real<A>]) -> Result<Real<A>, Fault> {
        refused()
    }

    fn loop_bound(&mut self, _: &'static str, _: &Real<A>) -> Result<A::Int, Fault> {
        refused()
    }

    fn max_iterations(&self) -> u64 {
        0
    }

    fn advance(&mut self, _: f64) -> Result<(), Fault> {
        self.operations += 1;
        if self.operations <= MOST_OPERATIONS { Ok(()) } else { refused() }
    }
}
