//! The text of `help`.

use crate::builtins::{BUILTINS, Builtin};
use crate::command::{self, COMMANDS};
use crate::failure::{Failure, Kind, Result};
use crate::source::shortened;
use crate::syntax::nearest;

const GRAMMAR: &str = "\
Grammar:
  + - * / ^ !        with the usual precedence; 2pi and 3(x + 1) are products
  < <= > >= == !=    print true or false
  x = 2; f(t) = t^x  define; `;` or a new line separates, and `#` starts a comment
  ans                the last result
";

const WIDTH: usize = 78;

/// What `help` prints.
pub fn overview() -> String {
    let mut text = format!("{GRAMMAR}\nNames (`help NAME` says more):\n ");
    let mut column = 1;
    for name in BUILTINS.iter().map(Builtin::name) {
        if column + 1 + name.len() > WIDTH {
            (text, column) = (text + "\n ", 1);
        }
        (text, column) = (text + " " + name, column + 1 + name.len());
    }
    text + "\n\nCommands:\n" + &table(COMMANDS.iter().copied())
}

/// The grammar, every name and every command, for the manual page.
pub fn reference() -> String {
    let names = table(BUILTINS.iter().map(|builtin| (builtin.usage, builtin.about)));
    format!("{GRAMMAR}\nNames:\n{names}\nCommands:\n{}", table(COMMANDS.iter().copied()))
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

fn table<'a>(rows: impl Iterator<Item = (&'a str, &'a str)> + Clone) -> String {
    let width = rows.clone().map(|(usage, _)| usage.len()).max().unwrap_or(0);
    rows.map(|(usage, about)| format!("  {usage:width$}  {about}\n")).collect()
}
