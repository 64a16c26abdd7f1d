// The user's position, their history and their search.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";
import {
  DESKTOP,
  drawn,
  moves,
  net,
  PHONE,
  pages,
  paste,
  press,
  says,
  screenshot,
  solve,
  unscramble,
} from "./harness.js";

const folder = mkdtempSync(`${tmpdir()}/unscramble-`);
after(() => rmSync(folder, { recursive: true }));

const LONG_NAME = "swap_the_first_two_labels_and_leave_the_others_where_they_are";

const open = pages(() => {
  const generators = { "<b>turn": [1, 2, 3, 0], [LONG_NAME]: [1, 0, 2, 3] };
  writeFileSync(`${folder}/ring.json`, JSON.stringify({ central_state: ["<i>", "b", "c", "d"], generators }));
  unscramble(folder, "train ring.json --examples 2e4 --out ring");
  return ["--model", `${folder}/ring/model.safetensors`, "--set", "serve.solves=1", "--set", "serve.wait=1s"];
});

const board = (page) => page.getAttribute(".board", "aria-label");

for (const viewport of [DESKTOP, PHONE]) {
  test(`the solution's move advances it, and another is undone, at ${viewport.width} pixels`, () =>
    open("cube3-half", viewport, async (page) => {
      await paste(page, "F R2 U");
      const scrambled = await net(page);
      await solve(page);
      await page.press(".cube", "Shift+U");
      await says(page, "#instruction", "2 to go");
      await page.press(".cube", "r");
      await says(page, "#instruction", "once more");
      await page.press(".cube", "r");
      await says(page, "#instruction", "1 to go");
      await page.press(".cube", "d");
      await says(page, "#instruction", "not the solution's move");
      await page.click("#undo");
      await says(page, "#instruction", "1 to go");
      await page.click("#reset");
      assert.equal(await net(page), scrambled);
      await says(page, "#instruction", "3 to go");
      await page.getByRole("button", { name: "Clear" }).click();
      await page.click("#undo");
      assert.equal(await net(page), scrambled);
      assert.equal(await moves(page), "U' R2 F'");
    }));

  test(`Scramble and paste take effect during Play, at ${viewport.width} pixels`, () =>
    open("puzzle8", viewport, async (page) => {
      // The answers come after some steps have been played.
      await page.route("**/api/{random,read}", (route) => setTimeout(() => route.continue(), 300));
      for (const interrupt of [() => page.click("#scramble"), () => paste(page, "123456708")]) {
        await paste(page, "867254301");
        await solve(page);
        await page.selectOption("#speed", "Fast");
        await page.click("#play");
        await interrupt();
        await page.waitForSelector("#solution", { state: "hidden" });
      }
      assert.match(await board(page), /1 2 3 4 5 6 7 0 8/);
    }));
}

test("a position survives a reload and a change of puzzle, and has a link", () =>
  open("puzzle8", PHONE, async (page) => {
    await paste(page, "123405786");
    await solve(page);
    await page.click("#next");
    await page.selectOption("#puzzle", "lightsout3");
    await page.waitForSelector(".light");
    await page.selectOption("#puzzle", "puzzle8");
    await page.waitForSelector(".tile");
    await page.reload();
    await says(page, "#instruction", "1 to go");
    await page.click("#reset");
    assert.match(await board(page), /1 2 3 4 0 5 7 8 6/);
    const link = await page.evaluate(() => document.querySelector("#link").href);
    await page.evaluate(() => [localStorage.clear(), sessionStorage.clear()]);
    await page.goto("about:blank");
    await page.goto(link);
    await drawn(page);
    assert.match(await board(page), /1 2 3 4 0 5 7 8 6/);
    await page.goto(`${link}%20junk`);
    await says(page, "#solve-error", "link holds no position");
  }));

test("a long search shows its first solution at once, and frees the server when it is stopped or left", () =>
  open("cube3", DESKTOP, async (page) => {
    for (const leave of [
      () => page.click("#stop"),
      () => page.reload().then(() => drawn(page)),
      () => page.click("#stop"),
    ]) {
      await paste(page, "R U F2 D' L B2 R' U2 F L' D2 B R2 U' F D L2 B' U R' F2 D B L U2");
      await page.selectOption("#effort", "best");
      await page.click("#solve");
      // The server takes one search at a time, so it would be busy if the last one still ran.
      await says(page, "#status", "Looking for fewer");
      await leave();
      assert.ok(await page.isVisible("#next"));
    }
    await says(page, "#status", /Stopped. Found \d+ quarter turns/);
  }));

test("a finger that scrolls over the cube turns no layer", () =>
  open("cube3", PHONE, async (page) => {
    const before = await net(page);
    const { x, y, width, height } = await page.locator(".cube").boundingBox();
    const touch = await page.context().newCDPSession(page);
    const swipe = async (right, down) => {
      for (let step = 0; step < 8; step++) {
        const touchPoints = [{ x: x + 0.42 * width + step * right, y: y + 0.62 * height + step * down }];
        await touch.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
      }
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await swipe(8, 0);
    await page.waitForSelector('#undo[aria-disabled="false"]');
    await page.keyboard.press("Control+z");
    await swipe(0, -12);
    await page.waitForFunction(() => scrollY > 0);
    assert.equal(await net(page), before);
  }));

test("the user's own model is listed first, and its names stay text", () =>
  open("", PHONE, async (page) => {
    assert.equal(await page.inputValue("#puzzle"), "ring");
    await page.getByRole("button", { name: "<b>turn" }).click();
    await says(page, ".labels", "bcd<i>");
    await solve(page);
    await screenshot(page, "labels");
    const isCramped = (keys) => keys.some((key) => key.scrollWidth > key.clientWidth);
    assert.equal(await page.locator("#stage button").evaluateAll(isCramped), false);
    assert.equal(await moves(page), "<b>turn <b>turn <b>turn");
  }));

test("what was stored under another definition is not believed", () =>
  open("ring", DESKTOP, async (page) => {
    const reloadWith = async (position) => {
      await page.evaluate((text) => sessionStorage.setItem("unscramble/ring", text), JSON.stringify(position));
      await page.reload();
      await drawn(page);
    };
    const [own, goal] = ["b <i> c d", "<i> b c d"];
    await reloadWith({
      own,
      state: own,
      at: 0,
      solution: { result: { length: 1 }, moves: ["<b>turn"], states: [own, goal] },
    });
    await says(page, ".labels", "b<i>cd");
    assert.equal(await page.isVisible("#solution"), false);
    await reloadWith({ own: "x y z", state: "x y z", at: 0 });
    await says(page, ".labels", "<i>bcd");
  }));

for (const viewport of [DESKTOP, PHONE]) {
  test(`the link follows moves by hand, and a second tab leaves the first alone, at ${viewport.width} pixels`, () =>
    open("puzzle8", viewport, async (page) => {
      await press(page, page.getByRole("button", { name: "8", exact: true }));
      await press(page, page.getByRole("button", { name: "5", exact: true }));
      await solve(page);
      await press(page, "#next");
      const other = await page.context().newPage();
      await other.goto(page.url().replace(/#.*/, await page.getAttribute("#link", "href")));
      await drawn(other);
      assert.match(await board(other), /1 2 3 4 5 6 7 0 8/);
      await paste(other, "867254301");
      await other.close();
      await page.reload();
      await says(page, "#instruction", "1 to go");
    }));

  test(`the page lives on after a failed change of puzzle, at ${viewport.width} pixels`, () =>
    open("puzzle8", viewport, async (page) => {
      await page.route("**/api/look", (route) => route.fulfill({ body: "<html>" }), { times: 1 });
      await page.selectOption("#puzzle", "lightsout3");
      await says(page, "#solve-error", "cannot be read");
      assert.equal(await page.inputValue("#puzzle"), "puzzle8");
      await paste(page, "123456708");
      await solve(page);
      await page.selectOption("#puzzle", "lightsout3");
      await page.waitForSelector(".light");
    }));
}
