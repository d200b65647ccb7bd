// The scanner. It splits input exactly as `lexgen run` does.

import { DEAD, NONE, classOf, closure, model, move, rowOf } from "./model.js";

/**
 * Positions count characters, or bytes if the scanner reads those.
 *
 * @typedef {object} Input
 * @property {number[]} codes
 * @property {number[]} columns The class of each character.
 * @property {number[]} offsets In bytes: one for each character, and one for the end.
 *
 * @typedef {object} Match
 * @property {number} rule NONE for a character that is stepped over.
 * @property {number} lexicalState
 * @property {number} nextLexicalState
 * @property {number} start An index in an automaton's `starts`.
 * @property {number} from
 * @property {number} to
 * @property {number} accepted The last accepting position, or NONE. It is past any context.
 * @property {number} reached How far the scanner read.
 */

const [LF, CR, BYTE_ORDER_MARK] = [0x0a, 0x0d, 0xfeff];
const LINE_ENDS = [LF, 0x0b, 0x0c, CR, 0x85, 0x2028, 0x2029];
/** The most empty matches in one place. */
const PATIENCE = 1000;

/** @param {Iterable<number>} bytes */
export const decode = (bytes) =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));

/** @param {Iterable<number>} bytes @returns {Input} */
export function readInput(bytes) {
  const characters = () => Array.from(decode(bytes), (c) => c.codePointAt(0) ?? 0);
  const codes = model.readsBytes ? [...bytes] : characters();
  const offsets = [0];
  for (const code of codes) {
    const width = model.readsBytes || code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    offsets.push(offsets[offsets.length - 1] + width);
  }
  return { codes, columns: codes.map(classOf), offsets };
}

/** The states that a DFA passes through, from a start until it is stuck or the input ends.
 * @param {import("./model.js").Automaton} dfa @param {Input} input
 * @param {{ start: number, from: number }} match */
export function walk(dfa, input, { start, from }) {
  const path = [dfa.starts[start]];
  for (let at = from; at < input.columns.length; at++) {
    const next = rowOf(dfa, path[at - from])[input.columns[at]];
    if (next === DEAD) break;
    path.push(next);
  }
  return path;
}

/** @param {Input} input @param {number} lexicalState @returns {Match[]} */
export function scan(input, lexicalState) {
  const { codes } = input;
  const origin = model.skipsMark && codes[0] === BYTE_ORDER_MARK ? 1 : 0;
  const matches = [];
  /** @type {number[]} */
  const stack = [];
  let idle = 0;
  for (let from = origin; from < codes.length;) {
    const endsLine = LINE_ENDS.includes(codes[from - 1]);
    const atLineStart =
      from === origin || (endsLine && !(codes[from - 1] === CR && codes[from] === LF));
    const start = 2 * lexicalState + Number(atLineStart);
    const found = longestMatch(input, start, from);
    let { rule, to } = idle < PATIENCE ? found : { rule: NONE, to: from };
    const depth = stack.length;
    const next = rule === NONE ? lexicalState : follow(rule, lexicalState, stack);
    const isFutile = to === from && next === lexicalState && stack.length >= depth;
    if (isFutile) [rule, to, stack.length] = [NONE, from + 1, depth];
    matches.push({ ...found, rule, to, start, from, lexicalState, nextLexicalState: next });
    idle = to === from ? idle + 1 : 0;
    [from, lexicalState] = [to, next];
  }
  return matches;
}

/** @param {Input} input @param {number} start @param {number} from */
function longestMatch(input, start, from) {
  const path = walk(model.minimal, input, { start, from });
  const reached = from + path.length - 1;
  const length = path.findLastIndex((state) => model.minimal.accept[state] !== NONE);
  if (length === NONE) return { rule: NONE, to: from, accepted: NONE, reached };
  const [rule, accepted] = [model.minimal.accept[path[length]], from + length];
  const { context } = model.rules[rule];
  const to = context ? from + headLength(context, input.columns.slice(from, accepted)) : accepted;
  return { rule, to, accepted, reached };
}

/** The longest head whose rest is a match of the context's first alternative that fits.
 * @param {number[]} starts @param {number[]} columns */
function headLength([head, ...tails], columns) {
  const nfa = model.contexts;
  const accepts = (/** @type {number[]} */ states) => states.some((s) => nfa.accept[s] !== NONE);
  let states = closure(nfa, [head]);
  const ends = accepts(states) ? [0] : [];
  columns.forEach((column, at) => {
    states = move(nfa, states, column);
    if (accepts(states)) ends.push(at + 1);
  });
  const restFits = (/** @type {number} */ tail) => (/** @type {number} */ end) =>
    accepts(columns.slice(end).reduce((now, c) => move(nfa, now, c), closure(nfa, [tail])));
  return tails.flatMap((tail) => ends.findLast(restFits(tail)) ?? [])[0] ?? columns.length;
}

/** The lexical state after a rule's action.
 * @param {number} rule @param {number} state @param {number[]} stack */
function follow(rule, state, stack) {
  for (const [change, target] of model.rules[rule].changes) {
    if (change === "push") stack.push(state);
    state = change === "pop" ? (stack.pop() ?? 0) : target;
  }
  return state;
}
