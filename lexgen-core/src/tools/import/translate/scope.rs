//! What all the actions of a file can refer to.

use std::collections::{HashMap, HashSet};

use super::methods::Method;
use super::value::Type;
use crate::tools::import::foreign::Language;
use crate::tools::import::foreign::declarations::Declarations;
use crate::tools::import::foreign::expression::{ASSIGNMENTS, Expr};
use crate::tools::import::foreign::lexeme::{lexemes, texts};
use crate::tools::import::foreign::statement::Declarator;
use crate::tools::import::names::{UsedNames, snake_case};

/// The members of bison's `yylloc`. Each starts at 1.
const LOCATION: [&str; 4] = ["first_line", "first_column", "last_line", "last_column"];

#[derive(Clone, Debug)]
pub(crate) struct Variable {
    /// Its name in the original.
    pub name: String,
    /// `self.count` or `count`.
    pub code: String,
    /// `None` for a variable that holds a place in the input, of which only tokens are made.
    pub ty: Option<Type>,
    /// The type as it was declared.
    pub declared: String,
}

pub(crate) struct Scope {
    pub language: Language,
    pub declarations: Declarations,
    /// The variables that can be fields, each with its first value.
    pub fields: Vec<(Variable, Option<Expr>)>,
    /// The file's functions that become methods of the scanner.
    pub methods: Vec<Method>,
    /// The Rust name of each lexical state.
    pub states: HashMap<String, String>,
    /// The names that some code assigns to, which therefore name no token.
    pub assigned: HashSet<String>,
    /// For each `char *` that the actions point at one array alone, that array.
    pub write_pointers: HashMap<String, String>,
    /// Whether the original keeps its count of lines, of columns and of characters.
    pub counts: [bool; 3],
    /// Whether a scanner with Java in it reads bytes.
    pub reads_bytes: bool,
    /// The names that a local variable or a helper function must avoid.
    pub reserved: UsedNames,
}

impl Scope {
    /// `code` is all the file's code, with its actions.
    pub fn new(
        language: Language,
        declarations: Declarations,
        states: HashMap<String, String>,
        code: &[&str],
    ) -> Self {
        let mut scope = Self {
            language,
            declarations,
            fields: Vec::new(),
            methods: Vec::new(),
            reserved: UsedNames::of(states.values()),
            states,
            assigned: HashSet::new(),
            write_pointers: HashMap::new(),
            counts: [false; 3],
            reads_bytes: false,
        };
        let (mut holds_state, mut targets) = (HashSet::new(), HashMap::new());
        for code in code {
            let (lexemes, _) = lexemes(code);
            for window in [vec![""; 2], texts(&lexemes), vec![""; 2]].concat().windows(6) {
                let &[owner, before, name, operator, value, end] = window else { continue };
                let is_member = matches!(before, "." | "->") && owner != "this";
                let changes = ASSIGNMENTS.contains(&operator) || matches!(operator, "++" | "--");
                if changes && !is_member {
                    scope.assigned.insert(name.into());
                }
                if operator == "=" && matches!(value, "YY_START" | "YYSTATE" | "yystate")
                    || operator == "=" && end == ";" && scope.states.contains_key(value)
                {
                    holds_state.insert(name.to_owned());
                }
                if operator == "=" && scope.declared(value) == Some("char []") {
                    let arrays: &mut HashSet<_> = targets.entry(name.to_owned()).or_default();
                    arrays.insert(value.to_owned());
                }
            }
        }
        for (pointer, arrays) in targets {
            if scope.declared(&pointer) == Some("char *") && arrays.len() == 1 {
                scope
                    .write_pointers
                    .extend(arrays.into_iter().map(|array| (pointer.clone(), array)));
            }
        }
        scope.add_fields(&holds_state);
        scope
    }

    fn declared(&self, name: &str) -> Option<&str> {
        let mut variables = self.declarations.variables.iter();
        variables.find(|variable| variable.name == name).map(|found| found.type_name.as_str())
    }

    fn add_fields(&mut self, holds_state: &HashSet<String>) {
        let one = || Some(Expr::Number("1".into()));
        let built_in = LOCATION.map(|member| format!("yylloc.{member}")).into_iter();
        let built_in = built_in.chain(["yylineno".into()]).filter(|_| self.language == Language::C);
        let built_in =
            built_in.map(|name| Declarator { name, type_name: "int".into(), value: one() });
        let mut taken = UsedNames::default();
        for declarator in self.declarations.variables.iter().cloned().chain(built_in) {
            let Declarator { name, type_name: declared, value } = declarator;
            let ty = match Type::of(&declared) {
                Some(Type::Int) if holds_state.contains(&name) => Some(Type::State),
                Some(ty) if !self.write_pointers.contains_key(&name) => Some(ty),
                _ => continue,
            };
            let code = format!("self.{}", taken.fresh(&snake_case(&name)));
            self.fields.push((Variable { name, code, ty, declared }, value));
        }
    }

    /// Whether the file gives `name` a meaning as something other than a token.
    pub fn is_variable(&self, name: &str) -> bool {
        let Declarations { constants, enumerators, uncertain, .. } = &self.declarations;
        let is_constant = constants.contains_key(name) || enumerators.contains(name);
        self.declared(name).is_some()
            || uncertain.contains(name)
            || self.states.contains_key(name)
            || self.assigned.contains(name) && !is_constant
    }
}
