//! Tells options from expressions, since both may begin with `-`.

use std::ffi::OsString;

use clap::{Arg, Command};

/// The program's name and the options, each joined to its value, then `--` and the expressions.
pub fn arranged(command: &Command, mut words: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut options: Vec<OsString> = words.next().into_iter().collect();
    let mut expressions = Vec::new();
    while let Some(mut word) = words.next() {
        match word.to_str().map(|text| classify(command, text)) {
            Some(Word::EndOfOptions) => expressions.extend(words.by_ref()),
            Some(Word::Option) => options.push(word),
            Some(Word::OptionBeforeValue) => {
                if let Some(value) = words.next() {
                    word.push("=");
                    word.push(value);
                }
                options.push(word);
            }
            Some(Word::Expression) | None => expressions.push(word),
        }
    }
    options.push("--".into());
    options.extend(rejoined(expressions));
    options
}

enum Word {
    EndOfOptions,
    Option,
    OptionBeforeValue,
    Expression,
}

fn classify(command: &Command, word: &str) -> Word {
    let wants_value = |arg: &Arg| arg.get_action().takes_values() && !arg.is_require_equals_set();
    let mut options = command.get_arguments();
    if let Some(long) = word.strip_prefix("--") {
        let name = long.split_once('=').map_or(long, |(name, _)| name);
        let is_name = name.starts_with(|c: char| c.is_ascii_lowercase())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        return match options.find(|arg| arg.get_long() == Some(long)) {
            _ if long.is_empty() => Word::EndOfOptions,
            Some(arg) if wants_value(arg) => Word::OptionBeforeValue,
            // An unknown option is reported as one, unless it is a constant negated twice.
            _ if is_name && !matches!(name, "pi" | "e" | "tau") => Word::Option,
            _ => Word::Expression,
        };
    }
    let mut letters = word.strip_prefix('-').unwrap_or_default().chars();
    let (letter, rest) = (letters.next(), letters.as_str());
    let is_value = rest.starts_with('=') || rest.bytes().all(|byte| byte.is_ascii_digit());
    match options.find(|arg| letter.is_some() && arg.get_short() == letter) {
        Some(arg) if wants_value(arg) && rest.is_empty() => Word::OptionBeforeValue,
        Some(arg) if rest.is_empty() || (wants_value(arg) && is_value) => Word::Option,
        None if matches!(word, "-h" | "-V") => Word::Option,
        _ => Word::Expression,
    }
}

/// Puts together what the shell split for want of quotes, as in `exact 1 + 2` or `exact help sin`.
fn rejoined(words: Vec<OsString>) -> Vec<OsString> {
    const OPERATORS: [&str; 13] =
        ["+", "-", "*", "/", "^", "**", "×", "÷", "−", "=", "==", "!=", "·"];
    let (mut joined, mut is_open) = (Vec::<OsString>::new(), false);
    for word in words {
        let is_operator = OPERATORS.iter().any(|operator| word == *operator);
        let joins = is_open || is_operator;
        is_open = is_operator || word == "help";
        match joined.last_mut().filter(|_| joins) {
            Some(last) => last.extend([" ".into(), word]),
            None => joined.push(word),
        }
    }
    joined
}
