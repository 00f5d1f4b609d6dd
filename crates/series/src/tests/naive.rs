//! Taylor series term by term in ball arithmetic: a yardstick that shares no code with the kernels.

use metric::Magnitude;

use super::Ball;

/// `x^k / k!` from `k = 0`, for `|x| < 1/2`, and a bound on all later terms together.
fn terms(x: &Ball, prec: i64) -> (Vec<Ball>, Magnitude) {
    let mut terms = vec![Ball::from(1)];
    loop {
        let next = terms[terms.len() - 1].mul(x, prec).div(&Ball::from(terms.len() as i64), prec);
        if terms.len() > 2 && next.abs_upper() <= (x.abs_upper() * x.abs_upper()) << -prec {
            return (terms, next.abs_upper() << 1);
        }
        terms.push(next);
    }
}

fn halvings(x: &Ball) -> i64 {
    (x.abs_upper().exponent() + 16).max(0)
}

/// `exp(x) - 1`, which doubles as `u (u + 2)`.
pub fn expm1(x: &Ball, prec: i64) -> Ball {
    let (n, prec) = (halvings(x), prec + 2 * halvings(x) + 20);
    let (terms, tail) = terms(&(x.clone() << -n), prec);
    let small = terms[1..].iter().fold(Ball::about_zero(tail), |sum, term| sum.add(term, prec));
    (0..n).fold(small, |u, _| u.mul(&u.add(&Ball::from(2), prec), prec))
}

pub fn exp(x: &Ball, prec: i64) -> Ball {
    let growth = expm1(&x.abs(), prec).add(&Ball::from(1), prec);
    if x.sign().is_some_and(|sign| sign.is_lt()) {
        Ball::from(1).div(&growth, prec)
    } else {
        growth
    }
}

pub fn sin_cos(x: &Ball, prec: i64) -> (Ball, Ball) {
    let (n, prec) = (halvings(x), prec + 3 * halvings(x) + 20);
    let (terms, tail) = terms(&(x.clone() << -n), prec);
    let mut parts = [Ball::about_zero(tail), Ball::about_zero(tail)];
    for (k, term) in terms.iter().enumerate() {
        let sum = &mut parts[k % 2];
        *sum = if k % 4 < 2 { sum.add(term, prec) } else { sum.sub(term, prec) };
    }
    let [cos, sin] = parts;
    (0..n).fold((sin, cos), |(sin, cos), _| {
        (sin.mul(&cos, prec) << 1, cos.mul(&cos, prec).sub(&sin.mul(&sin, prec), prec))
    })
}

pub fn tan(x: &Ball, prec: i64) -> Ball {
    let (sin, cos) = sin_cos(x, prec);
    sin.div(&cos, prec)
}

pub fn sinh(x: &Ball, prec: i64) -> Ball {
    expm1(x, prec).sub(&expm1(&-x.clone(), prec), prec) << -1
}

pub fn cosh(x: &Ball, prec: i64) -> Ball {
    exp(x, prec).add(&exp(&-x.clone(), prec), prec) << -1
}

pub fn tanh(x: &Ball, prec: i64) -> Ball {
    sinh(x, prec).div(&cosh(x, prec), prec)
}
