//! The order hierarchy of exact-reals.
