// The scanner. It splits input exactly as `lexgen run` does, and `tests/browser` holds it to that.

import { changeState, moveMatch } from "./actions.js";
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
 * @property {number} from Where the search began.
 * @property {number} headEnd Where the match ends without its context, before the action runs.
 * @property {number} tokenFrom Where the token starts. After `more` that is before `from`.
 * @property {number} to Where the token ends, after the action has run.
 * @property {number} accepted The last accepting position, or NONE. It is past any context.
 * @property {number} reached How far the scanner read.
 */

const [LF, CR, BYTE_ORDER_MARK] = [0x0a, 0x0d, 0xfeff];
const LINE_ENDS = model.onlyLineFeed ? [LF] : [LF, 0x0b, 0x0c, CR, 0x85, 0x2028, 0x2029];
const MAX_ACTIONS_IN_PLACE = 1000;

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
  const isStuckAfter = stallCounter();
  let [tokenFrom, isStuck, matchedLineFeed] = [origin, false, true];
  for (let from = origin; from < codes.length;) {
    const endsLine = LINE_ENDS.includes(codes[from - 1]);
    const followsLineEnd =
      from === origin || (endsLine && !(codes[from - 1] === CR && codes[from] === LF));
    const atLineStart = model.isFlex ? matchedLineFeed : followsLineEnd;
    const start = 2 * lexicalState + Number(atLineStart);
    const found = longestMatch(input, start, from);
    /** @type {number} */
    let rule = isStuck ? NONE : found.rule;
    const depth = stack.length;
    const next = rule === NONE ? lexicalState : changeState(rule, lexicalState, stack);
    const unmoved = { to: from, isRewound: false, isKept: false, isLast: false };
    const moved = rule === NONE ? unmoved : moveMatch(input, rule, tokenFrom, found.headEnd);
    const isRewound = moved.isRewound || (rule !== NONE && found.headEnd === from);
    let { to, isKept } = moved;
    const isFutile = to === tokenFrom && next === lexicalState && stack.length >= depth;
    if (rule === NONE || (isFutile && !moved.isLast)) {
      [rule, tokenFrom, to, isKept, stack.length] = [NONE, to, to + 1, false, depth];
    }
    const states = { lexicalState, nextLexicalState: next };
    matches.push({ ...found, ...states, rule, start, from, tokenFrom, to });
    if (moved.isLast) break;
    const matchEnd = rule === NONE ? to : found.headEnd;
    if (matchEnd > tokenFrom) matchedLineFeed = codes[matchEnd - 1] === LF;
    isStuck = isRewound && isStuckAfter(tokenFrom, to);
    [from, tokenFrom, lexicalState] = [to, isKept ? tokenFrom : to, next];
  }
  return matches;
}

/** Counts the actions that leave the scan where it was, as the runtime's `stall.rs` does. */
function stallCounter() {
  let [start, furthest, actions] = [0, 0, 0];
  return (/** @type {number} */ from, /** @type {number} */ to) => {
    if (from > start || to > furthest) [start, furthest, actions] = [from, to, Number(from === to)];
    else actions++;
    return actions >= MAX_ACTIONS_IN_PLACE;
  };
}

/** @param {Input} input @param {number} start @param {number} from */
function longestMatch(input, start, from) {
  const { minimal, endClass } = model;
  const path = walk(minimal, input, { start, from });
  const reached = from + path.length - 1;
  const rules = path.map((state) => minimal.accept[state]);
  if (endClass !== null && reached === input.codes.length) {
    const last = rules.length - 1;
    const ended = minimal.accept[rowOf(minimal, path[last])[endClass]];
    if (ended !== NONE && (rules[last] === NONE || ended < rules[last])) rules[last] = ended;
  }
  const length = rules.findLastIndex((rule) => rule !== NONE);
  if (length === NONE) return { rule: NONE, headEnd: from, accepted: NONE, reached };
  const [rule, accepted] = [rules[length], from + length];
  const { context } = model.rules[rule];
  const end = accepted === input.codes.length ? endClass : null;
  const text = () => input.columns.slice(from, accepted);
  const headEnd = context ? from + headLength(context, text(), end) : accepted;
  return { rule, headEnd, accepted, reached };
}

/** The longest head whose rest is a match of the context's first alternative that fits.
 * @param {number[]} starts @param {number[]} columns
 * @param {number | null} endClass The class of `<<EOF>>`, if that follows. */
function headLength([head, ...tails], columns, endClass) {
  const nfa = model.contexts;
  const accepts = (/** @type {number[]} */ states) => states.some((s) => nfa.accept[s] !== NONE);
  let states = closure(nfa, [head]);
  const ends = accepts(states) ? [0] : [];
  columns.forEach((column, at) => {
    states = move(nfa, states, column);
    if (accepts(states)) ends.push(at + 1);
  });
  const restFits = (/** @type {number} */ tail) => (/** @type {number} */ end) => {
    const last = columns.slice(end).reduce((now, c) => move(nfa, now, c), closure(nfa, [tail]));
    return accepts(last) || (endClass !== null && accepts(move(nfa, last, endClass)));
  };
  return tails.flatMap((tail) => ends.findLast(restFits(tail)) ?? [])[0] ?? columns.length;
}
