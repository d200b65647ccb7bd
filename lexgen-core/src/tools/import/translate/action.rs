//! One action, from its text to its lines of Rust.

use std::ops::Range;

use super::helpers::Helper;
use super::scope::Scope;
use super::tokens::Tokens;
use super::translator::{Requirement, Translator};
use super::value::Type;
use crate::base::charset::CharSet;
use crate::tools::import::foreign::lexeme::{Lexeme, lexemes};
use crate::tools::import::foreign::macros::expand;
use crate::tools::import::foreign::statement::{Kind, Statement, statements};

/// Bounds the work for functions that call functions.
const MAX_STATEMENTS: usize = 5_000;

/// Statements in C or Java, with what is known of the match on which they run.
pub(crate) struct Action<'a> {
    pub code: &'a str,
    pub alphabet: CharSet,
    pub may_be_empty: bool,
    /// Whether it may `return`, as an action can and `%init{` cannot.
    pub may_return: bool,
}

pub(crate) struct Translation {
    pub lines: Vec<String>,
    pub uses: Vec<Requirement>,
    /// Where each statement that was left to the user stands in the code.
    pub todos: Vec<Range<usize>>,
}

fn translator<'a>(
    action: &'a Action,
    scope: &'a Scope,
    tokens: Option<&'a Tokens>,
) -> Translator<'a> {
    let mut local_names = scope.reserved.clone();
    for helper in Helper::ALL {
        local_names.fresh(&helper.name(&scope.reserved));
    }
    Translator {
        scope,
        language: scope.language,
        tokens,
        code: action.code,
        alphabet: &action.alphabet,
        may_be_empty: action.may_be_empty,
        may_return: action.may_return,
        comments: Vec::new(),
        lines: Vec::new(),
        uses: Vec::new(),
        todos: Vec::new(),
        locals: Vec::new(),
        local_names,
        changed: Vec::new(),
        payload: Vec::new(),
        inlining: Vec::new(),
        fuel: MAX_STATEMENTS,
    }
}

/// `tokens` is `None` in the first pass.
pub(crate) fn translate(action: &Action, scope: &Scope, tokens: Option<&Tokens>) -> Translation {
    let mut translator = translator(action, scope, tokens);
    let (written, comments) = lexemes(action.code);
    translator.comments = comments.into_iter().rev().collect();
    // A last `;` closes a macro's use that has none, and is otherwise an empty statement.
    let end = written.last().map_or(0, |last| last.range.end);
    let closer = Lexeme { text: ";".into(), range: end..end, from_macro: false };
    let expanded =
        expand(&written, &scope.declarations.macros).map(|all| [all, vec![closer]].concat());
    let mut parsed = match &expanded {
        Some(expanded) => statements(expanded, scope.language),
        None => vec![Statement { kind: Kind::Unknown, lexemes: &written }],
    };
    parsed.retain(|statement| !matches!(statement.kind, Kind::Empty));
    if let [Statement { kind: Kind::Block(inner), lexemes }] = &parsed[..]
        && !lexemes[0].from_macro
    {
        parsed = inner.clone();
    }
    translator.note_changes(expanded.as_deref().unwrap_or_default());
    translator.block(&parsed, true, false);
    translator.comments_before(usize::MAX);
    let Translator { lines, uses, todos, .. } = translator;
    Translation { lines, uses, todos }
}

impl Scope {
    /// Drops the fields whose first value is not a constant, and returns for each that is left its
    /// `%field` line. `state` is the name of the scanner's enum of states.
    pub fn field_directives(&mut self, state: &str) -> Vec<String> {
        let nothing =
            Action { code: "", alphabet: CharSet::any(), may_be_empty: true, may_return: false };
        let line = |(field, value): &(super::scope::Variable, Option<_>)| {
            let (ty, name) = (field.ty?, field.code.strip_prefix("self.")?);
            let mut translator = translator(&nothing, self, None);
            let value = match (value, ty) {
                (None, Type::State) => "YYINITIAL".into(),
                (None, Type::OwnedText) if translator.is_c() => "Vec::new()".into(),
                (None, Type::OwnedText) => "String::new()".into(),
                (None, Type::Bool) => "false".into(),
                (None, _) => super::value::Value::number(ty, 0, self.language)?.code,
                (Some(value), _) => translator.value_as(value, ty)?.code,
            };
            let is_constant = translator.uses.is_empty() && !value.contains("self.");
            is_constant
                .then(|| format!("%field {name}: {} = {value}", ty.rust(self.language, state)))
        };
        let lines: Vec<_> = self.fields.iter().map(line).collect();
        let mut kept = lines.iter().map(Option::is_some);
        self.fields.retain(|_| kept.next() == Some(true));
        lines.into_iter().flatten().collect()
    }
}
