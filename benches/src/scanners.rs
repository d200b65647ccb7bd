//! Compiles scanners into libraries, each only when its source has changed.

use crate::contestant::Contestant;
use crate::generate::{self, Backend};
use crate::grammar::Grammar;
use crate::render::{self, peers};
use crate::tools::{BENCHES, cargo, is_installed, read, run, work_dir};
use anyhow::Result;
use clap::ValueEnum;
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Scanner {
    /// logos with its default code generator, which uses tail calls
    Logos,
    /// logos with `state_machine_codegen`
    LogosSm,
    Fast,
    Safe,
    Table,
    /// re2c's Rust output
    Re2c,
    /// flex -CF
    Flex,
    /// One search through the input, which yields no tokens
    Memchr,
}

impl Scanner {
    pub fn name(self) -> String {
        let value = self.to_possible_value().expect("no variant is hidden");
        value.get_name().to_owned()
    }

    pub fn backend(self) -> Option<Backend> {
        match self {
            Self::Fast => Some(Backend::Fast),
            Self::Safe => Some(Backend::Safe),
            Self::Table => Some(Backend::Table),
            _ => None,
        }
    }

    pub fn is_logos(self) -> bool {
        matches!(self, Self::Logos | Self::LogosSm)
    }
}

/// Those of `wanted` that can be built here. The others get a notice.
pub fn installed(wanted: &[Scanner]) -> Vec<Scanner> {
    let is_available = |scanner: &Scanner| {
        !matches!(scanner, Scanner::Re2c | Scanner::Flex) || is_installed(&scanner.name())
    };
    let (found, missing): (Vec<_>, Vec<_>) = wanted.iter().copied().partition(is_available);
    for scanner in missing {
        println!("skipping {}: it is not installed", scanner.name());
    }
    found
}

/// The contestant that `scanner` makes of `grammar`.
pub fn contestant(grammar: &Grammar, scanner: Scanner) -> Result<Contestant> {
    let name = format!("{}-{}", grammar.name, scanner.name());
    if let Some(backend) = scanner.backend() {
        let spec = render::lexgen_spec(grammar, "", "");
        return lexgen_contestant(&name, grammar, &spec, backend, NOTHING);
    }
    let mut recipe = Recipe::default();
    let module = match scanner {
        Scanner::Logos | Scanner::LogosSm => {
            recipe.features = match scanner {
                Scanner::Logos => "generated,listing,logos",
                // Checked by checksum alone: each copy takes most of a minute to compile.
                _ => "generated,logos-state-machine",
            };
            render::logos_enum(grammar) + "pub type Lexer<'s> = logos::Lexer<'s, Token>;\n" + OPEN
        }
        Scanner::Re2c => {
            recipe.features = "generated,listing";
            let source = scanner_dir(&name)?.join("scanner.re");
            fs::write(&source, peers::re2c_source(grammar))?;
            let flags = ["--lang", "rust", "--no-generation-date"];
            render::token_enum(grammar) + &run(Command::new("re2c").args(flags).arg(source))?
        }
        Scanner::Flex => {
            recipe.features = "generated,listing";
            recipe.flex_source = Some(peers::flex_source(grammar));
            render::token_enum(grammar) + &peers::flex_binding(grammar)
        }
        _ => return recipe.load("memchr"),
    };
    recipe.module = module + &render::role_function(grammar) + &observe_function(NOTHING);
    recipe.load(&name)
}

/// An observation that costs nothing.
pub const NOTHING: &str = "0";

/// A contestant from a spec that yields `grammar`'s tokens. Its consumers also evaluate
/// `observation`, an expression in `lexer`, at each token.
pub fn lexgen_contestant(
    name: &str,
    grammar: &Grammar,
    spec: &str,
    backend: Backend,
    observation: &str,
) -> Result<Contestant> {
    fs::write(scanner_dir(name)?.join("scanner.flex"), spec)?;
    let scanner = generate::scanner(name, spec, backend)?;
    let recipe = Recipe {
        module: scanner + OPEN + &render::role_function(grammar) + &observe_function(observation),
        features: "generated,listing",
        flex_source: None,
    };
    recipe.load(name)
}

const OPEN: &str = "
#[inline(always)]
pub fn open(input: &crate::abi::Input) -> Lexer<'_> { Lexer::new(input.text()) }
";

fn observe_function(observation: &str) -> String {
    format!(
        "#[inline(always)]\n\
         pub fn observe(lexer: &mut Lexer) -> usize {{ {observation} as usize }}\n"
    )
}

fn scanner_dir(name: &str) -> Result<std::path::PathBuf> {
    work_dir(&format!("scanners/{name}"))
}

/// What sets one build of the contestant crate apart from the others.
#[derive(Default, Hash)]
struct Recipe {
    module: String,
    features: &'static str,
    flex_source: Option<String>,
}

impl Recipe {
    fn load(&self, name: &str) -> Result<Contestant> {
        let dir = scanner_dir(name)?;
        let library = dir.join(format!("{name}{DLL_SUFFIX}"));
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
        let manifest = include_str!("../Cargo.toml");
        manifest.split("[profile.contestant]").last().hash(&mut hasher);
        for file in ["Cargo.toml", "src/lib.rs", "src/abi.rs", "src/memchr_limit.rs"] {
            read(&Path::new(BENCHES).join("contestant").join(file))?.hash(&mut hasher);
        }
        run(Command::new("rustc").arg("--version"))?.hash(&mut hasher);
        std::env::var_os("RUSTFLAGS").hash(&mut hasher);
        Ok(format!("{:016x}", hasher.finish()))
    }

    fn compile(&self, dir: &Path, library: &Path) -> Result<()> {
        // Every build writes the same file, so two drivers must take turns.
        let turn = File::create(work_dir("scanners")?.join("lock"))?;
        turn.lock()?;
        let module = dir.join("scanner.rs");
        fs::write(&module, &self.module)?;
        let mut build = cargo(Path::new(BENCHES));
        build.env("CONTESTANT_SOURCE", module);
        build.args(["rustc", "--package=contestant", "--profile=contestant"]);
        build.args(["--features", self.features]);
        if let Some(source) = &self.flex_source {
            fs::write(dir.join("scanner.l"), source)?;
            run(Command::new("flex").current_dir(dir).args(["-CF", "scanner.l"]))?;
            let flags = ["-O3", "-fPIC", "-fvisibility=hidden", "-c", "lex.yy.c"];
            run(Command::new("cc").current_dir(dir).args(flags))?;
            let object = dir.join("lex.yy.o");
            build.args(["--", &format!("-Clink-arg={}", object.display())]);
        }
        run(&mut build)?;
        let built = work_dir("contestant")?.join(format!("{DLL_PREFIX}contestant{DLL_SUFFIX}"));
        // Renamed into place, because another driver may have the old library mapped.
        let fresh = dir.join("fresh");
        fs::copy(built, &fresh)?;
        Ok(fs::rename(fresh, library)?)
    }
}
