//! Fixed-point kernels for low precision, on tables that are built once repeated calls pay for them.
//!
//! An argument's leading bits are read as digits in base 256, and each digit selects a tabulated
//! value, which leaves a short series. At `w` bits an integer `X` stands for `X * 2^-w`, and a unit
//! is `2^-w`. A kernel gives `None` where it does not apply, and the general method takes over.

mod circular;
mod exponential;

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use metric::{Ball, Magnitude};
use ops::{AppRationals, BigInteger};

use crate::cache::shared;
use crate::{Context, Result};
pub(crate) use circular::{ANGLE_BITS, sin_cos};
pub(crate) use exponential::{exp, ln};

/// The precisions at which tables are kept.
const SIZES: [i64; 3] = [768, 1792, 4608];

/// Values at `bits` bits, each within 2 units.
struct Table<Z, E> {
    bits: i64,
    /// What arguments are reduced by.
    period: Z,
    /// `levels[l][j]` belongs to the argument `j / 256^(l + 1)`.
    levels: Vec<Vec<E>>,
}

/// One table of each size, and how often each has been wanted.
struct Tables<Z, E> {
    wanted: [AtomicU32; SIZES.len()],
    built: [OnceLock<Table<Z, E>>; SIZES.len()],
}

impl<Z, E> Default for Tables<Z, E> {
    fn default() -> Self {
        Self { wanted: Default::default(), built: Default::default() }
    }
}

impl<Z: BigInteger, E: Send + Sync + 'static> Table<Z, E> {
    /// A table of at least `bits` bits, if one has been wanted often enough.
    #[inline]
    fn get(
        cx: &Context,
        bits: i64,
        build: impl FnOnce(&Context, i64) -> Result<Option<Self>>,
    ) -> Result<Option<&'static Self>> {
        let (Some(size), Some(calls)) =
            (SIZES.iter().position(|&size| size >= bits), cx.thresholds.table_calls)
        else {
            return Ok(None);
        };
        let tables = shared::<Tables<Z, E>>();
        if tables.built[size].get().is_none() && tables.wanted[size].fetch_add(1, Relaxed) >= calls
        {
            // Building takes a few milliseconds at most, so it is not interrupted.
            let mut plain = Context::default();
            plain.thresholds = &crate::thresholds::Thresholds::WITHOUT_TABLES;
            if let Some(table) = build(&plain, SIZES[size])? {
                tables.built[size].get_or_init(|| table);
            }
        }
        Ok(tables.built[size].get())
    }

    /// An integer `n`, and `x - n * period` at `w` bits: within 2 units, and in `[0, period]`.
    /// `|x|` is below `2^top`, where `top >= 0` and `w + top + 4 <= bits`.
    fn reduce<A: AppRationals<Int = Z>>(&self, x: &A, top: i64, w: i64) -> (Z, Z) {
        // At the finer scale x errs by 1 and the period by 3, and |n| <= 2.5 * 2^top as the period
        // is above 2/3. That is under 9/16 of a unit at w bits, and the last floor adds 1.
        let finer = w + top + 4;
        let (n, rest) =
            x.floor_scaled(-finer).div_rem_floor(&self.period.shifted(finer - self.bits));
        (n, rest.shifted(w - finer))
    }

    /// The entries that these digits select, the most significant first, leaving out zeros.
    fn select(&self, digits: u64) -> impl Iterator<Item = &E> {
        let last = self.levels.len() - 1;
        self.levels.iter().enumerate().filter_map(move |(level, entries)| {
            let digit = (digits >> (8 * (last - level))) as usize;
            let digit = if level == 0 { digit } else { digit & 255 };
            (digit > 0).then(|| &entries[digit])
        })
    }
}

/// A ball as an entry, if it is narrow enough: 1 unit from its radius, and 1 from the floor.
fn entry<A: AppRationals>(value: &Ball<A>, bits: i64) -> Option<A::Int> {
    (value.radius() <= Magnitude::power_of_two(-bits)).then(|| value.mid().floor_scaled(-bits))
}

/// A fixed-point value, known to within `error` units of `2^unit`, as a ball.
fn ball<A: AppRationals>(value: A::Int, error: u64, unit: i64) -> Ball<A> {
    Ball::new(A::from_scaled(value, unit), Magnitude::up(error, unit))
}
