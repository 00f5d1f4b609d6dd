//! The product tree: exact while its numbers are short, rounded to what matters once they are long.

use algebra::SemiRing;
use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use super::{Decay, Fraction, Hypergeometric};
use crate::estimate::bit_len;
use crate::{Context, Result};

/// The terms after `start`, up to and including `end`, as multiples of `t(start)`.
///
/// They add up to a point of `sum / q`, and `t(end) / t(start)` is a point of
/// `argument^(end - start) * p / q`.
pub(super) struct Span<A> {
    pub sum: Ball<A>,
    pub p: Ball<A>,
    /// Always a single point, so that it cancels exactly between a sum and a denominator.
    pub q: Ball<A>,
}

impl<A: AppRationals> Span<A> {
    /// Moves the radius of `q` into the two numerators.
    #[inline]
    pub fn new(sum: Ball<A>, p: Ball<A>, q: Ball<A>) -> Self {
        if q.is_exact() {
            return Self { sum, p, q };
        }
        // With m the midpoint and q any point of the ball, x / q = x (m / q) / m, and
        // |m / q - 1| <= radius / |q|.
        let slack = q.radius() / q.abs_lower();
        let absorb = |x: Ball<A>| {
            let error = x.abs_upper() * slack;
            x.widened(error)
        };
        Self { sum: absorb(sum), p: absorb(p), q: q.center() }
    }
}

struct Tree<'a, A: AppRationals, S> {
    cx: &'a Context<'a>,
    series: &'a S,
    decay: &'a Decay,
    prec: i64,
    /// The argument is `mantissa * 2^-shift`.
    mantissa: A::Int,
    shift: i64,
    /// About how many bits a term adds to the exact numbers.
    term_bits: i64,
    /// A left branch at level `i` has `leaf * 2^i` terms, and needs `powers[i]` of the argument.
    leaf: u64,
    powers: Vec<Ball<A>>,
}

/// The sum of the terms from 0 to `decay.last`, and a bound on the size of the last.
pub(super) fn sum<A: AppRationals, S: Hypergeometric<A>>(
    cx: &Context,
    series: &S,
    decay: &Decay,
    prec: i64,
) -> Result<(Fraction<A>, Magnitude)> {
    let argument = series.argument();
    let shift = match argument.lowest_bit() {
        i64::MIN => {
            return Ok((
                Fraction { numerator: Ball::whole(), denominator: 1.into() },
                Magnitude::INFINITY,
            ));
        }
        i64::MAX => 0,
        lowest => -lowest.min(0),
    };
    let term_bits = shift + series.ratio(decay.last.max(1)).1.bit_len().max(1);
    let longest_leaf = (cx.thresholds.splitting_leaf / term_bits).max(1) as u64;
    let levels = decay.last.div_ceil(longest_leaf).next_power_of_two().ilog2();
    let mut tree = Tree {
        cx,
        series,
        decay,
        // Each of the levels rounds a few times, and the powers double their error at each.
        prec: prec + 2 * bit_len(decay.last as i64) + 16,
        mantissa: argument.floor_scaled(-shift),
        shift,
        term_bits,
        leaf: decay.last.div_ceil(1 << levels),
        powers: Vec::new(),
    };
    let argument = Ball::exact(argument);
    tree.tabulate_powers(&argument, levels)?;
    let Span { sum, p, q } = tree.span(0, decay.last)?;

    let last_term = Magnitude::above_integer(&series.weight(decay.last))
        * argument.abs_upper().pow(decay.last)
        * p.abs_upper()
        / q.abs_lower();
    let numerator = cx.mul(&q, &Ball::integer(series.weight(0)), tree.prec)?.add(&sum, tree.prec);
    Ok((Fraction { numerator, denominator: q }, last_term))
}

impl<A: AppRationals, S: Hypergeometric<A>> Tree<'_, A, S> {
    /// The precision that the terms after `k` need.
    fn prec_after(&self, k: u64) -> i64 {
        (self.prec - self.decay.bits_at(k)).max(64)
    }

    fn tabulate_powers(&mut self, argument: &Ball<A>, levels: u32) -> Result<()> {
        for level in 0..levels {
            let prec = self.prec_after(self.leaf << level);
            self.powers.push(match self.powers.last() {
                Some(half) => self.cx.mul(half, half, prec)?,
                None => crate::nat_pow(self.cx, argument, self.leaf, prec)?,
            });
        }
        Ok(())
    }

    fn span(&self, start: u64, end: u64) -> Result<Span<A>> {
        if end - start <= self.leaf {
            return Ok(self.exact_span(start, end));
        }
        let level = ((end - start - 1) / self.leaf).ilog2();
        let middle = start + (self.leaf << level);
        let [prec, right_prec, later_prec] = [start, middle, end].map(|k| self.prec_after(k));
        let (cx, bits) = (self.cx, prec.min(self.term_bits.saturating_mul((end - start) as i64)));
        let (left, right) =
            cx.join(bits, || self.span(start, middle), || self.span(middle, end))?;

        let mul = |a: &Ball<A>, b: &Ball<A>, prec: i64| cx.mul_sized(bits, a, b, prec);
        let ((early, q), (late, p)) = cx.join(
            bits,
            || Ok((mul(&left.sum, &right.q, prec)?, mul(&left.q, &right.q, prec)?)),
            || {
                let lead = mul(&left.p, &self.powers[level as usize], right_prec)?;
                Ok((mul(&lead, &right.sum, right_prec)?, mul(&left.p, &right.p, later_prec)?))
            },
        )?;
        drop((left, right));
        Ok(Span::new(early.add(&late, prec), p, q))
    }

    /// Horner's rule from the last term back, on integers.
    fn exact_span(&self, start: u64, end: u64) -> Span<A> {
        let is_one = |n: &A::Int| n.bit_len() == 1 && n.sign().is_gt();
        let (mut sum, mut p, mut q) = (A::Int::zero(), A::Int::one(), A::Int::one());
        // What has been added so far is sum / (q * 2^shift).
        let mut shift = 0;
        for k in (start + 1..=end).rev() {
            let ((above, below), weight) = (self.series.ratio(k), self.series.weight(k));
            match (is_one(&weight), shift) {
                (true, 0) => sum += &q,
                (true, _) => sum += &q.shifted(shift),
                (false, _) => sum += &q.times(&weight).shifted(shift),
            }
            if !is_one(&above) {
                sum *= &above;
                p *= &above;
            }
            if !is_one(&self.mantissa) {
                sum *= &self.mantissa;
            }
            q *= &below;
            shift += self.shift;
        }
        Span {
            sum: Ball::exact(A::from_scaled(sum, -shift)),
            p: Ball::integer(p),
            q: Ball::integer(q),
        }
    }
}
