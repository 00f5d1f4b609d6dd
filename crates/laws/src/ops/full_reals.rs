//! The reals with operators on references, floats, and the forms of analysis.

use ops::{Abs, Calculus, FullReals};
use proptest::prelude::*;

use crate::{Suite, finer};

/// The laws that [`FullReals`] adds to [`reals`](super::reals).
pub fn full_reals<R: FullReals>(on: &mut Suite<R>) {
    on.class("FullReals", |on| {
        on.law("operators_on_references", |[x, y], k| {
            let divisor = y.abs() + R::one();
            let agree =
                |both: R, left: R, owned: R| both.equal_at(&owned, k) && left.equal_at(&owned, k);
            agree(&x + &y, &x + y.clone(), x.plus(&y))
                && agree(&x - &y, &x - y.clone(), x.minus(&y))
                && agree(&x * &y, &x * y.clone(), x.times(&y))
                && agree(&x / &divisor, &x / divisor.clone(), x.clone() / &divisor)
                && agree(-&x, -R::from(&x), -x)
        });
        let scaled = (-999..=999_i32, -60..=60_i32).boxed();
        on.law_with("from_f64_is_exact", &scaled, |[], (mantissa, exponent), k| {
            let float = f64::from(mantissa) * f64::from_bits(((1023 + exponent) as u64) << 52);
            let value = R::from(i64::from(mantissa)) << i64::from(exponent);
            R::from_f64(float).is_ok_and(|x| x.equal_at(&value, finer(k)))
        });
        on.law_with("floats_return", &any::<u64>().boxed(), |[], bits, _| {
            let float = f64::from_bits(bits);
            R::from_f64(float).and_then(|x| x.to_f64()).ok() == float.is_finite().then_some(float)
                && [f64::NAN, f64::INFINITY].iter().all(|&other| R::from_f64(other).is_err())
        });
        on.law("to_f64_is_nearest", |[x], k| {
            let error = |float: f64| R::from_f64(float).map(|near| (near - &x).abs());
            let is_nearest = |float: f64| {
                let (own, k) = (error(float)?, finer(k) - 128);
                Ok(own.le_at(&error(float.next_up())?, k)
                    && own.le_at(&error(float.next_down())?, k))
            };
            x.to_f64().and_then(is_nearest).unwrap_or(false)
        });
    });
}

/// The laws that [`Calculus`] adds to [`reals`](super::reals): each form, where its value is known.
pub fn calculus<R: Calculus<M>, M>(on: &mut Suite<R>) {
    full_reals(on);
    on.class("Calculus", |on| {
        on.law("solve", |[c], k| {
            R::solve(-2, 2, |x| x.sinh() - c.sin()).equal_at(&c.sin().asinh(), k)
        });
        on.law("integrate", |[a, b], k| {
            R::integrate(&a, &b, |x| (x * x) * R::from(3))
                .equal_at(&(b.int_pow(3) - a.int_pow(3)), k)
        });
        on.law("extrema", |[c], k| {
            let bowl = |x: &R| x * x + &c;
            R::minimum(-1, 2, bowl).equal_at(&c, k)
                && R::maximum(-1, 2, bowl).equal_at(&(&c + R::from(4)), k)
        });
        on.law("diff", |[a], k| R::diff(&a, 3, |x| x.sin()).equal_at(&-a.cos(), k));
        on.law("ode", |[c], k| {
            R::ode(0, &c, 1, |t, y| t * y).equal_at(&(&c * (R::one() << -1).exp()), k)
        });
    });
}
