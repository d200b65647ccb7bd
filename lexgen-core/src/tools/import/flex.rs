//! A flex file is written again part by part. Its C stays where it was, as comments.

use std::collections::HashMap;

use super::edits::{Edits, TODO, Text, comment, margin};
use super::foreign::Language;
use super::foreign::declarations::Declarations;
use super::foreign::lexeme::{lexemes, texts};
use super::foreign::statement::{Kind, statements};
use super::names::{UsedNames, in_code};
use super::patterns::PatternWriter;
use super::program::{Block, Port, Program};
use super::translate::scope::Scope;
use super::translate::{Requirement, updates_location};
use crate::Compiled;
use crate::automata::regex::{self, INITIAL_STATE, RulePattern};
use crate::base::diagnostic::{Diagnostic, Severity, Span};
use crate::base::ids::RuleId;
use crate::syntax::flex::INITIAL;
use crate::syntax::flex_layout::{Item, Layout, Token};

/// The macros that flex runs by itself, and the directives that do the same.
const HOOKS: [(&str, &str); 2] = [("YY_USER_INIT", "init"), ("YY_USER_ACTION", "before")];

/// What a state cannot be called in Rust, or not without hiding what translated code uses.
const RESERVED: [&str; 9] = ["self", "Self", "super", "crate", "_", "Some", "None", "Ok", "Err"];

pub(super) fn port(original: &Compiled) -> Result<Port, Diagnostic> {
    let Compiled { sources, outline, automata, .. } = original;
    if automata.rules.rules.is_empty() {
        return Err(Diagnostic::error("no-rules", "the file has no rules, and a spec needs one"));
    }
    let mut taken = UsedNames::of(RESERVED);
    let states: Vec<_> =
        original.states().map(|name| taken.fresh(&name.replace('-', "_"))).collect();
    let scope = scope(original, &states);
    let hooks: Vec<_> =
        HOOKS.iter().filter_map(|&(name, to)| Some((to, hook(original, &scope, name)?))).collect();
    let blocks =
        hooks.iter().map(|(_, (code, span))| Block { code, span: *span, may_return: false });
    let program = Program::new(original, scope, "Lexer", &blocks.collect::<Vec<_>>());
    let mut taken = UsedNames::default();
    let macros = outline.flex.iter().filter_map(|(_, item)| match item {
        Item::Definition { name, .. } => {
            Some((name.as_str(), taken.fresh(&name.replace('-', "_"))))
        }
        _ => None,
    });
    let macros: HashMap<_, _> = macros.collect();
    let writer = PatternWriter { caseless: is_mostly_caseless(&outline.flex), macros: &macros };

    let mut head =
        Text::from(program.header() + &program.definitions() + "%%\n%input bytes\n%newlines lf\n");
    head.append(if writer.caseless { "%caseless\n" } else { "" });
    head.append(if original.settings.standalone { "%standalone\n" } else { "" });
    head.append(program.directives());
    hooks.iter().enumerate().for_each(|(index, (name, _))| head.append(program.block(index, name)));
    head.append(entry_code(original));
    head.append("\n");
    let mut edits = Edits::default();
    edits.replace(Span::default(), head);
    let list = |numbers: &[usize]| {
        numbers.iter().map(|&n| states[n].as_str()).collect::<Vec<_>>().join(", ")
    };
    for &(span, ref item) in &outline.flex {
        let written = sources.text(span);
        let text = match item {
            Item::Separator | Item::Brace => continue,
            Item::Code(_)
            | Item::EntryCode(_)
            | Item::Remark
            | Item::Definition { pattern: None, .. } => {
                edits.comment_out(span, sources);
                continue;
            }
            Item::States { exclusive, states } => {
                format!("%{}state {}", if *exclusive { "x" } else { "" }, list(states))
            }
            Item::Definition { name, pattern: Some(tokens) } => {
                let gap = written[name.len()..]
                    .split(|c| c != ' ' && c != '\t')
                    .next()
                    .unwrap_or_default();
                format!("{}{gap}= {}", macros[name.as_str()], writer.pattern(tokens))
            }
            Item::StateList(states) if states.is_empty() => continue,
            Item::StateList(states) => format!("<{}>", list(states)),
            Item::EndOfFile { in_every_state } => {
                format!("{}<<EOF>>", if *in_every_state { "<*>" } else { "" })
            }
            Item::Pattern { rule, tokens, without_empty } => {
                let text = pattern(
                    &writer,
                    tokens,
                    *without_empty,
                    automata.rules.rules[RuleId::new(*rule)].pattern.as_ref(),
                );
                // The action stays in its column, where there is room.
                let spaces =
                    sources.files[0].text[span.end..].bytes().take_while(|&b| b == b' ').count();
                let taken = text.len().saturating_sub(written.len()).min(spaces.saturating_sub(1));
                edits.replace(Span { end: span.end + taken, ..span }, text);
                continue;
            }
            // In a spec, nothing may follow the `|` on its line.
            Item::SharedAction => {
                let lines = comment(written[1..].trim()).into_iter();
                lines.fold("|".into(), |text, line| {
                    format!("{text}\n{}{line}", margin(sources, span))
                })
            }
            &Item::Action(index) => {
                let touches = !sources.files[0].text[..span.start].ends_with([' ', '\t']);
                let mut text = Text::from(if touches { " " } else { "" });
                text.append(program.action(index));
                edits.replace(span, text);
                continue;
            }
        };
        edits.replace(span, text);
    }
    Ok(Port { edits, finished: program.finished(), notes: notes(original, &program) })
}

fn pattern(
    writer: &PatternWriter,
    tokens: &[Token],
    without_empty: bool,
    rule: Option<&RulePattern>,
) -> String {
    let (anchor, tokens) = tokens.split_at(usize::from(tokens.first() == Some(&Token::LineStart)));
    let (anchor, whole) = (writer.pattern(anchor), writer.pattern(tokens));
    if without_empty {
        return format!("{anchor}!(!({whole})|\"\")");
    }
    // A spec prefers one alternative of a context that is a choice, and flex the longest head.
    let is_choice = |tail: &regex::Regex| {
        tail.length().is_none()
            && matches!(tail.kind().parts(), [only] if matches!(only.kind(), regex::Kind::Union(_)))
    };
    let is_ambiguous = rule.is_some_and(|rule| {
        rule.head.length().is_none() && rule.tail.as_ref().is_some_and(is_choice)
    });
    match tokens.iter().position(|token| *token == Token::Context).filter(|_| is_ambiguous) {
        Some(at) => format!(
            "{anchor}{}({}){{1}}",
            writer.pattern(&tokens[..=at]),
            writer.pattern(&tokens[at + 1..])
        ),
        None => anchor + &whole,
    }
}

fn is_mostly_caseless(layout: &Layout) -> bool {
    let tokens = layout.iter().flat_map(|(_, item)| match item {
        Item::Pattern { tokens, .. } | Item::Definition { pattern: Some(tokens), .. } => {
            &tokens[..]
        }
        _ => &[],
    });
    let vote = |token: &Token| match token {
        Token::Text { caseless, .. } => {
            if *caseless {
                1
            } else {
                -1
            }
        }
        _ => 0_i64,
    };
    tokens.map(vote).sum::<i64>() > 0
}

fn scope(original: &Compiled, states: &[String]) -> Scope {
    let Compiled { host, sources, outline, .. } = original;
    let (mut declarations, mut code, mut counts_lines) =
        (Declarations::default(), Vec::new(), false);
    let may_return = may_return(original);
    for (span, item) in &outline.flex {
        if let &Item::Code(inside) | &Item::EntryCode(inside) = item {
            declarations.read(sources.text(inside), Language::C);
            code.push(sources.text(inside));
        }
        if let (&Item::EntryCode(inside), true) = (item, may_return) {
            // These are set again on each call of `yylex`.
            let (entry, _) = lexemes(sources.text(inside));
            for statement in
                statements(&entry, Language::C).iter().filter(|s| s.lexemes[0].text != "static")
            {
                let Kind::Declaration(declared) = &statement.kind else { continue };
                declared
                    .iter()
                    .filter(|d| d.value.is_some())
                    .for_each(|d| declarations.mark_uncertain(&d.name));
            }
        }
        let mut words = sources.text(*span).split_whitespace();
        counts_lines |=
            words.next() == Some("%option") && words.any(|w| w == "yylineno" || w == "lex-compat");
    }
    code.extend(host.actions.iter().map(|&action| sources.text(action)));
    let own_name = |name| if name == INITIAL_STATE { INITIAL } else { name };
    let states =
        original.states().zip(states).map(|(old, new)| (own_name(old).into(), in_code(new)));
    let mut scope = Scope::new(Language::C, declarations, states.collect(), &code);
    scope.counts[0] = counts_lines;
    scope
}

/// Whether an action may return, so that `yylex` is called more than once. A macro that the file does
/// not define could return too, but its use is left to the user.
fn may_return(original: &Compiled) -> bool {
    let Compiled { host, sources, .. } = original;
    let text = sources.files[0].text.replace("\\\n", " ");
    let macros = text.lines().filter(|line| line.trim_start().starts_with('#'));
    let mut code = host.actions.iter().map(|&action| sources.text(action)).chain(macros);
    code.any(|code| code.contains("return"))
}

/// The code of one of the [`HOOKS`], and where its name stands.
fn hook(original: &Compiled, scope: &Scope, name: &str) -> Option<(String, Span)> {
    let code = match scope.declarations.macros.get(name) {
        Some(defined) => texts(&defined.body).join(" "),
        None => scope.declarations.uncertain.get(name)?.clone(),
    };
    let start = original.sources.files[0].text.find(name)?;
    (!code.is_empty()).then_some((code, Span { file: 0, start, end: start + name.len() }))
}

/// A scanner has no place for statements that run on each call, so the user must find them one.
fn entry_code(original: &Compiled) -> Text {
    let mut text = Text::default();
    for (_, item) in &original.outline.flex {
        let &Item::EntryCode(inside) = item else { continue };
        let code = original
            .sources
            .text(inside)
            .lines()
            .filter(|line| !line.trim_start().starts_with('#'));
        let (code, _) = lexemes(&code.collect::<Vec<_>>().join("\n"));
        let needs_port = |kind: &Kind| match kind {
            Kind::Expression(expr) => !updates_location(expr),
            _ => !matches!(kind, Kind::Declaration(_) | Kind::Empty),
        };
        if statements(&code, Language::C).iter().any(|statement| needs_port(&statement.kind)) {
            let lines = comment(original.sources.text(inside)).join("\n    ");
            let why = "// flex ran this on each call of `yylex`:";
            text.append(Text {
                text: format!("%init{{\n    {why}\n    {lines}\n    {TODO}\n%init}}\n"),
                todos: vec![inside],
            });
        }
    }
    text
}

fn notes(original: &Compiled, program: &Program) -> Vec<Diagnostic> {
    let note = |message: &str, help: &str| {
        Diagnostic::new(Severity::Note, "import-differs", message).help(help)
    };
    let is_anchored = original.automata.rules.patterns().any(|(_, pattern)| pattern.at_line_start);
    let anchors = (is_anchored && program.uses(&Requirement::Less)).then(|| {
        let message =
            "after `yyless`, flex tells the start of a line from the text before it was cut";
        note(
            message,
            "after `pushback`, `^` matches wherever a line starts: check the rules that have one",
        )
    });
    let echo =
        original.warnings.iter().any(|warning| warning.name() == "unmatched-input").then(|| {
            let message =
                "flex echoes text that no rule matches, and the new scanner yields an error for it";
            note(message, "to treat it otherwise, add a last rule `<*> [^] { ... }`")
        });
    anchors.into_iter().chain(echo).collect()
}
