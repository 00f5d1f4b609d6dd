//! Runs the timers and prints their results as Markdown tables.
//!
//! ```text
//! tables [--peers PROGRAM] [--only SECTION]... [--plot FILE]
//! ```

mod backends;
mod engine;
mod peers;
mod plot;
mod table;
mod workloads;

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};

use engine::Engines;

const SECTIONS: [&str; 6] = ["backends", "problems", "threads", "pi", "products", "workloads"];

fn main() -> Result<()> {
    let (mut peers, mut only, mut plot) = (None, Vec::new(), None);
    let mut words = std::env::args().skip(1);
    while let Some(flag) = words.next() {
        let value = words.next().with_context(|| format!("{flag} needs a value"))?;
        match flag.as_str() {
            "--peers" => peers = Some(PathBuf::from(value)),
            "--plot" => plot = Some(PathBuf::from(value)),
            "--only" if SECTIONS.contains(&value.as_str()) => only.push(value),
            "--only" => bail!("the sections are {}", SECTIONS.join(", ")),
            _ => bail!("unknown option {flag}"),
        }
    }
    let has_peers = peers.is_some();
    ensure!(
        has_peers || (plot.is_none() && only.iter().all(|section| section == "backends")),
        "that needs --peers"
    );
    let engines = Engines::new(peers)?;
    for section in SECTIONS
        .into_iter()
        .filter(|section| only.is_empty() || only.iter().any(|name| name == section))
    {
        match section {
            "backends" => backends::print(&engines)?,
            _ if !has_peers => {}
            "problems" => peers::problems(&engines, plot.as_deref())?,
            "threads" => peers::threads(&engines)?,
            "pi" => peers::pi(&engines)?,
            "products" => peers::products(&engines)?,
            _ => workloads::print(&engines)?,
        }
    }
    Ok(())
}
