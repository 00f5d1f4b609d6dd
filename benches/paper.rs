//! Criterion benchmarks of the paper's problems and of Wolfram's root, warm.

use benches::{PAPER, evaluate, parse, wolfram_direct, wolfram_generic};
use criterion::Criterion;
use dyadic_ibig::Dyadic;
use ops::{AppRationals, Reals};
use real::Real;
use series::reference::Reference;

fn paper<R: Reals>(criterion: &mut Criterion, name: &str) {
    let mut group = criterion.benchmark_group(name);
    for problem in PAPER {
        let words = parse::<R>(problem.postfix).expect("the problems are well formed");
        for places in std::iter::once(problem.table_1).chain(problem.table_2) {
            let digits = || evaluate(&words).map(|value| value.to_decimal(places));
            group.bench_function(format!("{}/{places}", problem.name), |bencher| {
                bencher.iter(digits)
            });
        }
    }
}

fn problems<A: AppRationals>(criterion: &mut Criterion, name: &str) {
    paper::<Real<A>>(criterion, name);
}

fn wolfram<A: AppRationals>(criterion: &mut Criterion, name: &str) {
    criterion.bench_function(name, |bencher| bencher.iter(|| wolfram_generic::<A>(10_000)));
}

/// Runs each suite on a backend, under a name such as `dyadic_ibig_problems`.
macro_rules! suites {
    ($criterion:expr, $backend:ident = $dense:ty: $($suite:ident)*) => {
        paste::paste! {
            $($suite::<$dense>($criterion, stringify!([<$backend _ $suite>]));)*
        }
    };
}

fn main() {
    let criterion = &mut Criterion::default().sample_size(10).configure_from_args();
    suites!(criterion, dyadic_ibig = Dyadic: problems wolfram);
    suites!(criterion, plain_ibig = dyadic_ibig::plain::Dyadic: problems wolfram);
    suites!(criterion, dyadic_malachite = dyadic_malachite::Dyadic: problems wolfram);
    suites!(criterion, rational_num = rational_num::Rational: problems wolfram);
    paper::<Reference<Dyadic>>(criterion, "reference_problems");
    criterion.bench_function("direct_wolfram", |bencher| bencher.iter(|| wolfram_direct(10_000)));
    criterion.final_summary();
}
