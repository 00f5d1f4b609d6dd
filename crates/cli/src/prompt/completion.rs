//! Completion of names with the tab key.

use rustyline::completion::{Completer, Pair};
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

use crate::builtins::{BUILTINS, Meaning};
use crate::command;
use crate::scope::{Definition, Scope};

/// The names in scope, each with whether it is a function.
pub struct Names(Vec<(String, bool)>);

impl Names {
    pub fn new(scope: &Scope) -> Self {
        let builtins =
            BUILTINS.iter().map(|b| (b.name(), !matches!(b.meaning, Meaning::Constant(_))));
        let defined = scope.names().map(|(name, d)| (name, matches!(d, Definition::Function(_))));
        let all = builtins.chain(defined).chain([("ans", false)]);
        Self(all.map(|(name, is_function)| (name.to_owned(), is_function)).collect())
    }
}

impl Completer for Names {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        at: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let outside = line[..at].trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
        // In `2si` the name starts after the number.
        let word = line[outside.len()..at].trim_start_matches(char::is_numeric);
        let before = line[..at - word.len()].trim();
        let (is_topic, is_first) = (before == "help", before.is_empty());
        let names = self.0.iter().map(|(name, is_function)| {
            (name.as_str(), if *is_function && !is_topic { "(" } else { "" })
        });
        let commands = command::names().filter(|_| is_topic || is_first).map(|name| (name, " "));
        let mut pairs: Vec<Pair> = (names
            .chain(commands)
            .filter(|(name, _)| name.starts_with(word)))
        .map(|(name, end)| Pair { display: name.to_owned(), replacement: format!("{name}{end}") })
        .collect();
        pairs.sort_unstable_by(|a, b| a.display.cmp(&b.display));
        pairs.dedup_by(|a, b| a.display == b.display);
        Ok((at - word.len(), pairs))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}
impl Validator for Names {}
impl Helper for Names {}
