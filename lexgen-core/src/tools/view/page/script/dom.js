// Building the page. Text only ever enters it as text nodes and attribute values.

/** @typedef {Node | string} Child */

/** @template {Element} E @param {E} node @param {Record<string, string | number>} attributes
 * @param {Child[]} children */
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** @template {keyof HTMLElementTagNameMap} T @param {T} tag
 * @param {Record<string, string | number>} attributes @param {Child[]} children */
export const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

/** @param {string} tag @param {Record<string, string | number>} attributes
 * @param {Child[]} children */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @param {string} text */
export const code = (text) => html("code", {}, text);

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Child} label @param {() => void} action */
export function button(label, action) {
  const node = html("button", { type: "button" }, label);
  node.addEventListener("click", action);
  return node;
}

/** @param {number} n @param {string} one @param {string} many */
export const count = (n, one, many = `${one}s`) =>
  `${n.toLocaleString("en")} ${n === 1 ? one : many}`;

/** @param {string} text @param {number} most */
export function shorten(text, most) {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** The numbers from `first` up to `end`. @param {number} first @param {number} end */
export const range = (first, end) => Array.from({ length: end - first }, (_, i) => first + i);

/** A style that gives a rule its colour. Neighbours differ by the golden angle.
 * @param {number} rule */
export const hueOf = (rule) => `--hue: ${Math.round(210 + rule * 137.5) % 360}`;

/** @param {number} rule */
export const ruleNumber = (rule) =>
  html("span", { class: "token rule-number", style: hueOf(rule) }, `#${rule + 1}`);

/** Adds the first items of a long list to `parent`, and returns a button that adds more.
 * @template T @param {Element} parent @param {T[]} items @param {(item: T) => Child} render */
export function inBatches(parent, items, render) {
  const BATCH = 40;
  let shown = 0;
  const add = () => {
    const batch = items.slice(shown, shown + Math.max(BATCH, shown));
    parent.append(...batch.map(render));
    shown += batch.length;
    more.textContent = `Show more (${(items.length - shown).toLocaleString("en")} left)`;
    more.hidden = shown === items.length;
  };
  const more = button("", add);
  add();
  return more;
}

/** Scrolls `frame`, and not the page, until `node` is well inside it.
 * @param {Element} frame @param {Element | null} node */
export function reveal(frame, node) {
  if (!node) return;
  const [outer, inner] = [frame.getBoundingClientRect(), node.getBoundingClientRect()];
  const dx = inner.left + inner.width / 2 - outer.left - outer.width / 2;
  const dy = inner.top + inner.height / 2 - outer.top - outer.height / 2;
  if (Math.abs(dx) > outer.width / 5) frame.scrollLeft += dx;
  if (Math.abs(dy) > outer.height / 4) frame.scrollTop += dy;
}

function switchTheme() {
  const { style } = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  style.colorScheme = (style.colorScheme || preferred) === "dark" ? "light" : "dark";
}

/** @param {string} title */
export function showHeader(title) {
  document.title = `${title} - lexgen`;
  document.querySelector("h1")?.append(shorten(title, 80));
  byId("theme").addEventListener("click", switchTheme);
}
