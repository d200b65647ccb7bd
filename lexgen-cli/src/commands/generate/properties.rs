//! `--uniprops`: the names that `\p{...}` takes.

use lexgen_core::Severity;
use lexgen_core::cli_support::UNICODE_VERSION;

use crate::outcome::{Answer, Outcome};
use crate::output;
use crate::report::Reporter;

/// Paragraphs of `properties: values`. The one that names no property lists the binary ones.
const NAMES: &str = include_str!("properties.txt");

/// Prints one property on each line. `wanted` is the Unicode version that was asked for.
pub fn print(wanted: Option<&str>, reporter: &Reporter) -> Outcome {
    let differs = |v: &&str| v.trim_end_matches(".0") != UNICODE_VERSION.trim_end_matches(".0");
    if let Some(wanted) = wanted.filter(differs) {
        let message = format!("Unicode {UNICODE_VERSION} is used, not {wanted}");
        reporter.say(Severity::Note, "unicode-version", &message, None);
    }
    let mut lines = String::new();
    let names = NAMES.replace('\r', "");
    for (properties, values) in names.split("\n\n").filter_map(|group| group.split_once(':')) {
        for property in properties.split(' ') {
            let equals = if property.is_empty() { "" } else { "=" };
            lines.extend(values.split_whitespace().map(|v| format!("{property}{equals}{v}\n")));
        }
    }
    output::print(&lines)?;
    Ok(Answer::Yes)
}
