//! JFlex's ways of writing a command line, turned into those that clap reads.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::Command;

const DEFAULT_COMMAND: &str = "generate";

/// Supplies `generate` where no command is named, and respells JFlex's flags.
///
/// `args` starts with the program's name.
pub fn translate(mut cli: Command, args: impl Iterator<Item = OsString>) -> Vec<OsString> {
    cli.build();
    let mut args: Vec<OsString> = args.collect();
    let mut command = cli.find_subcommand(DEFAULT_COMMAND).unwrap_or(&cli);
    let mut first_word = None;
    let mut has_own_flag = false;
    let mut rest = args.iter_mut().skip(1);
    while let Some(arg) = rest.next() {
        if arg == "--" {
            first_word = first_word.or(Some(Word::Spec));
            break;
        }
        let Some(flag) = arg.to_str().filter(|arg| arg.starts_with('-') && *arg != "-") else {
            if first_word.is_none() {
                command = cli.find_subcommand(&*arg).unwrap_or(command);
                first_word = Some(Word::of(&cli, arg));
            }
            continue;
        };
        let flag = respell(command, flag);
        has_own_flag |= find(&cli, &flag).is_none();
        if find(command, &flag).is_some_and(|known| known.get_action().takes_values()) {
            rest.next();
        }
        *arg = flag.into();
    }
    if first_word.map_or(has_own_flag, |word| word == Word::Spec) {
        args.insert(1, DEFAULT_COMMAND.into());
    }
    args
}

/// What the first argument that is no flag was meant as.
#[derive(PartialEq, Eq)]
enum Word {
    Command,
    Spec,
}

impl Word {
    /// A bare word that names no file is a mistyped command, for clap to correct.
    fn of(cli: &Command, word: &OsStr) -> Self {
        let bare = word.as_encoded_bytes().iter().all(u8::is_ascii_alphabetic);
        let mistyped = bare && !Path::new(word).is_file();
        if mistyped || cli.find_subcommand(word).is_some() { Self::Command } else { Self::Spec }
    }
}

/// The flag that is written exactly so, with no value joined to it.
fn find<'c>(command: &'c Command, flag: &str) -> Option<&'c clap::Arg> {
    command.get_arguments().find(|arg| match flag.strip_prefix("--") {
        Some(long) => {
            arg.get_long() == Some(long) || arg.get_all_aliases().is_some_and(|a| a.contains(&long))
        }
        None => arg.get_short().is_some_and(|short| flag == format!("-{short}")),
    })
}

/// `-nomin` as `--nomin`, and `--warn-NAME` as `--warn=NAME`.
fn respell(command: &Command, flag: &str) -> String {
    let name = flag.strip_prefix("--").unwrap_or(&flag[1..]);
    let warning = ["warn", "no-warn"].into_iter().find_map(|switch| {
        let warning = name.strip_prefix(switch)?.strip_prefix('-')?;
        Some(format!("--{switch}={}", if warning == "unused" { "macro-unused" } else { warning }))
    });
    let long = format!("--{name}");
    warning.unwrap_or_else(|| if find(command, &long).is_some() { long } else { flag.to_owned() })
}
