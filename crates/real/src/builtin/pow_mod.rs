//! Powers modulo an integer.

use ops::{AppRationals, BigInteger};

use crate::function::{About, Function};
use crate::pass::{Number, Pass};
use crate::ratio::inverse;
use crate::{Error, ErrorKind, Fault, Limit};
use series::internal::div_rem_floor;

method! {
    /// `x^exponent` modulo `modulus`, with the sign of the modulus. Undefined unless all three are
    /// integers and the modulus is not zero. A negative exponent takes the inverse of `x`, and is
    /// undefined if there is none.
    #[doc(alias = "modpow")]
    pow_mod(exponent, modulus) = PowMod, Real::from(3).pow_mod(-1, 7) => "5.000"
}

pub(super) struct PowMod;

impl<A: AppRationals> Function<A> for PowMod {
    fn about(&self) -> &About {
        &const { About::new("pow_mod(x, y, m)").called(NAME).costing(About::SERIES) }
    }

    fn evaluate(&self, pass: &mut Pass, x: &[&Number<A>]) -> Result<Option<Number<A>>, Fault> {
        let ([base, exponent, modulus], cx) = (pass.integers(NAME, x)?, pass.context());
        if modulus.is_zero() {
            return Err(Error::division_by_zero().into());
        }
        let cost = (modulus.bit_len() / ROUND_BITS + 1).saturating_mul(exponent.bit_len());
        if cost as u64 > pass.max_iterations() {
            let message = format!("too large: {NAME} takes too many products");
            return Err(Error::new(ErrorKind::TooLarge, message)
                .with_limit(Limit::MaxIterations)
                .into());
        }
        let reduced = |x: &A::Int| div_rem_floor(cx, x, &modulus).map(|(_, rest)| rest);
        let mut base = reduced(&base)?;
        if exponent.sign().is_lt() {
            let needs = "a base with no factor in common with the modulus, for a negative exponent";
            base = inverse(cx, &base, &modulus)?.ok_or_else(|| Error::domain(NAME, needs))?;
        }
        let (mut power, mut word) = (reduced(&1_i64.into())?, 0);
        for bit in (0..exponent.bit_len()).rev() {
            if bit % 64 == 63 || bit + 1 == exponent.bit_len() {
                cx.check()?;
                word = exponent.word_at(bit - bit % 64);
            }
            power = reduced(&cx.times(&power, &power)?)?;
            if word >> (bit % 64) & 1 == 1 {
                power = reduced(&cx.times(&power, &base)?)?;
            }
        }
        Ok(Some(Number::integer(power)))
    }
}

const NAME: &str = "a modular power";
/// A product modulo a number of this many bits costs about one round of a loop.
const ROUND_BITS: i64 = 128;
