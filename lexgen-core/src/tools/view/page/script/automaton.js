// The page for one automaton or textbook pattern: type a word, and step through its run.

import { button, byId, code, html, reveal, showHeader, shorten } from "./dom.js";
import { run } from "./runs.js";
import { showVerdict } from "./verdict.js";
import { showPicture, zoomButtons } from "./zoom.js";

/**
 * @typedef {object} Subject
 * @property {string} title
 * @property {string} word What the page runs at first.
 * @property {[string, number][]} symbols Each symbol's name and code, if words are made of those.
 * @property {import("./runs.js").View[]} views The automaton, and those that are made from it.
 */

/** @type {Subject} */
const subject = JSON.parse(byId("model").textContent ?? "");
const symbolCodes = new Map(subject.symbols);
const wordBox = /** @type {HTMLInputElement} */ (byId("input"));
const frame = byId("frame");

/** The chosen view, the word's letters as they are typed, its run, and how many have been read. */
let view = subject.views[0];
let letters = /** @type {string[]} */ ([]);
let moments = run(view, []);
let read = 0;

function runWord() {
  letters = symbolCodes.size ? wordBox.value.split(/\s+/).filter(Boolean) : [...wordBox.value];
  const codeOf = (/** @type {string} */ letter) =>
    (symbolCodes.size ? symbolCodes.get(letter) : letter.codePointAt(0)) ?? -1;
  moments = run(view, letters.map(codeOf));
  showVerdict(accepting(letters.length).length > 0, letters.length === 0);
  stepTo(read);
}

/** @param {number} position */
const accepting = (position) => view.accepting.filter((it) => moments[position].states.has(it));

/** @param {Iterable<number>} states */
function names(states) {
  const listed = [...states].sort((a, b) => a - b).map((state) => view.states[state]);
  return code(shorten(listed.join(", "), 120));
}

/** @returns {import("./dom.js").Child[]} */
function story() {
  const { states } = moments[read];
  const move = read ? ["Read ", code(letters[read - 1]), " and go to "] : ["Start in "];
  if (states.size === 0) {
    const stuck = letters[moments.findIndex((moment) => moment.states.size === 0) - 1];
    return ["There was no move on ", code(stuck), ", so the word is rejected."];
  }
  if (read < letters.length) return [...move, names(states), "."];
  const ending = accepting(read).length
    ? [names(accepting(read)), " accepts."]
    : ["no accepting state is reached."];
  return [...move, names(states), ". The word ends, and ", ...ending];
}

/** @param {number} position */
function stepTo(position) {
  read = Math.max(0, Math.min(position, letters.length));
  byId("back").ariaDisabled = String(read === 0);
  byId("forward").ariaDisabled = String(read === letters.length);
  byId("story").replaceChildren(...story());
  const cells = [...letters, "end"].map((text, at) => {
    const kind = at < read ? "ahead" : at === read ? "cursor" : "";
    return html("span", { class: at === letters.length ? `end ${kind}` : kind }, text);
  });
  byId("tape").replaceChildren(...cells);
  reveal(byId("tape"), cells[read]);

  // The picture has its states in the view's order, and its edges name them.
  const nodes = [...frame.querySelectorAll(".state")];
  const indexOf = new Map(nodes.map((node, index) => [node.getAttribute("data-state"), index]));
  nodes.forEach((node, state) => node.classList.toggle("current", moments[read].states.has(state)));
  for (const edge of frame.querySelectorAll(".edge")) {
    const ends = ["data-from", "data-to"].map((end) => indexOf.get(edge.getAttribute(end)));
    edge.classList.toggle("current", moments[read].edges.has(ends.join(" ")));
  }
  reveal(frame, frame.querySelector(".state.current"));
}

const viewButtons = subject.views.map(({ name }, index) => button(name, () => showView(index)));

/** @param {number} index */
function showView(index) {
  view = subject.views[index];
  viewButtons.forEach((node, i) => (node.ariaPressed = String(i === index)));
  if (view.picture) {
    showPicture(
      frame,
      new DOMParser().parseFromString(view.picture, "image/svg+xml").documentElement,
    );
  } else frame.replaceChildren(html("p", {}, "This automaton is too large to draw."));
  runWord();
}

showHeader(subject.title);
byId("views").append(...viewButtons, ...zoomButtons(frame));
byId("back").addEventListener("click", () => stepTo(read - 1));
byId("forward").addEventListener("click", () => stepTo(read + 1));
wordBox.value = subject.word;
wordBox.addEventListener("input", () => {
  read = Infinity;
  runWord();
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") return byId("forward").focus();
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!direction || event.target === wordBox || event.altKey || event.ctrlKey || event.metaKey)
    return;
  event.preventDefault();
  stepTo(read + direction);
});
showView(0);
