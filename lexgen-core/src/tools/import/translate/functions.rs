//! The file's own functions are written out in the place of their calls.
//!
//! With `Symbol symbol(int type) { return new Symbol(type, yyline); }`, the statement
//! `return symbol(sym.IF);` is read as `return new Symbol((int)(sym.IF), yyline);`. So a helper that
//! also counts or prints loses nothing.

use std::collections::HashSet;

use super::statements::Context;
use super::translator::Translator;
use super::value::{Form, Type, Value};
use crate::tools::import::foreign::declarations::Function;
use crate::tools::import::foreign::expression::Expr;
use crate::tools::import::foreign::lexeme::{Lexeme, bracketed, split_commas, texts};
use crate::tools::import::foreign::macros::{expand, substitute};
use crate::tools::import::foreign::statement::{Statement, statements};

/// The most functions that are written out inside one another.
const MAX_DEPTH: usize = 4;

/// Calls of the scanner, and the names that mean something else after one of them.
const CHANGERS: [(&[&str], &[&str]); 2] = [
    (
        &["yypushback", "yyless"],
        &["yytext", "YYText", "yyleng", "YYLeng", "yylength", "yycharat", "yylineno", "yyatEOF"],
    ),
    (&["BEGIN", "yybegin", "yy_push_state", "yy_pop_state"], &["YY_START", "YYSTATE", "yystate"]),
];

impl Translator<'_> {
    pub fn is_own_function(&self, expr: &Expr) -> bool {
        let functions = &self.scope.declarations.functions;
        expr.call().is_some_and(|(name, _)| functions.iter().any(|function| function.name == name))
    }

    /// `call` starts with the function's name. `returned` says that the caller returns its result.
    pub fn inline(&mut self, call: &[Lexeme], returned: bool, context: Context) -> Option<()> {
        let call = if texts(call).starts_with(&["this", "."]) { &call[2..] } else { call };
        let (name, rest) = call.split_first().filter(|_| self.inlining.len() < MAX_DEPTH)?;
        let arguments = split_commas(bracketed(rest, "(")?.0);
        let declarations = &self.scope.declarations;
        if !returned && arguments.is_empty() && self.call_method(&name.text).is_some() {
            return Some(());
        }
        let overloads = (declarations.functions.iter())
            .filter(|known| known.name == name.text && known.parameters.len() == arguments.len());
        let function = self.choose_overload(overloads.collect(), &arguments)?;
        let body = expand(&function.body, &declarations.macros)?;
        let parameters: Vec<_> = function.parameters.iter().map(|p| p.name.clone()).collect();

        // An argument is evaluated where the body names it, so neither the body nor a function that it
        // calls may change it. Nor may the body's own names come to mean the caller's.
        let words = texts(&body);
        let in_body = |word: &str| words.contains(&word) && !parameters.iter().any(|p| p == word);
        let given: Vec<_> = arguments.iter().flat_map(|argument| texts(argument)).collect();
        let reached = self.words_reached(function)?;
        let changes_argument = |(calls, names): &(&[&str], &[&str])| {
            calls.iter().any(|&call| reached.contains(call))
                && given.iter().any(|word| names.contains(word))
        };
        if CHANGERS.iter().any(changes_argument)
            || given.iter().any(|&word| self.scope.is_variable(word) && reached.contains(word))
            || self.locals.iter().any(|local| in_body(&local.name))
            || !returned && words.contains(&"return")
        {
            return None;
        }
        let mut changed = super::assignments::changed_names(&body).into_iter();
        if changed.any(|name| parameters.contains(&name)) {
            return None;
        }
        let mut values = Vec::new();
        for (argument, parameter) in arguments.iter().zip(&function.parameters) {
            self.is_pure(&Expr::parse(argument, self.language)?).then_some(())?;
            let is_cast = Type::of(&parameter.type_name).is_some_and(Type::is_number);
            let cast =
                if is_cast { format!("( {} ) ", parameter.type_name) } else { String::new() };
            let spelt =
                |text: &str| text.split(' ').map(|word| name.with_text(word)).collect::<Vec<_>>();
            values.push([spelt(&format!("( {cast}(")), argument.to_vec(), spelt(") )")].concat());
        }
        let body = substitute(&body, &parameters, &values)?;
        let parsed = statements(&body, self.language);
        (!returned || parsed.iter().any(Statement::always_leaves)).then_some(())?;
        self.note_changes(&body);
        self.inlining.push(&function.name);
        let outcome = self.block(&parsed, context.is_last(), true);
        self.inlining.pop();
        outcome
    }

    /// The words of `function` and of all that it may call, apart from their parameters.
    fn words_reached(&self, function: &Function) -> Option<HashSet<String>> {
        let declarations = &self.scope.declarations;
        let (mut reached, mut pending) = (HashSet::new(), vec![function]);
        while let Some(Function { parameters, body, .. }) = pending.pop() {
            let body = expand(body, &declarations.macros)?;
            let words = texts(&body);
            for (at, &word) in words.iter().enumerate() {
                let is_parameter = parameters.iter().any(|parameter| parameter.name == word)
                    && !words[..at].ends_with(&["this", "."]);
                if !is_parameter && reached.insert(word.to_owned()) {
                    pending.extend(declarations.functions.iter().filter(|f| f.name == word));
                }
            }
        }
        Some(reached)
    }

    /// The only function of its name and arity. In Java, also the one that takes an `int` for one of
    /// CUP's constants, or the choice between one that takes a `String` and one that takes an `Object`.
    fn choose_overload<'f>(
        &mut self,
        overloads: Vec<&'f Function>,
        arguments: &[&[Lexeme]],
    ) -> Option<&'f Function> {
        let [first, others @ ..] = &overloads[..] else { return None };
        let differs = |at: &usize| {
            others.iter().any(|f| f.parameters[*at].type_name != first.parameters[*at].type_name)
        };
        let at = match Vec::from_iter((0..arguments.len()).filter(differs))[..] {
            [] if others.is_empty() => return Some(first),
            [at] if !self.is_c() => at,
            _ => return None,
        };
        let taking = |name: &str| overloads.iter().find(|f| f.parameters[at].type_name == name);
        if let ["sym", ".", _] = texts(arguments[at])[..] {
            return taking("int").copied();
        }
        let checkpoint = self.checkpoint();
        let value = Expr::parse(arguments[at], self.language).and_then(|given| self.value(&given));
        self.roll_back(checkpoint);
        match value? {
            // A variable may be a `StringBuffer`.
            Value { ty: Type::OwnedText, form: Form::Variable, .. } => None,
            Value { ty: Type::Text | Type::OwnedText, .. } => taking("String").copied(),
            _ if overloads.len() == 2 => taking("String").and(taking("Object")).copied(),
            _ => None,
        }
    }

    /// Whether evaluating `expr` does nothing but give a value.
    pub fn is_pure(&mut self, expr: &Expr) -> bool {
        let checkpoint = self.checkpoint();
        let is_pure =
            expr.uncast().name().is_some() || self.is_location(expr) || self.value(expr).is_some();
        self.roll_back(checkpoint);
        is_pure
    }
}
