use dyadic_ibig::Dyadic;

use super::*;

#[test]
fn a_poor_guess_still_gives_a_true_node_and_weight() {
    let cx = Context::default();
    let int = Ball::<Dyadic>::from;
    let root = |x: Ball<Dyadic>| series::sqrt(&cx, &x, 300).unwrap();
    // The greatest nodes of the rules of degree 2 and 4, and their weights.
    let inner = root(int(6).div(&int(5), 300)) << 1;
    let rows = [
        (2, root(int(1).div(&int(3), 300)), int(1)),
        (
            4,
            root(int(3).add(&inner, 300).div(&int(7), 300)),
            int(18).sub(&root(int(30)), 300).div(&int(36), 300),
        ),
    ];
    for (degree, node, weight) in rows {
        for bits in 2..60 {
            let guess = node.rounded(bits).center();
            let pair = Legendre::new(&cx, degree).unwrap().prove(&cx, &guess, 200).unwrap();
            assert!(pair.0.overlaps(&node) && pair.1.overlaps(&weight), "{degree}, {bits}");
            assert!(bits < 20 || pair.1.accuracy() > 2 * bits - 24);
        }
    }
}
