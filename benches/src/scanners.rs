//! The generators, and how each makes a contestant of a grammar.

use crate::contestant::Contestant;
use crate::generate;
use crate::grammar::Grammar;
use crate::recipe::{Recipe, SELF_CONTAINED, scanner_dir};
use crate::render::{self, Extras, Fields, peers};
use crate::tools::{is_installed, run};
use anyhow::{Result, bail};
use clap::ValueEnum;
use lexgen_core::Backend;
use std::fs;
use std::process::Command;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Scanner {
    /// logos with its default code generator, which uses tail calls
    Logos,
    /// logos with `state_machine_codegen`
    LogosSm,
    Fast,
    Safe,
    Table,
    /// The source for logos, built against `lexgen-logos`
    LexgenLogos,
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
        let spec = render::lexgen_spec(grammar, Extras::default());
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
            render::logos_enum(grammar, Fields::None)
                + "pub type Lexer<'s> = logos::Lexer<'s, Token>;\n"
                + OPEN
        }
        Scanner::Re2c => {
            recipe.features = SELF_CONTAINED;
            let source = scanner_dir(&name)?.join("scanner.re");
            fs::write(&source, peers::re2c_source(grammar))?;
            let flags = ["--lang", "rust", "--no-generation-date"];
            render::token_enum(grammar) + &run(Command::new("re2c").args(flags).arg(source))?
        }
        Scanner::Flex => {
            recipe.features = SELF_CONTAINED;
            recipe.flex_source = Some(peers::flex_source(grammar));
            render::token_enum(grammar) + &peers::flex_binding(grammar)
        }
        Scanner::LexgenLogos => bail!("lexgen-logos runs only in real use"),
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
    let scanner = generate::scanner(name, spec, backend)?;
    let recipe = Recipe {
        module: scanner + OPEN + &render::role_function(grammar) + &observe_function(observation),
        features: SELF_CONTAINED,
        ..Recipe::default()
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
