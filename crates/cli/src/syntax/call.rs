//! Names: variables, calls, and the forms that bind a variable.

use std::ops::RangeInclusive;

use super::expression::{Action, Binds, Group, Wants};
use super::token::{Bracket, Symbol};
use super::{Parser, spelling};
use crate::bounds;
use crate::builtins::{Builtin, Meaning};
use crate::code::{Binary, Binding, Form, Instruction, Operation, Unary};
use crate::failure::{Failure, Result};
use crate::scope::Definition;
use crate::source::Span;

/// A call whose arguments are being read.
pub struct Call {
    pub callee: Callee,
    pub name: Span,
    /// As in `sin²(x)`.
    exponent: Option<Span>,
    /// How many arguments have begun.
    arguments: usize,
    /// The index of the first comma that might be a decimal one.
    decimal_comma: Option<usize>,
    /// Where the code of the first argument starts.
    code_start: usize,
    /// A form's first argument, once it is read.
    body: Vec<Instruction>,
}

#[derive(Clone, Copy)]
pub enum Callee {
    Builtin(&'static Builtin),
    Radical(Unary),
    User(usize),
}

impl Callee {
    fn form(self) -> Option<Form> {
        match self {
            Self::Builtin(&Builtin { meaning: Meaning::Form(form), .. }) => Some(form),
            _ => None,
        }
    }
}

/// What a name stands for.
pub enum Named {
    Operand(Instruction),
    Constant(Operation),
    Function(Callee),
}

impl Parser<'_> {
    /// The meaning of a name, unless it is `ans` or has none.
    pub(super) fn resolve(&self, text: &str) -> Option<Named> {
        let name = spelling::name(text);
        if let Some(index) = self.locals.iter().rposition(|local| *local == name) {
            return Some(Named::Operand(Instruction::Local(index)));
        }
        Some(match self.scope.get(&name) {
            Some(Definition::Number(number)) => Named::Operand(Instruction::Number(number)),
            Some(Definition::Function(index)) => Named::Function(Callee::User(index)),
            None => match Builtin::find(&name)? {
                &Builtin { meaning: Meaning::Constant(constant), .. } => {
                    Named::Constant(Operation::Constant(constant))
                }
                builtin => Named::Function(Callee::Builtin(builtin)),
            },
        })
    }

    pub(super) fn name(&mut self, span: Span) -> Result<Wants> {
        match self.resolve(self.text(span)) {
            Some(Named::Operand(instruction)) => self.emit(instruction, 1),
            Some(Named::Constant(constant)) => self.apply(constant),
            Some(Named::Function(callee)) => return self.call(callee, span),
            None if self.text(span).eq_ignore_ascii_case("ans") => {
                let message = "`ans` is the last result, and there is none yet";
                let answer = self.scope.use_answer().ok_or_else(|| self.error(span, message))?;
                self.emit(Instruction::Number(answer), 1);
            }
            None => return Err(self.unknown_name(span)),
        }
        Ok(Wants::Operator)
    }

    pub(super) fn radical(&mut self, root: Unary, span: Span) -> Result<Wants> {
        self.call(Callee::Radical(root), span)
    }

    fn call(&mut self, callee: Callee, name: Span) -> Result<Wants> {
        let mut call = Call {
            callee,
            name,
            exponent: self.function_exponent(name)?,
            arguments: 1,
            decimal_comma: None,
            code_start: self.expression.code.instructions.len(),
            body: Vec::new(),
        };
        match self.peek().symbol {
            Symbol::Open(bracket) if bracket.operation().is_none() => {
                self.next();
                if self.eat(Symbol::Close(bracket)) {
                    call.arguments = 0;
                    self.finish(call)?;
                    return Ok(Wants::Operator);
                } else if let Some(form) = callee.form() {
                    self.bind_variables(form, &mut call)?;
                }
                self.open(bracket, Some(call));
            }
            Symbol::Number
            | Symbol::Name
            | Symbol::Radical(_)
            | Symbol::Open(_)
            | Symbol::Bar
            | Symbol::Minus
                if self.arity(callee).contains(&1) =>
            {
                self.defer(Action::Call(call), Binds::Prefix, name.start);
            }
            _ => {
                let (shown, usage) = (self.text(name), self.usage(&call));
                let failure =
                    self.error(name, format!("`{shown}` is a function, and needs brackets"));
                return Err(failure.help(format!("write {usage}")));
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
    fn bind_variables(&mut self, form: Form, call: &mut Call) -> Result<()> {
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
        if !self.arity(call.callee).contains(&(starts.len() + 1)) {
            call.arguments = starts.len() + 1;
            return Err(self.wrong_arity(call, call.name));
        }
        starts.truncate(form.variables());
        for &start in &starts {
            if [start, start + 1].map(|at| self.token(at).symbol) != [Symbol::Name, Symbol::Comma] {
                let failure = self.error(self.token(start).span, "expected the name of a variable");
                return Err(failure.help(format!("write {}", self.usage(call))));
            }
        }
        self.expression.forms += 1;
        self.nest(0, call.name)?;
        self.declare(starts.into_iter())
    }

    /// Notes that forms nest this much deeper than those that are open.
    fn nest(&mut self, deeper: usize, span: Span) -> Result<()> {
        let nesting = self.expression.code.nesting.max(self.expression.forms + deeper);
        self.expression.code.nesting = nesting;
        if nesting > bounds::NESTING {
            let message =
                format!("sum, integrate and the like nest at most {} deep", bounds::NESTING);
            return Err(self.too_large(span, &message));
        }
        Ok(())
    }

    pub(super) fn comma(&mut self) -> Result<Wants> {
        self.reduce(Binds::Sum)?;
        self.check_zero_after_comma()?;
        let (index, in_number) = (self.at, self.is_inside_number(self.at));
        let state = &mut self.expression;
        let Some(Group { bracket: Bracket::Round, call: Some(call), .. }) = state.groups.last_mut()
        else {
            return Err(self.unexpected());
        };
        call.decimal_comma = call.decimal_comma.or(in_number.then_some(index));
        if let (Some(form), 1) = (call.callee.form(), call.arguments) {
            call.body = state.code.instructions.split_off(call.code_start);
            call.arguments += form.variables();
            state.forms -= 1;
            self.locals.truncate(self.locals.len() - form.variables());
            self.at += 2 * form.variables();
        }
        call.arguments += 1;
        self.at += 1;
        Ok(Wants::Operand)
    }

    /// Ends a call whose arguments have been read.
    pub(super) fn finish(&mut self, call: Call) -> Result<()> {
        self.expression.start = call.name.start;
        if !self.arity(call.callee).contains(&call.arguments) {
            return Err(self.wrong_arity(&call, self.since(call.name.start)));
        }
        match call.callee {
            Callee::Radical(root) => self.apply(Operation::Unary(root)),
            Callee::User(index) => {
                let code = &self.scope.function(index).code;
                let (size, nesting) = (code.size.saturating_add(1), code.nesting);
                self.emit(Instruction::Call(index), size);
                self.nest(nesting, call.name)?;
            }
            Callee::Builtin(builtin) => self.builtin(builtin.meaning, call.arguments, call.body),
        }
        call.exponent.map_or(Ok(()), |exponent| self.raise(exponent))
    }

    fn builtin(&mut self, meaning: Meaning, arguments: usize, body: Vec<Instruction>) {
        match meaning {
            Meaning::Constant(constant) => self.apply(Operation::Constant(constant)),
            Meaning::Unary(op) => self.apply(Operation::Unary(op)),
            Meaning::Log if arguments == 1 => self.apply(Operation::Unary(Unary::Ln)),
            Meaning::Log => self.apply(Operation::Binary(Binary::Log)),
            Meaning::Binary(op) | Meaning::Fold(op) => {
                (1..arguments).for_each(|_| self.apply(Operation::Binary(op)));
            }
            Meaning::Form(form) => {
                let (arguments, tag) = (arguments - 1 - form.variables(), self.tag());
                self.emit(Instruction::Bind(Box::new(Binding { form, body, arguments, tag })), 4);
            }
        }
    }

    fn arity(&self, callee: Callee) -> RangeInclusive<usize> {
        match callee {
            Callee::Builtin(builtin) => builtin.arity(),
            Callee::Radical(_) => 1..=1,
            Callee::User(index) => {
                let parameters = self.scope.function(index).parameters;
                parameters..=parameters
            }
        }
    }

    fn usage(&self, call: &Call) -> String {
        match call.callee {
            Callee::Builtin(builtin) => builtin.usage.to_owned(),
            _ => format!("{}(...)", self.text(call.name)),
        }
    }

    fn wrong_arity(&self, call: &Call, span: Span) -> Failure {
        let (least, most) = self.arity(call.callee).into_inner();
        let wanted = match (least, most) {
            (1, 1) => "1 argument".to_owned(),
            (_, usize::MAX) => format!("{least} arguments or more"),
            _ if least == most => format!("{least} arguments"),
            _ => format!("{least} or {most} arguments"),
        };
        let name = self.text(call.name);
        let failure = self.error(span, format!("`{name}` takes {wanted}, not {}", call.arguments));
        match (call.decimal_comma.filter(|_| call.arguments > most), call.callee) {
            (Some(comma), _) => failure.help(self.comma_readings(comma).1),
            (None, Callee::Builtin(builtin)) => failure.help(format!("write {}", builtin.usage)),
            (None, _) => failure,
        }
    }
}
