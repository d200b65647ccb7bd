//! JFlex's ways of writing a command line, turned into those that clap reads.

use std::ffi::OsString;

/// Rewrites `--warn-NAME` and `--no-warn-NAME`.
pub fn translate(args: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let rewrite = |arg: &str| {
        ["--warn", "--no-warn"].into_iter().find_map(|flag| {
            Some(format!("{flag}={}", arg.strip_prefix(flag)?.strip_prefix('-')?).into())
        })
    };
    args.map(|arg| arg.to_str().and_then(rewrite).unwrap_or(arg)).collect()
}
