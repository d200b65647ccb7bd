// The input box, and the controls that step through its scan.

import { byId, count, html, reveal } from "./dom.js";
import { Figure } from "./figure.js";
import { NONE, model } from "./model.js";
import { decode, readInput, scan, walk } from "./scanner.js";
import { stepCount, stepOf, story } from "./steps.js";
import { TOKENS_SHOWN, tapeCells, tokenSpan } from "./strips.js";
import { MatchTable } from "./table.js";
import { showVerdict } from "./verdict.js";

export class Stepper {
  #box = /** @type {HTMLTextAreaElement} */ (byId("input"));
  #firstState = /** @type {HTMLSelectElement} */ (byId("first-state"));
  #tokens = byId("tokens");
  #table = new MatchTable();
  #figure = Figure.ofDfa("The minimal DFA", model.minimal, model.pictures.minimal);
  #input = readInput([]);
  /** @type {import("./scanner.js").Match[]} */
  #matches = [];
  /** The current match, the step within it, and the first token that is drawn. */
  #match = 0;
  #step = 0;
  #firstDrawn = NONE;

  constructor() {
    byId("scan-views").append(this.#figure.element, this.#table.element);
    this.#firstState.append(...model.lexicalStates.map((name) => html("option", {}, name)));
    byId("first-state-choice").hidden = model.lexicalStates.length === 1;
    this.#firstState.addEventListener("change", () => this.#rescan());
    this.#box.addEventListener("input", () => {
      this.#input = readInput(new TextEncoder().encode(this.#box.value));
      this.#rescan();
    });
    this.#tokens.addEventListener("click", ({ target }) => {
      const index = /** @type {Element} */ (target).getAttribute("data-index");
      if (index) this.#go(Number(index), Infinity);
    });
    byId("back").addEventListener("click", () => this.#stepBy(-1));
    byId("forward").addEventListener("click", () => this.#stepBy(1));
    byId("previous-token").addEventListener("click", () => this.#jumpBy(-1));
    byId("next-token").addEventListener("click", () => this.#jumpBy(1));
    document.addEventListener("keydown", (event) => this.#onKey(event));
  }

  /** Scans `bytes` as they are, though the box shows any CR as LF.
   * @param {number[]} bytes @param {string} lexicalState */
  load(bytes, lexicalState) {
    this.#box.value = decode(bytes);
    this.#firstState.value = lexicalState;
    this.#input = readInput(bytes);
    this.#rescan();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const target = /** @type {Element} */ (event.target);
    if (event.key === "Escape" && target === this.#box) return byId("forward").focus();
    // Fields, and the frames of the stages, have their own use for the arrows.
    const isTaken = target.closest("textarea, input, select, section:not(#scan)");
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (event.shiftKey) this.#jumpBy(direction);
    else this.#stepBy(direction);
  }

  #rescan() {
    this.#matches = scan(this.#input, this.#firstState.selectedIndex);
    const errors = this.#matches.filter(({ rule }) => rule === NONE).length;
    const unmatched = errors ? `, ${errors.toLocaleString("en")} unmatched` : "";
    byId("token-count").textContent = count(this.#matches.length - errors, "token") + unmatched;
    const path = walk(model.minimal, this.#input, { start: 1, from: 0 });
    const { length } = this.#input.codes;
    showVerdict(path.length > length && model.minimal.accept[path[length]] !== NONE, length === 0);
    this.#firstDrawn = NONE;
    this.#go(0, 0);
  }

  #lastStep() {
    return this.#matches.length ? stepCount(this.#matches[this.#match]) - 1 : 0;
  }

  /** @param {number} direction */
  #stepBy(direction) {
    const step = this.#step + direction;
    if (0 <= step && step <= this.#lastStep()) this.#go(this.#match, step);
    else if (this.#matches[this.#match + direction]) {
      this.#go(this.#match + direction, direction > 0 ? 0 : Infinity);
    }
  }

  /** Goes to the next decision, or the one before. @param {number} direction */
  #jumpBy(direction) {
    const match =
      direction > 0 && this.#step < this.#lastStep() ? this.#match : this.#match + direction;
    if (match < 0) this.#go(0, 0);
    else if (this.#matches[match]) this.#go(match, Infinity);
  }

  /** @param {number} match @param {number} step Anything past the last step means the last. */
  #go(match, step) {
    this.#match = match;
    this.#step = Math.min(step, this.#lastStep());
    const atStart = String(match === 0 && this.#step === 0);
    const atEnd = String(match + 1 >= this.#matches.length && this.#step === this.#lastStep());
    byId("back").ariaDisabled = byId("previous-token").ariaDisabled = atStart;
    byId("forward").ariaDisabled = byId("next-token").ariaDisabled = atEnd;
    this.#drawTokens();
    if (this.#matches.length) return this.#drawStep();
    byId("tape").replaceChildren(html("span", { class: "end cursor" }, "end"));
    byId("story").textContent = "Type some input, then step through its scan.";
    this.#figure.mark({}, model.minimal.starts[2 * this.#firstState.selectedIndex + 1]);
    this.#table.mark(NONE, NONE);
  }

  #drawTokens() {
    const first = this.#match - (this.#match % TOKENS_SHOWN);
    if (first !== this.#firstDrawn) {
      this.#firstDrawn = first;
      const matches = this.#matches.slice(first, first + TOKENS_SHOWN);
      const spans = matches.map((match, i) => tokenSpan(this.#input, match, first + i));
      const rest = this.#matches.length > first + TOKENS_SHOWN ? " … step on for more" : "";
      this.#tokens.replaceChildren(first ? "… " : "", ...spans, rest);
    }
    this.#tokens.querySelector(".current")?.classList.remove("current");
    const current = this.#tokens.children.item(this.#match - first);
    current?.classList.add("current");
    if (document.activeElement === this.#box) this.#tokens.scrollTop = this.#box.scrollTop;
    else reveal(this.#tokens, current);
  }

  #drawStep() {
    const [input, match] = [this.#input, this.#matches[this.#match]];
    const step = stepOf(input, match, this.#step);
    const { kind, path, at, accepted } = step;
    const state = path[path.length - 1];
    byId("story").replaceChildren(...story(input, match, step));
    byId("tape").replaceChildren(...tapeCells(input, match, step));
    reveal(byId("tape"), byId("tape").querySelector(".cursor"));
    this.#figure.mark({ path, remembered: path[accepted - match.from] }, state);
    if (kind === "read") this.#table.mark(path[path.length - 2], input.columns[at - 1]);
    else this.#table.mark(state, kind === "stop" ? (input.columns[at] ?? NONE) : NONE);
  }
}
