//! The enum of tokens, made from all that the actions return.

use std::collections::HashMap;

use super::translator::Requirement;
use super::value::{Type, Value};
use crate::tools::import::foreign::Language;
use crate::tools::import::names::{UsedNames, camel_case};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TokenKind {
    Named(String),
    /// `return '+';`
    Character,
    /// `return -1;`
    Number,
    /// `return yytext();`
    Text,
}

struct Variant {
    kind: TokenKind,
    name: String,
    /// What it carries. `None` until an action shows that.
    types: Option<Vec<Type>>,
    /// How many of those every action gives. The rest are `Option`s.
    always: usize,
}

pub(crate) struct Tokens {
    language: Language,
    variants: Vec<Variant>,
    numbers: HashMap<TokenKind, usize>,
    /// The original's name and the variant's.
    constants: Vec<(String, String)>,
}

impl Tokens {
    pub fn new<'u>(uses: impl Iterator<Item = &'u Requirement>, language: Language) -> Self {
        let mut tokens =
            Self { language, variants: vec![], numbers: HashMap::new(), constants: vec![] };
        let mut taken = UsedNames::default();
        for used in uses {
            match used {
                Requirement::Token(kind, types) => tokens.add(kind, types.as_deref()),
                Requirement::Constant(name) if tokens.constant(name).is_none() => {
                    tokens.constants.push((name.clone(), taken.fresh(&camel_case(name))));
                }
                _ => {}
            }
        }
        // A token that has a name of its own keeps it.
        let (mut taken, mut variants) =
            (UsedNames::default(), Vec::from_iter(&mut tokens.variants));
        variants.sort_by_key(|variant| !matches!(variant.kind, TokenKind::Named(_)));
        let has_char = variants
            .iter()
            .any(|v| matches!(&v.kind, TokenKind::Named(n) if camel_case(n) == "Char"));
        for variant in variants {
            variant.name = taken.fresh(&match &variant.kind {
                TokenKind::Named(name) => camel_case(name),
                TokenKind::Character => if has_char { "Symbol" } else { "Char" }.into(),
                TokenKind::Number => "Code".into(),
                TokenKind::Text => "Text".into(),
            });
        }
        tokens
    }

    /// Widens the variant to hold `types`, if it can. Otherwise the earlier action has its way.
    fn add(&mut self, kind: &TokenKind, types: Option<&[Type]>) {
        let number = *self.numbers.entry(kind.clone()).or_insert(self.variants.len());
        if number == self.variants.len() {
            let (kind, name) = (kind.clone(), String::new());
            self.variants.push(Variant { kind, name, types: None, always: usize::MAX });
        }
        let (variant, Some(types)) = (&mut self.variants[number], types) else { return };
        let known = variant.types.as_deref().unwrap_or_default();
        let common =
            (0..known.len().max(types.len())).map(|at| match (known.get(at), types.get(at)) {
                (Some(known), Some(new)) => known.common(*new),
                (known, new) => known.or(new).copied(),
            });
        if let Some(common) = common.collect() {
            (variant.types, variant.always) = (Some(common), variant.always.min(types.len()));
        }
    }

    pub fn constant(&self, name: &str) -> Option<&str> {
        self.constants.iter().find(|(known, _)| known == name).map(|(_, rust)| rust.as_str())
    }

    /// `Token::Name(values)`, if the values fit the variant.
    pub fn construct(&self, kind: &TokenKind, values: Vec<Value>) -> Option<String> {
        let variant = &self.variants[*self.numbers.get(kind)?];
        let types = variant.types.as_deref()?;
        (variant.always..=types.len()).contains(&values.len()).then_some(())?;
        let mut values = values.into_iter();
        let argument = |(at, &ty): (usize, &Type)| {
            let Some(value) = values.next() else { return Some("None".into()) };
            (value.ty.common(ty) == Some(ty)).then_some(())?;
            let code = value.to(ty, self.language)?.code;
            Some(if at < variant.always { code } else { format!("Some({code})") })
        };
        let arguments: Vec<String> =
            types.iter().enumerate().map(argument).collect::<Option<_>>()?;
        Some(format!("Token::{}{}", variant.name, parenthesised(&arguments)))
    }

    /// `Token`, or `Token<'s>` if a token borrows from the input.
    pub fn type_name(&self) -> &'static str {
        let mut types = self.variants.iter().filter_map(|variant| variant.types.as_ref()).flatten();
        if types.any(|&ty| ty == Type::Text) { "Token<'s>" } else { "Token" }
    }

    pub fn definitions(&self) -> String {
        let variant = |variant: &Variant| {
            let field = |(at, ty): (usize, &Type)| match ty.rust(self.language, "") {
                rust if at < variant.always => rust.into(),
                rust => format!("Option<{rust}>"),
            };
            let fields: Vec<String> =
                variant.types.iter().flatten().enumerate().map(field).collect();
            format!("    {}{},\n", variant.name, parenthesised(&fields))
        };
        let variants: String = self.variants.iter().map(variant).collect();
        let name = self.type_name();
        let mut text =
            format!("#[derive(Debug, Clone, PartialEq)]\npub enum {name} {{\n{variants}}}\n");
        if !self.constants.is_empty() {
            let names: String =
                self.constants.iter().map(|(_, name)| format!("    {name},\n")).collect();
            text += &format!(
                "\n#[derive(Debug, Clone, Copy, PartialEq, Eq)]\npub enum Constant {{\n{names}}}\n"
            );
        }
        text
    }
}

fn parenthesised(list: &[String]) -> String {
    if list.is_empty() { String::new() } else { format!("({})", list.join(", ")) }
}
