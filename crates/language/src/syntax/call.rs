//! Names: variables, calls, and the forms that bind a variable.

use super::lookup::Named;
use super::parser::Parser;
use super::state::{Action, Binds, Call, Callee, Group, Wants};
use super::token::{Bracket, Symbol};
use crate::bounds;
use crate::code::{Binding, Instruction};
use crate::error::{Error, Result};
use crate::operation::Role;
use crate::source::Span;

impl Parser<'_> {
    pub(super) fn name(&mut self, span: Span) -> Result<Wants> {
        match self.resolve(self.text(span)) {
            Some(Named::Operand(instruction)) => self.emit(instruction, 1),
            Some(Named::Constant(constant)) => self.apply(constant, 0),
            Some(Named::Function(callee)) => return self.call(callee, span),
            None if self.text(span).eq_ignore_ascii_case("ans") => {
                let message = "`ans` is the last result, and there is none yet";
                let answer = self.scope.use_answer().ok_or_else(|| self.error(span, message))?;
                self.emit(Instruction::Number(answer), 1);
            }
            None => return Err(self.unknown_name(self.at - 1)),
        }
        Ok(Wants::Operator)
    }

    pub(super) fn radical(&mut self, span: Span) -> Result<Wants> {
        self.call(Callee::Radical(self.scope.builtins.sign(self.text(span))), span)
    }

    fn call(&mut self, callee: Callee, name: Span) -> Result<Wants> {
        let mut call = Call {
            callee,
            name,
            exponent: self.function_exponent(name)?,
            arguments: 1,
            decimal_comma: None,
            code_start: self.state.code.instructions.len(),
            body: Vec::new(),
        };
        match self.peek().symbol {
            Symbol::Open(bracket) if bracket.sign().is_none() => {
                self.next();
                if self.eat(Symbol::Close(bracket)) {
                    call.arguments = 0;
                    self.finish(call)?;
                    return Ok(Wants::Operator);
                } else if let Role::Form { variables, .. } = call.callee.role() {
                    self.bind_variables(variables, &mut call)?;
                }
                self.open(bracket, Some(Box::new(call)));
            }
            Symbol::Number
            | Symbol::Name
            | Symbol::Radical
            | Symbol::Open(_)
            | Symbol::Bar
            | Symbol::Minus
                if self.arity(&call.callee).contains(&1) =>
            {
                self.defer(Action::Call(Box::new(call)), Binds::Prefix, name.start);
            }
            _ => {
                let (shown, usage) = (self.text(name), self.usage(&call));
                let error =
                    self.error(name, format!("`{shown}` is a function, and needs brackets"));
                return Err(error.with_help(format!("write {usage}")));
            }
        }
        Ok(Wants::Operand)
    }

    /// Reads the exponent of `sin²(x)` or `sin^2(x)`.
    fn function_exponent(&mut self, name: Span) -> Result<Option<Span>> {
        let symbols = [0, 1, 2].map(|ahead| self.token(self.at + ahead).symbol);
        self.at += match symbols {
            [Symbol::Superscript, ..] => 1,
            [Symbol::Caret, Symbol::Number, _] => 2,
            [Symbol::Caret, Symbol::Minus, Symbol::Number] => 3,
            _ => return Ok(None),
        };
        let exponent = self.previous().span;
        if symbols[..2] == [Symbol::Caret, Symbol::Minus] || self.text(exponent).starts_with('⁻')
        {
            return Err(self.inverse_or_reciprocal(name));
        }
        Ok(Some(exponent))
    }

    /// Looks past a form's body for its variables, and brings them into scope.
    fn bind_variables(&mut self, variables: usize, call: &mut Call) -> Result<()> {
        let (mut depth, mut starts) = (0_usize, Vec::new());
        for (index, token) in self.tokens.iter().enumerate().skip(self.at) {
            match token.symbol {
                Symbol::Open(_) => depth += 1,
                Symbol::Close(_) if depth == 0 => break,
                Symbol::Close(_) => depth -= 1,
                Symbol::Comma if depth == 0 => starts.push(index + 1),
                Symbol::End if depth > 0 => {
                    return Err(self.unclosed(Bracket::Round, self.previous().span));
                }
                _ => {}
            }
        }
        if !self.arity(&call.callee).contains(&(starts.len() + 1)) {
            call.arguments = starts.len() + 1;
            return Err(self.wrong_arity(call, call.name));
        }
        starts.truncate(variables);
        for &start in &starts {
            if [start, start + 1].map(|at| self.token(at).symbol) != [Symbol::Name, Symbol::Comma] {
                let error = self.error(self.token(start).span, "expected the name of a variable");
                return Err(error.with_help(format!("write {}", self.usage(call))));
            }
        }
        self.state.forms += 1;
        self.nest(0, call.name)?;
        self.declare(starts.into_iter())
    }

    /// Notes that forms nest this much deeper than those that are open.
    fn nest(&mut self, deeper: usize, span: Span) -> Result<()> {
        let nesting = self.state.code.nesting.max(self.state.forms + deeper);
        self.state.code.nesting = nesting;
        if nesting > bounds::NESTING {
            let message =
                format!("sum, integrate and the like nest at most {} deep", bounds::NESTING);
            return Err(self.too_large(span, &message));
        }
        Ok(())
    }

    pub(super) fn comma(&mut self) -> Result<Wants> {
        self.reduce(Binds::Or)?;
        self.check_zero_after_comma()?;
        self.end_argument()?;
        let (index, in_number) = (self.at, self.is_inside_number(self.at));
        let state = &mut self.state;
        let Some(Group { bracket: Bracket::Round, call: Some(call), .. }) = state.groups.last_mut()
        else {
            return Err(self.unexpected());
        };
        call.decimal_comma = call.decimal_comma.or(in_number.then_some(index));
        if let (Role::Form { variables, .. }, 1) = (call.callee.role(), call.arguments) {
            call.body = state.code.instructions.split_off(call.code_start);
            call.arguments += variables;
            state.forms -= 1;
            self.locals.truncate(self.locals.len() - variables);
            self.at += 2 * variables;
        }
        call.arguments += 1;
        self.at += 1;
        Ok(Wants::Operand)
    }

    /// Ends a call whose arguments have been read.
    pub(super) fn finish(&mut self, call: Call) -> Result<()> {
        self.state.start = call.name.start;
        if !self.arity(&call.callee).contains(&call.arguments) {
            return Err(self.wrong_arity(&call, self.since(call.name.start)));
        }
        match (call.callee.role(), call.callee) {
            (_, Callee::User(index)) => {
                let code = &self.scope.function(index).code;
                let (size, nesting) = (code.size.saturating_add(1), code.nesting);
                self.emit(Instruction::Call(index), size);
                self.nest(nesting, call.name)?;
            }
            (Role::Fold, Callee::Operation(pair)) => {
                (1..call.arguments).for_each(|_| self.apply(pair.clone(), 2));
            }
            (Role::Form { variables, .. }, Callee::Operation(form)) => {
                let (arguments, tag) = (call.arguments - 1 - variables, self.tag());
                let binding = Binding { form, body: call.body, arguments, tag };
                self.emit(Instruction::Bind(Box::new(binding)), 4);
            }
            (_, Callee::Operation(function) | Callee::Radical(function)) => {
                self.apply(function, call.arguments);
            }
        }
        call.exponent.map_or(Ok(()), |exponent| self.raise(exponent))
    }

    fn usage(&self, call: &Call) -> String {
        call.callee.usage().map_or_else(|| format!("{}(...)", self.text(call.name)), str::to_owned)
    }

    fn wrong_arity(&self, call: &Call, span: Span) -> Error {
        let (least, most) = self.arity(&call.callee).into_inner();
        let wanted = match (least, most) {
            (1, 1) => "1 argument".to_owned(),
            (_, usize::MAX) => format!("{least} arguments or more"),
            _ if least == most => format!("{least} arguments"),
            _ => format!("{least} or {most} arguments"),
        };
        let name = self.text(call.name);
        let error = self.error(span, format!("`{name}` takes {wanted}, not {}", call.arguments));
        match call.decimal_comma.filter(|_| call.arguments > most) {
            Some(comma) => error.with_help(self.comma_readings(comma).1),
            None => error.with_any_help(call.callee.usage().map(|usage| format!("write {usage}"))),
        }
    }
}
