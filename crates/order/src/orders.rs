//! Orders on a setoid.

use algebra::{Setoid, StrongSetoid};

/// A setoid with `<=`, where `x <= y` means that `x.le_at(y, k)` for every `k`.
///
/// Laws: `<=` respects `=`, and is reflexive, transitive and antisymmetric.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn looks_sorted<T: PartialOrder>(items: &[T]) -> bool {
///     items.windows(2).all(|pair| pair[0].le_at(&pair[1], -100))
/// }
/// assert!(looks_sorted(&[Real::e(), Real::pi(), Real::pi()]) && !looks_sorted(&[2, 1]));
/// ```
pub trait PartialOrder: Setoid {
    /// Whether `self <= other` as far as resolution `2^k` shows. For reals: yes if
    /// `self - other <= 2^k`, and no if `self - other >= 2^(k+2)`.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let (x, y) = (Real::ratio(22, 7), Real::pi());
    /// assert!(x.le_at(&y, -9) && !x.le_at(&y, -12));
    /// ```
    fn le_at(&self, other: &Self, k: i64) -> bool;
}

/// A partial order in which `x <= y` or `y <= x`. To say which is to decide it, so this is `Ord`,
/// and the reals are not an instance.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// fn sorted<T: TotalOrder>(x: T, y: T) -> [T; 2] {
///     if x.le_at(&y, 0) { [x, y] } else { [y, x] }
/// }
/// assert_eq!(sorted(2, 1), [1, 2]);
/// ```
pub trait TotalOrder: PartialOrder + Ord {}

/// A setoid with `<`, where `x < y` means that `x.lt_at(y, k)` for some `k`. The paper calls it
/// `StrictSetoidOrder`. [`Less`](crate::Less) holds such a `k`.
///
/// Laws: `<` respects `=`, and is irreflexive and transitive.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn is_seen_to_rise<T: StrictOrder>(items: &[T]) -> bool {
///     items.windows(2).all(|pair| pair[0].lt_at(&pair[1], -100))
/// }
/// assert!(is_seen_to_rise(&[Real::e(), Real::pi()]) && !is_seen_to_rise(&[1, 1]));
/// ```
pub trait StrictOrder: Setoid {
    /// Whether `self < other` is seen at resolution `2^k`. For reals: only if
    /// `other - self > 2^k`, and always if `other - self >= 2^(k+2)`.
    ///
    /// ```
    /// # use {algebra::*, exact_order::*};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let (x, y) = (Real::pi(), Real::ratio(22, 7));
    /// assert!(!x.lt_at(&y, -9) && x.lt_at(&y, -12));
    /// ```
    fn lt_at(&self, other: &Self, k: i64) -> bool;
}

/// The constructive counterpart of a total order.
///
/// Laws: `<` is asymmetric and [co-transitive](crate::Less::cotransitive), and `x # y` exactly
/// when `x < y` or `y < x`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn is_above_lower<T: PseudoOrder>(less: &Less<T>, z: &T) -> bool {
///     matches!(less.cotransitive(z), Some(Side::Left(_)))
/// }
/// assert!(is_above_lower(&Less::given(&Real::from(0), &Real::from(1), 0).unwrap(), &Real::e()));
/// ```
pub trait PseudoOrder: StrictOrder + StrongSetoid {}

/// A pseudo order whose `x <= y` holds exactly when not `y < x`.
///
/// ```
/// # use {algebra::*, exact_order::*};
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn agree<T: FullPseudoOrder>(x: &T, y: &T) -> bool {
///     x.le_at(y, -100) != y.lt_at(x, -100)
/// }
/// assert!(agree(&Real::e(), &Real::pi()) && agree(&1, &1));
/// ```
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
