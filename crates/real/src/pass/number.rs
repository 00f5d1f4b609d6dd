//! What is known of a node's value.

use std::borrow::Cow;
use std::cmp::Ordering;

use metric::{Ball, Magnitude};
use ops::AppRationals;
use series::{Context, Stopped};

use crate::sets::{Edge, Signs};
use crate::{Fault, Ratio};

/// A number as a pass holds it: an exact rational while that is short, and else a ball.
#[derive(Clone, Debug)]
pub enum Number<A: AppRationals> {
    /// A rational.
    Exact(Ratio<A::Int>),
    /// Never the whole line.
    Ball(Ball<A>),
}

/// A node's value, and the precision of the pass that found it.
pub(crate) struct Evaluated<A: AppRationals> {
    pub number: Number<A>,
    /// The further results of a function that has several.
    pub others: Vec<Number<A>>,
    pub prec: i64,
}

impl<A: AppRationals> Number<A> {
    /// An integer.
    pub fn integer(value: impl Into<A::Int>) -> Self {
        Self::Exact(Ratio::integer(value))
    }

    /// The rational that it is known to be.
    pub fn exact(&self) -> Option<&Ratio<A::Int>> {
        match self {
            Self::Exact(ratio) => Some(ratio),
            Self::Ball(_) => None,
        }
    }

    /// A ball around it.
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
            Self::Ball(ball) => ball.is_fractional(),
        }
    }

    /// Whether the number is proven to be an integer.
    pub fn is_integer(&self) -> bool {
        match self {
            Self::Exact(ratio) => ratio.is_integer(),
            Self::Ball(ball) => ball.is_exact() && ball.mid().lowest_bit() >= 0,
        }
    }

    /// How far it may be from its midpoint.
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

    /// The sign of the distance into an interval from one of its edges, if it is proven.
    #[inline]
    pub fn side_of(&self, edge: Edge) -> Option<Ordering> {
        let side = match self {
            _ if edge.at == 0 => self.sign()?,
            Self::Exact(ratio) => ratio.plus_integer(&(-edge.at).into()).sign(),
            Self::Ball(ball) => ball.sub(&Ball::from(edge.at), 64).sign()?,
        };
        Some(if edge.inside.is_lt() { side.reverse() } else { side })
    }

    /// Whether the number is proven to be on an edge or inside it.
    pub fn is_inside(&self, edge: Edge) -> bool {
        match self {
            Self::Exact(_) => self.side_of(edge).is_some_and(Ordering::is_ge),
            Self::Ball(ball) => edge.margin(ball, 64).is_nonnegative(),
        }
    }

    /// Its opposite.
    pub fn negated(&self) -> Self {
        match self {
            Self::Exact(ratio) => Self::Exact(-ratio.clone()),
            Self::Ball(ball) => Self::Ball(-ball.clone()),
        }
    }

    /// Its size.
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
        self.prec >= prec || (self.others.is_empty() && self.number.exact().is_some())
    }
}
