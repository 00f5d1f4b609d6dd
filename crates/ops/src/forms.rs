//! The methods that [`Calculus`](crate::Calculus) stands for.
//!
//! They have the names of those of `exact_analysis::Analysis`, so they are kept in this module,
//! where no glob import finds them. A bound on `Calculus` is all that it takes to call them.

/// Forms that bind a variable. A closure is called on a variable, to which it may apply any
/// operation. Where a form has no value, the result is an undefined number.
///
/// Laws: each method gives what its documentation says.
///
/// ```
/// use exact_ops::Calculus;
///
/// fn mean<R: Calculus<M>, M>(a: &R, b: &R, f: impl FnOnce(&R) -> R) -> R {
///     R::integrate(a, b, f) / (b - a)
/// }
/// ```
pub trait Forms<M>: Sized {
    /// A root of `f` between `a` and `b`, at which its signs must differ.
    ///
    /// ```
    /// # use {analysis as _, exact_ops::forms::Forms};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let root = Real::solve(0, 1, |x| x.cos() - x);
    /// assert_eq!(format!("{root:.10}"), "0.7390851332");
    /// ```
    fn solve(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// The integral of `f` from `a` to `b`, which may be in either order.
    ///
    /// ```
    /// # use {analysis as _, exact_ops::forms::Forms};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let area = Real::integrate(1, 2, |x| 1 / x);
    /// assert_eq!(format!("{area:.10}"), "0.6931471806");
    /// ```
    fn integrate(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// The least upper bound of `f` between `a` and `b`.
    ///
    /// ```
    /// # use {analysis as _, exact_ops::forms::Forms};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let peak = Real::maximum(0, 1, |x| x.sin() + x.cos());
    /// assert_eq!(format!("{peak:.10}"), "1.4142135624");
    /// ```
    fn maximum(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// The greatest lower bound of `f` between `a` and `b`.
    ///
    /// ```
    /// # use {analysis as _, exact_ops::forms::Forms};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let dip = Real::minimum(-2, 0, |x| x * x.exp());
    /// assert_eq!(format!("{dip:.10}"), "-0.3678794412");
    /// ```
    fn minimum(a: impl Into<Self>, b: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// The derivative of `f` of the given order, at a point where `f` is smooth.
    ///
    /// ```
    /// # use {analysis as _, exact_ops::forms::Forms};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let curvature = Real::diff(2, 2, |x| x.ln());
    /// assert_eq!(format!("{curvature:.10}"), "-0.2500000000");
    /// ```
    fn diff(at: impl Into<Self>, order: impl Into<Self>, f: impl FnOnce(&Self) -> Self) -> Self;

    /// `y(t1)` for the solution of `y' = f(t, y)` with `y(t0) = y0`.
    ///
    /// ```
    /// # use {analysis as _, exact_ops::forms::Forms};
    /// # type Real = real::Real<dyadic_ibig::Dyadic>;
    /// let growth = Real::ode(0, 1, 1, |_, y| y.clone());
    /// assert_eq!(format!("{growth:.10}"), "2.7182818285");
    /// ```
    fn ode(
        t0: impl Into<Self>,
        y0: impl Into<Self>,
        t1: impl Into<Self>,
        f: impl FnOnce(&Self, &Self) -> Self,
    ) -> Self;
}
