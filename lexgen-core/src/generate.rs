//! The last stages, from a [`Compiled`] spec: to an interpreter, to a file, or to tokens.

#[cfg(feature = "macros")]
use proc_macro2::TokenStream;

use crate::base::diagnostic::Diagnostic;
use crate::base::settings::Dialect;
use crate::compiled::Automata;
use crate::scanner::emit::host::{self, Embed, HostSpec};
use crate::scanner::emit::{self, Blueprint, Numbering, UserCode};
use crate::scanner::plan::Plan;
use crate::scanner::plan::fast::{FastPlan, Stages};
#[cfg(feature = "interpreter")]
use crate::tools::interpret::Interpreter;
use crate::{Backend, Compiled, Error, pipeline};

/// A scanner's source.
#[cfg(feature = "files")]
#[derive(Clone, Debug)]
pub struct Generated {
    source: String,
    fast_paths: Vec<String>,
}

#[cfg(feature = "files")]
impl Generated {
    /// A file that works under `mod` and `include!`. The same spec and options always give the
    /// same bytes.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// Which fast paths the scanner got, and why it missed any. The wording may change.
    pub fn fast_paths(&self) -> &[String] {
        &self.fast_paths
    }
}

impl Compiled {
    /// Reads the spec's actions as Rust, and writes its scanner.
    ///
    /// ```
    /// let spec = "%%\n%type u8\n%%\n[0-9]+ { return 1; }\n[^] { }";
    /// let scanner = lexgen_core::Options::new().load_str("digits.flex", spec)?.generate()?;
    /// assert!(scanner.source().contains("pub(crate) struct Lexer<'s>"));
    /// # Ok::<(), lexgen_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the spec's code is not Rust, or it passes a [`Limit`](crate::Limit).
    #[cfg(feature = "files")]
    pub fn generate(&self) -> Result<Generated, Error> {
        self.generate_file(false)
    }

    /// `is_included` if the file is known to be for `include!`.
    #[cfg(feature = "files")]
    pub(crate) fn generate_file(&self, is_included: bool) -> Result<Generated, Error> {
        let plan = self.plan()?;
        pipeline::with_stack(&self.options.limits, || {
            let mut snippets = emit::file::Snippets::default();
            let user = self.user(&mut snippets, is_included)?;
            let name = self.sources.files[0].base_name();
            let paths = self.fast_paths(
                &plan,
                &Numbering::new(&self.automata.rules, &user),
                user.allows_sweep(&self.settings),
            );
            let blueprint = self.blueprint(&plan, paths.as_ref());
            let source = emit::file::write(blueprint, &user, &snippets, name)?;
            let by_table = || vec!["table: takes every match, since that is the back end".into()];
            let fast_paths = paths.map_or_else(by_table, |paths| paths.report());
            Ok(Generated { source, fast_paths })
        })?
    }

    /// A scanner that needs no compiling, for a spec with Rust or Java in it.
    ///
    /// # Errors
    /// If the automata for trailing context pass a [`Limit`](crate::Limit).
    #[cfg(feature = "interpreter")]
    pub fn interpreter(&self) -> Result<Interpreter<'_>, Error> {
        Ok(Interpreter::new(self, self.plan()?))
    }

    /// The scanner of a spec, for a macro. Tokens belong to their thread, so this starts none
    /// for them.
    #[cfg(feature = "macros")]
    pub(crate) fn expand(&self) -> Result<TokenStream, Error> {
        self.expand_with(&self.user(&mut host::Expansion, true)?)
    }

    /// As [`expand`](Self::expand), with Rust that comes from elsewhere.
    #[cfg(feature = "macros")]
    pub(crate) fn expand_with(&self, user: &UserCode) -> Result<TokenStream, Error> {
        let plan = self.plan()?;
        let numbering = Numbering::new(&self.automata.rules, user);
        let sweeps = user.allows_sweep(&self.settings);
        let paths = pipeline::with_stack(&self.options.limits, || {
            self.fast_paths(&plan, &numbering, sweeps)
        })?;
        Ok(emit::tokens(self.blueprint(&plan, paths.as_ref()), user))
    }

    fn plan(&self) -> Result<Plan, Error> {
        let Automata { rules, alphabet, subsets, minimal, .. } = &self.automata;
        let dfa = if self.options.keep_unminimized { &subsets.dfa } else { &minimal.dfa };
        let limits = &self.options.limits;
        pipeline::with_stack(limits, || Plan::new(rules, alphabet, dfa, limits))?
            .map_err(|blowup| self.error(vec![pipeline::refusal(blowup, rules)]))
    }

    /// Recurses as deep as the patterns are. It takes no tokens, so it can run on another thread.
    fn fast_paths(&self, plan: &Plan, numbering: &Numbering, sweeps: bool) -> Option<FastPlan> {
        let Automata { rules, alphabet, subsets, .. } = &self.automata;
        let (actions, backend) = (&numbering.of_rule, self.options.backend.unwrap_or_default());
        let may_skim = backend == Backend::Fast && sweeps;
        (backend != Backend::Table)
            .then(|| FastPlan::new(Stages { rules, alphabet, subsets, plan, actions, may_skim }))
    }

    fn user(&self, embed: &mut dyn Embed, is_included: bool) -> Result<UserCode, Error> {
        let Self { host, sources, settings, automata, options, .. } = self;
        if settings.dialect == Dialect::Flex {
            let message = format!(
                "`{}` is a flex file, and a scanner is generated from a spec",
                sources.files[0].name
            );
            return Err(Diagnostic::error("flex-layout", message)
                .note("its rules follow the first `%%`, where a spec has its directives and macros")
                .help("run `lexgen import` on it, which writes a spec with Rust in its actions")
                .into());
        }
        let mut foreign = crate::syntax::spec::foreign_code(host, sources);
        if foreign.is_empty() {
            foreign = crate::syntax::code::not_rust(host, sources);
        }
        if !foreign.is_empty() {
            return Err(self.error(foreign));
        }
        let (rules, limits) = (&automata.rules, &options.limits);
        host::read(HostSpec { host, sources, settings, rules, limits, is_included }, embed)
            .map_err(|found| self.error(found))
    }

    fn blueprint<'a>(&'a self, plan: &'a Plan, paths: Option<&'a FastPlan>) -> Blueprint<'a> {
        let Automata { rules, alphabet, subsets, .. } = &self.automata;
        let backend = self.options.backend.unwrap_or_default();
        Blueprint { rules, alphabet, subsets, plan, paths, settings: &self.settings, backend }
    }

    fn error(&self, found: Vec<Diagnostic>) -> Error {
        Error::new(found, &self.sources)
    }
}
