//! A long function of the file becomes a method of the scanner, so that it is written only once.
//!
//! `void count(void) { ... }` becomes `fn count(&mut self) { ... }` in the spec's `%{ %}`, and each
//! `count();` becomes `self.count();`. Only a function that takes and returns nothing qualifies.

use super::action::{Action, Translation, translate};
use super::scope::Scope;
use super::translator::{Requirement, Translator};
use crate::base::charset::CharSet;
use crate::tools::import::names::{SCANNER_METHODS, UsedNames, snake_case};

/// A function of this many lines of Rust, or fewer, is written out where it is called.
const MAX_INLINE_LINES: usize = 3;

pub(crate) struct Method {
    /// Its name in the original.
    function: String,
    pub name: String,
    pub body: Translation,
}

impl Scope {
    /// Chooses the functions that become methods. No method calls another.
    pub fn choose_methods(&mut self) {
        let mut taken = UsedNames::of(SCANNER_METHODS.split_whitespace());
        let functions = self.declarations.functions.iter().filter(|f| f.parameters.is_empty());
        let methods = functions.filter_map(|function| {
            let (code, alphabet) = (&format!("{}();", function.name), CharSet::any());
            let call = Action { code, alphabet, may_be_empty: true, may_return: false };
            let body = translate(&call, self, None);
            // `lexgen run` follows what an action does to the scan, but not what a method does.
            let steers = |line: &String| STEERING.iter().any(|call| line.contains(call));
            let qualifies = body.todos.is_empty()
                && body.lines.len() > MAX_INLINE_LINES
                && !body.lines.iter().any(steers);
            let name = qualifies.then(|| taken.fresh(&snake_case(&function.name)))?;
            Some(Method { function: function.name.clone(), name, body })
        });
        self.methods = methods.collect();
    }
}

const STEERING: &[&str] = &["_state(", ".begin(", ".pushback(", ".more(", ".finish("];

impl Translator<'_> {
    /// Calls the method that `function` has become, if there is one and it would see the same text.
    pub fn call_method(&mut self, function: &str) -> Option<()> {
        let index = self.scope.methods.iter().position(|method| method.function == function)?;
        self.local("yytext").is_none().then_some(())?;
        let method = &self.scope.methods[index];
        self.uses.push(Requirement::Method(index));
        self.uses.extend(method.body.uses.iter().cloned());
        self.emit(format!("self.{}();", method.name))
    }
}
