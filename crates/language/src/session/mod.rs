//! Running statements, one after another.

mod commands;
mod machine;
mod plotting;
mod public;
mod reply;
mod statements;

pub use machine::Outcome;
pub use public::{AnyBackend, Session};
pub use reply::Reply;
