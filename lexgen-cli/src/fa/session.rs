//! One run of `lexgen fa`: operands in, and the working and the answer out.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use lexgen_core::Severity;
use lexgen_core::fa::{Format, Job, Language, Notation, Target, Toolkit};

use super::flags::{Flags, OutputFlags};
use crate::outcome::{Failure, Outcome};
use crate::output::Output;
use crate::report::Reporter;
use crate::{input, output};

/// What a verb has to say.
pub struct Reply {
    text: String,
    yes: bool,
    /// Whether other programs read the text, so that the working must stay out of it.
    is_file: bool,
}

impl Reply {
    pub fn lines(yes: bool, lines: impl IntoIterator<Item = String>) -> Self {
        Self { text: lines.into_iter().map(|line| line + "\n").collect(), yes, is_file: false }
    }

    pub fn file(yes: bool, text: String) -> Self {
        Self { text, yes, is_file: true }
    }
}

pub struct Session<'a> {
    pub toolkit: Toolkit,
    pub flags: &'a Flags,
    pub reporter: &'a Reporter,
    /// The files that have been read, which `-o` must not replace.
    pub inputs: Vec<PathBuf>,
}

impl<'a> Session<'a> {
    pub fn new(
        flags: &'a Flags,
        output: Option<&OutputFlags>,
        reporter: &'a Reporter,
    ) -> Result<Self, Failure> {
        if flags.notation.has_alphabet_with_commas() {
            let message = "each character of `--alphabet` is a letter, and so are its commas";
            reporter.say(Severity::Warning, "usage", message, Some("write `--alphabet ab`"));
        }
        Ok(Self { toolkit: flags.toolkit(output)?, flags, reporter, inputs: Vec::new() })
    }

    /// Reads a pattern or an `@FILE`, and reports its warnings.
    pub fn operand(&mut self, text: &str) -> Result<Language, Failure> {
        self.operand_beside(text, &[])
    }

    /// A file is read first, since its letters decide what the signs in a pattern mean.
    pub fn operands(&mut self, a: &str, b: &str) -> Result<(Language, Language), Failure> {
        if b.starts_with('@') && !a.starts_with('@') {
            return self.operands(b, a).map(|(b, a)| (a, b));
        }
        let first = self.operand(a)?;
        let files = Vec::from_iter(a.starts_with('@').then_some(&first));
        let second = self.operand_beside(b, &files)?;
        Ok((first, second))
    }

    fn operand_beside(&mut self, text: &str, files: &[&Language]) -> Result<Language, Failure> {
        let language = match text.strip_prefix('@').map(Path::new) {
            Some(path) => {
                if input::is_dash(path) && self.inputs.iter().any(|it| input::is_dash(it)) {
                    return Err(Failure::usage("only one operand can come from standard input"));
                }
                self.inputs.push(path.into());
                load(&self.toolkit, path)?
            }
            None => {
                if text.contains('.') && Path::new(text).is_file() {
                    let message = format!("`{text}` is read as a pattern, though it names a file");
                    let help = format!("write `@{text}` for the automaton in it");
                    self.reporter.say(Severity::Warning, "usage", &message, Some(&help));
                }
                self.toolkit.pattern_beside(text, files).inspect_err(|_| {
                    if self.as_textbook(text).is_some() {
                        self.suggest_textbook(&format!(
                            "`{text}` is a pattern in the textbook's notation"
                        ));
                    }
                })?
            }
        };
        self.reporter.diagnostics(language.warnings());
        Ok(language)
    }

    /// What a pattern would be with `--textbook`, if that was not given and would leave no doubt.
    pub fn as_textbook(&self, operand: &str) -> Option<Language> {
        if self.flags.notation.textbook || operand.starts_with('@') {
            return None;
        }
        let language = self.toolkit.clone().notation(Notation::Textbook).pattern(operand).ok();
        language.filter(|language| language.warnings().is_empty())
    }

    pub fn suggest_textbook(&self, message: &str) {
        let help =
            "add `--textbook` to read `+` as a union, and `ε`, `∅` and `Σ` as lecture notes do";
        self.reporter.say(Severity::Warning, "textbook-symbol", message, Some(help));
    }

    /// The word that an argument stands for.
    pub fn word<'w>(&self, text: &'w str) -> &'w str {
        if self.flags.notation.textbook && matches!(text, "ε" | "ϵ" | "λ") { "" } else { text }
    }

    pub fn converted(
        &mut self,
        language: &Language,
        output: &OutputFlags,
    ) -> Result<Reply, Failure> {
        let result = self.toolkit.convert(language, output.to)?;
        if output.order.is_some() && !self.toolkit.has_done(Job::ToPattern) {
            let message = "`--order` is not used: no automaton becomes a pattern here";
            self.reporter.say(Severity::Warning, "usage", message, None);
        }
        if output.to == Target::Pattern {
            return Ok(Reply::lines(true, [self.toolkit.write_pattern(&result)?]));
        }
        let by_extension = || match self.flags.extension()?.as_str() {
            "md" => Some(Format::Markdown),
            "tex" => Some(Format::Latex),
            "gv" => Some(Format::Dot),
            "rs" => Some(Format::Rust),
            other => Format::from_name(other),
        };
        let format = output.format.or_else(by_extension).unwrap_or(Format::Table);
        let text = self.toolkit.write(&result, format)?;
        Ok(Reply { text, yes: true, is_file: format != Format::Table })
    }

    pub fn finish(mut self, reply: Reply) -> Outcome {
        self.reporter.diagnostics(&self.toolkit.take_notes());
        for method in self.flags.via.iter().filter(|method| !self.toolkit.has_done(method.job())) {
            let message =
                format!("`--via {}` is not used: its job is not on the way", method.name());
            self.reporter.say(Severity::Warning, "usage", &message, None);
        }
        let mut printed = self.toolkit.take_steps();
        if !input::is_dash(&self.flags.output) {
            let inputs = self.inputs.iter().map(PathBuf::as_path);
            Output::to(&self.flags.output).sparing(inputs).write(&reply.text)?;
        } else if reply.is_file {
            // There is nowhere to report that standard error has failed.
            _ = io::stderr().write_all(printed.as_bytes());
            printed = reply.text;
        } else {
            printed.extend([if printed.is_empty() { "" } else { "\n" }, &reply.text]);
        }
        match output::print(&printed) {
            // The status is the answer, whether or not anybody reads the reason.
            Ok(()) | Err(Failure::ClosedPipe) => Ok(reply.yes.into()),
            Err(failure) => Err(failure),
        }
    }
}

/// The automaton in a file, or on standard input for `-`.
pub fn load(toolkit: &Toolkit, path: &Path) -> Result<Language, Failure> {
    Ok(match input::is_dash(path) {
        true => toolkit.load_reader(&input::name(path), io::stdin()),
        false => toolkit.load(path),
    }?)
}
