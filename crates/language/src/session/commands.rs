//! What the commands do.

use super::machine::Machine;
use super::plotting::VARIABLE;
use super::reply::Reply;
use crate::budget::Budget;
use crate::command::Command;
use crate::error::{Error, ErrorKind, Result};
use crate::help;
use crate::scope::Definition;
use crate::settings::Amount;
use crate::source::Place;

impl Machine {
    pub(super) fn command(
        &mut self,
        command: Command,
        place: &Place,
        budget: Budget,
    ) -> Result<Reply> {
        match command {
            Command::Amount(amount) => self.settings.amount = amount,
            Command::Base(base) => self.settings.base = base,
            Command::Rounding(rounding) => self.settings.rounding = rounding,
            Command::Quit => return Ok(Reply::Quit),
            Command::More(extra) => return self.more(extra, place, budget),
            Command::Help(name) => return self.help(name).map(Reply::Text),
            Command::List => return Ok(Reply::Text(self.list())),
            Command::Plot(ends, body) => {
                let code = self.lone_expression(body, Some(VARIABLE))?;
                return self.plot(code, body, &ends, &budget);
            }
        }
        Ok(Reply::Nothing)
    }

    fn more(&mut self, extra: Option<usize>, place: &Place, budget: Budget) -> Result<Reply> {
        let none =
            || Error::new(ErrorKind::Usage, "`more` shows the last result, and there is none yet");
        let number = self.scope.answer().cloned().ok_or_else(none)?;
        let count = self.shown.count();
        let count = count.saturating_add(extra.unwrap_or(count.max(10)));
        let amount = match self.shown {
            Amount::Significant(_) => Amount::Significant(count),
            _ => Amount::Places(count),
        };
        self.show(&number, amount, place, budget)
    }

    fn help(&self, name: &str) -> Result<String> {
        match self.scope.get(name) {
            _ if name.is_empty() => Ok(help::overview(&self.scope.builtins)),
            Some(Definition::Host(own)) if !own.about.is_empty() => Ok(help::entry(&own)),
            Some(_) => Ok(self.source(name)),
            None => help::topic(name, &self.scope.builtins),
        }
    }

    fn list(&self) -> String {
        let mut lines: Vec<String> =
            self.scope.names().map(|(name, _)| self.source(name)).collect();
        lines.sort_unstable();
        lines.concat()
    }

    /// A line that says how a name was defined.
    fn source(&self, name: &str) -> String {
        match self.scope.source(name) {
            Some(source) => format!("{source}\n"),
            None => format!("{name}  # given by the program\n"),
        }
    }
}
