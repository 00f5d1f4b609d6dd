//! A magnitude with a sign. Everything rounds up; rounding down is done on the negation.

use std::cmp::Ordering;

use metric::Magnitude;
use ops::AppRationals;

/// One end of an extent. Zero is not negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct End {
    negative: bool,
    pub size: Magnitude,
}

impl End {
    pub const INFINITY: Self = Self { negative: false, size: Magnitude::INFINITY };

    /// An end that is at least `x`.
    pub fn above<A: AppRationals>(x: &A) -> Self {
        match x.sign() {
            Ordering::Less => Self::from(Magnitude::below(x)).negated(),
            _ => Self::from(Magnitude::above(x)),
        }
    }

    pub const fn negated(self) -> Self {
        Self { negative: !self.negative && !self.size.is_zero(), ..self }
    }

    pub fn sign(self) -> Ordering {
        self.cmp(&Magnitude::ZERO.into())
    }

    /// The same number in a dense set, if it is finite.
    pub fn to_dense<A: AppRationals>(self) -> Option<A> {
        self.size.to_dense::<A>().map(|size| if self.negative { -size } else { size })
    }

    /// The sum of two upper ends, neither of which is minus infinity.
    pub fn add_up(self, other: Self) -> Self {
        let (high, low) = (self.max(other), self.min(other));
        match (high.negative, low.negative) {
            (false, false) => Self::from(high.size + low.size),
            (true, _) => Self::from(high.size.add_down(low.size)).negated(),
            (false, true) if high.size >= low.size => Self::from(high.size.sub_up(low.size)),
            (false, true) => Self::from(low.size.sub_down(high.size)).negated(),
        }
    }

    /// The product, where zero times infinity is zero, since every point of an extent is finite.
    pub fn mul_up(self, other: Self) -> Self {
        match self.negative == other.negative {
            true => Self::from(self.size * other.size),
            false => Self::from(self.size.mul_down(other.size)).negated(),
        }
    }
}

impl From<Magnitude> for End {
    fn from(size: Magnitude) -> Self {
        Self { negative: false, size }
    }
}

impl Ord for End {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_size = self.size.cmp(&other.size);
        other.negative.cmp(&self.negative).then(match self.negative {
            true => by_size.reverse(),
            false => by_size,
        })
    }
}

impl PartialOrd for End {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
