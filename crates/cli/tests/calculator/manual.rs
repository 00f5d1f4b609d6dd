//! The examples in the manual and in `help` do what they show.

use std::collections::BTreeSet;

use crate::{exact, fed};

fn manual() -> String {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/calculator.md");
    std::fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

/// The fenced blocks in a language.
fn blocks<'a>(text: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    text.split("```").skip(1).step_by(2).filter_map(move |block| block.strip_prefix(language))
}

fn names() -> Vec<String> {
    let overview = exact(&["help"]).out;
    let list = overview.split("\n\n").nth(1).unwrap().lines().skip(1);
    list.flat_map(str::split_whitespace).map(str::to_owned).collect()
}

#[test]
fn commands_print_what_the_manual_shows() {
    let manual = manual();
    let examples = blocks(&manual, "console").flat_map(|block| block.split("\n$ exact ").skip(1));
    let examples: Vec<&str> = examples.collect();
    assert!(examples.len() > 20);
    for example in examples {
        let (line, shown) = example.split_once('\n').unwrap();
        let words = shlex::split(line).unwrap();
        let run = exact(&Vec::from_iter(words.iter().map(String::as_str)));
        assert_eq!((run.out + &run.err).trim_end(), shown.trim_end(), "exact {line}");
    }
}

#[test]
fn the_session_prints_what_the_manual_shows() {
    let manual = manual();
    let session = blocks(&manual, "text\n").find(|block| block.starts_with("> ")).unwrap();
    let (typed, shown): (Vec<_>, Vec<_>) = session.lines().partition(|line| line.starts_with("> "));
    fed(&[], Vec::from_iter(typed.iter().map(|line| &line[2..])).join("\n"))
        .prints(&shown.join("\n"));
}

#[test]
fn every_name_has_help_whose_example_runs() {
    let names = names();
    assert!(names.len() > 40);
    for name in names {
        let help = exact(&["help", &name]).out;
        let run = exact(&["-d5", help.split_once("Example: ").unwrap().1]);
        assert!(help.starts_with(&name) && run.status == 0, "{help}{run:?}");
    }
}

/// `help` is the complete list, so a new function need not come with its line in the manual.
#[test]
fn the_tables_of_names_list_only_built_ins_as_they_are_called() {
    let manual = manual();
    let rows = |heading: &str| {
        let section = manual.split_once(heading).unwrap().1.lines();
        let table = section.skip_while(|line| !line.starts_with('|'));
        table.take_while(|line| line.starts_with('|')).map(|row| Vec::from_iter(row.split('|')))
    };
    let cells = rows("### Names").map(|row| row[2]).chain(rows("### Forms").map(|row| row[1]));
    let usages = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2));
    let (names, usages) = (names(), BTreeSet::from_iter(usages));
    assert!(usages.len() > 50);
    for usage in usages {
        let name = usage.split('(').next().unwrap();
        assert!(names.iter().any(|known| known == name), "{usage}");
        if usage != name {
            let help = exact(&["help", name]).out;
            let full = help.lines().next().unwrap();
            let commas = |text: &str| text.matches(',').count();
            let counts = commas(full.split('[').next().unwrap())..=commas(full);
            assert!(counts.contains(&commas(usage)), "{usage} is {full}");
        }
    }
}

#[test]
fn the_usage_has_examples_that_run_and_options_that_the_manual_lists() {
    let (manual, usage) = (manual(), exact(&["--help"]).out);
    for line in usage.lines().filter_map(|line| line.strip_prefix("  exact ")) {
        let words = shlex::split(line.split("  ").next().unwrap()).unwrap();
        assert_eq!(exact(&Vec::from_iter(words.iter().map(String::as_str))).status, 0, "{line}");
    }
    for option in usage.split([' ', '\n', '[', '=']).filter(|word| word.starts_with("--")) {
        assert!(manual.contains(option), "{option}");
    }
}
