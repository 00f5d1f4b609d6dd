//! The text of `help`.

use crate::builtins::{BUILTINS, Builtin};
use crate::command::{self, COMMANDS};
use crate::failure::{Failure, Kind, Result};
use crate::source::shortened;
use crate::syntax::nearest;

type Rows = &'static [(&'static str, &'static str)];

pub const GRAMMAR: Rows = &[
    ("+ - * / ^ !", "With the usual precedence; 2pi and 3(x + 1) are products."),
    ("< <= > >= == !=", "Print true or false."),
    ("x = 2; f(t) = t^x", "Define. A new line separates like `;`, and `#` comments."),
    ("ans", "The last result."),
];

pub const EXAMPLES: Rows = &[
    ("exact 'exp(pi*sqrt(163))'", "50 places"),
    ("exact pi -d 100000", "Many more, correctly rounded"),
    ("exact -s 10 'exp(10^9)'", "10 significant digits"),
    ("exact 'sqrt(2)*sqrt(3) == sqrt(6)'", "Proven, never guessed"),
    ("exact 'solve(cos(x) - x, x, 0, 1)'", "A root"),
    ("exact --plot -10..10 'x*sin(x)'", "A graph"),
    ("exact help", "The functions and the grammar"),
];

pub const STATUSES: Rows = &[
    ("0", "Answered"),
    ("1", "Undefined: a division by zero, or an argument outside a domain"),
    ("2", "Usage, syntax, an unknown name, or a file that cannot be read or written"),
    ("3", "Undecided, too large, or out of time"),
];

const WIDTH: usize = 78;

/// What `help` prints.
pub fn overview() -> String {
    let mut text = format!("Grammar:\n{}\nNames (`help NAME` says more):\n ", table(GRAMMAR));
    let mut column = 1;
    for name in BUILTINS.iter().map(Builtin::name) {
        if column + 1 + name.len() > WIDTH {
            (text, column) = (text + "\n ", 1);
        }
        (text, column) = (text + " " + name, column + 1 + name.len());
    }
    text + "\n\nCommands:\n" + &table(COMMANDS)
}

/// What `--help` prints after the options.
pub fn epilogue() -> String {
    format!("Examples:\n{}\nExit status:\n{}", table(EXAMPLES), table(STATUSES).trim_end())
}

/// What `help NAME` prints for a name that is not the user's.
pub fn topic(name: &str) -> Result<String> {
    if let Some(Builtin { usage, about, example, .. }) = Builtin::find(name) {
        return Ok(format!("{usage}\n  {about}\n  Example: {example}\n"));
    } else if let Some((usage, about)) = command::find(name) {
        return Ok(format!("{usage}\n  {about}\n"));
    } else if name == "ans" {
        return Ok("ans\n  The last result: its exact value, not its printed digits.\n".to_owned());
    }
    let help = match nearest(name, BUILTINS.iter().map(Builtin::name).chain(command::names())) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => "`help` lists the names".to_owned(),
    };
    Err(Failure::new(Kind::Usage, format!("unknown name `{}`", shortened(name))).help(help))
}

fn table(rows: Rows) -> String {
    let width = rows.iter().map(|(term, _)| term.len()).max().unwrap_or(0);
    rows.iter().map(|(term, about)| format!("  {term:width$}  {about}\n")).collect()
}
