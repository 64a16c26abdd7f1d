// An answer belongs to the position on the screen.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DESKTOP, moves, net, PHONE, pages, paste, press, says, screenshot, solve } from "./harness.js";

const open = pages();

/** Starts a search whose answers the test gives, with the function that this returns. */
async function slowSearch(page, start = () => press(page, "#solve")) {
  await page.evaluate(() => {
    const usual = fetch;
    window.fetch = async (url, options) => {
      const start = (stream) => Object.assign(window, { search: { stream, signal: options.signal } });
      return url === "api/search" ? new Response(new ReadableStream({ start })) : usual(url, options);
    };
  });
  await start();
  await says(page, "#status", "Searching…");
  return (moves, bound = 1) => {
    const result = {
      status: "solved",
      length: moves.split(" ").length,
      nodes: 1,
      seconds: 0,
      moves,
      lower_bound: bound,
    };
    return page.evaluate(
      (line) => search.stream.enqueue(new TextEncoder().encode(line)),
      `${JSON.stringify(result)}\n`,
    );
  };
}

const isStopped = (page) => page.evaluate(() => search.signal.aborted);
const turn = (page, name) => press(page, page.locator(".turns").getByRole("button", { name, exact: true }));

for (const viewport of [DESKTOP, PHONE]) {
  const at = `at ${viewport.width} pixels`;

  test(`a turn during the search stays, and ends it, ${at}`, () =>
    open("cube3", viewport, async (page) => {
      await paste(page, "R U F");
      const turned = await net(page);
      await paste(page, "R U");
      const answer = await slowSearch(page);
      await turn(page, "F");
      await page.waitForSelector("#solve:not([hidden])");
      await page.clock.install();
      await answer("U' R'");
      await page.clock.runFor(2000);
      assert.equal(await isStopped(page), true);
      assert.equal(await net(page), turned);
      assert.equal(await page.isVisible("#solution"), false);
      assert.equal(await page.textContent("#status"), "");
    }));

  test(`a shorter solution is offered, and the search goes on while the first is followed, ${at}`, () =>
    open("cube3", viewport, async (page) => {
      await paste(page, "R L");
      const answer = await slowSearch(page);
      await answer("R L' R R");
      await says(page, "#instruction", "4 to go. R: Turn the right face");
      await answer("L' R'", 2);
      await says(page, "#shorter", "Switch to 2 quarter turns, the shortest");
      await screenshot(page, "offer");
      assert.equal(await moves(page), "R L' R R");
      await turn(page, "R");
      await says(page, "#shorter", "Start again with 2");
      assert.equal(await isStopped(page), false);
      await press(page, "#shorter");
      assert.equal(await moves(page), "L' R'");
      await says(page, "#status", "That is the shortest");
    }));

  test(`a double click on Solve does not stop the search, ${at}`, () =>
    open("cube3", viewport, async (page) => {
      await paste(page, "R U");
      await page.locator("#solve").scrollIntoViewIfNeeded();
      const { x, y } = await page.locator("#solve").boundingBox();
      await slowSearch(page, async () => {
        await page.mouse.click(x + 20, y + 10);
        await page.waitForSelector("#stop:not([hidden])");
        await page.mouse.down({ clickCount: 2 });
        await page.mouse.up({ clickCount: 2 });
      });
      assert.equal(await isStopped(page), false);
    }));

  test(`a refused level or board leaves no answer, ${at}`, async () => {
    await open("sokoban", viewport, async (page) => {
      await paste(page, "; One\n#####\n#@$.#\n#####\n\n; Two\n######\n#@$$.#\n######\n");
      await solve(page);
      await page.selectOption("#levels", { label: "Two" });
      await says(page, "#text-error", /\w/);
      await Promise.all([page.waitForResponse("**/api/read"), press(page, "#solve")]);
      await says(page, "#text-error", /\w/);
      assert.equal(await page.isVisible("#solution"), false);
    });
    await open("puzzle8", viewport, async (page) => {
      await paste(page, "123456708");
      await solve(page);
      await press(page, page.getByRole("button", { name: "8", exact: true }));
      await says(page, "#status", "Solved.");
      await press(page, "#back");
      await says(page, "#status", "Found 1 move.");
      await paste(page, "123456870");
      await says(page, "#text-error", "parity");
      assert.equal(await page.isVisible("#solution"), false);
      assert.equal(await page.textContent("#status"), "");
    });
  });

  test(`the presses of Lights Out may come in any order, ${at}`, () =>
    open("lightsout3", viewport, async (page) => {
      await paste(page, "r1c1 r2c2 r3c3");
      await solve(page);
      for (const [line, words] of [
        [3, "2 to go"],
        [2, "1 to go"],
        [3, "2 to go"],
        [1, "1 to go"],
        [3, "Solved."],
      ]) {
        await press(page, page.getByLabel(`row ${line}, column ${line}`));
        await says(page, "#instruction", words);
      }
    }));
}
