//! A JFlex spec keeps its patterns, macros and states as they are. Only its Java is replaced.

use super::edits::{Edits, comment};
use super::foreign::Language;
use super::foreign::declarations::{Declarations, is_literal};
use super::foreign::expression::Expr;
use super::foreign::lexeme::{lexemes, texts};
use super::foreign::statement::{Kind, statements};
use super::names::{SCANNER_METHODS, in_code, is_identifier};
use super::program::{Block, Port, Program};
use super::translate::scope::Scope;
use crate::Compiled;
use crate::base::diagnostic::{Diagnostic, Span};
use crate::syntax::spec::foreign_code;

/// The directives that mean in a spec what they meant in the original.
const KEPT: &str = "s state states x xstate xstates public unicode 16bit 7bit 8bit full caseless \
    ignorecase line column char buffer no-warn suppress warn debug standalone limit backend \
    newlines keep_bom";

/// Types that the translated code names, so that the scanner cannot be called so.
const TYPES: &[&str] = &["Token", "Constant", "String", "Vec", "Option", "Default"];

pub(super) fn port(original: &Compiled) -> Result<Port, Diagnostic> {
    let Compiled { host, sources, outline, .. } = original;
    refuse_rust(original)?;
    let directive = |span: Span| {
        let text = &sources.text(span)[1..];
        let ends = |c: char| !c.is_alphanumeric() && !"_-{".contains(c);
        text.split_inclusive('{')
            .next()
            .and_then(|text| text.split(ends).next())
            .unwrap_or_default()
    };
    let has = |name| outline.directives.iter().any(|&span| directive(span) == name);
    let mut scope = scope(original);
    scope.counts = ["line", "column", "char"].map(has);
    let class = host.class.map(|name| sources.text(name));
    let class = class.filter(|name| is_identifier(name) && !TYPES.contains(name));
    let kinds = [("init", &host.init), ("eof", &host.eof), ("eofval", &host.eof_value)];
    let named: Vec<_> =
        kinds.iter().flat_map(|(name, all)| all.iter().map(move |&s| (*name, s))).collect();
    let block = |&(name, span): &(&str, Span)| Block {
        code: sources.text(span),
        span,
        may_return: name == "eofval",
    };
    let blocks: Vec<_> = named.iter().map(block).collect();
    let program = Program::new(original, scope, class.unwrap_or("Lexer"), &blocks);

    let mut edits = Edits::default();
    let prelude: String =
        comment(sources.text(host.prelude)).iter().map(|line| format!("{line}\n")).collect();
    edits.replace(host.prelude, program.header() + &prelude + &program.definitions());
    let second = sources.files[0].line_range(host.prelude.end).end + 1;
    // JFlex counts every line end of `\R`.
    let newlines =
        if (has("line") || has("column")) && !has("newlines") { "%newlines unicode\n" } else { "" };
    edits.replace(Span { file: 0, start: second, end: second }, program.directives() + newlines);
    for &span in &outline.directives {
        let argument =
            |of: Option<Span>| of.filter(|of| span.contains(*of)).map(|of| sources.text(of));
        let is_kept = match directive(span) {
            "class" => class.is_some() && argument(host.class).is_some(),
            "function" => argument(host.function).is_some_and(|name| {
                is_identifier(name)
                    && (name == "next"
                        || !SCANNER_METHODS.split_whitespace().any(|own| own == name))
            }),
            "token_size_limit" => argument(host.token_size_limit)
                .is_some_and(|size| size.starts_with(char::is_numeric)),
            name => KEPT.split_whitespace().any(|kept| kept == name),
        };
        match named.iter().position(|(_, code)| span.contains(*code)) {
            Some(index) => edits.replace(span, program.block(index, named[index].0)),
            None if is_kept => {}
            None => edits.comment_out(span, sources),
        }
    }
    for (index, &span) in outline.includes.iter().enumerate() {
        edits.include(span, index + 1);
    }
    for (index, &span) in host.actions.iter().enumerate() {
        edits.replace(span, program.action(index));
    }
    Ok(Port { edits, finished: program.finished(), notes: Vec::new() })
}

fn refuse_rust(original: &Compiled) -> Result<(), Diagnostic> {
    let Compiled { host, sources, .. } = original;
    let is_rust = |span: &&Span| {
        let (code, _) = lexemes(sources.text(**span));
        texts(&code)
            .windows(2)
            .any(|pair| matches!(pair, ["self", "."] | ["pub", _] | ["fn", _] | [_, "::"]))
    };
    let rust = host.actions.iter().chain([&host.prelude]).chain(&host.items).find(is_rust);
    match rust.or(host.fields.first()).filter(|_| foreign_code(host, sources).is_empty()) {
        None => Ok(()),
        Some(&span) => Err(Diagnostic::error("import-failed", "this spec has Rust in it already")
            .at(span)
            .help("`lexgen generate` writes its scanner")),
    }
}

fn scope(original: &Compiled) -> Scope {
    let Compiled { host, sources, automata, .. } = original;
    let text = |spans: &[Span]| spans.iter().map(|&span| sources.text(span)).collect::<Vec<_>>();
    let mut declarations = Declarations::default();
    text(&host.items).iter().for_each(|code| declarations.read(code, Language::Java));
    for argument in text(&host.constructor_args) {
        declarations.mark_uncertain(argument.split_whitespace().last().unwrap_or_default());
    }
    follow_constructors(&mut declarations, host.class.map_or("Yylex", |name| sources.text(name)));
    let states = original.states().map(|name| (name.into(), in_code(name))).collect();
    let code = [text(&host.items), text(&host.init), text(&host.actions)].concat();
    let mut scope = Scope::new(Language::Java, declarations, states, &code);
    scope.reads_bytes = automata.rules.bytes;
    scope
}

/// A field that the one constructor sets to a literal starts with that. Of any other field that a
/// constructor sets, the first value is not known.
fn follow_constructors(declarations: &mut Declarations, class: &str) {
    let constructors = declarations.functions.iter().filter(|function| function.name == class);
    let bodies: Vec<_> = constructors.map(|function| function.body.clone()).collect();
    for statement in bodies.iter().flat_map(|body| statements(body, Language::Java)) {
        if let (Kind::Expression(Expr::Binary(operator, target, value)), 1) =
            (&statement.kind, bodies.len())
            && operator == "="
            && is_literal(value)
        {
            let set = declarations.variables.iter_mut().filter(|v| target.name() == Some(&v.name));
            set.for_each(|variable| variable.value = Some(Expr::clone(value)));
        } else {
            let words = texts(statement.lexemes);
            words
                .windows(2)
                .filter(|pair| pair[1] == "=")
                .for_each(|pair| declarations.mark_uncertain(pair[0]));
        }
    }
}
