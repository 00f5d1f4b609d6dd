//! Asking a function for its values, inside a pass of the engine.

use metric::{Ball, Magnitude};
use ops::AppRationals;
use real::internal::{Image, Number};
use real::{About, Derivative, Fault, Function, FunctionRef, Operands, Partial, Pass, Real, Shape};

use super::case::Case;

/// The precision of the values that other answers are held to.
pub const FINE: i64 = 256;

/// Whether it holds, or `None` if the case shows nothing.
pub type Law<A> = fn(&Trial<A>, &Case<A>) -> Option<bool>;

/// One result of a function, and a pass to evaluate it in.
pub struct Trial<'a, A: AppRationals> {
    pub f: &'a FunctionRef<A>,
    pub pass: &'a Pass<'a>,
    of: usize,
}

pub fn run<A: AppRationals>(f: &FunctionRef<A>, case: Case<A>, law: Law<A>) -> Option<bool> {
    let f = f.clone();
    // Only a function is given a pass, so the verdict is the value of one.
    let verdict: Real<A> = computed(move |pass| {
        let on = Trial { f: &f, pass, of: case.of };
        let holds = law(&on, &on.with_parameters_fixed(&case));
        Ball::from(holds.map_or(0, |holds| if holds { 1 } else { -1 }))
    });
    verdict.sign().map_or(Some(false), |sign| sign.is_ne().then_some(sign.is_gt()))
}

/// A real whose enclosure is whatever `ball` gives.
pub fn computed<A: AppRationals>(
    ball: impl Fn(&Pass) -> Ball<A> + Send + Sync + 'static,
) -> Real<A> {
    struct Computed<F>(F);

    impl<A: AppRationals, F: Fn(&Pass) -> Ball<A> + Send + Sync + 'static> Function<A> for Computed<F> {
        fn about(&self) -> &About {
            &const { About::new("a law") }
        }

        fn enclose(&self, pass: &mut Pass, _: &Operands<A>) -> Result<Ball<A>, Fault> {
            Ok(self.0(pass))
        }
    }
    FunctionRef::new(Computed(ball)).apply([0; 0])
}

pub fn reals<A: AppRationals>(point: &[A]) -> Vec<Real<A>> {
    point.iter().map(Real::from_dense).collect()
}

pub fn is_undefined<T>(outcome: &Result<T, Fault>) -> bool {
    outcome.as_ref().err().and_then(Fault::error).is_some_and(real::Error::is_undefined)
}

impl<A: AppRationals> Trial<'_, A> {
    pub fn evaluate(&self, x: &Real<A>) -> Result<Ball<A>, Fault> {
        self.pass.beside(FINE).evaluate(x)
    }

    pub fn outcome(&self, x: &[Real<A>]) -> Result<Ball<A>, Fault> {
        self.evaluate(
            &self.f.apply_all(x).into_iter().nth(self.of).unwrap_or_else(|| self.f.apply(x)),
        )
    }

    /// The value at a point, if one is found.
    pub fn value(&self, point: &[A]) -> Option<Ball<A>> {
        self.outcome(&reals(point)).ok()
    }

    pub fn operands<'x>(&self, balls: Vec<Ball<A>>) -> Operands<'x, A> {
        let mut x = Operands::from_iter(balls);
        x.result = self.of;
        x
    }

    /// What analysis is told of the function on some balls.
    pub fn image(&self, balls: Vec<Ball<A>>, prec: i64) -> Option<Image<A>> {
        self.pass.beside(prec).image(self.f, &self.operands(balls), None).ok()
    }

    /// The shape that it claims on a case's balls, if they are well inside its domain.
    pub fn shape(&self, case: &Case<A>) -> Shape {
        let x = self.operands(case.balls());
        let is_inside = self.f.domains(&x).all(|(index, domain, _)| {
            domain
                .edges()
                .all(|edge| edge.margin(&x[index], FINE).sign().is_some_and(|s| s.is_gt()))
        });
        let image = (is_inside && !self.is_replaced(case)).then(|| self.image(case.balls(), FINE));
        image.flatten().map_or(Shape::Singular, |image| image.shape)
    }

    /// Whether analysis puts a formula in its place, and so does not go by its shape.
    fn is_replaced(&self, case: &Case<A>) -> bool {
        let x = reals(&case.centre);
        let number = |(x, step): (&Real<A>, &A)| {
            x.to_ratio().ok().filter(|_| Magnitude::above(step).is_zero()).map(Number::Exact)
        };
        let numbers = Vec::from_iter(x.iter().zip(&case.direction).map(number));
        let fixed = Vec::from_iter(numbers.iter().map(Option::as_ref));
        !matches!(self.f.written_out(self.pass, &x, &fixed), Ok(None))
            || (self.f.definition(&x).is_some() && !self.has_derivative(case))
    }

    /// Its derivative at these operands, by the case's one.
    pub fn derivative(&self, x: &[Real<A>], case: &Case<A>) -> Derivative<A> {
        let results = self.f.apply_all(x);
        match case.by < x.len() && self.of < results.len() {
            true => self.f.derivative(&Partial::new(x, &results, self.of, case.by)),
            false => Derivative::Unknown,
        }
    }

    /// An operand that has no derivative while another has, such as the degree of a root, is a
    /// parameter. Analysis never gives it a range.
    fn with_parameters_fixed(&self, case: &Case<A>) -> Case<A> {
        let varies = |by| self.has_derivative(&Case { by, ..case.clone() });
        let (varies, mut case) = (Vec::from_iter((0..case.centre.len()).map(varies)), case.clone());
        for (step, _) in case.direction.iter_mut().zip(&varies).filter(|(_, varies)| !**varies) {
            if varies.contains(&true) {
                *step = A::zero();
            }
        }
        case
    }

    fn has_derivative(&self, case: &Case<A>) -> bool {
        !matches!(self.derivative(&reals(&case.centre), case), Derivative::Unknown)
    }
}
