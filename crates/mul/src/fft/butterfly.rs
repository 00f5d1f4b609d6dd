//! Complex arithmetic on four lanes, and the steps of the transform.

use super::roots::Roots;
use crate::cpu::{Simd, Vector};

/// Four real parts and four imaginary parts.
pub type Complex<V> = [V; 2];

/// `w`, `w^2` and `w^3`.
pub type Powers<V> = [Complex<V>; 3];

/// One node's roots in every lane.
#[inline(always)]
pub fn broadcast<S: Simd>(simd: S, table: &[Roots], node: usize) -> Powers<S::V> {
    let ([a, b, c], lane) = (&table[node / 4].0, node % 4);
    [
        [simd.splat(a[0][lane]), simd.splat(a[1][lane])],
        [simd.splat(b[0][lane]), simd.splat(b[1][lane])],
        [simd.splat(c[0][lane]), simd.splat(c[1][lane])],
    ]
}

/// Four nodes' roots, one in each lane.
#[inline(always)]
pub fn spread<S: Simd>(simd: S, Roots([a, b, c]): &Roots) -> Powers<S::V> {
    [
        [simd.load(&a[0]), simd.load(&a[1])],
        [simd.load(&b[0]), simd.load(&b[1])],
        [simd.load(&c[0]), simd.load(&c[1])],
    ]
}

#[inline(always)]
fn times<V: Vector>([a, b]: Complex<V>, [c, d]: Complex<V>) -> Complex<V> {
    [(a * c).sub_product(b, d), (a * d).add_product(b, c)]
}

#[inline(always)]
fn times_conjugate<V: Vector>([a, b]: Complex<V>, [c, d]: Complex<V>) -> Complex<V> {
    [(a * c).add_product(b, d), (b * c).sub_product(a, d)]
}

#[inline(always)]
fn add_product<V: Vector>(sum: Complex<V>, [a, b]: Complex<V>, [c, d]: Complex<V>) -> Complex<V> {
    [sum[0].add_product(a, c).sub_product(b, d), sum[1].add_product(a, d).add_product(b, c)]
}

#[inline(always)]
fn sum_and_difference<V: Vector>([a, b]: Complex<V>, [c, d]: Complex<V>) -> [Complex<V>; 2] {
    [[a + c, b + d], [a - c, b - d]]
}

/// `x + iy` and `x - iy`.
#[inline(always)]
fn rotated_sum_and_difference<V: Vector>(
    [a, b]: Complex<V>,
    [c, d]: Complex<V>,
) -> [Complex<V>; 2] {
    [[a - d, b + c], [a + d, b - c]]
}

/// The values of `x + y Y` at `w` and `-w`.
#[inline(always)]
pub fn split2<V: Vector>([x, y]: [Complex<V>; 2], w: Complex<V>) -> [Complex<V>; 2] {
    sum_and_difference(x, times(y, w))
}

/// Twice the inverse of [`split2`].
#[inline(always)]
pub fn merge2<V: Vector>([x, y]: [Complex<V>; 2], w: Complex<V>) -> [Complex<V>; 2] {
    let [sum, difference] = sum_and_difference(x, y);
    [sum, times_conjugate(difference, w)]
}

/// The values of a cubic at `w`, `-w`, `iw` and `-iw`.
#[inline(always)]
pub fn split4<V: Vector>(x: [Complex<V>; 4], w: &Powers<V>) -> [Complex<V>; 4] {
    let [even_sum, even_difference] = sum_and_difference(x[0], times(x[2], w[1]));
    let [odd_sum, odd_difference] = sum_and_difference(times(x[1], w[0]), times(x[3], w[2]));
    let [a, b] = sum_and_difference(even_sum, odd_sum);
    let [c, d] = rotated_sum_and_difference(even_difference, odd_difference);
    [a, b, c, d]
}

/// Four times the inverse of [`split4`].
#[inline(always)]
pub fn merge4<V: Vector>(y: [Complex<V>; 4], w: &Powers<V>) -> [Complex<V>; 4] {
    let [even_sum, odd_sum] = sum_and_difference(y[0], y[1]);
    let [even_difference, rotated] = sum_and_difference(y[2], y[3]);
    let [a, c] = sum_and_difference(even_sum, even_difference);
    let [d, b] = rotated_sum_and_difference(odd_sum, rotated);
    [a, times_conjugate(b, w[0]), times_conjugate(c, w[1]), times_conjugate(d, w[2])]
}

/// `x * x` modulo `X^M - r`, for `M <= 7`: each pair of different coefficients is multiplied once.
#[inline(always)]
pub fn square_modulo<V: Vector, const M: usize>(
    x: &[Complex<V>; M],
    r: Complex<V>,
) -> [Complex<V>; M] {
    let doubled = x.map(
        #[inline(always)]
        |[re, im]| [re + re, im + im],
    );
    let mut square = *x;
    macro_rules! coefficients {
        ($($k:literal)*) => {$(
            if $k < M {
                let wrapped = pairs(x, &doubled, $k + M, None);
                let wrapped = if let Some(sum) = wrapped { Some(times(sum, r)) } else { None };
                square[$k % M] = pairs(x, &doubled, $k, wrapped).unwrap_or(r);
            }
        )*};
    }
    coefficients!(0 1 2 3 4 5 6);
    square
}

/// Adds coefficient `k` of the square of `x` to `sum`, where nothing stands for zero.
#[inline(always)]
fn pairs<V: Vector, const M: usize>(
    x: &[Complex<V>; M],
    doubled: &[Complex<V>; M],
    k: usize,
    mut sum: Option<Complex<V>>,
) -> Option<Complex<V>> {
    for i in k.saturating_sub(M - 1)..(k / 2 + 1).min(M) {
        let other = if 2 * i == k { x[i] } else { doubled[k - i] };
        sum = Some(match sum {
            Some(sum) => add_product(sum, x[i], other),
            None => times(x[i], other),
        });
    }
    sum
}

/// `x * y` modulo `X^M - r`, for `M <= 7`.
#[inline(always)]
pub fn mul_modulo<V: Vector, const M: usize>(
    x: &[Complex<V>; M],
    y: &[Complex<V>; M],
    r: Complex<V>,
) -> [Complex<V>; M] {
    let mut product = *x;
    macro_rules! coefficients {
        ($($k:literal)*) => {$(
            if $k < M {
                let mut sum = times(x[M - 1], y[($k + 1) % M]);
                for i in $k + 1..M - 1 {
                    sum = add_product(sum, x[i], y[$k + M - i]);
                }
                if $k < M - 1 {
                    sum = times(sum, r);
                }
                for i in 0..($k + 1).min(M - 1) {
                    sum = add_product(sum, x[i], y[$k - i]);
                }
                product[$k % M] = sum;
            }
        )*};
    }
    coefficients!(0_usize 1_usize 2_usize 3_usize 4_usize 5_usize 6_usize);
    product
}
