//! Equality and apartness, whether or not they can be decided.

/// A type with an equivalence relation, `=`.
///
/// No finite computation shows two reals equal, so equality is *observed* at a resolution `2^k`:
/// `x = y` means that `x.equal_at(y, k)` for every `k`. An observation may blur by two bits. Of
/// reals `d` apart it says yes if `d <= 2^k`, no if `d >= 2^(k+2)`, and either in between. Every
/// relation in the hierarchy is observed with this same blur.
///
/// Every `Eq` type is a setoid that ignores `k`.
///
/// Laws: `=` is reflexive, symmetric and transitive.
///
/// ```
/// # use exact_algebra::*;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// let two = Real::from(2);
/// assert!(two.sqrt().pow(2).equal_at(&two, -1000));
/// assert!(!1.equal_at(&2, 1000));
/// ```
pub trait Setoid: Clone {
    /// Whether `self` and `other` look equal at resolution `2^k`.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let (x, y) = (Real::pi(), Real::ratio(22, 7));
    /// assert!(x.equal_at(&y, -9) && !x.equal_at(&y, -12));
    /// ```
    fn equal_at(&self, other: &Self, k: i64) -> bool;
}

/// A setoid with an apartness relation, `#`: inequality with evidence.
///
/// `x # y` means that `x.apart_at(y, k)` for some `k`. [`Apart`](crate::Apart) holds such a `k`.
///
/// Laws: `#` is irreflexive, symmetric and co-transitive (`x # y` gives `x # z` or `z # y`), and
/// it is tight (`x = y` exactly when not `x # y`).
///
/// ```
/// # use exact_algebra::*;
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// fn differ<T: StrongSetoid>(x: &T, y: &T) -> bool {
///     (0..10).any(|doublings| x.apart_at(y, -1 << doublings))
/// }
/// assert!(differ(&Real::pi(), &Real::ratio(355, 113)) && !differ(&7, &7));
/// ```
pub trait StrongSetoid: Setoid {
    /// Whether `self` and `other` are seen to differ at resolution `2^k`. For reals: only if they
    /// are more than `2^k` apart, and always if they are at least `2^(k+2)` apart.
    ///
    /// ```
    /// # use exact_algebra::*;
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let (x, y) = (Real::pi(), Real::ratio(22, 7));
    /// assert!(!x.apart_at(&y, -9) && x.apart_at(&y, -12));
    /// ```
    fn apart_at(&self, other: &Self, k: i64) -> bool;
}

/// A setoid whose apartness is just `!=`, so that `==` decides both relations.
///
/// Law: `x # y` exactly when `x != y`.
///
/// ```
/// # use exact_algebra::*;
/// fn agree<T: TrivialApart>(x: &T, y: &T) -> bool {
///     x.apart_at(y, 0) == (x != y)
/// }
/// assert!(agree(&1, &2) && agree(&"a", &"a"));
/// ```
pub trait TrivialApart: StrongSetoid + Eq {}

impl<T: Eq + Clone> Setoid for T {
    fn equal_at(&self, other: &Self, _: i64) -> bool {
        self == other
    }
}

/// The paper's `default_apart` and `dec_strong_setoid`.
impl<T: Eq + Clone> StrongSetoid for T {
    fn apart_at(&self, other: &Self, _: i64) -> bool {
        self != other
    }
}

impl<T: Eq + Clone> TrivialApart for T {}
