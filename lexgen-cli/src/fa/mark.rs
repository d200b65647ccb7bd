//! `lexgen fa mark`.

use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::{Args, ValueEnum};
use lexgen_core::fa::{Exercise, Language, Requirement, Verdict};
use same_file::is_same_file;

use super::flags::one_of;
use super::session::{Reply, Session};
use super::sheet::{Row, SheetFormat, is_sheet};
use crate::input;
use crate::outcome::Failure;

#[derive(Args)]
pub struct Marking {
    /// The right answer: a pattern, or @FILE for an automaton
    reference: String,
    /// Submissions, or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// What each automaton must be as well; complete and min are DFAs too
    #[arg(long, value_name = "KIND", value_delimiter = ',')]
    #[arg(value_parser = one_of(Requirement::ALL, Requirement::name, Requirement::from_name))]
    require: Vec<Requirement>,
    /// How to write the marks [default: table]
    #[arg(long)]
    format: Option<SheetFormat>,
}

impl Marking {
    pub fn run(&self, session: &mut Session) -> Result<Reply, Failure> {
        let reference = session.operand(&self.reference)?;
        let exercise = session.toolkit.exercise(&reference, &self.require)?;
        let mut found = Vec::new();
        for path in &self.paths {
            let path = path
                .to_str()
                .and_then(|it| it.strip_prefix('@'))
                .filter(|_| !path.exists())
                .map_or(&**path, Path::new);
            if path.is_dir() {
                add_folder(path, session, &mut found)
            } else {
                found.push((path.into(), None))
            }
        }
        if found.is_empty() {
            return Err(Failure::usage("there is no file to mark in those folders"));
        }
        let rows = session.reporter.while_doing("Marking", || {
            Vec::from_iter(found.iter().map(|(path, obstacle)| match obstacle {
                Some(reason) => Row {
                    file: input::name(path),
                    verdict: Verdict::Unreadable,
                    reason: reason.clone(),
                },
                None => row(&exercise, path),
            }))
        });

        let mut wrong = found.iter().zip(&rows).filter(|(_, row)| row.verdict == Verdict::Wrong);
        if let Some(other) = self.textbook_exercise(session, &reference)
            && wrong
                .any(|((path, _), _)| path.is_file() && other.mark(path).verdict == Verdict::Right)
        {
            session
                .suggest_textbook("some wrong answers would be right in the textbook's notation");
        }
        session.inputs.extend(found.into_iter().map(|(path, _)| path));
        let by_extension = || SheetFormat::from_str(&session.flags.extension()?, true).ok();
        let format = self.format.or_else(by_extension).unwrap_or(SheetFormat::Table);
        Ok(Reply::file(rows.iter().all(|row| row.verdict == Verdict::Right), format.write(&rows)))
    }

    /// The exercise that `--textbook` would have made, if that is another.
    fn textbook_exercise(&self, session: &Session, reference: &Language) -> Option<Exercise> {
        let (other, mut toolkit) = (session.as_textbook(&self.reference)?, session.toolkit.clone());
        toolkit.difference(reference, &other).ok()??;
        toolkit.exercise(&other, &self.require).ok()
    }
}

fn row(exercise: &Exercise, path: &Path) -> Row {
    let file = input::name(path);
    let mark = if input::is_dash(path) {
        exercise.mark_reader(&file, io::stdin())
    } else {
        exercise.mark(path)
    };
    Row { file, verdict: mark.verdict, reason: mark.reason }
}

/// Adds the files under `folder` in the order of their names, each with why it cannot be opened, if
/// that is known. Hidden files, the reference and an earlier sheet of marks are no submissions.
fn add_folder(folder: &Path, session: &Session, found: &mut Vec<(PathBuf, Option<String>)>) {
    let entries = fs::read_dir(folder).and_then(|all| all.map(|it| Ok(it?.path())).collect());
    let mut paths: Vec<PathBuf> = match entries {
        Ok(paths) => paths,
        Err(error) => {
            return found.push((folder.into(), Some(format!("cannot read the folder: {error}"))));
        }
    };
    paths.sort();
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let is = |other: &Path| {
            other.is_file() && path.is_file() && is_same_file(other, &path).unwrap_or(false)
        };
        let is_litter = name.starts_with('.')
            || name.starts_with("~$")
            || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&&*name);
        if is_litter
            || session.inputs.iter().any(|it| is(it))
            || is(&session.flags.output) && is_sheet(&path)
        {
            continue;
        } else if path.is_symlink() && path.is_dir() {
            found.push((path, Some("it is a link to a folder, which is not followed".into())));
        } else if path.is_dir() {
            add_folder(&path, session, found);
        } else {
            // Opening a named pipe would wait for a writer.
            let obstacle = (!path.is_file()).then(|| "it is not a plain file".into());
            found.push((path, obstacle));
        }
    }
}
