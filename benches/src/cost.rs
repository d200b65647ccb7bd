//! The time and memory that another program takes.

use crate::tools::{read, run, work_dir};
use anyhow::{Context, Result};
use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;
use std::fs;
use std::process::Command;
use std::time::Instant;

/// `least_cost` starts no further round after this long.
const PATIENCE_SECONDS: f64 = 10.0;

pub struct Cost {
    pub wall_seconds: f64,
    /// User and system time, over all threads and child processes.
    pub cpu_seconds: f64,
    pub peak_megabytes: f64,
    pub stdout: String,
}

/// Runs a program that must succeed. It runs under GNU time, because the kernel would count
/// the driver's own memory towards the peak of a direct child.
pub fn cost_of(command: &Command) -> Result<Cost> {
    let report = work_dir("time")?.join(std::process::id().to_string());
    let mut timed = Command::new("time");
    timed.args(["--format=%M", "--output"]).arg(&report);
    timed.arg(command.get_program()).args(command.get_args());
    if let Some(dir) = command.get_current_dir() {
        timed.current_dir(dir);
    }
    for (name, value) in command.get_envs() {
        match value {
            Some(value) => timed.env(name, value),
            None => timed.env_remove(name),
        };
    }
    let (start, cpu_before) = (Instant::now(), children_cpu_seconds()?);
    let stdout = run(&mut timed).context("running a program under GNU time")?;
    let wall_seconds = start.elapsed().as_secs_f64();
    let cpu_seconds = children_cpu_seconds()? - cpu_before;
    let kibibytes: f64 = read(&report)?.trim().parse()?;
    fs::remove_file(report)?;
    Ok(Cost { wall_seconds, cpu_seconds, peak_megabytes: kibibytes * 1024.0 / 1e6, stdout })
}

/// The best times and the highest peak of up to `rounds` runs.
pub fn least_cost(command: &Command, rounds: u32) -> Result<Cost> {
    let start = Instant::now();
    let mut least = cost_of(command)?;
    for _ in (1..rounds).take_while(|_| start.elapsed().as_secs_f64() < PATIENCE_SECONDS) {
        let cost = cost_of(command)?;
        least.wall_seconds = least.wall_seconds.min(cost.wall_seconds);
        least.cpu_seconds = least.cpu_seconds.min(cost.cpu_seconds);
        least.peak_megabytes = least.peak_megabytes.max(cost.peak_megabytes);
    }
    Ok(least)
}

fn children_cpu_seconds() -> Result<f64> {
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN)?;
    Ok((usage.user_time() + usage.system_time()).num_microseconds() as f64 / 1e6)
}
