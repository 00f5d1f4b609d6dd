//! A failure as people read it, with its place underlined.

use clap::builder::styling::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use crate::failure::Failure;

pub fn render(failure: &Failure, colour: bool) -> String {
    let style = |hue: AnsiColor| if colour { hue.on_default().bold() } else { Style::new() };
    let (red, cyan) = (style(AnsiColor::Red), style(AnsiColor::Cyan));
    let mut text = format!("{red}error:{red:#} {}\n", printable(&failure.message));
    for (index, place) in failure.places.iter().enumerate() {
        let (line, column) = place.position();
        let position = place.line().file().map(|file| format!("{file}:{line}:{column}"));
        match (index, position) {
            (0, None) => {}
            (0, Some(position)) => text += &format!("  --> {}\n", printable(&position)),
            (_, None) => text += "  as needed by\n",
            (_, Some(position)) => text += &format!("  as needed by {}\n", printable(&position)),
        }
        let [before, part, after] = place.excerpt().map(|text| printable(&text));
        let (indent, marks) = (" ".repeat(before.width()), "^".repeat(part.width().max(1)));
        text += &format!("    {before}{part}{after}\n    {indent}{red}{marks}{red:#}\n");
    }
    if let Some(help) = &failure.help {
        text += &format!("{cyan}help:{cyan:#} {}\n", printable(help));
    }
    text
}

/// Keeps a script's control characters from acting on the terminal.
fn printable(text: &str) -> String {
    text.replace('\t', " ").replace(char::is_control, "\u{fffd}")
}
