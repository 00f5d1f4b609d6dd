//! Long programs, whose forms are worked out only when they are wanted.
//!
//! A sum of a million sines has no form that could ever be compared, and looking for one costs
//! many times its ball. So once the atoms of a pass are on course to overflow their table, an
//! operation gets only its ball and a note of its operands. The notes are replayed for an
//! operation that is in doubt, for the result, and when they grow many. But a value whose form has
//! already kept on growing is hopeless: its older notes are dropped, and stand for unknowns.
//!
//! Each of these gives a true fact, so only proofs can be lost.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use metric::Ball;
use ops::AppRationals;

use super::atom::ROOM;
use super::{Fact, Prover};
use crate::Ratio;
use crate::eval::{Fault, Number, Operator, Pass};
use crate::extent::Extent;
use crate::graph::{Binary, Constant, Outcome, Semantics, Signs, Unary};

/// Forms are never put off before atoms have asked for this many bytes.
const SAMPLE_BYTES: usize = 1 << 19;
/// They are put off if the whole pass would ask for this many. That is more than there is room
/// for, since a part that comes twice asks only once.
const TOO_MANY_BYTES: f64 = 2.0 * ROOM as f64;
/// A form is hopeless once it rests on a chain of atoms of this many bytes.
const HOPELESS_BYTES: usize = 1 << 16;
/// The most operations that may wait behind one value. Replay and drop recurse this deep.
const MAX_WAITING: u32 = 128;
/// The notes this near to a hopeless value are kept, so that `s + 1 - s` still cancels.
const KEPT_DEPTH: u32 = 8;

/// A value, whose form may not have been worked out.
#[derive(Clone)]
pub(super) enum Value<A: AppRationals> {
    /// With the bytes of the longest chain of atoms on which its form rests.
    Known(Fact<A>, usize),
    Waiting(Rc<Note<A>>),
}

pub(super) struct Note<A: AppRationals> {
    number: Number<A>,
    backlog: Cell<Backlog>,
    state: RefCell<State<A>>,
}

enum State<A: AppRationals> {
    Unary(Unary, Value<A>),
    Binary(Binary, Value<A>, Value<A>),
    Replayed(Value<A>),
}

/// What lies behind a value: the operations that wait, and the longest chain of atoms.
#[derive(Clone, Copy)]
struct Backlog {
    waiting: u32,
    chain: usize,
}

/// When forms are worked out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Timing {
    AtOnce,
    /// At once, until their atoms are on course to be too many.
    WhileFew,
    WhenWanted,
}

/// The meaning of a graph in facts that may be put off.
pub(super) struct Deferring<'r, 'p, 'a, A: AppRationals> {
    prover: &'r mut Prover<'p, 'a, A>,
    timing: Timing,
    has_dropped: bool,
    /// The operations met, and those of them that have been given a form.
    met: u64,
    formed: u64,
}

impl<A: AppRationals> Value<A> {
    pub fn new(fact: Fact<A>) -> Self {
        Self::Known(fact, 0)
    }

    pub fn number(&self) -> &Number<A> {
        match self {
            Self::Known(fact, _) => &fact.number,
            Self::Waiting(note) => &note.number,
        }
    }

    fn backlog(&self) -> Backlog {
        match self {
            Self::Known(_, chain) => Backlog { waiting: 0, chain: *chain },
            Self::Waiting(note) => match &*note.state.borrow() {
                State::Replayed(value) => value.backlog(),
                _ => note.backlog.get(),
            },
        }
    }
}

impl Backlog {
    /// That of an operation on these operands.
    fn of<A: AppRationals>(operands: &[&Value<A>]) -> Self {
        let behind = operands.iter().map(|operand| operand.backlog());
        behind.fold(Self { waiting: 1, chain: 0 }, |all, one| Self {
            waiting: all.waiting + one.waiting,
            chain: all.chain.max(one.chain),
        })
    }
}

impl<'r, 'p, 'a, A: AppRationals> Deferring<'r, 'p, 'a, A> {
    pub fn new(prover: &'r mut Prover<'p, 'a, A>, timing: Timing) -> Self {
        Self { prover, timing, has_dropped: false, met: 0, formed: 0 }
    }

    /// Whether forms were dropped although, now that the program's length is known, there might
    /// have been room for them all.
    pub fn was_hasty(&self) -> bool {
        let bytes = self.prover.atoms.demand() as f64 * self.met as f64 / self.formed as f64;
        self.has_dropped && bytes < TOO_MANY_BYTES
    }

    /// The fact about a value, whatever has to be replayed for it.
    pub fn fact<'v>(&mut self, value: &'v Value<A>) -> Outcome<Cow<'v, Fact<A>>> {
        let note = match value {
            Value::Known(fact, _) => return Ok(Cow::Borrowed(fact)),
            Value::Waiting(note) => note,
        };
        let result = match &*note.state.borrow() {
            State::Unary(op, x) => self.unary_with_form(*op, x)?,
            State::Binary(op, x, y) => self.binary_with_form(*op, x, y)?,
            State::Replayed(result) => result.clone(),
        };
        let fact = self.fact(&result)?.into_owned();
        note.state.replace(State::Replayed(result));
        Ok(Cow::Owned(fact))
    }

    fn unary_with_form(&mut self, op: Unary, x: &Value<A>) -> Outcome<Value<A>> {
        let fact = self.fact(x)?;
        self.with_form(&[x], |prover| prover.unary(op, &fact))
    }

    fn binary_with_form(&mut self, op: Binary, x: &Value<A>, y: &Value<A>) -> Outcome<Value<A>> {
        let (left, right) = (self.fact(x)?, self.fact(y)?);
        self.with_form(&[x, y], |prover| prover.binary(op, &left, &right))
    }

    fn with_form(
        &mut self,
        operands: &[&Value<A>],
        operation: impl FnOnce(&mut Prover<A>) -> Outcome<Fact<A>>,
    ) -> Outcome<Value<A>> {
        self.formed += 1;
        let before = self.prover.atoms.demand();
        let fact = operation(self.prover)?;
        let chain = match fact.number {
            Number::Exact(_) => 0,
            Number::Ball(_) => Backlog::of(operands).chain + self.prover.atoms.demand() - before,
        };
        Ok(Value::Known(fact, chain))
    }

    /// The result of an operation without its form, unless that is wanted now.
    fn without_form(
        &mut self,
        operands: &[&Value<A>],
        operation: impl FnOnce(&mut Pass) -> Outcome<Number<A>>,
        state: impl FnOnce() -> State<A>,
    ) -> Option<Value<A>> {
        let mut backlog = Backlog::of(operands);
        // Where values are used many times over, even the nearest notes may be too many.
        for depth in [KEPT_DEPTH, 0] {
            if backlog.waiting > MAX_WAITING {
                operands.iter().for_each(|operand| self.drop_notes(operand, depth));
                backlog = Backlog::of(operands);
            }
        }
        if backlog.waiting > MAX_WAITING {
            return None;
        }
        Some(match operation(self.prover.pass).ok()? {
            Number::Exact(value) => Value::new(Fact::exact(value)),
            number => {
                let (backlog, state) = (backlog.into(), state().into());
                Value::Waiting(Rc::new(Note { number, backlog, state }))
            }
        })
    }

    /// Makes unknowns of the hopeless values that wait this far behind `value`.
    fn drop_notes(&mut self, value: &Value<A>, depth: u32) {
        let (Value::Waiting(note), backlog) = (value, value.backlog()) else { return };
        if backlog.waiting == 0 || backlog.chain < HOPELESS_BYTES {
            return;
        } else if depth == 0 {
            let unknown = Value::Known(self.prover.opaque(note.number.clone()), backlog.chain);
            note.state.replace(State::Replayed(unknown));
            self.has_dropped = true;
            return;
        }
        let state = note.state.borrow();
        let operands: &[_] = match &*state {
            State::Unary(_, x) => &[x],
            State::Binary(_, x, y) => &[x, y],
            State::Replayed(_) => return,
        };
        operands.iter().for_each(|operand| self.drop_notes(operand, depth - 1));
        note.backlog.set(Backlog::of(operands));
    }
}

impl<A: AppRationals> Semantics<A> for Deferring<'_, '_, '_, A> {
    type Value = Value<A>;

    fn pass(&self) -> &Pass<'_> {
        self.prover.pass
    }

    fn within(&mut self, ball: Ball<A>) -> Outcome<Value<A>> {
        self.prover.within(ball).map(Value::new)
    }

    fn ratio(&mut self, value: Ratio<A::Int>) -> Outcome<Value<A>> {
        Ok(Value::new(Fact::exact(value)))
    }

    fn constant(&mut self, constant: Constant) -> Outcome<Value<A>> {
        self.prover.constant(constant).map(Value::new)
    }

    fn unary(&mut self, op: Unary, x: &Value<A>) -> Outcome<Value<A>> {
        self.met += 1;
        // Forms are asked before a ball is taken to be inside an edge that it reaches.
        let mut edges = op.domain().into_iter().flat_map(|domain| domain.edges());
        if self.timing == Timing::WhenWanted && edges.all(|edge| x.number().side_of(edge).is_some())
        {
            let state = || State::Unary(op, x.clone());
            if let Some(value) = self.without_form(&[x], |pass| pass.unary(op, x.number()), state) {
                return Ok(value);
            }
        }
        self.unary_with_form(op, x)
    }

    fn binary(&mut self, op: Binary, x: &Value<A>, y: &Value<A>) -> Outcome<Value<A>> {
        self.met += 1;
        let is_at_edge = || matches!(op, Binary::Pow | Binary::Root) && x.number().sign().is_none();
        if self.timing == Timing::WhenWanted && !is_at_edge() {
            let operation = |pass: &mut Pass| pass.binary(op, x.number(), y.number());
            let state = || State::Binary(op, x.clone(), y.clone());
            if let Some(value) = self.without_form(&[x, y], operation, state) {
                return Ok(value);
            }
        }
        self.binary_with_form(op, x, y)
    }

    fn custom(
        &mut self,
        operator: &dyn Operator<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Outcome<Value<A>> {
        let facts = operands
            .iter()
            .map(|operand| self.fact(operand.as_ref().map_err(Fault::clone)?).map(Cow::into_owned));
        let facts: Vec<_> = facts.collect();
        self.prover.custom(operator, &facts.iter().collect::<Vec<_>>()).map(Value::new)
    }

    fn holds(&mut self, signs: Signs, gap: &Value<A>) -> Result<Option<bool>, Fault> {
        if let Some(sign) = gap.number().sign() {
            return Ok(signs.admit(sign.into()));
        }
        let gap = self.fact(gap)?;
        self.prover.holds(signs, &gap)
    }

    fn extent(&mut self, value: &Value<A>) -> Result<Option<Extent>, Fault> {
        Pass::extent(self.prover.pass, value.number()).map(Some)
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Value<A>) -> Result<A::Int, Fault> {
        let bound = self.fact(bound)?;
        self.prover.loop_bound(function, &bound)
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        let demand = self.prover.atoms.demand();
        let is_too_many = demand > SAMPLE_BYTES && demand as f64 > done * TOO_MANY_BYTES;
        if is_too_many && self.timing == Timing::WhileFew {
            self.timing = Timing::WhenWanted;
        }
        self.prover.advance(done)
    }
}
