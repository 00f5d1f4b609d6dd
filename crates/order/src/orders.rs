//! Orders on a setoid.

use algebra::{Setoid, StrongSetoid};

/// A setoid with `<=`, where `x <= y` means that `x.le_at(y, k)` for every `k`.
///
/// Laws: `<=` respects `=`, and is reflexive, transitive and antisymmetric.
pub trait PartialOrder: Setoid {
    /// Whether `self <= other` as far as resolution `2^k` shows. For reals: yes if
    /// `self - other <= 2^k`, and no if `self - other >= 2^(k+2)`.
    fn le_at(&self, other: &Self, k: i64) -> bool;
}

/// A partial order in which `x <= y` or `y <= x`. To say which is to decide it, so this is `Ord`,
/// and the reals are not an instance.
pub trait TotalOrder: PartialOrder + Ord {}

/// A setoid with `<`, where `x < y` means that `x.lt_at(y, k)` for some `k`. The paper calls it
/// `StrictSetoidOrder`. [`Less`](crate::Less) holds such a `k`.
///
/// Laws: `<` respects `=`, and is irreflexive and transitive.
pub trait StrictOrder: Setoid {
    /// Whether `self < other` is seen at resolution `2^k`. For reals: only if
    /// `other - self > 2^k`, and always if `other - self >= 2^(k+2)`.
    fn lt_at(&self, other: &Self, k: i64) -> bool;
}

/// The constructive counterpart of a total order.
///
/// Laws: `<` is asymmetric and [co-transitive](crate::Less::cotransitive), and `x # y` exactly
/// when `x < y` or `y < x`.
pub trait PseudoOrder: StrictOrder + StrongSetoid {}

/// A pseudo order whose `x <= y` holds exactly when not `y < x`.
pub trait FullPseudoOrder: PseudoOrder + PartialOrder {}

impl<T: PartialOrd + Eq + Clone> PartialOrder for T {
    fn le_at(&self, other: &Self, _: i64) -> bool {
        self <= other
    }
}

impl<T: PartialOrd + Eq + Clone> StrictOrder for T {
    fn lt_at(&self, other: &Self, _: i64) -> bool {
        self < other
    }
}

impl<T: Ord + Clone> TotalOrder for T {}

/// The paper's `dec_strict_pseudo_order`: `Ord::cmp` is the trichotomy.
impl<T: Ord + Clone> PseudoOrder for T {}

impl<T: Ord + Clone> FullPseudoOrder for T {}
