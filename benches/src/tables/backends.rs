//! The backends beside the paper's own algorithms.

use anyhow::Result;
use benches::PAPER;

use crate::engine::{DEFAULT, Engines, Method, digits_job};
use crate::table::{heading, ratio, row, time};

const WOLFRAM: &str = "wolfram 10000";

pub fn print(engines: &Engines) -> Result<()> {
    let names = [DEFAULT, "plain-ibig", "dyadic-malachite", "rational-num", "reference"];
    heading("The paper's benchmarks, cold", &[&["Problem", "Places"], &names[..]].concat());
    let table_1 = PAPER.iter().map(|problem| (1, problem, problem.table_1));
    let table_2 = PAPER.iter().filter_map(|problem| Some((2, problem, problem.table_2?)));
    for (table, problem, places) in table_1.chain(table_2) {
        let measures =
            engines.race(names, Method::cold(3), &digits_job(problem.postfix, places)?)?;
        let label = [format!("Table {table}, {}", problem.name), places.to_string()];
        row(&[&label[..], &measures.map(|measure| time(measure.seconds))].concat());
    }
    let [direct, generic, plain, malachite, rational] = engines
        .race(["direct", names[0], names[1], names[2], names[3]], Method::warm(5), WOLFRAM)?
        .map(|measure| measure.seconds);
    row(&[
        "Wolfram's root of 2".into(),
        "3010".into(),
        time(generic),
        time(plain),
        time(malachite),
        time(rational),
        String::new(),
    ]);
    println!(
        "\nWolfram's root written over the traits takes {} times as long as written for one type.",
        ratio(generic, direct)
    );
    Ok(())
}
