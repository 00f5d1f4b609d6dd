//! From a graph to a straight-line program, in which each node appears once.

use ops::AppRationals;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Op, Real};

/// Steps that read and write a few registers, each register being reused once its value is dead.
pub(crate) struct Program<A: AppRationals> {
    pub(super) steps: Vec<Step<A>>,
    pub(super) outputs: SmallVec<[Output; 4]>,
    pub(super) registers: usize,
    /// Whether some step may not be needed, or has several results. Only the outputs then have registers.
    pub(super) is_lazy: bool,
    /// The sum of the steps' weights.
    pub(super) weight: f64,
}

pub(super) struct Step<A: AppRationals> {
    pub op: Op<A>,
    pub cost: f32,
    pub tag: Option<u32>,
    pub operands: SmallVec<[Operand; 2]>,
    /// The register that it writes, or in a lazy program the number of its uses.
    pub target: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Output {
    pub step: u32,
    pub place: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Operand {
    /// The step that makes the value, until registers are assigned; then the register.
    pub place: u32,
    pub last_use: bool,
}

/// A program, and the nodes in it that are also held from outside its graph.
pub(crate) struct Compiled<'a, A: AppRationals> {
    pub program: Program<A>,
    /// Each with its step, in order.
    pub with_handles: Vec<(usize, &'a Real<A>)>,
}

/// A node with several handles, once it has its step.
struct Shared<'a, A: AppRationals> {
    node: &'a Real<A>,
    step: u32,
    uses: usize,
}

enum Task<'a, A: AppRationals> {
    Visit(&'a Real<A>),
    /// The operands are done, last first if the flag is set.
    Emit(&'a Real<A>, bool),
}

impl<A: AppRationals> Program<A> {
    /// Compiles the graph under `roots`, stopping at the nodes to which `input` gives an index.
    pub fn compile<'a>(
        roots: &'a [Real<A>],
        mut input: impl FnMut(&'a Real<A>) -> Option<usize>,
    ) -> Compiled<'a, A> {
        let mut steps: Vec<Step<A>> = Vec::with_capacity(16);
        let mut shared: FxHashMap<usize, Shared<A>> = FxHashMap::default();
        let mut tasks: Vec<Task<A>> = Vec::with_capacity(32);
        tasks.extend(roots.iter().rev().map(Task::Visit));
        let mut done: Vec<u32> = Vec::with_capacity(32);
        while let Some(task) = tasks.pop() {
            let (node, op, operands) = match task {
                Task::Visit(node) => {
                    if node.handles() > 1
                        && let Some(seen) = shared.get_mut(&node.address())
                    {
                        seen.uses += 1;
                        done.push(seen.step);
                        continue;
                    }
                    let index = if node.op().has_several_results() { None } else { input(node) };
                    let Some(index) = index else {
                        // The taller operand goes first, so that a chain keeps few values alive.
                        let backward = matches!(node.operands(), [a, b] if b.height() > a.height());
                        tasks.push(Task::Emit(node, backward));
                        match backward {
                            true => node.operands().iter().for_each(|x| tasks.push(Task::Visit(x))),
                            false => node
                                .operands()
                                .iter()
                                .rev()
                                .for_each(|x| tasks.push(Task::Visit(x))),
                        }
                        continue;
                    };
                    (node, Op::Input(index), SmallVec::new())
                }
                Task::Emit(node, backward) => {
                    let first = done.len() - node.operands().len();
                    let operand = |place: u32| Operand { place, last_use: false };
                    let operands = match done[first..] {
                        [] => SmallVec::new(),
                        [a] => SmallVec::from_slice(&[operand(a)]),
                        [a, b] => {
                            SmallVec::from_buf(if backward { [b, a] } else { [a, b] }.map(operand))
                        }
                        _ => done[first..].iter().copied().map(operand).collect(),
                    };
                    done.truncate(first);
                    (node, node.op().clone(), operands)
                }
            };
            let step = steps.len() as u32;
            // A node that the graph uses twice has two handles, whatever other threads do.
            if node.handles() > 1 {
                shared.insert(node.address(), Shared { node, step, uses: 1 });
            }
            steps.push(Step {
                cost: op.cost() as f32,
                op,
                tag: node.tag(),
                operands,
                target: u32::MAX,
            });
            done.push(step);
        }
        let is_held = |seen: &Shared<A>| {
            let step = &steps[seen.step as usize];
            seen.node.handles() > seen.uses
                && (!step.operands.is_empty() || step.op.has_several_results())
        };
        let mut with_handles: Vec<_> = shared
            .values()
            .filter(|seen| is_held(seen))
            .map(|seen| (seen.step as usize, seen.node))
            .collect();
        with_handles.sort_unstable_by_key(|&(step, _)| step);
        let may_skip = |step: &Step<A>| {
            let count = step.operands.len();
            matches!(step.op, Op::Part(_)) || step.op.required(count) < count
        };
        let finish = if steps.iter().any(may_skip) { Self::lazy } else { Self::with_registers };
        Compiled { program: finish(steps, &done), with_handles }
    }

    /// Counts the uses of each step.
    fn lazy(mut steps: Vec<Step<A>>, outputs: &[u32]) -> Self {
        let mut uses = vec![0; steps.len()];
        let operands = steps.iter().flat_map(|step| &step.operands).map(|operand| &operand.place);
        operands.chain(outputs).for_each(|&step| uses[step as usize] += 1);
        steps.iter_mut().zip(uses).for_each(|(step, uses)| step.target = uses);
        let weight = steps.iter().map(|step| f64::from(step.cost)).sum();
        let (registers, outputs) = (outputs.len(), outputs.iter().zip(0..));
        let outputs = outputs.map(|(&step, place)| Output { step, place }).collect();
        Self { steps, outputs, registers, is_lazy: true, weight }
    }

    /// Walks back from the outputs: a value takes a register at its last use, and frees it where
    /// it is made.
    fn with_registers(mut steps: Vec<Step<A>>, outputs: &[u32]) -> Self {
        let (mut registers, mut free) = (0_u32, SmallVec::<[u32; 16]>::new());
        let mut assign = |step: &mut Step<A>, free: &mut SmallVec<[u32; 16]>| {
            let last_use = step.target == u32::MAX;
            if last_use {
                step.target = free.pop().unwrap_or_else(|| {
                    registers += 1;
                    registers - 1
                });
            }
            Operand { place: step.target, last_use }
        };
        let outputs = outputs
            .iter()
            .map(|&step| Output { step, place: assign(&mut steps[step as usize], &mut free).place })
            .collect();
        let mut remaining = steps.as_mut_slice();
        while let Some((step, earlier)) = remaining.split_last_mut() {
            free.push(step.target);
            for operand in &mut step.operands {
                *operand = assign(&mut earlier[operand.place as usize], &mut free);
            }
            remaining = earlier;
        }
        let weight = steps.iter().map(|step| f64::from(step.cost)).sum();
        Self { steps, outputs, registers: registers as usize, is_lazy: false, weight }
    }
}
