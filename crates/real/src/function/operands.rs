//! What a function is applied to.

use std::fmt;
use std::ops::Deref;

use metric::Ball;
use ops::AppRationals;
use smallvec::SmallVec;

use crate::Fault;
use crate::pass::Number;
use crate::sets::Signs;

/// An operand as a pass holds it, or the fault in its place.
pub type Given<'a, A> = Result<&'a Number<A>, &'a Fault>;

/// An operand of one's own.
pub fn owned<A: AppRationals>(given: &Given<A>) -> Result<Number<A>, Fault> {
    given.cloned().map_err(Fault::clone)
}

/// The operands of a [`Function`](crate::Function), as a slice of balls.
///
/// ```
/// # use metric::Ball;
/// # type Operands<'a> = exact_real::Operands<'a, dyadic_ibig::Dyadic>;
/// let x = Operands::from_iter([Ball::from(3), Ball::from(4)]);
/// assert!(x[0].mul(&x[1], 64).contains(&12.into()));
/// ```
pub struct Operands<'a, A: AppRationals> {
    balls: SmallVec<[Ball<A>; 2]>,
    /// The same numbers, where they are single ones and not the range of a variable.
    #[doc(hidden)]
    pub numbers: &'a [Given<'a, A>],
    /// What else is known of each, where they are the range of a variable.
    #[doc(hidden)]
    pub known: SmallVec<[Known<'a, A>; 2]>,
    /// Where they are disks, the function's values on the interval in them.
    #[doc(hidden)]
    pub on_line: Option<&'a Ball<A>>,
    /// Which result is wanted.
    #[doc(hidden)]
    pub result: usize,
}

/// What is known of an operand on an interval, beyond its ball.
pub struct Known<'a, A> {
    /// Its values there.
    pub ball: &'a Ball<A>,
    /// Their signs.
    pub signs: Signs,
    /// Whether it is constant on a neighbourhood.
    pub is_flat: bool,
    /// Whether it takes no values but integers.
    pub is_integer: bool,
}

impl<A: AppRationals> Operands<'_, A> {
    /// Which of several results [`taylor`](crate::Function::taylor) or
    /// [`on_disk`](crate::Function::on_disk) is asked for.
    pub fn result(&self) -> usize {
        self.result
    }

    /// Whether the balls stand for all their points, so that more precision would not narrow them.
    pub(crate) fn is_range(&self) -> bool {
        self.numbers.is_empty()
    }

    pub(crate) fn signs(&self, index: usize) -> Signs {
        self.known.get(index).map_or_else(|| Signs::of_ball(&self[index]), |known| known.signs)
    }

    pub(crate) fn is_flat(&self, index: usize) -> bool {
        self.known.get(index).is_some_and(|known| known.is_flat)
    }

    pub(crate) fn is_integer(&self, index: usize) -> bool {
        self.known.get(index).is_some_and(|known| known.is_integer)
    }

    /// An operand's values on the real line.
    pub(crate) fn real(&self, index: usize) -> &Ball<A> {
        self.known.get(index).map_or(&self[index], |known| known.ball)
    }
}

impl<A: AppRationals> FromIterator<Ball<A>> for Operands<'_, A> {
    fn from_iter<I: IntoIterator<Item = Ball<A>>>(balls: I) -> Self {
        let balls = balls.into_iter().collect();
        Self { balls, numbers: &[], known: SmallVec::new(), on_line: None, result: 0 }
    }
}

impl<A: AppRationals> Deref for Operands<'_, A> {
    type Target = [Ball<A>];

    fn deref(&self) -> &[Ball<A>] {
        &self.balls
    }
}

impl<A: AppRationals> fmt::Debug for Operands<'_, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.balls.fmt(f)
    }
}
