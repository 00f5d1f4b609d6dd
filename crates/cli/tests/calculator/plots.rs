//! What is drawn, read back from the SVG.

use crate::exact;

/// An upright stroke, in the units of the function.
#[derive(Debug)]
struct Stroke {
    x: f64,
    low: f64,
    high: f64,
}

/// The strokes of a class, for `x` and `y` both from -4 to 4.
fn strokes(function: &str, class: &str) -> Vec<Stroke> {
    let run = exact(&["--plot", "-4..4", "--y-range", "-4..4", "--svg", "-", function]);
    let document = roxmltree::Document::parse(&run.out).expect(&run.err);
    let path = document.descendants().find(|node| node.attribute("class") == Some(class)).unwrap();
    let stroke = |text: &str| {
        let numbers: Vec<f64> = text.split([' ', 'v']).map(|n| n.parse().unwrap()).collect();
        let (high, height) = (4.0 - numbers[1] / 55.0, numbers[2] / 55.0);
        Stroke { x: numbers[0] / 90.0 - 4.0, low: high - height, high }
    };
    path.attribute("d").unwrap().split('M').skip(1).map(stroke).collect()
}

#[test]
fn a_smooth_curve_is_where_it_should_be() {
    let curve = strokes("3sin(x)", "curve");
    assert_eq!(curve.len(), 1440);
    for Stroke { x, low, high } in curve {
        assert!([low, high].iter().all(|y| (y - 3.0 * x.sin()).abs() < 0.015), "{x}");
    }
}

#[test]
fn no_spike_is_missed() {
    let spike = |width| format!("3exp(-((x - 1/7)/{width})^2)");
    let is_spike = |stroke: &Stroke| (stroke.x - 1.0 / 7.0).abs() < 0.01 && stroke.high > 2.98;
    assert!(strokes(&spike("1e-9"), "curve").iter().any(is_spike));
    let marked = ["faint", "unbounded"].map(|class| strokes(&spike("1e-40"), class));
    assert!(marked.iter().flatten().any(is_spike));
    assert!(strokes("1 + 2exp(-1e16*x^2)", "curve").iter().any(|stroke| stroke.high > 2.98));
    let chosen_view = exact(&["--plot", "-4..4", &format!("100*{}", spike("1e-9"))]);
    assert!(chosen_view.out.contains("300 ┤"), "{}", chosen_view.out);
}

#[test]
fn a_steep_pole_does_not_set_the_scale() {
    let picture = exact(&["--plot", "-1..1", "exp(1/x)"]).out;
    assert!(picture.contains("1000 ┤") && picture.contains("a pole"), "{picture}");
}

#[test]
fn no_pole_or_jump_is_bridged() {
    for function in ["1/(x - 1/7)", "tan(x - 1/7 + pi/2)", "1e-3/(x - 1/7)", "2sign(x - 1/7)"] {
        let is_bridge = |s: &Stroke| (s.x - 1.0 / 7.0).abs() < 0.1 && s.low < -1.0 && s.high > 1.0;
        assert!(!strokes(function, "curve").iter().any(is_bridge), "{function}");
    }
    let marked = strokes("1/(x - 1/7)", "unbounded");
    assert!(marked.len() == 1 && (marked[0].x - 1.0 / 7.0).abs() < 0.01, "{marked:?}");
}

#[test]
fn nothing_is_drawn_outside_the_domain() {
    let curve = strokes("sqrt(4 - x^2)", "curve");
    assert!(curve.len() >= 720 && curve.iter().all(|stroke| stroke.x.abs() < 2.01));
    exact(&["--plot", "1..2", "sqrt(-x)"]).fails(1, "sqrt");
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    exact(&["--plot", "2..1", "x"]).fails(2, "below its end");
    exact(&["--plot", "1", "x"]).fails(2, "interval");
    exact(&["--plot", "0..y", "x"]).fails(2, "unknown name `y`");
    exact(&["--plot", "0..1", "x < 1"]).fails(2, "comparison");
    exact(&["--plot", "0..1", "--svg", "-", "x; 2x"]).fails(2, "one plot");
}

#[test]
fn the_title_stays_text() {
    let run = exact(&["--plot", "0..1 # <b>&\u{1}", "--svg", "-", "x"]);
    let document = roxmltree::Document::parse(&run.out).unwrap();
    let title = document.descendants().find(|node| node.has_tag_name("title")).unwrap();
    assert_eq!(title.text(), Some("x for x from 0 to 1 # <b>& "));
}
