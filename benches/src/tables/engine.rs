//! Running one job on several engines, in turn.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

pub const DEFAULT: &str = "dyadic-ibig";

/// The programs that time jobs.
pub struct Engines {
    ours: PathBuf,
    peers: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug)]
pub struct Measure {
    pub seconds: f64,
    pub megabytes: f64,
    digest: u64,
}

/// How a job is timed.
#[derive(Clone, Copy)]
pub struct Method {
    /// Evaluations in one process. One is cold; with more, the best is warm.
    pub runs: u32,
    /// Processes for each engine, of which the best counts.
    pub rounds: u32,
    pub threads: usize,
}

impl Method {
    pub const fn cold(rounds: u32) -> Self {
        Self { runs: 1, rounds, threads: 1 }
    }

    pub const fn warm(rounds: u32) -> Self {
        Self { runs: 2, rounds, threads: 1 }
    }
}

impl Engines {
    pub fn new(peers: Option<PathBuf>) -> Result<Self> {
        let ours = std::env::current_exe()?
            .with_file_name(format!("timer{}", std::env::consts::EXE_SUFFIX));
        Ok(Self { ours, peers })
    }

    /// Times `job` on each engine, taking turns so that they meet the same noise.
    ///
    /// # Errors
    ///
    /// Also if their digits differ.
    pub fn race<const N: usize>(
        &self,
        engines: [&str; N],
        method: Method,
        job: &str,
    ) -> Result<[Measure; N]> {
        let mut best = [Measure { seconds: f64::INFINITY, megabytes: 0.0, digest: 0 }; N];
        for _ in 0..method.rounds {
            for (engine, best) in engines.iter().zip(&mut best) {
                let measure = self.run(engine, method, job)?;
                if measure.seconds < best.seconds {
                    *best = measure;
                }
            }
        }
        ensure!(
            best.iter().all(|measure| measure.digest == best[0].digest),
            "{engines:?} disagree on `{job}`"
        );
        Ok(best)
    }

    fn run(&self, engine: &str, method: Method, job: &str) -> Result<Measure> {
        let mut command = match engine {
            "arb" | "mpfr" | "gmp" => {
                Command::new(self.peers.as_ref().context("the peers are not built")?)
            }
            "mpmath" => python(MPMATH_LORENZ),
            _ => Command::new(&self.ours),
        };
        let settings = [engine.to_owned(), method.runs.to_string(), method.threads.to_string()];
        let output = command.args(settings).args(job.split(' ')).output()?;
        ensure!(
            output.status.success(),
            "{engine} failed on `{job}`: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        let line = String::from_utf8(output.stdout)?;
        let [seconds, digest, kilobytes] = line.split_whitespace().collect::<Vec<_>>()[..] else {
            bail!("{engine} answered `{line}`");
        };
        Ok(Measure {
            seconds: seconds.parse()?,
            megabytes: kilobytes.parse::<f64>()? / 1024.0,
            digest: digest.parse()?,
        })
    }
}

/// mpmath's unvalidated solver on the job `lorenz`, with ten digits to spare for the chaos.
const MPMATH_LORENZ: &str = "
import functools, sys, time, mpmath
places, start = int(sys.argv[-1]), time.perf_counter()
mpmath.mp.dps = places + 10
f = lambda t, p: [10 * (p[1] - p[0]), p[0] * (28 - p[2]) - p[1], p[0] * p[1] - 8 * p[2] / 3]
digits = str(abs(int(mpmath.nint(mpmath.odefun(f, 0, [1, 1, 1])(10)[0] * 10**places))))
fnv = lambda h, digit: (h ^ digit) * 0x100000001B3 % 2**64
print(time.perf_counter() - start, functools.reduce(fnv, digits.encode(), 0xCBF29CE484222325), 0)
";

fn python(script: &str) -> Command {
    let mut command = Command::new("python3");
    command.args(["-c", script]);
    command
}

pub fn has_mpmath() -> bool {
    python("import mpmath").output().is_ok_and(|output| output.status.success())
}

/// The job that finds a number of places of an expression.
pub fn digits_job(postfix: &str, places: usize) -> Result<String> {
    let words = benches::parse::<real::Real<dyadic_ibig::Dyadic>>(postfix).ok();
    let value = words.and_then(|words| benches::evaluate(&words)).context("not an expression")?;
    let integer_digits = value.digits(real::Format::places(0))?.integer_part().len();
    Ok(format!("digits {places} {integer_digits} {postfix}"))
}
