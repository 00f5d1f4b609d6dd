//! The names that could finish a word.

use crate::command;
use crate::operation::Role;
use crate::scope::{Definition, Scope};

/// The names of a session at one moment, from [`Session::completer`](crate::Session::completer).
///
/// ```
/// let completer = exact_language::Session::<dyadic_ibig::Dyadic>::new().completer();
/// assert_eq!(completer.complete("hyp").1[0].name, "hypot");
/// ```
#[derive(Clone, Debug)]
pub struct Completer {
    /// Each name, and whether it is a function.
    names: Vec<(String, bool)>,
}

/// One way to finish a word.
///
/// ```
/// let completer = exact_language::Session::<dyadic_ibig::Dyadic>::new().completer();
/// assert_eq!(completer.complete("hyp").1[0].replacement, "hypot(");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// What to show in a list.
    pub name: String,
    /// What to put for the word: the name, with any bracket or space that must follow.
    pub replacement: String,
}

impl Completer {
    pub(crate) fn new(scope: &Scope) -> Self {
        let builtins = scope.builtins.iter().map(|row| (row.name(), row.role != Role::Constant));
        let defined = scope.names().map(|(name, definition)| match definition {
            Definition::Host(operation) => (name, operation.role != Role::Constant),
            _ => (name, matches!(definition, Definition::Function(_))),
        });
        let all = builtins.chain(defined).chain([("ans", false)]);
        Self { names: all.map(|(name, is_function)| (name.to_owned(), is_function)).collect() }
    }

    /// For the text before the cursor: the byte at which its last word starts, and the ways to
    /// finish that word, in order.
    ///
    /// ```
    /// let completer = exact_language::Session::<dyadic_ibig::Dyadic>::new().completer();
    /// let (start, found) = completer.complete("1 + 2sq");
    /// assert_eq!((start, &*found[0].name), (5, "sqrt"));
    /// ```
    pub fn complete(&self, text: &str) -> (usize, Vec<Completion>) {
        let outside = text.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
        // In `2si` the name starts after the number.
        let word = text[outside.len()..].trim_start_matches(char::is_numeric);
        let start = text.len() - word.len();
        let before = text[..start].trim();
        let (is_topic, is_first) = (before == "help", before.is_empty());
        let names = self.names.iter().map(|(name, is_function)| {
            (name.as_str(), if *is_function && !is_topic { "(" } else { "" })
        });
        let commands = command::names().filter(|_| is_topic || is_first).map(|name| (name, " "));
        let mut found: Vec<_> = (names.chain(commands))
            .filter(|(name, _)| name.starts_with(word))
            .map(|(name, end)| Completion {
                name: name.into(),
                replacement: format!("{name}{end}"),
            })
            .collect();
        found.sort_by(|a, b| a.name.cmp(&b.name));
        found.dedup_by(|a, b| a.name == b.name);
        (start, found)
    }
}
