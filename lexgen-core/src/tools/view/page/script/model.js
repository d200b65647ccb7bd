// What lexgen wrote into the page. Rules count from 0 here, and from 1 on the screen.

/**
 * @typedef {object} Automaton
 * @property {number[][]} edges For each state: a label, a target, a label, a target, and so on.
 * @property {number[]} accept For each state, the rule that wins there, or NONE.
 * @property {number[]} starts Two for each lexical state: within a line, and at its start.
 *
 * @typedef {["start" | "end" | "found", number]} Tag One end of a group: so many characters from
 *   the match's start or end, or a tag of the rule's tagged DFA.
 * @typedef {{ words: number[], tags: number }} TaggedDfa
 * @typedef {"pushback" | "keep" | "bump" | "more" | "finish"} Move
 *
 * @typedef {object} Rule
 * @property {string} pattern
 * @property {string} action
 * @property {string} place The file and the line.
 * @property {string[]} states The lexical states that it names.
 * @property {[number, number] | null} fragment Its NFA's first state and the one after its last.
 * @property {string | null} picture
 * @property {number[] | null} context The starts of its head and of its context's alternatives.
 * @property {["begin" | "push" | "pop", number][]} changes What its action does to the state.
 * @property {[Move, "number" | "bytes" | "characters", number][]} moves What its action does to the
 *   match. The amount is the number, or the match's length less the number.
 * @property {boolean} unclear Whether the action may do more than `changes` and `moves` say.
 * @property {{ name: string, tags: Tag[] }[]} groups
 * @property {TaggedDfa | null} tagged
 *
 * @typedef {object} Warning
 * @property {string} text
 * @property {{ state: string, input: number[] } | null} example
 *
 * @typedef {object} Model
 * @property {string} title
 * @property {number[]} input As bytes.
 * @property {boolean} readsBytes
 * @property {boolean} onlyLineFeed Whether `^` follows no other line end.
 * @property {boolean} isFlex Whether `^` goes by the last match as it was before its action.
 * @property {boolean} skipsMark Whether a byte-order mark is stepped over.
 * @property {string[]} lexicalStates
 * @property {Rule[]} rules
 * @property {string[]} classes In pattern syntax.
 * @property {number | null} endClass The class of `<<EOF>>` in trailing context.
 * @property {[number, number, number][]} ranges In order: first and last character, and class.
 * @property {[string, number[]][]} labels Each in pattern syntax, and as classes.
 * @property {Automaton} nfa
 * @property {Automaton} contexts An NFA that holds the parts of rules with trailing context.
 * @property {Automaton} dfa
 * @property {Automaton} minimal
 * @property {Record<"nfa" | "dfa" | "minimal", string | null>} pictures SVG, unless too large.
 * @property {number[]} mergedInto For each state of the DFA, the minimal state that it became.
 * @property {number[]} accepting For each state of the DFA, an index in `ruleLists`.
 * @property {number[][]} ruleLists All the rules that accept in one state.
 * @property {Warning[]} warnings
 */

/** @type {Model} */
export const model = JSON.parse(document.getElementById("model")?.textContent ?? "");

/** No rule, no class, or the label of an edge that reads nothing. */
export const NONE = -1;
/** The state of a DFA from which nothing matches. */
export const DEAD = 0;

/** @param {number} code */
export function classOf(code) {
  let [low, high] = [0, model.ranges.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (model.ranges[middle][1] < code) low = middle + 1;
    else high = middle;
  }
  return model.ranges[low][2];
}

/** @param {Automaton} automaton @param {number} state */
export function edgesOf(automaton, state) {
  const flat = automaton.edges[state];
  return Array.from({ length: flat.length / 2 }, (_, i) => ({
    label: flat[2 * i],
    to: flat[2 * i + 1],
  }));
}

/** @param {number} label */
export const labelText = (label) => (label === NONE ? "ε" : model.labels[label][0]);

/** @type {Map<Automaton, Map<number, Uint32Array>>} */
const knownRows = new Map();

/** A state's row of the match table. @param {Automaton} dfa @param {number} state */
export function rowOf(dfa, state) {
  const rows = knownRows.get(dfa) ?? new Map();
  knownRows.set(dfa, rows);
  if (!rows.has(state)) {
    const row = new Uint32Array(model.classes.length);
    for (const { label, to } of edgesOf(dfa, state)) {
      for (const column of model.labels[label][1]) row[column] = to;
    }
    rows.set(state, row);
  }
  return /** @type {Uint32Array} */ (rows.get(state));
}

/** @param {Automaton} nfa @param {number[]} states */
export function closure(nfa, states) {
  const reached = new Set(states);
  for (const state of reached) {
    for (const { label, to } of edgesOf(nfa, state)) if (label === NONE) reached.add(to);
  }
  return [...reached].sort((a, b) => a - b);
}

/** The states that a class leads to. @param {Automaton} nfa @param {number[]} states
 * @param {number} column */
export function move(nfa, states, column) {
  const edges = states.flatMap((state) => edgesOf(nfa, state));
  const taken = edges.filter((e) => e.label !== NONE && model.labels[e.label][1].includes(column));
  const targets = taken.map((edge) => edge.to);
  return closure(nfa, targets);
}

/** The NFA states that a DFA state stands for: where a shortest way to it leads in the NFA.
 * @param {number} wanted */
export function subsetOf(wanted) {
  const { dfa, nfa } = model;
  /** @type {Map<number, { from: number, column: number } | null>} */
  const reachedBy = new Map(dfa.starts.map((start) => [start, null]));
  for (const from of reachedBy.keys()) {
    if (reachedBy.has(wanted)) break;
    for (const { label, to } of edgesOf(dfa, from)) {
      if (!reachedBy.has(to)) reachedBy.set(to, { from, column: model.labels[label][1][0] });
    }
  }
  const columns = [];
  let state = wanted;
  for (let way = reachedBy.get(state); way; way = reachedBy.get(state)) {
    columns.push(way.column);
    state = way.from;
  }
  const first = closure(nfa, [nfa.starts[dfa.starts.indexOf(state)]]);
  return columns.reduceRight((states, column) => move(nfa, states, column), first);
}
