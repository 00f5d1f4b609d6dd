//! A failure as people read it, with its place underlined.

use clap::builder::styling::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use crate::failure::Failure;
use crate::source::{Place, shortened};

/// The characters shown on each side of the place.
const CONTEXT: usize = 36;

pub fn render(failure: &Failure, colour: bool) -> String {
    let style = |hue: AnsiColor| if colour { hue.on_default().bold() } else { Style::new() };
    let (red, cyan) = (style(AnsiColor::Red), style(AnsiColor::Cyan));
    let mut text = format!("{red}error:{red:#} {}\n", printable(&failure.message));
    for (index, place) in failure.places.iter().enumerate() {
        let (line, column) = place.position();
        let position = place.line.file.as_ref().map(|file| format!("{file}:{line}:{column}"));
        match (index, position) {
            (0, None) => {}
            (0, Some(position)) => text += &format!("  --> {}\n", printable(&position)),
            (_, None) => text += "  as needed by\n",
            (_, Some(position)) => text += &format!("  as needed by {}\n", printable(&position)),
        }
        let [before, part, after] = excerpt(place);
        let (indent, marks) = (" ".repeat(before.width()), "^".repeat(part.width().max(1)));
        text += &format!("    {before}{part}{after}\n    {indent}{red}{marks}{red:#}\n");
    }
    if let Some(help) = &failure.help {
        text += &format!("{cyan}help:{cyan:#} {}\n", printable(help));
    }
    text
}

/// What comes before the place, the place, and what comes after it, each cut to fit a screen.
fn excerpt(place: &Place) -> [String; 3] {
    let (before, after) =
        (&place.line.text[..place.span.start], &place.line.text[place.span.end..]);
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) if cut > 3 => format!("...{}", &before[cut..]),
        _ => before.to_owned(),
    };
    let after = match after.char_indices().nth(CONTEXT) {
        Some((cut, _)) if after.len() - cut > 3 => format!("{}...", &after[..cut]),
        _ => after.to_owned(),
    };
    [before, shortened(place.text()), after].map(|text| printable(&text))
}

/// Keeps a script's control characters from acting on the terminal.
fn printable(text: &str) -> String {
    text.replace('\t', " ").replace(char::is_control, "\u{fffd}")
}
