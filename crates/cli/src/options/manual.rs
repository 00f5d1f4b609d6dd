//! The manual page, and what `--help` says after the options.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};
use language::Topic;

type Rows = &'static [(&'static str, &'static str)];

const EXAMPLES: Rows = &[
    ("exact 'exp(pi*sqrt(163))'", "50 places"),
    ("exact pi -d 100000", "Many more, correctly rounded"),
    ("exact -s 10 'exp(10^9)'", "10 significant digits"),
    ("exact 'sqrt(2)*sqrt(3) == sqrt(6)'", "Proven, never guessed"),
    ("exact 'solve(cos(x) = x, x, 0, 1)'", "A root"),
    ("exact --plot -10..10 'x*sin(x)'", "A graph"),
    ("exact help", "The functions and the grammar"),
];

const STATUSES: Rows = &[
    ("0", "Answered"),
    ("1", "Undefined: a division by zero, or an argument outside a domain"),
    ("2", "Usage, syntax, an unknown name, or a file that cannot be read or written"),
    ("3", "Undecided, too large, or out of time"),
];

const ENVIRONMENT: Rows = &[
    (
        "EXACT_HISTORY",
        "The prompt's history file, instead of ~/.exact_history; none if it is empty.",
    ),
    ("NO_COLOR", "Turns colours off."),
];

pub fn epilogue() -> String {
    format!("Examples:\n{}\nExit status:\n{}", table(EXAMPLES), table(STATUSES).trim_end())
}

fn table(rows: Rows) -> String {
    let width = rows.iter().map(|(term, _)| term.len()).max().unwrap_or(0);
    rows.iter().map(|(term, about)| format!("  {term:width$}  {about}\n")).collect()
}

pub fn write(command: Command, topics: &[Topic], out: &mut impl Write) -> io::Result<()> {
    let man = Man::new(command);
    man.render_title(out)?;
    man.render_name_section(out)?;
    man.render_synopsis_section(out)?;
    man.render_description_section(out)?;
    man.render_options_section(out)?;
    let language = topics.chunk_by(|a, b| a.section == b.section).map(|topics| {
        (topics[0].section, topics.iter().map(|topic| (topic.usage, topic.about)).collect())
    });
    let own = [("Exit status", STATUSES), ("Environment", ENVIRONMENT), ("Examples", EXAMPLES)];
    let mut roff = Roff::new();
    for (title, rows) in language.chain(own.map(|(title, rows)| (title, rows.to_vec()))) {
        roff.control("SH", [&*title.to_uppercase()]);
        for (term, about) in rows {
            roff.control("TP", []).text([bold(term)]).text([roman(about)]);
        }
    }
    roff.to_writer(out)
}
