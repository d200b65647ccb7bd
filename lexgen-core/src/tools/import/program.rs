//! All the code of one file, translated together, and the declarations that it then needs.

use super::edits::{Edits, Text, comment, margin};
use super::translate::helpers::Helper;
use super::translate::scope::Scope;
use super::translate::tokens::Tokens;
use super::translate::{Action, Requirement, Translation, translate};
use crate::Compiled;
use crate::automata::regex::Regex;
use crate::base::charset::CharSet;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::syntax::flex::characters;

/// An action that was one line stays one, up to this length.
const MAX_ONE_LINE: usize = 100;

/// How a file becomes a spec.
pub(super) struct Port {
    pub edits: Edits,
    /// The actions that have no `todo!()`.
    pub finished: usize,
    pub notes: Vec<Diagnostic>,
}

/// Code outside the rules that runs, such as `%init{`.
pub(super) struct Block<'a> {
    pub code: &'a str,
    /// Where the original has it.
    pub span: Span,
    pub may_return: bool,
}

pub(super) struct Program<'a> {
    original: &'a Compiled,
    scope: Scope,
    /// The `%field` line for each of the scope's fields.
    fields: Vec<String>,
    tokens: Tokens,
    /// The actions, and after them the blocks.
    translations: Vec<(Span, Translation)>,
}

impl<'a> Program<'a> {
    /// `class` is the name of the scanner.
    pub fn new(original: &'a Compiled, mut scope: Scope, class: &str, blocks: &[Block]) -> Self {
        let fields = scope.field_directives(&format!("{class}State"));
        scope.choose_methods();
        let blocks = blocks.iter().map(|&Block { code, span, may_return }| {
            (span, Action { code, alphabet: CharSet::any(), may_be_empty: true, may_return })
        });
        let code: Vec<_> = actions(original).into_iter().chain(blocks).collect();
        let first: Vec<_> =
            code.iter().map(|(_, action)| translate(action, &scope, None)).collect();
        let tokens = Tokens::new(first.iter().flat_map(|done| &done.uses), scope.language);
        let again =
            |(span, action): &(Span, Action)| (*span, translate(action, &scope, Some(&tokens)));
        let translations = code.iter().map(again).collect();
        Self { original, scope, fields, tokens, translations }
    }

    pub fn uses(&self, wanted: &Requirement) -> bool {
        self.translations.iter().any(|(_, translation)| translation.uses.contains(wanted))
    }

    pub fn finished(&self) -> usize {
        let actions = &self.translations[..self.original.host.actions.len()];
        actions.iter().filter(|(_, translation)| translation.todos.is_empty()).count()
    }

    /// The start of the spec: where it comes from.
    pub fn header(&self) -> String {
        let name = self.original.sources.files[0].base_name();
        comment(&format!("Imported by lexgen from {name}.")).join("\n") + "\n"
    }

    /// The Rust of the first section.
    pub fn definitions(&self) -> String {
        let helpers =
            Helper::ALL.into_iter().filter(|&helper| self.uses(&Requirement::Helper(helper)));
        let helpers =
            helpers.map(|helper| format!("\n{}", helper.definition(&self.scope.reserved)));
        format!("\n{}{}\n", self.tokens.definitions(), helpers.collect::<String>())
    }

    /// The lines for the token's type, the fields and the methods.
    pub fn directives(&self) -> String {
        let used = self
            .fields
            .iter()
            .enumerate()
            .filter(|&(index, _)| self.uses(&Requirement::Field(index)));
        let fields: String = used.map(|(_, line)| format!("{line}\n")).collect();
        format!("%type {}\n{fields}{}", self.tokens.type_name(), self.methods())
    }

    /// The `%{ %}` with the methods that some action calls, if there are any.
    fn methods(&self) -> String {
        let methods = self.scope.methods.iter().enumerate();
        let used = methods.filter(|&(index, _)| self.uses(&Requirement::Method(index)));
        let definitions = Vec::from_iter(used.map(|(_, method)| {
            let body = indented(&method.body.lines, "    ");
            format!("    fn {}(&mut self) {{\n{body}    }}\n", method.name)
        }));
        if definitions.is_empty() {
            String::new()
        } else {
            format!("%{{\n{}%}}\n", definitions.join("\n"))
        }
    }

    /// An action, with its braces.
    pub fn action(&self, index: usize) -> Text {
        let (span, sources) = (self.translations[index].0, &self.original.sources);
        let (lines, todos) = self.lines(index);
        let joined = lines.iter().map(|line| format!("{} ", line.trim_start())).collect::<String>();
        let is_one_line = lines.is_empty()
            || !sources.text(span).contains('\n')
                && joined.len() <= MAX_ONE_LINE
                && !lines.iter().any(|line| line.trim_start().starts_with("//"));
        let margin = margin(sources, span);
        let text = match is_one_line {
            true => format!("{{ {joined}}}"),
            false => format!("{{\n{}{margin}}}", indented(&lines, margin)),
        };
        Text { text, todos }
    }

    /// One of the blocks, as the directive `name`.
    pub fn block(&self, index: usize, name: &str) -> Text {
        let (lines, todos) = self.lines(self.original.host.actions.len() + index);
        Text { text: format!("%{name}{{\n{}%{name}}}\n", indented(&lines, "")), todos }
    }

    /// A last `return TOKEN;` is written `TOKEN`, which lets a constant token skip its action.
    fn lines(&self, index: usize) -> (Vec<String>, Vec<Span>) {
        let (span, Translation { lines, todos, .. }) = &self.translations[index];
        let mut lines = lines.clone();
        if let Some(last) = lines.iter().rposition(|line| !line.starts_with('/')) {
            match lines[last].strip_prefix("return ").and_then(|rest| rest.strip_suffix(';')) {
                Some(token) if token.starts_with("Token::") => lines[last] = token.into(),
                _ if lines[last] == "return;" => _ = lines.remove(last),
                _ => {}
            }
        }
        // The code of a macro is not the text at its span.
        let is_verbatim = self.scope.language == super::foreign::Language::Java
            || index < self.original.host.actions.len();
        let place = |range| if is_verbatim { span.part(range) } else { *span };
        (lines, todos.iter().cloned().map(place).collect())
    }
}

fn indented(lines: &[String], margin: &str) -> String {
    lines.iter().map(|line| format!("{margin}    {line}\n")).collect()
}

/// Each action, with what its rules can match.
fn actions(original: &Compiled) -> Vec<(Span, Action<'_>)> {
    let Compiled { host, sources, automata, .. } = original;
    let action = |&span: &Span| {
        let code = sources.text(span);
        (span, Action { code, alphabet: CharSet::default(), may_be_empty: false, may_return: true })
    };
    let mut actions: Vec<_> = host.actions.iter().map(action).collect();
    for rule in &automata.rules.rules {
        let (action, head) =
            (&mut actions[rule.action.index()].1, rule.pattern.as_ref().map(|p| &p.head));
        action.alphabet = action.alphabet.union(&head.map(characters).unwrap_or_default());
        action.may_be_empty |= head.is_none_or(Regex::nullable);
    }
    // After `yymore`, a match starts with the text of another rule. A macro may hide the call.
    let calls = |code: &str| code.matches("yymore(").count();
    let is_hidden =
        calls(&sources.files[0].text) > actions.iter().map(|(_, a)| calls(a.code)).sum();
    let extended = actions.iter().filter(|(_, action)| is_hidden || calls(action.code) > 0);
    let kept: CharSet = extended.map(|(_, action)| action.alphabet.clone()).collect();
    actions.iter_mut().for_each(|(_, action)| action.alphabet = action.alphabet.union(&kept));
    actions
}
