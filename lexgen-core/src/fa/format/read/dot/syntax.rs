//! Graphviz's language, as nodes and edges with their attributes.

use std::collections::HashMap;

use crate::fa::format::read::markup;

pub(super) type Attributes = HashMap<String, String>;

/// Subgraphs are read to this depth.
const MAX_DEPTH: usize = 32;

#[derive(Default)]
pub(super) struct Graph<'t> {
    pub nodes: Vec<(String, Attributes)>,
    pub edges: Vec<Edge<'t>>,
    numbers: HashMap<String, usize>,
}

pub(super) struct Edge<'t> {
    pub from: usize,
    pub to: usize,
    pub attributes: Attributes,
    /// Its arrow in the file.
    pub source: &'t str,
}

/// What is wrong, and the slice of the file where.
pub(super) type Fault<'t> = (&'static str, &'t str);

/// `text` starts with `digraph`, perhaps after comments and `strict`.
pub(super) fn parse(text: &str, max_edges: usize) -> Result<Graph<'_>, Fault<'_>> {
    let mut parser = Parser { rest: text, graph: Graph::default(), max_edges };
    while parser.name()?.is_some() {}
    parser.expect("{", "expected `{`")?;
    parser.block(Default::default(), 0)?;
    Ok(parser.graph)
}

/// `text` from its first character that is no blank and in no comment.
pub(super) fn after_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let end = if text.starts_with("/*") { "*/" } else { "\n" };
        if !["/*", "//", "#"].iter().any(|start| text.starts_with(start)) {
            return text;
        }
        text = text.split_once(end).map_or(&text[text.len()..], |it| it.1);
    }
}

struct Parser<'t> {
    rest: &'t str,
    graph: Graph<'t>,
    max_edges: usize,
}

impl<'t> Parser<'t> {
    fn eat(&mut self, sign: &str) -> Option<&'t str> {
        self.rest = after_comments(self.rest);
        let (found, rest) = self.rest.starts_with(sign).then(|| self.rest.split_at(sign.len()))?;
        self.rest = rest;
        Some(found)
    }

    fn fault(&self, message: &'static str) -> Fault<'t> {
        (message, &self.rest[..self.rest.chars().next().map_or(0, char::len_utf8)])
    }

    fn expect(&mut self, sign: &str, message: &'static str) -> Result<&'t str, Fault<'t>> {
        self.eat(sign).ok_or_else(|| self.fault(message))
    }

    /// A word, a number, a string, or HTML between `<` and `>`.
    fn name(&mut self) -> Result<Option<String>, Fault<'t>> {
        self.rest = after_comments(self.rest);
        let text = self.rest;
        let (mut is_escaped, mut depth) = (false, 0);
        let (name, length) = if let Some(inside) = text.strip_prefix('"') {
            let end = inside.find(|c| {
                let ends = !is_escaped && c == '"';
                is_escaped = !is_escaped && c == '\\';
                ends
            });
            let end = end.ok_or_else(|| self.fault("this string is never closed"))?;
            (unescaped(&inside[..end]), end + 2)
        } else if text.starts_with('<') {
            let end = text.find(|c| {
                depth += i32::from(c == '<') - i32::from(c == '>');
                depth == 0
            });
            let end = end.ok_or_else(|| self.fault("this `<` is never closed"))?;
            (markup::from_markdown(&text[1..end].replace("SUB>", "sub>")), end + 1)
        } else {
            let sign =
                usize::from(text.strip_prefix('-').is_some_and(|it| !it.starts_with(['>', '-'])));
            let is_part = |c: char| {
                c.is_alphanumeric() || "_.".contains(c) || !c.is_ascii() && !c.is_whitespace()
            };
            let end = text[sign..].find(|c| !is_part(c)).map_or(text.len(), |at| sign + at);
            (text[..end].into(), end)
        };
        self.rest = &text[length..];
        Ok((length > 0).then_some(name))
    }

    /// Statements up to the `}`. `defaults` are for nodes and for edges. Returns the nodes named.
    fn block(
        &mut self,
        mut defaults: [Attributes; 2],
        depth: usize,
    ) -> Result<Vec<usize>, Fault<'t>> {
        let mut named = Vec::new();
        while self.eat("}").is_none() {
            let before = self.rest;
            let keyword = self
                .name()?
                .filter(|_| !before.starts_with('"'))
                .unwrap_or_default()
                .to_lowercase();
            match keyword.as_str() {
                "node" => defaults[0].extend(self.attributes()?),
                "edge" => defaults[1].extend(self.attributes()?),
                "graph" => _ = self.attributes()?,
                _ if self.eat("=").is_some() => _ = self.name()?,
                _ => {
                    self.rest = before;
                    named.extend(self.nodes_or_edges(&defaults, depth)?);
                }
            }
            while self.eat(";").is_some() {}
        }
        Ok(named)
    }

    /// `a [..]`, or `a -> b -> {c d} [..]`.
    fn nodes_or_edges(
        &mut self,
        defaults: &[Attributes; 2],
        depth: usize,
    ) -> Result<Vec<usize>, Fault<'t>> {
        let (mut ends, mut arrows) = (vec![self.end(defaults, depth)?], Vec::new());
        while let Some(arrow) = self.eat("->") {
            arrows.push(arrow);
            ends.push(self.end(defaults, depth)?);
        }
        let own = self.attributes()?;
        for &node in ends[0].iter().filter(|_| arrows.is_empty()) {
            self.graph.nodes[node].1.extend(own.clone());
        }
        let mut attributes = defaults[1].clone();
        attributes.extend(own);
        for (pair, source) in ends.windows(2).zip(arrows) {
            if self.graph.edges.len() + pair[0].len() * pair[1].len() > self.max_edges {
                return Err(("there are too many edges", source));
            }
            let pairs = pair[0].iter().flat_map(|&from| pair[1].iter().map(move |&to| (from, to)));
            self.graph.edges.extend(pairs.map(|(from, to)| Edge {
                from,
                to,
                attributes: attributes.clone(),
                source,
            }));
        }
        Ok(ends.concat())
    }

    /// One end of an edge: nodes between commas, or a subgraph.
    fn end(&mut self, defaults: &[Attributes; 2], depth: usize) -> Result<Vec<usize>, Fault<'t>> {
        let mut nodes = Vec::new();
        while let Some(name) = self.name()? {
            if name == "subgraph" {
                self.name()?;
                break;
            }
            let Graph { nodes: all, numbers, .. } = &mut self.graph;
            nodes.push(*numbers.entry(name.clone()).or_insert_with(|| {
                all.push((name, defaults[0].clone()));
                all.len() - 1
            }));
            // A port says only where an edge touches the node.
            while self.eat(":").is_some() {
                self.name()?;
            }
            if self.eat(",").is_none() {
                return Ok(nodes);
            }
        }
        self.expect("{", "expected a node, an edge or `}`")?;
        if depth == MAX_DEPTH {
            return Err(self.fault("subgraphs are nested too deeply"));
        }
        self.block(defaults.clone(), depth + 1)
    }

    /// Only those that bear on the automaton are kept.
    fn attributes(&mut self) -> Result<Attributes, Fault<'t>> {
        const KEPT: [&str; 7] =
            ["label", "xlabel", "tooltip", "shape", "style", "peripheries", "dir"];
        let mut attributes = Attributes::new();
        while self.eat("[").is_some() {
            while let Some(key) = self.name()? {
                self.expect("=", "expected `=`")?;
                let value = self.name()?.ok_or_else(|| self.fault("expected a value"))?;
                attributes.extend(KEPT.contains(&&*key).then_some((key, value)));
                _ = self.eat(",").or_else(|| self.eat(";"));
            }
            self.expect("]", "expected `]`")?;
        }
        Ok(attributes)
    }
}

/// What a string shows: `\n` breaks the line, and entities are read.
fn unescaped(string: &str) -> String {
    let piece = |piece: &str| {
        let breaks =
            [r"\n", r"\l", r"\r"].iter().fold(piece.to_owned(), |text, it| text.replace(it, "\n"));
        breaks.replace("\\\"", "\"").replace("\\\n", "")
    };
    let text = Vec::from_iter(string.split(r"\\").map(piece)).join("\\");
    let entities = [("&epsilon;", "ε"), ("&#949;", "ε"), ("&lambda;", "λ"), ("&amp;", "&")];
    entities.iter().fold(text, |text, (entity, shown)| text.replace(entity, shown))
}
