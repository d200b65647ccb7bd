//! The driver: the stages, in order.

use std::io::{self, Read};
use std::ops::ControlFlow;
use std::sync::Arc;

use crate::automata::alphabet::Alphabet;
use crate::automata::analysis;
use crate::automata::dfa::{self, Identity};
use crate::automata::minimize;
use crate::automata::nfa::{self, Blowup};
use crate::automata::regex::RuleSet;
use crate::base::diagnostic::{Diagnostic, Sources};
use crate::base::limits::{Limit, Limits};
use crate::base::settings::Dialect;
use crate::compiled::{Automata, Compiled};
use crate::syntax::code;
use crate::syntax::lower::lower;
use crate::syntax::parsed::Parsed;
use crate::syntax::spec::{Outline, Spec, SpecFile};
use crate::{Error, Options};

/// Rules to automata.
pub(crate) fn automata(
    rules: RuleSet,
    identity: Identity,
    limits: &Limits,
) -> Result<Automata, Diagnostic> {
    let refuse = |blowup| refusal(blowup, &rules);
    let alphabet = Alphabet::of(&rules.universe(), rules.regexes());
    let nfa = nfa::of_rules(&rules, nfa::Builder::new(&alphabet, limits, minimize::complement))
        .map_err(refuse)?;
    let subsets = dfa::determinize(&nfa, identity, limits, &mut 0).map_err(refuse)?;
    let minimal = minimize::minimize(&subsets.dfa);
    Ok(Automata { rules, alphabet, nfa, subsets, minimal })
}

pub(crate) fn refusal(blowup: Blowup, rules: &RuleSet) -> Diagnostic {
    match blowup.rule {
        Some(rule) => blowup
            .exceeded
            .diagnostic(&format!("with rule {}, the scanner", rule.number()))
            .label(rules.rules[rule].span, "this rule adds the most"),
        None => blowup.exceeded.diagnostic("the scanner"),
    }
}

/// Reads a spec and builds it. A spec that sets its own limits is read again under them.
pub(crate) fn load(
    mut file: SpecFile,
    source: &mut dyn Read,
    options: &Options,
) -> Result<Compiled, Error> {
    if let Some(dir) = &options.include_dir {
        file.folder.clone_from(dir);
    }
    let mut limits = options.limits;
    let mut attempts = 0..Limit::ALL.len();
    loop {
        file.fill(source, limits.get(Limit::SpecSize))
            .map_err(|error| unreadable(&file, &error))?;
        let outcome = with_stack(&limits, || {
            #[cfg(feature = "flex")]
            let (spec, sources, found) =
                crate::syntax::flex::parse(&file, options.dialect, options.encoding, limits);
            #[cfg(not(feature = "flex"))]
            let (spec, sources, found) =
                crate::syntax::spec::parse(&file, options.encoding, limits);
            let wanted = options.limits.or(&spec.limits).or(&limits);
            if wanted != limits && !attempts.is_empty() {
                ControlFlow::Continue(wanted)
            } else {
                ControlFlow::Break(build(spec, sources, found, limits, options))
            }
        })?;
        match outcome {
            ControlFlow::Break(built) => return built,
            ControlFlow::Continue(wanted) => (limits, _) = (wanted, attempts.next()),
        }
    }
}

pub(crate) fn build(
    spec: Spec,
    sources: Sources,
    mut found: Vec<Diagnostic>,
    limits: Limits,
    options: &Options,
) -> Result<Compiled, Error> {
    let rules = lower(&spec, limits, &mut found);
    if spec.settings.dialect == Dialect::JFlex {
        found.extend(code::warnings(&spec, &sources));
    }
    #[cfg(feature = "flex")]
    if spec.settings.dialect == Dialect::Flex && !found.iter().any(Diagnostic::is_error) {
        found.extend(crate::syntax::flex::dangerous_contexts(&rules));
    }
    let Spec { settings, host, warnings, outline, .. } = spec;
    let compiled =
        build_rules(Parsed { rules, settings, host, warnings, sources, found }, limits, options)?;
    Ok(Compiled { outline, ..compiled })
}

/// Builds what any reader has parsed.
pub(crate) fn build_rules(
    parsed: Parsed,
    limits: Limits,
    options: &Options,
) -> Result<Compiled, Error> {
    let Parsed { rules, settings, host, warnings, sources, mut found } = parsed;
    let sources = Arc::new(sources);
    let mut built = None;
    if !found.iter().any(Diagnostic::is_error) {
        match automata(rules, Identity::Behaviour, &limits) {
            Ok(automata) => {
                let Automata { rules, alphabet, subsets, .. } = &automata;
                found.extend(analysis::warnings(rules, alphabet, subsets, &settings));
                built = Some(automata);
            }
            Err(refusal) => found.push(refusal),
        }
    }
    let found = options.sift(found, &warnings);
    let Some(automata) = built.filter(|_| !found.iter().any(Diagnostic::is_error)) else {
        return Err(Error::new(found, &sources));
    };
    let warnings = found.into_iter().map(|warning| warning.with_sources(&sources)).collect();
    let options =
        Options { limits, backend: options.backend.or(settings.backend), ..options.clone() };
    let outline = Outline::default();
    Ok(Compiled { sources, options, settings, host, outline, automata, warnings })
}

pub(crate) fn unreadable(file: &SpecFile, error: &io::Error) -> Error {
    Diagnostic::error("io", format!("cannot read `{}`: {error}", file.name)).into()
}

/// Runs `work` on a stack that is deep enough for the nesting limit, whatever the caller's is.
pub(crate) fn with_stack<T: Send>(
    limits: &Limits,
    work: impl FnOnce() -> T + Send,
) -> Result<T, Diagnostic> {
    const BYTES_PER_LEVEL: usize = 64 << 10;
    let size = limits.get(Limit::Nesting).saturating_mul(BYTES_PER_LEVEL).saturating_add(1 << 20);
    if cfg!(target_family = "wasm") {
        // WebAssembly has no threads to start. There the caller's stack must do.
        return Ok(work());
    }
    std::thread::scope(|scope| {
        match std::thread::Builder::new().stack_size(size).spawn_scoped(scope, work) {
            Ok(thread) => {
                Ok(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            }
            Err(error) => Err(Diagnostic::error(
                "io",
                format!("cannot start a thread with {size} bytes of stack: {error}"),
            )
            .help("if the `nesting` limit was raised, lower it")),
        }
    })
}
