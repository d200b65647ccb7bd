//! Code that only says where a token is. A scanner's `line()`, `column()` and `span()` give the
//! location of every token, so such code needs no translation.

use super::translator::Translator;
use crate::tools::import::foreign::expression::{Expr, last_segment};
use crate::tools::import::foreign::lexeme::texts;
use crate::tools::import::foreign::statement::{Kind, statements};

/// The usual names of classes that hold a location.
const CLASSES: &[&str] = &["Location", "Position", "Pos", "Span"];

/// Whether `expr` is the length of the match.
pub(super) fn is_length(expr: &Expr) -> bool {
    let is_text = |text: &Expr| matches!(text.call(), Some(("yytext", [])));
    matches!(expr.uncast().call(), Some(("yylength", [])))
        || expr.name() == Some("yyleng")
        || matches!(expr.method_call(), Some((text, "length", [])) if is_text(&text))
}

/// Whether `name` is bison's `yylloc`, under any of its usual names.
fn names_location(name: &str) -> bool {
    let name = last_segment(name).to_lowercase();
    name.ends_with("loc") || name.ends_with("location")
}

/// Whether `expr` moves the `location` of one of bison's C++ parsers, as `loc.columns(yyleng)` does.
pub(crate) fn updates_location(expr: &Expr) -> bool {
    let Some((receiver, "step" | "columns" | "lines", arguments)) = expr.method_call() else {
        return false;
    };
    receiver.name().is_some_and(names_location)
        && arguments.iter().all(|count| is_length(count) || matches!(count, Expr::Number(_)))
}

impl Translator<'_> {
    /// Whether `expr` is made only of the match's line, column or offset, its length, and numbers.
    pub fn is_location(&self, expr: &Expr) -> bool {
        let is_term = |term: &Expr| {
            self.is_location(term) || is_length(term) || matches!(term, Expr::Number(_))
        };
        let is_local_location =
            |name: &str| self.local(name).is_some_and(|l| l.ty.is_none() && !l.code.is_empty());
        match expr {
            Expr::Name(name) if self.is_c() => {
                names_location(name) || last_segment(name) == "yylineno"
            }
            Expr::Name(name) => {
                matches!(name.as_str(), "yyline" | "yycolumn" | "yychar") || is_local_location(name)
            }
            Expr::Call(callee, _) if self.is_c() => {
                callee.name().is_some_and(|name| name.ends_with("location"))
            }
            Expr::Cast(_, inner) => self.is_location(inner),
            Expr::Unary(operator, inner) => operator == "*" && self.is_location(inner),
            Expr::Binary(operator, left, right) if operator == "+" || operator == "-" => {
                if self.is_location(left) {
                    is_term(right)
                } else {
                    self.is_location(right) && is_term(left)
                }
            }
            Expr::New(class, arguments) => {
                CLASSES.contains(&class.as_str())
                    && arguments.iter().all(|argument| is_term(argument) || is_inert(argument))
                    && arguments.iter().any(is_term)
            }
            _ if matches!(expr.call(), Some((name, [])) if self.returns_location(name)) => true,
            _ => expr.method_call().is_some_and(|(receiver, method, arguments)| {
                method.starts_with("get")
                    && arguments.is_empty()
                    && receiver.name().is_some_and(is_local_location)
            }),
        }
    }

    /// Whether the file's function `name`, which takes nothing, only returns a location.
    fn returns_location(&self, name: &str) -> bool {
        let mut functions = self.scope.declarations.functions.iter();
        let Some(function) = functions.find(|f| f.name == name && f.parameters.is_empty()) else {
            return false;
        };
        // A body that calls none of the file's functions cannot lead back here.
        let is_own = |word: &str| self.scope.declarations.functions.iter().any(|f| f.name == word);
        if texts(&function.body).windows(2).any(|pair| pair[1] == "(" && is_own(pair[0])) {
            return false;
        }
        let body = statements(&function.body, self.language);
        let Some((last, before)) = body.split_last() else { return false };
        let names_length = |kind: &Kind| match kind {
            Kind::Declaration(all) => all.iter().all(|d| d.value.as_ref().is_some_and(is_length)),
            _ => false,
        };
        before.iter().all(|statement| names_length(&statement.kind))
            && matches!(&last.kind, Kind::Return(Some(value)) if self.is_location(value))
    }
}

/// Whether `expr` is made only of names, numbers and lengths, so that it does nothing.
fn is_inert(expr: &Expr) -> bool {
    match expr {
        Expr::Name(_) | Expr::Number(_) => true,
        Expr::Cast(_, inner) => is_inert(inner),
        Expr::Binary(operator, left, right) if operator == "+" || operator == "-" => {
            is_inert(left) && is_inert(right)
        }
        _ => is_length(expr),
    }
}
