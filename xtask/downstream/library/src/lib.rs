//! A library that computes with reals and names no backend: it depends on the interfaces alone.

use algebra::{SemiRing, Side};
use ops::{Calculus, FullReals, Reals};
use order::Less;

/// A polynomial at `x`, constant term first, in any semiring.
pub fn polynomial<R: SemiRing>(coefficients: &[R], x: &R) -> R {
    coefficients.iter().rev().fold(R::zero(), |sum, coefficient| sum * x + coefficient)
}

/// The area of a triangle with these sides, by Heron's formula.
pub fn heron<R: Reals>(sides: [R; 3]) -> R {
    let half = sides.iter().fold(R::zero(), |sum, side| sum + side) << -1;
    sides.iter().fold(half.clone(), |product, side| product * half.minus(side)).sqrt()
}

/// The great-circle angle between two places, each a latitude and a longitude in degrees.
pub fn central_angle<R: Reals>(from: [R; 2], to: [R; 2]) -> R {
    let radians = |degrees: R| degrees * R::pi() / R::from(180);
    let ([a, b], [c, d]) = (from.map(radians), to.map(radians));
    (a.sin() * c.sin() + a.cos() * c.cos() * (d - b).cos()).acos()
}

/// Whether `x` is above 1 or below 2. One of them is always provable, even where `x` is 1.
pub fn above_one_or_below_two<R: Reals>(x: &R) -> Option<&'static str> {
    Some(match Less::given(&R::from(1), &R::from(2), 0)?.cotransitive(x)? {
        Side::Left(_) => "above 1",
        Side::Right(_) => "below 2",
    })
}

/// The determinant of a matrix of floats, rounded only once.
///
/// # Errors
///
/// If an entry is not finite.
pub fn determinant<R: FullReals>(entries: [f64; 4]) -> Result<f64, R::Error> {
    let [a, b, c, d] = entries.map(R::from_f64);
    let (a, b, c, d) = (&a?, &b?, &c?, &d?);
    (a * d - b * c).to_f64()
}

/// The length of the ellipse with these half-axes.
pub fn perimeter<R: Calculus<M>, M>(a: &R, b: &R) -> R {
    let speed = |t: &R| {
        let (x, y) = (a * t.sin(), b * t.cos());
        (&x * &x + &y * &y).sqrt()
    };
    R::integrate(0, R::pi() << -1, speed) << 2
}

/// Some results of the above, a line each.
///
/// # Errors
///
/// If `R` cannot give one of them.
pub fn report<R: Calculus<M>, M>() -> Result<Vec<String>, R::Error> {
    let golden = (R::from(5).sqrt() + R::one()) << -1;
    let needle = heron(["100000".parse::<R>()?, "99999.99979".parse()?, "0.00029".parse()?]);
    let angle =
        central_angle::<R>(["51.84".parse()?, "5.86".parse()?], [R::from(-34), R::from(151)]);
    let nothing = polynomial(&[-1, -1, 1].map(R::from), &golden);
    Ok(vec![
        format!("golden ratio: {golden:.60}"),
        format!("its polynomial: {}", nothing.to_decimal(30)?),
        format!("needle triangle: {}", needle.to_decimal(40)?),
        format!("central angle: {}", angle.to_decimal(40)?),
        format!("e^pi against pi^e: {:?}", R::pi().exp().compare(&R::pi().pow(&R::e()))?),
        format!("one in disguise: {:?}", above_one_or_below_two(&(nothing + R::one()))),
        format!("ln(-1) is defined: {}", R::from(-1).ln().to_decimal(5).is_ok()),
        format!("determinant: {:e}", determinant::<R>([0.1, 0.3, 1.0, 3.0])?),
        format!("ellipse: {}", perimeter(&R::from(2), &R::one()).to_decimal(20)?),
    ])
}
