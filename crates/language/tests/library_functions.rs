//! The library's functions in the language: the built-in ones, and a program's own.

use exact_language::{ErrorKind, Reply};
use exact_reals::Real;
use exact_reals::backend::Selected;
use exact_reals::function::{About, Function, FunctionRef};

type Session = exact_language::Session<Selected>;

#[track_caller]
fn printed(session: &mut Session, text: &str) -> String {
    let replies = session.run(text).unwrap();
    Vec::from_iter(replies.iter().filter_map(Reply::text)).join(" ")
}

/// Seven more than the sum of its operands.
struct Total(About);

impl Function<Selected> for Total {
    fn about(&self) -> &About {
        &self.0
    }

    fn definition(&self, x: &[Real]) -> Option<Real> {
        Some(x.iter().fold(Real::from(7), |sum, x| sum + x))
    }
}

fn total(about: About) -> FunctionRef {
    FunctionRef::new(Total(about))
}

#[test]
fn each_function_of_the_list_is_a_name_with_its_help() {
    let topics = Session::new().topics();
    let names = topics.iter().filter(|topic| topic.section == "Names");
    for (function, topic) in FunctionRef::built_in().zip(names) {
        let about = function.about();
        assert_eq!(topic.usage.split('(').next(), Some(about.name()));
        if !topic.usage.contains('[') {
            assert_eq!((topic.usage, Some(topic.about)), (about.usage(), about.summary()));
        }
    }
}

#[test]
fn no_name_is_reserved_but_those_of_the_first_release() {
    let first = "pi e tau sqrt cbrt root exp expm1 ln log log1p log2 log10 sin cos tan asin acos \
                 atan atan2 sinh cosh tanh asinh acosh atanh abs min max hypot floor ceil round \
                 trunc frac sign";
    for name in FunctionRef::built_in().map(|function| function.about().name()) {
        if first.split(' ').any(|old| old == name) {
            assert!(Session::new().run(&format!("{name} = 5")).is_err(), "{name}");
        } else {
            let script = format!("{name} = 5; 2*{name}; {name}(t) = t + 1; {name}(2)");
            assert_eq!(printed(&mut Session::new(), &script), "10 3", "{name}");
        }
    }
}

#[test]
fn an_added_function_is_written_as_its_usage_says() {
    let mut session = Session::new();
    for usage in ["seven", "none()", "two(a, b)", "many(a, b, ...)"] {
        session.add_function(total(About::new(usage))).unwrap();
    }
    assert_eq!(printed(&mut session, "2seven; none(); two(1, 2); many(1, 2, 3)"), "14 7 10 20");
    assert_eq!(session.run("two(1)").unwrap_err().help(), Some("write two(a, b)"));
    let completed = |start: &str| session.completer().complete(start).1[0].replacement.clone();
    assert_eq!([completed("sev"), completed("tw")], ["seven", "two("]);
}

#[test]
fn an_added_function_brings_its_help_and_may_replace_a_newer_name() {
    let mut session = Session::new();
    session.add_function(total(About::new("cot(x)").help("x + 7.", "cot(1)"))).unwrap();
    assert_eq!(
        printed(&mut session, "cot(1); help cot"),
        "8 cot(x)\n  x + 7.\n  Example: cot(1)\n"
    );
}

#[test]
fn a_function_that_no_name_can_stand_for_is_refused() {
    let pair = About::new("pair(x)").with_results(2);
    for about in [About::new("sin(x)"), About::new("a b(x)"), About::new(""), pair] {
        assert_eq!(Session::new().add_function(total(about)).unwrap_err().kind(), ErrorKind::Usage);
    }
}
