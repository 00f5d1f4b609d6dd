//! What became of each law.

use std::fmt;

/// What became of one law.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// The class and the law, such as `SemiRing: left_distribute`.
    pub name: String,
    /// A counterexample, or another reason that the law is not shown to hold.
    pub failure: Option<String>,
}

/// The outcomes of some suites, in the order that they ran.
#[derive(Clone, Debug, Default)]
#[must_use = "a report may hold failures"]
pub struct Report {
    pub(crate) outcomes: Vec<Outcome>,
}

impl Report {
    /// Every law that ran.
    pub fn outcomes(&self) -> &[Outcome] {
        &self.outcomes
    }

    /// The laws that failed.
    pub fn failures(&self) -> impl Iterator<Item = &Outcome> {
        self.outcomes.iter().filter(|outcome| outcome.failure.is_some())
    }

    /// The outcomes of both reports.
    pub fn and(mut self, other: Self) -> Self {
        self.outcomes.extend(other.outcomes);
        self
    }

    /// Ends a test.
    ///
    /// # Panics
    ///
    /// If a law failed, or none ran.
    #[track_caller]
    pub fn assert_holds(&self) {
        assert!(!self.outcomes.is_empty() && self.failures().count() == 0, "{self}");
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let total = self.outcomes.len();
        write!(f, "{} of {total} laws hold", total - self.failures().count())?;
        for Outcome { name, failure } in &self.outcomes {
            if let Some(failure) = failure {
                write!(f, "\n{name} fails: {failure}")?;
            }
        }
        Ok(())
    }
}
