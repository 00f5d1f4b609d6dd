//! Statements that steer a session. They work at the prompt and in scripts alike.

use real::Rounding;

use crate::error::{Error, ErrorKind, Result};
use crate::scope::Scope;
use crate::settings::Amount;
use crate::values::{self, Ends};

pub enum Command<'a> {
    Help(&'a str),
    Amount(Amount),
    Base(u32),
    Rounding(Rounding),
    More(Option<usize>),
    Plot(Ends, &'a str),
    List,
    Quit,
}

/// Each command's usage, and what it does.
pub const COMMANDS: &[(&str, &str)] = &[
    ("digits N", "Print N places from now on; `digits auto` is the default."),
    ("significant N", "Print N significant digits from now on."),
    ("base B", "Print in a base from 2 to 36 from now on."),
    ("rounding MODE", "Round to `nearest`, `down`, `up` or `zero` from now on."),
    ("more [N]", "Show the last result with twice the digits, or N more."),
    ("plot A..B BODY", "Draw a function of x, as in `plot -pi..pi sin(x)`."),
    ("list", "Show the definitions."),
    ("help [NAME]", "Describe a function or a command."),
    ("quit", "Stop; so do `exit` and Ctrl-D."),
];

pub fn names() -> impl Iterator<Item = &'static str> {
    COMMANDS.iter().map(|(usage, _)| usage.split_once(' ').map_or(*usage, |(name, _)| name))
}

/// A command's usage, and what it does.
pub fn find(name: &str) -> Option<(&'static str, &'static str)> {
    names().position(|command| command == name).map(|index| COMMANDS[index])
}

impl<'a> Command<'a> {
    /// The command that a statement is, if any. A command's name is still free for a definition.
    pub fn read(text: &'a str, scope: &Scope) -> Result<Option<Self>> {
        let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let rest = rest.trim();
        let is_argument = rest.starts_with(char::is_alphanumeric);
        if rest.starts_with(['=', ':']) || (scope.get(word).is_some() && !is_argument) {
            return Ok(None);
        }
        let command = match (word, rest) {
            ("help" | "?", _) => Ok(Self::Help(rest)),
            ("digits", "auto") => Ok(Self::Amount(Amount::Usual)),
            ("digits", _) => values::count(rest).map(|n| Self::Amount(Amount::Places(n))),
            ("significant", _) => {
                values::positive(rest).map(|n| Self::Amount(Amount::Significant(n)))
            }
            ("base", _) => values::base(rest).map(Self::Base),
            ("rounding", _) => rounding(rest).map(Self::Rounding),
            ("more", "") => Ok(Self::More(None)),
            ("more", _) => values::positive(rest).map(|n| Self::More(Some(n))),
            ("plot", _) => match rest.split_once(char::is_whitespace) {
                Some((ends, body)) => values::ends(ends).map(|ends| Self::Plot(ends, body.trim())),
                None => Err("expected an interval and a function".to_owned()),
            },
            ("list", "") => Ok(Self::List),
            ("quit" | "exit" | "quit()" | "exit()", "") => Ok(Self::Quit),
            _ => return Ok(None),
        };
        match command {
            Ok(command) => Ok(Some(command)),
            Err(_) if scope.get(word).is_some() => Ok(None),
            Err(fault) => {
                let (usage, about) = find(word).unwrap_or_default();
                let error = Error::new(ErrorKind::Usage, format!("`{word}` is a command: {fault}"));
                Err(error.with_help(format!("{usage}: {about}")))
            }
        }
    }
}

fn rounding(text: &str) -> std::result::Result<Rounding, String> {
    match text.to_ascii_lowercase().as_str() {
        "nearest" => Ok(Rounding::Nearest),
        "down" => Ok(Rounding::Down),
        "up" => Ok(Rounding::Up),
        "zero" => Ok(Rounding::TowardZero),
        _ => Err("expected a mode".to_owned()),
    }
}
