//! Packages every published crate, and uses the results as a stranger would.
//!
//! The git URL gives the last commit, and the packages give the working tree. Every build is
//! unoptimised and shares one target folder, so that malachite is compiled once.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::cargo;

const BACKENDS: [&str; 3] = ["dyadic-ibig", "dyadic-malachite", "rational-num"];
const CALCULATOR: &str = "exact-cli";
const FIELDS: [&str; 6] =
    ["description", "license", "readme", "keywords", "categories", "rust_version"];
const FILES: [&str; 3] = ["README.md", "LICENSE-APACHE", "LICENSE-MIT"];
const UNOPTIMISED: [&str; 2] =
    ["--config=profile.dev.opt-level=0", "--config=profile.dev.debug=false"];

struct Check {
    /// Each published crate's name, and the name with its version.
    crates: Vec<(String, String)>,
    target: PathBuf,
    /// A folder outside the checkout.
    outside: tempfile::TempDir,
}

pub fn run() -> Result<()> {
    let check = Check::new()?;
    check.package()?;
    check.build_packages()?;
    println!(
        "{} crates build from packages that have their metadata and licences.",
        check.crates.len()
    );
    let unpacked = check.path("packages").join(CALCULATOR);
    check.install(&[&format!("--path={}", unpacked.display())], "from-packages")?;
    println!("`exact` installs from the packages, and works on each backend.");
    check.install(&["--git", &git_url(), "--locked", CALCULATOR], "from-git")?;
    println!("`exact` installs from a git URL, and works on each backend.");
    check.depend()?;
    println!("A new crate runs the README's example on each backend.");
    Ok(())
}

impl Check {
    fn new() -> Result<Self> {
        let metadata = cargo::output(&["metadata", "--no-deps", "--format-version", "1"])?;
        let metadata: Value = serde_json::from_str(&metadata)?;
        let packages = metadata["packages"].as_array().context("cargo listed no packages")?;
        let mut crates = Vec::new();
        for package in packages.iter().filter(|package| package["publish"].is_null()) {
            let [name, version] =
                ["name", "version"].map(|key| package[key].as_str().unwrap_or_default());
            for field in FIELDS {
                let value = &package[field];
                ensure!(value.is_string() || value[0].is_string(), "{name} has no {field}");
            }
            crates.push((name.to_owned(), format!("{name}-{version}")));
        }
        let target =
            metadata["target_directory"].as_str().context("cargo named no target folder")?;
        Ok(Self {
            crates,
            target: Path::new(target).join("packaging"),
            outside: tempfile::tempdir()?,
        })
    }

    fn path(&self, name: &str) -> PathBuf {
        self.outside.path().join(name)
    }

    /// Runs a cargo command that builds, and returns its output.
    fn cargo(&self, command: &str, arguments: &[&str]) -> Result<String> {
        let target = format!("--target-dir={}", self.target.display());
        cargo::output(&[&[command, "--quiet", &target], &UNOPTIMISED[..], arguments].concat())
    }

    /// Packages the crates and unpacks them outside.
    ///
    /// Cargo's own verification is left out for [`Self::build_packages`]: it caches each package by
    /// name and version, and so a second run would check against the code of the first.
    fn package(&self) -> Result<()> {
        let names = self.crates.iter().flat_map(|(name, _)| ["--package", name]);
        self.cargo("package", &Vec::from_iter(names.chain(["--allow-dirty", "--no-verify"])))?;
        let folder = self.path("packages");
        fs::create_dir(&folder)?;
        for (name, stem) in &self.crates {
            let archive = self.target.join(format!("package/{stem}.crate"));
            let tar = Command::new("tar").arg("-xmzf").arg(archive).current_dir(&folder).status();
            ensure!(tar.context("cannot start tar")?.success(), "cannot unpack {stem}");
            fs::rename(folder.join(stem), folder.join(name))?;
            for file in FILES {
                ensure!(
                    folder.join(name).join(file).is_file(),
                    "the package of {name} lacks {file}"
                );
            }
        }
        Ok(())
    }

    /// Builds the unpacked crates, with each standing in for its copy in the registry.
    fn build_packages(&self) -> Result<()> {
        let mut text =
            "[workspace]\nresolver = \"3\"\nmembers = [\"*\"]\n\n[patch.crates-io]\n".to_owned();
        text.extend(self.crates.iter().map(|(name, _)| format!("{name}.path = {name:?}\n")));
        let manifest = self.path("packages/Cargo.toml");
        fs::write(&manifest, text)?;
        self.cargo("build", &[&format!("--manifest-path={}", manifest.display())]).map(drop)
    }

    fn install(&self, source: &[&str], folder: &str) -> Result<()> {
        let root = format!("--root={}", self.path(folder).display());
        self.cargo("install", &[&["--debug", &root], source].concat())?;
        for backend in BACKENDS {
            let mut exact = Command::new(self.path(folder).join("bin/exact"));
            exact.args(["exp(pi*sqrt(163))", "-d", "15", "--backend", backend]);
            let printed = exact.current_dir(self.path("")).output()?.stdout;
            let printed = String::from_utf8_lossy(&printed);
            ensure!(
                printed == "262537412640768743.999999999999250\n",
                "{backend} printed {printed:?}"
            );
        }
        Ok(())
    }

    fn depend(&self) -> Result<()> {
        let (manifest, url) = (self.path("newcomer/Cargo.toml"), git_url());
        fs::create_dir_all(self.path("newcomer/src"))?;
        let readme = fs::read_to_string(cargo::root().join("README.md"))?;
        fs::write(self.path("newcomer/src/main.rs"), example(&readme)?)?;
        let mut outputs = Vec::new();
        for backend in BACKENDS {
            let dependency =
                format!("{{ git = {url:?}, default-features = false, features = [{backend:?}] }}");
            let package = "[package]\nname = \"newcomer\"\nedition = \"2024\"";
            fs::write(
                &manifest,
                format!("{package}\n\n[dependencies]\nexact-reals = {dependency}\n"),
            )?;
            outputs.push(self.cargo("run", &[&format!("--manifest-path={}", manifest.display())])?);
        }
        ensure!(
            outputs.iter().all(|text| *text == outputs[0]),
            "the backends differ: {outputs:#?}"
        );
        Ok(())
    }
}

fn git_url() -> String {
    let path = cargo::root().display().to_string().replace('\\', "/").replace(' ', "%20");
    format!("file:///{}", path.trim_start_matches('/'))
}

/// The README's first block of Rust, which is a whole program.
fn example(readme: &str) -> Result<String> {
    let mut blocks = readme.split("```").skip(1).step_by(2);
    let block = blocks.find(|block| block.starts_with("rust")).context("the README has no Rust")?;
    Ok(block.lines().skip(1).flat_map(|line| [line, "\n"]).collect())
}
