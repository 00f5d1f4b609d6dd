//! The default backend beside Arb, MPFR and GMP.

use std::path::Path;

use anyhow::Result;
use benches::PAPER;

use crate::engine::{DEFAULT, Engines, Method, digits_job};
use crate::plot::{self, Line};
use crate::table::{geometric_mean, heading, power_of_ten, ratio, row, time};

const PLACES: [usize; 5] = [100, 1_000, 10_000, 100_000, 1_000_000];

fn rounds(places: usize) -> u32 {
    if places < 1_000_000 { 3 } else { 1 }
}

fn columns(first: &[&str]) -> Vec<String> {
    first.iter().copied().chain(PAPER.map(|problem| problem.name)).map(String::from).collect()
}

/// Seconds for each problem on each engine.
fn all_problems<const N: usize>(
    engines: &Engines,
    names: [&str; N],
    method: Method,
    places: usize,
) -> Result<Vec<[f64; N]>> {
    let seconds = |postfix: &str| {
        Ok(engines
            .race(names, method, &digits_job(postfix, places)?)?
            .map(|measure| measure.seconds))
    };
    PAPER.iter().map(|problem| seconds(problem.postfix)).collect()
}

/// Prints the engines' mean times, then ours over Arb's: the mean, and each problem.
fn print_row<const N: usize>(places: usize, seconds: &[[f64; N]]) -> [f64; N] {
    let means: [f64; N] =
        std::array::from_fn(|engine| geometric_mean(seconds.iter().map(|row| row[engine])));
    let mut cells = vec![power_of_ten(places)];
    cells.extend(means.map(time));
    cells.push(format!("**{}**", ratio(means[0], means[1])));
    cells.extend(seconds.iter().map(|row| ratio(row[0], row[1])));
    row(&cells);
    means
}

pub fn problems(engines: &Engines, plot_file: Option<&Path>) -> Result<()> {
    let mut lines = Vec::new();
    for (label, method) in [("cold", Method::cold as fn(u32) -> Method), ("warm", Method::warm)] {
        heading(
            &format!("One thread, {label}"),
            &columns(&["Places", "Ours", "Arb", "MPFR", "Ours / Arb"]),
        );
        let mut points = Vec::new();
        for places in PLACES {
            let seconds =
                all_problems(engines, [DEFAULT, "arb", "mpfr"], method(rounds(places)), places)?;
            let [ours, arb, _] = print_row(places, &seconds);
            points.push((places, ours / arb));
        }
        lines.push(Line { label, points });
    }
    plot_file.map_or(Ok(()), |file| Ok(std::fs::write(file, plot::svg(&lines))?))
}

pub fn threads(engines: &Engines) -> Result<()> {
    heading("Two threads each, cold", &columns(&["Places", "Ours", "Arb", "Ours / Arb"]));
    print_row(
        1_000_000,
        &all_problems(
            engines,
            [DEFAULT, "arb"],
            Method { threads: 2, ..Method::cold(2) },
            1_000_000,
        )?,
    );
    Ok(())
}

pub fn pi(engines: &Engines) -> Result<()> {
    heading("pi, cold", &["Places", "Ours", "Arb", "Ours / Arb", "Our memory", "Arb's memory"]);
    let mut seconds = Vec::new();
    for places in [1_000_000, 10_000_000] {
        let [ours, arb] =
            engines.race([DEFAULT, "arb"], Method::cold(3), &digits_job("pi", places)?)?;
        let [our_memory, arb_memory] =
            [ours, arb].map(|measure| format!("{:.0} MB", measure.megabytes));
        row(&[
            power_of_ten(places),
            time(ours.seconds),
            time(arb.seconds),
            ratio(ours.seconds, arb.seconds),
            our_memory,
            arb_memory,
        ]);
        seconds.push(ours.seconds);
    }
    println!("\nTen times the digits takes {:.1} times as long.", seconds[1] / seconds[0]);
    Ok(())
}

pub fn products(engines: &Engines) -> Result<()> {
    heading(
        "One product of two integers",
        &["Digits", "Ours", "GMP", "malachite", "Speed-up on the better"],
    );
    for digits in [1_000, 10_000, 100_000, 1_000_000, 10_000_000] {
        let job = format!("product {}", (digits as f64 * std::f64::consts::LOG2_10 / 64.0).ceil());
        let [ours, gmp, malachite] = engines
            .race([DEFAULT, "gmp", "dyadic-malachite"], Method::warm(3), &job)?
            .map(|measure| measure.seconds);
        row(&[
            power_of_ten(digits),
            time(ours),
            time(gmp),
            time(malachite),
            ratio(gmp.min(malachite), ours),
        ]);
    }
    Ok(())
}
