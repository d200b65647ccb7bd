//! Where each scanner goes.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use crate::input::is_dash;
use crate::outcome::Failure;

/// The file for each of `specs`, given `-o` and `-d`. No two specs get the same one.
pub fn of_specs(
    specs: &[PathBuf],
    output: Option<&Path>,
    outdir: Option<&Path>,
) -> Result<Vec<PathBuf>, Failure> {
    if let Some(output) = output {
        let help = Some("name a folder with `-d`");
        let ends_as_a_folder = output.to_string_lossy().ends_with(std::path::is_separator);
        return if specs.len() > 1 {
            Err(Failure::new("usage", "`-o` names one file, but there are several specs", help))
        } else if !is_dash(output) && (ends_as_a_folder || output.is_dir()) {
            Err(Failure::new("usage", &format!("`{}` is a folder", output.display()), help))
        } else {
            Ok(vec![output.to_owned()])
        };
    }
    let mut spec_of_target = HashMap::new();
    let claim = |spec| {
        let target = of_spec(spec, outdir)?;
        match spec_of_target.insert(real_path(&target), spec) {
            Some(other) if real_path(other) != real_path(spec) => Err(Failure::usage(&format!(
                "`{}` and `{}` would both be written to `{}`",
                other.display(),
                spec.display(),
                target.display()
            ))),
            _ => Ok(target),
        }
    };
    specs.iter().map(PathBuf::as_path).map(claim).collect()
}

fn of_spec(spec: &Path, outdir: Option<&Path>) -> Result<PathBuf, Failure> {
    let unnamed = is_dash(spec) || lexgen_core::cli_support::is_stream(spec);
    match outdir {
        None if unnamed => Ok("-".into()),
        None => Ok(spec.with_extension("rs")),
        Some(_) if unnamed => {
            Err(Failure::usage("a spec from a stream has no name for its scanner: use `-o`"))
        }
        Some(outdir) => Ok(outdir.join(spec.file_name().unwrap_or_default()).with_extension("rs")),
    }
}

/// One spelling for a file that need not exist.
fn real_path(path: &Path) -> PathBuf {
    let in_real_folder = || {
        let absolute = std::path::absolute(path).ok()?;
        Some(absolute.parent()?.canonicalize().ok()?.join(absolute.file_name()?))
    };
    path.canonicalize().ok().or_else(in_real_folder).unwrap_or_else(|| path.to_owned())
}
