//! From a line to statements. Nothing here recurses, so brackets may nest to any depth.

mod advice;
mod ambiguity;
mod call;
mod condition;
mod emit;
mod expression;
mod lexer;
mod lookup;
mod meaning;
mod parser;
mod spelling;
mod state;
mod statement;
mod token;
mod unknown;

pub use lexer::statements;
pub use meaning::{Body, Meaning, free_name, read};
pub use statement::Statement;
