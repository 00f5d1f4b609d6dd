//! What the user has defined.
//!
//! A name is looked up when a statement is read. So a definition keeps the meanings that its names
//! had then, and no function can call itself.

use std::collections::HashMap;
use std::sync::Arc;

use crate::backend::{Backend, Curve};
use crate::bounds;
use crate::code::{Code, Function};
use crate::error::{Error, ErrorKind, Result};
use crate::names::Builtins;
use crate::number::Number;
use crate::operation::Operation;
use crate::source::Place;

#[derive(Clone)]
pub enum Definition {
    Number(Number),
    /// An index into the functions.
    Function(usize),
    /// A function of the host program.
    Host(Arc<Operation>),
}

pub struct Scope {
    pub backend: &'static dyn Backend,
    pub builtins: Builtins,
    /// Each name's meaning, and the statement that gave it, unless the host program did.
    names: HashMap<String, (Definition, Option<Place>)>,
    functions: Vec<Function>,
    /// The last result, and its operations that `held` does not count.
    answer: Option<(Number, u64)>,
    /// The operations that definitions may be keeping alive.
    held: u64,
}

impl Scope {
    pub fn new(backend: &'static dyn Backend) -> Self {
        let builtins = Builtins::new(backend.builtins(), backend.signs());
        let (names, functions) = (HashMap::new(), Vec::new());
        Self { backend, builtins, names, functions, answer: None, held: 0 }
    }

    pub fn get(&self, name: &str) -> Option<Definition> {
        self.names.get(name).map(|(definition, _)| definition.clone())
    }

    /// The statement that defined a name.
    pub fn source(&self, name: &str) -> Option<&str> {
        self.names.get(name)?.1.as_ref().map(Place::text)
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
        Ok(self.build_all(code)?.swap_remove(0))
    }

    /// Like [`Self::build`], for code that leaves several values.
    pub fn build_all(&self, code: Code) -> Result<Vec<Number>> {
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
        self.names.insert(name, (Definition::Number(self.build(code)?), Some(place)));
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
        self.names.insert(name, (Definition::Function(self.functions.len()), Some(place)));
        self.functions.push(function);
        self.held += size;
        Ok(())
    }

    pub fn bind(&mut self, name: String, definition: Definition) {
        self.names.insert(name, (definition, None));
    }

    pub fn forget(&mut self, name: &str) {
        self.names.remove(name);
    }

    fn check_room(&self, size: u64) -> Result<()> {
        if self.held.saturating_add(size) <= bounds::OPERATIONS {
            return Ok(());
        }
        let message = format!(
            "too large: with its functions written out, and the definitions before it, this has \
             more than {} operations",
            bounds::OPERATIONS
        );
        let help = "sum, product and iterate repeat an expression without writing it out";
        Err(Error::new(ErrorKind::TooLarge, message).with_help(help))
    }
}
