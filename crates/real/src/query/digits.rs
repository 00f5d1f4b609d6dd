//! Correctly rounded digits.

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use series::internal::{bits_in, div_rem_floor, fraction_digits, integer_digits, integer_power};
use series::{Context, Stopped};

use super::{Digits, Format, Query, Rounding};
use crate::eval::{Effort, Settled, Verdict};
use crate::fault::Fault;
use crate::pass::{Number, Pass};
use crate::{Error, ErrorKind, Limit, Ratio, Real};

/// A ball is rounded once its radius is below `2^-MARGIN_BITS` of the last place.
const MARGIN_BITS: i64 = 12;

/// Digits, and the number that they stand for if the value may yet be exactly that.
type Rounded<Z> = (Digits, Option<Ratio<Z>>);

impl<A: AppRationals> Query<'_, A> {
    /// The correctly rounded digits.
    ///
    /// A value that cannot be told from a rounding boundary is not an error, unless the limits are
    /// [strict](crate::Limits::strict): see [`Digits::is_proven`].
    ///
    /// ```
    /// # use exact_real::*;
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::pi().digits(Format::places(4))?.to_string(), "3.1416");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also if the format is invalid, and for significant digits if the value cannot be told from
    /// zero.
    pub fn digits(&self, format: Format) -> Result<Digits, Error> {
        compiled!(fn(&Query<A>, Format) -> Result<Digits, Error> = |query, format| query.find_digits(format))(
            self, format,
        )
    }

    fn find_digits(&self, format: Format) -> Result<Digits, Error> {
        if !(2..=36).contains(&format.base) {
            return Err(Error::new(ErrorKind::Invalid, "a base is from 2 to 36"));
        } else if format.scientific && format.count == 0 {
            return Err(Error::new(ErrorKind::Invalid, "significant digits start at 1"));
        }
        let (bits, limit) = (scale(format).exponent(), self.request.limits.max_bits);
        if bits > limit {
            let message = format!(
                "too large: {} digits need more bits than the limit of {limit}",
                format.count
            );
            return Err(Error::new(ErrorKind::TooLarge, message).with_limit(Limit::MaxBits));
        }
        if format.scientific { self.significant(format) } else { self.places(format, bits) }
    }

    fn places(&self, format: Format, goal: i64) -> Result<Digits, Error> {
        let judge = |pass: &mut Pass, x: &Number<A>| match x {
            Number::Exact(x) => Ok(Verdict::Answer((of_ratio::<A>(pass, x, format)?, None))),
            Number::Ball(x) => of_ball(pass, x, format),
        };
        match self.request.settle(self.value, goal + MARGIN_BITS, Effort::Full, judge)? {
            Settled::Proven((digits, None)) => Ok(digits),
            Settled::Proven((digits, Some(value))) => {
                Ok(Digits { exact: self.is_easily(&value)?, ..digits })
            }
            Settled::Assumed((digits, _)) => Ok(Digits { assumed: true, ..digits }),
            Settled::Unproven(_, error) if self.request.limits.is_strict() => Err(error),
            Settled::Unproven(boundary, _) => {
                let digits = self.about(&Real::from(boundary)).places(format, goal)?;
                Ok(Digits { exact: false, on_boundary: true, ..digits })
            }
        }
    }

    /// Whether a modest effort proves that the value is `candidate`.
    fn is_easily(&self, candidate: &Ratio<A::Int>) -> Result<bool, Error> {
        let judge = |pass: &mut Pass, x: &Number<A>| {
            Ok(match x {
                Number::Exact(x) => Verdict::Answer(x == candidate),
                Number::Ball(x) if x.overlaps(&candidate.to_ball(pass.cx, pass.prec)?) => {
                    Verdict::Near(candidate.clone(), "its digits")
                }
                Number::Ball(_) => Verdict::Answer(false),
            })
        };
        match self.request.settle(self.value, 64, Effort::Modest, judge).and_then(Settled::answer) {
            Err(error) if matches!(error.kind(), ErrorKind::Undecided | ErrorKind::TooLarge) => {
                Ok(false)
            }
            answer => answer,
        }
    }

    /// Scales the value so that its significant digits are those of an integer.
    fn significant(&self, format: Format) -> Result<Digits, Error> {
        let Some(mut exponent) = self.least_exponent(format.base)? else {
            let zero = self.places(Format { count: format.count - 1, ..format }, 0)?;
            return Ok(Digits { exponent: Some(0), ..zero });
        };
        if exponent.saturating_mul(bits_in(format.base, 1)) < -1 << 58 {
            return Err(Error::new(
                ErrorKind::TooLarge,
                "too large an exponent: the value is too close to zero to print",
            ));
        }
        loop {
            let shift = format.count as i64 - 1 - exponent;
            let power = Real::from(format.base).pow(shift.abs());
            let scaled = if shift < 0 { self.value / power } else { self.value * power };
            let mut digits = self
                .about(&scaled)
                .places(Format { count: 0, ..format }, scale(format).exponent())?;
            // A value that rounds to the next power of the base does so on its coarser grid too.
            if digits.text.len() == format.count + 1 && digits.text.trim_end_matches('0') == "1" {
                digits.text.pop();
                exponent += 1;
            }
            if digits.text.len() == format.count {
                return Ok(Digits { places: format.count - 1, exponent: Some(exponent), ..digits });
            }
            exponent += 1;
        }
    }

    /// An `n` with `base^n <= |value|`, at most 2 below the greatest, or `None` for zero.
    fn least_exponent(&self, base: u32) -> Result<Option<i64>, Error> {
        self.with_leading_bits(|pass, x| {
            let log = |x: &Ball<A>| series::ln(pass.cx, x, 96);
            let least = Ball::of_magnitude(x.abs_lower());
            let quotient = log(&least)?.div(&log(&Ball::from(i64::from(base)))?, 96);
            // The logarithm is below 2^61 in size, so it has an integer part.
            let floor = quotient.bounds(96).and_then(|[low, _]| low.floor_scaled(0).to_i64());
            floor.ok_or_else(|| Fault::imprecise("the value", Magnitude::ONE))
        })
    }
}

/// A bound on `base^count`.
fn scale(format: Format) -> Magnitude {
    Magnitude::power_of_two(bits_in(format.base, format.count))
}

fn of_ratio<A: AppRationals>(
    pass: &mut Pass,
    x: &Ratio<A::Int>,
    format: Format,
) -> Result<Digits, Fault> {
    pass.check_size(
        x.numerator().bit_len() - x.denominator().bit_len() + scale(format).exponent(),
    )?;
    if x.is_integer() {
        let mut text = integer_digits::<A>(pass.cx, x.numerator(), format.base)?;
        text.resize(text.len() + format.count, b'0');
        return Ok(written(x.sign().is_lt(), text, format, true));
    }
    let numerator = pass.cx.times(x.numerator(), &last_place::<A>(pass, format)?)?;
    let (mut units, exact) = format.rounding.quotient(pass.cx, &numerator, x.denominator())?;
    if format.base % 2 == 1 && format.rounding == Rounding::Nearest {
        units = tie_to_even_digit(pass.cx, units, &numerator, x.denominator(), format.base)?;
    }
    Ok(written(
        units.sign().is_lt(),
        integer_digits::<A>(pass.cx, &units, format.base)?,
        format,
        exact,
    ))
}

/// In an odd base an even integer may end in an odd digit, so a tie is settled by the digit.
fn tie_to_even_digit<Z: BigInteger>(
    cx: &Context,
    units: Z,
    numerator: &Z,
    denominator: &Z,
    base: u32,
) -> Result<Z, Stopped> {
    if denominator.trailing_zeros() != Some(1) {
        return Ok(units);
    }
    let twice_error = numerator.minus(&cx.times(&units, denominator)?).shifted(1);
    let other = match twice_error {
        error if error == *denominator => units.plus(&Z::one()),
        error if -error.clone() == *denominator => units.minus(&Z::one()),
        _ => return Ok(units),
    };
    let size = if units.sign().is_lt() { -units.clone() } else { units.clone() };
    let digit = div_rem_floor(cx, &size, &Z::from(u64::from(base)))?.1;
    Ok(if digit.word_at(0) & 1 == 0 { units } else { other })
}

fn of_ball<A: AppRationals>(
    pass: &mut Pass,
    x: &Ball<A>,
    format: Format,
) -> Result<Verdict<Rounded<A::Int>, A::Int>, Fault> {
    let (cx, scale) = (pass.cx, scale(format));
    pass.check_size(x.abs_lower().exponent() + scale.exponent())?;
    let short = (x.radius() * scale).exponent() + MARGIN_BITS;
    if short > 0 {
        return Ok(Verdict::Short(short));
    } else if let Some(digits) = between_boundaries(pass, x, format)? {
        return Ok(Verdict::Answer((digits, None)));
    }
    // The product's own rounding keeps below the margin, and below what the pass can resolve.
    let prec = pass.prec.max((x.abs_upper() * scale).exponent() + 2 * MARGIN_BITS) + 8;
    let scaled = cx.mul(x, &Ball::integer(last_place::<A>(pass, format)?), prec)?;
    let on_grid = |halves: A::Int| Ratio::on_grid(cx, halves, format.base, format.count as i64);
    Ok(match format.rounding.of_ball(&scaled) {
        Err(halves) => Verdict::Near(on_grid(halves)?, "a rounding boundary"),
        Ok(units) => {
            let digits = written(
                units.sign().is_lt(),
                integer_digits::<A>(cx, &units, format.base)?,
                format,
                false,
            );
            let maybe_exact = scaled.contains(&A::from_scaled(units.clone(), 0));
            Verdict::Answer((digits, maybe_exact.then(|| on_grid(units.shifted(1))).transpose()?))
        }
    })
}

/// The usual case, with no division: what follows the last digit is clear of 0, 1/2 and 1.
fn between_boundaries<A: AppRationals>(
    pass: &mut Pass,
    x: &Ball<A>,
    format: Format,
) -> Result<Option<Digits>, Fault> {
    let negative = x.mid().sign().is_lt();
    let size = if negative { -x.clone() } else { x.clone() };
    let (fraction, rest) = fraction_digits(pass.cx, &size, format.base, format.count)?;
    let side = |halves: i64| rest.sub(&(Ball::from(halves) << -1), 64).sign();
    let (Some(from_zero), Some(from_half), Some(from_one)) = (rest.sign(), side(1), side(2)) else {
        return Ok(None);
    };
    if from_zero.is_le() || from_half.is_eq() || from_one.is_ge() {
        return Ok(None);
    }
    let mut text = integer_digits::<A>(pass.cx, &size.mid().floor_scaled(0), format.base)?;
    text.extend(fraction);
    if format.rounding.grows(negative, from_half.is_gt()) {
        increment(&mut text, format.base);
    }
    Ok(Some(written(negative, text, format, false)))
}

fn increment(text: &mut Vec<u8>, base: u32) {
    for digit in text.iter_mut().rev() {
        let next =
            char::from(*digit).to_digit(base).and_then(|value| char::from_digit(value + 1, base));
        *digit = next.unwrap_or('0') as u8;
        if next.is_some() {
            return;
        }
    }
    text.insert(0, b'1');
}

/// `base^count`.
fn last_place<A: AppRationals>(pass: &Pass, format: Format) -> Result<A::Int, Fault> {
    Ok(integer_power(pass.cx, &A::Int::from(u64::from(format.base)), format.count as u64)?)
}

/// From the digits of a count of last places.
fn written(negative: bool, mut text: Vec<u8>, format: Format, exact: bool) -> Digits {
    let missing = (format.count + 1).saturating_sub(text.len());
    text.splice(..0, std::iter::repeat_n(b'0', missing));
    Digits {
        negative: negative && text.iter().any(|&digit| digit != b'0'),
        text: String::from_utf8(text).expect("digits are ASCII"),
        places: format.count,
        exponent: None,
        base: format.base,
        exact,
        on_boundary: false,
        assumed: false,
    }
}
