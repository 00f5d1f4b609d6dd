//! What is known of a node's value.

use std::borrow::Cow;
use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use super::Fault;
use crate::Ratio;
use crate::graph::Signs;

#[derive(Clone, Debug)]
pub(crate) enum Number<A: AppRationals> {
    Exact(Ratio<A::Int>),
    /// Never the whole line.
    Ball(Ball<A>),
}

/// A node's value, and the precision of the pass that found it.
pub(crate) struct Evaluated<A: AppRationals> {
    pub number: Number<A>,
    pub prec: i64,
}

impl<A: AppRationals> Number<A> {
    pub fn integer(value: impl Into<A::Int>) -> Self {
        Self::Exact(Ratio::integer(value))
    }

    pub fn exact(&self) -> Option<&Ratio<A::Int>> {
        match self {
            Self::Exact(ratio) => Some(ratio),
            Self::Ball(_) => None,
        }
    }

    #[inline]
    pub fn to_ball(&self, cx: &Context, prec: i64) -> Result<Cow<'_, Ball<A>>, Stopped> {
        match self {
            Self::Exact(ratio) => ratio.to_ball(cx, prec).map(Cow::Owned),
            Self::Ball(ball) => Ok(Cow::Borrowed(ball)),
        }
    }

    /// The sign, if it is proven.
    #[inline]
    pub fn sign(&self) -> Option<Ordering> {
        match self {
            Self::Exact(ratio) => Some(ratio.sign()),
            Self::Ball(ball) => ball.sign(),
        }
    }

    /// The signs that the number may have.
    pub fn signs(&self) -> Signs {
        match self {
            Self::Exact(ratio) => ratio.sign().into(),
            Self::Ball(ball) => Signs::of_ball(ball),
        }
    }

    /// Whether the number, whose sign is one of `possible`, has one of `signs`.
    pub fn has_sign(&self, signs: Signs, possible: Signs) -> Result<bool, Fault> {
        let doubt = || Fault::near("the difference in a condition", "zero", self.radius());
        signs.admit(possible).ok_or_else(doubt)
    }

    /// Whether the number is proven not to be an integer.
    pub fn is_fractional(&self) -> bool {
        match self {
            Self::Exact(ratio) => !ratio.is_integer(),
            // A midpoint that is no integer has all its leading bits written out already.
            Self::Ball(ball) => {
                ball.mid().lowest_bit() < 0
                    && !ball.contains(&A::from_scaled(ball.mid().round_scaled(0), 0))
            }
        }
    }

    pub fn radius(&self) -> Magnitude {
        match self {
            Self::Exact(_) => Magnitude::ZERO,
            Self::Ball(ball) => ball.radius(),
        }
    }

    /// Whether both are the same rational, or the same ball.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Exact(a), Self::Exact(b)) => a == b,
            (Self::Ball(a), Self::Ball(b)) => a.radius() == b.radius() && a.mid() == b.mid(),
            _ => false,
        }
    }

    pub fn negated(&self) -> Self {
        match self {
            Self::Exact(ratio) => Self::Exact(-ratio.clone()),
            Self::Ball(ball) => Self::Ball(-ball.clone()),
        }
    }

    pub fn abs(&self) -> Self {
        match self {
            Self::Exact(ratio) => Self::Exact(ratio.abs()),
            Self::Ball(ball) => Self::Ball(ball.abs()),
        }
    }
}

impl<A: AppRationals> Evaluated<A> {
    /// Whether a pass at `prec` would do no better.
    pub fn serves(&self, prec: i64) -> bool {
        self.prec >= prec || self.number.exact().is_some()
    }
}
