//! S-expressions as a lossless tree: every byte of the input is in it, whatever the input is.

use rowan::{GreenNodeBuilder, Language, SyntaxNode};

/// The kinds of token and of node. No rule skips, and `keep_bom` keeps a byte-order mark too.
#[derive(lexgen_macro::Lexer, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[lexer(keep_bom)]
pub enum Kind {
    /// Blanks, a comment or a byte-order mark.
    #[regex(r"\s+|;.*|\u{feff}")]
    Trivia,
    /// `(`
    #[token("(")]
    Open,
    /// `)`
    #[token(")")]
    Close,
    /// A name or a number.
    #[regex("[a-z0-9+*-]+")]
    Atom,
    /// A character that no rule matches, or a `)` that closes nothing.
    Error,
    /// A node for a list, with its parentheses.
    List,
    /// The node for the whole input.
    Root,
}

impl Language for Kind {
    type Kind = Self;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> Self {
        use Kind::{Atom, Close, Error, List, Open, Root, Trivia};
        [Trivia, Open, Close, Atom, Error, List, Root][usize::from(raw.0)]
    }

    fn kind_to_raw(kind: Self) -> rowan::SyntaxKind {
        rowan::SyntaxKind(kind as u16)
    }
}

/// The tree of `source`. A list that is not closed ends with the input.
pub fn parse(source: &str) -> SyntaxNode<Kind> {
    let (mut tree, mut depth) = (GreenNodeBuilder::new(), 0);
    tree.start_node(Kind::kind_to_raw(Kind::Root));
    let mut lexer = Kind::lexer(source);
    while let Some(item) = lexer.next() {
        let kind = match item {
            Ok(Kind::Close) if depth == 0 => Kind::Error,
            item => item.unwrap_or(Kind::Error),
        };
        if kind == Kind::Open {
            tree.start_node(Kind::kind_to_raw(Kind::List));
            depth += 1;
        }
        tree.token(Kind::kind_to_raw(kind), lexer.text());
        if kind == Kind::Close {
            tree.finish_node();
            depth -= 1;
        }
    }
    (0..=depth).for_each(|_| tree.finish_node());
    SyntaxNode::new_root(tree.finish())
}

#[cfg(test)]
mod tests {
    use super::{Kind, parse};

    const SOURCE: &str = "\u{feff}(+ 1 (* é 3)) ; sum\r\n) (open";

    #[test]
    fn the_tree_gives_its_source_back() {
        assert_eq!(parse(SOURCE).to_string(), SOURCE);
    }

    #[test]
    fn lists_are_nodes_and_mistakes_are_tokens() {
        let texts = |kind| -> Vec<String> {
            let all = parse(SOURCE).descendants_with_tokens();
            all.filter(|it| it.kind() == kind).map(|it| it.to_string()).collect()
        };
        assert_eq!(texts(Kind::List), ["(+ 1 (* é 3))", "(* é 3)", "(open"]);
        assert_eq!(texts(Kind::Error), ["é", ")"]);
    }
}
