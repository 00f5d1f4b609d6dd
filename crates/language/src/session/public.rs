//! The session that programs use.

use std::fmt;
use std::marker::PhantomData;

use super::machine::Machine;
use super::reply::Reply;
use crate::backend::Backend;
use crate::completion::Completer;
use crate::error::Error;
use crate::help::{self, Topic};
use crate::settings::Settings;
use crate::syntax::{self, Statement};

/// Definitions, settings and the last result, over the dense set `A`.
///
/// [`evaluate`](Self::evaluate) gives a program values, and [`run`](Self::run) gives what the
/// calculator would print. An error leaves the session as it was before that statement.
///
/// ```
/// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
/// session.bind("r", 6371)?;
/// session.run("digits 3")?;
/// assert_eq!(session.run("2 pi r")?[0].text(), Some("40030.174"));
/// # Ok::<(), exact_language::Error>(())
/// ```
pub struct Session<A = AnyBackend> {
    pub(crate) machine: Machine,
    backend: PhantomData<fn() -> A>,
}

/// Stands for the dense set of a [`Session`] that was [erased](Session::erased).
///
/// ```
/// # use exact_language::{AnyBackend, Session};
/// let session: Session<AnyBackend> = Session::<dyadic_ibig::Dyadic>::new().erased();
/// ```
#[derive(Debug)]
pub enum AnyBackend {}

impl<A> Session<A> {
    pub(crate) fn on(backend: &'static dyn Backend) -> Self {
        Self { machine: Machine::new(backend), backend: PhantomData }
    }

    /// The same session, with a type that does not name the dense set, for a program that picks
    /// one as it runs. It takes and gives only text.
    ///
    /// ```
    /// # use exact_language::Session;
    /// let mut session: Session = Session::<dyadic_ibig::Dyadic>::new().erased();
    /// assert_eq!(session.run("6*7")?[0].text(), Some("42"));
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn erased(self) -> Session {
        Session { machine: self.machine, backend: PhantomData }
    }

    /// How the session answers.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// session.run("base 2")?;
    /// assert_eq!(session.settings().base, 2);
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn settings(&self) -> &Settings {
        &self.machine.settings
    }

    /// Changes how the session answers from now on.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// session.settings_mut().limits = real::Limits::default().max_bits(1000);
    /// assert!(session.run("digits 1000; pi").is_err());
    /// ```
    pub fn settings_mut(&mut self) -> &mut Settings {
        &mut self.machine.settings
    }

    /// Runs the statements and commands of some text, up to any `quit`, with a reply for each.
    ///
    /// # Errors
    ///
    /// That of the first statement that fails. To keep the replies before it, or to go on after
    /// it, use [`execute`](Self::execute).
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// let replies = session.run("digits 2\n1/3; more 1")?;
    /// assert_eq!(Vec::from_iter(replies.iter().flat_map(|r| r.text())), ["0.33", "0.333"]);
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn run(&mut self, text: &str) -> Result<Vec<Reply>, Error> {
        let mut replies = Vec::new();
        for statement in syntax::statements(text) {
            replies.push(self.execute(statement?)?);
            if let Some(Reply::Quit) = replies.last() {
                break;
            }
        }
        Ok(replies)
    }

    /// Runs one statement or command.
    ///
    /// # Errors
    ///
    /// If it cannot be read, its value is undefined, or a limit is reached.
    ///
    /// ```
    /// # use exact_language::{Line, Session};
    /// let mut session = Session::<dyadic_ibig::Dyadic>::new();
    /// let mut answered = Vec::new();
    /// for statement in Line::new("1/0; 1/2", 1).statements() {
    ///     answered.push(session.execute(statement?).is_ok());
    /// }
    /// assert_eq!(answered, [false, true]);
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn execute(&mut self, statement: Statement) -> Result<Reply, Error> {
        self.machine.execute(statement)
    }

    /// Takes back a definition. Those that used it keep their meaning.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// session.run("x = 1; y = x + 1")?;
    /// session.forget("x");
    /// assert!(session.run("x").is_err() && session.run("y").is_ok());
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn forget(&mut self, name: &str) {
        self.machine.scope.forget(name);
    }

    /// Leads the error of a question back to the text that caused it, if that is in a definition
    /// or in the last statement.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// let x = session.evaluate("1 + sqrt(3 - pi)")?.into_real()?;
    /// let error = session.locate(x.to_f64().unwrap_err());
    /// assert_eq!(error.places()[0].text(), "sqrt(3 - pi)");
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn locate(&self, error: real::Error) -> Error {
        let place = error.tag().and_then(|tag| self.machine.tags.place(tag));
        place.into_iter().fold(error.into(), Error::at)
    }

    /// What finishes the names that the session knows now.
    ///
    /// ```
    /// let mut session = exact_language::Session::<dyadic_ibig::Dyadic>::new();
    /// session.run("radius = 2")?;
    /// assert_eq!(session.completer().complete("pi*radi").1[0].name, "radius");
    /// # Ok::<(), exact_language::Error>(())
    /// ```
    pub fn completer(&self) -> Completer {
        Completer::new(&self.machine.scope)
    }

    /// The grammar, the built-in names and the commands, for a manual.
    ///
    /// ```
    /// let topics = exact_language::Session::<dyadic_ibig::Dyadic>::new().topics();
    /// assert!(topics.iter().any(|topic| topic.usage == "digits N"));
    /// ```
    pub fn topics(&self) -> Vec<Topic> {
        help::topics(&self.machine.scope.builtins)
    }
}

impl<A> fmt::Debug for Session<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Session").field("settings", self.settings()).finish_non_exhaustive()
    }
}
