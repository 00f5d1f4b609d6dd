//! What a session does with the reals of a program.

use std::marker::PhantomData;
use std::sync::Arc;

use ops::AppRationals;
use real::{FunctionRef, Real};

use super::backend::On;
use super::number::real;
use super::recipe;
use crate::error::{Error, ErrorKind};
use crate::scope::Definition;
use crate::session::{Outcome, Session};

/// The real that some text stands for. Definitions may come first.
///
/// # Errors
///
/// If the text cannot be read, or is no real. That a value is undefined shows only when it is
/// asked a question.
///
/// ```
/// # type Real = real::Real<dyadic_ibig::Dyadic>;
/// let area: Real = exact_language::evaluate("r = 3/2; pi r^2")?;
/// assert_eq!(format!("{area:.5}"), "7.06858");
/// # Ok::<(), exact_language::Error>(())
/// ```
pub fn evaluate<A: AppRationals>(text: &str) -> Result<Real<A>, Error> {
    Session::new().evaluate(text)?.into_real()
}

/// What text stands for, from [`Session::evaluate`].
///
/// ```
/// # use exact_language::{Session, Value};
/// let mut session = Session::<dyadic_ibig::Dyadic>::new();
/// assert!(matches!(session.evaluate("3 < pi < 4")?, Value::Truth(true)));
/// # Ok::<(), exact_language::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value<A: AppRationals> {
    /// A number, which is not yet computed.
    Real(Real<A>),
    /// Whether a condition holds, as decided under the session's limits. Unless the session is
    /// [strict](crate::Settings::strict), it may be [assumed](crate::Answer::is_assumed).
    Truth(bool),
}

impl<A: AppRationals> Value<A> {
    /// The real that it is.
    ///
    /// # Errors
    ///
    /// If it is of another kind.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// assert_eq!(session.evaluate("5!")?.into_real()?.to_string(), "120");
    /// assert!(session.evaluate("1 < 2")?.into_real().is_err());
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn into_real(self) -> Result<Real<A>, Error> {
        match self {
            Self::Real(real) => Ok(real),
            Self::Truth(_) => Err(Error::new(ErrorKind::Usage, "a comparison is not a number")),
        }
    }
}

impl<A: AppRationals> Default for Session<A> {
    fn default() -> Self {
        Self::new()
    }
}

impl<A: AppRationals> Session<A> {
    /// A session with no definitions, on the dense set `A`.
    ///
    /// ```
    /// let session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// assert_eq!(session.settings().base, 10);
    /// ```
    pub fn new() -> Self {
        Self::on(&On::<A>(PhantomData))
    }

    /// Makes the definitions in some text, and gives the value of its last statement, which
    /// becomes `ans`. No real is computed, and commands are not read.
    ///
    /// # Errors
    ///
    /// If the text cannot be read or does not end in a value, or a condition is not decided.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// let root = session.evaluate("f(t) = t^2 - 2; solve(f(x), x, 1, 2)")?.into_real()?;
    /// assert_eq!(format!("{root:.5}"), "1.41421");
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn evaluate(&mut self, text: &str) -> Result<Value<A>, Error> {
        Ok(match self.machine.evaluate(text)? {
            Outcome::Number(number) => Value::Real(real(&number).clone()),
            Outcome::Truth(holds) => Value::Truth(holds),
        })
    }

    /// Gives a name a value, as `name = ...` would.
    ///
    /// # Errors
    ///
    /// If `name` is reserved, or is not a name.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// session.bind("n", 163)?;
    /// assert_eq!(session.evaluate("n + 1")?.into_real()?.to_string(), "164");
    /// assert!(session.bind("pi", 3).is_err());
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn bind(&mut self, name: &str, value: impl Into<Real<A>>) -> Result<(), Error> {
        self.machine.bind(name, Definition::Number(Arc::new(value.into())))
    }

    /// Gives a name to a function of so many arguments.
    ///
    /// `build` is called once for each use. In the body of a form its arguments may depend on the
    /// variable, so it may apply any operation to them, but a question about them is an error.
    ///
    /// # Errors
    ///
    /// If `name` is reserved, or is not a name.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// session.bind_function("mean", 2, |x| (&x[0] + &x[1]) / 2)?;
    /// let area = session.evaluate("integrate(mean(t, 1), t, 0, 1)")?.into_real()?;
    /// assert_eq!(format!("{area:.3}"), "0.750");
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn bind_function(
        &mut self,
        name: &str,
        arguments: usize,
        build: impl Fn(&[Real<A>]) -> Real<A> + Send + Sync + 'static,
    ) -> Result<(), Error> {
        let operation = recipe::nameless(arguments, Box::new(build));
        self.machine.bind(name, Definition::Host(Arc::new(operation)))
    }

    /// Binds a [`Function`](real::Function) by its own name, with its own help. One that is written
    /// with no brackets is a constant.
    ///
    /// # Errors
    ///
    /// If its name is reserved or is not a name, or it has several results.
    ///
    /// ```
    /// use exact_reals::function::{Smooth, series};
    ///
    /// let grow = Smooth::new("grow(t)", series::exp, |_, y| y.clone());
    /// let mut session = exact_language::Session::new();
    /// session.add_function(grow.help("Growth at rate 1.", "grow(2)").build())?;
    /// assert_eq!(session.run("digits 3; diff(grow(2t), t, 0)")?[1].text(), Some("2.000"));
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn add_function(&mut self, function: FunctionRef<A>) -> Result<(), Error> {
        let (name, results) = (function.about().name(), function.about().results());
        if results != 1 {
            let message = format!("`{name}` has {results} results, and a name stands for one");
            let help = "give each result a name with `bind_function`";
            return Err(Error::new(ErrorKind::Usage, message).with_help(help));
        }
        self.machine.bind(name, Definition::Host(Arc::new(recipe::applying(function))))
    }
}
