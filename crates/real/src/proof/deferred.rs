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

use ops::AppRationals;
use smallvec::SmallVec;

use super::atom::ROOM;
use super::operation::Operation;
use super::{Fact, Prover};
use crate::fault::{Fault, Outcome};
use crate::function::{FunctionRef, Given};
use crate::graph::Semantics;
use crate::pass::{Arithmetic, Number, Pass};
use crate::sets::Signs;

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
    Waiting(Operation<A>, SmallVec<[Value<A>; 2]>),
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
            State::Waiting(op, x) => self.with_form(op, &Vec::from_iter(x))?,
            State::Replayed(result) => result.clone(),
        };
        let fact = self.fact(&result)?.into_owned();
        note.state.replace(State::Replayed(result));
        Ok(Cow::Owned(fact))
    }

    fn operate(&mut self, op: &Operation<A>, x: &[&Value<A>]) -> Outcome<Value<A>> {
        self.met += 1;
        match self.without_form(op, x) {
            Some(value) => Ok(value),
            None => self.with_form(op, x),
        }
    }

    fn facts<'v>(&mut self, x: &[&'v Value<A>]) -> Result<Vec<Cow<'v, Fact<A>>>, Fault> {
        x.iter().map(|x| self.fact(x)).collect()
    }

    fn with_form(&mut self, op: &Operation<A>, operands: &[&Value<A>]) -> Outcome<Value<A>> {
        let facts = self.facts(operands)?;
        self.formed += 1;
        let before = self.prover.atoms.demand();
        let fact = self
            .prover
            .operate(op, &SmallVec::<[_; 2]>::from_iter(facts.iter().map(|fact| &**fact)))?;
        let chain = match fact.number {
            Number::Exact(_) => 0,
            Number::Ball(_) => Backlog::of(operands).chain + self.prover.atoms.demand() - before,
        };
        Ok(Value::Known(fact, chain))
    }

    /// The result of an operation without its form, unless that is wanted now.
    fn without_form(&mut self, op: &Operation<A>, operands: &[&Value<A>]) -> Option<Value<A>> {
        let numbers = SmallVec::<[_; 2]>::from_iter(operands.iter().map(|x| x.number()));
        // Forms are asked before a ball is taken to be inside an edge that it reaches.
        if self.timing != Timing::WhenWanted
            || !op.at_edges(self.prover.pass, &numbers).ok()?.is_empty()
        {
            return None;
        }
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
        Some(match op.on(self.prover.pass, &numbers).ok()? {
            Number::Exact(value) => Value::new(Fact::exact(value)),
            number => {
                let state = State::Waiting(op.clone(), operands.iter().copied().cloned().collect());
                let (backlog, state) = (backlog.into(), state.into());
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
        let State::Waiting(_, operands) = &*state else { return };
        operands.iter().for_each(|operand| self.drop_notes(operand, depth - 1));
        note.backlog.set(Backlog::of(&SmallVec::<[_; 2]>::from_iter(operands)));
    }
}

impl<A: AppRationals> Semantics<A> for Deferring<'_, '_, '_, A> {
    type Value = Value<A>;

    fn pass(&self) -> &Pass<'_> {
        self.prover.pass
    }

    fn literal(&mut self, number: Number<A>) -> Outcome<Value<A>> {
        Ok(Value::new(self.prover.opaque(number)))
    }

    fn number<'v>(&self, value: &'v Value<A>) -> Option<&'v Number<A>> {
        Some(value.number())
    }

    fn negate(&mut self, x: &Value<A>) -> Outcome<Value<A>> {
        self.operate(&Operation::Neg, &[x])
    }

    fn arithmetic(&mut self, op: Arithmetic, x: &Value<A>, y: &Value<A>) -> Outcome<Value<A>> {
        self.operate(&Operation::Arithmetic(op), &[x, y])
    }

    fn apply(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Outcome<Value<A>> {
        if function.about().habits.own.is_none() {
            return self.operate(&Operation::Apply(function.clone()), &values(operands)?);
        }
        let number = self.prover.pass.apply(function, &given(operands))?;
        self.literal(number)
    }

    fn apply_all(
        &mut self,
        function: &FunctionRef<A>,
        operands: &[&Outcome<Value<A>>],
    ) -> Result<Vec<Value<A>>, Fault> {
        let assumptions = self.prover.pass.assumptions();
        let numbers = self.prover.pass.apply_all(function, &given(operands))?.into_iter();
        if function.about().habits.own.is_some() || self.prover.pass.assumptions() != assumptions {
            return numbers.map(|number| self.literal(number)).collect();
        }
        let facts = self.facts(&values(operands)?)?;
        let facts = Vec::from_iter(facts.iter().map(|fact| &**fact));
        let result =
            |(index, number)| Value::new(self.prover.call_of(function, index, &facts, number));
        Ok(numbers.enumerate().map(result).collect())
    }

    fn holds(&mut self, signs: Signs, gap: &Value<A>) -> Result<Option<bool>, Fault> {
        if let Some(sign) = gap.number().sign() {
            return Ok(signs.admit(sign.into()));
        }
        let gap = self.fact(gap)?;
        gap.number.has_sign(signs, self.prover.signs(&gap)).map(Some)
    }

    fn loop_bound(&mut self, function: &'static str, bound: &Value<A>) -> Result<A::Int, Fault> {
        let bound = self.fact(bound)?;
        self.prover.pass.loop_bound(function, &bound.number)
    }

    fn advance(&mut self, done: f64) -> Result<(), Fault> {
        let demand = self.prover.atoms.demand();
        let is_too_many = demand > SAMPLE_BYTES && demand as f64 > done * TOO_MANY_BYTES;
        if is_too_many && self.timing == Timing::WhileFew {
            self.timing = Timing::WhenWanted;
        }
        self.prover.pass.advance(done)
    }
}

fn values<'v, V>(operands: &[&'v Outcome<V>]) -> Result<SmallVec<[&'v V; 2]>, Fault> {
    operands.iter().map(|operand| operand.as_ref().map_err(Fault::clone)).collect()
}

fn given<'v, A: AppRationals>(operands: &[&'v Outcome<Value<A>>]) -> Vec<Given<'v, A>> {
    operands.iter().map(|operand| operand.as_ref().map(Value::number)).collect()
}
