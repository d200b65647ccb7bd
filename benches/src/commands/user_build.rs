//! What a lexer adds to a user's `cargo build`, under Cargo's default profiles.

use crate::cost::Cost;
use crate::user_crate::{UserCrate, Way};
use anyhow::{Result, ensure};

const PROFILES: [&str; 2] = ["debug", "release"];

#[derive(clap::Args)]
pub struct Args {
    /// How the crate gets its lexer. Ratios are to the first
    #[arg(long, value_delimiter = ',', default_value = "logos,derive,build-script")]
    ways: Vec<Way>,
    #[arg(long, value_delimiter = ',', default_values = PROFILES, value_parser = PROFILES)]
    profiles: Vec<String>,
}

type Step = (&'static str, fn(&UserCrate) -> Result<()>);

const STEPS: [Step; 3] = [
    ("clean", |_| Ok(())),
    ("code edit", UserCrate::edit_code),
    ("grammar edit", UserCrate::edit_grammar),
];

pub fn run(args: Args) -> Result<()> {
    println!("{:<36}{:>8}{:>8}{:>10}{:>10}", "", "wall s", "CPU s", "x wall", "x CPU");
    for profile in PROFILES.into_iter().filter(|name| args.profiles.iter().any(|p| p == name)) {
        // The first way's cost and output at each step.
        let mut baselines: Vec<(f64, f64, String)> = Vec::new();
        for &way in &args.ways {
            let (name, user) = (way.name(), UserCrate::new(way, profile)?);
            for (index, (step, edit)) in STEPS.into_iter().enumerate() {
                edit(&user)?;
                let Cost { wall_seconds: wall, cpu_seconds: cpu, .. } = user.build()?;
                let output = user.output()?;
                if index == baselines.len() {
                    baselines.push((wall, cpu, output.clone()));
                }
                let (first_wall, first_cpu, expected) = &baselines[index];
                ensure!(output == *expected, "{name}, {step}: expected\n{expected}found\n{output}");
                println!(
                    "{profile:<9}{name:<14}{step:<13}{wall:>8.1}{cpu:>8.1}{:>10.2}{:>10.2}",
                    wall / first_wall,
                    cpu / first_cpu
                );
            }
        }
    }
    Ok(())
}
