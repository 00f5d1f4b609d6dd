//! What can go wrong with a node.

use metric::Ball;
use ops::AppRationals;
use real::internal::Image;
use real::{Error, Fault};

use crate::tape::{Call, Id};

/// What is wrong with a node. It matters only if the node is reached.
#[derive(Clone)]
pub(super) struct Note {
    pub node: Id,
    pub edge: bool,
    pub undefined: Option<Error>,
    pub on_boundary: bool,
    /// Why it could not be evaluated.
    pub fault: Option<Fault>,
}

/// What is left of a node that could not be evaluated.
pub(super) fn image_of_fault<A: AppRationals>(fault: &Fault, call: Option<&Call<A>>) -> Image<A> {
    // A built-in function of one number that overflows is one that is entire.
    let is_entire = |call: &Call<A>| {
        call.function.is_listed()
            && call
                .function
                .least_size(&series::Context::default(), 0.into())
                .is_ok_and(|size| size.is_some())
    };
    match fault.error() {
        Some(error) if error.is_undefined() => Image::outside(error.clone(), false),
        Some(error) if error.is_overflow() && call.is_some_and(is_entire) => {
            Image::smooth(Ball::whole())
        }
        _ => Image::singular(),
    }
}
