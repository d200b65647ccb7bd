//! From a parsed regex to the syntax tree of a spec's pattern, so that both are lowered alike.

use regex_syntax::hir::{self, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use super::dialect::Dialect;
use super::regex::Flags;
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::unicode;
use crate::syntax::spec::{Class, Pattern, PatternKind};

/// Every part of the result has `span`. Only the groups with a name in `groups` capture.
pub(super) fn translate(
    hir: &Hir,
    span: Span,
    flags: Flags,
    groups: &[String],
) -> Result<Pattern, Diagnostic> {
    let Flags { dialect, bytes, .. } = flags;
    Translator { span, dialect, bytes, groups }.pattern(hir).map_err(|error| error.at(span))
}

/// Whether `repeat` prefers fewer turns, and has a choice.
pub(super) fn is_lazy(repeat: &hir::Repetition) -> bool {
    !repeat.greedy && repeat.max != Some(repeat.min)
}

struct Translator<'a> {
    groups: &'a [String],
    span: Span,
    dialect: Dialect,
    bytes: bool,
}

impl Translator<'_> {
    fn node(&self, kind: PatternKind) -> Pattern {
        Pattern { kind, span: self.span }
    }

    fn set(&self, set: CharSet) -> Pattern {
        self.node(PatternKind::Class(Class::Set(set)))
    }

    fn pattern(&self, hir: &Hir) -> Result<Pattern, Diagnostic> {
        let each = |parts: &[Hir]| -> Result<Vec<_>, _> {
            parts.iter().map(|part| self.pattern(part)).collect()
        };
        let kind = match hir.kind() {
            HirKind::Empty => PatternKind::Concat(Vec::new()),
            HirKind::Literal(hir::Literal(bytes)) => self.literal(bytes),
            HirKind::Class(class) => return Ok(self.class(class)),
            HirKind::Capture(group) => {
                let inner = self.pattern(&group.sub)?;
                match self.groups.iter().find(|name| group.name.as_deref() == Some(name)) {
                    Some(name) => PatternKind::Capture(name.clone(), Box::new(inner)),
                    None => return Ok(inner),
                }
            }
            HirKind::Concat(parts) => PatternKind::Concat(each(parts)?),
            HirKind::Alternation(parts) => PatternKind::Union(each(parts)?),
            HirKind::Look(look) => return Err(unsupported_look(*look)),
            HirKind::Repetition(repeat) if is_lazy(repeat) && self.dialect == Dialect::Lexgen => {
                let message = "a repeat cannot be non-greedy: a scanner takes the longest match";
                return Err(Diagnostic::error("syntax", message)
                    .help(r##"`#[pattern(r#""/*" ~"*/""#)]` runs up to the first `*/`"##));
            }
            HirKind::Repetition(repeat) => PatternKind::Repeat {
                inner: Box::new(self.pattern(&repeat.sub)?),
                min: repeat.min as usize,
                max: repeat.max.map(|max| max as usize),
            },
        };
        Ok(self.node(kind))
    }

    fn literal(&self, bytes: &[u8]) -> PatternKind {
        if self.bytes && !bytes.is_ascii() {
            // As classes, which `ignore(case)` on a `pattern` does not take for Latin-1 letters.
            let sets = bytes.iter().map(|&byte| self.set(CharSet::single(byte.into())));
            return PatternKind::Concat(sets.collect());
        }
        PatternKind::Literal(String::from_utf8_lossy(bytes).chars().map(u32::from).collect())
    }

    fn class(&self, class: &hir::Class) -> Pattern {
        match class {
            hir::Class::Bytes(class) => self.set(CharSet::new(
                class.iter().map(|range| (range.start().into(), range.end().into())),
            )),
            hir::Class::Unicode(class) if !self.bytes || class.is_ascii() => {
                self.set(unicode::from_class(class))
            }
            hir::Class::Unicode(class) => {
                let ranges = class.iter();
                let spellings =
                    ranges.flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
                let choices = spellings.map(|spelling| {
                    let bytes = spelling.as_slice().iter();
                    let sets = bytes.map(|byte| CharSet::range(byte.start.into(), byte.end.into()));
                    self.node(PatternKind::Concat(sets.map(|set| self.set(set)).collect()))
                });
                self.node(PatternKind::Union(choices.collect()))
            }
        }
    }
}

fn unsupported_look(look: hir::Look) -> Diagnostic {
    use hir::Look::{End, EndCRLF, EndLF, Start, StartCRLF, StartLF};
    let (what, help) = match look {
        Start | StartLF | StartCRLF => (
            "anchors",
            "a match starts where the last one ended; `#[pattern(\"^ a\")]` asks for a line's start",
        ),
        End => ("anchors", r#"`#[pattern("a / <<EOF>>")]` asks for the end of input"#),
        EndLF | EndCRLF => (
            "anchors",
            r#"`#[pattern(r"a / (\R | <<EOF>>)")]` asks for the end of a line or of the input"#,
        ),
        _ => (
            "word boundaries",
            "the longest match wins, so a keyword never matches the start of a longer name",
        ),
    };
    Diagnostic::error("syntax", format!("{what} are not supported in a regex")).help(help)
}
