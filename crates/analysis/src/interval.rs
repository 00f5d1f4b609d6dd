//! Intervals with exact ends, and how an adaptive method divides them.

use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::{Error, ErrorKind, Fault, Limit, Pass};

/// A gap in a closed domain is found if it is at most this many bits narrower than the interval.
pub(crate) const GAP_BITS: i64 = 256;

/// An interval with `low < high`.
#[derive(Clone)]
pub(crate) struct Interval<A> {
    pub low: A,
    pub high: A,
}

/// The interval between two bounds, which are known only as balls.
pub(crate) struct Span<A> {
    /// Surely lies between the bounds.
    pub inner: Option<Interval<A>>,
    /// Balls that cover the rest: one around each bound, or one around both if there is no inner.
    pub fringes: Vec<Ball<A>>,
    /// Whether the first bound is the greater, if there is an inner interval.
    pub reversed: bool,
}

impl<A: AppRationals> Span<A> {
    pub fn new(pass: &Pass, a: &Ball<A>, b: &Ball<A>) -> Result<Self, Fault> {
        let prec = pass.prec() + 32;
        let parts = |end: &Ball<A>| {
            let end = if end.is_exact() { end.clone() } else { end.rounded(prec) };
            let bounds = match end.is_exact() {
                true => Some([end.mid().clone(), end.mid().clone()]),
                false => end.bounds(prec + 32),
            };
            let bounds = bounds.ok_or_else(|| Fault::imprecise("a bound", Magnitude::ONE))?;
            let [low, high] = bounds.clone().map(Ball::exact);
            Ok::<_, Fault>((if end.is_exact() { end } else { low.hull(&high, prec + 64) }, bounds))
        };
        let reversed = a.mid() > b.mid();
        let (first, last) = if reversed { (b, a) } else { (a, b) };
        let ((first, [_, low]), (last, [high, _])) = (parts(first)?, parts(last)?);
        if low >= high {
            let both = if first.encloses(&last) { first } else { first.hull(&last, prec) };
            return Ok(Self { inner: None, fringes: vec![both], reversed });
        }
        // Points between the ends are computed exactly, from the top bit of one to the last of the
        // other.
        let size_exponent = first.abs_upper().max(last.abs_upper()).exponent();
        for end in [&low, &high].into_iter().filter(|end| end.sign().is_ne()) {
            pass.check_size(size_exponent - Magnitude::below(end).exponent())?;
        }
        Ok(Self { inner: Some(Interval { low, high }), fringes: vec![first, last], reversed })
    }
}

impl<A: AppRationals> Interval<A> {
    pub fn middle(&self) -> A {
        self.low.plus(&self.high) << -1
    }

    pub fn length(&self) -> A {
        self.high.minus(&self.low)
    }

    /// A bound on the length.
    pub fn width(&self) -> Magnitude {
        Magnitude::above(&self.length())
    }

    /// A ball that covers the interval.
    pub fn ball(&self) -> Ball<A> {
        Ball::new(self.middle(), self.width() << -1)
    }

    /// A point inside where nothing special is likely to happen.
    pub fn sample(&self) -> A {
        self.low.plus(&(self.length() * (A::from(0x6a09_e667) << -32)))
    }

    /// The two parts on either side of the simplest number in the middle half. So a kink or a
    /// singularity at a number like 0 or 3/4 soon lies at the end of a part.
    pub fn split(&self) -> [Self; 2] {
        let quarter = self.length() << -2;
        let (from, to) = (self.low.plus(&quarter), self.high.minus(&quarter));
        let size_exponent = self.width().exponent();
        let multiple = |unit: i64| A::from_scaled(to.floor_scaled(unit), unit);
        let cut = (size_exponent - 3..=size_exponent).rev().map(multiple).find(|cut| *cut >= from);
        let cut = cut.unwrap_or_else(|| self.middle());
        [
            Self { low: self.low.clone(), high: cut.clone() },
            Self { low: cut, high: self.high.clone() },
        ]
    }

    /// About how many bits its points have in common.
    pub fn shared_bits(&self) -> i64 {
        (self.ball().abs_upper().exponent() - self.width().exponent()).max(0)
    }

    /// A precision that resolves the interval, and its square as well while that is affordable.
    pub fn prec(&self, pass: &Pass) -> i64 {
        let depth = self.shared_bits().max(-self.width().exponent());
        pass.prec() + self.shared_bits() + depth.min(2 * pass.prec())
    }
}

/// The widths at which the pieces of an interval are narrowed no further.
#[derive(Clone, Copy)]
pub(crate) struct Resolution {
    pub usual: Magnitude,
    /// For a piece on which an argument may pass the edge of a closed domain.
    pub at_edge: Magnitude,
}

impl Resolution {
    pub fn new<A: AppRationals>(pass: &Pass, whole: &Interval<A>) -> Self {
        let size = whole.ball().abs_upper();
        Self { usual: size << -pass.prec(), at_edge: size << -pass.prec().max(GAP_BITS) }
    }

    pub fn is_reached<A: AppRationals>(self, piece: &Interval<A>, edge: bool) -> bool {
        piece.width() <= if edge { self.at_edge } else { self.usual }
    }
}

/// Counts the pieces, or the steps, of one form in one pass.
pub(crate) struct Budget {
    form: &'static str,
    pub spent: u64,
    pub limit: u64,
}

impl Budget {
    /// A piece costs about as much as this many rounds of a loop.
    const ROUNDS: u64 = 1 << 15;
    /// Closing in on one point takes a few pieces for each bit.
    const PER_BIT: u64 = 64;

    pub fn new(pass: &Pass, form: &'static str) -> Self {
        let rounds = pass.max_iterations();
        let limit = (rounds / Self::ROUNDS + Self::PER_BIT * pass.prec() as u64).min(rounds);
        Self { form, spent: 0, limit }
    }

    /// Takes one more piece, which lies at `place`.
    pub fn spend<A: AppRationals>(&mut self, place: &A) -> Result<(), Fault> {
        self.spent += 1;
        if self.spent <= self.limit { Ok(()) } else { Err(self.exhausted(place)) }
    }

    pub fn exhausted<A: AppRationals>(&self, place: &A) -> Fault {
        let message = format!(
            "too large: {} needs more than {} steps, and was at {} when it stopped",
            self.form,
            self.limit,
            crate::ball::roughly(place)
        );
        Error::new(ErrorKind::TooLarge, message).with_limit(Limit::MaxIterations).into()
    }
}

/// An item of a heap, which is ordered by its key alone.
pub(crate) struct Ranked<K, T>(pub K, pub T);

impl<K: Ord, T> Ord for Ranked<K, T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<K: Ord, T> PartialOrd for Ranked<K, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<K: Ord, T> PartialEq for Ranked<K, T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<K: Ord, T> Eq for Ranked<K, T> {}
