//! The time and memory of `lexgen generate`, against JFlex's.

use super::{Binary, positive};
use crate::cost::{Cost, least_cost};
use crate::grammar::{JAVASCRIPT, JSON};
use crate::render::{peers::jflex_spec, rust_actions};
use crate::tools::{self, is_installed, work_dir};
use anyhow::Result;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

#[derive(clap::Args)]
pub struct Args {
    /// JFlex specs with Java actions, to time after a JSON and a JavaScript lexer
    specs: Vec<PathBuf>,
    /// JFlex's jar. Its launcher is not used, because Debian's caps the heap
    #[arg(long, value_name = "JAR", default_value = "/usr/share/java/jflex.jar")]
    jflex: PathBuf,
    /// Time lexgen alone
    #[arg(long)]
    no_jflex: bool,
    /// How many runs each time is the best of. Slow runs are not repeated
    #[arg(long, default_value_t = 5, value_parser = positive())]
    rounds: u32,
    #[command(flatten)]
    binary: Binary,
}

pub fn run(args: Args) -> Result<()> {
    let dir = work_dir("generation")?;
    let mut specs = Vec::new();
    for grammar in [JSON, JAVASCRIPT] {
        let path = work_dir("generation/java")?.join(format!("{}.flex", grammar.name));
        fs::write(&path, jflex_spec(&grammar))?;
        specs.push(path);
    }
    specs.extend(args.specs);
    let converted = specs.iter().map(|spec| rust_actions::convert_file(spec));
    let converted = converted.collect::<Result<Vec<_>>>()?;
    let lexgen = args.binary.path()?;
    let with_jflex = !args.no_jflex && announce_jflex(&args.jflex)?;

    println!("{:<28}{:>10}{:>10}{:>10}", "", "wall s", "CPU s", "peak MB");
    for (spec, converted) in specs.iter().zip(converted) {
        let name = spec.file_stem().unwrap_or_default().to_string_lossy();
        let for_lexgen = dir.join(format!("{name}.flex"));
        fs::write(&for_lexgen, converted)?;
        let mut generate = Command::new(&lexgen);
        generate.arg("generate").arg(for_lexgen).arg("-o").arg(dir.join(format!("{name}.rs")));
        let ours = least_cost(&generate, args.rounds)?;
        print_cost(&name, "lexgen", &ours);
        if with_jflex {
            let mut generate = jflex(&args.jflex);
            generate.args(["--quiet", "--nobak", "-d"]).arg(dir.join("java")).arg(spec);
            let theirs = least_cost(&generate, args.rounds)?;
            print_cost(&name, "JFlex", &theirs);
            let wall = theirs.wall_seconds / ours.wall_seconds;
            let cpu = theirs.cpu_seconds / ours.cpu_seconds;
            println!("{name:<14}{:<14}{wall:>10.1}{cpu:>10.1}", "times as fast");
        }
    }
    Ok(())
}

fn jflex(jar: &Path) -> Command {
    let mut command = Command::new("java");
    command.args(["-Dfile.encoding=UTF-8", "-jar"]).arg(jar);
    command
}

/// Prints JFlex's version or a notice, and says whether it can be run.
fn announce_jflex(jar: &Path) -> Result<bool> {
    let found = jar.exists() && is_installed("java");
    if found {
        println!("{}", tools::run(jflex(jar).arg("--version"))?.trim());
    } else {
        println!("skipping JFlex: it needs java and {}", jar.display());
    }
    Ok(found)
}

fn print_cost(spec: &str, generator: &str, cost: &Cost) {
    let Cost { wall_seconds: wall, cpu_seconds: cpu, peak_megabytes: peak, .. } = cost;
    println!("{spec:<14}{generator:<14}{wall:>10.3}{cpu:>10.3}{peak:>10.0}");
}
