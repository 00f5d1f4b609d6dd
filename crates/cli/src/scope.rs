//! What the user has defined.
//!
//! A name is looked up when a statement is read. So a definition keeps the meanings that its names
//! had then, and no function can call itself.

use std::collections::HashMap;

use crate::backend::{Backend, Curve, Number};
use crate::bounds;
use crate::code::{Code, Function};
use crate::failure::{Failure, Kind, Result};
use crate::source::Place;

#[derive(Clone)]
pub enum Definition {
    Number(Number),
    /// An index into the functions.
    Function(usize),
}

pub struct Scope {
    pub backend: &'static dyn Backend,
    /// Each name's meaning, and the statement that gave it.
    names: HashMap<String, (Definition, Place)>,
    functions: Vec<Function>,
    /// The last result, and its operations that `held` does not count.
    answer: Option<(Number, u64)>,
    /// The operations that definitions may be keeping alive.
    held: u64,
}

impl Scope {
    pub fn new(backend: &'static dyn Backend) -> Self {
        Self { backend, names: HashMap::new(), functions: Vec::new(), answer: None, held: 0 }
    }

    pub fn get(&self, name: &str) -> Option<Definition> {
        self.names.get(name).map(|(definition, _)| definition.clone())
    }

    /// The statement that defined a name.
    pub fn source(&self, name: &str) -> Option<&str> {
        self.names.get(name).map(|(_, place)| place.text())
    }

    pub fn function(&self, index: usize) -> &Function {
        &self.functions[index]
    }

    pub fn names(&self) -> impl Iterator<Item = (&str, &Definition)> {
        self.names.iter().map(|(name, (definition, _))| (name.as_str(), definition))
    }

    /// The last result.
    pub fn answer(&self) -> Option<&Number> {
        self.answer.as_ref().map(|(number, _)| number)
    }

    /// The last result, for an expression that may keep it alive.
    pub fn use_answer(&mut self) -> Option<Number> {
        let (number, size) = self.answer.as_mut()?;
        self.held += std::mem::take(size);
        Some(number.clone())
    }

    pub fn set_answer(&mut self, number: Number, size: u64) {
        self.answer = Some((number, size));
    }

    /// Makes the graph of an expression, which computes nothing.
    pub fn build(&self, code: Code) -> Result<Number> {
        self.check_room(code.size)?;
        Ok(self.backend.build(&code.instructions, &self.functions))
    }

    /// Like [`Self::build`], for an expression in one variable on an interval.
    pub fn curve(&self, code: Code, start: &Number, end: &Number) -> Result<Box<dyn Curve>> {
        self.check_room(code.size)?;
        Ok(self.backend.curve(&code.instructions, &self.functions, [start, end]))
    }

    pub fn define_number(&mut self, name: String, code: Code, place: Place) -> Result<()> {
        let size = code.size;
        self.names.insert(name, (Definition::Number(self.build(code)?), place));
        self.held += size;
        Ok(())
    }

    pub fn define_function(
        &mut self,
        name: String,
        function: Function,
        place: Place,
    ) -> Result<()> {
        let size = function.code.instructions.len() as u64;
        self.check_room(size)?;
        self.names.insert(name, (Definition::Function(self.functions.len()), place));
        self.functions.push(function);
        self.held += size;
        Ok(())
    }

    pub fn forget(&mut self, name: &str) {
        self.names.remove(name);
    }

    pub fn check_room(&self, size: u64) -> Result<()> {
        if self.held.saturating_add(size) <= bounds::OPERATIONS {
            return Ok(());
        }
        let message = format!(
            "too large: with its functions written out, and the definitions before it, this has \
             more than {} operations",
            bounds::OPERATIONS
        );
        let help = "sum, product and iterate repeat an expression without writing it out";
        Err(Failure::new(Kind::TooLarge, message).help(help))
    }
}
