//! What the code outside the actions declares: variables, constants, functions and macros.

use std::collections::{HashMap, HashSet};

use super::Language;
use super::expression::Expr;
use super::lexeme::{Lexeme, bracketed, find_outside, lexemes, split_commas, texts};
use super::macros::Macro;
use super::statement::{Declarator, declarators};

#[derive(Debug)]
pub(crate) struct Function {
    pub name: String,
    pub parameters: Vec<Declarator>,
    pub body: Vec<Lexeme>,
}

#[derive(Debug, Default)]
pub(crate) struct Declarations {
    pub variables: Vec<Declarator>,
    /// Numbers, characters and strings that have a name.
    pub constants: HashMap<String, Expr>,
    pub enumerators: HashSet<String>,
    pub functions: Vec<Function>,
    pub macros: HashMap<String, Macro>,
    /// Names whose meaning the file does not settle: macros that depend on an `#if`, and variables
    /// that are defined elsewhere.
    pub uncertain: HashSet<String>,
}

impl Declarations {
    pub fn read(&mut self, code: &str, language: Language) {
        let all = self.preprocess(code);
        let mut rest = &all[..];
        while let Some(end) = find_outside(rest, |text| text == ";" || text == "{") {
            let (head, tail) = rest.split_at(end);
            let is_function = find_outside(head, |text| text == "=").is_none()
                && head.iter().any(|lexeme| lexeme.text == "(");
            rest = match bracketed(tail, "{") {
                Some((body, after)) => {
                    if is_function {
                        self.functions.extend(function(head, body, language));
                    } else if texts(head).contains(&"enum") {
                        let members = split_commas(body).into_iter().filter_map(<[_]>::first);
                        self.enumerators.extend(members.map(|name| name.text.clone()));
                    } else {
                        self.uncertain.extend(head.iter().map(|lexeme| lexeme.text.clone()));
                    }
                    after
                }
                None => {
                    self.variables(head, language);
                    &tail[1..]
                }
            };
        }
    }

    /// Takes `name` out of the variables, since its first value is not known.
    pub fn mark_uncertain(&mut self, name: &str) {
        self.variables.retain(|variable| variable.name != name);
        self.uncertain.insert(name.into());
    }

    fn variables(&mut self, lexemes: &[Lexeme], language: Language) {
        let has = |word: &str| lexemes.iter().any(|lexeme| lexeme.text == word);
        if has("typedef") || has("using") {
            return;
        }
        for declared in declarators(lexemes, language).into_iter().flatten() {
            let is_known = self.variables.iter().any(|known| known.name == declared.name);
            match declared.value {
                _ if has("extern") => _ = self.uncertain.insert(declared.name),
                _ if is_known => self.mark_uncertain(&declared.name),
                Some(value)
                    if (has("final") || has("const") && !has("*")) && is_literal(&value) =>
                {
                    self.constants.insert(declared.name, value);
                }
                _ => self.variables.push(declared),
            }
        }
    }

    /// Notes the `#define`s, and returns the lexemes of the other lines.
    fn preprocess(&mut self, code: &str) -> Vec<Lexeme> {
        let code = code.replace("\\\n", " ");
        let (all, _) = lexemes(&code);
        let (mut kept, mut conditions) = (Vec::new(), Vec::new());
        for line in all.chunk_by(|a, b| !code[a.range.end..b.range.start].contains('\n')) {
            match texts(line)[..] {
                ["#", "ifndef", name] => conditions.push(name),
                ["#", "if" | "ifdef", ..] => conditions.push(""),
                ["#", "else" | "elif", ..] => {
                    conditions.last_mut().into_iter().for_each(|c| *c = "")
                }
                ["#", "endif", ..] => _ = conditions.pop(),
                ["#", "define", name, ..] => {
                    // `#ifndef NAME` around its own definition is no mark_uncertain.
                    let is_certain = conditions.iter().all(|condition| *condition == name);
                    self.define(&line[2], &line[3..], is_certain);
                }
                ["#", ..] => {}
                _ => kept.extend_from_slice(line),
            }
        }
        kept
    }

    fn define(&mut self, name: &Lexeme, rest: &[Lexeme], is_certain: bool) {
        let was_defined = self.macros.remove(&name.text).is_some()
            | self.constants.remove(&name.text).is_some()
            | self.uncertain.contains(&name.text);
        let list = bracketed(rest, "(").filter(|_| rest[0].range.start == name.range.end);
        let name = name.text.clone();
        if was_defined || !is_certain {
            self.uncertain.insert(name);
        } else if let Some((parameters, body)) = list {
            let parameters = split_commas(parameters).into_iter().map(|p| texts(p).concat());
            let parameters = Some(parameters.collect());
            self.macros.insert(name, Macro { parameters, body: body.into() });
        } else if let Some(value) = Expr::parse(rest, Language::C).filter(is_literal) {
            self.constants.insert(name, value);
        } else {
            self.macros.insert(name, Macro { parameters: None, body: rest.into() });
        }
    }
}

pub(crate) fn is_literal(expr: &Expr) -> bool {
    match expr {
        Expr::Number(_) | Expr::Text(_) | Expr::Character(_) => true,
        Expr::Name(name) => name == "true" || name == "false",
        Expr::Unary(operator, inner) => operator == "-" && is_literal(inner),
        _ => false,
    }
}

fn function(head: &[Lexeme], body: &[Lexeme], language: Language) -> Option<Function> {
    let opener = head.iter().rposition(|lexeme| lexeme.text == "(")?;
    let name = head[..opener].last()?.text.clone();
    let parameter = |part: &[Lexeme]| {
        let declared = declarators(part, language).and_then(|mut declared| declared.pop());
        declared.unwrap_or(Declarator {
            name: String::new(),
            type_name: String::new(),
            value: None,
        })
    };
    let parameters = split_commas(bracketed(&head[opener..], "(")?.0).into_iter();
    let parameters = parameters.filter(|part| texts(part) != ["void"]).map(parameter).collect();
    Some(Function { name, parameters, body: body.into() })
}
