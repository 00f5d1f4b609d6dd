//! Fractions: the one that a value is, its continued fraction, and its best approximations.

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};
use series::internal::div_rem_floor;
use series::{Context, Stopped};

use super::Query;
use crate::eval::{Effort, Settled, Verdict};
use crate::fault::Fault;
use crate::pass::{Number, Pass};
use crate::{Error, ErrorKind, Ratio};

/// Euclid's algorithm takes quadratic time, so longer continued fractions are refused.
const MAX_TERMS: usize = 1_000_000;
/// The longest denominator that is guessed from a ball and then put to the proof.
const GUESS_BITS: i64 = 1024;
/// The longest integer that is guessed from a wide ball.
const WHOLE_GUESS_BITS: i64 = 1 << 24;

impl<A: AppRationals> Query<'_, A> {
    /// The fraction that the value is.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::from(8).log(4).to_ratio()?.to_string(), "3/2");
    /// assert!(Real::pi().to_ratio().is_err());
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also [`ErrorKind::Undecided`] if the value is not shown to be rational.
    pub fn to_ratio(&self) -> Result<Ratio<A::Int>, Error> {
        compiled!(fn(&Query<A>) -> Result<Ratio<<A as AppRationals>::Int>, Error> = |query| query.find_ratio())(
            self,
        )
    }

    fn find_ratio(&self) -> Result<Ratio<A::Int>, Error> {
        let judge = |pass: &mut Pass, x: &Number<A>| {
            Ok(match x {
                Number::Exact(x) => Verdict::Answer(x.clone()),
                Number::Ball(ball) if ball.radius() > Magnitude::ONE => {
                    // Any integer in the ball is as good a guess as another.
                    let fits = ball.abs_upper().exponent() <= pass.max_bits().min(WHOLE_GUESS_BITS);
                    let guess = if fits { ball.mid().floor_scaled(0) } else { A::Int::zero() };
                    Verdict::Near(Ratio::integer(guess), "a fraction")
                }
                Number::Ball(ball) => {
                    pass.check_size(ball.abs_lower().exponent())?;
                    let bits = (-ball.radius().exponent() / 2 - 8).clamp(0, GUESS_BITS);
                    let middle =
                        Ratio::dyadic(&ball.mid().floor_scaled(-2 * bits - 16), -2 * bits - 16);
                    Verdict::Near(
                        best(pass.cx, &middle, &A::Int::from(1_u64).shifted(bits))?,
                        "a fraction",
                    )
                }
            })
        };
        match self.request.settle(self.value, 256, Effort::Rational, judge)? {
            Settled::Proven(ratio) | Settled::Assumed(ratio) => Ok(ratio),
            Settled::Unproven(..) => Err(Error::new(
                ErrorKind::Undecided,
                "undecided: the value is not known to be rational",
            )),
        }
    }

    /// The first `terms` terms of the continued fraction, or all of them if a rational has fewer.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::pi().continued_fraction(4)?, [3_i64, 7, 15, 1].map(Into::into));
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also past a million terms, and if the value cannot be told from a fraction with fewer.
    pub fn continued_fraction(&self, terms: usize) -> Result<Vec<A::Int>, Error> {
        compiled!(fn(&Query<A>, usize) -> Result<Vec<<A as AppRationals>::Int>, Error> = |query, terms| query.find_continued_fraction(terms))(
            self, terms,
        )
    }

    fn find_continued_fraction(&self, terms: usize) -> Result<Vec<A::Int>, Error> {
        if terms > MAX_TERMS {
            return Err(Error::new(
                ErrorKind::TooLarge,
                format!("too large: a continued fraction has at most {MAX_TERMS} terms"),
            ));
        }
        let judge = |pass: &mut Pass, x: &Number<A>| {
            let Some([low, high]) = ends(pass, x)? else {
                return Ok(Verdict::Short(x.radius().exponent() + 8));
            };
            // The numbers whose continued fractions start with given terms form an interval.
            let (mut found, mut ends) = (Vec::new(), [&low, &high].map(Euclid::new));
            while found.len() < terms {
                let term = match [ends[0].next(pass.cx)?, ends[1].next(pass.cx)?] {
                    [None, None] => break,
                    [Some(a), Some(b)] if a == b => a,
                    parted => {
                        pass.partial_answer =
                            Some((found.len() as u64, (terms - found.len()) as f64));
                        // Ending with the greater term, or where one end did, gives a point between.
                        if let [Some(a), Some(b)] = parted {
                            found.push(a.max(b));
                        }
                        let mut point = Convergents::new();
                        found.iter().try_for_each(|term| point.push(pass.cx, term))?;
                        return Ok(Verdict::Near(point.last(), "a fraction with fewer terms"));
                    }
                };
                found.push(term);
            }
            Ok(Verdict::Answer(found))
        };
        // A typical term takes 3.42 bits.
        self.request.settle(self.value, 4 * terms as i64, Effort::Full, judge)?.answer()
    }

    /// The nearest fraction whose denominator is at most `max_denominator`. Of two as near, it is
    /// the one with the smaller denominator, or else the lower.
    ///
    /// ```
    /// # type Real = exact_real::Real<dyadic_ibig::Dyadic>;
    /// assert_eq!(Real::pi().best_approximation(1000_u64)?.to_string(), "355/113");
    /// # Ok::<(), exact_real::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Also if the bound is not positive, and if the value cannot be told from a tie.
    pub fn best_approximation(
        &self,
        max_denominator: impl Into<A::Int>,
    ) -> Result<Ratio<A::Int>, Error> {
        compiled!(fn(&Query<A>, <A as AppRationals>::Int) -> Result<Ratio<<A as AppRationals>::Int>, Error> = |query, max_denominator| query.find_best_approximation(max_denominator))(
            self,
            max_denominator.into(),
        )
    }

    fn find_best_approximation(&self, bound: A::Int) -> Result<Ratio<A::Int>, Error> {
        if bound.sign().is_le() {
            return Err(Error::new(ErrorKind::Invalid, "a denominator must be positive"));
        }
        // Such fractions are at least 1/bound² apart, so a narrower ball has at most one tie in it.
        let goal = 2 * bound.bit_len() + 8;
        let judge = |pass: &mut Pass, x: &Number<A>| {
            let short = x.radius().exponent() + goal;
            let Some([low, high]) = ends(pass, x)?.filter(|_| short <= 0) else {
                return Ok(Verdict::Short(short));
            };
            let (a, b) = (best(pass.cx, &low, &bound)?, best(pass.cx, &high, &bound)?);
            if a == b {
                return Ok(Verdict::Answer(a));
            }
            let sum = a.cross(pass.cx, &-b.clone())?;
            let below = pass.cx.times(a.denominator(), b.denominator())?.shifted(1);
            Ok(Verdict::Near(Ratio::lowest(pass.cx, &sum, &below)?, "a tie"))
        };
        self.request.settle(self.value, goal, Effort::Full, judge)?.answer()
    }
}

/// Two fractions between which `x` lies, unless its radius is over 1/8.
fn ends<A: AppRationals>(pass: &Pass, x: &Number<A>) -> Result<Option<[Ratio<A::Int>; 2]>, Fault> {
    let ball: &Ball<A> = match x {
        Number::Exact(x) => return Ok(Some([x.clone(), x.clone()])),
        Number::Ball(ball) if ball.radius() > Magnitude::power_of_two(-3) => return Ok(None),
        Number::Ball(ball) => ball,
    };
    pass.check_size(ball.abs_lower().exponent())?;
    // The radius is below one unit, and so is the floor's error.
    let unit = ball.radius().exponent().max(-4 * pass.prec);
    let floor = ball.mid().floor_scaled(unit);
    Ok(Some([-1_i64, 2].map(|offset| Ratio::dyadic(&floor.plus(&offset.into()), unit))))
}

/// The nearest fraction to `x` with a denominator of at most `bound`. It is the last convergent
/// within the bound, or the last intermediate fraction after it.
fn best<Z: BigInteger>(cx: &Context, x: &Ratio<Z>, bound: &Z) -> Result<Ratio<Z>, Stopped> {
    let (mut euclid, mut convergents) = (Euclid::new(x), Convergents::<Z>::new());
    while let Some(term) = euclid.next(cx)? {
        let [before, last] = &convergents.denominators;
        if cx.times(last, &term)? + before > *bound {
            let (convergent, steps) =
                (convergents.last(), div_rem_floor(cx, &bound.minus(before), last)?.0);
            convergents.push(cx, &steps)?;
            let intermediate = convergents.last();
            // The distance to `y`, times the denominators of all three, and what settles a tie.
            let distance = |y: &Ratio<Z>, other: &Ratio<Z>| {
                let gap = cx.times(&x.cross(cx, y)?, other.denominator())?;
                Ok((if gap.sign().is_lt() { -gap } else { gap }, y.denominator().clone()))
            };
            return Ok(
                if distance(&intermediate, &convergent)? < distance(&convergent, &intermediate)? {
                    intermediate
                } else {
                    convergent
                },
            );
        }
        convergents.push(cx, &term)?;
    }
    Ok(x.clone())
}

/// The terms of a fraction's continued fraction.
struct Euclid<Z>(Z, Z);

impl<Z: BigInteger> Euclid<Z> {
    fn new(x: &Ratio<Z>) -> Self {
        Self(x.numerator().clone(), x.denominator().clone())
    }

    fn next(&mut self, cx: &Context) -> Result<Option<Z>, Stopped> {
        if self.1.is_zero() {
            return Ok(None);
        }
        cx.check()?;
        let (term, rest) = div_rem_floor(cx, &self.0, &self.1)?;
        self.0 = std::mem::replace(&mut self.1, rest);
        Ok(Some(term))
    }
}

/// The last two convergents of a continued fraction.
struct Convergents<Z> {
    numerators: [Z; 2],
    denominators: [Z; 2],
}

impl<Z: BigInteger> Convergents<Z> {
    fn new() -> Self {
        Self { numerators: [Z::zero(), Z::one()], denominators: [Z::one(), Z::zero()] }
    }

    fn push(&mut self, cx: &Context, term: &Z) -> Result<(), Stopped> {
        for pair in [&mut self.numerators, &mut self.denominators] {
            let step = cx.times(&pair[1], term)?;
            pair[0] += &step;
            pair.swap(0, 1);
        }
        cx.check()
    }

    /// The last convergent, once there is one.
    fn last(&self) -> Ratio<Z> {
        Ratio::coprime(self.numerators[1].clone(), self.denominators[1].clone())
    }
}
