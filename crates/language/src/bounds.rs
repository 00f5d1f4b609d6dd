//! The stated limits on input, which keep a statement well inside 4 GiB.

/// The numbers, names and signs in a statement.
pub const TOKENS: usize = 8_000_000;

/// The operations in a statement once its functions are written out, with those that the
/// definitions before it hold. Each becomes a node of the graph.
pub const OPERATIONS: u64 = 5_000_000;

/// How deep `sum`, `integrate` and the like may nest. Building them is the only recursion.
pub const NESTING: usize = 64;

/// The parameters of a function.
pub const PARAMETERS: usize = 100;
