//! Deep graphs, shared graphs and shared values.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::thread;

use dyadic_ibig::Dyadic;
use exact_real::{About, Fault, Format, Function, FunctionRef, Operands, Pass};
use metric::Ball;

use super::*;

#[test]
fn a_million_operations_fit_a_small_stack() {
    let job = || {
        let root = int(2).sqrt();
        let chain = (0..500_000)
            .fold(root.clone(), |x, k| if k % 2 == 0 { -(x + &root) } else { -(&root + x) });
        assert_eq!(format!("{chain:.20}"), "1.41421356237309504880");
        assert!(format!("{chain:?}").len() < 200);
        assert_eq!(chain.compare(&root).map(|order| order.is_eq()), Ok(true));
    };
    thread::Builder::new().stack_size(256 << 10).spawn(job).unwrap().join().unwrap();
}

#[test]
fn a_shared_node_is_evaluated_once() {
    let doubled = (0..200).fold(Real::pi(), |x, _| &x + &x);
    assert_eq!(format!("{:.20}", doubled / int(2).pow(200)), "3.14159265358979323846");
}

#[test]
fn repeated_functions_at_high_precision_keep_their_own_values() {
    let (x, y) = (|| int(2).sqrt(), || int(3).sqrt());
    let parts =
        || [x().sin(), y().cos(), x().cos(), x().exp(), y().sin(), x().sin(), y().exp(), x().cos()];
    let weighted =
        |parts: [Real; 8]| parts.iter().zip(1..).map(|(part, weight)| part * weight).sum::<Real>();
    let apart = parts().map(|part| Real::from_dense(&part.approximate(-10_100).unwrap()));
    assert_eq!(format!("{:.3000}", weighted(parts())), format!("{:.3000}", weighted(apart)));
}

#[test]
fn a_chaotic_loop_in_rust_matches_the_built_in_one() {
    let step = |x: &Real| Real::ratio(15, 4) * x * (1 - x);
    let unrolled = (0..10_000).fold(Real::ratio(1, 2), |x, _| step(&x));
    for x in [unrolled, Real::ratio(1, 2).iterate(10_000, step)] {
        assert_eq!(format!("{x:.30}"), "0.824204800756534181402818898162");
    }
}

/// Passes its operand on, and counts how often.
struct Counter(Arc<AtomicU32>);

impl Function<Dyadic> for Counter {
    fn about(&self) -> &About {
        &const { About::new("counter(x)") }
    }

    fn enclose(
        &self,
        _: &mut Pass<'_>,
        operands: &Operands<Dyadic>,
    ) -> Result<Ball<Dyadic>, Fault> {
        self.0.fetch_add(1, Relaxed);
        Ok(operands[0].clone())
    }
}

#[test]
fn a_held_value_keeps_its_best_ball() {
    let count = Arc::new(AtomicU32::new(0));
    let held = FunctionRef::new(Counter(Arc::clone(&count))).apply([Real::pi()]);
    // One cheap pass, and one in full.
    assert!(held.exp().digits(Format::places(5000)).is_ok());
    assert_eq!(count.load(Relaxed), 2);
    assert!(held.atan().digits(Format::places(3000)).is_ok() && held.ln().sign().is_ok());
    assert_eq!(count.load(Relaxed), 2);
}

#[test]
fn threads_share_one_value() {
    let build = || (Real::pi().sqrt() + Real::e().ln().atan()).exp();
    let down = |x: &Real, places: usize| {
        x.digits(Format::places(places).rounding(exact_real::Rounding::Down)).unwrap().to_string()
    };
    let (shared, expected) = (build(), down(&build(), 30_000));
    thread::scope(|scope| {
        for thread in 0..8 {
            let (shared, expected) = (&shared, &expected);
            scope.spawn(move || {
                for round in 0..8 {
                    let places = 1 + (thread * 7919 + round * 104_729) % (30_000 >> round);
                    assert!(
                        expected.starts_with(&down(&(shared * 1), places))
                            && expected.starts_with(&down(shared, places))
                    );
                }
            });
        }
    });
}
