//! A JFlex spec with Java in it, or a flex file, becomes a spec with Rust in it.
//!
//! `foreign` reads the C or Java, and `translate` turns it into Rust. `jflex` and `flex` each say
//! which parts of the original's text are replaced by what, and `edits` puts the result together.
//! That is then read as any spec is, and compared with the original.

mod edits;
mod flex;
mod foreign;
mod jflex;
mod names;
mod patterns;
mod program;
mod translate;

use std::sync::Arc;

use crate::base::diagnostic::{Diagnostic, Location};
use crate::base::settings::Dialect;
use crate::base::text::Encoding;
use crate::{Compiled, Error, Options, pipeline};

/// A spec that [`Compiled::import`] wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The spec's text.
    pub spec: String,
    /// The statements that were not translated, in the order of the spec.
    pub todos: Vec<Todo>,
    /// How many actions the original has.
    pub actions: usize,
    /// How many of them have no `todo!()`.
    pub finished: usize,
    /// Where the scanner will behave differently, although it has the same rules.
    pub notes: Vec<Diagnostic>,
}

/// A `todo!()` in an [`Imported`] spec.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Todo {
    /// Its line in the spec, from 1.
    pub line: usize,
    /// The code that it stands for.
    pub code: String,
    /// Where the original has that code.
    pub origin: Location,
}

impl Compiled {
    /// Ports a JFlex spec with Java in it, or a flex file, and proves that the result splits all
    /// input alike.
    ///
    /// ```
    /// let original = "%%\n[0-9]+  { yylval = atoi(yytext); return NUM; }\n.|\\n  ;\n";
    /// let imported = lexgen_core::Options::new().load_str("sum.l", original)?.import()?;
    /// assert!(imported.spec.contains("Num(i32)") && imported.todos.is_empty());
    /// # Ok::<(), lexgen_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the spec has Rust in it already or has no rules, or the proof passes a
    /// [`Limit`](crate::Limit).
    pub fn import(&self) -> Result<Imported, Error> {
        let port = pipeline::with_stack(&self.options.limits, || match self.settings.dialect {
            Dialect::Flex => flex::port(self),
            Dialect::JFlex => jflex::port(self),
        })?;
        let program::Port { edits, finished, notes } =
            port.map_err(|error| Error::new(vec![error], &self.sources))?;
        let (spec, todos) = edits.apply(&self.sources);
        let options = Options {
            dialect: Some(Dialect::JFlex),
            encoding: Encoding::default(),
            deny_warnings: false,
            ..self.options.clone()
        };
        let ported = options.load_str("the imported spec", &spec)?;
        let todo = |(offset, span)| {
            let origin =
                Diagnostic::error("", "").at(span).with_sources(&self.sources).location()?;
            let line = ported.sources.files[0].line(offset);
            Some(Todo { line, code: self.sources.text(span).into(), origin })
        };
        let todos = todos.into_iter().filter_map(todo).collect();
        self.prove(ported)?;
        let notes = notes.into_iter().map(|note| note.with_sources(&self.sources)).collect();
        Ok(Imported { spec, todos, actions: self.host.actions.len(), finished, notes })
    }

    /// `diff` pairs actions by their text and states by their names. So the port is given the
    /// original's, each by its position, and only its patterns are its own.
    fn prove(&self, mut ported: Compiled) -> Result<(), Error> {
        let (old, new) = (&self.automata.rules, &mut ported.automata.rules);
        let is_parallel = old.states.len() == new.states.len()
            && old
                .rules
                .iter()
                .map(|rule| rule.action)
                .eq(new.rules.iter().map(|rule| rule.action));
        if !is_parallel {
            return Err(unproved("has other rules or states than the original"));
        }
        new.states
            .iter_mut()
            .zip(&old.states)
            .for_each(|(new, old)| new.name.clone_from(&old.name));
        new.rules.iter_mut().zip(&old.rules).for_each(|(new, old)| new.span = old.span);
        (ported.host, ported.sources) = (self.host.clone(), Arc::clone(&self.sources));
        match self.diff(&ported)? {
            None => Ok(()),
            Some(difference) => {
                let input = difference.quote(0..difference.example.input.len());
                Err(unproved(&format!(
                    "would split {input} differently in `{}`",
                    difference.example.state
                )))
            }
        }
    }
}

fn unproved(why: &str) -> Error {
    let error = Diagnostic::error("import-failed", format!("the imported spec {why}"));
    error.note("this is a fault in lexgen").into()
}
