//! Inputs that take the edges of a lexer's own DFA, which only chooses inputs and judges nothing.

use std::collections::{BTreeMap, VecDeque};

use fastrand::Rng;
use lexgen_core::Options;
use lexgen_core::view::{Format, Show, Stage};
use serde_json::Value;

use super::lexer::Lexer;
use super::{one_in, pick};

/// The fast paths read blocks of this many bytes.
const BLOCK: usize = 64;

/// For each state, its edges: the characters that take each, and its target.
type Edges = BTreeMap<String, Vec<(Vec<char>, String)>>;

/// Up to `count` inputs that between them take edge after edge, and one more at each offset of a
/// block.
pub fn along_paths(rng: &mut Rng, lexer: &Lexer, count: usize) -> Vec<Vec<char>> {
    let mut words = words(rng, lexer);
    rng.shuffle(&mut words);
    let mut words = words.into_iter();
    let mut text_of = |len: usize| {
        let mut text = Vec::new();
        while let Some(word) = (text.len() < len).then(|| words.next()).flatten() {
            text.extend(word);
            text.extend(pick(rng, &["", " ", " ", "  ", "\n", "\n\t"]).chars());
        }
        text
    };
    let slid = text_of(2 * BLOCK);
    let texts = (0..count).map(|index| text_of([140, 700][index % 2]));
    let mut inputs: Vec<_> = texts.take_while(|text| !text.is_empty()).collect();
    let lead: Vec<_> =
        pick(rng, &[" ", "a", "a ", "1 ", "( "]).chars().cycle().take(BLOCK).collect();
    inputs.extend((0..BLOCK).map(|offset| [&lead[BLOCK - offset..], &slid].concat()));
    inputs
}

/// For each edge: a shortest way to it, the edge, and a random way on.
fn words(rng: &mut Rng, lexer: &Lexer) -> Vec<Vec<char>> {
    let (starts, edges) = automaton(lexer);
    let mut ways: BTreeMap<_, _> = starts.iter().map(|start| (start, Vec::new())).collect();
    let (mut queue, mut words) = (VecDeque::from_iter(&starts), Vec::new());
    while let Some(from) = queue.pop_front() {
        for (characters, to) in edges.get(from).into_iter().flatten() {
            let mut word = ways[from].clone();
            word.push(pick(rng, characters));
            if !ways.contains_key(to) {
                ways.insert(to, word.clone());
                queue.push_back(to);
            }
            let mut state = to;
            while let Some(onward) = edges.get(state).filter(|_| !one_in(rng, 12)) {
                let (characters, to) = &onward[rng.usize(..onward.len())];
                word.push(pick(rng, characters));
                state = to;
            }
            words.push(word);
        }
    }
    words
}

fn automaton(lexer: &Lexer) -> (Vec<String>, Edges) {
    let compiled = Options::new().load_str("test.flex", &lexer.spec()).unwrap();
    let json = Show::new(Stage::Minimal).render(&compiled, Format::Json).unwrap();
    let json: Value = serde_json::from_str(&json).unwrap();
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let known: String = ('\0'..='\x7f').chain(lexer.alphabet.iter().copied()).collect();
    let (mut members, mut edges) = (BTreeMap::new(), Edges::new());
    for edge in json["transitions"].as_array().unwrap() {
        let characters: &Vec<char> =
            members.entry(text(&edge[1])).or_insert_with_key(|label| matches(label, &known));
        if !characters.is_empty() {
            edges.entry(text(&edge[0])).or_default().push((characters.clone(), text(&edge[2])));
        }
    }
    (json["initial"].as_array().unwrap().iter().map(text).collect(), edges)
}

/// The characters of `text` that the class `label` holds.
fn matches(label: &str, text: &str) -> Vec<char> {
    let class = Options::new().load_pattern(label).unwrap();
    let interpreter = class.interpreter().unwrap();
    let matched = interpreter.scan(text).filter(|found| found.rule.is_some());
    matched.flat_map(|found| text[found.span].chars()).collect()
}
