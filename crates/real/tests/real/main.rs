//! The tests of `exact-real`, in one binary.

mod classes;
mod completion;
