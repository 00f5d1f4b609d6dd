//! Times one job in a process of its own, so that a first run is really cold.
//!
//! ```text
//! timer ENGINE RUNS THREADS digits PLACES INTEGER_DIGITS WORD...
//! timer ENGINE RUNS THREADS product LIMBS | wolfram STEPS | harmonic PLACES TERMS
//! timer ENGINE RUNS THREADS logistic PLACES STEPS | logistic-unrolled PLACES STEPS
//! timer ENGINE RUNS THREADS integral PLACES | root PLACES | lorenz PLACES
//! ```
//!
//! It prints the least time in seconds, a hash of the digits, and the peak memory in kB.

use std::hint::black_box;
use std::time::Instant;

use algebra::SemiRing;
use analysis::Analysis;
use anyhow::{Context, Result, anyhow, bail};
use dyadic_ibig::Dyadic;
use ops::{AppRationals, BigInteger, Reals};
use real::{Format, Limits, Real};
use series::reference::Reference;

struct Job {
    runs: u32,
    threads: usize,
    kind: String,
    size: usize,
    /// The words after the size.
    rest: Vec<String>,
}

fn main() -> Result<()> {
    let words: Vec<String> = std::env::args().skip(1).collect();
    let [engine, runs, threads, kind, size, rest @ ..] = words.as_slice() else {
        bail!("usage: timer ENGINE RUNS THREADS JOB SIZE...");
    };
    let job = Job {
        runs: runs.parse()?,
        threads: threads.parse()?,
        kind: kind.clone(),
        size: size.parse()?,
        rest: rest.to_vec(),
    };
    match engine.as_str() {
        "dyadic-ibig" => job.on::<Dyadic>(),
        #[cfg(feature = "all-backends")]
        "plain-ibig" => job.on::<dyadic_ibig::plain::Dyadic>(),
        #[cfg(feature = "all-backends")]
        "dyadic-malachite" => job.on::<dyadic_malachite::Dyadic>(),
        #[cfg(feature = "all-backends")]
        "rational-num" => job.on::<rational_num::Rational>(),
        "reference" => job.problem(|x: Reference<Dyadic>| Ok(x.to_decimal(job.size)?)),
        "direct" => {
            job.time(|| Ok(low_word(&benches::wolfram_direct(job.size).context("no such step")?)))
        }
        _ => bail!("unknown engine {engine}"),
    }
}

impl Job {
    fn on<A: AppRationals>(&self) -> Result<()> {
        let limits = Limits::default().threads(self.threads);
        let digits =
            |x: Real<A>| Ok(x.within(&limits).digits(Format::places(self.size))?.to_string());
        let count = || anyhow::Ok(self.rest.first().context("a count is missing")?.parse::<u64>()?);
        let logistic = |x: &Real<A>| Real::ratio(15, 4) * x * (1 - x);
        match self.kind.as_str() {
            "digits" => self.problem(digits),
            "wolfram" => self.time(|| {
                Ok(low_word(&benches::wolfram_generic::<A>(self.size).context("no such step")?))
            }),
            "harmonic" => self.time(|| digits(Real::sum_over(1, count()?, |k| 1 / k))),
            "logistic" => self.time(|| digits(Real::ratio(1, 2).iterate(count()?, logistic))),
            "logistic-unrolled" => {
                self.time(|| digits((0..count()?).fold(Real::ratio(1, 2), |x, _| logistic(&x))))
            }
            "integral" => self.time(|| digits(Real::integrate(0, 1, |x| x.sin().sin().sin()))),
            "root" => self.time(|| digits(Real::solve(1, 2, |x| x.cos().exp() - x))),
            "lorenz" => self.time(|| {
                let state = Real::ode_system(0, [1, 1, 1], 10, |_, p| {
                    vec![
                        10 * (&p[1] - &p[0]),
                        &p[0] * (28 - &p[2]) - &p[1],
                        &p[0] * &p[1] - 8 * &p[2] / 3,
                    ]
                });
                digits(state[0].clone())
            }),
            "product" => {
                let random = |seed: u64| {
                    let words = std::iter::successors(Some(seed), |word| {
                        Some(word.wrapping_mul(0xd134_2543_de82_ef95) ^ (word >> 29))
                    });
                    A::Int::from_words(&words.skip(2).take(self.size).collect::<Vec<u64>>())
                };
                let (a, b) = (random(1), random(3));
                self.time(|| {
                    black_box(black_box(&a).times(&b));
                    Ok(String::new())
                })
            }
            kind => bail!("unknown job {kind}"),
        }
    }

    fn problem<R: Reals>(&self, digits: impl Fn(R) -> Result<String>) -> Result<()> {
        let postfix = self.rest.get(1..).unwrap_or_default().join(" ");
        let words = benches::parse::<R>(&postfix).map_err(|word| anyhow!("unknown word {word}"))?;
        self.time(|| digits(benches::evaluate(&words).context("an operand is missing")?))
    }

    /// After the first run, quick jobs go in batches of about a millisecond, for at least 50 ms.
    fn time(&self, job: impl Fn() -> Result<String>) -> Result<()> {
        let (began, mut best, mut digits) = (Instant::now(), f64::INFINITY, String::new());
        for run in 0.. {
            if run >= self.runs && (self.runs == 1 || began.elapsed().as_millis() >= 50) {
                break;
            }
            let (batch, start) = (1 + (1e-3 / best) as u32, Instant::now());
            for _ in 0..batch {
                digits = job()?;
            }
            best = best.min(start.elapsed().as_secs_f64() / f64::from(batch));
        }
        println!("{best:.9e} {} {}", hash(&digits), peak_kilobytes().unwrap_or(0));
        Ok(())
    }
}

fn low_word<A: AppRationals>(x: &A) -> String {
    x.floor_scaled(0).word_at(0).to_string()
}

/// FNV-1a over the digits, leading zeros aside.
fn hash(text: &str) -> u64 {
    let digits = text.bytes().filter(u8::is_ascii_digit).skip_while(|&digit| digit == b'0');
    digits.fold(0xcbf2_9ce4_8422_2325, |hash, digit| {
        (hash ^ u64::from(digit)).wrapping_mul(0x100_0000_01b3)
    })
}

/// Known on Linux only.
fn peak_kilobytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}
