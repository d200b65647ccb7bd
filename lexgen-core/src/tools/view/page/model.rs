//! All that the page knows, as JSON. `script/model.js` describes each field.

use crate::automata::minimize;
use crate::automata::nfa::{self, EPSILON, Nfa, StateId};
use crate::base::diagnostic::{Diagnostic, json_string};
use crate::base::intern::Interner;
use crate::pipeline;
use crate::tools::interpret::effects::{Change, Effects};
use crate::tools::picture::shortened;
use crate::tools::view::Stage;
use crate::tools::view::json::{array, object};
use crate::tools::view::machine::Machine;
use crate::tools::view::stages::Stages;

/// Only rules within the first so many NFA states get a picture. The page draws the others'
/// neighbourhoods.
const PICTURED_NFA_STATES: StateId = 4000;
const ACTION_LENGTH: usize = 60;
const NULL: &str = "null";

/// `effects` has an entry for each action.
pub(super) fn write(
    stages: &Stages<'_>,
    effects: &[Effects],
    input: &[u8],
) -> Result<String, Diagnostic> {
    let (compiled, spec) = (stages.compiled, &stages.automata.rules);
    let contexts = contexts(stages)?;
    let machines =
        [Stage::Nfa, Stage::Dfa, Stage::Minimal].map(|s| Machine::new(stages, s, |_| true));
    let mut labels = Interner::default();
    let [nfa, dfa, minimal] =
        machines.each_ref().map(|machine| automaton(&machine.nfa, &mut labels));
    let context_nfa = automaton(&contexts, &mut labels);
    let labels =
        labels.iter().map(|classes| array([json_string(&stages.label(classes)), array(classes)]));
    let [nfa_picture, dfa_picture, minimal_picture] = machines.each_ref().map(picture);
    let pictures = [("nfa", nfa_picture), ("dfa", dfa_picture), ("minimal", minimal_picture)];
    let ranges =
        stages.automata.alphabet.ranges.iter().map(|&range| array(<[u32; 3]>::from(range)));
    let actions = spec.rules.iter().map(|rule| &effects[rule.action]);
    let rules = actions.zip(0..).map(|(effects, index)| rule(stages, &contexts, effects, index));
    Ok(object([
        ("title", json_string(&stages.title())),
        ("input", array(input)),
        ("readsBytes", spec.bytes.to_string()),
        ("skipsMark", (!spec.bytes && !compiled.settings.keep_bom).to_string()),
        ("lexicalStates", array(compiled.states().map(json_string))),
        ("rules", array(rules)),
        ("classes", array(stages.class_labels().iter().map(|label| json_string(label)))),
        ("ranges", array(ranges)),
        ("labels", array(labels)),
        ("nfa", nfa),
        ("contexts", context_nfa),
        ("dfa", dfa),
        ("minimal", minimal),
        ("pictures", object(pictures)),
        ("mergedInto", array(&stages.minimal().merged_into)),
        ("accepting", array(&stages.subsets().accepting)),
        ("ruleLists", array(stages.subsets().rule_lists.iter().map(array))),
        ("warnings", array(compiled.warnings().iter().map(warning))),
    ]))
}

/// An NFA with fragments for each rule that has trailing context: the head, then the context's
/// alternatives, the preferred first.
fn contexts(stages: &Stages<'_>) -> Result<Nfa, Diagnostic> {
    let (automata, limits) = (stages.automata, &stages.compiled.options.limits);
    let mut builder = nfa::Builder::new(&automata.alphabet, limits, minimize::complement);
    for (rule, pattern) in automata.rules.patterns() {
        let head = pattern.tail.as_ref().map(|_| &pattern.head);
        for part in head.into_iter().chain(&pattern.tail_choices()) {
            builder
                .rule(rule, [part])
                .map_err(|blowup| pipeline::refusal(blowup, &automata.rules))?;
        }
    }
    Ok(builder.finish(Vec::new()))
}

/// Its labels are numbered in `labels`, which all automata share.
fn automaton(nfa: &Nfa, labels: &mut Interner) -> String {
    let shared: Vec<u32> = nfa.labels.iter().map(|classes| labels.intern(classes)).collect();
    let or_none = |number: Option<u32>| number.map_or(-1, i64::from);
    let edges = (0..nfa.len() as StateId).map(|state| {
        array(nfa.edges(state).iter().flat_map(|edge| {
            [or_none((edge.label != EPSILON).then(|| shared[edge.label as usize])), edge.to.into()]
        }))
    });
    object([
        ("edges", array(edges)),
        ("accept", array(nfa.accept.iter().copied().map(or_none))),
        ("starts", array(&nfa.starts)),
    ])
}

fn picture(machine: &Machine<'_>) -> String {
    machine.to_svg().map_or(NULL.into(), |svg| json_string(&svg))
}

fn rule(stages: &Stages<'_>, contexts: &Nfa, effects: &Effects, index: usize) -> String {
    let (compiled, spec) = (stages.compiled, &stages.automata.rules);
    let (rule, sources) = (&spec.rules[index], &compiled.sources);
    let action: Vec<&str> =
        sources.text(compiled.host.actions[rule.action]).split_whitespace().collect();
    let place = format!("{}:{}", sources.files[rule.span.file].name, sources.line(rule.span));
    let fragment = fragments(&stages.automata.nfa, index).first().map(|(_, states)| states);
    let pictured = fragment.filter(|states| states.start < PICTURED_NFA_STATES);
    let drawn = pictured.map(|states| picture(&Machine::fragment(stages, states.start)));
    let context = match fragments(contexts, index) {
        [] => NULL.into(),
        parts => array(parts.iter().map(|(_, states)| states.start)),
    };
    object([
        ("pattern", json_string(&stages.pattern(index))),
        ("action", json_string(&shortened(&action.join(" "), ACTION_LENGTH))),
        ("place", json_string(&place)),
        ("states", array(rule.states.iter().map(|&state| json_string(&spec.states[state].name)))),
        ("fragment", fragment.map_or(NULL.into(), |states| array([states.start, states.end]))),
        ("picture", drawn.unwrap_or(NULL.into())),
        ("context", context),
        ("changes", array(effects.changes.iter().map(change))),
        ("unclear", effects.unfollowed.is_some().to_string()),
    ])
}

fn change(change: &Change) -> String {
    let (name, state) = match *change {
        Change::Begin(state) => ("begin", state),
        Change::Push(state) => ("push", state),
        Change::Pop => ("pop", 0),
    };
    array([json_string(name), state.to_string()])
}

fn fragments(nfa: &Nfa, rule: usize) -> &[(usize, std::ops::Range<StateId>)] {
    let first_from = |rule| nfa.fragments.partition_point(|&(owner, _)| owner < rule);
    &nfa.fragments[first_from(rule)..first_from(rule + 1)]
}

fn warning(warning: &Diagnostic) -> String {
    let example = warning.example().map_or(NULL.into(), |example| {
        object([("state", json_string(&example.state)), ("input", array(&example.input))])
    });
    object([("text", json_string(&warning.to_string())), ("example", example)])
}
