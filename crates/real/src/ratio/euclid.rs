//! Euclid's algorithm on long integers, by halves, so that it is fast and can be stopped.
//!
//! Every step applies an integer matrix of determinant ±1 to the pair, which keeps its common
//! divisors whatever the matrix is. So a poor guess from leading bits costs only time.

use ops::BigInteger;
use series::internal::div_rem_floor;
use series::{Context, Stopped};

/// Up to this size the backend's own method takes milliseconds.
const DIRECT_BITS: i64 = 1 << 16;
/// Fewer leading bits than this are not worth a guess.
const LEAST_GUESS_BITS: i64 = 192;

/// Two numbers with `pair[0] >= pair[1] >= 0`, each as a combination of two that came before.
struct Reduction<Z> {
    pair: [Z; 2],
    rows: [[Z; 2]; 2],
}

/// The greatest common divisor, which is never negative.
pub(crate) fn gcd<Z: BigInteger>(cx: &Context, a: &Z, b: &Z) -> Result<Z, Stopped> {
    if a.bit_len().max(b.bit_len()) <= DIRECT_BITS {
        return series::internal::gcd(cx, a, b);
    }
    let mut pair = Reduction::new([a.clone(), b.clone()]).pair;
    while pair[0].bit_len() > DIRECT_BITS && !pair[1].is_zero() {
        pair = Reduction::new(pair).halved(cx)?.pair;
        if !pair[1].is_zero() {
            pair[0] = div_rem_floor(cx, &pair[0], &pair[1])?.1;
            pair.swap(0, 1);
        }
    }
    let [a, b] = pair;
    if b.is_zero() { Ok(a) } else { series::internal::gcd(cx, &a, &b) }
}

/// An `x` with `a x = 1` modulo `m`, if there is one.
pub(crate) fn inverse<Z: BigInteger>(cx: &Context, a: &Z, m: &Z) -> Result<Option<Z>, Stopped> {
    let mut state = Reduction::new([a.clone(), m.clone()]);
    while !state.pair[1].is_zero() {
        let half = Reduction::new(state.pair.clone()).halved(cx)?;
        state = state.after(cx, &half.rows)?;
        state.divide(cx)?;
    }
    let Reduction { pair: [common, _], rows: [[factor, _], _] } = state;
    Ok((common == Z::one()).then_some(factor))
}

impl<Z: BigInteger> Reduction<Z> {
    fn new(pair: [Z; 2]) -> Self {
        Self { pair, rows: [[Z::one(), Z::zero()], [Z::zero(), Z::one()]] }.ordered()
    }

    fn ordered(mut self) -> Self {
        for (number, row) in self.pair.iter_mut().zip(&mut self.rows) {
            if number.sign().is_lt() {
                row.iter_mut().chain([number]).for_each(|x| *x = -std::mem::take(x));
            }
        }
        if self.pair[0] < self.pair[1] {
            self.pair.swap(0, 1);
            self.rows.swap(0, 1);
        }
        self
    }

    /// Goes on until the smaller number has half the bits that the larger had.
    fn halved(mut self, cx: &Context) -> Result<Self, Stopped> {
        let size = self.pair[0].bit_len();
        let goal = size / 2 + 1;
        while self.pair[1].bit_len() > goal {
            // Halving the leading 2n bits takes about n bits off the whole.
            let leading = (2 * (self.pair[0].bit_len() - goal)).min(size / 2);
            if leading >= LEAST_GUESS_BITS {
                cx.check()?;
                let cut = leading - self.pair[0].bit_len();
                let guess = Self::new(self.pair.each_ref().map(|x| x.shifted(cut))).halved(cx)?;
                let next = self.after(cx, &guess.rows)?;
                if next.pair[0] < self.pair[0] {
                    self = next;
                }
            }
            if self.pair[1].bit_len() > goal {
                self.divide(cx)?;
            }
        }
        Ok(self)
    }

    /// One step of the plain algorithm, unless it has ended.
    fn divide(&mut self, cx: &Context) -> Result<(), Stopped> {
        if self.pair[1].is_zero() {
            return Ok(());
        }
        let (quotient, remainder) = div_rem_floor(cx, &self.pair[0], &self.pair[1])?;
        self.pair[0] = remainder;
        for column in 0..2 {
            let taken = cx.times(&quotient, &self.rows[1][column])?;
            self.rows[0][column] -= &taken;
        }
        self.pair.swap(0, 1);
        self.rows.swap(0, 1);
        Ok(())
    }

    fn after(&self, cx: &Context, step: &[[Z; 2]; 2]) -> Result<Self, Stopped> {
        let apply = |x: &Z, y: &Z| {
            let row = |[a, b]: &[Z; 2]| Ok(cx.times(a, x)? + cx.times(b, y)?);
            Ok([row(&step[0])?, row(&step[1])?])
        };
        let [[a, b], [c, d]] = &self.rows;
        let ([a, c], [b, d]) = (apply(a, c)?, apply(b, d)?);
        Ok(Self { pair: apply(&self.pair[0], &self.pair[1])?, rows: [[a, b], [c, d]] }.ordered())
    }
}
