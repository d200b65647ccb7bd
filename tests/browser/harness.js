// Runs the debug build of `lexgen`, and opens what it writes in headless Chromium.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, afterEach } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const root = resolve(import.meta.dirname, "../..");
const binary = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug/lexgen");
const folder = mkdtempSync(join(tmpdir(), "lexgen-browser-"));

const onPath = (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
assert(executablePath, "put `chromium` on the PATH, or set CHROMIUM to the browser's path");
const browser = await chromium.launch({
  executablePath,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});
export const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });

/** No test may make the page fail, open a dialog or ask for another file. @type {string[]} */
const faults = [];
page.on("pageerror", (error) => faults.push(String(error.stack)));
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));
afterEach(() => assert.deepEqual(faults.splice(0), []));
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** @param {string} program @param {string[]} args @param {string} input */
export function output(program, args, input = "") {
  const run = spawnSync(program, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
  // Status 1 from lexgen means that some input was unmatched.
  const isAnswer = run.status === 0 || (run.status === 1 && args[0] === "run");
  assert(isAnswer, `${program} ${args.join(" ")}: ${run.error ?? run.stderr}`);
  return run.stdout;
}

/** @param {string[]} args @param {string} [input] */
export const lexgen = (args, input) => output(binary, args, input);

/** Returns the file's path. @param {string} name @param {string} text */
export function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** @param {string} name @param {string} text */
export const open = (name, text) => page.goto(pathToFileURL(save(name, text)).href);

/** @param {string[]} args */
export const explain = (...args) => open("page.html", lexgen(["explain", "-o", "-", ...args]));

/** @param {string} selector */
export const textOf = async (selector) => (await page.textContent(selector)) ?? "";

/** The values of attributes, joined by blanks, for each element.
 * @param {string} selector @param {string[]} names */
export const attributes = (selector, ...names) =>
  page.$$eval(
    selector,
    (nodes, names) => nodes.map((node) => names.map((n) => node.getAttribute(n)).join(" ")),
    names,
  );
