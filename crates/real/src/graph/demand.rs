//! Running a program of which some steps may not be needed: a branch that is not chosen, or what
//! an empty loop captured.
//!
//! A step that fails leaves its fault in place of a value. That matters only if something needs it.

use ops::AppRationals;
use rustc_hash::FxHashMap;

use super::frame::{Frame, Runner, value};
use super::program::Step;
use super::{Loop, Op, Program, Semantics};
use crate::fault::{Fault, Outcome};

/// The results so far, each kept until its last user is done.
struct Results<V> {
    slots: Vec<Option<Box<Outcome<V>>>>,
    users: Vec<u32>,
    /// All the results of a step that has several. Its slot holds the first.
    several: FxHashMap<u32, Vec<V>>,
}

/// What a step does next.
enum Next<V> {
    /// It waits for the step with this index.
    Wait(u32),
    /// It has all its operands.
    Apply,
    /// It has an outcome without them.
    Settled(Outcome<V>),
}

impl<V> Results<V> {
    fn get(&self, step: u32) -> Option<&Outcome<V>> {
        self.slots[step as usize].as_deref()
    }

    fn store<A: AppRationals>(&mut self, index: u32, step: &Step<A>, outcome: Outcome<V>) {
        for operand in &step.operands {
            self.users[operand.place as usize] -= 1;
            if self.users[operand.place as usize] == 0 {
                self.slots[operand.place as usize] = None;
                if matches!(step.op, Op::Part(_)) {
                    self.several.remove(&operand.place);
                }
            }
        }
        self.slots[index as usize] = Some(Box::new(outcome));
    }
}

impl<S> Runner<'_, S> {
    /// Works down from the outputs, from a list, and leaves them in the first registers.
    #[inline(never)]
    pub(super) fn on_demand<A: AppRationals>(
        &mut self,
        program: &Program<A>,
        registers: &mut [Option<Outcome<S::Value>>],
        inputs: &[&Outcome<S::Value>],
        frame: Frame,
        observe: &mut dyn FnMut(usize, &[S::Value]),
    ) -> Result<(), Fault>
    where
        S: Semantics<A>,
    {
        let steps = &program.steps;
        let mut results = Results {
            slots: steps.iter().map(|_| None).collect(),
            users: steps.iter().map(|step| step.target).collect(),
            several: FxHashMap::default(),
        };
        let (unit, mut frame) = (frame.width / program.weight, Frame { width: 0.0, ..frame });
        // Each waiting step, with how many of its operands it has seen.
        let (mut waiting, mut left) = (Vec::<(u32, usize)>::new(), steps.len());
        for output in &program.outputs {
            waiting.extend(results.get(output.step).is_none().then_some((output.step, 0)));
            while let Some((index, seen)) = waiting.last_mut() {
                let (index, step) = (*index, &steps[*index as usize]);
                let outcome = match self.next(step, seen, &results, frame) {
                    Ok(Next::Wait(operand)) => {
                        waiting.push((operand, 0));
                        continue;
                    }
                    Ok(Next::Apply) => {
                        let width = unit * f64::from(step.cost);
                        frame = Frame { start: frame.start + frame.width, width, ..frame };
                        let operand = |at: usize| {
                            results.get(step.operands[at].place).expect("an operand is ready")
                        };
                        match &step.op {
                            Op::Apply(function) if step.op.has_several_results() => {
                                let operands =
                                    Vec::from_iter((0..step.operands.len()).map(operand));
                                self.semantics.advance(frame.start)?;
                                let all = self.semantics.apply_all(function, &operands);
                                let all =
                                    all.map_err(|fault| fault.without_extent().blaming(step.tag));
                                all.map(|all| {
                                    results.several.entry(index).or_insert(all)[0].clone()
                                })
                            }
                            _ => self.step(step, operand, inputs, frame),
                        }
                    }
                    Ok(Next::Settled(outcome)) => outcome,
                    Err(fault) => Err(fault.blaming(step.tag)),
                };
                match &outcome {
                    Ok(value) => {
                        (self.done, left) = (self.done + 1, left - 1);
                        let all = results.several.get(&index);
                        observe(
                            index as usize,
                            all.map_or(std::slice::from_ref(value), Vec::as_slice),
                        );
                    }
                    Err(fault) if fault.is_stop() => return Err(fault.clone()),
                    Err(_) => {}
                }
                results.store(index, step, outcome);
                waiting.pop();
            }
            let outcome = results.get(output.step).cloned();
            if let Some(Err(fault)) = outcome {
                self.left += left as f64;
                return Err(fault);
            }
            registers[output.place as usize] = outcome;
        }
        Ok(())
    }

    /// Goes on through a step's operands. An error is the step's own.
    fn next<A: AppRationals>(
        &mut self,
        step: &Step<A>,
        seen: &mut usize,
        results: &Results<S::Value>,
        frame: Frame,
    ) -> Result<Next<S::Value>, Fault>
    where
        S: Semantics<A>,
    {
        let (place, count) = (|at: usize| step.operands[at].place, step.operands.len());
        if let Op::Part(index) = step.op {
            let Some(whole) = results.get(place(0)) else { return Ok(Next::Wait(place(0))) };
            return value(whole)
                .map(|_| Next::Settled(Ok(results.several[&place(0)][index].clone())));
        }
        let required = step.op.required(count);
        // Of two operands the compiler put the taller first, so that a chain keeps few values.
        let backward = count == 2 && required == 2 && place(1) < place(0);
        while *seen < count {
            if *seen == required {
                let own = |at: usize| value(results.get(place(at)).expect("it has been seen"));
                match &step.op {
                    Op::Select(signs) => {
                        if let Some(holds) = self.semantics.holds(*signs, own(0)?)? {
                            let chosen = place(if holds { 1 } else { 2 });
                            let Some(outcome) = results.get(chosen) else {
                                return Ok(Next::Wait(chosen));
                            };
                            return Ok(Next::Settled(Ok(value(outcome)?.clone())));
                        }
                    }
                    Op::Apply(function) => {
                        if let Some(&Loop { kind, .. }) = function.downcast::<Loop<A>>()
                            && self.range(kind, [own(0)?, own(1)?], frame)?.1 == 0
                        {
                            return Ok(Next::Settled(self.start(kind, own(0)?)));
                        }
                    }
                    _ => {}
                }
            }
            let operand = place(if backward { 1 - *seen } else { *seen });
            match results.get(operand) {
                None => return Ok(Next::Wait(operand)),
                // Arithmetic may yet make up for an operand that is too large.
                Some(Err(fault)) if fault.extent().is_some() && step.op.takes_extents() => {}
                Some(Err(fault)) if *seen < required => {
                    return Ok(Next::Settled(Err(fault.clone().without_extent())));
                }
                Some(_) => {}
            }
            *seen += 1;
        }
        Ok(Next::Apply)
    }
}
