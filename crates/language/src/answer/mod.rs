//! From a value to the text that is given for it.

mod stream;
mod whole;

pub use stream::Stream;
pub use whole::Answer;
