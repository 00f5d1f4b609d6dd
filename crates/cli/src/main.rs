//! `exact`, the calculator.
//!
//! The language is the crate `exact-language`. Here are the [`options`], scripts as [`input`], the
//! [`prompt`], and the [`calculator`] that runs their lines and hands each reply to [`output`].

mod calculator;
mod failure;
mod input;
mod options;
mod output;
mod prompt;

use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;

use calculator::Calculator;
use failure::{Failure, Kind, Result};
use input::Script;
use options::Options;

fn main() -> ExitCode {
    let mut calculator = None;
    let ended = Options::read().and_then(|options| match options.document() {
        Some(document) => output::print(&document),
        None => run(calculator.insert(Calculator::new(&options)), &options),
    });
    ExitCode::from(match (calculator, ended) {
        (Some(calculator), ended) => calculator.finish(ended),
        (None, Ok(())) => 0,
        (None, Err(failure)) => {
            output::report(&failure);
            failure.kind.status()
        }
    })
}

fn run(calculator: &mut Calculator, options: &Options) -> Result<()> {
    let nothing_named = options.expressions.is_empty() && options.files.is_empty();
    if nothing_named && !io::stdin().is_terminal() {
        script(calculator, Path::new("-"))?;
    }
    for path in &options.files {
        script(calculator, path)?;
    }
    for text in &options.expressions {
        argument(calculator, text)?;
    }
    if options.interactive || (nothing_named && io::stdin().is_terminal()) {
        prompt::run(calculator)?;
    }
    Ok(())
}

fn argument(calculator: &mut Calculator, text: &str) -> Result<()> {
    if text == "-" {
        return script(calculator, Path::new(text));
    } else if text.trim().is_empty() {
        return Err(Failure::new(Kind::Usage, "an expression is empty"));
    }
    match calculator.typed(text) {
        Err(failure) if failure.kind == Kind::Syntax && Path::new(text).exists() => Err(failure.help(
            "this is the name of a file: -f FILE runs a script, and quotes keep `*` from the shell",
        )),
        ended => ended,
    }
}

fn script(calculator: &mut Calculator, path: &Path) -> Result<()> {
    if !calculator.has_quit() {
        let mut script = Script::open(path)?;
        while !calculator.has_quit()
            && let Some(line) = script.next_line()?
        {
            calculator.line(&line)?;
        }
    }
    Ok(())
}
