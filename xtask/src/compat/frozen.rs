//! Notices an edit to what stands for the first release.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use sha2::{Digest, Sha256};

/// A break is mended in today's code, so this never changes.
const DIGEST: &str = "449bc145a8dabc56c697f9d0fc80d6ea6fa594be18b7f35da169fb4ba5bc203f";

/// Checks that the program and the record in `folder` are as they were.
pub fn check(folder: &Path) -> Result<()> {
    let mut files = vec!["calculator-1.jsonl".to_owned(), "release-1/Cargo.toml".to_owned()];
    for entry in fs::read_dir(folder.join("release-1/src"))? {
        files.push(format!("release-1/src/{}", entry?.file_name().display()));
    }
    files.sort();
    let mut hasher = Sha256::new();
    for name in files {
        // A checkout may have other line ends.
        let text = fs::read_to_string(folder.join(&name))?.replace("\r\n", "\n");
        hasher.update(format!("{name}\0{text}\0"));
    }
    let is_intact = format!("{:x}", hasher.finalize()) == DIGEST;
    ensure!(is_intact, "{} stands for the first release, but has been edited", folder.display());
    Ok(())
}

#[test]
fn an_edit_is_noticed() -> Result<()> {
    let (original, copy) = (crate::cargo::root().join("xtask/compat"), tempfile::tempdir()?);
    fs::create_dir_all(copy.path().join("release-1/src"))?;
    for folder in ["", "release-1", "release-1/src"] {
        for entry in fs::read_dir(original.join(folder))? {
            let entry = entry?;
            if entry.file_type()?.is_file() {
                fs::copy(entry.path(), copy.path().join(folder).join(entry.file_name()))?;
            }
        }
    }
    check(copy.path())?;
    fs::write(copy.path().join("release-1/src/glob.rs"), "pub fn run() {}")?;
    assert!(check(copy.path()).is_err_and(|error| error.to_string().contains("edited")));
    Ok(())
}
