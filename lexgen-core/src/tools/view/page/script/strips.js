// The input drawn twice: as coloured tokens, and as a tape of characters.

import { html, hueOf, range } from "./dom.js";
import { NONE, model } from "./model.js";
import { spell } from "./steps.js";

/**
 * @typedef {import("./scanner.js").Input} Input
 * @typedef {import("./scanner.js").Match} Match
 */

/** The most tokens that are drawn at once. */
export const TOKENS_SHOWN = 2000;
const TAPE_REACH = 60;

/** @param {Input} input @param {Match} match @param {number} index */
export function tokenSpan({ codes, offsets }, { rule, from, tokenFrom, to, lexicalState }, index) {
  const isLayout = (/** @type {number} */ point) => point === 0x0a || point === 0x09;
  const text = codes.slice(from, to).map((c) => (isLayout(c) ? String.fromCharCode(c) : spell(c)));
  const attributes = {
    class: rule === NONE ? "token unmatched" : "token",
    style: hueOf(rule),
    title: rule === NONE ? "No rule matches" : `#${rule + 1} ${model.rules[rule].pattern}`,
    "data-index": index,
    "data-rule": rule === NONE ? "" : rule + 1,
    "data-state": model.lexicalStates[lexicalState],
    "data-start": offsets[tokenFrom],
    "data-end": offsets[to],
  };
  return html("span", attributes, text.join("").replaceAll("\n", "↵\n"));
}

/** @param {Input} input @param {Match} match @param {import("./steps.js").Step} step */
export function tapeCells({ codes }, { from, to, reached }, { kind, at, accepted }) {
  const kept = kind === "decide" ? to : accepted;
  const hasReturned = kind === "decide" || kind === "back-up";
  const positions = range(
    Math.max(0, at - TAPE_REACH),
    Math.min(codes.length + 1, at + TAPE_REACH),
  );
  return positions.map((position) => {
    const isEnd = position === codes.length;
    const kinds = {
      past: position < from,
      kept: from <= position && position < kept,
      ahead: Math.max(from, kept) <= position && position < at,
      returned: hasReturned && at <= position && position < reached,
      refused: kind === "stop" && position === at && !isEnd,
      cursor: position === at,
      mark: position === accepted,
      end: isEnd,
    };
    const classes = Object.entries(kinds).flatMap(([name, holds]) => (holds ? [name] : []));
    return html("span", { class: classes.join(" ") }, isEnd ? "end" : spell(codes[position]));
  });
}
