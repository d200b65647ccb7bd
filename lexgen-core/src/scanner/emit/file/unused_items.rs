//! Leaves out of the runtime's copy the items that a scanner does not use.
//!
//! The scanner's own code names `Cursor` and `find`, so those stay; `find` names `scan_by_table`,
//! so that stays too; and so on. Names are not resolved: an item stays if any code that stays has
//! a word like its name.

use std::collections::HashSet;
use std::ops::Range;

use crate::base::code::{Code, Item, edited};

/// The modules whose public methods are for the user to call.
const PUBLIC: &[&str] = &["controls", "error", "reader", "spanned"];

/// An item, or a member of an `impl` or a trait.
struct Part<'a> {
    words: Range<usize>,
    /// Its words without those of its members.
    own: Range<usize>,
    /// It stays if all of these names are used.
    needs: Vec<&'a str>,
    members: Vec<Part<'a>>,
    stays: bool,
}

struct Module<'a> {
    name: &'a str,
    code: Code<'a>,
    imports: Vec<Item>,
    parts: Vec<Part<'a>>,
}

/// The source of each named module, without what `scanner` does not lead to. `None` if that is all.
pub(super) fn without_unused_items(sources: &[(&str, &str)], scanner: &str) -> Vec<Option<String>> {
    let codes: Vec<Code> = sources.iter().map(|(_, source)| Code::new(source)).collect();
    let (mut declared, mut traits) = (HashSet::new(), HashSet::new());
    for code in &codes {
        for item in code.items(code.all()) {
            declared.extend(name(code, &item));
            traits.extend(name(code, &item).filter(|_| code.word(item.keyword) == "trait"));
        }
    }
    let modules =
        sources.iter().zip(codes).map(|((name, _), code)| Module::new(name, code, &declared));
    let mut modules: Vec<Module> = modules.collect();

    let mut used: HashSet<&str> = Code::new(scanner).words.into_iter().collect();
    for Module { code, imports, .. } in &modules {
        // A trait is used through its methods, and a renamed item by its other name.
        let words = imports.iter().flat_map(|import| import.words.clone());
        let hidden =
            words.filter(|&at| traits.contains(code.word(at)) || code.word(at + 1) == "as");
        used.extend(hidden.map(|at| code.word(at)));
    }
    let mut grew = true;
    while std::mem::take(&mut grew) {
        for Module { code, parts, .. } in &mut modules {
            parts.iter_mut().for_each(|part| grew |= part.keep_if_needed(code, &mut used));
        }
    }

    let mut gone: HashSet<&str> = declared.difference(&used).copied().collect();
    let empty = modules.iter().filter(|module| {
        !module.parts.iter().any(|part| part.stays) && !used.contains(module.name)
    });
    let empty: HashSet<&str> = empty.map(|module| module.name).collect();
    gone.extend(&empty);
    modules
        .iter()
        .map(|module| (!empty.contains(module.name)).then(|| module.source(&gone)))
        .collect()
}

fn name<'a>(code: &Code<'a>, item: &Item) -> Option<&'a str> {
    let keyword = code.word(item.keyword);
    matches!(keyword, "fn" | "struct" | "enum" | "trait" | "type" | "const" | "static")
        .then(|| code.word(code.name_of(item)))
}

impl<'a> Module<'a> {
    fn new(module: &'a str, code: Code<'a>, declared: &HashSet<&str>) -> Self {
        let (imports, items): (Vec<Item>, Vec<Item>) =
            code.items(code.all()).into_iter().partition(|item| code.word(item.keyword) == "use");
        let part = |item: &Item| {
            let keyword = code.word(item.keyword);
            let body = code.body_of(item).filter(|_| matches!(keyword, "impl" | "trait"));
            let (of_trait, subject) = match keyword {
                "impl" => code.implements(item),
                _ => (None, name(&code, item).unwrap_or_default()),
            };
            // What a trait from elsewhere asks for must stay.
            let is_foreign = of_trait.is_some_and(|name| !declared.contains(name));
            let member = |member: Item| {
                let is_offered = PUBLIC.contains(&module) && code.word(member.keyword - 1) == "pub";
                let is_optional = !is_foreign && !is_offered && code.word(member.keyword) != "type";
                let needs = Vec::from_iter(name(&code, &member).filter(|_| is_optional));
                Part::new(member.words.clone(), member.words, needs, Vec::new())
            };
            let members = body.map_or(Vec::new(), |body| code.items(code.inside(body)));
            let needs =
                of_trait.into_iter().chain([subject]).filter(|name| declared.contains(name));
            let own = item.words.start..body.unwrap_or(item.words.end);
            let members = members.into_iter().map(member).collect();
            Part::new(item.words.clone(), own, needs.collect(), members)
        };
        let parts = items.iter().map(part).collect();
        Self { name: module, code, imports, parts }
    }

    fn source(&self, gone: &HashSet<&str>) -> String {
        let Self { code, imports, parts, .. } = self;
        let mut cuts = Vec::new();
        for part in parts {
            let dropped = if part.stays { &part.members[..] } else { std::slice::from_ref(part) };
            let dropped = dropped.iter().filter(|part| !part.stays);
            cuts.extend(dropped.map(|part| code.with_comments(part.words.clone())));
        }
        for import in imports {
            let is_name = |&at: &usize| {
                matches!(code.word(at + 1), "," | "}" | ";") && !matches!(code.word(at), "," | "}")
            };
            let (lost, kept): (Vec<usize>, Vec<usize>) =
                import.words.clone().filter(is_name).partition(|&at| gone.contains(code.word(at)));
            if kept.is_empty() {
                cuts.push(code.with_comments(import.words.clone()));
                continue;
            }
            let lost = lost.into_iter().filter(|&at| matches!(code.word(at - 1), "{" | ","));
            cuts.extend(lost.map(|at| match code.word(at + 1) {
                "," => code.ranges[at].start..code.ranges[at + 2].start,
                _ => code.ranges[at].clone(),
            }));
        }
        cuts.sort_by_key(|bytes| bytes.start);
        let source = edited(code.text, cuts.into_iter().map(|bytes| (bytes, "")));
        source.replace("{\n\n", "{\n").replace(", };", "};")
    }
}

impl<'a> Part<'a> {
    fn new(
        words: Range<usize>,
        own: Range<usize>,
        needs: Vec<&'a str>,
        members: Vec<Self>,
    ) -> Self {
        Self { words, own, needs, members, stays: false }
    }

    /// Returns whether it or a member was not known to stay before.
    fn keep_if_needed(&mut self, code: &Code<'a>, used: &mut HashSet<&'a str>) -> bool {
        let mut grew = !self.stays && self.needs.iter().all(|name| used.contains(name));
        if grew {
            used.extend(&code.words[self.own.clone()]);
            self.stays = true;
        }
        for member in self.members.iter_mut().filter(|_| self.stays) {
            grew |= member.keep_if_needed(code, used);
        }
        grew
    }
}
