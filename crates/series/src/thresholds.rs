//! Where one method takes over from another.
//!
//! Each value of [`Thresholds`] was found by timing the methods on both sides of it, on the default
//! backend and the machine that `docs/performance.md` names. No bound depends on any value here.

/// Precisions in bits, unless said otherwise.
#[derive(Debug)]
pub(crate) struct Thresholds {
    /// Newton's division, when both the quotient and the divisor are this long.
    pub newton_division: i64,
    /// Roots beyond the square root go by Newton's method, and not through `exp` and `ln`.
    pub newton_root: i64,
    /// Work on numbers this long is worth another thread.
    pub parallel: i64,
    /// From this many terms, `exp` sums `sinh` and takes a root.
    pub sinh_terms: i64,
    /// Bit-burst for `exp`.
    pub exp_burst: i64,
    /// Bit-burst for `sin` and `cos`.
    pub trig_burst: i64,
    /// Bit-burst hands over to rectangular splitting once this many powers of what is left of the
    /// argument reach the precision.
    pub burst_tail_terms: i64,
    /// `exp` of an integer is a power of `e`.
    pub power_of_e: i64,
    /// `sin` and `cos` avoid computing `pi` for a moderate argument.
    pub avoid_pi: i64,
    /// Below this precision they do use `pi` if it is already known.
    pub known_pi: i64,
    /// How many calls go by before a table is built for them, if one ever is.
    pub table_calls: Option<u32>,
    /// Below this precision a rough angle is as short as those that a table holds.
    pub short_angle: i64,
    /// Square roots go by their reciprocal, and not by Heron's divisions.
    pub newton_sqrt: i64,
    /// The size of a leaf of binary splitting.
    pub splitting_leaf: i64,
    /// The size of a leaf of radix conversion, in words.
    pub radix_leaf_words: usize,
}

impl Thresholds {
    pub const TUNED: Self = Self {
        newton_division: 2_500,
        newton_root: 256,
        parallel: 60_000,
        sinh_terms: 60,
        exp_burst: 40_000,
        trig_burst: 60_000,
        burst_tail_terms: 400,
        power_of_e: 2_000,
        avoid_pi: 2_000,
        known_pi: i64::MAX,
        table_calls: Some(64),
        short_angle: 2_000,
        newton_sqrt: 2_000,
        splitting_leaf: 1_024,
        radix_leaf_words: 16,
    };

    pub const WITHOUT_TABLES: Self = Self { table_calls: None, ..Self::TUNED };
}

/// Below bit-burst, `ln` and `atan` start from a rough value with the precision divided by this,
/// which is then the degree at which their correcting series ends.
pub(crate) const CORRECTION_DEGREE: i64 = 12;

/// A rough value has at least this many bits, which puts the correcting series' argument well
/// inside the range that rectangular splitting takes.
pub(crate) const LEAST_ROUGH_BITS: i64 = 8;

/// A rough value of up to this many bits comes from hardware floating point.
pub(crate) const HARDWARE_BITS: i64 = 48;

/// `ln` splits off a power of two beyond `2^±LN_SPLIT_EXPONENT`, at the price of computing `ln 2`.
pub(crate) const LN_SPLIT_EXPONENT: i64 = 1 << 12;

// A rough logarithm is below LN_SPLIT_EXPONENT + 1 in size, and is scaled into an `i64`.
const _: () = assert!((LN_SPLIT_EXPONENT + 1).ilog2() as i64 + 1 + HARDWARE_BITS < 63);
