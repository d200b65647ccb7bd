//! How the scanners of a race are built and called.

use crate::contestant::{Consumer, Contestant};
use crate::grammar::Grammar;
use crate::recipe::{Recipe, library_in};
use crate::render::{self, Fields, program::tokens_module};
use crate::scanners::{self, Scanner};
use anyhow::{Result, bail, ensure};
use std::path::Path;

#[derive(Clone, Copy, Default, Hash, PartialEq)]
pub enum Setting {
    /// The crate `program`: the derive, tokens with text, and Cargo's default release profile.
    RealUse,
    /// The same under Cargo's default debug profile.
    Debug,
    /// The crate `contestant`: tokens without fields, LTO, and one caller for each scanner.
    #[default]
    BestCase,
}

impl Setting {
    pub fn scanners(self) -> &'static [Scanner] {
        use Scanner::{Fast, LexgenLogos, Logos, LogosSm, Safe};
        match self {
            Self::RealUse => &[Logos, LogosSm, Fast, Safe, LexgenLogos],
            Self::Debug => &[Logos, LogosSm, Fast, LexgenLogos],
            Self::BestCase => &[Logos, LogosSm, Fast, Safe],
        }
    }

    pub fn consumers(self) -> &'static [Consumer] {
        use Consumer::{Branch, Collect, Next, Parser, Short, Sum};
        match self {
            Self::RealUse | Self::Debug => &[Collect, Next, Parser, Short],
            Self::BestCase => &[Sum, Branch],
        }
    }

    pub fn check(self, consumer: Consumer) -> Result<()> {
        ensure!(self.consumers().contains(&consumer), "this race has no `{}`", consumer.name());
        Ok(())
    }

    /// How much of a row is timed: far more than a branch predictor can learn.
    pub fn max_bytes(self) -> usize {
        if self == Self::Debug { 300_000 } else { 3_000_000 }
    }

    fn name(self, grammar: &Grammar, scanner: Scanner) -> String {
        let suffix = match self {
            Self::RealUse => "-release",
            Self::Debug => "-debug",
            Self::BestCase => "",
        };
        format!("{}-{}{suffix}", grammar.name, scanner.name())
    }

    pub fn contestant(self, grammar: &Grammar, scanner: Scanner) -> Result<Contestant> {
        if self == Self::BestCase {
            return scanners::contestant(grammar, scanner);
        }
        let logos = || (render::logos_enum(grammar, Fields::Text), "logos::Lexer<'s, Token<'s>>");
        let (features, (token_enum, lexer_type)) = match (scanner, scanner.backend()) {
            (Scanner::Logos, _) => ("generated,logos", logos()),
            (Scanner::LogosSm, _) => ("generated,logos-state-machine", logos()),
            (Scanner::LexgenLogos, _) => ("generated,lexgen-logos", logos()),
            (_, Some(backend)) => {
                let token_enum = render::lexgen_enum(grammar, Fields::Text, backend);
                ("generated,lexgen", (token_enum, "TokenLexer<'s>"))
            }
            _ => bail!("{} has no derive, so it runs only in the best case", scanner.name()),
        };
        let module = tokens_module(grammar, &token_enum, lexer_type);
        let recipe = Recipe { module, features, setting: self, flex_source: None };
        recipe.load(&self.name(grammar, scanner))
    }

    /// The contestant as an earlier run left it in `dir`.
    pub fn earlier_contestant(
        self,
        grammar: &Grammar,
        scanner: Scanner,
        dir: &Path,
    ) -> Result<Contestant> {
        let name = self.name(grammar, scanner);
        Contestant::load(&format!("{name} before"), &library_in(&dir.join(&name), &name))
    }
}
