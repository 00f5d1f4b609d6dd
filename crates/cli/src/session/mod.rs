//! Running statements, one after another.

mod plotting;

use std::rc::Rc;

use crate::answer::{self, Amount, Answer, Shape, Style};
use crate::backend::Number;
use crate::budget::Budget;
use crate::code::Code;
use crate::command::Command;
use crate::failure::{Failure, Kind, Result};
use crate::help;
use crate::options::Options;
use crate::output::{self, Progress};
use crate::scope::Scope;
use crate::source::{Line, Place, Span, Tags};
use crate::syntax::{Lexer, Parser, Relation, Statement, Token};

use plotting::{Plotting, VARIABLE};

pub struct Session {
    pub scope: Scope,
    pub budget: Budget,
    tags: Tags,
    style: Style,
    plotting: Plotting,
    progress: Progress,
    /// How many digits the last result was last shown with.
    shown: Amount,
    /// The exit status of the first failure that the run went on after.
    status: u8,
    has_quit: bool,
}

impl Session {
    pub fn new(options: &Options) -> Self {
        let progress = Progress::new();
        Self {
            scope: Scope::new(options.backend.backend()),
            budget: Budget::new(options, &progress),
            tags: Tags::default(),
            style: Style::new(options),
            plotting: Plotting::new(options),
            progress,
            shown: Amount::Usual,
            status: 0,
            has_quit: false,
        }
    }

    pub fn has_quit(&self) -> bool {
        self.has_quit
    }

    /// Runs text from an argument or the prompt, line by line, up to the first that fails.
    pub fn typed(&mut self, text: &str) -> Result<()> {
        text.lines().zip(1..).try_for_each(|(text, number)| self.line(&Line::typed(text, number)))
    }

    /// Runs the statements of a line, up to the first that fails. With `--json` a failure is a
    /// result like any other, so that each question has its line.
    pub fn line(&mut self, line: &Rc<Line>) -> Result<()> {
        for tokens in Lexer::new(line) {
            let tokens = tokens?;
            let span = Span { start: tokens[0].span.start, end: tokens[tokens.len() - 1].span.end };
            let place = Place { line: Rc::clone(line), span };
            if self.has_quit {
                break;
            }
            match self.statement(&place, tokens) {
                Err(failure) if self.style.json && !failure.is_of_output() => {
                    output::json_error(&failure, Some(&place))?;
                    output::report(&failure);
                    self.status =
                        if self.status == 0 { failure.kind.status() } else { self.status };
                }
                ended => ended?,
            }
        }
        Ok(())
    }

    /// Reports how the run ended, and gives its exit status.
    pub fn finish(self, ended: Result<()>) -> u8 {
        let Err(failure) = ended else { return self.status };
        if self.style.json && !failure.is_of_output() {
            // The failure in hand matters more than one in writing it.
            let _ = output::json_error(&failure, None);
        }
        output::report(&failure);
        if self.status == 0 { failure.kind.status() } else { self.status }
    }

    fn statement(&mut self, place: &Place, tokens: Vec<Token>) -> Result<()> {
        self.budget.restart();
        let kept = self.tags.len();
        self.tags.open(&place.line);
        let defined = self.execute(place, tokens);
        let defined = defined.map_err(|failure| failure.located(&self.tags, place.clone()));
        // Only a definition's text can be blamed later.
        if !matches!(defined, Ok(true)) {
            self.tags.truncate(kept);
        }
        defined.map(drop)
    }

    /// Runs a statement, and says whether it was a definition.
    fn execute(&mut self, place: &Place, tokens: Vec<Token>) -> Result<bool> {
        if let Some(command) = Command::read(place.text(), &self.scope)? {
            return self.command(command, place).map(|()| false);
        }
        let mut parser = Parser::new(&place.line, &tokens, &mut self.scope, &mut self.tags);
        let variable = self.plotting.x.as_ref().map(|_| VARIABLE);
        let (statement, name) = (parser.statement(variable), parser.into_defined());
        drop(tokens);
        let ended = statement.and_then(|statement| match statement {
            Statement::Value(code) => match self.plotting.x.clone() {
                Some(ends) => self.plot(code, place.text(), &ends, place),
                None => self.value(code, place),
            },
            Statement::Comparison(first, rest) => self.comparison(first, rest, place),
            Statement::Variable(name, code) => self.scope.define_number(name, code, place.clone()),
            Statement::Function(name, body) => {
                self.scope.define_function(name, body, place.clone())
            }
        });
        // A script that goes on must not take the old meaning for the new one.
        if let (Err(_), Some(name), true) = (&ended, &name, self.style.json) {
            self.scope.forget(name);
        }
        if ended.is_ok()
            && place.line.file.is_none()
            && matches!(name.as_deref(), Some("digits" | "scale"))
        {
            output::aside("this defines a variable; `digits N` or -d N sets the places");
        }
        ended.map(|()| name.is_some())
    }

    fn value(&mut self, code: Code, place: &Place) -> Result<()> {
        let size = code.size;
        let number = self.scope.build(code)?;
        self.show(&number, self.style.amount, place)?;
        self.scope.set_answer(number, size);
        Ok(())
    }

    fn show(&mut self, number: &Number, amount: Amount, place: &Place) -> Result<()> {
        let style = Style { amount, ..self.style.clone() };
        if style.shape == Shape::Stream {
            answer::stream(number, &style, &self.budget)?;
        } else {
            let work = || Answer::of(number, &style, &self.budget, self.scope.backend);
            output::answer(self.progress.during(work)?, place, style.json)?;
        }
        self.shown = amount;
        Ok(())
    }

    /// Every link of a chain is decided, so that an undefined term is never passed over.
    fn comparison(&self, first: Code, rest: Vec<(Relation, Code)>, place: &Place) -> Result<()> {
        self.scope.check_room(
            rest.iter().map(|(_, code)| code.size).fold(first.size, u64::saturating_add),
        )?;
        let holds = self.progress.during(|| -> Result<bool> {
            let (mut left, mut holds) = (self.scope.build(first)?, true);
            for (relation, code) in rest {
                let right = self.scope.build(code)?;
                holds &= relation.holds(left.compare(&right, &self.budget.left())?);
                left = right;
            }
            Ok(holds)
        })?;
        output::answer(Answer::proven(holds.to_string(), true), place, self.style.json)
    }

    fn command(&mut self, command: Command, place: &Place) -> Result<()> {
        match command {
            Command::Amount(amount) => self.style.amount = amount,
            Command::Base(base) => self.style.base = base,
            Command::Rounding(round) => self.style.rounding = round.into(),
            Command::Quit => self.has_quit = true,
            Command::More(extra) => self.more(extra, place)?,
            Command::Help("") => self.tell(help::overview(), place)?,
            Command::Help(name) => match self.scope.source(name) {
                Some(source) => self.tell(format!("{source}\n"), place)?,
                None => self.tell(help::topic(name)?, place)?,
            },
            Command::Plot(ends, body) => {
                let code = self.lone_expression(body, Some(VARIABLE))?;
                self.plot(code, body, &ends, place)?;
            }
            Command::List => {
                let sources = self.scope.names().filter_map(|(name, _)| self.scope.source(name));
                let mut lines: Vec<String> = sources.map(|source| format!("{source}\n")).collect();
                lines.sort_unstable();
                self.tell(lines.concat(), place)?;
            }
        }
        Ok(())
    }

    fn more(&mut self, extra: Option<usize>, place: &Place) -> Result<()> {
        let none =
            || Failure::new(Kind::Usage, "`more` shows the last result, and there is none yet");
        let number = self.scope.answer().cloned().ok_or_else(none)?;
        let count = self.shown.count();
        let count = count.saturating_add(extra.unwrap_or(count.max(10)));
        let amount = match self.shown {
            Amount::Significant(_) => Amount::Significant(count),
            _ => Amount::Places(count),
        };
        self.show(&number, amount, place)
    }

    /// Prints lines of text that are not a number.
    fn tell(&self, text: String, place: &Place) -> Result<()> {
        match self.style.json {
            true => output::json_text(&text, place),
            false => output::print(&text),
        }
    }
}
