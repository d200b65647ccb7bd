//! The named groups of an expression, and the places where one cannot stand.

use std::collections::HashMap;

use super::{Kind, Regex, Role};
use crate::base::diagnostic::Diagnostic;

/// A name that one or more groups have.
#[derive(Clone, Debug)]
pub(crate) struct Group {
    pub name: String,
    /// Whether some match leaves it out.
    pub optional: bool,
}

/// For each name, a group that has it, and whether every match passes through one that does.
type Names<'r> = HashMap<&'r str, (&'r Regex, bool)>;

impl Regex {
    /// Its name, if it is a group.
    pub fn group_name(&self) -> Option<&str> {
        match self.role() {
            Role::Group(name) => Some(name),
            Role::Plain | Role::PrefersLongest => None,
        }
    }

    /// The names of its groups, from left to right. Recurses as deep as it is.
    pub fn groups(&self) -> Result<Vec<Group>, Diagnostic> {
        let mut names = self.names()?;
        let in_order = Regex::nodes(self.has_groups().then_some(self)).filter_map(|node| {
            let (name, (_, always)) = names.remove_entry(node.group_name()?)?;
            Some(Group { name: name.into(), optional: !always })
        });
        Ok(in_order.collect())
    }

    /// Fails if it has a group. The error says that none can stand in `place`, and `why`.
    pub(super) fn refuse_groups(&self, place: &str, why: &str) -> Result<(), Diagnostic> {
        let mut nodes = Regex::nodes(self.has_groups().then_some(self));
        match nodes.find_map(|node| Some((node, node.group_name()?))) {
            Some((group, name)) => {
                let message = format!("the group `{name}` cannot stand {place}");
                Err(Diagnostic::error("capture", message)
                    .at(group.span().unwrap_or_default())
                    .note(why))
            }
            None => Ok(()),
        }
    }

    fn names(&self) -> Result<Names<'_>, Diagnostic> {
        let mut names = Names::new();
        match self.kind() {
            _ if !self.has_groups() => {}
            Kind::Set(_) => {}
            Kind::Not(inner) => inner.refuse_groups(
                "under `!`",
                "`!r` matches where `r` does not, so no part of `r` has any text",
            )?,
            Kind::UpTo(inner) => inner.refuse_groups(
                "under `~`",
                "`~r` also stands for all the text in which `r` does not match; a group may go around it",
            )?,
            &Kind::Repeat { ref inner, min, .. } => {
                names = inner.names()?;
                names.values_mut().for_each(|(_, always)| *always &= min > 0);
            }
            Kind::Union(choices) => {
                let mut certain_in = HashMap::<&str, usize>::new();
                for choice in choices {
                    for (name, (group, always)) in choice.names()? {
                        let count = certain_in.entry(name).or_default();
                        *count += usize::from(always);
                        names.insert(name, (group, *count == choices.len()));
                    }
                }
            }
            Kind::Concat(parts) => {
                names.extend(self.group_name().map(|name| (name, (self, true))));
                for part in parts {
                    let later = part.names()?;
                    if let Some(name) = later.keys().filter(|name| names.contains_key(*name)).min() {
                        return Err(named_twice(name, names[name].0, later[name].0));
                    }
                    names.extend(later);
                }
            }
        }
        Ok(names)
    }
}

fn named_twice(name: &str, first: &Regex, second: &Regex) -> Diagnostic {
    let [first, second] = [first, second].map(|group| group.span().unwrap_or_default());
    let error =
        Diagnostic::error("capture", format!("one match can pass two groups called `{name}`"));
    let error = match first == second {
        true => error.label(first, "this group is used twice"),
        false => error.label(second, "the second").label(first, "the first"),
    };
    error
        .note("the action has one variable for each name, so one group would hide the other")
        .help("rename one; a name may be repeated only in different choices of a `|`")
}
