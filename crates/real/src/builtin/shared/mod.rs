//! What several functions have in common.

pub(super) mod disk;
pub(super) mod growth;
pub(super) mod powers;
pub(super) mod steps;
