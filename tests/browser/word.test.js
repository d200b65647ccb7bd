// The page for one pattern or automaton, and pictures on small screens.

import assert from "node:assert/strict";
import { test } from "node:test";
import { attributes, explain, page, save, textOf } from "./harness.js";

const nfa = "@" + save("nfa.csv", 'State,a,b,eps\n>s,"s,t",s,\nt,,u,\nu,,,v\n*v,,,\n');
const lit = () => attributes(".state.current", "data-state");

test("says whether the typed word is accepted", async () => {
  for (const subject of [["-e", "(a|b)*ab"], ["--textbook", "-e", "(a+b)^*ab"], [nfa]]) {
    await explain(...subject);
    assert.equal(await textOf("#verdict"), "The empty word is rejected.");
    for (const [word, verdict] of Object.entries({
      bab: "accepted",
      aba: "rejected",
      abc: "rejected",
    })) {
      await page.fill("#input", word);
      assert.equal(await textOf("#verdict"), `The word is ${verdict}.`);
    }
  }
  await explain("--symbols", "50,100", "-e", "50 50 | 100", "--input", "50 50");
  assert.equal(await textOf("#verdict"), "The word is accepted.");
  await explain(save("spec.flex", "%%\n%%\na { }"));
  assert.equal(await page.locator("#verdict").count(), 0);
});

test("steps through a file's own states, and through its DFA", async () => {
  await explain(nfa, "--input", "ab");
  assert.deepEqual(await lit(), ["s"]);
  await page.keyboard.press("ArrowRight");
  assert.equal(await textOf("#story"), "Read a and go to s, t.");
  await page.click("#forward");
  assert.deepEqual(await lit(), ["s", "u", "v"]);
  const edges = await attributes(".edge.current", "data-from", "data-to");
  assert.deepEqual(edges, ["s s", "t u", "u v"]);
  await page.click("text='DFA'");
  assert.deepEqual(await lit(), ["{s,u,v}"]);
});

/** @param {string} selector */
const boxOf = async (selector) =>
  (await page.locator(selector).first().boundingBox()) ?? assert.fail(selector);

test("fits the picture to a projector and a phone, and zooms and drags it", async () => {
  for (const [width, height] of [
    [1366, 768],
    [390, 844],
  ]) {
    await page.setViewportSize({ width, height });
    for (const notation of [[], ["--textbook"]]) {
      await explain(...notation, "-e", "(a|b)*a(a|b)(a|b)(a|b)", "--input", "abab");
      const [frame, fitted] = [await boxOf(".frame"), await boxOf(".frame svg")];
      assert.ok(fitted.width <= frame.width && fitted.height <= frame.height);
      assert.ok(frame.x + frame.width <= width && frame.y + frame.height <= height);

      for (let i = 0; i < 4; i++) await page.click("[aria-label='Zoom in']");
      const zoomed = await boxOf(".frame svg");
      assert.ok(zoomed.width > 4 * fitted.width);
      const [x, y] = [frame.x + frame.width / 2, frame.y + frame.height / 2];
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 50, y, { steps: 5 });
      await page.mouse.up();
      assert.equal(Math.round((await boxOf(".frame svg")).x - zoomed.x), 50);
      await page.click("[aria-label='Fit the picture']");
      assert.deepEqual(await boxOf(".frame svg"), fitted);
    }
  }
});
