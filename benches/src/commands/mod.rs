//! One module for each subcommand.

pub mod race;

use crate::contestant::Consumer;

#[derive(clap::Args)]
pub struct Timing {
    /// What is done with the tokens
    #[arg(long, value_delimiter = ',', default_value = "sum,branch")]
    consumers: Vec<Consumer>,
    /// How many runs each figure is the best of
    #[arg(long, default_value_t = 15, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
}
