//! The digits of a literal. Many of them take long to convert, so a request does it, under its
//! limits.

use std::num::NonZeroUsize;
use std::sync::OnceLock;

use metric::Ball;
use ops::{AppRationals, BigInteger};
use series::internal::read_digits;
use series::{Context, Stopped};

use crate::function::{About, Function, FunctionRef, Operands};
use crate::graph::Op;
use crate::pass::{Number, Pass};
use crate::{Fault, Ratio, Real};

/// Up to this many digits are converted at once, which takes a few milliseconds.
const EAGER_DIGITS: usize = 100_000;

/// An integer as it was written: digits of its base, with no leading zero.
pub(super) struct Numeral {
    negative: bool,
    digits: Vec<u8>,
    base: u32,
}

/// Makes a literal's value from its numeral's.
type Finish<Z> = dyn Fn(&Context, Z) -> Result<Ratio<Z>, Stopped> + Send + Sync;

impl Numeral {
    /// `None` unless there are digits, and all are of the base.
    pub fn new(negative: bool, mut digits: Vec<u8>, base: u32) -> Option<Self> {
        if digits.is_empty() || !digits.iter().all(|&digit| char::from(digit).is_digit(base)) {
            return None;
        }
        digits.drain(..digits.iter().take_while(|&&digit| digit == b'0').count());
        Some(Self { negative, digits, base })
    }

    pub fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// Its value, if that is in the range of the type.
    pub fn to_i64(&self) -> Option<i64> {
        let size = self.digits.iter().try_fold(0_i64, |high, &digit| {
            let digit = char::from(digit).to_digit(self.base)?;
            high.checked_mul(self.base.into())?.checked_add(digit.into())
        })?;
        Some(if self.negative { -size } else { size })
    }

    /// The rational that `finish` makes of its value.
    pub fn into_real<A: AppRationals>(
        self,
        finish: impl Fn(&Context, A::Int) -> Result<Ratio<A::Int>, Stopped> + Send + Sync + 'static,
    ) -> Real<A> {
        if self.digits.len() > EAGER_DIGITS {
            let long = Long { numeral: self, finish: Box::new(finish), value: OnceLock::new() };
            return Real::node(Op::Apply(FunctionRef::new(long)), []);
        }
        let cx = Context::default().with_threads(NonZeroUsize::MIN);
        let value = self.read(&cx).and_then(|integer| finish(&cx, integer));
        Real::from(value.expect("nothing stops this context"))
    }

    fn read<Z: BigInteger>(&self, cx: &Context) -> Result<Z, Stopped> {
        let size: Z = read_digits(cx, &self.digits, self.base)?.expect("the digits were checked");
        Ok(if self.negative { -size } else { size })
    }
}

/// A literal that is converted when it is first asked for, and then kept.
struct Long<Z> {
    numeral: Numeral,
    finish: Box<Finish<Z>>,
    value: OnceLock<Ratio<Z>>,
}

impl<Z: BigInteger> Long<Z> {
    /// No request waits for another's conversion, since a wait could not be stopped.
    fn value(&self, cx: &Context) -> Result<&Ratio<Z>, Stopped> {
        if let Some(value) = self.value.get() {
            return Ok(value);
        }
        let value = (self.finish)(cx, self.numeral.read(cx)?)?;
        Ok(self.value.get_or_init(|| value))
    }
}

impl<A: AppRationals> Function<A> for Long<A::Int> {
    fn about(&self) -> &About {
        &const { About::new("literal").costing(About::SERIES) }
    }

    fn enclose(&self, pass: &mut Pass, _: &Operands<A>) -> Result<Ball<A>, Fault> {
        Ok(self.value(pass.cx)?.to_ball(pass.cx, pass.prec)?)
    }

    fn evaluate(&self, pass: &mut Pass, _: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        Ok(Some(Number::Exact(self.value(pass.cx)?.clone())))
    }
}
