//! The page: fixed HTML, style and script around a spec's [`model`].

mod actions;
mod model;

use super::stages::Stages;
use crate::{Compiled, Error, pipeline};

const HTML: &str = include_str!("page.html");
const STYLES: [&str; 2] = [include_str!("page.css"), include_str!("scan.css")];
/// Each module comes after those that it imports.
const MODULES: [&str; 12] = [
    include_str!("script/model.js"),
    include_str!("script/actions.js"),
    include_str!("script/scanner.js"),
    include_str!("script/dom.js"),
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
    // In JSON a `<` can only be in a string. Without one, nothing can end the element.
    let model = model.replace('<', r"\u003c");
    let scripts = format!(
        "<script id=\"model\" type=\"application/json\">{model}</script>\n\
         <script type=\"module\">\n{}</script>",
        one_module()
    );
    let styled = HTML.replacen("<!--style-->", &format!("<style>\n{}</style>", STYLES.concat()), 1);
    Ok(styled.replacen("<!--script-->", &scripts, 1))
}

/// The modules joined. They then share a scope, so their imports, each on one line, are dropped.
fn one_module() -> String {
    let lines = MODULES.iter().flat_map(|module| module.split_inclusive('\n'));
    lines.filter(|line| !line.starts_with("import ")).collect()
}
