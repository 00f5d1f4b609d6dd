//! No trait without an instance and a law suite: docs/hierarchy.md names both for each.

use std::fs;

use anyhow::{Result, ensure};

use crate::cargo::root;

/// Checks that every public trait has a row in the tables, whose suites exist.
pub fn run() -> Result<()> {
    let page = fs::read_to_string(root().join("docs/hierarchy.md"))?;
    let (mut count, mut missing) = (0, Vec::new());
    for folder in ["algebra", "order", "ops", "metric"] {
        let suites = declared(&format!("crates/laws/src/{folder}"), "pub fn ")?;
        for name in declared(&format!("crates/{folder}/src"), "pub trait ")? {
            count += 1;
            if !page.lines().any(|row| documents(row, &name, &suites)) {
                missing.push(name);
            }
        }
    }
    ensure!(count > 0, "found no traits");
    ensure!(missing.is_empty(), "docs/hierarchy.md has no suite or instance for {missing:?}");
    println!("{count} traits each have a law suite and an instance in docs/hierarchy.md.");
    Ok(())
}

/// Whether `row` is `| class | trait | laws | suite | instances |` for this trait.
fn documents(row: &str, name: &str, suites: &[String]) -> bool {
    let cells: Vec<_> = row.split('|').map(|cell| cell.trim().trim_matches('`')).collect();
    matches!(cells[..], ["", _, rust, _, suite, instances, ""]
        if rust.split('<').next() == Some(name)
            && suites.iter().any(|known| known == suite)
            && !instances.is_empty())
}

/// The names that follow `keyword` at the start of a line, in the files directly in `folder`.
fn declared(folder: &str, keyword: &str) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(root().join(folder))? {
        let path = entry?.path();
        if path.is_file() {
            let name = |line: &str| {
                Some(line.strip_prefix(keyword)?.split(['<', ':', '(', ' ']).next()?.into())
            };
            names.extend(fs::read_to_string(path)?.lines().filter_map(name));
        }
    }
    Ok(names)
}

#[test]
fn every_trait_has_laws_and_an_instance() {
    run().unwrap();
}

#[test]
fn a_row_needs_a_suite_that_exists() {
    let row = "| `Ring` | `Ring` | ... | `ring` | integers |";
    assert!(documents(row, "Ring", &["ring".into()]));
    assert!(!documents(row, "Ring", &["field".into()]));
    assert!(!documents(row, "Field", &["ring".into()]));
}
