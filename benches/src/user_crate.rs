//! A crate such as a user would write, with a JavaScript lexer in it.

use crate::cost::{Cost, cost_of};
use crate::grammar::JAVASCRIPT;
use crate::render::{self, Extras, Fields};
use crate::tools::{BENCHES, cargo, read, repository, run, work_dir};
use anyhow::{Result, ensure};
use clap::ValueEnum;
use lexgen_core::Backend;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// How the crate gets its lexer.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Way {
    Logos,
    Derive,
    BuildScript,
}

impl Way {
    pub fn name(self) -> String {
        self.to_possible_value().expect("no variant is hidden").get_name().to_owned()
    }
}

const MAIN: &str = r#"mod lexer;

fn main() {
    for token in lexer::scan(&std::env::args().nth(1).unwrap_or_default()) {
        println!("token {:?}", token.ok());
    }
}
"#;

const BUILD_SCRIPT: &str =
    "fn main() -> Result<(), lexgen_core::Error> { lexgen_core::build(\"src/lexer.flex\") }\n";

const SAMPLE: &str = "for (const имя of xs) /* each */ yield* f(`a`, 0x1Fn) >>>= .5e3; yields";

pub struct UserCrate {
    dir: PathBuf,
    profile: &'static str,
    grammar_file: &'static str,
}

impl UserCrate {
    /// Writes the crate afresh, with its dependencies downloaded and nothing built.
    pub fn new(way: Way, profile: &'static str) -> Result<Self> {
        let dir = work_dir(&format!("builds/{}", way.name()))?;
        fs::remove_dir_all(&dir)?;
        fs::create_dir_all(dir.join("src"))?;
        let local = |name| format!("{name} = {{ path = {:?} }}", repository().join(name));
        let (dependency, lexer, constructor) = match way {
            Way::Logos => (
                "[dependencies]\nlogos = \"0.16\"".to_owned(),
                render::logos_enum(&JAVASCRIPT, Fields::None),
                "logos::Lexer::<Token>::new",
            ),
            Way::Derive => (
                format!("[dependencies]\n{}", local("lexgen-macro")),
                render::lexgen_enum(&JAVASCRIPT, Fields::None, Backend::default()),
                "Token::lexer",
            ),
            Way::BuildScript => {
                fs::write(dir.join("build.rs"), BUILD_SCRIPT)?;
                let spec = render::lexgen_spec(&JAVASCRIPT, Extras::default());
                fs::write(dir.join("src/lexer.flex"), spec)?;
                (
                    format!("[build-dependencies]\n{}", local("lexgen-core")),
                    "include!(concat!(env!(\"OUT_DIR\"), \"/lexer.rs\"));\n".to_owned(),
                    "Lexer::new",
                )
            }
        };
        let scan = format!(
            "pub fn scan(text: &str) -> impl Iterator<Item = Result<Token, impl Sized>> {{\n    \
             {constructor}(text)\n}}\n"
        );
        let package = "[workspace]\n[package]\nname = \"user\"\nedition = \"2024\"";
        fs::write(dir.join("Cargo.toml"), format!("{package}\n{dependency}\n"))?;
        fs::write(dir.join("src/lexer.rs"), lexer + &scan)?;
        fs::write(dir.join("src/main.rs"), MAIN)?;
        fs::copy(Path::new(BENCHES).join("Cargo.lock"), dir.join("Cargo.lock"))?;
        run(cargo(&dir).arg("fetch"))?;
        let grammar_file = if way == Way::BuildScript { "src/lexer.flex" } else { "src/lexer.rs" };
        Ok(Self { dir, profile, grammar_file })
    }

    pub fn build(&self) -> Result<Cost> {
        let profile = if self.profile == "debug" { "dev" } else { self.profile };
        let mut build = cargo(&self.dir);
        cost_of(build.args(["build", "--offline", "--profile", profile]).env("RUSTC_WRAPPER", ""))
    }

    /// Changes a line of the program, away from the lexer.
    pub fn edit_code(&self) -> Result<()> {
        self.replace("src/main.rs", "\"token ", "\"found ")
    }

    /// Respells a keyword.
    pub fn edit_grammar(&self) -> Result<()> {
        self.replace(self.grammar_file, "\"yield\"", "\"yields\"")
    }

    /// What the program prints for a sample that shows both edits.
    pub fn output(&self) -> Result<String> {
        run(Command::new(self.dir.join("target").join(self.profile).join("user")).arg(SAMPLE))
    }

    fn replace(&self, file: &str, old: &str, new: &str) -> Result<()> {
        let path = self.dir.join(file);
        let text = read(&path)?;
        ensure!(text.contains(old), "{} has no {old}", path.display());
        Ok(fs::write(path, text.replace(old, new))?)
    }
}
