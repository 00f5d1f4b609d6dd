//! What a session holds, and the steps that statements and commands share.

use std::sync::Arc;

use super::reply::Reply;
use crate::answer::{Answer, Stream};
use crate::backend::Backend;
use crate::budget::Budget;
use crate::error::Result;
use crate::number::Number;
use crate::scope::Scope;
use crate::settings::{Amount, Settings, Shape};
use crate::source::Place;
use crate::syntax::{self, Meaning, Statement};
use crate::tags::Tags;

/// A session, on whichever backend.
pub struct Machine {
    pub scope: Scope,
    pub settings: Settings,
    /// Shared with any stream that is still running.
    pub tags: Arc<Tags>,
    /// How many digits the last result was last shown with.
    pub shown: Amount,
}

/// What an expression stands for.
pub enum Outcome {
    Number(Number),
    Truth(bool),
}

impl Machine {
    pub fn new(backend: &'static dyn Backend) -> Self {
        let (settings, tags) = (Settings::default(), Arc::new(Tags::new()));
        Self { scope: Scope::new(backend), settings, tags, shown: Amount::Usual }
    }

    /// Reads a statement, in which a plain expression may use `variable`.
    pub(super) fn read(&mut self, statement: Statement, variable: Option<&str>) -> Result<Meaning> {
        syntax::read(statement, variable, &mut self.scope, Arc::make_mut(&mut self.tags))
    }

    /// The reply for a number, with so many digits.
    pub(super) fn show(
        &mut self,
        number: &Number,
        amount: Amount,
        place: &Place,
        budget: Budget,
    ) -> Result<Reply> {
        let settings = Settings { amount, ..self.settings.clone() };
        let reply = if settings.shape == Shape::Stream {
            let source = (Arc::clone(&self.tags), place.clone());
            Reply::Stream(Box::new(Stream::new(number.clone(), settings, budget, source)?))
        } else {
            Reply::Answer(Answer::of(number, &settings, &budget, self.scope.backend)?)
        };
        self.shown = amount;
        Ok(reply)
    }
}
