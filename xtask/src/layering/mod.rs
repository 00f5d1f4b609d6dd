//! Which crate may depend on which.

#[cfg(test)]
mod tests;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::cargo;

/// A crate depends only on those before it.
const LAYERS: &[&str] = &[
    "exact-algebra",
    "exact-order",
    "exact-ops",
    "exact-parallel",
    "exact-mul",
    "exact-dyadic",
    "exact-dyadic-ibig",
    "exact-dyadic-malachite",
    "exact-rational-num",
    "exact-metric",
    "exact-series",
    "exact-real",
    "exact-laws",
    "exact-analysis",
    "exact-language",
    "exact-reals",
    "exact-cli",
];

/// All that a library needs. These depend on nothing else.
const INTERFACES: [&str; 3] = ["exact-algebra", "exact-order", "exact-ops"];

/// These work on any backend, and name none outside their tests.
const GENERIC: [&str; 6] = [
    "exact-metric",
    "exact-laws",
    "exact-series",
    "exact-real",
    "exact-analysis",
    "exact-language",
];

/// The one exception: the engine ships its instance on the default backend compiled.
const COMPILED: (&str, &str) = ("exact-real", "exact-dyadic-ibig");

/// How the names of the backends, and of the integers under them, begin.
const BACKENDS: [&str; 7] = [
    "exact-mul",
    "exact-dyadic",
    "exact-rational",
    "ibig",
    "malachite",
    "num-bigint",
    "num-rational",
];

/// Checks every dependency in the workspace.
pub fn run() -> Result<()> {
    let metadata = cargo::output(&["metadata", "--no-deps", "--format-version", "1"])?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let packages = metadata["packages"].as_array().context("cargo listed no packages")?;
    let faults: Vec<String> = packages.iter().flat_map(faults).collect();
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    println!("{} packages depend only on what they may.", packages.len());
    Ok(())
}

fn faults(package: &Value) -> Vec<String> {
    let from = package["name"].as_str().unwrap_or_default();
    let is_published = package["publish"].is_null();
    if is_published && !LAYERS.contains(&from) {
        return vec![format!("{from} has no place in the layers")];
    }
    let fault = |dependency: &Value| {
        let (to, is_ours) = (dependency["name"].as_str()?, dependency["path"].is_string());
        let why = if dependency["kind"] == "dev" {
            // With a version, packaging would look for it in the registry.
            (is_ours && is_published && dependency["req"] != "*")
                .then_some("tests take it by path alone")
        } else {
            objection(from, to, is_ours)
        };
        Some(format!("{from} depends on {to}, but {}", why?))
    };
    package["dependencies"].as_array().into_iter().flatten().filter_map(fault).collect()
}

/// Why `from` may not depend on `to` outside its tests.
fn objection(from: &str, to: &str, is_ours: bool) -> Option<&'static str> {
    let layer = |name| LAYERS.iter().position(|layer| *layer == name);
    if (INTERFACES.contains(&from) || from == "downstream-library") && !INTERFACES.contains(&to) {
        Some("it may use the interfaces only")
    } else if (from, to) == COMPILED {
        None
    } else if GENERIC.contains(&from) && BACKENDS.iter().any(|backend| to.starts_with(backend)) {
        Some("it may name no backend")
    } else if is_ours && layer(from).is_some_and(|from| layer(to).is_none_or(|to| to >= from)) {
        Some("that is not in an earlier layer")
    } else if to == "exact-laws" && layer(from).is_some() {
        Some("the laws are for tests")
    } else if to == "paste" {
        Some("that is no longer maintained, so it is for tests")
    } else {
        None
    }
}
