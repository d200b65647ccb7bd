//! The support module as text, with only as much of the runtime as its scanner can use.

use super::dead_branches::without_dead_branches;
use super::unused_items::without_unused_items;
use super::{NO_RUSTFMT, PLACEHOLDER, layout};
use crate::base::diagnostic::Diagnostic;
use crate::base::settings::Backend;
use crate::scanner::emit::support::Support;
use crate::scanner::emit::{Blueprint, hygiene};

/// The two parts of a file that hold the runtime.
pub(super) struct Runtime {
    /// In a `table` scanner, the match loop, which is to stand near the top.
    pub walk: Option<String>,
    pub support: String,
}

/// `scanner` is the rest of the file.
pub(super) fn write(
    blueprint: Blueprint<'_>,
    support: Support,
    scanner: &str,
) -> Result<Runtime, Diagnostic> {
    let Support { name, attributes, imports, statics, table, modules } = support;
    let attributes = layout::formatted(quote::quote!(#attributes mod #name;), PLACEHOLDER)?;
    let attributes =
        format!("#[{NO_RUSTFMT}]\n{}", attributes.rsplit_once('\n').unwrap_or_default().0);
    let mut imports = layout::formatted(imports, PLACEHOLDER)?;
    let table = layout::formatted(table, PLACEHOLDER)?;

    let never = false_conditions(blueprint, &table);
    // A checkout may have turned the runtime's line ends into CRLF.
    let sources = modules.iter().map(|module| module.source.replace('\r', ""));
    let sources: Vec<String> =
        sources.map(|source| without_dead_branches(&source, &never)).collect();
    let named: Vec<_> =
        modules.iter().map(|it| it.name).zip(sources.iter().map(String::as_str)).collect();
    let kept = without_unused_items(&named, &[scanner, &imports, &table].join("\n"));

    let (mut walk, mut runtime) = (None, Vec::new());
    for (module, source) in modules.iter().zip(kept) {
        let Some(source) = source else { continue };
        if module.name == "walk" && blueprint.backend == Backend::Table {
            let source =
                hygiene::with_macro_paths(&source).replace("super::", &format!("super::{name}::"));
            let alias = name.to_string().replacen("lexgen", "walk_of", 1);
            walk = Some(format!("{attributes}\nmod {alias} {}", block(&source)));
            imports += &format!("\nuse super::{alias} as walk;");
            continue;
        }
        let source = layout::compact(&hygiene::with_macro_paths(&source), PLACEHOLDER);
        let attributes: String = module.attributes.iter().map(|it| format!("#[{it}]\n")).collect();
        runtime.push(format!("{attributes}pub mod {} {}", module.name, block(&source)));
    }
    let body = [vec![imports], statics, vec![table], runtime].concat().join("\n\n");
    let support = format!(
        "/// The scanner's tables and its runtime.\n{attributes}\nmod {name} {}",
        block(&body)
    );
    Ok(Runtime { walk, support })
}

/// The conditions of the runtime, written without blanks, that never hold in this scanner.
/// `table` is its `impl Tables`, where what it leaves out has the trait's default.
fn false_conditions(blueprint: Blueprint<'_>, table: &str) -> Vec<&'static str> {
    let in_memory = !blueprint.settings.input.streams();
    let has_trails = blueprint.plan.backup.trail_words > 0;
    let conditions = [
        (in_memory, "S::STREAMS"),
        (in_memory, "self.source.is_open()"),
        (!has_trails, "!self.trails.is_empty()"),
        (!has_trails, "walk.at-walk.end>self.tables.long_backup()"),
        (!table.contains("const HISTORY"), "T::HISTORY>0"),
        (!table.contains("fn end_class"), "self.tables.end_class().is_some()"),
    ];
    conditions
        .into_iter()
        .filter_map(|(is_false, condition)| is_false.then_some(condition))
        .collect()
}

/// `body`, indented, between braces.
fn block(body: &str) -> String {
    let indented = |line: &str| if line.is_empty() { "\n".into() } else { format!("    {line}\n") };
    format!("{{\n{}}}", body.trim_end().lines().map(indented).collect::<String>())
}
