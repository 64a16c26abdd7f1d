// Entering a puzzle by typing, by tapping and from pictures.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DESKTOP, moves, net, PHONE, pages, paste, press, says, screenshot, solve } from "./harness.js";

const open = pages();

const suspects = (page) => page.locator(".suspect").evaluateAll((keys) => keys.map((key) => key.ariaLabel));

async function paint(page, colour, sticker) {
  await page.getByRole("button", { name: new RegExp(`^${colour}`) }).click();
  await page.getByLabel(sticker).click();
}

test("a slip in the 2×2×2's held corner is marked there", () =>
  open("cube2", PHONE, async (page) => {
    await paste(page, "R U F");
    await paint(page, "white", "left face, row 2, column 1");
    await page.click("#solve-painted");
    await says(page, "#net-error", "too much white, and too little orange");
    await screenshot(page, "suspects");
    assert.deepEqual(await suspects(page), ["left face, row 2, column 1: white"]);
  }));

test("a centre takes no stray tap, and two alike are named by their faces", () =>
  open("cube3", DESKTOP, async (page) => {
    const solved = await net(page);
    await paint(page, "red", "back face, row 2, column 2");
    assert.equal(await net(page), solved);
    await page.getByLabel("Paint centres").check();
    await page.getByLabel("back face, row 2, column 2").click();
    await page.click("#solve");
    await says(page, "#net-error", "The right and back centres are the same colour, red");
    assert.equal((await suspects(page)).length, 2);
  }));

test("a wrong key shifts no later sticker", () =>
  open("cube3", DESKTOP, async (page) => {
    await page.getByRole("button", { name: "Clear" }).click();
    await page.keyboard.type("wqgwgwwg oo");
    await says(page, ".slip", '"q" is no colour');
    assert.match(await net(page), /^w\?gwwgwwgoo\?/);
  }));

for (const viewport of [DESKTOP, PHONE]) {
  test(`lights, tiles and levels are set up by tapping, at ${viewport.width} pixels`, async () => {
    await open("lightsout3", viewport, async (page) => {
      await page.click("#set-up");
      for (const light of ["row 1, column 1", "row 1, column 2", "row 2, column 1"]) {
        await page.getByLabel(light).click();
      }
      await solve(page);
      assert.equal(await moves(page), "r1c1");
    });
    await open("puzzle8", viewport, async (page) => {
      await page.click("#set-up");
      await page.getByRole("button", { name: "6", exact: true }).click();
      await page.getByLabel("the gap").click();
      await solve(page);
      assert.equal(await moves(page), "6↑");
    });
    await open("sokoban", viewport, async (page) => {
      await paste(page, "######\n#@ $.#\n######");
      await page.click("#set-up");
      await page.getByRole("button", { name: "Player" }).click();
      await page.getByLabel("row 2, column 3").click();
      await screenshot(page, "set-up");
      await solve(page);
      assert.equal(await moves(page), "R");
    });
  });
}

test("a pack offers its levels, the target under the player shows, and keys work after a click", () =>
  open("sokoban", PHONE, async (page) => {
    await paste(page, "; One\n#####\n#@$.#\n#####\n\n; Two\n######\n#    #\n# +$ #\n#    #\n######\n");
    assert.deepEqual(await page.locator("#levels option").allTextContents(), ["One", "Two"]);
    await page.selectOption("#levels", { label: "Two" });
    await page.waitForSelector(".player.on-target");
    await page.click("#reset");
    await page.keyboard.press("ArrowUp");
    await page.waitForSelector(".player:not(.on-target)");
  }));

for (const viewport of [DESKTOP, PHONE]) {
  const at = `at ${viewport.width} pixels`;

  test(`typing ends with the last sticker, and Enter and Space paint nothing, ${at}`, () =>
    open("cube2", viewport, async (page) => {
      const solved = await net(page);
      await press(page, page.getByRole("button", { name: "Clear" }));
      await page.keyboard.type(`${solved.slice(0, 4)}\n${solved.slice(4)} \nr`);
      assert.equal(await net(page), solved);
      await page.keyboard.press("Backspace");
      assert.equal(await net(page), `${solved.slice(0, -1)}?`);
      await page.keyboard.press("Backspace");
      await page.keyboard.type("rb");
      assert.equal(await net(page), `${solved.slice(0, -2)}rb`);
    }));

  test(`a state in other letters gets no advice in colours, ${at}`, () =>
    open("cube3", viewport, async (page) => {
      await paste(
        page,
        "112112112 333333333 224224224 445445445 666666666 155155155".replace(/\d/g, (n) => "ATVXZQ"[n - 1]),
      );
      await solve(page);
      await says(page, "#instruction", "as you entered it");
      const advice = await page.locator("#instruction, #net-place .holding").allTextContents();
      assert.doesNotMatch(advice.join(), /\b(white|green|red|blue)\b/);
    }));

  test(`numbered scrambles and a pack of one level are read, and a wrong first move is not, ${at}`, async () => {
    await open("cube3", viewport, async (page) => {
      await paste(page, "1. R U");
      await solve(page);
      assert.equal(await moves(page), "U' R'");
      await paste(page, "1. F U\n2. R D");
      assert.equal(await page.locator("#levels option").count(), 2);
      await paste(page, "Q2 R U");
      await says(page, "#text-error", /\w/);
    });
    await open("sokoban", viewport, async (page) => {
      const rows = ["#####", "#@$.#", "#####"].map((row) => `<L>${row}</L>`).join("\n");
      await paste(
        page,
        `<?xml version="1.0"?>\n<SokobanLevels><LevelCollection><Level Id="One">\n${rows}\n</Level></LevelCollection></SokobanLevels>`,
      );
      await solve(page);
      assert.equal(await moves(page), "R");
    });
  });

  test(`arrows move the player while a list has the focus, ${at}`, () =>
    open("sokoban", viewport, async (page) => {
      await paste(page, "; One\n#####\n#@  #\n# $.#\n#####\n\n; Two\n#####\n#@$.#\n#####\n");
      await page.press("#levels", "ArrowDown");
      await page.waitForSelector('.board[aria-label*="#@$.#|#####"]');
      assert.equal(await page.locator("#levels option:checked").textContent(), "One");
    }));
}
