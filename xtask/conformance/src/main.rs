//! Prints the tables of `cargo xtask conformance`: the laws, then the digits, on every backend.

use std::process::ExitCode;
use std::thread;

use conformance::completion::{completion, isomorphism};
use conformance::{edges, paper};
use laws::{Report, backend, sample};
use metric::Complete;
use ops::{AppRationals, Reals};
use real::Real;
use series::reference::Reference;

/// All that is measured on one backend.
struct Column {
    name: &'static str,
    laws: Vec<(&'static str, Report)>,
    /// The digits of each problem, or why there are none: from `Real`, then from the reference.
    digits: [Vec<Result<String, String>>; 2],
}

fn main() -> ExitCode {
    let columns = [
        thread::spawn(|| column::<dyadic_ibig::Dyadic>("dyadic-ibig")),
        thread::spawn(|| column::<dyadic_ibig::plain::Dyadic>("plain-ibig")),
        thread::spawn(|| column::<dyadic_malachite::Dyadic>("dyadic-malachite")),
        thread::spawn(|| column::<rational_num::Rational>("rational-num")),
    ];
    let columns = columns.map(|worker| worker.join().expect("a backend panicked"));
    let faults = [print_laws(&columns), print_digits(&columns)].concat();
    faults.iter().for_each(|fault| println!("\n{fault}"));
    if faults.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn column<A: AppRationals>(name: &'static str) -> Column {
    let (limits, reals) = (sample::limits::<A>, sample::reals::<Real<A>>);
    let (to_real, to_limit) = (|x: Complete<A>| Real::from(x), |x: Real<A>| Complete::from(x));
    let laws = vec![
        ("integers", backend::integers::<A>()),
        ("naturals", backend::naturals::<A>()),
        ("fractions", backend::fractions::<A>()),
        ("dense set", backend::dense_set::<A>()),
        ("line, plane and monad", backend::line::<A>()),
        ("Complete: field, metric and monad", laws::check(limits(), completion)),
        ("Real: the same", laws::check(reals(), completion)),
        ("Complete to Real", laws::check(limits(), |on| isomorphism(on, to_real, to_limit))),
        ("Real to Complete", laws::check(reals(), |on| isomorphism(on, to_limit, to_real))),
        ("Reference", laws::check(sample::reals::<Reference<A>>(), laws::ops::reals)),
        ("Real", laws::check(reals(), laws::ops::reals)),
        ("Real: references and floats", laws::check(reals(), laws::ops::full_reals)),
    ];
    Column { name, laws, digits: [digits::<Real<A>>(), digits::<Reference<A>>()] }
}

fn digits<R: Reals>() -> Vec<Result<String, String>> {
    let problems = paper::<R>().into_iter().chain(edges());
    problems.map(|it| it.value.to_decimal(it.places).map_err(|error| error.to_string())).collect()
}

fn print_row(title: &str, cells: impl IntoIterator<Item = String>) {
    let cells: String = cells.into_iter().map(|cell| format!("{cell:>19}")).collect();
    println!("{title:<42}{cells}");
}

fn print_laws(columns: &[Column]) -> Vec<String> {
    let mut faults = Vec::new();
    print_row("Laws that hold", columns.iter().map(|column| column.name.into()));
    for (row, (instance, _)) in columns[0].laws.iter().enumerate() {
        let cell = |column: &Column| {
            let report = &column.laws[row].1;
            let (total, failed) = (report.outcomes().len(), report.failures().count());
            if failed > 0 {
                faults.push(format!("{instance} on {}: {report}", column.name));
            }
            format!("{} of {total}", total - failed)
        };
        print_row(instance, columns.iter().map(cell));
    }
    faults
}

/// Compares all the digits with those of the first backend's reference, and shows the last few.
fn print_digits(columns: &[Column]) -> Vec<String> {
    let mut faults = Vec::new();
    println!();
    let title = format!("{:<35}{:>7}", "Last digits, Real = reference", "places");
    print_row(&title, columns.iter().map(|column| column.name.into()));
    let problems = paper::<Reference<dyadic_ibig::Dyadic>>().into_iter().chain(edges());
    for (row, problem) in problems.enumerate() {
        let standard = &columns[0].digits[1][row];
        let cell = |column: &Column| match column.digits.each_ref().map(|digits| &digits[row]) {
            [fast @ Ok(text), slow] if fast == slow && slow == standard => {
                let last = &text[text.len().saturating_sub(6)..];
                format!("{last} = {last}")
            }
            [fast, slow] => {
                let (text, name) = (problem.text, column.name);
                faults.push(format!(
                    "{text} on {name}:\nReal {fast:?}\nreference {slow:?}\nexpected {standard:?}"
                ));
                "DIFFERS".into()
            }
        };
        print_row(&format!("{:<35}{:>7}", problem.text, problem.places), columns.iter().map(cell));
    }
    faults
}
