//! The flags of every command that reads a spec.

use std::io;
use std::path::Path;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use lexgen_core::{Compiled, Dialect, Limit, Options};

use crate::input;
use crate::outcome::Failure;
use crate::report::Reporter;

const HEADING: &str = "Reading the spec";

#[derive(Clone, Copy, clap::ValueEnum)]
enum DialectName {
    Flex,
    Jflex,
}

/// How a spec is read.
#[derive(Args)]
pub struct SpecArgs {
    /// The encoding of files with no byte-order mark [default: utf-8]
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<String>,
    /// The language of the file [default: told from its text]
    #[arg(long, help_heading = HEADING)]
    dialect: Option<DialectName>,
    /// Set a limit, such as dfa-states=2000000
    #[arg(long = "limit", value_name = "NAME=N", value_parser = limit, help_heading = HEADING)]
    pub limits: Vec<(Limit, usize)>,
    #[command(flatten)]
    warnings: WarningFlags,
    /// Fail on any warning that is not silenced
    #[arg(long, help_heading = HEADING)]
    deny_warnings: bool,
}

impl SpecArgs {
    /// The library's options for these flags.
    pub fn options(&self) -> Result<Options, Failure> {
        let mut options = Options::new().deny_warnings(self.deny_warnings);
        options = match self.dialect {
            Some(DialectName::Flex) => options.dialect(Dialect::Flex),
            Some(DialectName::Jflex) => options.dialect(Dialect::JFlex),
            None => options,
        };
        for &(limit, value) in &self.limits {
            options = options.limit(limit, value);
        }
        for (name, shown) in &self.warnings.0 {
            options = options.warn(name, *shown);
        }
        match &self.encoding {
            Some(label) => Ok(options.encoding(label)?),
            None => Ok(options),
        }
    }

    /// [`load`] with these flags.
    pub fn load(&self, path: &Path, reporter: &Reporter) -> Result<Compiled, Failure> {
        load(&self.options()?, path, reporter)
    }
}

/// Builds the spec in a file, or on standard input for `-`, and reports its warnings.
pub fn load(options: &Options, path: &Path, reporter: &Reporter) -> Result<Compiled, Failure> {
    let name = input::name(path);
    let compiled = if input::is_dash(path) {
        // No progress line: it would be drawn over what is being typed.
        options.load_reader(&name, io::stdin())
    } else {
        reporter.while_doing(&format!("Building {name}"), || options.load(path))
    }?;
    reporter.diagnostics(compiled.warnings());
    Ok(compiled)
}

pub fn limit(text: &str) -> Result<(Limit, usize), String> {
    let (name, value) = text.split_once('=').unwrap_or((text, ""));
    let limit = Limit::from_name(name).ok_or_else(|| {
        let names: Vec<_> = Limit::ALL.iter().map(|limit| limit.name()).collect();
        format!("the limits are {}", names.join(", "))
    })?;
    let value = value.replace('_', "").parse().map_err(|_| {
        format!("expected a whole number, as in `{name}={}`", limit.default_value())
    })?;
    Ok((limit, value))
}

/// Each `--warn` and `--no-warn` in the order given, which clap's derive would lose.
struct WarningFlags(Vec<(String, bool)>);

impl Args for WarningFlags {
    fn augment_args(command: Command) -> Command {
        let flag = |name: &'static str, help: &'static str| {
            let arg = Arg::new(name).long(name).value_name("NAME").action(ArgAction::Append);
            arg.help(help).help_heading(HEADING)
        };
        command
            .arg(flag("no-warn", "Silence a warning, or `all`; also written --no-warn-NAME"))
            .arg(flag("warn", "Show a warning that was silenced, or `all`; also --warn-NAME"))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for WarningFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut flags = Vec::new();
        for (flag, shown) in [("warn", true), ("no-warn", false)] {
            let places = matches.indices_of(flag).into_iter().flatten();
            let names = matches.get_many::<String>(flag).into_iter().flatten();
            flags.extend(places.zip(names.map(|name| (name.clone(), shown))));
        }
        flags.sort();
        Ok(Self(flags.into_iter().map(|(_, flag)| flag).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.0.extend(Self::from_arg_matches(matches)?.0);
        Ok(())
    }
}
