//! Pinned packages, fetched by their own package managers and unpacked under `target/`.

use crate::tools::{cargo, run, work_dir};
use anyhow::{Context, Result};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A name and an exact version.
#[derive(Clone, Copy)]
pub enum Package {
    Crate(&'static str, &'static str),
    Npm(&'static str, &'static str),
    Debian(&'static str, &'static str),
}

impl Package {
    /// The folder that holds the package's files.
    pub fn unpacked(self) -> Result<PathBuf> {
        let (Self::Crate(name, version) | Self::Npm(name, version) | Self::Debian(name, version)) =
            self;
        let files = work_dir("packages")?.join(format!("{name}-{version}"));
        if !files.exists() {
            eprintln!("fetching {name} {version}");
            let scratch = work_dir(&format!("packages/{name}.partial"))?;
            let fetched = match self {
                Self::Crate(..) => fetch_crate(name, version, &scratch),
                Self::Npm(..) => fetch_npm(name, version, &scratch),
                Self::Debian(..) => fetch_debian(name, version, &scratch),
            };
            let moved = fetched.and_then(|fetched| Ok(fs::rename(fetched, &files)?));
            fs::remove_dir_all(scratch)?;
            moved.with_context(|| format!("fetching {name} {version}"))?;
        }
        Ok(files)
    }
}

fn fetch_crate(name: &str, version: &str, dir: &Path) -> Result<PathBuf> {
    let manifest = format!(
        "[workspace]\n[package]\nname = \"fetch\"\nedition = \"2024\"\n[lib]\npath = \"lib.rs\"\n\
         [dependencies]\n{name} = {{ version = \"={version}\", default-features = false }}\n"
    );
    fs::write(dir.join("Cargo.toml"), manifest)?;
    fs::write(dir.join("lib.rs"), "")?;
    run(cargo(dir).args(["vendor", "--respect-source-config", "--versioned-dirs"]))?;
    Ok(dir.join(format!("vendor/{name}-{version}")))
}

fn fetch_npm(name: &str, version: &str, dir: &Path) -> Result<PathBuf> {
    let request = format!("{name}@{version}");
    let archive = run(Command::new("npm").current_dir(dir).args(["pack", &request]))?;
    run(Command::new("tar").current_dir(dir).args(["-xzf", archive.trim()]))?;
    Ok(dir.join("package"))
}

fn fetch_debian(name: &str, version: &str, dir: &Path) -> Result<PathBuf> {
    let request = format!("{name}={version}");
    run(Command::new("apt-get").current_dir(dir).args(["download", &request]))
        .context("this input needs Debian 12's package lists (apt-get update)")?;
    let archive = fs::read_dir(dir)?.next().context("no archive came")??;
    let files = dir.join("files");
    run(Command::new("dpkg-deb").arg("--extract").arg(archive.path()).arg(&files))?;
    Ok(files)
}
