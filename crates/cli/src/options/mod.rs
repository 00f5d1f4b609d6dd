//! The command line.

mod arguments;
mod backend;
mod manual;
mod values;

use std::path::PathBuf;
use std::time::Duration;

use clap::{ArgGroup, CommandFactory, FromArgMatches, Parser};
use clap_complete::Shell;
use language::{Amount, Session, Shape};
use real::{Limits, Rounding};

use crate::failure::Result;
use crate::output;
use backend::Backend;
use values::Round;

/// The expressions at the two ends of an interval.
type Ends = [String; 2];

const OUTPUT: &str = "Output";
const PLOTS: &str = "Plots";
const LIMITS: &str = "Limits";

/// A calculator whose every digit is right
///
/// It evaluates each EXPRESSION, and prints one line a result. With none it reads standard input,
/// or opens a prompt on a terminal.
#[derive(Parser)]
#[command(name = "exact", version, after_help = manual::epilogue(), max_term_width = 100)]
#[command(args_override_self = true, group = ArgGroup::new("form"))]
pub struct Options {
    /// Statements, separated by `;`. One may begin with `-`
    #[arg(value_name = "EXPRESSION")]
    pub expressions: Vec<String>,
    /// Run a script before any expression; `-` is standard input
    #[arg(short, long = "file", value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Open the prompt after the scripts and expressions
    #[arg(short, long)]
    pub interactive: bool,

    /// Exactly N places after the point [default: 50, or fewer if the value ends]
    #[arg(short, long, value_name = "N", value_parser = values::count, help_heading = OUTPUT)]
    #[arg(conflicts_with_all = ["significant", "fraction", "continued_fraction", "f64"])]
    pub digits: Option<usize>,
    /// N significant digits, with an exponent
    #[arg(short, long, value_name = "N", value_parser = values::positive, help_heading = OUTPUT)]
    #[arg(conflicts_with_all = ["fraction", "continued_fraction", "f64", "stream"])]
    pub significant: Option<usize>,
    /// How to round; `down` is toward minus infinity [default: nearest]
    #[arg(long, value_name = "MODE", help_heading = OUTPUT, conflicts_with = "form")]
    pub round: Option<Round>,
    /// Write digits in a base from 2 to 36
    #[arg(long, value_name = "B", value_parser = values::base, help_heading = OUTPUT)]
    #[arg(conflicts_with = "f64")]
    pub base: Option<u32>,
    /// Put `_` between groups of digits: threes, or N with --group=N
    #[arg(long, value_name = "N", value_parser = values::positive, help_heading = OUTPUT)]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "3")]
    #[arg(conflicts_with = "f64")]
    pub group: Option<usize>,
    /// What to put between the groups instead
    #[arg(long, value_name = "TEXT", help_heading = OUTPUT, requires = "group")]
    pub separator: Option<String>,
    /// Print a lower and an upper bound
    #[arg(long, help_heading = OUTPUT, group = "form")]
    pub enclosure: bool,
    /// Print a rational result as a fraction
    #[arg(long, help_heading = OUTPUT, group = "form")]
    pub fraction: bool,
    /// Print the first N terms of the continued fraction
    #[arg(long, value_name = "N", value_parser = values::positive, help_heading = OUTPUT)]
    #[arg(group = "form")]
    pub continued_fraction: Option<usize>,
    /// Print the nearest 64-bit float
    #[arg(long, help_heading = OUTPUT, group = "form")]
    pub f64: bool,
    /// Print ever more digits and never take one back; -d N stops after N places
    #[arg(long, help_heading = OUTPUT, group = "form", conflicts_with = "json")]
    pub stream: bool,
    /// Print each result or error as a line of JSON, and go on after an error
    #[arg(long, help_heading = OUTPUT)]
    pub json: bool,

    /// Draw each expression as a function of x, from A to B
    #[arg(long, value_name = "A..B", value_parser = values::ends, help_heading = PLOTS)]
    #[arg(group = "form", conflicts_with_all = ["digits", "significant", "base", "group"])]
    pub plot: Option<Ends>,
    /// The values to show [default: all, but for those next to a pole]
    #[arg(long, value_name = "A..B", value_parser = values::ends, help_heading = PLOTS)]
    #[arg(requires = "plot")]
    pub y_range: Option<Ends>,
    /// Write the plot to a file as SVG; `-` is standard output
    #[arg(long, value_name = "FILE", help_heading = PLOTS, requires = "plot")]
    pub svg: Option<PathBuf>,

    /// Give no answer that is not proven: call it undecided, instead of adding a note
    #[arg(long, help_heading = LIMITS)]
    pub strict: bool,
    /// The time that each statement may take
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds, help_heading = LIMITS)]
    pub timeout: Option<Duration>,
    /// The highest precision, and the size of any one number [default: 2^29]. If it is given, a
    /// close call is pursued that far, and not only for 2^20 further bits or 2 seconds
    #[arg(long, value_name = "N", value_parser = values::positive, help_heading = LIMITS)]
    pub max_bits: Option<usize>,
    /// The rounds of a sum, product or iteration, times those around it [default: 1e9]
    #[arg(long, value_name = "N", value_parser = values::count, help_heading = LIMITS)]
    pub max_iterations: Option<usize>,
    /// How many threads to use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = values::count, help_heading = LIMITS)]
    pub threads: Option<usize>,

    /// The arithmetic underneath. The digits are the same on each
    #[arg(long, value_name = "NAME", value_enum, default_value_t)]
    pub backend: Backend,
    /// Print a completion script for a shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    completions: Option<Shell>,
    /// Print the manual page, in roff
    #[arg(long, exclusive = true)]
    man: bool,
}

impl Options {
    /// Reads the process's arguments. Help, the version and errors of usage end the process.
    pub fn read() -> Result<Self> {
        let command = Self::command();
        let arguments = arguments::arranged(&command, std::env::args_os());
        let matches = command.try_get_matches_from(arguments);
        match matches.and_then(|matches| Self::from_arg_matches(&matches)) {
            Ok(options) => Ok(options),
            Err(error) if error.use_stderr() => error.exit(),
            Err(help) => {
                help.print().map_err(|error| output::failure(&error))?;
                std::process::exit(0)
            }
        }
    }

    /// A session that answers as the options say.
    pub fn session(&self) -> Session {
        let mut session = self.backend.session();
        let settings = session.settings_mut();
        let significant = self.significant.map(Amount::Significant);
        let separator = self.separator.as_deref().unwrap_or("_");
        settings.shape = self.shape();
        settings.amount = self.digits.map(Amount::Places).or(significant).unwrap_or(Amount::Usual);
        settings.rounding = self.round.map(Rounding::from).unwrap_or_default();
        settings.base = self.base.unwrap_or(10);
        settings.grouping = self.group.map(|length| (length, separator.to_owned()));
        settings.checks_floats = self.json;
        settings.y_range = self.y_range.clone();
        settings.strict = self.strict;
        settings.limits = self.limits();
        settings.timeout = self.timeout;
        session
    }

    fn shape(&self) -> Shape {
        match self {
            Self { plot: Some(ends), .. } => Shape::Plot(ends.clone()),
            Self { stream: true, .. } => Shape::Stream,
            Self { enclosure: true, .. } => Shape::Enclosure,
            Self { fraction: true, .. } => Shape::Fraction,
            Self { f64: true, .. } => Shape::F64,
            _ => self.continued_fraction.map_or(Shape::Digits, Shape::ContinuedFraction),
        }
    }

    fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        if let Some(threads) = self.threads {
            limits = limits.threads(threads);
        }
        if let Some(bits) = self.max_bits {
            limits = limits.max_bits(bits as u64).extra_bits(bits as u64).patience(Duration::MAX);
        }
        if let Some(rounds) = self.max_iterations {
            limits = limits.max_iterations(rounds as u64);
        }
        limits
    }

    /// What to print instead of running, if anything.
    pub fn document(&self) -> Option<String> {
        let mut bytes = Vec::new();
        if let Some(shell) = self.completions {
            clap_complete::generate(shell, &mut Self::command(), "exact", &mut bytes);
        } else if self.man {
            manual::write(Self::command(), &self.session().topics(), &mut bytes).ok()?;
        } else {
            return None;
        }
        Some(String::from_utf8_lossy(&bytes).into_owned())
    }
}
