import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { DESKTOP, launch, PHONE, screenshot, serve, visit } from "./harness.js";

let server;
let browser;

before(async () => {
  server = await serve();
  browser = await launch();
});

after(async () => {
  server?.stop();
  await browser?.close();
});

const open = (puzzle, viewport, use) =>
  visit(browser, `${server.url}#${puzzle}`, viewport, async (page) => {
    await page.waitForSelector("#stage .piece, #stage canvas");
    await page.selectOption("#effort", "quick");
    await use(page);
  });

const says = (page, id, text) => page.locator(id).filter({ hasText: text }).waitFor();
const net = async (page) => (await page.locator(".face button").allTextContents()).join("");
const moves = async (page) => (await page.locator("#moves button").allTextContents()).join(" ");

async function solve(page) {
  await page.click("#solve");
  await says(page, "#status", "Found");
}

/** Judged by what is drawn. */
const LOOKS_SOLVED = {
  cube3: async (page) => /^(?:(\w)\1{8}){6}$/.test(await net(page)),
  cube2: async (page) => /^(?:(\w)\1{3}){6}$/.test(await net(page)),
  puzzle15: async (page) => (await page.locator(".tile.home").count()) === 15,
  lightsout7: async (page) => (await page.locator('.light[aria-pressed="true"]').count()) === 0,
  sokoban: async (page) => (await page.locator(".box:not(.home)").count()) === 0,
};

for (const [puzzle, looksSolved] of Object.entries(LOOKS_SOLVED)) {
  test(`${puzzle} is scrambled, solved, stepped through and played`, () =>
    open(puzzle, DESKTOP, async (page) => {
      await Promise.all([page.waitForResponse("**/api/random"), page.click("#scramble")]);
      await solve(page);
      assert.equal(await looksSolved(page), false);
      await says(page, "#estimate", /\d\.\d moves/);
      const first = await page.textContent("#instruction");
      const still = await page.locator("#stage").screenshot();
      await page.click("#next");
      assert.notEqual(await page.textContent("#instruction"), first);
      assert.notDeepEqual(await page.locator("#stage").screenshot(), still);
      await screenshot(page, puzzle);
      await page.click("#back");
      assert.equal(await page.textContent("#instruction"), first);

      await page.setViewportSize(PHONE);
      await screenshot(page, puzzle);
      await page.selectOption("#speed", "Fast");
      await page.click("#play");
      await says(page, "#instruction", "Solved.");
      await says(page, "#estimate", /^0\.0 moves/);
      assert.equal(await looksSolved(page), true);
    }));
}

test("a pause holds the solution where it is", () =>
  open("puzzle8", DESKTOP, async (page) => {
    await page.fill("#text", "8 6 7\n2 5 4\n3 _ 1");
    await page.click("#use-state");
    await says(page, "#estimate", /[23]\d\.\d moves/);
    await solve(page);
    await page.clock.install();
    await page.click("#play");
    await page.click("#play");
    const paused = await page.textContent("#instruction");
    await page.clock.runFor(5000);
    assert.equal(await page.textContent("#instruction"), paused);
    await page.click("#play");
    await page.clock.runFor(60000);
    await says(page, "#instruction", "Solved.");
  }));

test("a real cube is typed in without a mouse, and a slip is named beside the net", () =>
  open("cube3", PHONE, async (page) => {
    await page.getByRole("button", { name: "Clear" }).press("Enter");
    // The faces U L F R B D after the turn R, without their centres.
    await page.keyboard.type("wwgwgwwg oooooooo ggygyggy rrrrrrrr wbbwbwbb yybybyy".replaceAll(" ", ""));
    await page.press("#solve", "Enter");
    await says(page, "#net-error", "1 sticker is not painted yet");
    const last = page.getByLabel("bottom face, row 3, column 3");
    await last.press("y");
    await page.press("#solve", "Enter");
    await says(page, "#net-error", /yellow/);
    await screenshot(page, "wrong-cube");
    await last.press("b");
    await says(page, "#status", "can be solved");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await says(page, "#instruction", "Turn the right face (red) anticlockwise");
  }));

test("a painted cube with a flipped edge is refused", () =>
  open("cube3", DESKTOP, async (page) => {
    await page.getByRole("button", { name: /^green/ }).click();
    await page.getByLabel("top face, row 3, column 2").click();
    await page.getByRole("button", { name: /^white/ }).click();
    await page.getByLabel("front face, row 1, column 2").click();
    await says(page, "#net-error", /flipped edge/i);
  }));

test("the cube turns by keyboard and by dragging", () =>
  open("cube3", DESKTOP, async (page) => {
    await page.press(".cube", "l");
    await page.press(".cube", "Shift+B");
    await solve(page);
    assert.equal(await moves(page), "B L'");
    await page.click("#reset");
    // Upwards on the front face's right column.
    const { x, y, width, height } = await page.locator(".cube").boundingBox();
    await page.mouse.move(x + 0.5 * width, y + 0.66 * height);
    await page.mouse.down();
    await page.mouse.move(x + 0.5 * width, y + 0.5 * height, { steps: 4 });
    await page.mouse.up();
    await solve(page);
    assert.equal(await moves(page), "R'");
  }));

test("tiles and lights are played by keyboard and by tapping", async () => {
  await open("puzzle8", PHONE, async (page) => {
    await page.press(".board", "ArrowRight");
    await page.getByRole("button", { name: "5", exact: true }).click();
    await solve(page);
    assert.equal(await moves(page), "D R");
  });
  await open("lightsout3", PHONE, async (page) => {
    await page.getByLabel("row 1, column 1").click();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Space");
    await solve(page);
    assert.equal(await moves(page), "r1c1 r2c1");
  });
});

test("a pasted level is played, also one too large for the network, and a wrong one gets its error beside the box", () =>
  open("sokoban", DESKTOP, async (page) => {
    await page.fill("#text", "#####\n#@$ #\n#####");
    await page.click("#use-state");
    await says(page, "#text-error", /target/);
    await page.fill("#text", "; Corridor\n#############\n#@$ .       #\n#############\nTitle: long");
    await page.click("#use-state");
    await says(page, "#estimate", "none");
    await page.press(".board", "ArrowRight");
    await solve(page);
    assert.equal(await moves(page), "R");
    await page.getByRole("button", { name: "right" }).click();
    await says(page, "#status", "Solved.");
  }));
