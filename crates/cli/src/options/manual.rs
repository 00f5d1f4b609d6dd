//! The manual page.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

use crate::builtins::BUILTINS;
use crate::command::COMMANDS;
use crate::help::{EXAMPLES, GRAMMAR, STATUSES};

const ENVIRONMENT: &[(&str, &str)] = &[
    (
        "EXACT_HISTORY",
        "The prompt's history file, instead of ~/.exact_history; none if it is empty.",
    ),
    ("NO_COLOR", "Turns colours off."),
];

pub fn write(command: Command, out: &mut impl Write) -> io::Result<()> {
    let man = Man::new(command);
    man.render_title(out)?;
    man.render_name_section(out)?;
    man.render_synopsis_section(out)?;
    man.render_description_section(out)?;
    man.render_options_section(out)?;
    let names: Vec<_> = BUILTINS.iter().map(|builtin| (builtin.usage, builtin.about)).collect();
    let mut roff = Roff::new();
    for (title, rows) in [
        ("GRAMMAR", GRAMMAR),
        ("NAMES", &names),
        ("COMMANDS", COMMANDS),
        ("EXIT STATUS", STATUSES),
        ("ENVIRONMENT", ENVIRONMENT),
        ("EXAMPLES", EXAMPLES),
    ] {
        roff.control("SH", [title]);
        for &(term, about) in rows {
            roff.control("TP", []).text([bold(term)]).text([roman(about)]);
        }
    }
    roff.to_writer(out)
}
