//! `exact`, the calculator.
//!
//! A line goes through [`syntax`] to flat [`code`], which a [`backend`] builds into a real. The
//! [`session`] asks that for an [`answer`], and [`output`] prints it.

mod answer;
mod backend;
mod bounds;
mod budget;
mod builtins;
mod code;
mod command;
mod failure;
mod help;
mod input;
mod options;
mod output;
mod plot;
mod prompt;
mod scope;
mod session;
mod source;
mod syntax;

use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;

use failure::{Failure, Kind, Result};
use input::Script;
use options::Options;
use session::Session;

fn main() -> ExitCode {
    let mut session = None;
    let ended = Options::read().and_then(|options| match options.document() {
        Some(document) => output::print(&document),
        None => run(session.insert(Session::new(&options)), &options),
    });
    ExitCode::from(match (session, ended) {
        (Some(session), ended) => session.finish(ended),
        (None, Ok(())) => 0,
        (None, Err(failure)) => {
            output::report(&failure);
            failure.kind.status()
        }
    })
}

fn run(session: &mut Session, options: &Options) -> Result<()> {
    let nothing_named = options.expressions.is_empty() && options.files.is_empty();
    if nothing_named && !io::stdin().is_terminal() {
        script(session, Path::new("-"))?;
    }
    for path in &options.files {
        script(session, path)?;
    }
    for text in &options.expressions {
        argument(session, text)?;
    }
    if options.interactive || (nothing_named && io::stdin().is_terminal()) {
        prompt::run(session)?;
    }
    Ok(())
}

fn argument(session: &mut Session, text: &str) -> Result<()> {
    if text == "-" {
        return script(session, Path::new(text));
    } else if text.trim().is_empty() {
        return Err(Failure::new(Kind::Usage, "an expression is empty"));
    }
    match session.typed(text) {
        Err(failure) if failure.kind == Kind::Syntax && Path::new(text).exists() => Err(failure.help(
            "this is the name of a file: -f FILE runs a script, and quotes keep `*` from the shell",
        )),
        ended => ended,
    }
}

fn script(session: &mut Session, path: &Path) -> Result<()> {
    if !session.has_quit() {
        let mut script = Script::open(path)?;
        while !session.has_quit()
            && let Some(line) = script.next_line()?
        {
            session.line(&line)?;
        }
    }
    Ok(())
}
