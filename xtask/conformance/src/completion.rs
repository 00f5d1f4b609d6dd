//! `Complete<A>` and `Real<A>` are the same completion: one suite of laws holds on both, and the
//! conversions between them preserve all that it speaks of.

use algebra::{ApartZero, Field, IntegralDomain};
use laws::proptest::prelude::*;
use laws::{Element, Suite, finer, sample};
use metric::{Complete, PrelengthSpace, UniformlyContinuous};
use ops::{Abs, AppRationals, ShiftL};
use order::{FullPseudoSemiRingOrder, Lattice};
use real::Real;

/// The completion of the dense set `A`, as an ordered field, a metric space and a monad.
pub trait Completion<A: AppRationals>:
    Field
    + IntegralDomain
    + FullPseudoSemiRingOrder
    + Lattice
    + ShiftL<i64>
    + PrelengthSpace<Radius = A>
    + Element
{
    /// The monad's `return`.
    fn point(a: &A) -> Self;
    /// A point within `2^k`.
    fn near(&self, k: i64) -> Option<A>;
    /// Extends `f` to the completion.
    fn map(&self, f: &UniformlyContinuous<A, A>) -> Self;
    /// Extends `f`, whose values are in the completion already.
    fn bind(&self, f: &UniformlyContinuous<A, Self>) -> Self;
}

/// Implements [`Completion`] by a type's own methods.
macro_rules! completion {
    ($Type:ident) => {
        impl<A: AppRationals> Completion<A> for $Type<A> {
            fn point(a: &A) -> Self {
                algebra::Cast::cast(a)
            }
            fn near(&self, k: i64) -> Option<A> {
                self.approximate(k).ok()
            }
            fn map(&self, f: &UniformlyContinuous<A, A>) -> Self {
                $Type::map(self, f)
            }
            fn bind(&self, f: &UniformlyContinuous<A, Self>) -> Self {
                $Type::bind(self, f)
            }
        }
    };
}

completion!(Complete);
completion!(Real);

/// Functions `|a x + b|`, whose slopes reach all that their modulus allows.
fn folds<A: AppRationals>() -> BoxedStrategy<UniformlyContinuous<A, A>> {
    let fold = |(a, b): (i64, A)| {
        UniformlyContinuous::lipschitz(3, move |x: &A| (A::from(a) * x + &b).abs())
    };
    (-8..=8_i64, sample::points().elements()).prop_map(fold).boxed()
}

/// `f / 3`, whose values are mostly not in the dense set.
fn third<A: AppRationals, C: Completion<A>>(
    f: &UniformlyContinuous<A, A>,
) -> UniformlyContinuous<A, C> {
    let three = ApartZero::given(&C::point(&A::from(3)), 0).expect("3 is at least 1");
    let third = C::reciprocal(&three);
    f.then(&UniformlyContinuous::lipschitz(-1, move |a| C::point(a) * &third))
}

/// The laws of the field, the metric and the monad.
pub fn completion<A: AppRationals, C: Completion<A>>(on: &mut Suite<C>) {
    laws::ops::real_field(on);
    laws::algebra::integral_domain(on);
    laws::metric::prelength_space(on);
    let (one, two) = (folds::<A>(), (folds::<A>(), folds::<A>()).boxed());
    let unit = UniformlyContinuous::lipschitz(0, C::point);
    on.class("Monad", |on| {
        on.law("dense", |[x], k| {
            let is_close = |a| x.is_within(&(A::one() << k), &C::point(&a), finer(k));
            x.near(k).map(is_close).is_some_and(|is_close| is_close.unwrap_or(false))
        });
        on.law("bind_unit", |[x], k| x.bind(&unit).equal_at(&x, k));
        on.law_with("unit_bind", &one, |[x], f, k| {
            let (a, f) = (x.near(k)?, third::<A, C>(&f));
            Some(C::point(&a).bind(&f).equal_at(&f.apply(&a), k))
        });
        on.law_with("bind_associative", &two, |[x], (f, g), k| {
            let (f, g) = (third::<A, C>(&f), third::<A, C>(&g));
            let (function, modulus) = (g.clone(), g.clone());
            let bind_g = UniformlyContinuous::new(
                move |y: &C| y.bind(&function),
                move |k| modulus.modulus(k),
            );
            x.bind(&f).bind(&g).equal_at(&x.bind(&f.then(&bind_g)), k)
        });
        on.law("map_identity", |[x], k| x.map(&UniformlyContinuous::identity()).equal_at(&x, k));
        on.law_with("map_compose", &two, |[x], (f, g), k| {
            x.map(&f).map(&g).equal_at(&x.map(&f.then(&g)), k)
        });
        on.law_with("map_is_bind", &one, |[x], f, k| {
            x.map(&f).equal_at(&x.bind(&f.then(&unit)), k)
        });
    });
}

/// That `to` is an isomorphism of ordered fields, metric spaces and monads, with inverse `back`.
pub fn isomorphism<A: AppRationals, C: Completion<A>, D: Completion<A>>(
    on: &mut Suite<C>,
    to: fn(C) -> D,
    back: fn(D) -> C,
) {
    let (to, twin) = (move |x: &C| to(x.clone()), on.twin());
    on.class("Isomorphism", |on| {
        on.law("proper", |[x], k| to(&x).equal_at(&to(&twin(&x)), k));
        on.law("left_inverse", |[x], k| back(to(&x)).equal_at(&x, k));
        on.law("preserves_0_and_1", |[], k| {
            to(&C::zero()).equal_at(&D::zero(), k) && to(&C::one()).equal_at(&D::one(), k)
        });
        on.law("preserves_plus", |[x, y], k| to(&x.plus(&y)).equal_at(&(to(&x) + to(&y)), k));
        on.law("preserves_mult", |[x, y], k| to(&x.times(&y)).equal_at(&(to(&x) * to(&y)), k));
        on.law("preserves_negate", |[x], k| (-to(&x)).equal_at(&to(&-x), k));
        on.law("preserves_recip", |[x], k| {
            let here = ApartZero::search(&x, k)?;
            let there = ApartZero::given(&to(&x), here.resolution());
            let image = to(&C::reciprocal(&here));
            Some(there.is_some_and(|there| D::reciprocal(&there).equal_at(&image, k)))
        });
        on.law("preserves_max", |[x, y], k| {
            to(&x.supremum(&y)).equal_at(&to(&x).supremum(&to(&y)), k)
        });
        // What is seen at `k` is a gap of over `2^k`, which must be seen two bits finer.
        on.law("preserves_lt", |[x, y], k| x.lt_at(&y, k).then(|| to(&x).lt_at(&to(&y), k - 2)));
        on.law("reflects_lt", |[x, y], k| to(&x).lt_at(&to(&y), k).then(|| x.lt_at(&y, k - 2)));
        on.law("isometry", |[x, y], k| {
            // The distance is within `step` of `gap`.
            let (gap, step) = (x.minus(&y).abs().near(k)?, A::one() << k);
            let is_within = |radius: A| to(&x).is_within(&radius, &to(&y), k).ok();
            let short = gap.minus(&step) - &step;
            let is_no_closer = short.sign().is_le() || is_within(short) == Some(false);
            Some(is_no_closer && is_within(gap + step) == Some(true))
        });
        on.law_with("preserves_unit", &sample::points::<A>().elements(), |[], a, k| {
            to(&C::point(&a)).equal_at(&D::point(&a), k)
        });
        on.law_with("preserves_map", &folds(), |[x], f, k| {
            to(&x.map(&f)).equal_at(&to(&x).map(&f), k)
        });
        on.law_with("preserves_bind", &folds(), |[x], f, k| {
            to(&x.bind(&third(&f))).equal_at(&to(&x).bind(&third(&f)), k)
        });
    });
}

#[test]
fn a_conversion_that_is_slightly_off_is_caught() {
    type Line = Complete<dyadic_ibig::Dyadic>;
    let failures = |to: fn(Line) -> Line| {
        let report = laws::check(sample::limits(), |on| isomorphism(on, to, |x| x));
        Vec::from_iter(report.failures().map(|law| law.name.clone()))
    };
    assert_eq!(failures(|x| x), [""; 0]);
    let stretched = failures(|x| (x.clone() << -30) + x);
    for law in ["left_inverse", "preserves_mult", "isometry", "preserves_unit", "preserves_bind"] {
        assert!(stretched.contains(&format!("Isomorphism: {law}")), "{law}");
    }
}
