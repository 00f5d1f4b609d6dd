//! The text of `help`.

use crate::command::{self, COMMANDS};
use crate::error::{Error, ErrorKind, Result};
use crate::guess;
use crate::names::Builtins;
use crate::operation::Operation;
use crate::source::shortened;

/// An entry of the reference, from [`Session::topics`](crate::Session::topics).
///
/// ```
/// let topics = exact_language::Session::<dyadic_ibig::Dyadic>::new().topics();
/// let sqrt = topics.iter().find(|topic| topic.usage == "sqrt(x)").unwrap();
/// assert_eq!((sqrt.section, sqrt.example), ("Names", Some("sqrt(2)")));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Topic {
    /// The heading that it comes under: `Grammar`, `Names` or `Commands`.
    pub section: &'static str,
    /// How it is written.
    pub usage: &'static str,
    /// What it does.
    pub about: &'static str,
    /// An expression that uses it.
    pub example: Option<&'static str>,
}

type Rows = &'static [(&'static str, &'static str)];

const GRAMMAR: Rows = &[
    ("+ - * / ^ !", "With the usual precedence; 2pi and 3(x + 1) are products."),
    ("x mod y", "The remainder, with the sign of y. It binds like `*`."),
    ("< <= > >= == !=", "Print true or false, or choose in `if`. 3 < pi < 4 is a chain."),
    ("not, and, or", "Join conditions, from the tightest to the loosest."),
    ("x = 2; f(t) = t^x", "Define. A new line separates like `;`, and `#` comments."),
    ("ans", "The last result."),
];

const LOGIC: &str = "not p, p and q, p or q
  Conditions. q need only be defined where p does not settle the answer.
  Example: pi > 3 and not e > 3
";

const WIDTH: usize = 78;

pub fn topics(builtins: &Builtins) -> Vec<Topic> {
    let plain = |section, rows: Rows| {
        rows.iter().map(move |&(usage, about)| Topic { section, usage, about, example: None })
    };
    let names = builtins.iter().map(|&Operation { usage, about, example, .. }| Topic {
        section: "Names",
        usage,
        about,
        example: Some(example),
    });
    plain("Grammar", GRAMMAR).chain(names).chain(plain("Commands", COMMANDS)).collect()
}

/// What `help` prints.
pub fn overview(builtins: &Builtins) -> String {
    let mut text = format!("Grammar:\n{}\nNames (`help NAME` says more):\n ", table(GRAMMAR));
    let mut column = 1;
    for name in builtins.iter().map(Operation::name) {
        if column + 1 + name.len() > WIDTH {
            (text, column) = (text + "\n ", 1);
        }
        (text, column) = (text + " " + name, column + 1 + name.len());
    }
    text + "\n\nCommands:\n" + &table(COMMANDS)
}

/// What `help NAME` prints for a name that is not the user's.
pub fn topic(name: &str, builtins: &Builtins) -> Result<String> {
    if let Some(builtin) = builtins.find(name) {
        return Ok(entry(builtin));
    } else if let Some((usage, about)) = command::find(name) {
        return Ok(format!("{usage}\n  {about}\n"));
    } else if ["and", "or", "not"].contains(&name) {
        return Ok(LOGIC.to_owned());
    } else if name == "ans" {
        return Ok("ans\n  The last result: its exact value, not its printed digits.\n".to_owned());
    }
    let known = builtins.iter().map(Operation::name).chain(command::names());
    let slip = guess::nearest(name, std::iter::empty(), known);
    let help = guess::foreign(name, None, builtins)
        .or_else(|| slip.map(|meant| format!("did you mean `{meant}`?")))
        .unwrap_or_else(|| "`help` lists the names".to_owned());
    Err(Error::new(ErrorKind::Usage, format!("unknown name `{}`", shortened(name))).with_help(help))
}

/// What `help NAME` prints for a function that has help.
pub fn entry(Operation { usage, about, example, .. }: &Operation) -> String {
    format!("{usage}\n  {about}\n  Example: {example}\n")
}

fn table(rows: Rows) -> String {
    let width = rows.iter().map(|(term, _)| term.len()).max().unwrap_or(0);
    rows.iter().map(|(term, about)| format!("  {term:width$}  {about}\n")).collect()
}
