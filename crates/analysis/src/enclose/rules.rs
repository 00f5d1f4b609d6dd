//! Each function on a ball of any width: its values there, and how well it behaves.

use std::cmp::Ordering::{Equal, Greater, Less};

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::Error;
use real::internal::{Domain, Fault, Pass, Unary};

use crate::ball::{is_positive, is_zero, upper_point};
use crate::tape::{Node, small_integer};

/// What is proven of a function on a ball, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Shape {
    /// Constant on a neighbourhood.
    Flat,
    /// Analytic on a neighbourhood.
    Smooth,
    /// Continuous.
    Kinked,
    /// Bounded.
    Jumpy,
    /// Nothing: it may be undefined in places.
    Singular,
}

/// The result of one rule.
pub(super) struct Image<A> {
    /// Holds every value that exists.
    pub ball: Ball<A>,
    pub shape: Shape,
    /// Whether the argument may pass the edge of a closed domain, where it is taken to stop.
    pub edge: bool,
    /// Set if no value exists.
    pub undefined: Option<Error>,
    /// Whether that is because the argument is just on the edge of an open domain.
    pub on_boundary: bool,
}

impl<A: AppRationals> Image<A> {
    pub fn new(ball: Ball<A>, shape: Shape) -> Self {
        Self { ball, shape, edge: false, undefined: None, on_boundary: false }
    }

    pub fn smooth(ball: Ball<A>) -> Self {
        Self::new(ball, Shape::Smooth)
    }

    pub fn singular() -> Self {
        Self::new(Ball::whole(), Shape::Singular)
    }

    /// What is left of a node that could not be evaluated. One that overflows is still smooth.
    pub fn of_fault(fault: &Fault, node: Node) -> Self {
        match fault.error() {
            Some(error) if error.is_undefined() => {
                Self { undefined: Some(error.clone()), ..Self::singular() }
            }
            Some(error) if error.is_overflow() && matches!(node, Node::Call(..)) => {
                Self::smooth(Ball::whole())
            }
            _ => Self::singular(),
        }
    }

    fn outside(function: &str, needs: &str) -> Self {
        Self { undefined: Some(Error::domain(function, needs)), ..Self::singular() }
    }

    fn division_by_zero() -> Self {
        Self { undefined: Some(Error::division_by_zero()), on_boundary: true, ..Self::singular() }
    }

    /// A continuous function of `x`, which is analytic inside its domain.
    fn on_domain(ball: Ball<A>, function: &str, domain: Domain, x: &Ball<A>, prec: i64) -> Self {
        let mut image = Self::smooth(ball);
        for margin in domain.edges().map(|edge| edge.margin(x, prec)) {
            let outside = || Self { undefined: Some(domain.refusal(function)), ..Self::singular() };
            match margin.sign() {
                Some(Greater) => {}
                Some(Less) => return outside(),
                Some(Equal) if !domain.is_closed => return Self { on_boundary: true, ..outside() },
                None if !domain.is_closed => image = Self::singular(),
                _ => {
                    image.shape = Shape::Kinked;
                    image.edge |= !margin.is_nonnegative();
                }
            }
        }
        image
    }
}

type Outcome<A> = Result<Image<A>, Fault>;

/// Arguments of `exp` from `2^EXPONENT_BITS` on give a result out of range.
const EXPONENT_BITS: i64 = 58;

pub(super) fn call<A: AppRationals>(pass: &Pass, op: Unary, x: &Ball<A>, prec: i64) -> Outcome<A> {
    let (cx, name) = (pass.context(), op.name());
    let on_domain = |ball: Ball<A>| match op.domain() {
        Some(domain) => Image::on_domain(ball, name, domain, x, prec),
        None => Image::smooth(ball),
    };
    Ok(match op {
        Unary::Exp | Unary::Expm1 | Unary::Sinh | Unary::Cosh => {
            let grows = is_positive(x) || matches!(op, Unary::Sinh | Unary::Cosh);
            if grows && x.abs_lower().exponent() > EXPONENT_BITS {
                return Err(Error::overflow(name).into());
            }
            Image::smooth(match op {
                Unary::Exp => series::exp(cx, x, prec)?,
                Unary::Expm1 => series::expm1(cx, x, prec)?,
                Unary::Sinh => series::sinh(cx, x, prec)?,
                _ => series::cosh(cx, x, prec)?,
            })
        }
        Unary::Sin => Image::smooth(series::sin(cx, angle(pass, x)?, prec)?),
        Unary::Cos => Image::smooth(series::cos(cx, angle(pass, x)?, prec)?),
        Unary::Tan => match series::tan(cx, angle(pass, x)?, prec)? {
            ball if ball.is_finite() => Image::smooth(ball),
            _ => Image::singular(),
        },
        Unary::Atan | Unary::Tanh if !x.is_finite() => {
            Image::smooth(Ball::about_zero(Magnitude::from(if op == Unary::Atan { 2 } else { 1 })))
        }
        Unary::Atan => Image::smooth(series::atan(cx, x, prec)?),
        Unary::Tanh => Image::smooth(series::tanh(cx, x, prec)?),
        Unary::Asinh => Image::smooth(series::asinh(cx, x, prec)?),
        Unary::Ln => on_domain(series::ln(cx, x, prec)?),
        Unary::Log1p => on_domain(series::log1p(cx, x, prec)?),
        Unary::Atanh => on_domain(series::atanh(cx, x, prec)?),
        Unary::Asin => on_domain(series::asin(cx, x, prec)?),
        Unary::Acos => on_domain(series::acos(cx, x, prec)?),
        Unary::Acosh => on_domain(series::acosh(cx, x, prec)?),
        Unary::Abs => Image::new(x.abs(), away_from_zero(x)),
        _ => staircase(op, x, prec),
    })
}

/// Checks that taking whole turns off `x` needs no more of pi than the limits allow.
pub(super) fn angle<'x, A: AppRationals>(
    pass: &Pass,
    x: &'x Ball<A>,
) -> Result<&'x Ball<A>, Fault> {
    if x.radius() < Magnitude::from(4) {
        pass.check_size(x.abs_lower().exponent())?;
    }
    Ok(x)
}

fn away_from_zero<A: AppRationals>(x: &Ball<A>) -> Shape {
    if x.abs_lower().is_zero() { Shape::Kinked } else { Shape::Smooth }
}

/// `sign`, or a rounding to an integer, at a point.
pub(crate) fn step<A: AppRationals>(op: Unary, x: &A) -> A {
    let floor = |x: &A| A::from_scaled(x.floor_scaled(0), 0);
    match op {
        Unary::Sign => A::from(x.sign() as i64),
        _ if x.lowest_bit() >= 0 => x.clone(),
        Unary::Floor => floor(x),
        Unary::Trunc if x.sign().is_gt() => floor(x),
        // A tie is within 1/2 of just one even integer.
        Unary::Round if x.lowest_bit() == -1 => A::from_scaled(x.round_scaled(1), 1),
        Unary::Round => A::from_scaled(x.round_scaled(0), 0),
        _ => floor(x) + A::one(),
    }
}

/// Whether no point of the ball is an integer.
pub(super) fn is_fractional<A: AppRationals>(x: &Ball<A>) -> bool {
    x.mid().lowest_bit() < 0 && !x.contains(&A::from_scaled(x.mid().round_scaled(0), 0))
}

/// The same on a ball. Each is monotone.
fn staircase<A: AppRationals>(op: Unary, x: &Ball<A>, prec: i64) -> Image<A> {
    let step = |x: &A| step(op, x);
    let prec = prec + 64;
    let on = |x: &Ball<A>| x.bounds(prec).map(|ends| ends.each_ref().map(step));
    let Some([low, high]) = on(x) else {
        let any = if op == Unary::Sign { Ball::about_zero(Magnitude::ONE) } else { Ball::whole() };
        return Image::new(any, Shape::Jumpy);
    };
    // A jump at the very end of x shows on a ball that is a little wider.
    let margin = x.abs_upper().max(Magnitude::power_of_two(-prec)) << -prec;
    let steady = match op {
        Unary::Sign => !x.abs_lower().is_zero(),
        _ => on(&x.clone().widened(margin)).is_some_and(|[low, high]| low == high),
    };
    let ball = match low == high {
        true => Ball::exact(low),
        false => Ball::exact(low).hull(&Ball::exact(high), prec),
    };
    Image::new(ball, if steady { Shape::Flat } else { Shape::Jumpy })
}

pub(super) fn div<A: AppRationals>(pass: &Pass, x: &Ball<A>, y: &Ball<A>, prec: i64) -> Outcome<A> {
    Ok(match y.sign() {
        Some(Equal) => Image::division_by_zero(),
        Some(_) => Image::smooth(series::div(pass.context(), x, y, prec)?),
        None => Image::singular(),
    })
}

pub(super) fn root<A: AppRationals>(
    pass: &Pass,
    x: &Ball<A>,
    degree: u32,
    prec: i64,
) -> Outcome<A> {
    let ball = series::root(pass.context(), x, degree, prec)?;
    let name = if degree == 2 { "sqrt" } else { "root" };
    Ok(match Domain::of_root(degree) {
        Some(domain) => Image::on_domain(ball, name, domain, x, prec),
        None => Image::new(ball, away_from_zero(x)),
    })
}

pub(super) fn pow<A: AppRationals>(pass: &Pass, x: &Ball<A>, y: &Ball<A>, prec: i64) -> Outcome<A> {
    let power = |x: &Ball<A>| series::pow(pass.context(), x, y, prec);
    let is_fractional = || is_fractional(y);
    Ok(match (x.sign(), y.sign()) {
        (Some(Greater), _) => Image::smooth(power(x)?),
        (Some(Less), _) if is_fractional() => {
            Image { undefined: Some(Domain::BASE.refusal("a power")), ..Image::singular() }
        }
        (Some(Equal), Some(Less)) => Image::division_by_zero(),
        (Some(Equal), Some(Equal)) => Image::new(Ball::from(1), Shape::Jumpy),
        (Some(Equal) | None, Some(Greater)) => {
            // For y > 0 the size of the power rises with |x| from 0, so the far end bounds it.
            let top =
                if is_zero(x) { Magnitude::ZERO } else { power(&upper_point(x))?.abs_upper() };
            let edge = !Ball::is_nonnegative(x);
            let may_be_negative = edge && !is_fractional();
            let ball = if may_be_negative { Ball::about_zero(top) } else { Ball::zero_to(top) };
            Image { edge, ..Image::new(ball, Shape::Kinked) }
        }
        _ => Image::singular(),
    })
}

/// `x^n`, where the exponent takes no values but integers.
pub(super) fn integer_pow<A: AppRationals>(
    pass: &Pass,
    x: &Ball<A>,
    n: &Ball<A>,
    prec: i64,
) -> Outcome<A> {
    let cx = pass.context();
    if let Some(n) = small_integer(n) {
        let power = series::nat_pow(cx, x, n.unsigned_abs(), prec)?;
        return if n < 0 {
            div(pass, &Ball::from(1), &power, prec)
        } else {
            Ok(Image::smooth(power))
        };
    }
    let most = match x.sign() {
        Some(Greater) => return pow(pass, x, n, prec),
        Some(Less) => series::pow(cx, &x.abs(), n, prec)?.abs_upper(),
        // Up to 1 no power is above 1, and beyond that the power rises with the base.
        _ if n.is_nonnegative() => {
            let base = crate::ball::point(x.abs_upper().max(Magnitude::ONE));
            series::pow(cx, &base, n, prec)?.abs_upper()
        }
        _ => return Ok(Image::singular()),
    };
    Ok(Image::new(Ball::about_zero(most), Shape::Jumpy))
}

/// `atan2` on the closed upper half plane, left of the origin, where it is continuous.
pub(super) fn upper_angle<A: AppRationals>(
    pass: &Pass,
    y: &Ball<A>,
    x: &Ball<A>,
    prec: i64,
) -> Result<Ball<A>, Fault> {
    let cx = pass.context();
    let turn = series::atan(cx, &series::div(cx, y, x, prec)?, prec)?;
    Ok(series::pi(cx, prec)?.add(&turn, prec))
}

pub(super) fn atan2<A: AppRationals>(
    pass: &Pass,
    y: &Ball<A>,
    x: &Ball<A>,
    prec: i64,
) -> Outcome<A> {
    let ball = series::atan2(pass.context(), y, x, prec)?;
    Ok(match (y.sign(), x.sign()) {
        (Some(Equal), Some(Equal)) => {
            Image { on_boundary: true, ..Image::outside("atan2", "a point other than the origin") }
        }
        (Some(Less | Greater), _) | (_, Some(Greater)) => Image::smooth(ball),
        (_, Some(Less)) => Image::new(ball, Shape::Jumpy),
        _ => Image::new(ball, Shape::Singular),
    })
}

pub(super) fn max<A: AppRationals>(
    x: (&Ball<A>, Shape),
    y: (&Ball<A>, Shape),
    prec: i64,
) -> Image<A> {
    let chosen = match x.0.sub(y.0, prec).sign() {
        Some(Greater) => x,
        Some(Less) => y,
        _ => {
            // The maximum rises with each operand.
            let (Some([a, b]), Some([c, d])) = (x.0.bounds(prec), y.0.bounds(prec)) else {
                return Image::new(Ball::whole(), Shape::Kinked);
            };
            let ball = Ball::exact(a.max(c)).hull(&Ball::exact(b.max(d)), prec);
            return Image::new(ball, Shape::Kinked);
        }
    };
    Image::new(chosen.0.clone(), chosen.1.min(Shape::Smooth))
}
