import assert from "node:assert/strict";
import { test } from "node:test";
import { DESKTOP, moves, net, PHONE, pages, paste, says, screenshot, solve } from "./harness.js";

const open = pages();

const isPlain = (perFace) => async (page) => new RegExp(`^(?:(\\w)\\1{${perFace - 1}})+$`).test(await net(page));

/** Judged by what is drawn. */
const LOOKS_SOLVED = {
  "cube3-half": isPlain(9),
  cube2: isPlain(4),
  pyraminx: isPlain(9),
  skewb: isPlain(5),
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
      assert.doesNotMatch(await page.innerText("main"), /nodes|estimate/);
      await page.click("#details summary");
      assert.match(await page.innerText("#details"), /nodes/);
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
      await solve(page);
      for (const part of ["#stage :is(canvas, .board)", "#instruction", "#next", "#stage button:visible >> nth=-1"]) {
        const { y, height } = await page.locator(part).boundingBox();
        assert.ok(y >= 0 && y + height <= PHONE.height, `${part} is not in view`);
      }
      await screenshot(page, puzzle);
      await page.selectOption("#speed", "Fast");
      await page.click("#play");
      await says(page, "#instruction", "Solved.");
      await says(page, "#estimate", /^0\.0 moves/);
      assert.equal(await looksSolved(page), true);
    }));
}

test("a solution is called the shortest only where that is proved", () =>
  open("puzzle8", DESKTOP, async (page) => {
    for (const [board, isProved] of [
      ["8 6 7 2 5 4 3 0 1", false],
      ["1 2 3 4 0 6 7 5 8", true],
    ]) {
      await paste(page, board);
      await solve(page);
      assert.equal((await page.textContent("#status")).includes("shortest"), isProved);
    }
  }));

test("a pause holds the solution where it is", () =>
  open("puzzle8", DESKTOP, async (page) => {
    await paste(page, "8 6 7\n2 5 4\n3 _ 1");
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
    await page.click("#clean");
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
    assert.equal(await moves(page), "5↑ 8←");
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
    await page.click("#use");
    await says(page, "#text-error", /target/);
    await page.fill("#text", "; Corridor\n#############\n#@$ .       #\n#############\nTitle: long");
    await page.click("#use");
    await page.click("#details summary");
    await says(page, "#estimate", "none");
    await page.press(".board", "ArrowRight");
    await solve(page);
    assert.equal(await moves(page), "R");
    await page.getByRole("button", { name: "right" }).click();
    await says(page, "#status", "Solved.");
  }));

/** A cube of its own: each sticker is a point with its colour, and a turn rotates some of the points. */
function realCube(side, scramble) {
  const axes = { U: [0, 1, 0], L: [-1, 0, 0], F: [0, 0, 1], R: [1, 0, 0], B: [0, 0, -1], D: [0, -1, 0] };
  const placeOf = {
    U: (a, b) => [a, side, b],
    L: (a, b) => [-side, -b, a],
    F: (a, b) => [a, -b, side],
    R: (a, b) => [side, -b, -a],
    B: (a, b) => [-a, -b, -side],
    D: (a, b) => [a, -side, -b],
  };
  const offsets = Array.from({ length: side }, (_, i) => 2 * i + 1 - side);
  const places = Object.values(placeOf).flatMap((place) => offsets.flatMap((b) => offsets.map((a) => place(a, b))));
  let points = places;
  for (const [, name, wide, way] of scramble.matchAll(/([URFDLBM])(w?)(['2]?)/g)) {
    const [x, y, z] = axes[name === "M" ? "L" : name];
    for (let turn = { "": 1, 2: 2, "'": 3 }[way]; turn > 0; turn--) {
      points = points.map(([a, b, c]) => {
        const depth = a * x + b * y + c * z;
        const turns = name === "M" ? depth === 0 : depth >= side - (wide ? 3 : 1);
        return turns ? [b * z - c * y + depth * x, c * x - a * z + depth * y, a * y - b * x + depth * z] : [a, b, c];
      });
    }
  }
  return places
    .map((place) => "wogrby"[Math.floor(points.findIndex((point) => `${point}` === `${place}`) / side ** 2)])
    .join("");
}

for (const [puzzle, side, scramble, holding] of [
  ["cube3-half", 3, "R U F2 D' L B2 R' U2 F Rw Uw'", "Keep green on top and orange in front"],
  ["cube3", 3, "M U M' F M", "Keep blue on top and white in front"],
  ["cube2", 2, "L B D' R", "The top front right corner has"],
  ["cube4", 4, "Rw U Fw'", "The top front right corner has"],
]) {
  test(`${puzzle} after ${scramble} is shown as the real cube, which its solution then solves`, () =>
    open(puzzle, side === 3 ? DESKTOP : PHONE, async (page) => {
      await paste(page, scramble);
      assert.equal(await net(page), realCube(side, scramble));
      await solve(page);
      await says(page, "#instruction", holding);
      await screenshot(page, `real-${puzzle}`);
      // The second layer is the wide turn without the outer one.
      const turns = (await moves(page)).replace(
        /2([URFDLB])(['2]?)/g,
        (_, face, way) => `${face}w${way} ${face}${{ "": "'", "'": "", 2: "2" }[way]}`,
      );
      assert.match(realCube(side, `${scramble} ${turns}`), new RegExp(`^(?:(\\w)\\1{${side ** 2 - 1}}){6}$`));
    }));
}

test("colour letters on several lines keep their colours, and facelets are never taken for moves", () =>
  open("cube3", PHONE, async (page) => {
    await paste(page, [..."gryboW"].map((colour) => colour.repeat(9)).join("\n"));
    assert.equal(await net(page), [..."goyrwb"].map((colour) => colour.repeat(9)).join(""));
    await paste(page, [..."URFDLB"].map((face) => face.repeat(9)).join(""));
    await says(page, "#status", "Read as a state");
    await paste(
      page,
      [..."URFDLB"]
        .map((face) => face.repeat(9))
        .join("")
        .slice(1),
    );
    await says(page, "#text-error", "has 53");
    await paste(page, "R U Q");
    await says(page, "#text-error", "Unknown move 'Q'");
  }));

test("Solve takes what was typed, and never answers for the old board after a refusal", () =>
  open("puzzle8", PHONE, async (page) => {
    await page.fill("#text", "1 2 3 4 5 6 8 7 0");
    await page.click("#solve");
    await says(page, "#text-error", "parity");
    assert.doesNotMatch(await page.textContent("main"), /already solved|--/);
    await page.fill("#text", "1 2 3 4 5 6 7 0 8");
    await solve(page);
    assert.equal(await moves(page), "8←");
    await says(page, "#instruction", "Slide 8 left");
  }));

test("a Megaminx takes a WCA scramble", () =>
  open("megaminx", PHONE, async (page) => {
    await paste(page, "R++ D-- R-- D++ U'");
    await solve(page);
    await screenshot(page, "megaminx");
    await page.selectOption("#speed", "Fast");
    await page.click("#play");
    await says(page, "#instruction", "Solved.");
    assert.equal(await isPlain(11)(page), true);
  }));

test("an answer that is not JSON gets a plain message", () =>
  open("puzzle8", DESKTOP, async (page) => {
    await page.route("**/api/random", (route) => route.fulfill({ body: "<html>Gateway</html>" }));
    await page.click("#scramble");
    await says(page, "#solve-error", "answer cannot be read");
  }));
