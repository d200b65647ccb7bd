//! Reads the files of JFLAP 4 to 8. They are XML, which is read with no DTD: no entity is expanded
//! and no other file is opened.

use std::collections::HashMap;

use roxmltree::{Document, Node};

use super::draft::Draft;
use super::label::looks_like_choice;
use crate::Diagnostic;
use crate::base::charset::CharSet;
use crate::base::diagnostic::Span;
use crate::fa::pattern::{self, Term};
use crate::fa::signs::is_epsilon;
use crate::fa::{Fallible, Language, Notation, letters};

pub(super) fn read<'a>(draft: Draft<'a>, text: &'a str) -> Fallible<Language> {
    // XML allows nothing before its declaration, but editors put blank lines there.
    let text = text.trim_start();
    let document = Document::parse(text).map_err(|error| match error {
        roxmltree::Error::DtdDetected => {
            draft.error("it has a DOCTYPE, which JFLAP's files never do")
        }
        _ => draft.error(format!("this is not well-formed XML: {error}")),
    })?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        return Err(draft.error("this is not a file of JFLAP's: it has no `<structure>`"));
    }
    // JFLAP 8 wraps an automaton in the panel and the graph that show it.
    let is_content = |kind: &&str| !kind.ends_with("_panel") && !kind.ends_with("_graph");
    let nested =
        root.descendants().find_map(|it| Some((it, it.attribute("type").filter(is_content)?)));
    let (body, kind) = match child(root, "type") {
        Some(kind) => (child(root, "automaton").unwrap_or(root), text_of(kind).trim().to_owned()),
        None => nested.map(|(body, kind)| (body, kind.to_owned())).unwrap_or((root, String::new())),
    };
    let mut reader = Reader { draft, text, by_id: HashMap::new() };
    let held = match &*kind {
        "fa" => return reader.classic(body).and_then(|()| reader.finish()),
        "fsa" => return reader.version_8(body).and_then(|()| reader.finish()),
        "re" | "regex" => return reader.pattern(body),
        "" => return Err(reader.draft.error("it has no `<type>` to say what it holds")),
        "pda" => "a pushdown automaton".into(),
        "turing" | "turingbb" | "block_tm" => "a Turing machine".into(),
        "mealy" | "mealy_machine" => "a Mealy machine".into(),
        "moore" | "moore_machine" => "a Moore machine".into(),
        "grammar" => "a grammar".into(),
        "lsystem" => "an L-system".into(),
        other => format!("a structure of type `{other}`"),
    };
    Err(reader.draft.error(format!("it holds {held}, not a finite automaton that accepts words")))
}

fn children<'a, 't>(node: Node<'a, 't>, tag: &str) -> impl Iterator<Item = Node<'a, 't>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn child<'a, 't>(node: Node<'a, 't>, tag: &str) -> Option<Node<'a, 't>> {
    children(node, tag).next()
}

fn text_of(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|child| child.text()).collect()
}

struct Reader<'a> {
    draft: Draft<'a>,
    /// The slice of the file that the document is.
    text: &'a str,
    by_id: HashMap<String, usize>,
}

impl Reader<'_> {
    fn finish(mut self) -> Fallible<Language> {
        self.draft.expect_accepting("in JFLAP, right-click a state and choose Final");
        self.draft.finish("in JFLAP, right-click a state and choose Initial")
    }

    /// JFLAP 4 to 7.
    fn classic(&mut self, body: Node) -> Fallible<()> {
        for node in children(body, "state") {
            let state = self.add_state(node, node.attribute("id"), node.attribute("name"))?;
            self.draft.state(state).initial = child(node, "initial").is_some();
            self.draft.state(state).accepting = child(node, "final").is_some();
        }
        for node in children(body, "transition") {
            let end = |tag| self.state(node, child(node, tag).map(text_of));
            let (from, to) = (end("from")?, end("to")?);
            let label = self.label(child(node, "read"), true);
            self.draft.add_edge(from, label, to);
        }
        Ok(())
    }

    fn version_8(&mut self, body: Node) -> Fallible<()> {
        let part = |kind: &'static str, tag: &'static str| {
            let parts = body.children().filter(move |part| part.attribute("type") == Some(kind));
            parts.flat_map(move |part| children(part, tag))
        };
        let id = |node: Node| child(node, "id").map(text_of);
        for node in part("input_alph", "symbol") {
            self.draft.mention(letters::set_of(text_of(node).chars()));
        }
        for node in part("state_set", "state") {
            self.add_state(node, id(node).as_deref(), child(node, "name").map(text_of).as_deref())?;
        }
        // An automaton with no start may still have an empty `<state/>` for it.
        for node in part("start_state", "state").filter(|&node| id(node).is_some()) {
            let state = self.state(node, id(node))?;
            self.draft.state(state).initial = true;
        }
        for node in part("final_states", "state") {
            let state = self.state(node, id(node))?;
            self.draft.state(state).accepting = true;
        }
        for node in part("transition_set", "fsa_trans") {
            let end = |tag| self.state(node, child(node, tag).and_then(id));
            let (from, to) = (end("from")?, end("to")?);
            let label = self.label(child(node, "input"), false);
            self.draft.add_edge(from, label, to);
        }
        Ok(())
    }

    fn error_at(&self, node: Node, message: &str) -> Diagnostic {
        self.draft.error(message).at(self.span(node))
    }

    fn span(&self, node: Node) -> Span {
        self.draft.span(&self.text[node.range()])
    }

    fn add_state(&mut self, node: Node, id: Option<&str>, name: Option<&str>) -> Fallible<usize> {
        let id = id.ok_or_else(|| self.error_at(node, "this state has no id"))?.trim();
        let name = name.map(str::trim).filter(|name| !name.is_empty());
        let state = self.draft.add_state(name.unwrap_or(&format!("q{id}")));
        match self.by_id.insert(id.into(), state) {
            Some(_) => Err(self.error_at(node, &format!("two states have the id `{id}`"))),
            None => Ok(state),
        }
    }

    fn state(&self, user: Node, id: Option<String>) -> Fallible<usize> {
        let id = id.ok_or_else(|| self.error_at(user, "this does not say which state it means"))?;
        let state = self.by_id.get(id.trim()).copied();
        state.ok_or_else(|| self.error_at(user, &format!("no state has the id `{}`", id.trim())))
    }

    /// A label is a string or a range, even where a student meant something else.
    fn label(&mut self, node: Option<Node>, has_ranges: bool) -> Term {
        let Some(node) = node else { return Term::epsilon() };
        let text = text_of(node);
        // JFLAP 7 takes the first and the third character after a `[` for the ends of a range, and
        // looks at nothing else in the label.
        let after_bracket = text.split_once('[').filter(|_| has_ranges).map_or("", |it| it.1);
        let symbol = self.draft.settings.symbols.letter(&text);
        let term = match (symbol, &Vec::from_iter(after_bracket.chars())[..]) {
            (Some(symbol), _) => Term::letter(symbol),
            (_, &[low, _, high, ..]) => {
                if text != format!("[{low}-{high}]") || low > high {
                    let message = format!(
                        "the label `{text}` is read as the range from `{low}` to `{high}`, as JFLAP 7 does"
                    );
                    let span = self.span(node);
                    self.draft.warn(&message, |it| {
                        it.at(span).help("draw one transition for each range")
                    });
                }
                Term::letters(CharSet::range(low.into(), high.into()))
            }
            // What a formatter makes of an empty element.
            _ if text.starts_with('\n') && text.len() > 1 && text.trim().is_empty() => {
                Term::epsilon()
            }
            _ => {
                if let Some(help) = likely_mistake(&text) {
                    // JFLAP 7 stops with an error at a `[` that starts no range.
                    let like_jflap =
                        if has_ranges && text.contains('[') { "" } else { ", as JFLAP does" };
                    let message =
                        format!("the label `{text}` is read as that very text{like_jflap}");
                    let span = self.span(node);
                    self.draft.warn(&message, |warning| warning.at(span).help(help));
                }
                Term::word(text.chars())
            }
        };
        self.draft.mention(letters::mentioned(term.sets()));
        term
    }

    /// JFLAP's patterns have `+`, `*`, parentheses, and `!` or `λ` for ε. All else is a letter.
    fn pattern(mut self, body: Node) -> Fallible<Language> {
        let holds_it =
            |it: &Node| it.has_tag_name("expression") || it.attribute("type") == Some("exp");
        let node = body.descendants().find(holds_it);
        let texts = node.iter().flat_map(Node::descendants).filter(Node::is_text);
        let typed: String = texts.filter_map(|it| it.text()).map(str::trim).collect();
        if typed.contains(' ') {
            self.draft.warn("a blank in the pattern is a letter, as in JFLAP", |it| it);
        }
        let translate = |c: char| match c {
            '!' => "ε".into(),
            _ if c.is_ascii_alphanumeric() || "+*()λε∅".contains(c) => c.to_string(),
            _ => format!("\\{c}"),
        };
        let text: String = typed.chars().map(translate).collect();
        let settings = self.draft.settings;
        let known = letters::set_of(typed.chars());
        let mut parsed =
            pattern::parse("", &text, Notation::Textbook, settings, &known).map_err(|error| {
                error.as_cause_of(self.error_at(node.unwrap_or(body), "its pattern cannot be read"))
            })?;
        let symbols: String =
            body.descendants().filter(|it| it.has_tag_name("symbol")).map(text_of).collect();
        parsed.mentioned = parsed.mentioned.union(&letters::set_of(symbols.chars()));
        let name = format!("`{}`", self.draft.file);
        let alphabet = settings.alphabet_for(&parsed.term.sets());
        let language = Language::of_pattern(parsed, alphabet.as_ref(), &name)?;
        Ok(Language { warnings: self.draft.warnings, ..language })
    }
}

/// What to do instead, if `label` looks as if it was not meant as a string.
fn likely_mistake(label: &str) -> Option<&'static str> {
    let chars = Vec::from_iter(label.chars());
    if is_epsilon(label) {
        Some("for a move that reads nothing, leave the label empty")
    } else if chars.len() > 1 && label.trim() != label {
        Some("remove the blank")
    } else if looks_like_choice(label) || chars.len() > 2 && label.contains([',', '[', '+', '|']) {
        Some("for a choice, draw one transition for each letter")
    } else {
        None
    }
}
