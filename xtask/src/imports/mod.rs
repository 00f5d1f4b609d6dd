//! Which file of a crate may import from which.
//!
//! A file imports from another if it names an item defined there, by whatever re-exports. A method
//! call names no item, so it is not an import.

mod graph;
mod source;
#[cfg(test)]
mod tests;

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::cargo;
use graph::Graph;

/// The most files that may import each other.
const MAX_CIRCLE: usize = 3;

/// A crate, a directory of it, and another that the first must not know.
const FORBIDDEN: [(&str, &str, &str); 1] = [("real", "graph/", "eval/")];

/// Checks every crate.
pub fn run() -> Result<()> {
    let (mut found, mut count) = (Vec::new(), 0);
    for entry in fs::read_dir(cargo::root().join("crates"))? {
        let (entry, mut files) = (entry?, Vec::new());
        collect(&entry.path().join("src"), "", &mut files)?;
        found.extend(faults(&entry.file_name().to_string_lossy(), &files)?);
        count += files.len();
    }
    ensure!(found.is_empty(), "{}", found.join("\n"));
    println!("{count} files import only what they may.");
    Ok(())
}

/// Adds the name and text of each source file under `directory`.
fn collect(directory: &Path, prefix: &str, files: &mut Vec<(String, String)>) -> Result<()> {
    for entry in fs::read_dir(directory)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            collect(&entry.path(), &format!("{name}/"), files)?;
        } else if name.ends_with(".rs") {
            files.push((name, fs::read_to_string(entry.path())?));
        }
    }
    Ok(())
}

fn faults(name: &str, files: &[(String, String)]) -> Result<Vec<String>> {
    let modules = source::modules(files)?;
    let graph = Graph::new(&modules);
    let imports = |is_shown: &dyn Fn(&str, &str) -> bool| {
        let mut lines = String::new();
        for (from, targets) in &graph.0 {
            for (to, items) in targets.iter().filter(|(to, _)| is_shown(from, to)) {
                let items = Vec::from_iter(items.iter().copied()).join(", ");
                lines += &format!("\n  {from} -> {to}: {items}");
            }
        }
        lines
    };
    let mut faults = Vec::new();
    for circle in graph.circles().iter().filter(|circle| circle.len() > MAX_CIRCLE) {
        let lines = imports(&|from, to| circle.contains(from) && circle.contains(to));
        faults.push(format!("{name} has a circle of {} files:{lines}", circle.len()));
    }
    for (_, lower, upper) in FORBIDDEN.iter().filter(|rule| rule.0 == name) {
        let lines = imports(&|from, to| from.starts_with(lower) && to.starts_with(upper));
        if !lines.is_empty() {
            faults.push(format!("in {name}, {lower} must not import from {upper}:{lines}"));
        }
    }
    Ok(faults)
}
