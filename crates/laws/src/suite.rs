//! Drawing elements and running laws on them.

use std::any::{Any, type_name};
use std::collections::HashSet;
use std::fmt::Debug;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

use crate::effort::config;
use crate::{Outcome, Report};

/// A value that a law can be run on and a counterexample can show.
pub trait Element: Clone + Debug + 'static {}

impl<T: Clone + Debug + 'static> Element for T {}

/// A resolution so far below `2^k` that it stands in for "all" or "some" resolutions: the gap
/// survives products of two elements, and factors up to `2^100`.
pub fn finer(k: i64) -> i64 {
    2 * k.min(0) - 128
}

/// Where the elements of a type come from.
#[derive(Clone)]
pub struct Carrier<T> {
    elements: BoxedStrategy<T>,
    twin: fn(&T) -> T,
    cases: u32,
}

impl<T: Element> Carrier<T> {
    /// Draws from `elements`, 128 cases a law.
    pub fn new(elements: impl Strategy<Value = T> + 'static) -> Self {
        Self { elements: elements.boxed(), twin: T::clone, cases: 128 }
    }

    /// Sets how to get an equal element in another representation, for the laws that say that an
    /// operation respects equality. The default is a clone.
    pub fn with_twin(self, twin: fn(&T) -> T) -> Self {
        Self { twin, ..self }
    }

    /// Sets the number of cases a law. Cases that miss a law's premise do not count.
    pub fn with_cases(self, cases: u32) -> Self {
        Self { cases: cases.max(1), ..self }
    }

    /// The strategy that draws one element.
    pub fn elements(&self) -> BoxedStrategy<T> {
        self.elements.clone()
    }
}

/// Runs `suite` on `carrier`.
pub fn check<T: Element>(carrier: Carrier<T>, suite: impl FnOnce(&mut Suite<T>)) -> Report {
    let mut on =
        Suite { carrier, class: "Law".into(), visited: HashSet::new(), report: Report::default() };
    suite(&mut on);
    on.report
}

/// A run of laws on one carrier.
pub struct Suite<T> {
    carrier: Carrier<T>,
    class: String,
    visited: HashSet<String>,
    report: Report,
}

impl<T: Element> Suite<T> {
    /// Runs `laws` under the name of a class, unless they ran already by another path through the
    /// hierarchy.
    pub fn class(&mut self, name: &str, laws: impl FnOnce(&mut Self)) {
        if self.visited.insert(name.into()) {
            let outer = std::mem::replace(&mut self.class, name.into());
            laws(self);
            self.class = outer;
        }
    }

    /// Like [`class`](Self::class), for a class with a parameter `P`: an operation or a map.
    pub fn class_of<P>(&mut self, name: &str, laws: impl FnOnce(&mut Self)) {
        self.class(&format!("{name}<{}>", without_paths(type_name::<P>())), laws);
    }

    /// The strategy that draws one element.
    pub fn elements(&self) -> BoxedStrategy<T> {
        self.carrier.elements()
    }

    /// The carrier's [twin](Carrier::with_twin).
    pub fn twin(&self) -> fn(&T) -> T {
        self.carrier.twin
    }

    /// Checks a law of `N` elements and a resolution.
    ///
    /// The law returns whether it holds, or `None` if its premise does not, so an implication reads
    /// `premise.then(|| conclusion)`. A law whose premise is hardly ever met fails.
    pub fn law<const N: usize, V: Into<Option<bool>>>(
        &mut self,
        name: &str,
        law: impl Fn([T; N], i64) -> V,
    ) {
        self.run_typed(name, None, &|elements, _, k| law(elements, k).into());
    }

    /// Checks a law that also takes a value from `extra`.
    pub fn law_with<const N: usize, E: Element, V: Into<Option<bool>>>(
        &mut self,
        name: &str,
        extra: &BoxedStrategy<E>,
        law: impl Fn([T; N], E, i64) -> V,
    ) {
        let law = |elements, extra: &Value, k| law(elements, unerased(extra), k).into();
        self.run_typed(name, Some(erased(extra)), &law);
    }

    #[inline(never)]
    fn run_typed<const N: usize>(
        &mut self,
        name: &str,
        extra: Option<BoxedStrategy<Value>>,
        law: TypedLaw<'_, T, N>,
    ) {
        let twin = self.twin();
        self.run(name, N, extra.unwrap_or_else(nothing), &|case| {
            law(std::array::from_fn(|index| case.element(index, twin)), &case.extra, case.k)
        });
    }

    fn run(&mut self, name: &str, arity: usize, extra: BoxedStrategy<Value>, law: Law<'_>) {
        let name = format!("{}: {name}", self.class);
        let cases = draw_cases(erased(&self.carrier.elements), arity, extra);
        let failure = falsify(&name, self.carrier.cases, &cases, law);
        self.report.outcomes.push(Outcome { name, failure });
    }
}

// Inputs lose their types on the way through proptest, so that its machinery is compiled once
// instead of once for each law of each instance.

trait Input: Any + Debug {}

impl<T: Any + Debug> Input for T {}

type Value = Rc<dyn Input>;
type TypedLaw<'a, T, const N: usize> = &'a dyn Fn([T; N], &Value, i64) -> Option<bool>;
type Law<'a> = &'a dyn Fn(&Case) -> Option<bool>;

fn erased<T: Element>(strategy: &BoxedStrategy<T>) -> BoxedStrategy<Value> {
    strategy.clone().prop_map(|value| Rc::new(value) as Value).boxed()
}

fn nothing() -> BoxedStrategy<Value> {
    erased(&Just(()).boxed())
}

fn unerased<T: Element>(value: &Value) -> T {
    (&**value as &dyn Any).downcast_ref::<T>().expect("a value keeps its type").clone()
}

#[derive(Clone, Debug)]
enum Draw {
    Fresh(Value),
    /// Independent elements would never meet a premise such as `x = y`.
    TwinOfPrevious,
}

#[derive(Debug)]
struct Case {
    elements: Vec<Draw>,
    extra: Value,
    k: i64,
}

impl Case {
    fn element<T: Element>(&self, index: usize, twin: fn(&T) -> T) -> T {
        match &self.elements[index] {
            Draw::Fresh(value) => unerased(value),
            Draw::TwinOfPrevious => twin(&self.element(index - 1, twin)),
        }
    }
}

fn draw_cases(
    element: BoxedStrategy<Value>,
    arity: usize,
    extra: BoxedStrategy<Value>,
) -> BoxedStrategy<Case> {
    let fresh = element.prop_map(Draw::Fresh).boxed();
    let later = prop_oneof![3 => fresh.clone(), 1 => Just(Draw::TwinOfPrevious)].boxed();
    let elements: Vec<_> =
        (0..arity).map(|index| if index == 0 { fresh.clone() } else { later.clone() }).collect();
    let resolution = prop_oneof![7 => -64..=4_i64, 1 => -300..-64_i64];
    (elements, extra, resolution)
        .prop_map(|(elements, extra, k)| Case { elements, extra, k })
        .boxed()
}

/// Looks for a counterexample. The seed comes from the law's name, so a failure repeats.
fn falsify(name: &str, count: u32, cases: &BoxedStrategy<Case>, law: Law<'_>) -> Option<String> {
    let usual = config(count);
    let seed = name.bytes().fold(0_u64, |hash, byte| hash.wrapping_mul(257) ^ u64::from(byte));
    let mut runner = TestRunner::new(Config {
        max_global_rejects: usual.cases.saturating_mul(200),
        max_shrink_iters: 512,
        rng_seed: RngSeed::Fixed(seed),
        ..usual
    });
    let outcome = runner.run(cases, |case| match law(&case) {
        Some(true) => Ok(()),
        Some(false) => Err(TestCaseError::fail("false")),
        None => Err(TestCaseError::reject("premise")),
    });
    outcome.err().map(|error| match error {
        TestError::Fail(why, case) => format!("{why} at {case:?}"),
        TestError::Abort(why) => format!("too few cases meet its premise ({why})"),
    })
}

/// `Map<Integer>` for `a::Map<b::c::Integer>`.
fn without_paths(name: &str) -> String {
    name.split_inclusive(['<', ' ', '(']).filter_map(|part| part.rsplit("::").next()).collect()
}
