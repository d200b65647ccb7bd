//! Compiles a scanner into a library, only when its source has changed.

use crate::contestant::Contestant;
use crate::setting::Setting;
use crate::tools::{BENCHES, RACING, cargo, files_in, read, repository, run, rustc, work_dir};
use anyhow::Result;
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

/// The contestant's features for a scanner that depends on no crate.
pub const SELF_CONTAINED: &str = "generated,listing";

/// Where a scanner's spec, source and build are left.
pub fn scanner_dir(name: &str) -> Result<PathBuf> {
    work_dir(&format!("scanners/{name}"))
}

pub fn library_in(dir: &Path, name: &str) -> PathBuf {
    dir.join(format!("{name}{DLL_SUFFIX}"))
}

/// What sets one build of the crate `contestant` or `program` apart from the others.
#[derive(Default, Hash)]
pub struct Recipe {
    pub module: String,
    pub features: &'static str,
    pub setting: Setting,
    pub flex_source: Option<String>,
}

impl Recipe {
    pub fn load(&self, name: &str) -> Result<Contestant> {
        let dir = scanner_dir(name)?;
        let library = library_in(&dir, name);
        let (stamp_file, stamp) = (dir.join("stamp"), self.stamp()?);
        if !library.exists() || read(&stamp_file).ok().as_ref() != Some(&stamp) {
            eprint!("building {name}");
            let start = Instant::now();
            self.compile(&dir, &library)?;
            fs::write(stamp_file, stamp)?;
            eprintln!(" ({:.1} s)", start.elapsed().as_secs_f64());
        }
        Contestant::load(name, &library)
    }

    /// A digest of everything that goes into the library.
    fn stamp(&self) -> Result<String> {
        let mut hasher = DefaultHasher::new();
        self.hash(&mut hasher);
        if self.features == SELF_CONTAINED {
            RACING.hash(&mut hasher);
        }
        let manifest = include_str!("../Cargo.toml");
        manifest.split("[profile.user]").last().hash(&mut hasher);
        let benches = Path::new(BENCHES);
        let mut sources = files_in(&benches.join(self.package()).join("src"), "rs")?;
        sources.push(benches.join(self.package()).join("Cargo.toml"));
        sources.push(benches.join("contestant/src/abi.rs"));
        if self.features.contains("lexgen") {
            for folder in ["lexgen-core/src", "lexgen-logos/src"] {
                sources.extend(files_in(&repository().join(folder), "rs")?);
            }
        }
        for file in sources {
            read(&file)?.hash(&mut hasher);
        }
        run(Command::new("rustc").arg("--version"))?.hash(&mut hasher);
        std::env::var_os("RUSTFLAGS").hash(&mut hasher);
        Ok(format!("{:016x}", hasher.finish()))
    }

    fn package(&self) -> &'static str {
        if self.setting == Setting::BestCase { "contestant" } else { "program" }
    }

    fn compile(&self, dir: &Path, library: &Path) -> Result<()> {
        let module = dir.join("scanner.rs");
        fs::write(&module, &self.module)?;
        let fresh = dir.join("fresh");
        if self.features == SELF_CONTAINED {
            self.compile_with_rustc(dir, &module, &fresh)?;
        } else {
            self.compile_with_cargo(&module, &fresh)?;
        }
        // Renamed into place, because another driver may have the old library mapped.
        Ok(fs::rename(fresh, library)?)
    }

    /// Needs no lock, so it never waits for a build of logos.
    fn compile_with_rustc(&self, dir: &Path, module: &Path, output: &Path) -> Result<()> {
        let mut rustc = rustc(dir);
        rustc.env("CONTESTANT_SOURCE", module).args(RACING);
        rustc.args(self.features.split(',').map(|name| format!("--cfg=feature={name:?}")));
        rustc.args(["--crate-type=cdylib", "--crate-name=contestant", "-o"]).arg(output);
        if let Some(source) = &self.flex_source {
            fs::write(dir.join("scanner.l"), source)?;
            run(Command::new("flex").current_dir(dir).args(["-CF", "scanner.l"]))?;
            let flags = ["-O3", "-fPIC", "-fvisibility=hidden", "-c", "lex.yy.c"];
            run(Command::new("cc").current_dir(dir).args(flags))?;
            rustc.arg("-Clink-arg=lex.yy.o");
        }
        run(rustc.arg(Path::new(BENCHES).join("contestant/src/lib.rs"))).map(drop)
    }

    fn compile_with_cargo(&self, module: &Path, output: &Path) -> Result<()> {
        let mut build = cargo(Path::new(BENCHES));
        build.env("CONTESTANT_SOURCE", module);
        let (profile, folder) = match self.setting {
            Setting::RealUse => ("user", "user"),
            Setting::Debug => ("dev", "debug"),
            Setting::BestCase => ("contestant", "contestant"),
        };
        // Every build with one profile writes the same file, so two drivers must take turns.
        let turn = File::create(work_dir("scanners")?.join(format!("{profile}.lock")))?;
        turn.lock()?;
        build.args(["build", "--package", self.package(), "--profile", profile]);
        run(build.args(["--features", self.features]))?;
        let built = library_in(&work_dir(folder)?, &format!("{DLL_PREFIX}{}", self.package()));
        fs::copy(built, output)?;
        Ok(())
    }
}
