//! Writing a file so that a reader finds either the old contents or the new, never a part.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// What [`write_atomically`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Written {
    /// The path has the new contents.
    Changed,
    /// The file had these contents already, and keeps its modification time.
    Unchanged,
}

/// Replaces a file by renaming a finished copy over it, keeping its permissions.
///
/// A symbolic link stays and its target is replaced. A [stream](is_stream) is written to.
///
/// # Errors
/// If the file cannot be written. It is then as it was.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<Written> {
    if is_stream(path) {
        OpenOptions::new().append(true).open(path)?.write_all(contents)?;
        return Ok(Written::Changed);
    }
    let old = match fs::metadata(path) {
        Ok(old) if old.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        Ok(old) => Some(old),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let same_size = old.as_ref().is_some_and(|old| old.len() == contents.len() as u64);
    if same_size && fs::read(path).is_ok_and(|old| old == contents) {
        return Ok(Written::Unchanged);
    }
    let target = links(path).last().unwrap_or_else(|| path.to_owned());
    let (temporary, file) = create_beside(&target)?;
    let replaced =
        fill(file, contents, old.as_ref()).and_then(|()| fs::rename(&temporary, &target));
    if replaced.is_err() {
        _ = fs::remove_file(&temporary);
    }
    replaced.map(|()| Written::Changed)
}

/// Whether `path` is a device, a pipe, or a name such as `/dev/stdout` for a file that is open.
pub fn is_stream(path: &Path) -> bool {
    let names_a_descriptor = |link: PathBuf| {
        let folder = link.parent().and_then(|folder| folder.canonicalize().ok());
        folder.is_some_and(|folder| {
            folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"))
        })
    };
    fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir())
        || links(path).any(names_a_descriptor)
}

/// `path`, then each path that it leads to as a symbolic link. The last need not exist.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    const MORE_THAN_ANY_SYSTEM_FOLLOWS: usize = 64;
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MORE_THAN_ANY_SYSTEM_FOLLOWS)
}

fn create_beside(target: &Path) -> io::Result<(PathBuf, File)> {
    let mut attempt = 0;
    loop {
        let path = target.with_file_name(format!(".lexgen-{}-{attempt}.tmp", std::process::id()));
        match File::create_new(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            created => return Ok((path, created?)),
        }
    }
}

fn fill(mut file: File, contents: &[u8], old: Option<&Metadata>) -> io::Result<()> {
    if let Some(old) = old {
        // Only a privileged user can give a file away, and some file systems have no permissions.
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            _ = fchown(&file, None, Some(old.gid()));
            _ = fchown(&file, Some(old.uid()), None);
        }
        _ = file.set_permissions(old.permissions());
    }
    file.write_all(contents)?;
    file.sync_all()
}
