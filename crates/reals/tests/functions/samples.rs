//! One function for each way to define one.

use std::cmp::Ordering;

use exact_reals::Ratio;
use exact_reals::function::generic::{FunctionRef, Smooth};
use exact_reals::function::{
    About, Ball, Derivative, Domain, Fault, Function, Operands, Partial, Pass, Shape, series,
};
use exact_reals::generic::Real;
use exact_reals::ops::AppRationals;

type Found<T> = Result<T, Fault>;
type Balls<A> = Found<Vec<Ball<A>>>;
type Formula<A> = fn(&[Real<A>]) -> Real<A>;

/// A function that is put together from parts. Those that are missing are the trait's defaults.
pub struct Parts<A: AppRationals> {
    pub about: About,
    pub domain: Domain,
    pub enclose: fn(&Pass, &[Ball<A>]) -> Balls<A>,
    pub shape: fn(&Ball<A>) -> Shape,
    pub derivative: fn(&Partial<A>) -> Derivative<A>,
    pub taylor: fn(&Pass, &Ball<A>, usize) -> Balls<A>,
    pub exact: fn(&Ratio<A::Int>) -> Option<Real<A>>,
}

impl<A: AppRationals> Parts<A> {
    /// `e^x`, with an enclosure and no more.
    pub fn new(usage: &'static str) -> Self {
        Self {
            about: About::new(usage),
            domain: Domain::ALL,
            enclose: |pass, x| Ok(vec![series::exp(pass.context(), &x[0], pass.prec())?]),
            shape: |_| Shape::Smooth,
            derivative: |_| Derivative::Unknown,
            taylor: |_, _, _| Ok(Vec::new()),
            exact: |_| None,
        }
    }

    pub fn build(self) -> FunctionRef<A> {
        FunctionRef::new(self)
    }
}

impl<A: AppRationals> Function<A> for Parts<A> {
    fn about(&self) -> &About {
        &self.about
    }

    fn domain(&self, _: usize) -> Domain {
        self.domain
    }

    fn enclose(&self, pass: &mut Pass, x: &Operands<A>) -> Found<Ball<A>> {
        Ok(self.enclose_all(pass, x)?.swap_remove(0))
    }

    fn enclose_all(&self, pass: &mut Pass, x: &Operands<A>) -> Balls<A> {
        (self.enclose)(pass, x)
    }

    fn shape(&self, x: &Operands<A>) -> Shape {
        (self.shape)(&x[0])
    }

    fn derivative(&self, at: &Partial<A>) -> Derivative<A> {
        (self.derivative)(at)
    }

    fn taylor(&self, pass: &mut Pass, x: &Operands<A>, _: usize, n: usize) -> Balls<A> {
        (self.taylor)(pass, &x[0], n)
    }

    fn exact(&self, x: &[&Ratio<A::Int>]) -> Option<Real<A>> {
        (self.exact)(x[0])
    }
}

/// A function that has only a definition.
pub fn defined<A: AppRationals>(usage: &'static str, formula: Formula<A>) -> FunctionRef<A> {
    struct Defined<A: AppRationals>(About, Formula<A>);

    impl<A: AppRationals> Function<A> for Defined<A> {
        fn about(&self) -> &About {
            &self.0
        }

        fn definition(&self, x: &[Real<A>]) -> Option<Real<A>> {
            Some(self.1(x))
        }
    }
    FunctionRef::new(Defined(About::new(usage), formula))
}

pub fn exp_terms<A: AppRationals>(pass: &Pass, x: &Ball<A>, count: usize) -> Balls<A> {
    let mut terms = vec![series::exp(pass.context(), x, pass.prec())?];
    for k in 1..count {
        terms.push(terms[k - 1].div(&Ball::from(k as i64), pass.prec()));
    }
    Ok(terms)
}

/// `grow(x) = e^x`: by `Smooth`, by a formula, by Taylor coefficients and by definition.
pub fn exponentials<A: AppRationals>() -> [FunctionRef<A>; 4] {
    let plain = || Parts::new("grow(x)");
    [
        Smooth::new("grow(x)", series::exp, |_, y| y.clone()).build(),
        Parts { derivative: |at| Derivative::Formula(at.x().exp()), ..plain() }.build(),
        Parts { derivative: |_| Derivative::Taylor, taylor: exp_terms, ..plain() }.build(),
        defined("grow(x)", |x| x[0].exp()),
    ]
}

/// `x e^y`.
pub fn scaled<A: AppRationals>() -> FunctionRef<A> {
    FunctionRef::new(Parts {
        enclose: |pass, x| {
            Ok(vec![series::exp(pass.context(), &x[1], pass.prec())?.mul(&x[0], pass.prec())])
        },
        derivative: |at| {
            Derivative::Formula(if at.by == 0 { at.operands[1].exp() } else { at.y().clone() })
        },
        ..Parts::new("scaled(x, y)")
    })
}

/// The sine and the cosine.
pub fn circle<A: AppRationals>() -> FunctionRef<A> {
    FunctionRef::new(Parts {
        about: About::new("circle(t)").with_results(2),
        enclose: |pass, x| {
            Ok(<[_; 2]>::from(series::sin_cos(pass.context(), &x[0], pass.prec())?).into())
        },
        derivative: |at| {
            Derivative::Formula(if at.of == 0 { at.results[1].clone() } else { -&at.results[0] })
        },
        ..Parts::new("")
    })
}

fn at_zero<A: AppRationals>(x: &Ball<A>, shape: Shape) -> Shape {
    if x.sign().is_some_and(Ordering::is_ne) { Shape::Smooth } else { shape }
}

/// `|x|`.
pub fn kink<A: AppRationals>() -> FunctionRef<A> {
    FunctionRef::new(Parts {
        enclose: |_, x| Ok(vec![x[0].abs()]),
        shape: |x| at_zero(x, Shape::Kinked),
        derivative: |at| Derivative::Formula(at.x().signum()),
        ..Parts::new("kink(x)")
    })
}

/// 0 below zero, and 1 from there on.
pub fn jump<A: AppRationals>() -> FunctionRef<A> {
    FunctionRef::new(Parts {
        enclose: |pass, x| {
            Ok(vec![match x[0].sign() {
                Some(sign) => Ball::from(i64::from(sign.is_ge())),
                None => Ball::from(0).hull(&Ball::from(1), pass.prec()),
            }])
        },
        shape: |x| at_zero(x, Shape::Jumpy),
        derivative: |_| Derivative::Formula(Real::from(0)),
        ..Parts::new("jump(x)")
    })
}

/// `1 / x`.
pub fn pole<A: AppRationals>() -> FunctionRef<A> {
    FunctionRef::new(Parts {
        enclose: |pass, x| match x[0].sign() {
            Some(Ordering::Equal) => {
                Err(exact_reals::Error::new(exact_reals::ErrorKind::Domain, "a pole").into())
            }
            _ => Ok(vec![Ball::from(1).div(&x[0], pass.prec())]),
        },
        shape: |x| at_zero(x, Shape::Singular),
        derivative: |at| Derivative::Formula(-(at.y() * at.y())),
        ..Parts::new("pole(x)")
    })
}

/// The square root.
pub fn closed<A: AppRationals>() -> FunctionRef<A> {
    Smooth::new("side(x)", series::sqrt, |_, y| 1 / (2 * y)).on(Domain::at_least(0)).build()
}

/// The logarithm.
pub fn open<A: AppRationals>() -> FunctionRef<A> {
    Smooth::new("nats(x)", series::ln, |x, _| 1 / x).on(Domain::above(0)).build()
}
