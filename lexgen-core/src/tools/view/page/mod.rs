//! The pages: fixed HTML, style and script around a spec's [`model`], or around one automaton.

mod actions;
mod model;

use super::pattern::PATTERN_FILE;
use super::stages::Stages;
use crate::{Compiled, Error, pipeline};

const HTML: &str = include_str!("page.html");
const VERDICT: &str = r#"<strong id="verdict" aria-live="polite"></strong>"#;
const STYLES: [&str; 2] = [include_str!("page.css"), include_str!("scan.css")];
/// Each module comes after those that it imports.
const MODULES: &[&str] = &[
    include_str!("script/model.js"),
    include_str!("script/actions.js"),
    include_str!("script/scanner.js"),
    include_str!("script/dom.js"),
    include_str!("script/zoom.js"),
    include_str!("script/verdict.js"),
    include_str!("script/neighbourhood.js"),
    include_str!("script/figure.js"),
    include_str!("script/table.js"),
    include_str!("script/steps.js"),
    include_str!("script/strips.js"),
    include_str!("script/stepper.js"),
    include_str!("script/stages.js"),
    include_str!("script/main.js"),
];

/// One HTML file that needs no other. It shows each stage and steps through a scan, which is of
/// `input` until the reader types something else.
///
/// # Errors
/// If the automata for trailing context pass a [`Limit`](crate::Limit).
pub fn explain(compiled: &Compiled, input: &[u8]) -> Result<String, Error> {
    let interpreter = compiled.interpreter()?;
    let write = || model::write(&Stages::new(compiled, &compiled.automata), &interpreter, input);
    let model = pipeline::with_stack(&compiled.options.limits, write)?
        .map_err(|error| Error::new(vec![error], &compiled.sources))?;
    // One pattern has a place for whether it accepts the whole input.
    let verdict = if compiled.sources.files[0].name == PATTERN_FILE { VERDICT } else { "" };
    Ok(assemble(&HTML.replacen("<!--verdict-->", verdict, 1), MODULES, &model))
}

/// The page that runs a word through the automata of `model`, which the toolkit wrote.
#[cfg(feature = "fa")]
pub(crate) fn automaton_page(model: &str) -> String {
    const MODULES: &[&str] = &[
        include_str!("script/dom.js"),
        include_str!("script/zoom.js"),
        include_str!("script/verdict.js"),
        include_str!("script/runs.js"),
        include_str!("script/automaton.js"),
    ];
    assemble(&include_str!("automaton.html").replacen("<!--verdict-->", VERDICT, 1), MODULES, model)
}

fn assemble(body: &str, modules: &[&str], model: &str) -> String {
    // In JSON a `<` can only be in a string. Without one, nothing can end the element.
    let model = model.replace('<', r"\u003c");
    let scripts = format!(
        "<script id=\"model\" type=\"application/json\">{model}</script>\n\
         <script type=\"module\">\n{}</script>",
        one_module(modules)
    );
    let html = include_str!("frame.html").replacen("<!--body-->", body, 1);
    let styled = html.replacen("<!--style-->", &format!("<style>\n{}</style>", STYLES.concat()), 1);
    styled.replacen("<!--script-->", &scripts, 1)
}

/// The modules joined. They then share a scope, so their imports, each on one line, are dropped.
fn one_module(modules: &[&str]) -> String {
    let lines = modules.iter().flat_map(|module| module.split_inclusive('\n'));
    lines.filter(|line| !line.starts_with("import ")).collect()
}
