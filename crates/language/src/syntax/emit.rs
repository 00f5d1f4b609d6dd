//! Adding to the code, and to the operators and brackets that wait.

use std::sync::Arc;

use super::parser::Parser;
use super::state::{Action, Binds, Call, Group, Pending};
use super::token::Bracket;
use crate::code::Instruction;
use crate::operation::Operation;

impl Parser<'_> {
    /// Opens the bracket that was just read.
    pub(super) fn open(&mut self, bracket: Bracket, call: Option<Box<Call>>) {
        let (open, outer) = (self.previous().span, self.state.pending.len());
        self.state.groups.push(Group { bracket, open, outer, call });
    }

    /// Makes the operator that was just read wait for its right operand.
    pub(super) fn defer(&mut self, action: Action, binds: Binds, start: usize) {
        let head = self.since(start);
        self.state.pending.push(Pending { action, binds, head });
    }

    /// The pending operators in the innermost bracket that bind at least so tightly, last first.
    pub(super) fn tighter(&self, binds: Binds) -> impl Iterator<Item = &Pending> {
        let outer = self.state.groups.last().map_or(0, |group| group.outer);
        self.state.pending[outer..].iter().rev().take_while(move |op| op.binds >= binds)
    }

    /// Tags the last operand's text.
    pub(super) fn tag(&mut self) -> u32 {
        self.tags.add(self.since(self.state.start))
    }

    pub(super) fn apply(&mut self, operation: Arc<Operation>, operands: usize) {
        // The bound on tokens keeps the count far below 2^32.
        let (operands, tag) = (operands as u32, self.tag());
        self.emit(Instruction::Apply { operation, operands, tag }, 1);
    }

    pub(super) fn apply_sign(&mut self, sign: &str) {
        let operation = self.scope.builtins.sign(sign);
        let operands = *operation.arity.start();
        self.apply(operation, operands);
    }

    pub(super) fn emit(&mut self, instruction: Instruction, size: u64) {
        self.state.is_condition =
            matches!(instruction, Instruction::Chain { .. } | Instruction::Logic(_));
        let code = &mut self.state.code;
        code.instructions.push(instruction);
        code.size = code.size.saturating_add(size);
    }
}
