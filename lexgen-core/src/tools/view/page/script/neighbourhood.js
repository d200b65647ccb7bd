// A picture of one state, with those that lead to it on the left and those it leads to on the right.
// It has the same classes and attributes as the pictures that lexgen draws.

import { shorten, svg } from "./dom.js";
import { NONE, edgesOf, labelText, model } from "./model.js";

/** @typedef {{ state: number, label: string }} Neighbour */

const ROW = 52;
const FAN = 48;
const MAX_SOURCES = 5;
const MAX_TARGETS = 8;

/** No less than the width of `text` at 14 pixels. @param {string} text */
const widthOf = (text) => [...text].reduce((sum, c) => sum + (c < "\u0530" ? 8.6 : 17.5), 0);

/** @param {number} x @param {number} y @param {string} text @param {string} kind */
const textAt = (x, y, text, kind = "") => svg("text", { x, y: y + 5, class: kind }, text);

/** @param {import("./model.js").Automaton} automaton @param {number} state */
function captionOf({ accept }, state) {
  const rule = accept[state];
  return rule === NONE ? "" : `#${rule + 1} ${shorten(model.rules[rule].pattern, 18)}`;
}

/** @param {import("./model.js").Automaton} automaton @param {number} state
 * @param {number} x @param {number} y @param {number} radius */
function circle(automaton, state, x, y, radius) {
  const radii = automaton.accept[state] === NONE ? [radius] : [radius, radius - 3.5];
  const rings = radii.map((r) =>
    svg("ellipse", { cx: x, cy: y, rx: r, ry: 21 + r - radius, stroke: "currentColor" }),
  );
  return svg("g", { class: "state", "data-state": state }, ...rings, textAt(x, y, `${state}`));
}

/** @param {number} from @param {number} to @param {string} path
 * @param {[number, number, number]} tip Its place, and its direction in degrees.
 * @param {Element} label */
function arrow(from, to, path, [x, y, angle], label) {
  const line = svg("path", { d: path, fill: "none", stroke: "currentColor" });
  const transform = `translate(${x} ${y}) rotate(${angle})`;
  const head = svg("polygon", { points: "0 0 -9 3.5 -9 -3.5", transform });
  return svg("g", { class: "edge", "data-from": from, "data-to": to }, line, head, label);
}

/** The first few, and always the one that is `kept`.
 * @param {Neighbour[]} all @param {number} most @param {number[]} kept */
function few(all, most, kept) {
  let room = most - all.filter(({ state }) => kept.includes(state)).length;
  return all.filter(({ state }) => kept.includes(state) || room-- > 0).map(abridged);
}

/** @param {Neighbour} neighbour */
const abridged = ({ state, label }) => ({ state, label: shorten(label, 64) });

/**
 * @param {import("./model.js").Automaton} automaton @param {number} centre
 * @param {number[]} kept Neighbours that must not be left out.
 * @param {boolean} allTargets
 * @returns {{ picture: Element, sourcesLeftOut: number, targetsLeftOut: number }}
 */
export function neighbourhood(automaton, centre, kept, allTargets) {
  const out = edgesOf(automaton, centre).map(({ label, to }) => ({
    state: to,
    label: labelText(label),
  }));
  const [loop] = out.filter(({ state }) => state === centre).map(abridged);
  const everyTarget = out.filter(({ state }) => state !== centre);
  /** @type {Neighbour[]} */
  const everySource = [];
  automaton.edges.forEach((flat, from) => {
    for (let i = 0; i < flat.length; i += 2) {
      if (flat[i + 1] === centre && from !== centre)
        everySource.push({ state: from, label: labelText(flat[i]) });
    }
  });
  const sources = few(everySource, MAX_SOURCES, kept);
  const targets = few(everyTarget, allTargets ? Infinity : MAX_TARGETS, kept);
  return {
    picture: drawFans(automaton, centre, sources, loop, targets),
    sourcesLeftOut: everySource.length - sources.length,
    targetsLeftOut: everyTarget.length - targets.length,
  };
}

/** @param {import("./model.js").Automaton} automaton @param {number} centre
 * @param {Neighbour[]} sources @param {Neighbour | undefined} loop @param {Neighbour[]} targets */
function drawFans(automaton, centre, sources, loop, targets) {
  const widest = (/** @type {string[]} */ texts) => Math.max(20, ...texts.map(widthOf)) + 20;
  const radius = Math.max(21, widthOf(`${automaton.accept.length}`) / 2 + 10);
  const caption = captionOf(automaton, centre);
  const half = Math.max(radius, widest([caption, loop?.label ?? ""]) / 2);
  const [left, right] = [sources, targets].map((side) => widest(side.map(({ label }) => label)));
  // From the left: sources, their labels, a fan, the centre, a fan, labels, targets, captions.
  const sourceEdge = 10 + 2 * radius;
  const x = sourceEdge + left + FAN + half;
  const targetEdge = x + half + FAN + right;
  const width = targetEdge + 2 * radius + widest(targets.map((t) => captionOf(automaton, t.state)));
  const height = Math.max(3, sources.length, targets.length) * ROW + 10;
  const y = height / 2;
  const picture = svg("svg", {
    viewBox: `0 0 ${width} ${height}`,
    width,
    class: "neighbourhood",
  });
  sources.forEach(({ state, label }, row) => {
    const at = y + (row - (sources.length - 1) / 2) * ROW;
    const [turn, bend] = [x - half - FAN, x - half - FAN / 2];
    const path = `M${sourceEdge} ${at}H${turn}C${bend} ${at} ${bend} ${y} ${x - half} ${y}H${x - radius}`;
    const text = textAt(sourceEdge + left / 2, at - 11, label);
    picture.append(arrow(state, centre, path, [x - radius, y, 0], text));
    picture.append(circle(automaton, state, sourceEdge - radius, at, radius));
  });
  targets.forEach(({ state, label }, row) => {
    const at = y + (row - (targets.length - 1) / 2) * ROW;
    const [turn, bend] = [x + half + FAN, x + half + FAN / 2];
    const path = `M${x + radius} ${y}H${x + half}C${bend} ${y} ${bend} ${at} ${turn} ${at}H${targetEdge}`;
    const text = textAt(turn + right / 2 - 4, at - 11, label);
    const note = captionOf(automaton, state);
    picture.append(arrow(centre, state, path, [targetEdge, at, 0], text));
    picture.append(circle(automaton, state, targetEdge + radius, at, radius));
    picture.append(textAt(targetEdge + 2 * radius + 8 + widthOf(note) / 2, at, note, "caption"));
  });
  if (loop) {
    const path = `M${x - 8} ${y - 20}c-16 -32 32 -32 16 0`;
    picture.append(
      arrow(centre, centre, path, [x + 8, y - 20, 110], textAt(x, y - 56, loop.label)),
    );
  }
  picture.append(circle(automaton, centre, x, y, radius), textAt(x, y + 34, caption, "caption"));
  return picture;
}
