//! One module for each subcommand, and the arguments that they share.

pub mod compile;
pub mod generation;
pub mod giant;
pub mod race;
pub mod solo;
pub mod stream;
pub mod user_build;
pub mod variants;
pub mod worst;

use crate::contestant::Consumer;
use crate::generate::backend_parser;
use crate::setting::Setting;
use crate::tools::{cargo, repository, run};
use anyhow::Result;
use clap::ValueEnum;
use clap::builder::RangedI64ValueParser;
use lexgen_core::Backend;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Timing {
    /// What is done with the tokens
    #[arg(long, value_delimiter = ',', default_value = "sum,branch", value_parser = best_case_consumer)]
    consumers: Vec<Consumer>,
    /// How many runs each figure is the best of
    #[arg(long, default_value_t = 15, value_parser = positive())]
    rounds: u32,
}

#[derive(clap::Args)]
pub struct Backends {
    /// lexgen's back ends
    #[arg(long = "backends", value_name = "BACKENDS", value_delimiter = ',',
        default_value = "fast,safe,table", value_parser = backend_parser())]
    all: Vec<Backend>,
}

#[derive(clap::Args)]
pub struct Binary {
    /// The `lexgen` binary [default: a release build of this repository's]
    #[arg(long, value_name = "FILE")]
    lexgen: Option<PathBuf>,
}

impl Binary {
    fn path(self) -> Result<PathBuf> {
        if let Some(path) = self.lexgen {
            return Ok(path);
        }
        eprintln!("building lexgen");
        run(cargo(&repository()).args(["build", "--release", "--package", "lexgen-cli"]))?;
        Ok(repository().join("target/release/lexgen"))
    }
}

fn best_case_consumer(name: &str) -> Result<Consumer> {
    let consumer = Consumer::from_str(name, false).map_err(anyhow::Error::msg)?;
    Setting::BestCase.check(consumer).map(|()| consumer)
}

fn positive() -> RangedI64ValueParser<u32> {
    clap::value_parser!(u32).range(1..)
}
