//! Criterion benchmarks of the paper's problems and of Wolfram's root, warm.

use benches::{PAPER, evaluate, parse, wolfram_direct, wolfram_generic};
use criterion::Criterion;
use dyadic_ibig::Dyadic;
use ops::Reals;
use real::Real;
use series::reference::Reference;

fn problems<R: Reals>(criterion: &mut Criterion, engine: &str) {
    let mut group = criterion.benchmark_group(engine);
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

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    problems::<Real<Dyadic>>(&mut criterion, "dyadic-ibig");
    problems::<Real<dyadic_malachite::Dyadic>>(&mut criterion, "dyadic-malachite");
    problems::<Real<rational_num::Rational>>(&mut criterion, "rational-num");
    problems::<Reference<Dyadic>>(&mut criterion, "reference");
    criterion.bench_function("wolfram/traits", |bencher| {
        bencher.iter(|| wolfram_generic::<Dyadic>(10_000))
    });
    criterion.bench_function("wolfram/direct", |bencher| bencher.iter(|| wolfram_direct(10_000)));
    criterion.final_summary();
}
