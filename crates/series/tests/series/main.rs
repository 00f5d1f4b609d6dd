//! The tests of `exact-series`, in one binary.

mod reference;
mod twins;
