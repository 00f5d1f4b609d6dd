//! The language inside a program. The calculator's tests cover the grammar and the output.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread;

use exact_language::{
    Completer, Error, ErrorKind, Line, Medium, Reply, Settings, Shape, Statement, Stream, Value,
    evaluate,
};
use real::Limits;

type Dense = dyadic_ibig::Dyadic;
type Real = real::Real<Dense>;
type Session = exact_language::Session<Dense>;

#[track_caller]
fn printed(session: &mut Session, text: &str) -> String {
    let replies = session.run(text).unwrap();
    Vec::from_iter(replies.iter().filter_map(Reply::text)).join(" ")
}

fn blamed(error: &Error) -> Vec<&str> {
    error.places().iter().map(|place| place.text()).collect()
}

fn stream(session: &mut Session, text: &str) -> Box<Stream> {
    session.settings_mut().shape = Shape::Stream;
    let Some(Reply::Stream(stream)) = session.run(text).unwrap().pop() else { panic!("{text}") };
    session.settings_mut().shape = Shape::Digits;
    stream
}

#[test]
fn a_session_and_all_that_it_gives_go_to_other_threads() {
    fn shared<T: Send + Sync>(value: T) -> T {
        value
    }
    let _ = shared::<Option<(Reply, Error, Statement, Completer, Settings, Value<Dense>)>>(None);
    let mut session = shared(Session::new());
    session.run("f(t) = t^2").unwrap();
    assert_eq!(thread::spawn(move || printed(&mut session, "f(12)")).join().unwrap(), "144");
}

#[test]
fn bound_names_act_like_defined_ones() {
    let mut session = Session::new();
    let shift = Real::from(10);
    session.bind("gcd", Real::ratio(1, 2)).unwrap();
    session.bind_function("up", 1, move |x| &x[0] + &shift).unwrap();
    session.bind_function("not", 0, |_| Real::from(7)).unwrap();
    assert_eq!(printed(&mut session, "up(4gcd); up 1; 2not(); sum(up(k), k, 1, 2)"), "12 11 14 23");
    assert_eq!(printed(&mut session, "digits 3; solve(up(x) = gcd, x, -20, 0)"), "-9.500");
    session.run("up(t) = up(t) + 1").unwrap();
    assert_eq!(printed(&mut session, "up(0)"), "11.000");
    assert!(printed(&mut session, "list").starts_with("gcd  # given by the program\n"));
}

#[test]
fn a_bound_function_has_its_arguments_counted_and_its_errors_placed() {
    let mut session = Session::new();
    session.bind_function("over", 2, |x| &x[0] / &x[1]).unwrap();
    assert_eq!(session.run("over(1)").unwrap_err().to_string(), "`over` takes 2 arguments, not 1");
    assert_eq!(blamed(&session.run("1 + over(1, 0)").unwrap_err()), ["over(1, 0)"]);
    assert_eq!(session.run("ovre(1, 2)").unwrap_err().help(), Some("did you mean `over`?"));
    assert_eq!(session.completer().complete("ov").1[0].replacement, "over(");
}

#[test]
fn only_a_free_name_can_be_bound() {
    let mut session = Session::new();
    for name in ["", " x", "x y", "x;", "x#", "2x", "f(t)", "x\n", "sin", "π"] {
        assert_eq!(session.bind(name, 1).unwrap_err().kind(), ErrorKind::Usage, "{name:?}");
    }
    session.bind("α₁", 2).unwrap();
    assert_eq!(printed(&mut session, "3α₁"), "6");
}

#[test]
fn a_value_from_another_session_blames_no_text_of_this_one() {
    let mut session = Session::new();
    session.bind("x", evaluate::<Dense>("1/0").unwrap()).unwrap();
    let error = session.run("sqrt(2) + x").unwrap_err();
    assert_eq!((error.kind(), blamed(&error)), (ErrorKind::Undefined, vec![]));
}

#[test]
fn evaluation_needs_a_last_value_and_computes_none() {
    let mut session = Session::new();
    for text in ["", "# nothing", "x = 1", "1; x = 1"] {
        assert_eq!(session.evaluate(text).unwrap_err().kind(), ErrorKind::Usage, "{text}");
    }
    assert_eq!(session.evaluate("digits 3").unwrap_err().kind(), ErrorKind::Syntax);
    assert!(session.evaluate("1/0").unwrap().into_real().unwrap().sign().is_err());
    let value = session.evaluate("x + 1\nans*3").unwrap().into_real().unwrap();
    assert_eq!(value.to_string(), "6");
}

#[test]
fn an_error_leaves_the_session_as_it_was() {
    let (mut session, cancel) = (Session::new(), Arc::new(AtomicBool::new(false)));
    session.settings_mut().limits = Limits::default().cancel_flag(Arc::clone(&cancel));
    session.run("x = 2; 5").unwrap();
    assert!(session.run("x = 3 +").is_err() && session.run("1/0").is_err());
    cancel.store(true, Relaxed);
    let error = session.run("sum(sin(k), k, 1, 1e9)").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Interrupted);
    cancel.store(false, Relaxed);
    assert_eq!(printed(&mut session, "x*ans"), "10");
}

#[test]
fn a_stream_outlives_its_statement() {
    let mut session = Session::new();
    let mut thirds = stream(&mut session, "x = 1/3; x");
    assert_eq!(thirds.next().unwrap().unwrap(), format!("0.{}", "3".repeat(32)));
    assert_eq!(printed(&mut session, "x = 5; base 2; x"), "101");
    drop(session);
    assert_eq!(thirds.next().unwrap().unwrap(), "3".repeat(32));
}

#[test]
fn a_stream_ends_after_its_error() {
    let mut session = Session::new();
    session.settings_mut().limits = Limits::default().max_bits(2000);
    let pieces: Vec<_> = stream(&mut session, "pi").collect();
    let (last, digits) = pieces.split_last().unwrap();
    assert!(digits.len() > 3 && digits.iter().all(Result::is_ok));
    assert_eq!(last.as_ref().unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn extreme_settings_are_served_or_refused() {
    let outcome = |change: fn(&mut Settings), text| {
        let mut session = Session::new();
        change(session.settings_mut());
        let replies = session.run(text).map_err(|error| error.kind())?;
        Ok(replies[0].text().unwrap_or_default().to_owned())
    };
    assert_eq!(outcome(|it| it.grouping = Some((0, "_".into())), "1234"), Ok("1234".into()));
    assert_eq!(outcome(|it| it.base = 1, "1"), Err(ErrorKind::Usage));
    assert_eq!(outcome(|it| it.shape = Shape::ContinuedFraction(0), "pi"), Ok("[]".into()));
    assert_eq!(
        outcome(|it| it.shape = Shape::Plot(Default::default()), "x"),
        Err(ErrorKind::Usage)
    );
    let speck = |it: &mut Settings| it.medium = Medium::Text { width: 0, height: 0, colour: false };
    assert_eq!(outcome(speck, "plot 0..1 x").unwrap().lines().count(), 9);
}

/// The count of arguments is read from each usage, so this finds a recipe that takes more.
#[test]
fn every_built_in_is_built_with_each_count_of_arguments_that_it_allows() {
    let mut session = Session::new();
    let topics = session.topics();
    for topic in topics.iter().filter(|topic| topic.section == "Names") {
        let Some((name, parameters)) = topic.usage.split_once('(') else { continue };
        let first = if parameters.starts_with("condition") { "a < b" } else { "a" };
        let arguments = [first, "b", "c", "d", "a", "b", "c"];
        let call =
            |count| format!("a = 1; b = 2; c = 3; d = 4; {name}({})", arguments[..count].join(","));
        let built = (0..=7).filter(|&count| session.evaluate(&call(count)).is_ok()).count();
        let allowed =
            if parameters.contains("...") { 6 } else { 1 + parameters.matches('[').count() };
        assert_eq!(built, allowed, "{name}");
    }
}

#[test]
fn a_place_in_a_script_has_its_file() {
    let line = Line::new("1; 2 + ln(0)", 12).in_file("logs.exact");
    let error = Session::new().execute(line.statements().last().unwrap().unwrap()).unwrap_err();
    let place = &error.places()[0];
    assert_eq!((place.line().file(), place.position()), (Some("logs.exact"), (12, 8)));
}
