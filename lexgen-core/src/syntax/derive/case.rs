//! `ignore(case)` and `ignore(ascii_case)`.

use regex_syntax::ast::{self, Ast, ClassAsciiKind, ClassSet, ClassSetItem};

/// Which letters of a rule match in either case.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum IgnoreCase {
    #[default]
    None,
    Ascii,
    Unicode,
}

/// Adds the other case of each ASCII letter that `ast` spells. This comes before classes are
/// negated, so `[^a]` leaves out `A` too.
pub(super) fn fold_ascii(ast: &mut Ast) {
    match ast {
        Ast::Literal(letter) if letter.c.is_ascii_alphabetic() => {
            let mut kind = ClassSet::Item(ClassSetItem::Literal((**letter).clone()));
            fold_set(&mut kind);
            let span = letter.span;
            *ast = Ast::class_bracketed(ast::ClassBracketed { span, negated: false, kind });
        }
        Ast::ClassBracketed(class) => fold_set(&mut class.kind),
        Ast::Repetition(repeat) => fold_ascii(&mut repeat.ast),
        Ast::Group(group) => fold_ascii(&mut group.ast),
        Ast::Alternation(choice) => choice.asts.iter_mut().for_each(fold_ascii),
        Ast::Concat(sequence) => sequence.asts.iter_mut().for_each(fold_ascii),
        _ => {}
    }
}

fn fold_set(set: &mut ClassSet) {
    match set {
        ClassSet::Item(item) => fold_item(item),
        ClassSet::BinaryOp(operation) => {
            fold_set(&mut operation.lhs);
            fold_set(&mut operation.rhs);
        }
    }
}

fn fold_item(item: &mut ClassSetItem) {
    let members = match item {
        ClassSetItem::Literal(only) => only.c..=only.c,
        ClassSetItem::Range(range) => range.start.c..=range.end.c,
        ClassSetItem::Bracketed(class) => return fold_set(&mut class.kind),
        ClassSetItem::Union(union) => return union.items.iter_mut().for_each(fold_item),
        ClassSetItem::Ascii(class) => {
            if matches!(class.kind, ClassAsciiKind::Lower | ClassAsciiKind::Upper) {
                class.kind = ClassAsciiKind::Alpha;
            }
            return;
        }
        _ => return,
    };
    let span = *item.span();
    let letters = (b'A'..=b'Z').chain(b'a'..=b'z');
    let others = letters.filter(|&letter| members.contains(&letter.into())).map(|letter| {
        let (kind, c) = (ast::LiteralKind::Verbatim, char::from(letter ^ b' '));
        ClassSetItem::Literal(ast::Literal { span, kind, c })
    });
    let items = others.chain([item.clone()]).collect();
    *item = ClassSetItem::Union(ast::ClassSetUnion { span, items });
}
